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

var subscripts, plainScripts = []rune("₀₁₂₃₄₅₆₇₈₉ᵢ₊₋"), []rune("0123456789i+−")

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

// Advance widths of ASCII 32 to 126, in thousandths of the font size.
var regularWidths, boldWidths = [95]uint16{
	278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
	556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
	667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
	556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
}, [95]uint16{
	278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
	556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778,
	667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611,
	611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
}

// Width returns how wide the text is.
func (f Font) Width(text string) float64 {
	widths := &regularWidths
	if f.Bold {
		widths = &boldWidths
	}
	var total float64
	for _, r := range text {
		switch {
		case r >= ' ' && r <= '~':
			total += float64(widths[r-' '])
		case slices.Contains(subscripts, r):
			total += 556 * subscriptScale
		case r == '·' || r == '’' || r == '“' || r == '”':
			total += 333
		case r == 'α' || r == 'β' || r == '−' || r == '–':
			total += 615
		case r == 'π' || r == '∞':
			total += 770
		default:
			total += 1000
		}
	}
	return total * f.Size / 1000
}

// Wrap breaks text at spaces into lines of at most the given width.
func (f Font) Wrap(text string, width float64) []string {
	var lines []string
	for _, word := range strings.Split(text, " ") {
		if last := len(lines) - 1; last >= 0 && f.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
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
