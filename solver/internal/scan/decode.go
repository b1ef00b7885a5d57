package scan

import (
	"bytes"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const UTF8Mark = "\xEF\xBB\xBF"

// Decode returns the text of a file without its byte-order mark, and whether it had to guess
// Windows-1252 because the file is not UTF-8, UTF-16 or UTF-32.
func Decode(input []byte) (text string, guessed bool) {
	if width, bigEndian := wideEncoding(input); width > 1 {
		return strings.TrimPrefix(decodeWide(input, width, bigEndian), UTF8Mark), false
	}
	input = bytes.TrimPrefix(input, []byte(UTF8Mark))
	if utf8.Valid(input) {
		return string(input), false
	}
	return decodeWindows1252(input), true
}

// wideEncoding finds the bytes per code unit from a byte-order mark, or else from the zero bytes
// that pad the first character.
func wideEncoding(input []byte) (width int, bigEndian bool) {
	head := string(input[:min(len(input), 4)])
	switch {
	case len(head) < 2:
		return 1, false
	case head == "\xFF\xFE\x00\x00", head[1:] == "\x00\x00\x00":
		return 4, false
	case head == "\x00\x00\xFE\xFF", strings.HasPrefix(head, "\x00\x00\x00"):
		return 4, true
	case head[:2] == "\xFF\xFE", head[1] == 0:
		return 2, false
	case head[:2] == "\xFE\xFF", head[0] == 0:
		return 2, true
	}
	return 1, false
}

func decodeWide(input []byte, width int, bigEndian bool) string {
	unitAt := func(start int) (unit rune) {
		for i := range width {
			if !bigEndian {
				i = width - 1 - i
			}
			unit = unit<<8 | rune(input[start+i])
		}
		return unit
	}
	text := make([]byte, 0, len(input)/width)
	for i := 0; i+width <= len(input); i += width {
		r := unitAt(i)
		if utf16.IsSurrogate(r) && i+2*width <= len(input) {
			r = utf16.DecodeRune(r, unitAt(i+width))
			if r != utf8.RuneError {
				i += width
			}
		}
		text = utf8.AppendRune(text, r)
	}
	if len(input)%width != 0 {
		text = utf8.AppendRune(text, utf8.RuneError)
	}
	return string(text)
}

func decodeWindows1252(input []byte) string {
	// The code page differs from the first 256 code points only from 0x80 to 0x9F.
	differing := []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ")
	text := make([]byte, 0, len(input))
	for _, c := range input {
		r := rune(c)
		if 0x80 <= c && c < 0xA0 {
			r = differing[c-0x80]
		}
		text = utf8.AppendRune(text, r)
	}
	return string(text)
}

// IsDocument recognises the files that people pick by mistake.
func IsDocument(text string) bool {
	found := strings.HasPrefix(text, "%PDF-") || strings.HasPrefix(text, `{\rtf`)
	for i := 0; i < len(text) && !found; i++ {
		found = text[i] < '\t'
	}
	return found
}
