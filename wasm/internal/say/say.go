// Package say writes the numbers, names and sentences that every shape's story uses.
package say

import (
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/scene"
)

// Numbers writes whole units with this many decimal places.
type Numbers int

// Number writes a number for display.
func (scale Numbers) Number(units int64) string {
	switch {
	case units == solver.Inf:
		return "∞"
	case units == solver.Unavailable:
		return "−∞"
	case units < 0:
		return "−" + notation.FormatNumber(-units, int(scale))
	}
	return notation.FormatNumber(units, int(scale))
}

// Signed writes a number with its sign.
func (scale Numbers) Signed(units int64) string {
	if units > 0 {
		return "+" + scale.Number(units)
	}
	return scale.Number(units)
}

// Addition writes an addition without its result, such as "5 + 3 − 2".
func (scale Numbers) Addition(first int64, rest ...int64) string {
	text := scale.Number(first)
	for _, term := range rest {
		if term < 0 {
			text += " − " + scale.Number(-term)
		} else {
			text += " + " + scale.Number(term)
		}
	}
	return text
}

// Indexed appends an index, counted from 1, as a subscript.
func Indexed(symbol string, index int) string { return symbol + scene.Subscript(index+1) }

// P is the name of priceable vertex i.
func P(i int) string { return Indexed("p", i) }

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
		panic("say: wrong number of values for " + template)
	}
	text := parts[0]
	for i, value := range values {
		text += value + parts[i+1]
	}
	return text
}

// Either picks one of two wordings.
func Either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
