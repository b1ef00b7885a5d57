package story

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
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
		return P(i)
	}
	return Indexed("v", v)
}

// Number writes a number for display.
func (t Terms) Number(units int64) string {
	switch {
	case units == solver.Inf:
		return "∞"
	case units == solver.Unavailable:
		return "−∞"
	case units < 0:
		return "−" + notation.FormatNumber(-units, t.Scale)
	}
	return notation.FormatNumber(units, t.Scale)
}

// Signed writes a number with its sign.
func (t Terms) Signed(units int64) string {
	if units > 0 {
		return "+" + t.Number(units)
	}
	return t.Number(units)
}

// terms writes an addition without its result, such as "5 + 3 − 2".
func (t Terms) terms(first int64, rest ...int64) string {
	text := t.Number(first)
	for _, term := range rest {
		if term < 0 {
			text += " − " + t.Number(-term)
		} else {
			text += " + " + t.Number(term)
		}
	}
	return text
}

// Indexed appends an index, counted from 1, as a subscript.
func Indexed(symbol string, index int) string { return symbol + scene.Subscript(index+1) }

// P is the name of priceable vertex i.
func P(i int) string { return Indexed("p", i) }

// OptionName is "O₁", "O₂" or "O₃".
func OptionName(option solver.Option) string { return "O" + scene.Subscript(int(option)) }

// Count writes a count with thousands separators.
func Count(count int) string {
	digits := strconv.Itoa(count)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// Fill puts the values in place of the template's {} marks, in order.
func Fill(template string, values ...string) string {
	parts := strings.Split(template, "{}")
	if len(parts) != len(values)+1 {
		panic("story: wrong number of values for " + template)
	}
	text := parts[0]
	for i, value := range values {
		text += value + parts[i+1]
	}
	return text
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
