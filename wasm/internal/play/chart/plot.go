package chart

import (
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
)

// Plot draws revenue against the price of priceable vertex i.
func Plot(s *scene.Scene, band scene.Rect, g *play.Game, i int) {
	plot, price := g.Plot(i), g.Symbol(i)
	peak := plot.AtZero + plot.Threshold
	// On a long path one price is a speck of the revenue, so the axis starts near the line and not at 0,
	// and reaches the optimum only if that is close.
	low, high := min(plot.AtZero, plot.Beyond), max(peak, plot.Beyond)
	spread := max(high-low, g.Axis(i).Tick)
	var floor int64
	if low/3 > spread {
		floor = low - spread/2
	}
	showsOptimum := (g.Optimum-high)/3 <= high-floor
	if showsOptimum {
		high = g.Optimum
	}
	c := newChart(s, "plot", "Revenue against "+price, band, g.Axis(i).Top(), 1.06*float64(max(high-floor, 1)), fig.Small.Width(g.Number(high)))
	c.floor = floor
	end := func(revenue int64) scene.Point { return fig.Pt(c.field.X+c.field.W, c.point(0, revenue).Y) }
	ticks := []int64{plot.AtThreshold, plot.Beyond, peak, plot.AtZero, floor}
	if showsOptimum {
		c.Line("plot.optimum", fig.Dashed(scene.Green, 1.5), c.point(0, g.Optimum), end(g.Optimum))
		ticks = slices.Insert(ticks, 1, g.Optimum)
	}
	c.Line("plot.break", fig.Dashed(scene.Wire, 1.5), c.point(plot.Threshold, floor), c.point(plot.Threshold, plot.AtThreshold))
	c.Line("plot.sold", fig.Stroke(scene.Magenta, 4), c.point(0, plot.AtZero), c.point(plot.Threshold, peak))
	c.Line("plot.unsold", fig.Stroke(scene.Blue, 4), c.point(plot.Threshold, plot.Beyond), end(plot.Beyond))
	// A full dot holds the value at the breakpoint; a hollow one is only approached.
	for j, side := range []struct {
		revenue int64
		colour  scene.Colour
	}{{plot.Beyond, scene.Blue}, {peak, scene.Magenta}} {
		style := scene.Style{Fill: scene.Band, Stroke: side.colour, Width: 2.5}
		if side.revenue == plot.AtThreshold {
			style.Fill = side.colour
		}
		c.Dot(fig.Key("plot.end", j), c.point(plot.Threshold, side.revenue), 5.5, style)
	}
	c.drawAxes(g.Numbers, price, "", []int64{plot.Threshold, 0}, ticks)
	handle := c.point(g.Prices[i], g.Revenue)
	obstacles := []scene.Rect{scene.Around(handle.X, handle.Y, 20, 20)}
	top, tail := c.point(0, g.Optimum), end(plot.Beyond)
	if showsOptimum {
		c.LabelWhereFree("plot.optimum.text", g.Goal(), fig.Small.In(scene.Green).From(scene.Start), band, obstacles,
			fig.Pt(top.X+8, top.Y-13))
		obstacles = append(obstacles, scene.Rect{X: top.X, Y: top.Y, W: c.field.W, H: 1})
	}
	c.LabelWhereFree("plot.unsold.text", "unsold", fig.Small.Strong().In(scene.Blue).From(scene.End), band, obstacles, fig.Pt(tail.X+14, tail.Y-20), fig.Pt(tail.X+14, tail.Y+20))
	if middle := c.at(float64(plot.Threshold)/2, float64(plot.AtZero-floor)+float64(plot.Threshold)/2); middle.X-top.X > 44 {
		c.LabelWhereFree("plot.sold.text", "sold", fig.Small.Strong().In(scene.Magenta).From(scene.End), c.field, obstacles, fig.Pt(middle.X-8, middle.Y-18))
	}
	c.drawHandle(handle)
}
