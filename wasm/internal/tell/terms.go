// Package tell holds what every shape's story needs: names and sums, the numbering of phases,
// receipts and side trips.
package tell

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// longestName is how many characters of a user's name show in figures and sentences.
const longestName = 16

// Terms name an instance's vertices and write its numbers. Index i counts priceable vertices and v all
// vertices, both from 0; names count from 1.
type Terms struct {
	say.Numbers
	weights   []int64
	priceable []int
	names     []string
	shortened func() map[string]string
}

// Vertices are those of a path, a tree or a graph.
type Vertices interface {
	Weights() []int64
	Priceable() []int
}

// NewTerms takes constant time. The names may be nil.
func NewTerms(vertices Vertices, scale int, names []string) Terms {
	shortened := sync.OnceValue(func() map[string]string {
		lines := make([]string, len(names))
		for v, name := range names {
			lines[v] = oneLine(name)
		}
		return say.Shorten(lines, longestName)
	})
	return Terms{say.Numbers(scale), vertices.Weights(), vertices.Priceable(), names, shortened}
}

func oneLine(name string) string { return strings.Join(strings.Fields(name), " ") }

// N is the number of vertices.
func (t Terms) N() int { return len(t.weights) }

// K is the number of priceable vertices.
func (t Terms) K() int { return len(t.priceable) }

// Position is the vertex that is priceable vertex i.
func (t Terms) Position(i int) int { return t.priceable[i] }

// Index counts the priceable vertices before v, and reports whether v is one.
func (t Terms) Index(v int) (i int, priceable bool) { return slices.BinarySearch(t.priceable, v) }

// IsPriceable reports whether v is the leader's.
func (t Terms) IsPriceable(v int) bool { return t.weights[v] == solver.Priceable }

// Weight is the weight of a fixed vertex.
func (t Terms) Weight(v int) int64 { return t.weights[v] }

// Room is the weight that a fixed vertex has for shares: a negative one acts as 0.
func (t Terms) Room(v int) int64 { return max(0, t.weights[v]) }

// GivenName is the user's name for a vertex, if it has one.
func (t Terms) GivenName(v int) string {
	if t.names == nil {
		return ""
	}
	return t.names[v]
}

// Name is [Terms.WholeName], shortened so that it still differs from the others.
func (t Terms) Name(v int) string {
	name := t.WholeName(v)
	if utf8.RuneCountInString(name) > longestName {
		return t.shortened()[name]
	}
	return name
}

// WholeName is the user's name on one line, or else "p₂" for a priceable vertex and "v₅" for a fixed one.
func (t Terms) WholeName(v int) string {
	name := oneLine(t.GivenName(v))
	switch i, priceable := t.Index(v); {
	case name != "":
		return name
	case priceable:
		return say.P(i)
	}
	return say.Indexed("v", v)
}

// VertexText is what stands in a vertex: its weight, its price, or "π₂" while the price is empty.
func (t Terms) VertexText(v int, price string) string {
	switch i, priceable := t.Index(v); {
	case !priceable:
		return t.Number(t.weights[v])
	case price == "":
		return say.Indexed("π", i)
	}
	return price
}

// Vertex is how a marked vertex appears. The layout adds its place, its side and its moves.
func (t Terms) Vertex(v int, mark shape.Mark) fig.Vertex {
	return fig.Vertex{
		Index: v, Name: t.Name(v), WholeName: t.WholeName(v), Text: t.VertexText(v, mark.Price),
		Editable: shape.ValueText(t.weights[v], int(t.Numbers)), Priceable: t.IsPriceable(v),
		Covered: mark.Covered, Rival: mark.Rival, Faded: mark.Faded,
	}
}

// Value is a variable of the pseudocode that holds a weight, price or sum.
func (t Terms) Value(name string, units int64) shape.Value { return shape.Value{name, t.Number(units)} }

// Each yields the value of every vertex that has one.
func (t Terms) Each(value func(v int) (int64, bool)) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for v := range t.N() {
			if units, has := value(v); has && !yield(units) {
				return
			}
		}
	}
}
