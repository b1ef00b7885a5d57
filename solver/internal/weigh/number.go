package weigh

import (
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
	size := uint64(units)
	if units < 0 {
		dst, size = append(dst, '-'), -size
	}
	for scale > 0 && size%10 == 0 {
		size /= 10
		scale--
	}
	if size < 10 && scale <= 0 {
		return append(dst, '0'+byte(size))
	}
	var buffer [20]byte
	first := len(buffer)
	for ; size > 0; size /= 10 {
		first--
		buffer[first] = '0' + byte(size%10)
	}
	digits := buffer[first:]
	if scale <= 0 {
		return append(dst, digits...)
	}
	if whole := len(digits) - scale; whole > 0 {
		return append(append(append(dst, digits[:whole]...), '.'), digits[whole:]...)
	}
	dst = append(dst, "0."...)
	for range scale - len(digits) {
		dst = append(dst, '0')
	}
	return append(dst, digits...)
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
	case shown == notANumber:
		return 0, 0, scan.Quote(text) + " is not a number. Write it like 3 or 2.5."
	case shown == unclearComma:
		return 0, 0, scan.Quote(text) + " is ambiguous. " + commaAdvice(plain)
	case number.scale() > MaxScale:
		return 0, 0, scan.Quote(text) + " has too many decimal places. The limit is 18."
	}
	units, _, fits := number.units(number.scale())
	if !fits {
		return 0, 0, scan.Quote(text) + " has too many digits. " +
			"Without its decimal point, a number can be at most 10^18."
	}
	return units, number.scale(), ""
}

// commaAdvice spells out both readings of a number like 1,500.
func commaAdvice(number string) string {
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
