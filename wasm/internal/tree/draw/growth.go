package draw

import (
	"slices"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/story"
)

// drawGrowth draws a pair of bars for each leg.
func (c cardSheet) drawGrowth(name string, cell scene.Rect, g story.Growth) {
	const mostBars, legendGap = 40, 16
	top, now := c.Heading(name, cell, "Ramps to keep, leg by leg", "", scene.Ink), g.Reached-1
	field := scene.Rect{X: cell.X + cards.Padding, Y: top + 44, W: cell.W - 2*cards.Padding}
	field.H = max(8, cell.Y+cell.H-12-field.Y)
	stride, foot := (len(g.Tree)+mostBars-1)/mostBars, field.Y+field.H
	pitch := field.W / float64((len(g.Tree)+stride-1)/stride)
	highest, width := float64(max(slices.Max(g.Tree), slices.Max(g.Path))), min(pitch*0.4, 34)
	c.Line(name+".axis", fig.Stroke(scene.Wire, 1.5), fig.Pt(field.X, foot), fig.Pt(field.X+field.W, foot))
	legendX := field.X
	for j, series := range []struct {
		name   string
		counts []int
		colour scene.Colour
		room   float64 // its part of the legend
	}{{"this tree", g.Tree, scene.Magenta, 0.4}, {"a path of the same size", g.Path, scene.Blue, 0.6}} {
		legend, font := series.name+": "+say.Count(series.counts[now]), fig.Small.In(series.colour)
		legendFont := font.Strong().From(scene.Start).Fitted(legend, (field.W-legendGap)*series.room)
		c.Label(fig.Key(name+".series", j), legendX, top+10, legend, legendFont)
		legendX += legendFont.Width(legend) + legendGap
		for leg := now / stride * stride; leg >= 0; leg -= stride {
			height := max(2, field.H*float64(series.counts[leg])/highest)
			x := field.X + pitch*(float64(leg/stride)+0.5) + float64(j-1)*width
			bar := scene.Rect{X: x, Y: foot - height, W: width, H: height}
			c.Box(fig.Key("growth", leg, j), bar, 2, scene.Style{Fill: series.colour})
			if text := say.Count(series.counts[leg]); font.Width(text) < width || j == 0 && leg > now-stride {
				c.LabelWhereFree(fig.Key("growth.count", leg, j), text, font, cell, nil, fig.Pt(x+width/2, bar.Y-11))
			}
		}
	}
}
