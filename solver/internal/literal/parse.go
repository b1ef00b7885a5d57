package literal

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
)

// A Slip is the offset at which a text stops being a literal, and what should have stood there.
type Slip struct {
	Offset   int
	Expected string
}

// Parse reads the value that starts at text[i], and ignores what follows it.
func Parse(text string, i int) (Value, *Slip) {
	p := parser{document: &document{text: text}, i: i}
	for {
		complete, slip := p.startValue()
		for slip == nil && complete {
			if len(p.open) == 0 {
				return Value{p.document, 0}, nil
			}
			complete, slip = p.afterValue()
		}
		if slip != nil {
			return Value{}, slip
		}
	}
}

type parser struct {
	*document
	i    int
	open []container
}

type container struct {
	index, values int32
	closer        byte
}

func (p *parser) peek() byte {
	p.i = scan.SkipSpace(p.text, p.i)
	return scan.ByteAt(p.text, p.i)
}

// startValue reads a scalar or an opening bracket, and reports whether that completes a value.
func (p *parser) startValue() (complete bool, slip *Slip) {
	if len(p.nodes) == cap(p.nodes) {
		p.nodes = slices.Grow(p.nodes, len(p.nodes)) // doubling leaves less garbage than append
	}
	c := p.peek()
	start, index := p.i, int32(len(p.nodes))
	if bracket := strings.IndexByte("[({", c); bracket >= 0 {
		p.nodes = append(p.nodes, node{start: int32(start), kind: [...]Kind{List, List, Object}[bracket]})
		p.open = append(p.open, container{index: index, closer: "])}"[bracket]})
		p.i++
		return p.close(), nil
	}
	if c == '"' || c == '\'' {
		if p.i = scan.QuotedEnd(p.text, start); p.i < 0 {
			return false, &Slip{start, "a text with a closing quote"}
		}
	} else if p.i = wordEnd(p.text, start); p.i == start {
		return false, &Slip{start, "a value"}
	}
	p.nodes = append(p.nodes, node{int32(start), int32(p.i), index + 1, Scalar})
	return true, nil
}

// afterValue reads what follows a value, and reports whether that completes its container.
func (p *parser) afterValue() (complete bool, slip *Slip) {
	top := &p.open[len(p.open)-1]
	top.values++
	if owner := &p.nodes[top.index]; owner.kind == Object && top.values%2 == 1 {
		if p.peek() == ':' {
			p.i++
			return false, nil
		}
		if top.values > 1 {
			return false, &Slip{p.i, "a colon"}
		}
		owner.kind = List // a set
	}
	if p.peek() == ',' {
		p.i++
		return p.close(), nil
	}
	if !p.close() {
		return false, &Slip{p.i, "a comma or " + string(top.closer)}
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
	p.nodes[top.index].end, p.nodes[top.index].next = int32(p.i), int32(len(p.nodes))
	p.open = p.open[:len(p.open)-1]
	return true
}

// wordEnd takes a call, such as float('nan'), as one word.
func wordEnd(text string, i int) int {
	for depth := 0; i < len(text); i++ {
		switch c := text[i]; {
		case scan.IsWordByte(c):
		case c == '(':
			depth++
		case depth > 0 && c == ')':
			depth--
		case depth == 0 && scan.IsAnyOf(c, " \t\r\n,:[]{})\""):
			return i
		}
	}
	return i
}
