package draw

import (
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/story"
)

// A Selection is the pair of priceable vertices that the charts are about.
type Selection struct {
	Picked, Paired int
}

// sideBySide is the least width at which both charts fit under the path.
const sideBySide = 700

// Leader draws a person's own prices. On a narrow, stacked figure the charts come as a scene of their own,
// so that the page can put the sliders between; otherwise that scene is nil.
func Leader(g *play.Game, selection Selection, options Options) (Figure, *scene.Scene) {
	if !options.Stacked {
		options.Width = max(options.Width, sideBySide)
	}
	view := camera{ahead: 1}
	if g.K() > 0 {
		view.anchor, view.focus = g.Position(selection.Picked), g.Position(selection.Picked)
	}
	c := newCanvas(newLayout(g.Terms, func(v int) need {
		return vertexNeed(g.Terms, v, g.Prices, func(int) float64 { return 60 })
	}), options.Width, view, options)
	c.Title = "The follower’s cover at your prices"
	c.drawPath(func(v int) look {
		result := look{covered: g.Cover[v]}
		if i, priceable := g.Index(v); priceable {
			result.price, result.active = g.Number(g.Prices[i]), i == selection.Picked
		}
		return result
	})
	for i, end := c.columns(); i < end; i++ {
		text, font := "unsold", noteFont.In(scene.Muted)
		if g.Sold(i) {
			text, font = "sold", noteFont.Strong().In(scene.Magenta)
		}
		c.Label(key("fate", i), c.columnX(i), noteY, text, font)
	}

	const height = pictureEnd - pictureTop
	area := scene.Rect{X: bandInset, Y: pictureTop, W: c.Width - 2*bandInset, H: height}
	second, charts := area, c.Scene
	switch {
	case g.K() == 0:
		c.Height = pictureTop
		return c.finish(options.Overview), nil
	case options.Width < sideBySide:
		c.Height, area.Y, area.W = pictureTop, 0, options.Width-2*bandInset
		second = scene.Rect{X: bandInset, Y: height + 8, W: area.W, H: height}
		charts = &scene.Scene{Width: options.Width, Height: float64(min(g.K(), 2))*(height+8) - 8, Title: "Revenue against your prices"}
	case g.K() > 1:
		area.W = (area.W - 8) * 0.44
		second.X, second.W = area.X+area.W+8, second.W-area.W-8
	}
	drawPlot(charts, area, g, selection.Picked)
	if g.K() > 1 {
		drawMap(charts, second, g, min(selection.Picked, selection.Paired), max(selection.Picked, selection.Paired))
	}
	if charts == c.Scene {
		charts = nil
	}
	return c.finish(options.Overview), charts
}

// A chart is a pair of axes from 0, in a titled band.
type chart struct {
	*scene.Scene
	name        string
	band, field scene.Rect
	maxX, maxY  float64
}

func newChart(s *scene.Scene, name, title string, band scene.Rect, maxX, maxY, tickWidth float64) chart {
	s.Box(name, band, 12, scene.Style{Fill: scene.Band})
	s.Label(name+".title", band.X+14, band.Y+22, title, noteFont.Strong().From(scene.Start))
	left := min(tickWidth+26, band.W/2)
	return chart{s, name, band, scene.Rect{X: band.X + left, Y: band.Y + 68, W: band.W - left - 22, H: band.H - 102}, maxX, maxY}
}

func (c chart) at(x, y float64) scene.Point {
	return pt(c.field.X+c.field.W*min(x/c.maxX, 1), c.field.Y+c.field.H*(1-min(y/c.maxY, 1)))
}

func (c chart) point(x, y int64) scene.Point { return c.at(float64(x), float64(y)) }

