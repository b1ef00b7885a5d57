package scan

import "strings"

// PlainRune maps a typographic character to its keyboard form, and an invisible one to -1.
func PlainRune(r rune) rune {
	switch {
	case r == '\r', r == '\v', r == '\f', r == 0x85, r == 0x2028, r == 0x2029:
		return '\n'
	case r == 0x1A, r == 0xAD, r == 0x2060, r == 0xFEFF, 0x200B <= r && r <= 0x200F, 0x202A <= r && r <= 0x202E:
		return -1
	case r < 0x80:
		return r
	case IsTypographicSpace(r):
		return ' '
	case r == '−', 0x2010 <= r && r <= '–':
		return '-'
	case r == '‘', r == '’', r == '‚', r == '´':
		return '\''
	case r == '“', r == '”', r == '„', r == '«', r == '»':
		return '"'
	case r == '⟨':
		return '('
	case r == '⟩':
		return ')'
	case r == '│', r == '┃', r == '┆', r == '║':
		return '|'
	case r == '∗':
		return '*'
	case r == '𝑝':
		return 'p'
	case r == '𝜋', r == 'Π':
		return 'π'
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	}
	return r
}

func IsTypographicSpace(r rune) bool {
	return r == 0xA0 || 0x2000 <= r && r <= 0x200A || r == 0x202F || r == 0x205F || r == 0x3000
}

func IsDigit(c byte) bool  { return '0' <= c && c <= '9' }
func IsLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func IsBlank(c byte) bool  { return c == ' ' || c == '\t' }

// IsWordByte takes every byte beyond ASCII for part of a letter, which spares the Unicode tables.
func IsWordByte(c byte) bool { return IsLetter(c) || IsDigit(c) || c == '_' || c >= 0x80 }

func IsAnyOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }

// ByteAt returns text[i], and a line end outside the text.
func ByteAt(text string, i int) byte {
	if i < 0 || i >= len(text) {
		return '\n'
	}
	return text[i]
}

// IsOneOf compares text with lower-case words, ignoring ASCII case.
func IsOneOf(text string, words ...string) bool {
	for _, word := range words {
		if len(text) == len(word) && HasPrefixFold(text, word) {
			return true
		}
	}
	return false
}

func HasPrefixFold(text, lowerPrefix string) bool {
	if len(text) < len(lowerPrefix) {
		return false
	}
	for i := range len(lowerPrefix) {
		if c := text[i]; c != lowerPrefix[i] && (!IsLetter(c) || c|0x20 != lowerPrefix[i]) {
			return false
		}
	}
	return true
}

func LeadingLetters(text string) string {
	i := 0
	for i < len(text) && IsLetter(text[i]) {
		i++
	}
	return text[:i]
}

func HasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// Stem returns a label without its number.
func Stem(label string) string { return strings.TrimRight(label, "0123456789") }

func CutDigits(text string) (digits, rest string) {
	i := 0
	for i < len(text) && IsDigit(text[i]) {
		i++
	}
	return text[:i], text[i:]
}

// RestOfLine returns the text from i up to the line end.
func RestOfLine(text string, i int) string {
	return text[i:LineEnd(text, i)]
}

// WordEnd returns the offset after the word that starts at text[i], or i if none does.
func WordEnd(text string, i int) int {
	for i < len(text) && IsWordByte(text[i]) {
		i++
	}
	return i
}

// NameEnd does the same for a name in a program, such as np.float64.
func NameEnd(text string, i int) int {
	end := i
	for IsLetter(ByteAt(text, i)) && (IsWordByte(ByteAt(text, end)) || ByteAt(text, end) == '.') {
		end++
	}
	return end
}
