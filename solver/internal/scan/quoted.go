package scan

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// QuoteWidth returns the bytes of the quotation mark at text[i], straight or curly, or 0 for none.
func QuoteWidth(text string, i int) int {
	r, size := utf8.DecodeRuneInString(text[i:])
	if plain := PlainRune(r); plain == '"' || plain == '\'' {
		return size
	}
	return 0
}

// QuotedEnd returns the offset after the quote that closes the one at text[i], or -1.
func QuotedEnd(text string, i int) int {
	if opening, size := utf8.DecodeRuneInString(text[i:]); size > 1 {
		for length, r := range text[i+size:] {
			if PlainRune(r) == PlainRune(opening) {
				return i + size + length + utf8.RuneLen(r)
			}
		}
		return -1
	}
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

// QuotedCellEnd returns the offset after the cell of a table that starts with a quote at text[i], or -1 if none
// does. Inside, a quote is doubled. Only a cell of CSV may hold a line end.
func QuotedCellEnd(text string, i int) int {
	const besideCSV, besideAny = ",;\t\r\n", ",;\t\r\n |&="
	before, end := ByteAt(text, i-1), i
	if ByteAt(text, i) != '"' || !IsAnyOf(before, besideAny) {
		return -1
	}
	for ByteAt(text, end) == '"' {
		length := strings.IndexByte(text[end+1:], '"')
		if length < 0 {
			return -1
		}
		end += length + 2
	}
	after := ByteAt(text, end)
	isCSV := IsAnyOf(before, besideCSV) && IsAnyOf(after, besideCSV)
	if isCSV || IsAnyOf(after, besideAny) && !strings.ContainsAny(text[i:end], "\r\n") {
		return end
	}
	return -1
}

// RowEnd returns the offset of the next line end that is not inside a quoted cell, or the length of the text.
func RowEnd(text string, i int) int {
	for i < len(text) && text[i] != '\n' && text[i] != '\r' {
		if text[i] == '"' {
			i = max(i, QuotedCellEnd(text, i)-1)
		}
		i++
	}
	return i
}

// Unescape undoes JSON's escapes. Any other backslash stays.
func Unescape(text string) string {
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

// AppendQuoted writes the text on one line, so that [Unescape] restores it.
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

// Inside returns the range of a quoted text without its quotes.
func Inside(text string, start, end int) (insideStart, insideEnd int) {
	_, closingWidth := utf8.DecodeLastRuneInString(text[:end])
	return start + QuoteWidth(text, start), end - closingWidth
}
