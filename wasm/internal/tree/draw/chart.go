package draw

import (
	"math"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/story"
)

// A chart with more ramps than this shows their envelope alone.
const mostRamps = 12

// clip returns what shows of a ramp: its dot, the end of its slope, and the end of its level part.
func clip(chart *story.Chart, ramp tree.Ramp) (piece [3]story.Point, shows bool) {
	shares := [3]int64{ramp.High, ramp.Low, 0}
	if chart.Rising {
		shares = [3]int64{ramp.Low, ramp.High, chart.Reach}
	}
	for j, share := range shares {
		piece[j].Share = min(share, chart.Reach)
		piece[j].Revenue, shows = chart.On(ramp, piece[j].Share)
	}
	return piece, shows
}

// A plot is a chart placed in the figure.
type plot struct {
	cardSheet
	*story.Chart
	index        int
	name         string
	area, field  scene.Rect
	revenue      revenueRange
	colour, tint scene.Colour
}

func (p plot) at(at story.Point) scene.Point {
	across := float64(at.Share) / float64(max(p.Reach, 1))
	up := float64(at.Revenue-p.revenue.low) / float64(max(p.revenue.high-p.revenue.low, 1))
	return fig.Pt(p.field.X+9+(p.field.W-9)*across, p.field.Y+(p.field.H-9)*(1-up))
}

func (p plot) bottom() float64 { return p.field.Y + p.field.H }

func (c cardSheet) drawChart(area scene.Rect, chart *story.Chart, index int, revenue revenueRange) {
	p := plot{cardSheet: c, Chart: chart, index: index, name: fig.Key("chart", index), area: area, revenue: revenue}
	p.colour, p.tint = scene.Blue, scene.BlueTint
	if chart.Rising {
		p.colour, p.tint = scene.Magenta, scene.MagentaTint
	}
	top := p.drawHeading()
	ticks := min(fig.Small.Width(c.Number(revenue.high))+12, area.W*0.4)
	p.field = scene.Rect{X: area.X + ticks, Y: top + 30, W: area.W - ticks - 12, H: area.Y + area.H - top - 71}
	origin := fig.Pt(p.field.X, p.bottom())
	c.Label(p.name+".revenue", area.X+6, top+8, "revenue", fig.Small.From(scene.Start))
	c.Label(p.name+".share", area.X+area.W-4, origin.Y+32, chart.Axis,
		fig.Small.From(scene.End).Fitted(chart.Axis, area.W-8))
	var marked []story.Point
	switch {
	case chart.Pending:
		c.Label(p.name+".pending", p.field.Centre().X, p.field.Centre().Y, "?", fig.Value.In(scene.Muted))
	case chart.Addition != nil:
		marked = p.drawAddition()
	case chart.Peak != nil:
		marked = p.drawPeak()
	default:
		marked = p.drawFunction()
	}
	c.Line(p.name+".axes", fig.Stroke(scene.Wire, 1.5),
		fig.Pt(origin.X, p.field.Y-8), origin, fig.Pt(origin.X+p.field.W+8, origin.Y))
	if !chart.Pending && !chart.Sketch {
		p.drawTicks(append(p.drawProbe(), marked...))
	}
}

// drawHeading writes the title and what it means, on one line if they fit, and returns the height below.
func (p plot) drawHeading() float64 {
	title, x, y, room := p.Chart.Title, p.area.X+6, p.area.Y+11, p.area.W-6
	if len(p.Ramps) > mostRamps && !p.Pending {
		title += ", " + say.Count(len(p.Ramps)) + " ramps"
	}
	font := fig.Note.Strong().In(p.colour).From(scene.Start).Fitted(title, room)
	p.Label(p.name+".title", x, y, title, font)
	if p.area.W > 2*leastChartWidth-40 && font.Width(title)+8+fig.Small.Width(p.Note) <= room {
		x, room = x+font.Width(title)+8, room-font.Width(title)-8
	} else {
		y += 20
	}
	note := p.Note + say.Either(fig.Small.Width(p.Note+p.Reason) <= room, p.Reason, "")
	p.Label(p.name+".note", x, y, note, fig.Small.In(p.colour).From(scene.Start).Fitted(note, room))
	return y + 12
}

// drawFunction draws the ramps, and returns the points to label.
func (p plot) drawFunction() (marked []story.Point) {
	p.drawImpossible()
	if len(p.Ramps) > mostRamps {
		marked = p.drawEnvelope()
	} else {
		marked = p.drawRamps()
	}
	if p.pointed.chart == p.Chart {
		p.drawRamp(p.name+".pointed", p.Ramps[p.pointed.ramp], fig.Stroke(scene.Orange, 6))
	}
	if p.Sketch {
		p.drawAnatomy()
	}
	return marked
}

// drawImpossible names the shares that no ramp allows, if there is room.
func (p plot) drawImpossible() {
	from, to := p.field.X, p.field.X+p.field.W
	if len(p.Ramps) > 0 && p.Rising {
		to = min(to, p.at(story.Point{Share: p.Ramps[0].Low}).X)
	} else if len(p.Ramps) > 0 {
		from = p.at(story.Point{Share: p.Ramps[len(p.Ramps)-1].High}).X
	}
	const word = "impossible"
	if font := fig.Small.Fitted(word, to-from-10); font.Size >= 12 && (p.Reach > 0 || len(p.Ramps) == 0) {
		p.Label(p.name+".impossible", (from+to)/2, p.field.Centre().Y, word, font)
	}
}

func (p plot) drawRamp(name string, ramp tree.Ramp, style scene.Style) {
	if piece, shows := clip(p.Chart, ramp); shows {
		p.Line(name, style, p.at(piece[0]), p.at(piece[1]), p.at(piece[2]))
		p.drawDot(name+".dot", piece[0], style.Width+2.5, style.Stroke)
	}
}