// drawAxes labels the given values, in their order and as far as they have room.
func (c chart) drawAxes(t story.Terms, xName, yName string, xTicks, yTicks []int64) {
	origin := c.at(0, 0)
	c.Line(c.name+".axes", stroke(scene.Wire, 1.5), pt(origin.X, c.field.Y-6), origin, pt(origin.X+c.field.W+6, origin.Y))
	c.Label(c.name+".y", c.band.X+14, c.field.Y-20, yName, smallFont.From(scene.Start))
	for j, value := range xTicks {
		c.LabelWhereFree(key(c.name+".x", j), t.Number(value), smallFont.In(scene.Ink), c.band, nil, pt(c.point(value, 0).X, origin.Y+18))
	}
	c.LabelWhereFree(c.name+".x", xName, smallFont.From(scene.End), c.band, nil, pt(origin.X+c.field.W+14, origin.Y+18))
	for j, value := range yTicks {
		c.LabelWhereFree(key(c.name+".y", j), t.Number(value), smallFont.In(scene.Ink).From(scene.End), c.band, nil, pt(origin.X-12, c.point(0, value).Y))
	}
}

// drawHandle draws the dot that stands for the person's prices, and lets the field be dragged.
func (c chart) drawHandle(at scene.Point) {
	c.Dot(c.name+".handle", at, 9, scene.Style{Fill: scene.Ink, Stroke: scene.Paper, Width: 2.5})
	c.Spots = append(c.Spots, scene.Spot{Kind: c.name, Box: c.field}, scene.Spot{Kind: c.name + "-handle", Box: scene.Around(at.X, at.Y, 44, 44)})
}

func drawPlot(s *scene.Scene, band scene.Rect, g *play.Game, i int) {
	plot, price := g.Plot(i), story.Indexed("π", i)
	peak := plot.AtZero + plot.Threshold
	c := newChart(s, "plot", "Revenue against "+price, band, g.Axis(i).Top(), 1.06*float64(max(g.Optimum, 1)), smallFont.Width(g.Number(g.Optimum)))
	end := func(revenue int64) scene.Point { return c.at(c.maxX, float64(revenue)) }
	c.Line("plot.optimum", dashed(scene.Green, 1.5), c.point(0, g.Optimum), end(g.Optimum))
	c.Line("plot.break", dashed(scene.Wire, 1.5), c.point(plot.Threshold, 0), c.point(plot.Threshold, plot.AtThreshold))
	c.Line("plot.sold", stroke(scene.Magenta, 4), c.point(0, plot.AtZero), c.point(plot.Threshold, peak))
	c.Line("plot.unsold", stroke(scene.Blue, 4), c.point(plot.Threshold, plot.Beyond), end(plot.Beyond))
	// A full dot holds the value at the breakpoint; a hollow one is only approached.
	for j, side := range []struct {
		revenue int64
		colour  scene.Colour
	}{{plot.Beyond, scene.Blue}, {peak, scene.Magenta}} {
		style := scene.Style{Fill: scene.Band, Stroke: side.colour, Width: 2.5}
		if side.revenue == plot.AtThreshold {
			style.Fill = side.colour
		}
		c.Dot(key("plot.end", j), c.point(plot.Threshold, side.revenue), 5.5, style)
	}
	c.drawAxes(g.Terms, price, "", []int64{plot.Threshold, 0}, []int64{plot.AtThreshold, g.Optimum, plot.Beyond, peak, plot.AtZero, 0})
	handle := c.point(g.Prices[i], g.Revenue)
	obstacles := []scene.Rect{scene.Around(handle.X, handle.Y, 20, 20)}
	top, tail := c.point(0, g.Optimum), end(plot.Beyond)
	c.LabelWhereFree("plot.optimum.text", "optimum", smallFont.In(scene.Green).From(scene.Start), band, obstacles, pt(top.X+8, top.Y-13))
	c.LabelWhereFree("plot.unsold.text", "unsold", smallFont.Strong().In(scene.Blue).From(scene.End), band, obstacles, pt(tail.X+14, tail.Y-20), pt(tail.X+14, tail.Y+20))
	if middle := c.at(float64(plot.Threshold)/2, float64(plot.AtZero)+float64(plot.Threshold)/2); middle.X-top.X > 44 {
		c.LabelWhereFree("plot.sold.text", "sold", smallFont.Strong().In(scene.Magenta).From(scene.End), c.field, obstacles, pt(middle.X-8, middle.Y-18))
	}
	c.drawHandle(handle)
}
