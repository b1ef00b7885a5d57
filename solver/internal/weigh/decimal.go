package weigh

import (
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
)

const (
	keptDigits   = 19      // as many as solver.MaxTotal has, and they fit a uint64
	hugeExponent = 1 << 28 // no run of digits in an input brings a larger one back in range
)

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
	separator := scan.ByteAt(text, 0)
	for text != "" && text[0] == separator && separator != mark && StartsGroups(whole) && scan.IsAnyOf(separator, ".,'_ ") {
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
