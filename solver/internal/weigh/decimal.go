package weigh

import (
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

var powersOfTen = func() (powers [keptDigits + 1]uint64) {
	powers[0] = 1
	for i := 1; i < len(powers); i++ {
		powers[i] = 10 * powers[i-1]
	}
	return powers
}()

// A decimal is the number digits × 10^exponent, or the mark of a priceable vertex.
type decimal struct {
	digits    uint64
	exponent  int32
	negative  bool
	truncated bool // digits other than zero follow the kept ones
	grouped   bool // written with thousands separators
	comma     bool // written with a decimal comma
	priceable bool
}

// scale returns the number of decimal places that d needs.
func (d decimal) scale() int { return max(0, -int(d.exponent)) }

// units returns d × 10^scale, rounded half away from zero. It does not fit above solver.MaxTotal.
func (d decimal) units(scale int) (units int64, exact, fits bool) {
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

func (d *decimal) appendDigits(digits string) {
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
func parseDecimal(text string, mark byte) (d decimal, ok bool) {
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
			d.grouped = true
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
		d.comma = mark == ','
	}
	if text != "" && (text[0] == 'e' || text[0] == 'E') {
		exponent, ok := parseExponent(text[1:])
		if !ok {
			return d, false
		}
		d.exponent += exponent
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

func parseExponent(text string) (int32, bool) {
	negative, text := CutSign(text)
	digits, rest := scan.CutDigits(text)
	var size int64
	for i := range len(digits) {
		size = min(10*size+int64(digits[i]-'0'), hugeExponent)
	}
	if negative {
		size = -size
	}
	return int32(size), digits != "" && rest == ""
}

// A convention is what the spelling of a number shows about its decimal mark.
type convention uint8

const (
	notANumber   convention = iota
	noMark                  // 15
	decimalPoint            // 1.5 or 1,000,000
	decimalComma            // 1,5 or 1.000.000
	unclearPoint            // 1.500
	unclearComma            // 1,500
)

// parseEitherWay reads a number by the convention that it shows, and takes an unclear mark as decimal.
func parseEitherWay(text string) (decimal, convention) {
	byPoint, pointWorks := parseDecimal(text, '.')
	if pointWorks && !byPoint.grouped && strings.IndexByte(text, '.') < 0 {
		return byPoint, noMark
	}
	byComma, commaWorks := parseDecimal(text, ',')
	switch {
	case !pointWorks && !commaWorks:
		return decimal{}, notANumber
	case !commaWorks:
		return byPoint, decimalPoint
	case !pointWorks:
		return byComma, decimalComma
	case byPoint == byComma:
		return byPoint, noMark
	case byComma.grouped:
		return byPoint, unclearPoint
	}
	return byComma, unclearComma
}

// StartsGroups reports whether a thousands separator can follow these digits.
func StartsGroups(digits string) bool { return digits != "" && len(digits) <= 3 && digits[0] != '0' }

func CutSign(text string) (negative bool, rest string) {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[0] == '-', text[1:]
	}
	return false, text
}
