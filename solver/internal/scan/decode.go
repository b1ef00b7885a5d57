package scan

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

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
