package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// vertexNeed is the room for a vertex, its name, and a note of the given width under a priceable one.
// It leaves room for the price whether or not that is shown yet.
func vertexNeed(t story.Terms, v int, prices []int64, noteWidth func(i int) float64) need {
	n := need{half: max(fig.VertexWidth(t.VertexText(v, "")), fig.Note.Strong().Width(t.Name(v))) / 2}
	if i, priceable := t.Index(v); priceable {
		n.half = max(n.half, fig.VertexWidth(t.Number(prices[i]))/2) + fig.RingGap
		n.left = noteWidth(i)/2 + 7
		n.right = n.left
	}
	return n
}

func cornerRadius(v int, height float64) float64 { return fig.CornerRadius(v%2 == 1, height) }

func (c canvas) drawPath(markOf func(v int) shape.Mark) {
	t := c.terms
	for v := c.first; v <= c.last; v++ {
		if markOf(v).Active {
			c.Box("cursor", scene.Around(c.x(v), 49, c.size(fig.VertexWidth(t.VertexText(v,
				markOf(v).Price)))+2*c.edge(), 92), 14, scene.Style{Fill: scene.VioletTint})
		}
	}
	if c.first > 0 {
		c.Line("stub.left", fig.Dashed(scene.Ink, 2), fig.Pt(fig.Inset, vertexY), fig.Pt(c.x(c.first), vertexY))
	}
	if c.last < t.N()-1 {
		c.Line("stub.right", fig.Dashed(scene.Ink, 2), fig.Pt(c.Width-fig.Inset, vertexY), fig.Pt(c.x(c.last), vertexY))
	}
	for v := c.first; v < c.last; v++ {
		c.Line(fig.Key("edge", v), fig.Stroke(scene.Ink, 2), fig.Pt(c.x(v), vertexY), fig.Pt(c.x(v+1), vertexY))
	}
	for v := c.first; v <= c.last; v++ {
		c.drawVertex(v, markOf(v))
	}
}

func (c canvas) drawVertex(v int, mark shape.Mark) {
	vertex := c.terms.Vertex(v, mark)
	vertex.At, vertex.NameAt = fig.Pt(c.x(v), vertexY), fig.Pt(c.x(v), nameY)
	vertex.Square, vertex.Moves = v%2 == 1, [4]int{v, v + 2}
	if c.snug {
		vertex.Shrink = 2 * snugTrim / fig.VertexSize
		vertex.Widest = c.size(fig.VertexWidth(vertex.Text))
	}
	c.Vertex(vertex)
}

func boundsLabels(t story.Terms, bounds solver.Bounds) (lower, upper string) {
	return "α " + t.Number(bounds.Lower), "β " + t.Number(bounds.Upper)
}

func boundsWidth(t story.Terms, bounds solver.Bounds) float64 {
	lower, upper := boundsLabels(t, bounds)
	return max(fig.Note.Strong().Width(lower+upper)+10, markWidth)
}

// A mark under a vertex's bounds says which bounds they are.
const markWidth = 72.0

var markFont = scene.Font{Size: 14, Colour: scene.Muted}

// benchmarkMark says what the benchmark bounds of priceable vertex i assume. Those of the first assume nothing.
func benchmarkMark(i int) string {
	if i == 0 {
		return ""
	}
	mark := "if " + say.Indexed("π", i-1) + " = " + say.Indexed("α", i-1)
	return say.Either(markFont.Width(mark) <= markWidth, mark, "assumed")
}

// drawBounds writes "α 5  β 13" under priceable vertex i, and the mark under that.
func (c canvas) drawBounds(i int, bounds solver.Bounds, mark string) {
	lower, upper := boundsLabels(c.terms, bounds)
	font := fig.Note.Strong()
	x, half := c.columnX(i), font.Width(lower+upper)/2+5
	c.Label(fig.Key("lower", i), x-half, noteY-7, lower, font.In(scene.Green).From(scene.Start))
	c.Label(fig.Key("upper", i), x+half, noteY-7, upper, font.In(scene.Violet).From(scene.End))
	c.Label(fig.Key("mark", i), x, noteY+11, mark, markFont)
}

// drawBenchmark writes the benchmark bounds.
func (c canvas) drawBenchmark(s *story.Story, i int) {
	c.drawBounds(i, s.Bounds[i], benchmarkMark(i))
}

// drawSold writes under priceable vertex i whether the follower buys it.
func (c canvas) drawSold(i int, sold bool) {
	text, font := "unsold", fig.Note.In(scene.Muted)
	if sold {
		text, font = "sold", fig.Note.Strong().In(scene.Magenta)
	}
	c.Label(fig.Key("fate", i), c.columnX(i), noteY, text, font)
}

// priceText is the price on vertex v, or empty.
func priceText(t story.Terms, v int, prices story.Pricing) string {
	if i, priceable := t.Index(v); priceable {
		if price, known := prices(i); known {
			return t.Number(price)
		}
	}
	return ""
}

func optionColours(option solver.Option) (strong, tint scene.Colour) {
	colours := [...][2]scene.Colour{
		solver.O1: {scene.Blue, scene.BlueTint}, solver.O2: {scene.Magenta,
			scene.MagentaTint}, solver.O3: {scene.Orange, scene.OrangeTint},
	}[option]
	return colours[0], colours[1]
}

const fateWidth = 80.0

// drawFate writes under priceable vertex i what an option does with it.
func (c canvas) drawFate(i int, option solver.Option) {
	colour, _ := optionColours(option)
	c.Label(fig.Key("fate", i), c.columnX(i), noteY, story.Fate(option), fig.Note.Strong().In(colour))
}
