// Package notation reads and writes instances: weights from left to right, with p for a priceable
// vertex, as in "1 5 p 9 8 p 3 2 6". Numbers are exact, as whole units on a decimal scale.
//
// [Read] also takes what papers, programs and spreadsheets make of such a list. It says in a
// notice whatever it had to interpret, and refuses what is ambiguous.
// It refuses trees and graphs, which package reading takes.
package notation

import (
	"stackvc/solver"
	"stackvc/solver/internal/read"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

const (
	// MaxVertices is the length of the longest path that [Read] accepts.
	MaxVertices = read.MaxVertices
	// MaxBytes is the size of the largest input that [Read] accepts.
	MaxBytes = read.MaxBytes
	// MaxScale is the largest number of decimal places.
	MaxScale = weigh.MaxScale
)

// An Instance is a path with the decimal scale of its weights.
type Instance struct {
	// Path holds the weights as whole units: a weight is units / 10^Scale.
	Path solver.Path
	// Scale is the smallest number of decimal places that holds all the weights.
	Scale int
	// Notices tell the user what [Read] had to interpret, and of negative weights.
	Notices []string
}

// String returns the canonical form, such as "1 5 p 9.5", which [Read] has no need to interpret.
func (in Instance) String() string {
	weights := in.Path.Weights()
	text := make([]byte, 0, 4*len(weights))
	for v, weight := range weights {
		if v > 0 {
			text = append(text, ' ')
		}
		text = weigh.AppendWeight(text, weight, in.Scale)
	}
	return string(text)
}

// ErrEmpty reports input with nothing but space and comments. Its text invites the user to type.
var ErrEmpty = read.ErrEmpty

// An Error says in full sentences why the input cannot be read, where, and how to fix it, in its field Message.
// Its fields Start and End select the place in the text that [Decode] returns. They count UTF-16 code units, as
// a browser's text field does. Both are 0 when there is no place.
type Error = read.Error

// Read reads an instance from typed text or the bytes of a file, in time linear in their length.
// Any error is [ErrEmpty] or an [*Error].
func Read(input []byte) (Instance, error) {
	result, err := read.Read(input, read.Path, read.Choices{})
	return Instance{Path: result.Path, Scale: result.Scale, Notices: result.Notices}, err
}

// Decode returns the text of a file without its byte-order mark. It recognises UTF-8, UTF-16 and
// UTF-32, and takes anything else for Windows-1252.
func Decode(input []byte) string {
	text, _ := scan.Decode(input)
	return text
}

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
