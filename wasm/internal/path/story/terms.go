package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// Terms name an instance's vertices and write its numbers. Index i counts priceable vertices and
// v all vertices, both from 0; names count from 1.
type Terms struct {
	notation.Instance
}

// N is the number of vertices.
func (t Terms) N() int { return len(t.Path.Weights()) }

// K is the number of priceable vertices.
func (t Terms) K() int { return len(t.Path.Priceable()) }

// Position is the vertex that is priceable vertex i.
func (t Terms) Position(i int) int { return t.Path.Priceable()[i] }

// Index counts the priceable vertices before v, and reports whether v is one.
func (t Terms) Index(v int) (i int, priceable bool) {
	return slices.BinarySearch(t.Path.Priceable(), v)
}

// Owner is the last priceable vertex up to v, or -1.
func (t Terms) Owner(v int) int {
	i, _ := t.Index(v + 1)
	return i - 1
}

// Weight is the weight of a fixed vertex.
func (t Terms) Weight(v int) int64 { return t.Path.Weights()[v] }

// Name is "p₂" for a priceable vertex and "v₅" for a fixed one.
func (t Terms) Name(v int) string {
	if i, priceable := t.Index(v); priceable {
		return say.P(i)
	}
	return say.Indexed("v", v)
}

// Number writes a number for display.
func (t Terms) Number(units int64) string { return say.Numbers(t.Scale).Number(units) }

// Signed writes a number with its sign.
func (t Terms) Signed(units int64) string { return say.Numbers(t.Scale).Signed(units) }

// OptionName is "O₁", "O₂" or "O₃".
func OptionName(option solver.Option) string { return "O" + scene.Subscript(int(option)) }
