package scan

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// QuotedEnd returns the offset after the quote that closes the one at text[i], or -1.
func QuotedEnd(text string, i int) int {
	for end := i + 1; end < len(text); end++ {
		switch text[end] {
		case '\\':
			end++
		case text[i]:
			return end + 1
		}
	}
	return -1
}

// Unquote removes the quotes and JSON's escapes. Any other backslash stays.
func Unquote(quoted string) string {
	text := quoted[1 : len(quoted)-1]
	if !strings.Contains(text, `\`) {
		return text
	}
	var plain []byte
	for i := 0; i < len(text); i++ {
		if escape := strings.IndexByte(`"'\/bfnrt`, ByteAt(text, i+1)); text[i] == '\\' && escape >= 0 {
			plain = append(plain, "\"'\\/\b\f\n\r\t"[escape])
			i++
		} else if r, found := escapedUnit(text[i:]); found {
			i += 5
			if low, found := escapedUnit(text[i+1:]); found && utf16.IsSurrogate(r) {
				r, i = utf16.DecodeRune(r, low), i+6
			}
			plain = utf8.AppendRune(plain, r)
		} else {
			plain = append(plain, text[i])
		}
	}
	return string(plain)
}

func escapedUnit(text string) (unit rune, found bool) {
	if len(text) < 6 || text[:2] != `\u` {
		return 0, false
	}
	code, err := strconv.ParseUint(text[2:6], 16, 16)
	return rune(code), err == nil
}

// AppendQuoted writes the text on one line, so that [Unquote] restores it.
func AppendQuoted(dst []byte, text string) []byte {
	dst = append(dst, '"')
	for _, r := range text {
		switch {
		case r == '"', r == '\\':
			dst = append(dst, '\\', byte(r))
		case r == '\n':
			dst = append(dst, `\n`...)
		case r < ' ':
			dst = append(dst, '\\', 'u', '0', '0', '0'+byte(r>>4), "0123456789abcdef"[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}
