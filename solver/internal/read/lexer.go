package read

import (
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
)

// A lexer cuts our own notations, DOT and GML into words and symbols, whatever their typography.
type lexer struct {
	*source
	i       int
	wordEnd int // of the last word
}

func (s *source) lexerAt(i int) *lexer { return &lexer{s, i, i} }

// symbolAt returns the keyboard form of the character at text[i], and its end. All space is ' '.
func (l *lexer) symbolAt(i int) (symbol byte, end int) {
	if c := scan.ByteAt(l.text, i); c < utf8.RuneSelf {
		return max(c, ' '), i + 1
	}
	r, size := utf8.DecodeRuneInString(l.text[i:])
	if isEdgeRune(r) {
		return '-', i + size
	}
	return max(byte(min(uint32(scan.PlainRune(r)), utf8.RuneSelf)), ' '), i + size
}

// peek passes space and comments, and returns the next symbol. At the end that is 0.
func (l *lexer) peek() (symbol byte) {
	if l.i < len(l.text) && '(' <= l.text[l.i] && l.text[l.i] <= 'z' && l.text[l.i] != '/' && l.text[l.i] != '`' {
		return l.text[l.i] // nearly always, and a call would cost much in WebAssembly
	}
	l.i = scan.SkipSpace(l.text, l.i)
	if l.i < len(l.text) {
		symbol, _ = l.symbolAt(l.i)
	}
	return symbol
}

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

// acceptWord passes one of these words, in any letter case.
func (l *lexer) acceptWord(words ...string) bool {
	l.peek()
	end := scan.RunEnd(l.text, l.i, scan.IsLetter)
	next, _ := l.symbolAt(end)
	found := scan.IsOneOf(l.text[l.i:end], words...) && !scan.IsNameByte(next)
	if found {
		l.i, l.wordEnd = end, end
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
	if l.peek() == '"' {
		return l.unquoted(l.quoted())
	}
	start := l.i
	for end := l.i + 1; l.i < len(l.text); l.i, end = end, end+1 {
		if c := l.text[l.i]; (c < '0' || c > '9') && (c < 'a' || c > 'z') {
			c, end = l.symbolAt(l.i)
			if scan.IsAnyOf(c, stops) && (c != ']' || !strings.Contains(l.text[max(start, l.i-32):l.i], "[")) { // p[1]
				break
			}
		}
	}
	l.wordEnd = l.i
	return span{start, l.i}
}

// quoted passes a text with its quotes.
func (l *lexer) quoted() span {
	isQuoted := l.peek() == '"'
	place := span{l.i, scan.QuotedEnd(l.text, l.i)}
	l.expectedIf(!isQuoted || place.end < 0, l.i, "a text with a closing quote")
	l.i, l.wordEnd = place.end, place.end
	return place
}

// number reads a word with a minus sign before it or in its exponent, although a dash ends other words.
func (l *lexer) number(stops string) span {
	if l.peek() == '"' {
		return l.word(stops)
	}
	start := l.i
	l.accept('-')
	for l.word(stops); isExponentSign(l.text, l.i); l.word(stops) {
		l.take()
	}
	return span{start, l.i}
}

// isExponentSign recognises the sign in 1e-5.
func isExponentSign(text string, i int) bool {
	return scan.ByteAt(text, i-1)|0x20 == 'e' && scan.IsAnyOf(scan.ByteAt(text, i-2), "0123456789.") &&
		scan.Match(text[i:], "-%d", "+%d") > 0
}

// arrow passes -, --, ->, <-> or their like. There is none in "4 -2", or at the start of a line.
func (l *lexer) arrow() bool {
	if c := l.peek(); c != '-' && c != '<' || strings.ContainsAny(l.text[l.wordEnd:l.i], "\r\n") {
		return false
	}
	symbol, end := l.symbolAt(l.i)
	if l.i > l.wordEnd && scan.IsDigit(scan.ByteAt(l.text, end)) {
		return false
	}
	for ; scan.IsAnyOf(symbol, "-<>"); symbol, end = l.symbolAt(l.i) {
		l.i = end
	}
	return true
}

// expect refuses what comes next, unless it was found to be right.
func (l *lexer) expect(found bool, what string) { l.expectedIf(!found, l.i, what) }
