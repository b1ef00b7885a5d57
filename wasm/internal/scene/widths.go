package scene

import (
	"slices"
	"strings"
)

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

// Beyond ASCII one width serves both weights: the larger, rounded up.
var otherWidths = [...]struct {
	width      uint16
	characters string
}{
	{0, "\u200b\u200c\u200d\u2060\ufe0f"},
	{200, "\u2009\u202f"},
	{278, "\u00a0′‘łıιΙ"},
	{333, "·’“”¹²³¡"},
	{500, "↑↓°εζξτгтзк"},
	{560, "≤≥≠±÷≈«»§£€γθκλνςаесухэ"},
	{615, "αβ−–×¬¿µøßðþđŋŁΓΖΣΤδημορυχбвийнопрцчьяГКТ"},
	{722, "ÐÞĐŊΑΒΔΕΗΚΛΝΞΠΡΥΧσφджлАБВДЕЗИЙЛНПРСУХЧЬЭЯ"},
	{770, "π∞ψ∈✓мъЦ"},
	{845, "ωØΘΜΟΦΨΩ✗шщМО"},
	{890, "æфыюФЪ"},
}

// advance is a character's width in thousandths of the font size.
func advance(r rune, bold bool) float64 {
	switch {
	case r >= ' ' && r <= '~' && bold:
		return float64(boldWidths[r-' '])
	case r >= ' ' && r <= '~':
		return float64(regularWidths[r-' '])
	case slices.Contains(subscripts, r):
		return advance(plainScripts[slices.Index(subscripts, r)], bold) * subscriptScale
	case isCombining(r):
		return 0
	case r >= 0x1f000 && r < 0x20000: // emoji
		return 1250
	}
	for _, group := range otherWidths {
		if strings.ContainsRune(group.characters, r) {
			return float64(group.width)
		}
	}
	if base, _ := decompose(r); base != r {
		return advance(base, bold)
	}
	return 1000
}

// Width returns how wide the text is.
func (f Font) Width(text string) float64 {
	var total float64
	for _, r := range text {
		total += advance(r, f.Bold)
	}
	return total * f.Size / 1000
}

// Fitted makes the font smaller if the text would be wider than the room.
func (f Font) Fitted(text string, room float64) Font {
	if width := f.Width(text); width > room {
		f.Size *= max(room, 1) / width
	}
	return f
}
