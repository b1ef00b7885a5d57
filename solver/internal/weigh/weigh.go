// Package weigh reads and writes one weight at a time, exactly.
package weigh

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
)

const (
	MaxScale     = 18       // decimal places
	keptDigits   = 19       // as many as solver.MaxTotal has, and they fit a uint64
	hugeExponent = 1 << 28  // no run of digits in an input brings a larger one back in range
	BoundComma   = "\u066B" // stands for LaTeX's {,}, which belongs to a number and never separates two
)

// Read reads a weight or the mark of a priceable vertex, by the convention that it shows. An unclear mark is decimal.
func Read(text string) (d Decimal, convention int) {
	if c := scan.ByteAt(text, 0); !scan.IsDigit(c) && (!scan.IsAnyOf(c, "+-.,") || text == ".nan") {
		if IsPriceable(text) {
			return Decimal{Priceable: true}, NoMark
		}
		return Decimal{}, NotANumber
	}
	byPoint, pointWorks := ReadWithMark(text, '.')
	if pointWorks && !byPoint.Grouped && strings.IndexByte(text, '.') < 0 {
		return byPoint, NoMark
	}
	switch byComma, commaWorks := ReadWithMark(text, ','); {
	case !pointWorks && !commaWorks:
		return Decimal{}, NotANumber
	case !commaWorks:
		return byPoint, DecimalPoint
	case !pointWorks:
		return byComma, DecimalComma
	case byPoint == byComma:
		return byPoint, NoMark
	case byComma.Grouped:
		return byPoint, UnclearPoint
	default:
		return byComma, UnclearComma
	}
}

// A convention is what the spelling of a number shows about its decimal mark.
const (
	NotANumber   = iota
	NoMark       // 15
	DecimalPoint // 1.5 or 1,000,000
	DecimalComma // 1,5 or 1.000.000
	UnclearPoint // 1.500
	UnclearComma // 1,500
)

// IsValue reports whether the text is a weight or the mark of a priceable vertex.
func IsValue(text string) bool {
	_, shown := Read(text)
	return shown != NotANumber
}

// IsPriceable knows p, π and pi with any index, as in p1, p_{1}, p(1), p₁ or p_i, and what programs print for a
// missing number.
func IsPriceable(text string) bool {
	if scan.IsOneOf(text, "p", "π", "?", "*", "priceable", "null", "none", "nil", "nothing", "missing", "nan", "na",
		"n/a", "<na>", "#n/a", "#nv", "na_real_", "na_integer_", "np.nan", "numpy.nan", "math.nan", "pd.na", ".nan") {
		return true
	}
	index := text[scan.Match(text, "pi", "p", "π"):]
	return index != text && (strings.Trim(index, "_₀₁₂₃₄₅₆₇₈₉") == "" ||
		scan.Match(index, "%d", "_%d", "_i", "_j", "_k", "_{%d}", "{%d}", "(%d)", "[%d]", "_(%d)") == len(index))
}

func IsEllipsis(text string) bool {
	return strings.HasPrefix(text, "..") || scan.IsOneOf(text, "…", "⋯", "⋮", `\dots`, `\ldots`, `\cdots`, `\vdots`)
}

func IsInfinity(text string) bool {
	return scan.IsOneOf(strings.TrimPrefix(text, "+"), "inf", "infinity", "∞", `\infty`)
}

// CommaAdvice spells out both readings of a number like 1,500.
func CommaAdvice(number string) string {
	number = scan.Shorten(strings.ReplaceAll(number, BoundComma, ","))
	return "is ambiguous. Its comma may separate thousands or mark decimals: write " +
		strings.Replace(number, ",", "", 1) + " or " + strings.Replace(number, ",", ".", 1) + "."
}

// Append writes units / 10^scale without trailing zeros, and [solver.Inf] as "inf".
func Append(dst []byte, units int64, scale int) []byte {
	if units == solver.Inf {
		return append(dst, "inf"...)
	}
	for ; scale > 0 && units%10 == 0; scale-- {
		units /= 10
	}
	firstDigit := len(dst) + max(0, cmp.Compare(0, units)) // after a minus
	dst = strconv.AppendInt(dst, units, 10)
	if scale <= 0 {
		return dst
	}
	for len(dst)-firstDigit <= scale {
		dst = slices.Insert(dst, firstDigit, '0')
	}
	return slices.Insert(dst, len(dst)-scale, '.')
}

