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

// MaxScale is the largest number of decimal places.
const MaxScale = 18

// BoundComma stands for LaTeX's {,}, which belongs to a number and never separates two.
const BoundComma = "\u066B"

// Read reads a weight or the mark of a priceable vertex, by the convention that it shows. An unclear mark is decimal.
func Read(text string) (Decimal, Convention) {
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

// A Convention is what the spelling of a number shows about its decimal mark.
type Convention uint8

const (
	NotANumber   Convention = iota
	NoMark                  // 15
	DecimalPoint            // 1.5 or 1,000,000
	DecimalComma            // 1,5 or 1.000.000
	UnclearPoint            // 1.500
	UnclearComma            // 1,500
)

// Whole reads a whole number in any spelling, such as 3 or 3.0.
func Whole(text string) (whole int64, found bool) {
	number, shown := Read(text)
	whole, found, _ = number.Units(0)
	return whole, found && shown != NotANumber && !number.Priceable
}

// IsValue reports whether the text is a weight or the mark of a priceable vertex.
func IsValue(text string) bool {
	_, shown := Read(text)
	return shown != NotANumber
}

// IsPriceable knows p, π and pi with any index, as in p1, p_{1}, p(1), p₁ or p_i, and what programs print for a
// missing number.
func IsPriceable(text string) bool {
	name := scan.Match(text, "pi", "p", "π")
	if index := text[name:]; name > 0 && (scan.IsOneOf(index, "_i", "_j", "_k") || strings.Trim(index, "₀₁₂₃₄₅₆₇₈₉") == "" ||
		scan.Match(index, "%d", "_%d", "_{%d}", "{%d}", "(%d)", "[%d]", "_(%d)", "_[%d]") == len(index)) {
		return true
	}
	return scan.IsOneOf(text, "?", "*", "priceable", "null", "none", "nil", "nothing", "missing", "nan", "na",
		"n/a", "<na>", "#n/a", "#nv", "na_real_", "na_integer_", "np.nan", "numpy.nan", "math.nan", "pd.na", ".nan")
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

// AppendWeight also writes p.
func AppendWeight(text []byte, weight int64, scale int) []byte {
	if weight == solver.Priceable {
		return append(text, 'p')
	}
	return Append(text, weight, scale)
}
