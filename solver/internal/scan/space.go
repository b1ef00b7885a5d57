package scan

import (
	"strings"
	"unicode/utf8"
)

// SkipSpace passes space of any typography, comments from # or // to the line end, and the fences
// of Markdown's code blocks.
func SkipSpace(text string, i int) int {
	for i < len(text) {
		switch c := text[i]; {
		case c == ' ', c == '\n', c == '\t':
			i++
		case c == '#', c == '/' && ByteAt(text, i+1) == '/', c == '`' && IsFence(text[i:]):
			i = LineEnd(text, i)
		case ' ' < c && c < utf8.RuneSelf:
			return i
		default:
			r, size := utf8.DecodeRuneInString(text[i:])
			if PlainRune(r) > ' ' {
				return i
			}
			i += size
		}
	}
	return i
}

// SkipCSpace also passes comments between /* and */.
func SkipCSpace(text string, i int) int {
	for {
		i = SkipSpace(text, i)
		if !strings.HasPrefix(text[i:], "/*") {
			return i
		}
		length := strings.Index(text[i+2:], "*/")
		if length < 0 {
			return i
		}
		i += length + 4
	}
}

// IsFence reports whether the text starts with a line like ``` or ```json.
func IsFence(text string) bool {
	language, found := strings.CutPrefix(text, "```")
	return found && IsAnyOf(ByteAt(language, len(LeadingLetters(language))), "\r\n")
}

// LineEnd returns the offset of the next CR or LF, or the length of the text.
func LineEnd(text string, i int) int {
	for i < len(text) && text[i] != '\n' && text[i] != '\r' {
		i++
	}
	return i
}

// Keyboard returns the text in the characters of a keyboard, without space around it.
func Keyboard(text string) string {
	for i := range len(text) {
		if text[i] <= ' ' || text[i] >= utf8.RuneSelf {
			return strings.Trim(strings.Map(PlainRune, text), " \t\n")
		}
	}
	return text
}
