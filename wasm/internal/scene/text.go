package scene

import (
	"slices"
	"strconv"
	"strings"
)

// An Anchor says which part of a label sits at its position.
type Anchor uint8

// The anchors.
const (
	Middle Anchor = iota
	Start
	End
)

// A Font sets a label. The face is always one with Helvetica's widths, so that layout needs no browser.
type Font struct {
	Size   float64
	Colour Colour
	Bold   bool
	Anchor Anchor
}

const (
	fontFamily     = "Arial, Helvetica, 'Liberation Sans', sans-serif"
	subscriptScale = 0.72
	subscriptDrop  = 0.2
	baselineDrop   = 0.35
)

// In returns the font in another colour.
func (f Font) In(colour Colour) Font { f.Colour = colour; return f }

// From returns the font with another anchor.
func (f Font) From(anchor Anchor) Font { f.Anchor = anchor; return f }

// Strong returns the bold font.
func (f Font) Strong() Font { f.Bold = true; return f }

var subscripts, plainScripts = []rune("₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙᵤᵥ₊₋"), []rune("0123456789ijknuv+−")

// Subscript writes a number in Unicode subscript digits.
func Subscript(number int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(number))
}

type run struct {
	text    string
	lowered bool
}

// runs splits text where subscripts begin and end, and spells those in plain characters, which
// every font has.
func runs(text string) []run {
	var result []run
	for _, r := range text {
		at := slices.Index(subscripts, r)
		if at >= 0 {
			r = plainScripts[at]
		}
		if len(result) == 0 || result[len(result)-1].lowered != (at >= 0) {
			result = append(result, run{lowered: at >= 0})
		}
		result[len(result)-1].text += string(r)
	}
	return result
}

// legible replaces what XML forbids, and what would break or reverse the line around a user's name.
func legible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n' || r == '\r' || r == '\u2028' || r == '\u2029':
			return ' '
		case r < ' ' || r >= 0x7f && r < 0xa0 || r == 0xfffe || r == 0xffff,
			r >= '\u202a' && r <= '\u202e' || r >= '\u2066' && r <= '\u2069':
			return '\ufffd'
		}
		return r
	}, text)
}

// Wrap breaks text at spaces into lines of at most the given width. What no-break spaces hold
// together stays so, unless it is wider than a whole line.
func (f Font) Wrap(text string, width float64) []string {
	return f.wrapAt(text, width, " ", "\u00a0", "")
}

// wrapAt breaks at the first separator, and at the later ones only inside a piece that is too wide.
func (f Font) wrapAt(text string, width float64, separators ...string) []string {
	var lines []string
	for _, word := range strings.Split(text, separators[0]) {
		switch last := len(lines) - 1; {
		case last >= 0 && f.Width(lines[last]+separators[0]+word) <= width:
			lines[last] += separators[0] + word
		case len(separators) > 1 && f.Width(word) > width:
			lines = append(lines, f.wrapAt(word, width, separators[1:]...)...)
		default:
			lines = append(lines, word)
		}
	}
	return lines
}

func (f Font) bounds(at Point, text string) Rect {
	width := f.Width(text)
	left := at.X - width*[...]float64{Middle: 0.5, Start: 0, End: 1}[f.Anchor]
	return Rect{left, at.Y - 0.5*f.Size, width, 1.1 * f.Size}
}