func AppendWeight(text []byte, weight int64, scale int) []byte {
	if weight == solver.Priceable {
		return append(text, 'p')
	}
	return Append(text, weight, scale)
}

var powersOfTen = [keptDigits + 1]uint64{
	1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// A Decimal is the number digits × 10^exponent, or the mark of a priceable vertex.
type Decimal struct {
	digits    uint64
	exponent  int32
	sign      int8
	truncated bool // digits other than zero follow the kept ones
	Grouped   bool // written with thousands separators
	Comma     bool // written with a decimal comma
	Priceable bool
}

// Scale returns the number of decimal places that d needs.
func (d Decimal) Scale() int { return max(0, -int(d.exponent)) }

// Units returns d × 10^scale, rounded half away from zero. It does not fit above solver.MaxTotal.
func (d Decimal) Units(scale int) (units int64, exact, fits bool) {
	var size uint64
	switch shift := int(d.exponent) + scale; {
	case d.digits == 0:
		return 0, true, true
	case shift >= 0:
		if d.truncated || shift >= keptDigits || d.digits > powersOfTen[keptDigits-1-shift] {
			return 0, false, false
		}
		size, exact = d.digits*powersOfTen[shift], true
	case -shift <= keptDigits:
		size = (d.digits/powersOfTen[-shift-1]/5 + 1) / 2
	}
	return int64(d.sign) * int64(size), exact, size <= uint64(solver.MaxTotal)
}

func (d *Decimal) appendDigits(digits string) {
	for i := range len(digits) {
		if d.digits < powersOfTen[keptDigits-1] {
			d.digits = 10*d.digits + uint64(digits[i]-'0')
		} else {
			d.exponent++
			d.truncated = d.truncated || digits[i] != '0'
		}
	}
}

// ReadWithMark reads a number whose decimal mark is '.' or ','. The other mark, a space, an apostrophe or an
// underscore may separate thousands. R ends an integer with L.
func ReadWithMark(text string, mark byte) (d Decimal, ok bool) {
	d.sign = 1
	if sign := strings.IndexByte("+-", scan.ByteAt(text, 0)); sign >= 0 {
		d.sign, text = int8(1-2*sign), text[1:]
	}
	whole, text := scan.CutDigits(text)
	d.appendDigits(whole)
	if text != "" {
		text = strings.ReplaceAll(strings.TrimSuffix(text, "L"), BoundComma, ",")
	}
	var group, fraction string
	gap := scan.ByteAt(text, 0)
	for text != "" && text[0] == gap && gap != mark && StartsGroups(whole) && scan.IsAnyOf(gap, ".,'_ ") {
		group, text = scan.CutDigits(text[1:])
		if len(group) != 3 {
			return d, false
		}
		d.appendDigits(group)
		d.Grouped = true
	}
	if scan.ByteAt(text, 0) == mark {
		fraction, text = scan.CutDigits(text[1:])
		d.appendDigits(fraction)
		d.exponent, d.Comma = d.exponent-int32(len(fraction)), mark == ','
	}
	if text != "" && scan.Match(text, "e%d", "e+%d", "e-%d") == len(text) {
		exponent, _ := strconv.ParseInt(text[1:], 10, 32)
		d.exponent, text = d.exponent+int32(max(-hugeExponent, min(exponent, hugeExponent))), ""
	}
	for ; d.digits != 0 && d.digits%10 == 0 && !d.truncated; d.exponent++ {
		d.digits /= 10
	}
	if d.digits == 0 {
		d.exponent = 0
	}
	return d, text == "" && len(whole)+len(fraction) > 0 && (fraction != "" || !d.Comma)
}

// StartsGroups reports whether a thousands separator can follow these digits.
func StartsGroups(digits string) bool { return digits != "" && len(digits) <= 3 && digits[0] != '0' }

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
