package literal

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// A block is a list or object whose entries start their lines at one column.
type block struct {
	index  int32
	indent int
}

type statementParser struct {
	parser
	blocks     []block
	pending    bool  // a key or a dash waits for its value
	lastText   int32 // the node that a line without a key continues, or 0
	textHasKey bool  // on its first line, so that only numbers continue it
	keyless    int   // lines, before any key
}

// ParseStatements reads a whole text as one object: its members are the assignments and "key: value" lines,
// nested by their indents. What has no key, such as a title or a line of JSON, gets an empty one.
// It gives the zero value for what is plainly no such text. Brackets that do not parse are Text, unless they
// hold an object.
func ParseStatements(text string) (Value, *Slip) {
	const mostKeyless = 100
	p := statementParser{parser: parser{document: &document{text: text}}}
	p.blocks = []block{{p.add(Object, 0, 0), -1}}
	for end := 0; p.skipSeparators(); end = p.i {
		if p.keyless > mostKeyless {
			return Value{}, nil
		}
		if len(p.nodes) >= maxValues {
			return Value{}, &Slip{Offset: p.i, Limit: "20,000,000 values"}
		}
		lineStart := strings.LastIndexAny(text[end:p.i], "\r\n")
		if slip := p.parseEntry(end == 0 || lineStart >= 0, p.i-end-lineStart-1); slip != nil {
			return Value{}, slip
		}
	}
	p.settle()
	p.closeBlocks(func(block) bool { return true })
	return p.value(0), nil
}

func (p *statementParser) skipSeparators() (more bool) {
	for p.peek() == ';' || p.peek() == ',' && p.lastText == 0 {
		p.i++
	}
	return p.i < len(p.text)
}

func (p *statementParser) top() block { return p.blocks[len(p.blocks)-1] }

func (p *statementParser) closeBlocks(ends func(block) bool) {
	for len(p.blocks) > 0 && ends(p.top()) {
		owner := &p.nodes[p.top().index]
		owner.end, owner.next = p.nodes[len(p.nodes)-1].end, int32(len(p.nodes))
		p.blocks = p.blocks[:len(p.blocks)-1]
	}
}

// settle gives a key that still waits an empty value.
func (p *statementParser) settle() {
	if p.pending {
		end := int(p.nodes[len(p.nodes)-1].end)
		p.add(Text, end, end)
	}
	p.pending = false
}

// enter makes the block that the next entry of this kind belongs to the innermost.
func (p *statementParser) enter(kind Kind, indent int) {
	p.lastText = 0
	if p.blocks[0].indent < 0 {
		p.blocks[0].indent = indent
	}
	isInside := indent > p.top().indent ||
		indent == p.top().indent && kind == List && p.nodes[p.top().index].kind != List
	if !p.pending || !isInside {
		p.settle()
		p.closeBlocks(func(b block) bool {
			return b.index > 0 && (b.indent > indent || kind == Object && p.nodes[b.index].kind == List)
		})
		if p.nodes[p.top().index].kind == kind {
			return
		}
		p.add(Text, p.i, p.i)
	}
	p.blocks, p.pending = append(p.blocks, block{p.add(kind, p.i, p.i), indent}), false
}

// parseEntry reads the dashes, key and value that start here.
func (p *statementParser) parseEntry(startsLine bool, indent int) *Slip {
	if !startsLine {
		indent = p.top().indent
	}
	for startsLine && strings.HasPrefix(p.text[p.i:], "- ") && indent < maxIndent {
		p.enter(List, indent)
		p.pending = true
		p.i += 2
		indent += 2
	}
	keyEnd, after := keyAt(p.text, p.i)
	if after > 0 {
		p.enter(Object, indent)
		kind := Text
		if scan.QuoteWidth(p.text, p.i) > 0 {
			kind = Scalar
		}
		p.add(kind, p.i, keyEnd)
		p.i, p.pending, p.keyless = after, true, -len(p.text)
		next := scan.SkipSpace(p.text, after)
		if next == len(p.text) || strings.ContainsAny(p.text[after:next], "\r\n") {
			return nil
		}
	}
	return p.parseEntryValue(after > 0)
}

const maxIndent = 1 << 16

func (p *statementParser) parseEntryValue(hasKey bool) *Slip {
	c := p.peek()
	start, kept := p.i, len(p.nodes)
	if scan.IsAnyOf(c, "[({") || callEnd(p.text, start) > start || p.pending && scan.QuoteWidth(p.text, start) > 0 {
		if !p.pending {
			p.enter(Object, p.blocks[0].indent)
			p.add(Text, start, start)
			kept, p.pending = len(p.nodes), true
		}
		slip := p.parseValue()
		if slip == nil {
			p.pending, p.lastText = false, 0
			return nil
		}
		if p.sawObject || slip.Limit != "" {
			return slip
		}
		p.nodes = p.nodes[:kept]
	}
	end := textEnd(p.text, p.i, hasKey)
	p.keyless++
	switch {
	case p.pending:
		p.lastText, p.textHasKey = p.add(Text, start, end), hasKey
	case p.lastText > 0 && (!scan.IsLetter(c) || !p.textHasKey):
		p.nodes[p.lastText].end = int32(end)
	default:
		p.enter(Object, p.blocks[0].indent)
		p.add(Text, start, start)
		p.lastText, p.textHasKey = p.add(Text, start, end), false
	}
	p.i, p.pending = max(end, start+1), false
	if scan.ByteAt(p.text, end) == ',' {
		p.i = end + 1
	}
	return nil
}

// textEnd finds the end of the line, a comment or, after a key, the next one as in "a=1, b=2".
func textEnd(text string, i int, stopsAtKey bool) int {
	end := i
	for ; i < len(text) && text[i] != '\n' && text[i] != '\r'; i++ {
		switch c := text[i]; {
		case c == ' ' && scan.ByteAt(text, i+1) == '#':
			return end
		case c == ' ':
			continue
		case c == '"':
			i = max(i, scan.QuotedCellEnd(text, i)-1)
		case stopsAtKey && (c == ',' || c == ';'):
			if _, after := keyAt(text, i+1); after > 0 {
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
	head := text[:min(len(text), i+longestKey)]
	end := i
	if i < len(head) && scan.QuoteWidth(head, i) > 0 {
		end = max(i, scan.QuotedEnd(head, i))
	} else {
		for end < len(head) && (scan.IsWordByte(head[end]) || scan.IsAnyOf(head[end], " .")) {
			end++
		}
	}
	keyEnd = i + len(strings.TrimRight(text[i:end], " \u00a0"))
	rest := strings.TrimLeft(head[end:], " ")
	after = len(head) - len(rest) + 1
	switch {
	case keyEnd == i, strings.HasPrefix(rest, ":/"), strings.HasPrefix(rest, "=="):
		return 0, 0
	case strings.HasPrefix(rest, "<-") && !strings.HasPrefix(rest, "<->"):
		return keyEnd, after + 1
	case strings.HasPrefix(rest, ":"), strings.HasPrefix(rest, "="):
		return keyEnd, after
	}
	return 0, 0
}
