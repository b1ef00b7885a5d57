package literal

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// maxIndent bounds the nesting of blocks. What lies deeper is Text.
const maxIndent = 1000

// Parse reads a whole text as one object: its members are the assignments and "key: value" lines, nested by their
// indents. What has no key, such as a title or a line of JSON, gets an empty one. Brackets that do not parse are
// Text, unless they are nested and hold an object.
func Parse(text string) (Value, *Slip) {
	p := &parser{text: text}
	p.parseBlock(Object, -1)
	return p.value(0), p.slip
}

// column returns the indent of what comes next, behind any dashes, or -1 if something else is on its line.
func (p *parser) column() int {
	p.peek()
	before := p.text[max(0, p.i-maxIndent):p.i]
	rest := strings.TrimRight(before, " \t-")
	if len(before) == maxIndent && rest == "" || !scan.IsAnyOf(scan.ByteAt(rest, len(rest)-1), "\r\n") {
		return -1
	}
	return len(before) - len(rest)
}

func (p *parser) atDash() bool { return strings.HasPrefix(p.text[p.i:], "- ") }

// parseBlock reads the entries that start their lines at this column or further right.
func (p *parser) parseBlock(kind Kind, indent int) {
	index := p.add(kind, p.i, p.i)
	for p.slip == nil {
		for p.peek() == ';' || p.peek() == ',' {
			p.i++
		}
		column := p.column()
		if p.i == len(p.text) || 0 <= column && column < indent || kind == List && (column < 0 || !p.atDash()) {
			break
		}
		keyEnd, after := keyAt(p.text, p.i)
		switch {
		case kind == List:
			p.i += len("- ")
			p.parseEntry(column+1, column+1, true)
		case after == 0:
			p.add(Text, p.i, p.i)
			p.parseEntry(maxIndent, 0, false)
		default:
			p.add(Scalar, p.i, keyEnd)
			p.i = after
			p.parseEntry(max(column, indent, 0)+1, max(column, indent), true)
		}
	}
	p.nodes[index].end, p.nodes[index].next = p.nodes[len(p.nodes)-1].end, int32(len(p.nodes))
}

// parseEntry reads a value. That may be a block, if it has at least the indent for its kind.
func (p *parser) parseEntry(objectIndent, listIndent int, isExpected bool) {
	before, column := p.i, p.column()
	start, kept := p.i, len(p.nodes)
	_, after := keyAt(p.text, start)
	switch {
	case column >= 0 && column >= listIndent && p.atDash():
		p.parseBlock(List, column)
	case column >= objectIndent && after > 0:
		p.parseBlock(Object, column)
	case start == len(p.text), column >= 0 && (after > 0 || p.atDash()):
		p.add(Text, before, before)
	case scan.IsAnyOf(p.text[start], "[({") || callEnd(p.text, start) > start ||
		isExpected && scan.QuoteWidth(p.text, start) > 0:
		p.parseValue()
		if p.slip == nil || p.slip.Limit != "" || p.sawObject && p.sawNest {
			return
		}
		p.nodes, p.slip = p.nodes[:kept], nil
		fallthrough
	default:
		p.add(Text, start, p.passText(isExpected))
	}
}

// passText goes on over the lines that have no key and no bracket. After a key, they must start with a number.
func (p *parser) passText(hasKey bool) (end int) {
	for {
		end = p.lineEnd(hasKey)
		p.i = end
		c := p.peek()
		if _, after := keyAt(p.text, p.i); after > 0 || p.column() < 0 || p.i == len(p.text) || p.atDash() ||
			scan.IsAnyOf(c, "[({") || callEnd(p.text, p.i) > p.i || hasKey && scan.IsLetter(c) {
			return end
		}
	}
}

// lineEnd also stops at a comment and, after a key, before the next one as in "a=1, b=2".
func (p *parser) lineEnd(stopsAtKey bool) (end int) {
	end = p.i
	for i := p.i; i < len(p.text) && p.text[i] != '\n' && p.text[i] != '\r'; i++ {
		switch c := p.text[i]; {
		case c == ' ' && scan.ByteAt(p.text, i+1) == '#':
			return end
		case c == ' ':
			continue
		case c == '"':
			i = max(i, scan.QuotedCellEnd(p.text, i)-1)
		case stopsAtKey && i > p.i && (c == ',' || c == ';'):
			if _, after := keyAt(p.text, i+1); after > 0 {
				return end
			}
		}
		end = i + 1
	}
	return end
}

// keyAt finds a few words, or a string, and then ":", "=" or "<-". Both offsets are 0 if there are none.
func keyAt(text string, i int) (keyEnd, after int) {
	const longestKey = 60
	head, end := text[:min(len(text), i+longestKey)], i
	if scan.QuoteWidth(head, i) > 0 {
		end = max(i, scan.QuotedEnd(head, i))
	}
	for end < len(head) && (scan.IsWordByte(head[end]) || head[end] == ' ' || head[end] == '.') {
		end++
	}
	sign := scan.Match(head[end:], "=>", "=", ":", "<-")
	if sign == 0 || end == i || scan.Match(head[end:], ":/", "==", "<->") > 0 {
		return 0, 0
	}
	return i + len(strings.TrimRight(text[i:end], " \u00a0")), end + sign
}
