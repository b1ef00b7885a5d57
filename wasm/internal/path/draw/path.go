package draw

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/scene"
)

const (
	vertexSize = 46.0
	ringGap    = 4.5
)

// A look is how one vertex appears in a step.
type look struct {
	price   string // of a priceable vertex; empty while it has none
	covered bool
	active  bool
}

func vertexText(t story.Terms, v int, price string) string {
	switch i, priceable := t.Index(v); {
	case !priceable:
		return t.Number(t.Weight(v))
	case price == "":
		return story.Indexed("π", i)
	}
	return price
}

func vertexWidth(text string) float64 { return max(vertexSize, valueFont.Strong().Width(text)+18) }

// vertexNeed is the room for a vertex, its name, and a note of the given width under a priceable one.
// It leaves room for the price whether or not that is shown yet.
func vertexNeed(t story.Terms, v int, prices []int64, noteWidth func(i int) float64) need {
	n := need{half: max(vertexWidth(vertexText(t, v, "")), noteFont.Strong().Width(t.Name(v))) / 2}
	if i, priceable := t.Index(v); priceable {
		n.half = max(n.half, vertexWidth(t.Number(prices[i]))/2) + ringGap
		n.left = noteWidth(i)/2 + 7
		n.right = n.left
	}
	return n
}

// cornerRadius makes one part of the bipartition round and the other square, as the paper does.
func cornerRadius(v int, height float64) float64 {
	if v%2 == 0 {
		return height / 2
	}
	return height / 8
}

func (c canvas) drawPath(lookOf func(v int) look) {
	t := c.terms
	for v := c.first; v <= c.last; v++ {
		if lookOf(v).active {
			c.Box("cursor", scene.Around(c.x(v), 49, vertexWidth(vertexText(t, v, lookOf(v).price))+20, 92), 14, scene.Style{Fill: scene.VioletTint})
		}
	}
	if c.first > 0 {
		c.Line("stub.left", dashed(scene.Ink, 2), pt(bandInset, vertexY), pt(c.x(c.first), vertexY))
	}
	if c.last < t.N()-1 {
		c.Line("stub.right", dashed(scene.Ink, 2), pt(c.Width-bandInset, vertexY), pt(c.x(c.last), vertexY))
	}
	for v := c.first; v < c.last; v++ {
		c.Line(key("edge", v), stroke(scene.Ink, 2), pt(c.x(v), vertexY), pt(c.x(v+1), vertexY))
	}
	for v := c.first; v <= c.last; v++ {
		c.drawVertex(v, lookOf(v))
	}
}

func (c canvas) drawVertex(v int, look look) {
	t := c.terms
	text := vertexText(t, v, look.price)
	box := scene.Around(c.x(v), vertexY, vertexWidth(text), vertexSize)
	style, font, nameFont := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2}, valueFont, noteFont.In(scene.Muted)
	spot := scene.Spot{Kind: "vertex", ID: v + 1, Box: box, Label: t.Name(v) + ", priceable", Value: "p"}
	if t.Weight(v) == solver.Priceable {
		ring := box.Grown(ringGap)
		c.Box(key("ring", v), ring, cornerRadius(v, ring.H)+2, scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 2})
		style.Fill, font, nameFont = scene.Peach, font.Strong(), noteFont.Strong()
	} else {
		spot.Label, spot.Value = t.Name(v)+", weight "+text, notation.FormatNumber(t.Weight(v), t.Scale)
	}
	if look.covered {
		style.Fill, style.Stroke, font = scene.Magenta, scene.Magenta, font.Strong().In(scene.Paper)
		spot.Label += ", in the cover"
	}
	c.Box(key("vertex", v), box, cornerRadius(v, box.H), style)
	c.Label(key("value", v), c.x(v), vertexY, text, font)
	c.Label(key("name", v), c.x(v), nameY, t.Name(v), nameFont)
	c.Spots = append(c.Spots, spot)
}

func boundsLabels(t story.Terms, bounds solver.Bounds) (lower, upper string) {
	return "α " + t.Number(bounds.Lower), "β " + t.Number(bounds.Upper)
}

func boundsWidth(t story.Terms, bounds solver.Bounds) float64 {
	lower, upper := boundsLabels(t, bounds)
	return noteFont.Strong().Width(lower+upper) + 10
}

// drawBounds writes "α 5  β 13" under priceable vertex i.
func (c canvas) drawBounds(i int, bounds solver.Bounds) {
	lower, upper := boundsLabels(c.terms, bounds)
	x, half, font := c.columnX(i), boundsWidth(c.terms, bounds)/2, noteFont.Strong()
	c.Label(key("lower", i), x-half, noteY, lower, font.In(scene.Green).From(scene.Start))
	c.Label(key("upper", i), x+half, noteY, upper, font.In(scene.Violet).From(scene.End))
}

func optionColours(option solver.Option) (strong, tint scene.Colour) {
	colours := [...][2]scene.Colour{
		solver.O1: {scene.Blue, scene.BlueTint}, solver.O2: {scene.Magenta, scene.MagentaTint}, solver.O3: {scene.Orange, scene.OrangeTint},
	}[option]
	return colours[0], colours[1]
}

const fateWidth = 80.0

// drawFate writes under priceable vertex i what an option does with it.
func (c canvas) drawFate(i int, option solver.Option) {
	colour, _ := optionColours(option)
	c.Label(key("fate", i), c.columnX(i), noteY, story.Fate(option), noteFont.Strong().In(colour))
}
