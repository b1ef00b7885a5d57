package chart

import (
	"math"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

const (
	revenueLevels = 8
	stripWidth    = 14.0 // of a region that is only a line
)

// clip keeps the part of a convex polygon where a·x + b·y ≤ limit.
func clip(polygon []scene.Point, a, b, limit float64) []scene.Point {
	var kept []scene.Point
	for j, from := range polygon {
		to := polygon[(j+1)%len(polygon)]
		fromExcess, toExcess := a*from.X+b*from.Y-limit, a*to.X+b*to.Y-limit
		if fromExcess <= 0 {
			kept = append(kept, from)
		}
		if fromExcess*toExcess < 0 {
			share := fromExcess / (fromExcess - toExcess)
			kept = append(kept, fig.Pt(from.X+share*(to.X-from.X), from.Y+share*(to.Y-from.Y)))
		}
	}
	return kept
}

func slopes(region play.Region) (x, y float64) {
	if region.SoldX {
		x = 1
	}
	if region.SoldY {
		y = 1
	}
	return x, y
}

// outline returns the prices at which a region's cover is the cheapest of the four.
func (c chart) outline(m play.Map, region play.Region) []scene.Point {
	polygon := []scene.Point{fig.Pt(0, 0), fig.Pt(c.maxX, 0), fig.Pt(c.maxX, c.maxY), fig.Pt(0, c.maxY)}
	x, y := slopes(region)
	for _, other := range m.Regions {
		otherX, otherY := slopes(other)
		polygon = clip(polygon, x-otherX, y-otherY, float64(region.Saving-other.Saving))
	}
	return polygon
}

func (c chart) project(polygon []scene.Point) []scene.Point {
	projected := make([]scene.Point, len(polygon))
	for j, point := range polygon {
		projected[j] = c.at(point.X, point.Y)
	}
	return projected
}

// widened gives a body to part of a region that is only a line or a point, as it is where a vertex
// sells at no price but 0.
func widened(polygon []scene.Point) []scene.Point {
	if len(polygon) == 0 {
		return nil
	}
	low, high := extent(polygon)
	if low.X == high.X {
		low.X, high.X = low.X-stripWidth/2, high.X+stripWidth/2
	}
	if low.Y == high.Y {
		low.Y, high.Y = low.Y-stripWidth/2, high.Y+stripWidth/2
	}
	return []scene.Point{low, fig.Pt(high.X, low.Y), high, fig.Pt(low.X, high.Y)}
}

func extent(polygon []scene.Point) (low, high scene.Point) {
	low, high = fig.Pt(math.Inf(1), math.Inf(1)), fig.Pt(math.Inf(-1), math.Inf(-1))
	for _, point := range polygon {
		low, high = fig.Pt(min(low.X, point.X), min(low.Y, point.Y)), fig.Pt(max(high.X, point.X), max(high.Y, point.Y))
	}
	return low, high
}

// isFlat reports whether a region has no area. Such a one lies on an axis.
func (c chart) isFlat(m play.Map, region play.Region) bool {
	_, high := extent(c.outline(m, region))
	return high.X == 0 || high.Y == 0
}

// drawRegion shades a region by revenue: veils pile up where it passes each level, which draws its contours.
func (c chart) drawRegion(m play.Map, j int) {
	region, lowest, place := m.Regions[j], m.Regions[0].Others, c.project
	for _, other := range m.Regions {
		lowest = min(lowest, other.Others)
	}
	outline := c.outline(m, region)
	if c.isFlat(m, region) {
		place = func(polygon []scene.Point) []scene.Point { return widened(c.project(polygon)) }
		c.Polygon(fig.Key("map.strip", j), scene.Style{Fill: scene.Paper}, place(outline)...)
	}
	slopeX, slopeY := slopes(region)
	for level := range revenueLevels {
		above := float64(lowest-region.Others) + max(1, float64(m.Corners[0].Revenue-lowest))*(float64(level)+0.5)/revenueLevels
		c.Polygon(fig.Key("map.level", j, level), scene.Style{Fill: scene.Magenta, Opacity: 0.06}, place(clip(outline, -slopeX, -slopeY, -above))...)
	}
	c.Polygon(fig.Key("map.region", j), fig.Stroke(scene.Muted, 1.5), place(outline)...)
}

// Map draws revenue over the two selected prices.
func Map(s *scene.Scene, band scene.Rect, g *play.Game, selection play.Selection) {
	x, y := min(selection.Picked, selection.Paired), max(selection.Picked, selection.Paired)
	m, xName, yName := g.Map(x, y), g.Symbol(x), g.Symbol(y)
	var xTicks, yTicks []int64
	tickWidth := 0.0
	for _, corner := range m.Corners {
		xTicks, yTicks = append(xTicks, corner.X), append(yTicks, corner.Y)
		tickWidth = max(tickWidth, fig.Small.Width(g.Number(corner.Y)))
	}
	c := newChart(s, "map", "Revenue over "+xName+" and "+yName, band, g.Axis(x).Top(), g.Axis(y).Top(), tickWidth)
	c.Box("map.field", c.field, 0, scene.Style{Fill: scene.Paper})
	c.drawAxes(g.Numbers, xName, yName, append(xTicks, 0), append(yTicks, 0))
	for _, flat := range []bool{false, true} { // strips lie over their neighbours
		for j, region := range m.Regions {
			if c.isFlat(m, region) == flat {
				c.drawRegion(m, j)
			}
		}
	}
	c.LabelWhereFree("map.shade", "more colour, more revenue", fig.Small.From(scene.End), band, nil,
		fig.Pt(c.field.X+c.field.W, max(c.titleY, c.field.Y-26)), fig.Pt(c.field.X+c.field.W, c.field.Y-18))
	handle := c.point(g.Prices[x], g.Prices[y])
	obstacles := c.drawCorners(g.Numbers, m.Corners)
	for j, region := range m.Regions {
		name := [...]string{"neither sold", "only " + g.PriceName(x), "only " + g.PriceName(y), "both sold"}[j]
		if outline := c.project(c.outline(m, region)); c.isFlat(m, region) {
			c.nameStrip(fig.Key("map.name", j), name, outline, obstacles)
		} else {
			c.nameRegion(fig.Key("map.name", j), name, outline, obstacles)
		}
	}
	c.drawHandle(handle)
}

// drawCorners stars the best point and rings the other corner. It returns the room that they take.
func (c chart) drawCorners(t say.Numbers, corners []play.Corner) (obstacles []scene.Rect) {
	for _, corner := range corners {
		at := c.point(corner.X, corner.Y)
		obstacles = append(obstacles, scene.Around(at.X, at.Y, 30, 30))
	}
	// Labels also keep off the slanted border between the two corners.
	from, to := obstacles[0].Centre(), obstacles[len(obstacles)-1].Centre()
	for share := 0.0; share < 1; share += 0.04 {
		obstacles = append(obstacles, scene.Around(from.X+share*(to.X-from.X), from.Y+share*(to.Y-from.Y), 2, 2))
	}
	for j, corner := range corners {
		at := c.point(corner.X, corner.Y)
		if j == 0 {
			var star []scene.Point
			for tip := range 10 {
				radius, angle := [...]float64{16, 7}[tip%2], float64(tip)*math.Pi/5
				star = append(star, fig.Pt(at.X+radius*math.Sin(angle), at.Y-radius*math.Cos(angle)))
			}
			c.Polygon("map.best", scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 2}, star...)
		} else {
			c.Dot("map.corner", at, 6, scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2})
		}
		font := fig.Small.Strong().In(scene.Ink)
		for _, text := range []string{say.Fill("({}, {}) earns {}", t.Number(corner.X), t.Number(corner.Y), t.Number(corner.Revenue)), "earns " + t.Number(corner.Revenue)} {
			aside := font.Width(text)/2 + 20
			if c.LabelWhereFree(fig.Key("map.corner", j), text, font, c.field, obstacles,
				fig.Pt(at.X-aside, at.Y-19), fig.Pt(at.X+aside, at.Y+14), fig.Pt(at.X+aside, at.Y-19), fig.Pt(at.X-aside, at.Y+14),
				fig.Pt(at.X, at.Y+28), fig.Pt(at.X, at.Y-28), fig.Pt(at.X-aside, at.Y-50)) {
				break
			}
		}
	}
	return obstacles
}

