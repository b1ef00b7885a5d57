// Package form tells the ways of writing a graph from a list or table of weights. The path reader
// asks it before it interprets anything, and the tree reader to choose a grammar.
package form

import (
	"iter"
	"strings"

	"stackvc/solver/internal/scan"
)

// A Kind is the grammar that reads a form.
type Kind uint8

const (
	None        Kind = iota // no graph
	Brackets                // tree: 9 (5 6 p) 4
	ParentTable             // vertex,parent,weight
	JSON
	DOT
	Unread // a graph that no reader takes
)

// A Form is a way of writing a graph, as found in a text.
type Form struct {
	Kind Kind
	// Start and End are the bytes that show the form. A grammar starts to read at Start.
	Start, End int
	name       string
	advice     string
}

// Refusal names the form and says what to write instead.
func (f Form) Refusal() string { return "This is " + f.name + ". " + f.advice }

// Of recognises the form of a decoded text, in linear time. The most telling signs come first.
func Of(text string) Form {
	head := headOf(text)
	if len(head) == 0 {
		return Form{}
	}
	for _, recognise := range []func(string, []line) Form{bySignature, byKeys, byHeader, bySections, byRows} {
		if found := recognise(text, head); found.Kind != None {
			return found
		}
	}
	return Form{}
}

// A line is the content of a line: what stands between its indent and its comment.
type line struct {
	text  string
	start int
}

func (l line) shows(f Form) Form {
	f.Start, f.End = l.start, l.start+len(l.text)
	return f
}

// linesOf yields the lines that have content.
func linesOf(text string) iter.Seq[line] {
	return func(yield func(line) bool) {
		for start := 0; start < len(text); {
			end := scan.LineEnd(text, start)
			code := withoutComment(text[start:end])
			content := strings.TrimLeft(code, " \t")
			indent := len(code) - len(content)
			if content != "" && !scan.IsFence(content) && !yield(line{strings.TrimRight(content, " \t"), start + indent}) {
				return
			}
			start = end + 1
		}
	}
}

func withoutComment(text string) string {
	inQuotes := false
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"':
			inQuotes = !inQuotes
		case c != '#' && c != '/' && c != '%', inQuotes, i > 0 && !scan.IsBlank(text[i-1]):
		case c == '#' && !scan.IsAnyOf(scan.ByteAt(text, i+1), ",;|") && (i == 0 || !scan.IsDigit(scan.ByteAt(text, i+1))),
			c == '/' && scan.ByteAt(text, i+1) == '/', c == '%' && i == 0:
			return text[:i]
		}
	}
	return text
}

// headOf returns the lines among which a signature or a header may stand.
func headOf(text string) (head []line) {
	const maxLines = 100
	for l := range linesOf(text) {
		if head = append(head, l); len(head) == maxLines {
			break
		}
	}
	return head
}
