package read

import (
	"unicode/utf8"

	"stackvc/solver/internal/scan"
)

// edgeMark is what every arrow and long dash becomes. Its spaces keep it apart from a minus sign.
const edgeMark = " -- "

// rewriteTypography turns what a word processor sets into what a keyboard types, and all line ends into one kind.
func (s *source) rewriteTypography() {
	spacesGroup := typographicSpacesGroup(s.text)
	s.rewrite("\r\v\f\x1a"+beyondASCII, func(text string, i int) (int, string) {
		if text[i] == '\r' {
			return 1, "\n" // common enough to spare the conversion below
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		switch plain := scan.PlainRune(r); {
		case spacesGroup && scan.IsTypographicSpace(r) && separatesThousands(text, i, i+size):
			return size, "'"
		case plain < 0:
			return size, ""
		case plain != r:
			return size, string(plain)
		case isEdgeRune(r):
			return size, edgeMark
		}
		return size, text[i : i+size]
	})
}

// isEdgeRune reports whether r is a long dash, an arrow or a box-drawing line.
func isEdgeRune(r rune) bool {
	return r == '—' || r == '―' || r == '➔' ||
		'←' <= r && r <= '⇿' || '⟵' <= r && r <= '⟿' || '─' <= r && r <= '╿'
}

// typographicSpacesGroup reports whether no-break and thin spaces can be thousands separators.
// Text from a web page has them between all its values instead.
func typographicSpacesGroup(text string) bool {
	for i, r := range text {
		if r < utf8.RuneSelf || !scan.IsTypographicSpace(r) {
			continue
		}
		end := i + utf8.RuneLen(r)
		betweenValues := scan.IsDigit(scan.ByteAt(text, i-1)) && scan.IsWordByte(scan.ByteAt(text, end))
		if betweenValues && !separatesThousands(text, i, end) {
			return false
		}
	}
	return true
}

// separatesThousands reports whether text[start:end] has a digit before it and exactly three after.
func separatesThousands(text string, start, end int) bool {
	group, _ := scan.CutDigits(text[end:min(end+4, len(text))])
	return scan.IsDigit(scan.ByteAt(text, start-1)) && len(group) == 3
}
