package read

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// A dotLexer stands at the start of a token of DOT, which is an id or a symbol.
type dotLexer struct {
	*source
	i, lastEnd int
}

func (l *dotLexer) moveTo(end int) { l.lastEnd, l.i = end, scan.SkipCSpace(l.text, end) }

func (l *dotLexer) accept(symbol string) bool {
	found := strings.HasPrefix(l.text[l.i:], symbol)
	if found {
		l.moveTo(l.i + len(symbol))
	}
	return found
}

func (l *dotLexer) expect(symbol string) {
	if !l.accept(symbol) {
		l.expected(l.i, symbol)
	}
}

func (l *dotLexer) acceptKeyword(keyword string) bool {
	found := scan.HasPrefixFold(l.text[l.i:], keyword) && !isDOTWordByte(scan.ByteAt(l.text, l.i+len(keyword)))
	if found {
		l.moveTo(l.i + len(keyword))
	}
	return found
}

func isDOTWordByte(c byte) bool { return scan.IsWordByte(c) || c == '.' }

// id reads a word, a text in quotes or one in angle brackets. It is absent if none comes next.
func (l *dotLexer) id() span {
	start, end := l.i, l.i+1
	switch c := scan.ByteAt(l.text, start); {
	case c == '"':
		return l.quoted()
	case c == '<':
		for depth := 1; depth > 0; end++ {
			if end == len(l.text) {
				l.expected(start, "a text with a closing >")
			}
			depth += strings.Count(l.text[end:end+1], "<") - strings.Count(l.text[end:end+1], ">")
		}
		l.moveTo(end)
		return span{start + 1, end - 1}
	case isDOTWordByte(c), c == '-' && isDOTWordByte(scan.ByteAt(l.text, end)):
		// pydot leaves the sign of an exponent, as in 1e-05, unquoted.
		for isDOTWordByte(scan.ByteAt(l.text, end)) || isExponentSign(l.text, end) {
			end++
		}
		l.moveTo(end)
		return span{start, end}
	}
	return span{}
}

func (l *dotLexer) expectID(what string) span {
	id := l.id()
	if id.isAbsent() {
		l.expected(l.i, what)
	}
	return id
}

// dotEscapes undoes quotes, the three line ends, and a backslash that continues the line.
var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, `\n`, "\n", `\l`, "\n", `\r`, "\n",
	"\\\r\n", "", "\\\r", "", "\\\n", "")

// quoted joins texts that + connects.
func (l *dotLexer) quoted() span {
	var content []byte
	start := l.i
	for goesOn := true; goesOn; goesOn = l.accept("+") {
		if scan.ByteAt(l.text, l.i) != '"' || scan.QuotedEnd(l.text, l.i) < 0 {
			l.expected(l.i, "a text with a closing quote")
		}
		end := scan.QuotedEnd(l.text, l.i)
		content = append(content, dotEscapes.Replace(l.text[l.i+1:end-1])...)
		l.moveTo(end)
	}
	return l.make(string(content), span{start + 1, l.lastEnd - 1})
}
