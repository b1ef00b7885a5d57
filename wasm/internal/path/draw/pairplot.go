package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// drawPairPlot plots what each plan for a pair earns against the first price. It picks out one plan's line and
// fades the earlier ones, or shows them all.
func (c canvas) drawPairPlot(plot trip.Plot, bounds solver.Bounds, bottom float64) {
	c.Band("chart", pictureTop, bottom)
	all := plot.Lit == len(plot.Lines)
	title := "All three plans"
	if !all {
		title = "Plan: sell " + plot.Lines[plot.Lit].Name
	}
	c.caption("chart", pictureTop+20, title,
		say.Fill("what she earns from {} and {}", say.P(plot.I), say.P(plot.I+1)), "what she earns")
	band := scene.Rect{X: fig.Inset, Y: pictureTop, W: c.Width - 2*fig.Inset, H: bottom - pictureTop}
	width := min(c.Width-64, 760)
	field := scene.Rect{X: (c.Width-width)/2 + 10, Y: pictureTop + 40, W: width, H: band.H - 40 - 50}
	foot := field.Y + field.H
	x := func(price int64) float64 {
		return field.X + field.W*float64(price-plot.Low)/float64(plot.High-plot.Low)
	}
	y := scale{bottom: foot, top: field.Y + 32}
	var highest int64
	for _, line := range plot.Lines {
		highest = max(highest, line.Best.Revenue)
	}
	y.include(highest)
	place := func(p trip.Point) scene.Point { return fig.Pt(x(p.Price), y.y(p.Revenue)) }

	c.Box("field", field, 0, scene.Style{Fill: scene.Paper})
	c.Line("axes", fig.Stroke(scene.Wire, 1.5), fig.Pt(field.X, field.Y), fig.Pt(field.X, foot),
		fig.Pt(field.X+field.W, foot))
	for j, bound := range []int64{bounds.Lower, bounds.Upper} {
		name, font := say.Indexed(boundNames[j], plot.I), fig.Note.Strong().In(boundColours[j])
		text, at := name+" = "+c.terms.Number(bound), fig.Pt(x(bound), foot+16)
		c.Line(fig.Key("bound", j), fig.Dashed(font.Colour, 1.5), fig.Pt(at.X, field.Y), fig.Pt(at.X, foot))
		if !c.LabelWhereFree(fig.Key("bound.text", j), text, font, band, nil, at,
			fig.Pt(at.X+font.Width(text)/2-12, at.Y)) {
			c.LabelWhereFree(fig.Key("bound.text", j), name, font, band, nil, at)
		}
	}
	c.Label("axis.name", field.X+field.W, foot+38, "price of "+say.P(plot.I), fig.Small.From(scene.End))

	tick := fig.Small.From(scene.End)
	c.LabelWhereFree("axis.start", c.terms.Number(plot.Low), fig.Small, band, nil, fig.Pt(field.X, foot+16))
	for j, revenue := range []int64{0, highest} {
		at := fig.Pt(field.X, y.y(revenue))
		c.Line(fig.Key("tick", j), fig.Stroke(scene.Wire, 1.5), fig.Pt(at.X-5, at.Y), at)
		c.LabelWhereFree(fig.Key("tick.text", j), c.terms.Number(revenue), tick, band, nil, fig.Pt(at.X-9, at.Y-3))
	}

	colours := [...]scene.Colour{scene.Magenta, scene.Orange, scene.Blue}
	var obstacles []scene.Rect
	for j, line := range plot.Lines[:min(plot.Lit+1, len(plot.Lines))] {
		var points []scene.Point
		for _, point := range line.Points {
			points = append(points, place(point))
		}
		// Lines can coincide, so each is thinner than the one under it.
		style := fig.Stroke(colours[j], 6-float64(j))
		if !all && j < plot.Lit {
			style = fig.Stroke(scene.Rule, 3)
		}
		c.Line(fig.Key("line", j), style, points...)
		obstacles = append(obstacles, trace(points)...)
	}
	for j, line := range plot.Lines {
		if !all && j != plot.Lit {
			continue
		}
		at, font := place(line.Best), fig.Sum.Strong().In(colours[j])
		c.Dot(fig.Key("best", j), at, 10-float64(j), scene.Style{Fill: colours[j], Stroke: scene.Paper, Width: 1.5})
		revenue := c.terms.Number(line.Best.Revenue)
		for _, text := range []string{say.Either(all, line.Name+": ", "at best ") + revenue, revenue} {
			aside := font.Width(text)/2 + 12
			if c.LabelWhereFree(fig.Key("best.text", j), text, font, band, obstacles,
				fig.Pt(at.X-aside, at.Y-18), fig.Pt(at.X, at.Y-24), fig.Pt(at.X+aside, at.Y+22),
				fig.Pt(at.X+aside, at.Y-18),
				fig.Pt(at.X+aside, at.Y), fig.Pt(at.X-aside, at.Y+22), fig.Pt(c.Width-aside+2, at.Y+24),
				fig.Pt(at.X, at.Y+44)) {
				break
			}
		}
	}
}

// trace lays specks along a line, for labels to keep off.
func trace(points []scene.Point) (specks []scene.Rect) {
	for j, to := range points[1:] {
		for from, share := points[j], 0.0; share <= 1; share += 1.0 / 32 {
			specks = append(specks, scene.Around(from.X+share*(to.X-from.X), from.Y+share*(to.Y-from.Y), 4, 4))
		}
	}
	return specks
}
