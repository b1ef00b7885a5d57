package weigh

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
)

// MaxScale is the largest number of decimal places.
const MaxScale = 18

// Append writes units / 10^scale without trailing zeros, and [solver.Inf] as "inf".
func Append(dst []byte, units int64, scale int) []byte {
	if units == solver.Inf {
		return append(dst, "inf"...)
	}
	for scale > 0 && units%10 == 0 {
		units /= 10
		scale--
	}
	if scale <= 0 {
		return strconv.AppendInt(dst, units, 10)
	}
	if units < 0 {
		dst = append(dst, '-')
	}
	start := len(dst)
	dst = strconv.AppendUint(dst, uint64(max(units, -units)), 10)
	for len(dst)-start <= scale {
		dst = slices.Insert(dst, start, '0')
	}
	return slices.Insert(dst, len(dst)-scale, '.')
}

// Exact reads one number without rounding it, or says in sentences why it cannot.
func Exact(text string) (units int64, scale int, problem string) {
	plain := scan.Keyboard(text)
	if plain == "" {
		return 0, 0, "Type a number, such as 3 or 2.5."
	}
	if IsInfinity(plain) {
		return solver.Inf, 0, ""
	}
	number, shown := parseEitherWay(plain)
	switch {
	case shown == NotANumber:
		return 0, 0, scan.Quote(text) + " is not a number. Write it like 3 or 2.5."
	case shown == UnclearComma:
		return 0, 0, scan.Quote(text) + " is ambiguous. " + CommaAdvice(plain)
	case number.Scale() > MaxScale:
		return 0, 0, scan.Quote(text) + " has too many decimal places. The limit is 18."
	}
	units, _, fits := number.Units(number.Scale())
	if !fits {
		return 0, 0, scan.Quote(text) + " has too many digits. " +
			"Without its decimal point, a number can be at most 10^18."
	}
	return units, number.Scale(), ""
}

// CommaAdvice spells out both readings of a number like 1,500.
func CommaAdvice(number string) string {
	number = numberText(number)
	return "Its comma may separate thousands or mark decimals: write " +
		scan.Shorten(strings.Replace(number, ",", "", 1)) + " or " +
		scan.Shorten(strings.Replace(number, ",", ".", 1)) + "."
}

// Rescale converts units to a scale that is no smaller, and reports whether they fit it.
func Rescale(units int64, from, to int) (int64, bool) {
	if units == solver.Inf || units == solver.Priceable || units == 0 {
		return units, true
	}
	shift := to - from
	if to < from || shift < 0 || shift > MaxScale || uint64(max(units, -units)) > powersOfTen[MaxScale-shift] {
		return 0, false
	}
	return units * int64(powersOfTen[shift]), true
}

// Remarks are the notices on weights that are valid, but may not be what was meant.
func Remarks(weights []int64) (notices []string) {
	var negatives scan.Occurrences
	for v, weight := range weights {
		// One comparison that is nearly always false keeps this fast among many priceable vertices.
		negatives.AddIf(uint64(weight) > 1<<63, v)
	}
	if negatives.Count > 0 {
		notices = append(notices, "A vertex of negative weight is always in the cover: v"+
			strconv.Itoa(negatives.First+1)+negatives.Others()+".")
	}
	if !slices.Contains(weights, solver.Priceable) {
		notices = append(notices, "No vertex is priceable, so there is nothing to earn. "+
			"Write p for a vertex that the leader prices.")
	}
	return notices
}

// AppendWeight also writes p.
func AppendWeight(text []byte, weight int64, scale int) []byte {
	if weight == solver.Priceable {
		return append(text, 'p')
	}
	return Append(text, weight, scale)
}
