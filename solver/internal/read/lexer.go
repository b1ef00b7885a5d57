package read

import (
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
)

// A lexer cuts our own notations into words and symbols, whatever their typography.
type lexer struct {
	*source
	i       int
	wordEnd int
}

func (s *source) lexerAt(i int) lexer { return lexer{s, i, i} }

// symbolAt returns the keyboard form of the character at text[i], and its end. All space is ' '.
func (l *lexer) symbolAt(i int) (symbol byte, end int) {
	if c := scan.ByteAt(l.text, i); c < utf8.RuneSelf {
		return max(c, ' '), i + 1
	}
	r, size := utf8.DecodeRuneInString(l.text[i:])
	switch plain := scan.PlainRune(r); {
	case isEdgeRune(r):
		return '-', i + size
	case 0 <= plain && plain < utf8.RuneSelf:
		return max(byte(plain), ' '), i + size
	}
	return utf8.RuneSelf, i + size
}

// peek passes space and comments, and returns the next symbol. At the end that is 0.
func (l *lexer) peek() byte {
	if c := scan.ByteAt(l.text, l.i); '(' <= c && c <= 'z' && c != '/' && c != '`' { // nearly always
		return c
	}
	l.i = scan.SkipSpace(l.text, l.i)
	if l.i >= len(l.text) {
		return 0
	}
	symbol, _ := l.symbolAt(l.i)
	return symbol
}

// take passes the symbol that peek returned.
func (l *lexer) take() span {
	start := l.i
	_, l.i = l.symbolAt(start)
	return span{start, l.i}
}

func (l *lexer) accept(symbol byte) bool {
	found := l.peek() == symbol
	if found {
		l.take()
	}
	return found
}

// skipSeparators reports whether anything follows them.
func (l *lexer) skipSeparators() bool {
	for l.accept(',') || l.accept(';') {
	}
	return l.peek() != 0
}

// word reads a text in quotes, or up to one of the stops. It is empty if a stop comes first.
func (l *lexer) word(stops string) span {
	isQuoted := l.peek() == '"'
	start := l.i
	if isQuoted {
		l.i = scan.QuotedEnd(l.text, start)
		if l.i < 0 {
			l.expected(start, "a name with a closing quote")
		}
		l.wordEnd = l.i
		return l.unquoted(span{start, l.i})
	}
	for l.i < len(l.text) {
		if c := l.text[l.i]; scan.IsDigit(c) || scan.IsLetter(c) || c == '.' {
			l.i++
			continue
		}
		symbol, end := l.symbolAt(l.i)
		closesIndex := symbol == ']' && strings.Contains(l.text[max(start, l.i-32):l.i], "[") // p[1]
		if scan.IsAnyOf(symbol, stops) && !closesIndex {
			break
		}
		l.i = end
	}
	l.wordEnd = l.i
	return span{start, l.i}
}

// number reads a word with a minus sign before it or in its exponent, although a dash ends other words.
func (l *lexer) number(stops string) span {
	if l.peek() == '"' {
		return l.word(stops)
	}
	start := l.i
	l.accept('-')
	l.word(stops)
	if isExponentSign(l.text, l.i) {
		l.take()
		l.word(stops)
	}
	return span{start, l.i}
}

// isExponentSign recognises the sign in 1e-5.
func isExponentSign(text string, i int) bool {
	mantissaEnd := scan.ByteAt(text, i-2)
	return scan.IsAnyOf(scan.ByteAt(text, i), "+-") && scan.ByteAt(text, i-1)|0x20 == 'e' &&
		(scan.IsDigit(mantissaEnd) || mantissaEnd == '.') && scan.IsDigit(scan.ByteAt(text, i+1))
}

// arrow reads -, --, ->, <-> or their like, and reports whether there was one. There is none in "4 -2",
// or at the start of a line.
func (l *lexer) arrow() bool {
	if c := l.peek(); c != '-' && c != '<' || strings.ContainsAny(l.text[l.wordEnd:l.i], "\r\n") {
		return false
	}
	start, length := l.i, 0
	for {
		symbol, end := l.symbolAt(l.i)
		if !scan.IsAnyOf(symbol, "-<>") {
			break
		}
		l.i = end
		length++
	}
	isMinus := length == 1 && scan.IsBlank(scan.ByteAt(l.text, start-1)) && scan.IsDigit(scan.ByteAt(l.text, l.i))
	if isMinus {
		l.i = start
	}
	return !isMinus
}

// keyword returns a lexer that stands after the first word of the line, if that is one of these.
func (r *reader) keyword(line span, words ...string) (l lexer, found bool) {
	word := scan.LeadingLetters(r.at(line))
	return r.lexerAt(line.start + len(word)), scan.IsOneOf(word, words...)
}

func partsWords(c rune) bool { return c < utf8.RuneSelf && !scan.IsWordByte(byte(c)) }

// AppendName writes a name as the notations read it, in quotes if it needs them.
func AppendName(text []byte, name string) []byte {
	// Digits, the underscore and the letters of the alphabets from Latin to Arabic need none.
	if strings.ContainsFunc(name, func(c rune) bool { return partsWords(c) || c >= 0x80 && c < 'À' || c >= 0x700 }) {
		return scan.AppendQuoted(text, name)
	}
	return append(text, name...)
}
