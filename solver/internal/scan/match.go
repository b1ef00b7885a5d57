package scan

import "strings"

// Match returns the length of the start of the text that fits the first pattern to fit, or 0. In a pattern, %d stands
// for digits, %w for a word, %s for any blanks, %b for a group in braces, and %. for the line up to what follows it.
// Letters fit in either case, and a line end fits any, or the end of the text. Package regexp would do, but it makes
// the engine a twentieth larger.
func Match(text string, patterns ...string) (length int) {
	const longest = 256
	for i := 0; length == 0 && i < len(patterns); i++ {
		length = match(text[:min(len(text), longest)], patterns[i])
	}
	return min(length, len(text))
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

func classEnd(text string, i int, class, next byte) int {
	for start, depth := i, 0; i < len(text); i++ {
		c := text[i]
		fits := class == 'd' && IsDigit(c) || class == 'w' && IsWordByte(c) || class == 's' && IsBlank(c) ||
			class == '.' && c != next || class == 'b' && (depth > 0 || i == start && c == '{')
		if !fits || c == '\n' || c == '\r' {
			break
		}
		depth += strings.Count(text[i:i+1], "{") - strings.Count(text[i:i+1], "}")
	}
	return i
}
