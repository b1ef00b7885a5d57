// Package literal parses JSON and its relatives: what Python and R print or assign, JSON Lines, and the blocks
// of YAML. Values keep their place in the text, and nested brackets cost no stack.
package literal

import (
	"strings"

	"stackvc/solver/internal/scan"
)

type Kind uint8

const (
	Scalar Kind = iota // a string, or a bare word such as 2.5 or None
	Text               // what follows a key, or stands alone, up to the line end and beyond; it may be empty
	List
	Object
	wrapper // a call such as array([…]), which stands for its argument
)

// A Value is a part of a parsed text. The zero value is that of a key that is not there.
type Value struct {
	parser *parser
	index  int32
}

// Nodes are listed in the order in which they start. An object's keys and values alternate.
type node struct {
	start, end int32
	next       int32 // the first node that is not inside this one
	kind       Kind
}

func (v Value) node() *node       { return &v.parser.nodes[v.index] }
func (v Value) Exists() bool      { return v.parser != nil }
func (v Value) Is(kind Kind) bool { return v.Exists() && v.node().kind == kind }
func (v Value) Holds() bool       { return v.Is(List) || v.Is(Object) }

func (v Value) Place() (start, end int) {
	if !v.Exists() {
		return 0, 0
	}
	return int(v.node().start), int(v.node().end)
}

func (v Value) IsQuoted() bool {
	return v.Is(Scalar) && scan.QuoteWidth(v.parser.text, int(v.node().start)) > 0
}

// Text returns the content of a string, and any other value as written.
func (v Value) Text() string {
	if !v.Exists() {
		return ""
	}
	start, end := v.Place()
	if v.IsQuoted() {
		start, end = scan.Inside(v.parser.text, start, end)
		return scan.Unescape(v.parser.text[start:end])
	}
	return v.parser.text[start:end]
}

// Entries yields the keys and values of an object, or the items of a list with keys that do not exist.
func (v Value) Entries(yield func(key, value Value) bool) {
	for i := v.index + 1; v.Holds() && i < v.node().next; i = v.parser.nodes[i].next {
		var key Value
		if v.Is(Object) {
			key, i = v.parser.value(i), v.parser.nodes[i].next
		}
		if !yield(key, v.parser.value(i)) {
			return
		}
	}
}

func (v Value) Len() (count int) {
	for range v.Entries {
		count++
	}
	return count
}

// At returns the value of an entry, if there are that many.
func (v Value) At(i int) Value {
	for _, value := range v.Entries {
		if i == 0 {
			return value
		}
		i--
	}
	return Value{}
}

// Find returns the value of the first member of an object that fits.
func (v Value) Find(fits func(key string, value Value) bool) Value {
	for key, value := range v.Entries {
		if !key.Exists() {
			break
		} else if fits(key.Text(), value) {
			return value
		}
	}
	return Value{}
}

// Get returns the first member with one of these lower-case keys, in any letter case.
func (v Value) Get(keys ...string) Value {
	return v.Find(func(key string, _ Value) bool { return scan.IsOneOf(key, keys...) })
}

// The limits leave room for a tree of five million vertices, or one that is a million deep.
const (
	maxDepth  = 2_500_000
	maxItems  = 5_000_000
	maxValues = 20_000_000
)

// A Slip is where a text stops being a literal: something else was expected, or it passes a limit.
type Slip struct {
	At              int
	Expected, Limit string
}

type parser struct {
	text               string
	nodes              []node
	i                  int
	slip               *Slip
	open               []container
	sawObject, sawNest bool
}

type container struct {
	index, values int32
	kept          int32 // the number of nodes before its last comma
	closer        byte
	isCall        bool
}

func (p *parser) value(index int32) Value {
	for p.nodes[index].kind == wrapper {
		index++
	}
	return Value{p, index}
}

func (p *parser) peek() byte {
	p.i = scan.SkipSpace(p.text, p.i)
	return scan.ByteAt(p.text, p.i)
}

func (p *parser) add(kind Kind, start, end int) (index int32) {
	if len(p.nodes) == maxValues {
		p.slip = &Slip{At: start, Limit: "20,000,000 values"}
	}
	index = int32(len(p.nodes))
	p.nodes = scan.Append(p.nodes, node{int32(start), int32(end), index + 1, kind})
	return index
}

func (p *parser) parseValue() {
	p.open, p.sawObject, p.sawNest = p.open[:0], false, false
	for p.slip == nil {
		for complete := p.startValue(); complete && p.slip == nil; complete = p.afterValue() {
			if len(p.open) == 0 {
				return
			}
		}
	}
}

// startValue reads a scalar or an opening bracket, and reports whether that completes a value.
func (p *parser) startValue() (complete bool) {
	c, start := p.peek(), p.i
	bracket := callEnd(p.text, start)
	kind := strings.IndexByte("[({", scan.ByteAt(p.text, bracket))
	switch {
	case kind >= 0 && len(p.open) == maxDepth:
		p.slip = &Slip{At: start, Limit: "2,500,000 levels of brackets"}
	case kind >= 0:
		index := p.add([...]Kind{List, List, Object}[kind], start, start)
		p.open = scan.Append(p.open, container{index: index, closer: "])}"[kind], isCall: bracket > start})
		p.i, p.sawNest = bracket+1, len(p.open) > 1 || p.sawNest
		return p.close()
	case !scan.IsDigit(c) && scan.QuoteWidth(p.text, start) > 0:
		p.addScalar(scan.QuotedEnd(p.text, start), "a text with a closing quote")
	default:
		p.addScalar(wordEnd(p.text, start), "a value or a closing bracket")
	}
	return true
}

