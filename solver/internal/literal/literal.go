// Package literal parses JSON and its relatives: Python's dicts, lists, tuples and sets, bare keys,
// trailing commas and comments. Values keep their place in the text, and nesting costs no stack.
package literal

import "stackvc/solver/internal/scan"

// A Kind is one of the three shapes of a value.
type Kind uint8

const (
	Scalar Kind = iota // a string, or a bare word such as 2.5 or None
	List
	Object
)

// A Value is a part of a parsed text.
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

func (v Value) node() node { return v.document.nodes[v.index] }

// Exists is false for the value of a key that is not there.
func (v Value) Exists() bool { return v.document != nil }

// Is reports whether the value exists and has this kind.
func (v Value) Is(kind Kind) bool { return v.Exists() && v.node().kind == kind }

// Place returns the value's bytes in the text.
func (v Value) Place() (start, end int) { return int(v.node().start), int(v.node().end) }

// Text returns the content of a string, and any other value as written.
func (v Value) Text() string {
	if !v.Exists() {
		return ""
	}
	text := v.document.text[v.node().start:v.node().end]
	if text[0] == '"' || text[0] == '\'' {
		return scan.Unquote(text)
	}
	return text
}

// Items yields what a list holds.
func (v Value) Items(yield func(Value) bool) {
	if !v.Is(List) {
		return
	}
	for item := (Value{v.document, v.index + 1}); item.index < int(v.node().next) && yield(item); {
		item = item.following()
	}
}

// Members yields the keys and values of an object.
func (v Value) Members(yield func(key, value Value) bool) {
	if !v.Is(Object) {
		return
	}
	for key := (Value{v.document, v.index + 1}); key.index < int(v.node().next) && yield(key, key.following()); {
		key = key.following().following()
	}
}

// Get returns the first member with one of these lower-case keys, in any letter case.
func (v Value) Get(keys ...string) Value {
	for key, value := range v.Members {
		if scan.IsOneOf(key.Text(), keys...) {
			return value
		}
	}
	return Value{}
}

func (v Value) following() Value { return Value{v.document, int(v.node().next)} }
