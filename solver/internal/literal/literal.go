// Package literal parses JSON and its relatives: what Python and R print or assign, JSON Lines, and the blocks
// of YAML. Values keep their place in the text, and nested brackets cost no stack.
package literal

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// A Kind is one of the shapes of a value.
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

func (v Value) node() *node { return &v.parser.nodes[v.index] }

// Exists is false for the zero value.
func (v Value) Exists() bool { return v.parser != nil }

// Is reports whether the value exists and has this kind.
func (v Value) Is(kind Kind) bool { return v.Exists() && v.node().kind == kind }

// Holds reports whether the value is a list or an object.
func (v Value) Holds() bool { return v.Is(List) || v.Is(Object) }

// Place returns the value's bytes in the text.
func (v Value) Place() (start, end int) {
	if !v.Exists() {
		return 0, 0
	}
	return int(v.node().start), int(v.node().end)
}

// IsQuoted reports whether the value is a string.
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

// Len counts the entries.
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

// A Slip is the offset at which a text stops being a literal, with what should have stood there or else the
// limit that it passes.
type Slip struct {
	At              int
	Expected, Limit string
}

type parser struct {
	text  string
	nodes []node
	i     int
	slip  *Slip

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
		return
	}
	p.add(Scalar, p.i, end)
	p.i = end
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
