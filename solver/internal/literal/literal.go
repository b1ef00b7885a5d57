// Package literal parses JSON and its relatives: what Python and R print or assign, JSON Lines, and the blocks
// of YAML. Values keep their place in the text, and nested brackets cost no stack.
package literal

import "stackvc/solver/internal/scan"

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
