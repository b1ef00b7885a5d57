package notation

import (
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// FormatNumber writes units / 10^scale without trailing zeros, and [solver.Inf] as "inf".
func FormatNumber(units int64, scale int) string {
	var buffer [24]byte
	return string(AppendNumber(buffer[:0], units, scale))
}

// AppendNumber appends the text of [FormatNumber] to dst.
func AppendNumber(dst []byte, units int64, scale int) []byte {
	return weigh.Append(dst, units, scale)
}

// ParseNumber reads one number, as typed in a price or weight field, on the smallest scale that
// holds it. It accepts surrounding space, an exponent, a typographic minus, and a decimal comma or
// thousands separators where they are unambiguous. "inf", "infinity" and "∞" give [solver.Inf].
// It never rounds: a number beyond [solver.MaxTotal] units or [MaxScale] places is an [*Error].
func ParseNumber(text string) (units int64, scale int, err error) {
	if len(text) > MaxBytes {
		return 0, 0, &Error{Message: scan.Quote(text) + " is too long for a number."}
	}
	units, scale, problem := weigh.Exact(text)
	if problem != "" {
		return 0, 0, &Error{Message: problem}
	}
	return units, scale, nil
}

// Rescale converts units from one scale to another that is no smaller. It reports false if the
// result passes [solver.MaxTotal]. [solver.Inf] and [solver.Priceable] pass through unchanged.
func Rescale(units int64, from, to int) (int64, bool) { return weigh.Rescale(units, from, to) }
