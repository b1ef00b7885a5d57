// Package weigh reads and writes one weight at a time, exactly.
package weigh

import (
	"errors"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
)

const (
	// keptDigits is as many digits as solver.MaxTotal has, and they fit a uint64.
	keptDigits = 19
	// hugeExponent caps exponents. No run of digits within MaxBytes brings such a number back in range.
	hugeExponent = 1 << 28
)

var powersOfTen = [keptDigits + 1]uint64{
	1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// A Decimal is the number digits × 10^exponent, or the mark of a priceable vertex.
type Decimal struct {
	digits    uint64
	exponent  int32
	negative  bool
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
	if size > uint64(solver.MaxTotal) {
		return 0, false, false
	}
	if d.negative {
		return -int64(size), exact, true
	}
	return int64(size), exact, true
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

// parseDecimal reads text as a number whose decimal mark is '.' or ','.
// The other mark, a space, an apostrophe or an underscore may separate thousands.
func parseDecimal(text string, mark byte) (d Decimal, ok bool) {
	d.negative, text = CutSign(text)
	whole, text := scan.CutDigits(text)
	d.appendDigits(whole)
	if StartsGroups(whole) && text != "" && text[0] != mark && strings.IndexByte(".,'_ ", text[0]) >= 0 {
		for separator := text[0]; text != "" && text[0] == separator; {
			var group string
			group, text = scan.CutDigits(text[1:])
			if len(group) != 3 {
				return d, false
			}
			d.appendDigits(group)
			d.Grouped = true
		}
	}
	var fraction string
	if text != "" && text[0] == mark {
		fraction, text = scan.CutDigits(text[1:])
		if fraction == "" && mark == ',' {
			return d, false
		}
		d.appendDigits(fraction)
		d.exponent -= int32(len(fraction))
		d.Comma = mark == ','
	}
	if text != "" && (text[0] == 'e' || text[0] == 'E') {
		exponent, err := strconv.ParseInt(text[1:], 10, 32)
		if errors.Is(err, strconv.ErrSyntax) || !scan.IsDigit(text[len(text)-1]) {
			return d, false
		}
		d.exponent += int32(max(-hugeExponent, min(exponent, hugeExponent)))
		text = ""
	}
	if d.digits == 0 {
		d.exponent, d.negative = 0, false
	}
	for d.digits != 0 && d.digits%10 == 0 && !d.truncated {
		d.digits /= 10
		d.exponent++
	}
	return d, text == "" && len(whole)+len(fraction) > 0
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

// parseEitherWay reads a number by the convention that it shows, and takes an unclear mark as decimal.
func parseEitherWay(text string) (Decimal, Convention) {
	byPoint, pointWorks := parseDecimal(text, '.')
	if pointWorks && !byPoint.Grouped && strings.IndexByte(text, '.') < 0 {
		return byPoint, NoMark
	}
	byComma, commaWorks := parseDecimal(text, ',')
	switch {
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
	}
	return byComma, UnclearComma
}

// StartsGroups reports whether a thousands separator can follow these digits.
func StartsGroups(digits string) bool { return digits != "" && len(digits) <= 3 && digits[0] != '0' }

func CutSign(text string) (negative bool, rest string) {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[0] == '-', text[1:]
	}
	return false, text
}
