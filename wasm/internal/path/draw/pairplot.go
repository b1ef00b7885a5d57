package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// drawPairPlot plots what a pair earns against its first price, with one range of that price picked out.
func (c canvas) drawPairPlot(plot trip.Plot, bounds solver.Bounds) {
	c.Band("chart", pictureTop, pictureEnd)
	symbol := say.Indexed("π", plot.I)
	c.caption("chart", pictureTop+20, "Revenue against "+symbol,
		say.Fill("from {} and {}, with {} sold at its lower bound or priced out", say.P(plot.I), say.P(plot.I+1), say.P(plot.I+1)), "from the two")
	band := scene.Rect{X: fig.Inset, Y: pictureTop, W: c.Width - 2*fig.Inset, H: pictureEnd - pictureTop}
	field := scene.Around(c.Width/2, pictureTop+183, min(c.Width-70, 760), 226)
	x := func(price int64) float64 {
		return field.X + field.W*float64(price-plot.Low)/float64(plot.High-plot.Low)
	}
	y := scale{low: float64(plot.Present.Revenue), bottom: field.Y + field.H - 14, top: field.Y + 32}
	for _, line := range plot.Lines {
		for _, point := range line.Points {
			y.include(point.Revenue)
		}
	}
	place := func(p trip.Point) scene.Point { return fig.Pt(x(p.Price), y.y(p.Revenue)) }

	edges, foot := []float64{field.X, x(bounds.Lower), x(bounds.Upper), field.X + field.W}, field.Y+field.H
	c.Box("field", field, 0, scene.Style{Fill: scene.Paper})
	c.Box("zone", scene.Rect{X: edges[plot.Zone], Y: field.Y, W: edges[plot.Zone+1] - edges[plot.Zone], H: field.H}, 0, scene.Style{Fill: scene.VioletTint})
	c.Line("axes", fig.Stroke(scene.Wire, 1.5), fig.Pt(field.X, field.Y), fig.Pt(field.X, foot), fig.Pt(field.X+field.W, foot))
	for j, bound := range []int64{bounds.Lower, bounds.Upper} {
		colour, name, at := [...]scene.Colour{scene.Green, scene.Violet}[j], say.Indexed([...]string{"α", "β"}[j], plot.I), fig.Pt(x(bound), foot+18)
		c.Line(fig.Key("bound", j), fig.Dashed(colour, 1.5), fig.Pt(at.X, field.Y), fig.Pt(at.X, foot))
		if font := fig.Note.Strong().In(colour); !c.LabelWhereFree(fig.Key("bound.text", j), name+" = "+c.terms.Number(bound), font, band, nil, at) {
			c.LabelWhereFree(fig.Key("bound.text", j), name, font, band, nil, at)
		}
	}
	c.LabelWhereFree("axis.name", symbol, fig.Note.From(scene.End), band, nil, fig.Pt(field.X+field.W, foot+18))

	colours, keyX := [...]scene.Colour{scene.Magenta, scene.Orange, scene.Blue}, field.X
	var obstacles []scene.Rect
	for j, line := range plot.Lines {
		var points []scene.Point
		for _, point := range line.Points {
			points = append(points, place(point))
		}
		// Lines can coincide, so each is thinner than the one under it.
		style, font := fig.Stroke(colours[j], 6-1.5*float64(j)), fig.Small.Strong().In(colours[j]).From(scene.Start)
		c.Line(fig.Key("line", j), style, points...)
		obstacles = append(obstacles, trace(points)...)
		if c.LabelWhereFree(fig.Key("key.text", j), line.Name, font, band, nil, fig.Pt(keyX+26, field.Y-18)) {
			c.Line(fig.Key("key", j), style, fig.Pt(keyX+2, field.Y-18), fig.Pt(keyX+18, field.Y-18))
		}
		keyX += font.Width(line.Name) + 42
	}
	present := place(plot.Present)
	obstacles = append(obstacles, scene.Around(present.X, present.Y, 18, 18))
	label := func(name, text string, font scene.Font, at scene.Point) {
		aside := font.Width(text)/2 + 12
		c.LabelWhereFree(name, text, font, band, obstacles, fig.Pt(at.X-aside, at.Y-18), fig.Pt(at.X+aside, at.Y+22), fig.Pt(at.X+aside, at.Y-18),
			fig.Pt(at.X-aside, at.Y+22), fig.Pt(at.X+aside, at.Y), fig.Pt(at.X, at.Y-26), fig.Pt(at.X, at.Y+26))
	}
	for j, line := range plot.Lines {
		text := c.terms.Number(line.Best.Revenue)
		if plot.Zone == 2 {
			text = story.OptionName(line.Option) + ": " + text
		}
		c.Dot(fig.Key("best", j), place(line.Best), 9-float64(j), scene.Style{Fill: colours[j], Stroke: scene.Paper, Width: 1.5})
		label(fig.Key("best.text", j), text, fig.Sum.Strong().In(colours[j]), place(line.Best))
	}
	c.Dot("present", present, 6, scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2.5})
	label("present.text", "now", fig.Small.In(scene.Ink), present)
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
