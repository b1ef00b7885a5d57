package read

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// A token of DOT is an id or a symbol. At the end it is empty.
type token struct {
	span
	cell span // an id with its quotes undone
	isID bool
}

func (s *source) dotToken(i int) token {
	text := s.text
	i = scan.SkipCSpace(text, i)
	place := span{i, min(i+1, len(text))}
	switch c := scan.ByteAt(text, i); {
	case c == '-' && scan.IsAnyOf(scan.ByteAt(text, i+1), "->"):
		place.end++
	case c == '"' && scan.QuotedEnd(text, i) > 0:
		return s.quotedToken(i)
	case c == '<':
		for end, depth := i, 0; end < len(text); end++ {
			depth += strings.Count(text[end:end+1], "<") - strings.Count(text[end:end+1], ">")
			if depth == 0 {
				return token{span{i, end + 1}, span{i + 1, end}, true}
			}
		}
	case isDOTWordByte(c), c == '-' && isDOTWordByte(scan.ByteAt(text, place.end)):
		// pydot leaves the sign of an exponent, as in 1e-05, unquoted.
		for isDOTWordByte(scan.ByteAt(text, place.end)) || isExponentSign(text, place.end) {
			place.end++
		}
		return token{place, place, true}
	}
	return token{place, place, false}
}

func isDOTWordByte(c byte) bool { return scan.IsWordByte(c) || c == '.' }

// dotEscapes undoes quotes, the three line ends, and a backslash that continues the line.
var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, `\n`, "\n", `\l`, "\n", `\r`, "\n",
	"\\\r\n", "", "\\\r", "", "\\\n", "")

// quotedToken joins strings that + connects.
func (s *source) quotedToken(start int) token {
	var content []byte
	for i := start; ; {
		end := scan.QuotedEnd(s.text, i)
		part := s.text[i+1 : end-1]
		plus := scan.SkipCSpace(s.text, end)
		goesOn := scan.ByteAt(s.text, plus) == '+'
		if goesOn {
			i = scan.SkipCSpace(s.text, plus+1)
			goesOn = scan.ByteAt(s.text, i) == '"' && scan.QuotedEnd(s.text, i) > 0
		}
		place, inside := span{start, end}, span{start + 1, end - 1}
		if !goesOn && len(part) == inside.end-inside.start && !strings.Contains(part, `\`) {
			return token{place, inside, true}
		}
		content = append(content, dotEscapes.Replace(part)...)
		if !goesOn {
			return token{place, s.make(string(content), inside), true}
		}
	}
}
