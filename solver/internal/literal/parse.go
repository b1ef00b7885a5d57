package literal

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// The limits leave room for a tree of five million vertices, or one that is a million deep.
const (
	maxDepth  = 2_500_000
	maxItems  = 2 * 5_000_000 // an object's keys count too
	maxValues = 20_000_000
)

// A Slip is the offset at which a text stops being a literal, with what should have stood there or else the
// limit that it passes.
type Slip struct {
	Offset   int
	Expected string
	Limit    string
}

// Parse reads the value that starts the text, and ignores what follows it.
func Parse(text string) (Value, *Slip) {
	p := parser{document: &document{text: text}}
	if slip := p.parseValue(); slip != nil {
		return Value{}, slip
	}
	return p.value(0), nil
}

type parser struct {
	*document
	i         int
	open      []container
	sawObject bool
}

type container struct {
	index, values int32
	kept          int32 // the number of nodes before its last comma
	closer        byte
	isCall        bool
}

func (p *parser) parseValue() *Slip {
	p.open, p.sawObject = p.open[:0], false
	for {
		complete, slip := p.startValue()
		for slip == nil && complete {
			if len(p.open) == 0 {
				return nil
			}
			complete, slip = p.afterValue()
		}
		if slip != nil {
			return slip
		}
	}
}

func (p *parser) peek() byte {
	p.i = scan.SkipSpace(p.text, p.i)
	return scan.ByteAt(p.text, p.i)
}

func (p *parser) add(kind Kind, start, end int) (index int32) {
	index = int32(len(p.nodes))
	p.nodes = scan.Append(p.nodes, node{int32(start), int32(end), index + 1, kind})
	return index
}

// startValue reads a scalar or an opening bracket, and reports whether that completes a value.
func (p *parser) startValue() (complete bool, slip *Slip) {
	c := p.peek()
	start := p.i
	if len(p.nodes) >= maxValues {
		return false, &Slip{Offset: start, Limit: "20,000,000 values"}
	}
	if !scan.IsDigit(c) && scan.QuoteWidth(p.text, start) > 0 {
		p.i = scan.QuotedEnd(p.text, start)
		if p.i < 0 {
			p.i = len(p.text)
			return false, &Slip{Offset: start, Expected: "a text with a closing quote"}
		}
		p.add(Scalar, start, p.i)
		return true, nil
	}
	p.i = callEnd(p.text, start)
	bracket := strings.IndexByte("[({", scan.ByteAt(p.text, p.i))
	if bracket < 0 {
		p.i = wordEnd(p.text, start)
		if p.i == start {
			return false, &Slip{Offset: start, Expected: "a value"}
		}
		p.add(Scalar, start, p.i)
		return true, nil
	}
	if len(p.open) == maxDepth {
		return false, &Slip{Offset: start, Limit: "2,500,000 levels of brackets"}
	}
	kind := [...]Kind{List, List, Object}[bracket]
	index := p.add(kind, start, start)
	p.open = scan.Append(p.open, container{index: index, closer: "])}"[bracket], isCall: p.i > start})
	p.i++
	return p.close(), nil
}

// afterValue reads what follows a value, and reports whether that completes its container.
func (p *parser) afterValue() (complete bool, slip *Slip) {
	top := &p.open[len(p.open)-1]
	owner := &p.nodes[top.index]
	top.values++
	if top.values > maxItems || owner.kind == List && top.values > maxItems/2 {
		return false, &Slip{Offset: p.i, Limit: "5,000,000 vertices"}
	}
	c := p.peek()
	followsKey := c == ':' && !top.isCall || c == '=' && (top.isCall || top.closer == '}')
	switch expectsKey := owner.kind == Object && top.values%2 == 1; {
	case followsKey && (expectsKey || top.isCall && top.values == 1):
		owner.kind, p.sawObject = Object, true
		p.i++
		if scan.ByteAt(p.text, p.i) == '>' {
			p.i++
		}
		return false, nil
	case followsKey && top.isCall && owner.kind == List: // an option, as in array([1], dtype=int)
		p.nodes, p.i = p.nodes[:top.kept], argumentsEnd(p.text, p.i)
		top.values--
	case expectsKey && top.values > 1:
		return false, &Slip{Offset: p.i, Expected: "a colon"}
	case expectsKey:
		owner.kind = List // a set
	}
	if p.peek() == ',' {
		top.kept = int32(len(p.nodes))
		p.i++
		return p.close(), nil
	}
	if !p.close() {
		return false, &Slip{Offset: p.i, Expected: "a comma or " + string(top.closer)}
	}
	return true, nil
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
	if !scan.IsLetter(scan.ByteAt(text, i)) {
		return i
	}
	end := i
	for scan.IsWordByte(scan.ByteAt(text, end)) || scan.ByteAt(text, end) == '.' {
		end++
	}
	if scan.ByteAt(text, end) != '(' {
		return i
	}
	if _, after := keyAt(text, end+1); IsConstructor(text[i:end]) || after > 0 {
		return end
	}
	return i
}

// wordEnd takes any other call as one word.
func wordEnd(text string, i int) int {
	for ; i < len(text); i++ {
		switch c := text[i]; {
		case scan.IsWordByte(c):
		case c == '(':
			i = min(argumentsEnd(text, i+1), len(text)-1)
		case scan.IsAnyOf(c, " \t\r\n,:=[]{})\""):
			return i
		}
	}
	return i
}

// argumentsEnd returns the offset of the bracket that closes the call which text[i] is in.
func argumentsEnd(text string, i int) int {
	for depth := 0; i < len(text) && (depth > 0 || text[i] != ')'); i++ {
		depth += strings.Count(text[i:i+1], "(") - strings.Count(text[i:i+1], ")")
	}
	return i
}
