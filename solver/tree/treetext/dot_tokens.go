package treetext

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// A token of DOT is an id with its quotes undone, or a symbol. At the end its text is empty.
type token struct {
	field
	isID, quoted bool
}

func (t token) is(symbol string) bool { return !t.isID && t.text == symbol }

func (t token) isKeyword(keywords ...string) bool {
	return t.isID && !t.quoted && scan.IsOneOf(t.text, keywords...)
}

func dotToken(text string, i int) token {
	i = scan.SkipCSpace(text, i)
	end := min(i+1, len(text))
	switch c, rest := scan.ByteAt(text, i), text[i:]; {
	case strings.HasPrefix(rest, "--"), strings.HasPrefix(rest, "->"):
		end++
	case c == '"' && scan.QuotedEnd(text, i) > 0:
		return quotedToken(text, i)
	case c == '<':
		for depth := 1; end < len(text); end++ {
			if depth += strings.Count(text[end:end+1], "<") - strings.Count(text[end:end+1], ">"); depth == 0 {
				return token{field{span{i, end + 1}, text[i+1 : end]}, true, true}
			}
		}
		end = i + 1
	case isDOTWordByte(c), c == '-' && isDOTWordByte(scan.ByteAt(text, end)):
		// pydot leaves the sign of an exponent, as in 1e-05, unquoted.
		for isDOTWordByte(scan.ByteAt(text, end)) || scan.IsDigit(c) && text[end-1] == 'e' && scan.IsAnyOf(scan.ByteAt(text, end), "+-") && scan.IsDigit(scan.ByteAt(text, end+1)) {
			end++
		}
		return token{field: field{span{i, end}, text[i:end]}, isID: true}
	}
	return token{field: field{span{i, end}, text[i:end]}}
}

func isDOTWordByte(c byte) bool { return scan.IsWordByte(c) || c == '.' }

// quotedToken joins strings that + connects.
func quotedToken(text string, start int) token {
	var content []byte
	for i := start; ; {
		end := scan.QuotedEnd(text, i)
		content = appendUnescaped(content, text[i+1:end-1])
		plus := scan.SkipCSpace(text, end)
		if scan.ByteAt(text, plus) == '+' {
			if i = scan.SkipCSpace(text, plus+1); scan.ByteAt(text, i) == '"' && scan.QuotedEnd(text, i) > 0 {
				continue
			}
		}
		return token{field{span{start, end}, string(content)}, true, true}
	}
}

// appendUnescaped undoes \", \\, \n and a backslash that continues the line.
func appendUnescaped(dst []byte, text string) []byte {
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			dst = append(dst, text[i])
			continue
		}
		switch i++; text[i] {
		case '"', '\\':
			dst = append(dst, text[i])
		case 'n':
			dst = append(dst, '\n')
		case '\n':
		case '\r':
			if i+1 < len(text) && text[i+1] == '\n' {
				i++
			}
		default:
			dst = append(dst, '\\', text[i])
		}
	}
	return dst
}
