package notation

import (
	"strings"
	"unicode/utf8"
)

// edgeMark is what every arrow and long dash becomes. Its spaces keep it apart from a minus sign.
const edgeMark = " -- "

// rewriteTypography turns what a word processor sets into what a keyboard types.
func (s *source) rewriteTypography() {
	spacesGroup := typographicSpacesGroup(s.text)
	s.rewrite(func(text string, i int) (int, string) {
		if c := text[i]; ' ' <= c && c < utf8.RuneSelf || c == '\n' || c == '\t' {
			return 0, ""
		}
		if text[i] == '\r' {
			return 1, "\n" // common enough to spare the conversion below
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		switch plain := plainRune(r); {
		case spacesGroup && isTypographicSpace(r) && separatesThousands(text, i, i+size):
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
	return r == '—' || r == '―' || '←' <= r && r <= '⇿' || '⟵' <= r && r <= '⟿' || '─' <= r && r <= '╿' || r == '➔'
}

// typographicSpacesGroup reports whether no-break and thin spaces can be thousands separators.
// Text from a web page has them between all its values instead.
func typographicSpacesGroup(text string) bool {
	for i, r := range text {
		if r >= utf8.RuneSelf && isTypographicSpace(r) {
			end := i + utf8.RuneLen(r)
			if isDigit(byteAt(text, i-1)) && isWordByte(byteAt(text, end)) && !separatesThousands(text, i, end) {
				return false
			}
		}
	}
	return true
}

// separatesThousands reports whether text[start:end] has a digit before it and exactly three after.
func separatesThousands(text string, start, end int) bool {
	group, _ := cutDigits(text[end:min(end+4, len(text))])
	return isDigit(byteAt(text, start-1)) && len(group) == 3
}

// restOfLine returns the text from i up to the line end.
func restOfLine(text string, i int) string {
	line, _, _ := strings.Cut(text[i:], "\n")
	return line
}
