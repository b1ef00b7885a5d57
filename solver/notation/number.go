package notation

import (
	"strings"

	"stackvc/solver"
)

// FormatNumber writes units / 10^scale without trailing zeros, and [solver.Inf] as "inf".
func FormatNumber(units int64, scale int) string {
	var buffer [24]byte
	return string(AppendNumber(buffer[:0], units, scale))
}

// AppendNumber appends the text of [FormatNumber] to dst.
func AppendNumber(dst []byte, units int64, scale int) []byte {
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

// ParseNumber reads one number, as typed in a price or weight field, on the smallest scale that
// holds it. It accepts surrounding space, an exponent, a typographic minus, and a decimal comma or
// thousands separators where they are unambiguous. "inf", "infinity" and "∞" give [solver.Inf].
// It never rounds: a number beyond [solver.MaxTotal] units or [MaxScale] places is an [*Error].
func ParseNumber(text string) (units int64, scale int, err error) {
	refuse := func(message string) (int64, int, error) { return 0, 0, &Error{Message: message} }
	if len(text) > MaxBytes {
		return refuse(quote(text) + " is too long for a number.")
	}
	plain := strings.Trim(strings.Map(plainRune, text), " \t\n")
	if plain == "" {
		return refuse("Type a number, such as 3 or 2.5.")
	}
	if isInfinity(plain) {
		return solver.Inf, 0, nil
	}
	number, shown := parseEitherWay(plain)
	switch {
	case shown == notANumber:
		return refuse(quote(text) + " is not a number. Write it like 3 or 2.5.")
	case shown == unclearComma:
		return refuse(quote(text) + " is ambiguous. " + commaAdvice(plain))
	case number.scale() > MaxScale:
		return refuse(quote(text) + " has too many decimal places. The limit is 18.")
	}
	units, _, fits := number.units(number.scale())
	if !fits {
		return refuse(quote(text) + " has too many digits. Without its decimal point, a number can be at most 10^18.")
	}
	return units, number.scale(), nil
}

// Rescale converts units from one scale to another that is no smaller. It reports false if the
// result passes [solver.MaxTotal]. [solver.Inf] and [solver.Priceable] pass through unchanged.
func Rescale(units int64, from, to int) (int64, bool) {
	if units == solver.Inf || units == solver.Priceable || units == 0 {
		return units, true
	}
	shift := to - from
	if shift < 0 || shift > MaxScale || uint64(max(units, -units)) > powersOfTen[MaxScale-shift] {
		return 0, false
	}
	return units * int64(powersOfTen[shift]), true
}

func isInfinity(text string) bool {
	return isOneOf(strings.TrimPrefix(text, "+"), "inf", "infinity", "∞", `\infty`)
}

// commaAdvice spells out both readings of a number like 1,500.
func commaAdvice(number string) string {
	return "Its comma may separate thousands or mark decimals: write " +
		shorten(strings.Replace(number, ",", "", 1)) + " or " + shorten(strings.Replace(number, ",", ".", 1)) + "."
}