// nameStrip writes a name beside a strip, with an arrow towards it.
func (c chart) nameStrip(name, text string, polygon []scene.Point, obstacles []scene.Rect) {
	low, high := extent(polygon)
	font := fig.Small.In(scene.Ink).From(scene.Start)
	if low.X < high.X {
		c.LabelWhereFree(name, "↓ "+text, font, c.field, obstacles, fig.Pt(low.X+stripWidth, low.Y-stripWidth-6))
	} else if low.Y < high.Y {
		c.LabelWhereFree(name, "← "+text, font, c.field, obstacles, fig.Pt(low.X+stripWidth, (low.Y+high.Y)/2))
	}
}

// nameRegion writes a name inside a convex region, if it has room for one.
func (c chart) nameRegion(name, text string, polygon []scene.Point, obstacles []scene.Rect) {
	font := fig.Small.In(scene.Ink)
	// Moving each side inwards by the label's reach leaves the places where its centre may go.
	halfWidth, halfHeight := font.Width(text)/2+3, font.Size/2+3
	centres := polygon
	for j, from := range polygon {
		to := polygon[(j+1)%len(polygon)]
		a, b := from.Y-to.Y, to.X-from.X
		centres = clip(centres, a, b, a*from.X+b*from.Y-math.Abs(a)*halfWidth-math.Abs(b)*halfHeight)
	}
	if len(centres) < 3 {
		return
	}
	var middle scene.Point
	for _, point := range centres {
		middle = fig.Pt(middle.X+point.X/float64(len(centres)), middle.Y+point.Y/float64(len(centres)))
	}
	c.LabelWhereFree(name, text, font, c.field, obstacles, append([]scene.Point{middle}, centres...)...)
}
