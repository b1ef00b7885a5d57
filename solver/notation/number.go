package notation

import (
	"stackvc/solver"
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
	plain := scan.Keyboard(text)
	number, shown := weigh.Read(plain)
	units, _, fits := number.Units(number.Scale())
	var problem string
	switch {
	case plain == "":
		return 0, 0, &Error{Message: "Type a number, such as 3 or 2.5."}
	case weigh.IsInfinity(plain):
		return solver.Inf, 0, nil
	case shown == weigh.NotANumber, number.Priceable, len(text) > MaxBytes:
		problem = "is not a number. Write it like 3 or 2.5."
	case shown == weigh.UnclearComma:
		problem = weigh.CommaAdvice(plain)
	case number.Scale() > MaxScale:
		problem = "has too many decimal places. The limit is 18."
	case !fits:
		problem = "has too many digits. Without its decimal point, a number can be at most 10^18."
	default:
		return units, number.Scale(), nil
	}
	return 0, 0, &Error{Message: scan.Quote(text) + " " + problem}
}

// Rescale converts units from one scale to another that is no smaller. It reports false if the
// result passes [solver.MaxTotal]. [solver.Inf] and [solver.Priceable] pass through unchanged.
func Rescale(units int64, from, to int) (int64, bool) { return weigh.Rescale(units, from, to) }