func (p plot) drawDot(name string, at story.Point, radius float64, colour scene.Colour) {
	p.Dot(name, p.at(at), radius, scene.Style{Fill: colour, Stroke: scene.Band, Width: 1.5})
}

// drawRamps tints what lies under the highest ramp. It keys each ramp by its stage, so that it glides
// over when the next step starts from it.
func (p plot) drawRamps() (corners []story.Point) {
	width, crowded := 4.0, len(p.Ramps) > 3
	if crowded {
		width = 2.5
	}
	key := func(j int) string { return fig.Key("ramp", p.Stage.Vertex, int(p.Stage.Branch), p.Stage.Added, j) }
	for j, ramp := range p.Ramps {
		if piece, shows := clip(p.Chart, ramp); shows {
			dot, end := p.at(piece[0]), p.at(piece[2])
			p.Polygon(key(j)+".under", scene.Style{Fill: p.tint},
				fig.Pt(dot.X, p.bottom()), dot, p.at(piece[1]), end, fig.Pt(end.X, p.bottom()))
		}
	}
	for j, ramp := range p.Beaten {
		p.drawRamp(fig.Key(p.name+".beaten", j), ramp, fig.Dashed(scene.Wire, 2))
	}
	for j, ramp := range p.Ramps {
		piece, shows := clip(p.Chart, ramp)
		if !shows {
			continue
		}
		p.drawRamp(key(j), ramp, fig.Growing(p.colour, width))
		p.addSpot(j, p.at(piece[1]), p.at(piece[2]), false)
		p.addSpot(j, p.at(piece[0]), p.at(piece[1]), true)
		if !crowded || j == 0 || j == len(p.Ramps)-1 {
			corners = append(corners, piece[0], piece[1])
		}
	}
	return corners
}

// drawAnatomy names the parts of the first ramp.
func (p plot) drawAnatomy() {
	piece, _ := clip(p.Chart, p.Ramps[0])
	dot, knee, font := p.at(piece[0]), p.at(piece[1]), fig.Small.In(scene.Ink)
	p.LabelWhereFree("anatomy.dot", "dot", font.From(scene.End), p.area, nil, fig.Pt(dot.X-10, dot.Y))
	p.LabelWhereFree("anatomy.slope", "slope: 1 per share", font.From(scene.Start), p.area, nil,
		fig.Pt((dot.X+knee.X)/2+14, (dot.Y+knee.Y)/2+8))
	p.LabelWhereFree("anatomy.level", "level", font.From(scene.Start), p.area, nil,
		fig.Pt((knee.X+p.field.X+p.field.W)/2-12, knee.Y+14))
}

func (p plot) drawPeak() []story.Point {
	corners, top := extremes(p.Chart), p.at(p.Peak.Top)
	p.Line("peak", fig.Growing(p.colour, 3), p.at(corners[0]), top, p.at(corners[2]))
	p.Line("peak.target", fig.Dashed(scene.Wire, 1.5), top, fig.Pt(top.X, p.bottom()))
	p.LabelWhereFree("peak.word", "target", fig.Small.In(scene.Ink).From(scene.End), p.area, nil,
		fig.Pt(top.X-6, p.bottom()-14), fig.Pt(top.X+50, p.bottom()-14))
	marked := []story.Point{p.Peak.Top}
	for j, sum := range p.Peak.Subsets {
		p.drawDot(fig.Key("peak.subset", j), p.Peak.At(sum), 6, p.colour)
		marked = append(marked, p.Peak.At(sum))
	}
	return marked
}

func (p plot) addSpot(ramp int, from, to scene.Point, spoken bool) {
	if !p.Traced() {
		return
	}
	box := scene.Around((from.X+to.X)/2, (from.Y+to.Y)/2, math.Abs(to.X-from.X), math.Abs(to.Y-from.Y))
	spot := scene.Spot{Kind: "branch", ID: ramp*chartsPerShot + p.index, Box: box.Grown(9)}
	if spoken {
		spot.Label = say.Fill("Ramp {} of {}: show whom it sells", say.Count(ramp+1), p.Chart.Title)
	}
	p.Spots = append(p.Spots, spot)
}

// drawProbe rings a point, so that a ramp's dot still shows inside.
func (p plot) drawProbe() []story.Point {
	if p.Probe == nil {
		return nil
	}
	at := p.at(*p.Probe)
	p.Line(p.name+".guide", fig.Dashed(scene.Violet, 1.5), fig.Pt(p.field.X, at.Y), at, fig.Pt(at.X, p.bottom()))
	p.Dot(p.name+".probe", at, 9, fig.Stroke(scene.Ink, 2.5))
	return []story.Point{*p.Probe}
}

// drawTicks labels the points' values on both axes, in their order and as far as they have room.
func (p plot) drawTicks(points []story.Point) {
	points = append(points, story.Point{Share: p.Reach, Revenue: p.revenue.high}, story.Point{Revenue: p.revenue.low})
	for j, at := range points {
		font, share, revenue := fig.Small.In(scene.Ink), p.Number(at.Share), p.Number(at.Revenue)
		font.Bold = j == 0 && p.Probe != nil
		x := min(p.at(at).X, p.area.X+p.area.W-font.Width(share)/2-2)
		p.LabelWhereFree(fig.Key(p.name+".x", j), share, font, p.area, nil, fig.Pt(x, p.bottom()+12))
		font = font.From(scene.End).Fitted(revenue, p.field.X-p.area.X-9)
		p.LabelWhereFree(fig.Key(p.name+".y", j), revenue, font, p.area, nil, fig.Pt(p.field.X-6, p.at(at).Y))
	}
}
