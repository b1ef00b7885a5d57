// Package scan holds what all readers of text share: decoding, characters, patterns and quotes.
package scan

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

var lookalikes = map[rune]rune{
	'−': '-', '‐': '-', '‑': '-', '‒': '-', '–': '-', '‘': '\'', '’': '\'', '‚': '\'', '´': '\'',
	'“': '"', '”': '"', '„': '"', '«': '"', '»': '"', '⟨': '(', '⟩': ')', '│': '|', '┃': '|', '┆': '|', '║': '|',
	'∗': '*', '𝑝': 'p', '𝜋': 'π', 'Π': 'π',
}

// PlainRune maps a typographic character to its keyboard form, and an invisible one to -1.
func PlainRune(r rune) rune {
	switch {
	case r == '\r', r == '\v', r == '\f', r == 0x85, r == 0x2028, r == 0x2029:
		return '\n'
	case r == 0x1A, r == 0xAD, r == 0x2060, r == 0xFEFF, 0x200B <= r && r <= 0x200F, 0x202A <= r && r <= 0x202E:
		return -1
	case r < 0x80, r == 'π':
		return r
	case r == 0xA0, 0x2000 <= r && r <= 0x200A, r == 0x202F, r == 0x205F, r == 0x3000:
		return ' '
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	}
	return cmp.Or(lookalikes[r], r)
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

func IsDigit(c byte) bool             { return '0' <= c && c <= '9' }
func IsLetter(c byte) bool            { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func IsBlank(c byte) bool             { return c == ' ' || c == '\t' }
func IsAnyOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }
func HasDigit(text string) bool       { return strings.ContainsAny(text, "0123456789") }

// IsWordByte takes every byte beyond ASCII for part of a letter.
func IsWordByte(c byte) bool { return IsLetter(c) || IsDigit(c) || c == '_' || c >= 0x80 }

// ByteAt returns text[i], and a line end outside the text.
func ByteAt(text string, i int) byte {
	if i < 0 || i >= len(text) {
		return '\n'
	}
	return text[i]
}

// IsOneOf ignores letter case.
func IsOneOf(text string, words ...string) bool {
	return slices.ContainsFunc(words, func(w string) bool { return len(w) == len(text) && strings.EqualFold(w, text) })
}

// RunEnd returns the offset after the bytes from i on that all fit.
func RunEnd(text string, i int, fits func(byte) bool) int {
	for i < len(text) && fits(text[i]) {
		i++
	}
	return i
}

func IsNameByte(c byte) bool { return IsWordByte(c) || c == '.' }
func LineEnd(text string, i int) int {
	return RunEnd(text, i, func(c byte) bool { return c != '\n' && c != '\r' })
}
func LineStart(text string, i int) int  { return strings.LastIndexAny(text[:i], "\r\n") + 1 }
func In(set string) func(rune) bool     { return func(r rune) bool { return strings.ContainsRune(set, r) } }
func FirstLine(text string) string      { return text[:LineEnd(text, 0)] }
func LeadingLetters(text string) string { return text[:RunEnd(text, 0, IsLetter)] }
func Stem(label string) string          { return strings.TrimRight(label, "0123456789") }

func CutDigits(text string) (digits, rest string) {
	end := RunEnd(text, 0, IsDigit)
	return text[:end], text[end:]
}

// SkipSpace passes space of any typography, comments as in C or after #, and the fences of Markdown's code blocks.
func SkipSpace(text string, i int) int {
	for i < len(text) {
		switch c, rest := text[i], text[i:]; {
		case c == ' ', c == '\n', c == '\t':
			i++
		case c == '#', c == '/' && ByteAt(text, i+1) == '/', c == '`' && IsFence(rest):
			i = LineEnd(text, i)
		case c == '/' && ByteAt(text, i+1) == '*':
			comment, _, _ := strings.Cut(rest[2:], "*/")
			i = min(i+len(comment)+4, len(text))
		case ' ' < c && c < utf8.RuneSelf:
			return i
		default:
			r, size := utf8.DecodeRuneInString(rest)
			if PlainRune(r) > ' ' {
				return i
			}
			i += size
		}
	}
	return i
}

// IsFence reports whether the text starts with a line like ``` or ```json.
func IsFence(text string) bool { return Match(text, "```\n", "```%w\n") > 0 }

// Match returns the length of the start of the text that fits the first pattern to fit, or 0. In a pattern, %d stands
// for digits, %w for a word, %s for any blanks, %b for a group in braces, and %. for the line up to what follows it.
// Letters fit in either case, and a line end fits any, or the end of the text. Package regexp would do, but it makes
// the engine a twentieth larger.
func Match(text string, patterns ...string) (length int) {
	const longest = 1024
	for i := 0; length == 0 && i < len(patterns); i++ {
		length = min(match(text[:min(len(text), longest)], patterns[i]), len(text))
	}
	return length
}

func match(text, pattern string) (end int) {
	for i := 0; i < len(pattern); i++ {
		c, start := ByteAt(text, end), end
		switch class := ByteAt(pattern, i+1); {
		case pattern[i] == '%' && IsAnyOf(class, "dwsb."):
			i++
			end = classEnd(text, end, class, ByteAt(pattern, i+1))
			if end == start && class != 's' && class != '.' {
				return 0
			}
		case c == '\r' && pattern[i] == '\n':
			end += max(1, Match(text[end:], "\r\n"))
		case c == pattern[i], IsLetter(c) && c|0x20 == pattern[i]:
			end++
		default:
			return 0
		}
	}
	return end
}

func classEnd(text string, start int, class, next byte) int {
	depth, isOpen := 0, ByteAt(text, start) == '{'
	return RunEnd(text, start, func(c byte) bool {
		fits := class == 'd' && IsDigit(c) || class == 'w' && IsWordByte(c) || class == 's' && IsBlank(c) ||
			class == '.' && c != next || class == 'b' && isOpen
		depth += Nesting(c, "{}")
		isOpen = depth > 0
		return fits && c != '\n' && c != '\r'
	})
}

// Nesting is 1 for the first of a pair of brackets, -1 for the second, and else 0.
func Nesting(c byte, pair string) int { return [...]int{0, 1, -1}[1+strings.IndexByte(pair, c)] }

// Append doubles a full slice, which leaves far less garbage than append does in a long one.
func Append[T any](items []T, item T) []T {
	if len(items) == cap(items) {
		items = slices.Grow(items, len(items)+4)
	}
	return append(items, item)
}

const UTF8Mark = "\xEF\xBB\xBF"

// Decode returns the text of a file without its byte-order mark, and whether it had to guess Windows-1252. UTF-16
// and UTF-32 show by that mark, or else by the zero bytes that pad the first character.
func Decode(input []byte) (text string, guessed bool) {
	switch head := string(input[:min(len(input), 4)]); {
	case len(head) < 2:
	case head == "\xFF\xFE\x00\x00", head[1:] == "\x00\x00\x00":
		return decodeWide(input, 4, binary.LittleEndian), false
	case head == "\x00\x00\xFE\xFF", strings.HasPrefix(head, "\x00\x00\x00"):
		return decodeWide(input, 4, binary.BigEndian), false
	case head[:2] == "\xFF\xFE", head[1] == 0:
		return decodeWide(input, 2, binary.LittleEndian), false
	case head[:2] == "\xFE\xFF", head[0] == 0:
		return decodeWide(input, 2, binary.BigEndian), false
	}
	input = bytes.TrimPrefix(input, []byte(UTF8Mark))
	if utf8.Valid(input) {
		return string(input), false
	}
	// The code page differs from the first 256 code points only from 0x80 to 0x9F.
	differing, runes := []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ"), make([]rune, len(input))
	for i, c := range input {
		runes[i] = rune(c)
		if 0x80 <= c && c < 0xA0 {
			runes[i] = differing[c-0x80]
		}
	}
	return string(runes), true
}

func decodeWide(input []byte, width int, order binary.ByteOrder) string {
	units := make([]uint16, 0, len(input)/width)
	for unit := range slices.Chunk(input, width) {
		switch {
		case len(unit) < width:
			units = append(units, utf8.RuneError)
		case width == 4:
			units = utf16.AppendRune(units, rune(order.Uint32(unit)))
		default:
			units = append(units, order.Uint16(unit))
		}
	}
	return strings.TrimPrefix(string(utf16.Decode(units)), UTF8Mark)
}

// IsDocument recognises the files that people pick by mistake.
func IsDocument(text string) bool {
	return Match(text, "%pdf-", `{\rtf`) > 0 || RunEnd(text, 0, func(c byte) bool { return c >= '\t' }) < len(text)
}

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
