// Package literal parses JSON and its relatives: what Python and R print or assign, JSON Lines, and the blocks
// of YAML. Values keep their place in the text, and nesting costs no stack.
package literal

import (
	"unicode/utf8"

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
	document *document
	index    int
}

// A document lists its values in the order in which they start. An object's keys and values alternate.
type document struct {
	text  string
	nodes []node
}

type node struct {
	start, end int32
	next       int32 // the first node that is not inside this one
	kind       Kind
}

func (d *document) value(index int) Value {
	for d.nodes[index].kind == wrapper {
		index++
	}
	return Value{d, index}
}

func (v Value) node() *node { return &v.document.nodes[v.index] }

// Exists is false for the zero value.
func (v Value) Exists() bool { return v.document != nil }

// Is reports whether the value exists and has this kind.
func (v Value) Is(kind Kind) bool { return v.Exists() && v.node().kind == kind }

// Holds reports whether the value is a list or an object.
func (v Value) Holds() bool { return v.Is(List) || v.Is(Object) }

// Place returns the value's bytes in the text.
func (v Value) Place() (start, end int) { return int(v.node().start), int(v.node().end) }

// IsQuoted reports whether the value is a string.
func (v Value) IsQuoted() bool {
	return v.Is(Scalar) && scan.QuoteWidth(v.document.text, int(v.node().start)) > 0
}

// Written returns the value as it stands in the text.
func (v Value) Written() string {
	if !v.Exists() {
		return ""
	}
	return v.document.text[v.node().start:v.node().end]
}

// Text returns the content of a string, and any other value as written.
func (v Value) Text() string {
	text := v.Written()
	if !v.IsQuoted() {
		return text
	}
	_, closingWidth := utf8.DecodeLastRuneInString(text)
	return scan.Unescape(text[scan.QuoteWidth(text, 0) : len(text)-closingWidth])
}

// Items yields what a list holds.
func (v Value) Items(yield func(Value) bool) {
	if !v.Is(List) {
		return
	}
	for i := v.index + 1; i < int(v.node().next) && yield(v.document.value(i)); {
		i = int(v.document.nodes[i].next)
	}
}

// Members yields the keys and values of an object.
func (v Value) Members(yield func(key, value Value) bool) {
	if !v.Is(Object) {
		return
	}
	for key := v.index + 1; key < int(v.node().next); {
		value := int(v.document.nodes[key].next)
		if !yield(v.document.value(key), v.document.value(value)) {
			return
		}
		key = int(v.document.nodes[value].next)
	}
}

// Elements yields the items of a list, or the values of an object.
func (v Value) Elements(yield func(Value) bool) {
	v.Items(yield)
	v.Members(func(_, value Value) bool { return yield(value) })
}

// Len counts the elements.
func (v Value) Len() (count int) {
	for range v.Elements {
		count++
	}
	return count
}

// At returns an element, if there are that many.
func (v Value) At(i int) Value {
	for element := range v.Elements {
		if i == 0 {
			return element
		}
		i--
	}
	return Value{}
}

// Get returns the member with the earliest of these lower-case keys, in any letter case.
func (v Value) Get(keys ...string) (best Value) {
	for key, value := range v.Members {
		text := key.Text()
		for i, wanted := range keys {
			if scan.IsOneOf(text, wanted) {
				best, keys = value, keys[:i]
				break
			}
		}
	}
	return best
}
