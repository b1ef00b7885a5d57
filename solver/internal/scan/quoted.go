package scan

import (
	"fmt"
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
	opening, width := utf8.DecodeRuneInString(text[i:])
	for end := i + width; end < len(text); {
		r, size := utf8.DecodeRuneInString(text[end:])
		end += size
		if r == opening || width > 1 && PlainRune(r) == PlainRune(opening) {
			return end
		} else if r == '\\' && width == 1 {
			end++
		}
	}
	return -1
}

// Inside returns the range of a quoted text without its quotes.
func Inside(text string, start, end int) (insideStart, insideEnd int) {
	_, closingWidth := utf8.DecodeLastRuneInString(text[:end])
	return start + QuoteWidth(text, start), end - closingWidth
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
		end = RunEnd(text, end+1, func(c byte) bool { return c != '"' }) + 1
	}
	isCSV := IsAnyOf(before, besideCSV) && IsAnyOf(ByteAt(text, end), besideCSV)
	if end > len(text) || !isCSV && (!IsAnyOf(ByteAt(text, end), besideAny) || LineEnd(text[:end], i) < end) {
		return -1
	}
	return end
}

// RowEnd returns the offset of the next line end that is not inside a quoted cell, or the length of the text.
func RowEnd(text string, i int) int {
	for ; i < len(text) && text[i] != '\n' && text[i] != '\r'; i++ {
		if text[i] == '"' {
			i = max(i, QuotedCellEnd(text, i)-1)
		}
	}
	return i
}

// Unescape undoes JSON's escapes. Any other backslash stays.
func Unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var units []uint16
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		code, err := strconv.ParseUint(text[min(2, len(text)):min(6, len(text))], 16, 16)
		if escape := strings.IndexByte(`"'\/bfnrt`, ByteAt(text, 1)); r == '\\' && escape >= 0 {
			units, text = append(units, uint16("\"'\\/\b\f\n\r\t"[escape])), text[2:]
		} else if strings.HasPrefix(text, `\u`) && len(text) >= 6 && err == nil {
			units, text = append(units, uint16(code)), text[6:]
		} else {
			units, text = utf16.AppendRune(units, r), text[size:]
		}
	}
	return string(utf16.Decode(units))
}

// AppendName writes a name as the notations read it. Digits, the underscore and the letters of the alphabets from
// Latin to Arabic need no quotes.
func AppendName(text []byte, name string) []byte {
	if !strings.ContainsFunc(name, func(r rune) bool { return r < 'À' && PartsWords(min(r, 0x7F)) || r >= 0x700 }) {
		return append(text, name...)
	}
	text = append(text, '"')
	for _, r := range name {
		if escape := strings.IndexRune("\"\\\n", r); escape >= 0 {
			text = append(text, '\\', `"\n`[escape])
		} else if r < ' ' {
			text = fmt.Appendf(text, `\u%04x`, r)
		} else {
			text = utf8.AppendRune(text, r)
		}
	}
	return append(text, '"')
}

func Words(text string) []string { return strings.FieldsFunc(text, PartsWords) }
func PartsWords(r rune) bool     { return r < utf8.RuneSelf && !IsWordByte(byte(r)) }

// Quote sets the user's text off in a message.
func Quote(text string) string { return "“" + Shorten(strings.Trim(text, " \t\r\n")) + "”" }

// Shorten keeps the start of the text, on one line.
func Shorten(text string) string {
	kept := fmt.Sprintf("%.40s", text)
	if len(kept) < len(text) {
		kept += "…"
	}
	return strings.Map(func(r rune) rune { return max(r, ' ') }, kept)
}