func (p *parser) addScalar(end int, expected string) {
	if end <= p.i {
		p.slip = &Slip{At: p.i, Expected: expected}
	}
	p.add(Scalar, p.i, end)
	p.i = max(p.i, end)
}

// afterValue reads what follows a value, and reports whether that completes its container. Commas are optional.
func (p *parser) afterValue() (complete bool) {
	top := &p.open[len(p.open)-1]
	owner := &p.nodes[top.index]
	top.values++
	c := p.peek()
	isRange := top.isCall && p.text[owner.start] == 'c' // R's c(1:5)
	followsKey := c == ':' && !isRange || c == '=' && (top.isCall || top.closer == '}')
	switch expectsKey := owner.kind == Object && top.values%2 == 1; {
	case top.values > 2*maxItems, owner.kind == List && top.values > maxItems:
		p.slip = &Slip{At: p.i, Limit: "5,000,000 vertices"}
	case followsKey && (expectsKey || top.isCall && top.values == 1):
		owner.kind, p.sawObject = Object, true
		p.i += scan.Match(p.text[p.i:], "=>", "=", ":")
		return false
	case followsKey && top.isCall && owner.kind == List && top.kept > 0: // an option, as in array([1], dtype=int)
		p.nodes, p.i = p.nodes[:top.kept], argumentsEnd(p.text, p.i)
		top.values--
	case expectsKey && top.values > 1:
		p.slip = &Slip{At: p.i, Expected: "a colon"}
	case expectsKey:
		owner.kind = List // a set
	}
	if p.peek() == ',' {
		top.kept = int32(len(p.nodes))
		p.i++
	}
	return p.close()
}

// close ends the innermost container if its bracket comes next.
func (p *parser) close() bool {
	top := p.open[len(p.open)-1]
	if p.peek() != top.closer {
		return false
	}
	p.i++
	owner := &p.nodes[top.index]
	owner.end, owner.next = int32(p.i), int32(len(p.nodes))
	if top.isCall && top.values == 1 {
		owner.kind = wrapper
	}
	p.open = p.open[:len(p.open)-1]
	return true
}

// IsConstructor reports whether a call of this name only holds its arguments. Others, like range(5), compute.
func IsConstructor(name string) bool {
	return scan.IsOneOf(name[strings.LastIndexByte(name, '.')+1:],
		"c", "list", "tuple", "set", "dict", "ordereddict", "nodedataview", "nodeview", "edgeview", "edgedataview",
		"array", "asarray", "series", "dataframe", "frame", "tensor", "decimal", "some",
		"float", "float32", "float64", "int", "int32", "int64", "str_")
}

// callEnd passes the name of a constructor at text[i], or of a record such as Vertex(weight=4).
func callEnd(text string, i int) int {
	if end := scan.RunEnd(text, i, scan.IsNameByte); scan.ByteAt(text, end) == '(' && scan.IsLetter(text[i]) {
		if _, after := keyAt(text, end+1); IsConstructor(text[i:end]) || after > 0 {
			return end
		}
	}
	return i
}

// wordEnd takes any other call as one word.
func wordEnd(text string, i int) int {
	for ; i < len(text) && (scan.IsWordByte(text[i]) || !scan.IsAnyOf(text[i], " \t\r\n,:=[]{})\"")); i++ {
		if text[i] == '(' {
			i = min(argumentsEnd(text, i+1), len(text)-1)
		}
	}
	return i
}

// argumentsEnd returns the offset of the bracket that closes the call which text[i] is in.
func argumentsEnd(text string, i int) int {
	for depth := 0; i < len(text) && (depth > 0 || text[i] != ')'); i++ {
		depth += scan.Nesting(text[i], "()")
	}
	return i
}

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

// lineEnd also stops at a comment, at an object and, after a key, before the next one as in "a=1, b=2".
func (p *parser) lineEnd(stopsAtKey bool) (end int) {
	end = p.i
	for i := p.i; i < len(p.text) && p.text[i] != '\n' && p.text[i] != '\r'; i++ {
		switch c := p.text[i]; {
		case c == ' ' && scan.ByteAt(p.text, i+1) == '#',
			c == '{' && i > p.i && scan.IsAnyOf(scan.ByteAt(p.text, i+1), "\"'\r\n"):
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
	head := text[:min(len(text), i+longestKey)]
	end := scan.RunEnd(head, i, func(c byte) bool { return scan.IsNameByte(c) || c == ' ' })
	if scan.QuoteWidth(head, i) > 0 {
		end = max(i, scan.QuotedEnd(head, i))
	}
	sign := scan.Match(head[end:], "%s=>", "%s=", "%s:", "%s<-")
	if sign == 0 || end == i || scan.Match(head[end:], ":/", "==", "<->") > 0 {
		return 0, 0
	}
	return i + len(strings.TrimRight(text[i:end], " \u00a0")), end + sign
}
