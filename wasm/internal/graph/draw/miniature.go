package draw

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A miniature is a small picture whose vertices have at most the largest size.
type miniature struct {
	fig.Sheet
	area    scene.Rect
	largest float64
}

func newMiniature(title string, width, height, largest float64) miniature {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: width, Height: height, Title: title}}
	return miniature{sheet, scene.Rect{W: width, H: height}.Grown(-largest * 0.7), largest}
}

func (m miniature) draw(places []layout.Point, edges [][2]int, vertexOf func(v int) fig.Vertex) *scene.Scene {
	most := 2.6 * m.largest / layout.UsualDistance(places)
	places, _ = spread(places, m.area, most, most)
	size := min(m.largest, 0.72*layout.UsualDistance(places))
	for edge, ends := range edges {
		from, to := scene.Point(places[ends[0]]), scene.Point(places[ends[1]])
		m.Line(fig.Key("edge", edge), fig.Stroke(scene.Ink, 1.2), from, to)
	}
	for v, place := range places {
		vertex := vertexOf(v)
		vertex.At = scene.Point(place)
		m.Miniature(vertex, size)
	}
	return m.Scene
}

// Thumbnail draws a small solved graph in miniature.
func (g *Graph) Thumbnail() *scene.Scene {
	m := newMiniature(g.String(), 300, 112, 24)
	return m.draw(g.places(aspectOf(m.area)), g.Graph.Edges(), func(v int) fig.Vertex {
		vertex := g.Vertex(v, g.Mark(v))
		vertex.Square = g.Graph.Sides()[v] == graph.B
		return vertex
	})
}

// GlimpseUpTo is the most vertices that a glimpse shows.
const GlimpseUpTo = 20

// Glimpse draws an instance of any shape in miniature and unsolved: all of it, or the part around its first vertex.
func Glimpse(network shape.Network) *scene.Scene {
	shown, square := nearFirst(network)
	var edges [][2]int
	for _, ends := range network.Edges {
		from, to := slices.Index(shown, ends[0]), slices.Index(shown, ends[1])
		if from >= 0 && to >= 0 {
			edges = append(edges, [2]int{from, to})
		}
	}
	m := newMiniature("What would open", 460, 170, 34)
	return m.draw(layout.Arrange(len(shown), edges, aspectOf(m.area)), edges, func(i int) fig.Vertex {
		weight := network.Weights[shown[i]]
		if weight == solver.Priceable {
			return fig.Vertex{Index: i, Square: square[i], Priceable: true}
		}
		return fig.Vertex{Index: i, Square: square[i], Text: say.Numbers(network.Scale).Number(weight)}
	})
}

// nearFirst lists vertices breadth first, and says which are an odd number of edges from their component's first.
func nearFirst(network shape.Network) (found []int, odd []bool) {
	add := func(v int, isOdd bool) {
		if len(found) < GlimpseUpTo && !slices.Contains(found, v) {
			found, odd = append(found, v), append(odd, isOdd)
		}
	}
	next := 0
	for start := range min(len(network.Weights), GlimpseUpTo) {
		add(start, false)
		for ; next < len(found) && len(found) < GlimpseUpTo; next++ {
			for _, ends := range network.Edges {
				if ends[0] == found[next] || ends[1] == found[next] {
					add(ends[0]+ends[1]-found[next], !odd[next])
				}
			}
		}
	}
	return found, odd
}
