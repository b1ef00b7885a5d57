package draw

import (
	"slices"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

// A cardSheet draws what stands beside the tree.
type cardSheet struct {
	cards.Sheet
	pointed peek
}

func hasCharts(all []shape.Card) bool {
	return slices.ContainsFunc(all, func(card shape.Card) bool {
		_, isCharts := card.(story.Charts)
		return isCharts
	})
}

// weigh gives a card its part of the room.
func weigh(card shape.Card) float64 {
	switch card.(type) {
	case story.Charts:
		return 3.4
	case story.Growth:
		return 2.2
	}
	return 1
}

func (c cardSheet) draw(area scene.Rect, all []shape.Card) {
	// Under the tree, charts take all the room. Only the count of their ramps can matter more.
	if hasCharts(all) && area.H < besideHeight {
		if growth, grows := all[len(all)-1].(story.Growth); grows {
			all = []shape.Card{growth}
		}
		all = all[:1]
	}
	var shares []float64
	for _, card := range all {
		shares = append(shares, weigh(card))
	}
	if slices.Max(shares) == 1 && area.H == besideHeight { // light cards that come one by one keep their places
		shares = []float64{1, 1, 1}
	}
	for j, cell := range cards.Divide(area, shares)[:len(all)] {
		name := fig.Key("card", j)
		switch card := all[j].(type) {
		case story.Charts:
			c.Backing(name, cell)
			c.drawCharts(name, cell, card)
		case story.Growth:
			c.Backing(name, cell)
			c.drawGrowth(name, cell, card)
		default:
			c.Card(name, cell, card)
		}
	}
}

// drawGrowth draws a pair of bars for each leg.
func (c cardSheet) drawGrowth(name string, cell scene.Rect, g story.Growth) {
	const mostBars = 40
	now := g.Reached - 1
	top := c.Heading(name, cell, "Ramps to keep, leg by leg", "", scene.Ink)
	x := cell.X + cards.Padding
	for j, series := range []struct {
		text   string
		colour scene.Colour
	}{{"this tree: " + say.Count(g.Tree[now]), scene.Magenta}, {"a path of the same size: " + say.Count(g.Path[now]), scene.Blue}} {
		font := fig.Small.Strong().In(series.colour).From(scene.Start).Fitted(series.text, (cell.W-2*cards.Padding-16)*[...]float64{0.4, 0.6}[j])
		c.Label(fig.Key(name+".series", j), x, top+10, series.text, font)
		x += font.Width(series.text) + 16
	}
	field := scene.Rect{X: cell.X + cards.Padding, Y: top + 44, W: cell.W - 2*cards.Padding}
	field.H = max(8, cell.Y+cell.H-12-field.Y)
	stride, foot := (len(g.Tree)+mostBars-1)/mostBars, field.Y+field.H
	pitch, highest := field.W/float64((len(g.Tree)+stride-1)/stride), float64(max(slices.Max(g.Tree), slices.Max(g.Path)))
	c.Line(name+".axis", fig.Stroke(scene.Wire, 1.5), fig.Pt(field.X, foot), fig.Pt(field.X+field.W, foot))
	for leg := now / stride * stride; leg >= 0; leg -= stride {
		for j, count := range []int{g.Tree[leg], g.Path[leg]} {
			colour, width := [...]scene.Colour{scene.Magenta, scene.Blue}[j], min(pitch*0.4, 34)
			bar := scene.Rect{X: field.X + pitch*(float64(leg/stride)+0.5) + float64(j-1)*width, W: width, H: max(2, field.H*float64(count)/highest)}
			bar.Y = foot - bar.H
			c.Box(fig.Key("growth", leg, j), bar, 2, scene.Style{Fill: colour})
			if text := say.Count(count); fig.Small.Width(text) < width || j == 0 && leg > now-stride {
				c.LabelWhereFree(fig.Key("growth.count", leg, j), text, fig.Small.In(colour), cell, nil, fig.Pt(bar.Centre().X, bar.Y-11))
			}
		}
	}
}
