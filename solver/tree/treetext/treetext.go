// Package treetext reads and writes trees, with the numbers and limits of package notation.
//
// In "tree: 9 (5 6 p) 4 p 3" each value hangs on the one before it, and brackets hold a side branch.
// A vertex may have a name, as in hub=9 or "New York"=p. [Read] also takes a table with a parent
// column, JSON with nodes and edges, and Graphviz DOT. Each has a strict grammar.
package treetext

import (
	"errors"

	"stackvc/solver/internal/form"
	"stackvc/solver/internal/scan"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
)

// ErrNoGraph reports input that is not written as a tree or graph. It may be a path.
var ErrNoGraph = errors.New("this is not written as a tree; start it with “tree:”, as in " + form.BracketsExample)

// An Instance is a tree with the decimal scale of its weights. Its vertices are numbered as written.
type Instance struct {
	// Tree holds the weights as whole units: a weight is units / 10^Scale.
	Tree  tree.Tree
	Scale int
	// Names is nil if no vertex has a name. Otherwise a vertex without one has "".
	Names []string
	// Notices tell the user what [Read] had to interpret or left aside, and of negative weights.
	Notices []string

	path *notation.Instance
}

// Path returns the path that [Read] found in a graph without a branch. Input that calls itself a
// tree has none: "tree: 1 5 p", and the files that the page exports for a tree.
func (in Instance) Path() (path notation.Instance, found bool) {
	if in.path == nil {
		return notation.Instance{}, false
	}
	return *in.path, true
}

// Read reads a tree from typed text or the bytes of a file. Any error is [ErrNoGraph] or a
// [*notation.Error], or wraps [notation.ErrEmpty].
func Read(input []byte) (Instance, error) {
	if len(input) > notation.MaxBytes {
		return Instance{}, &notation.Error{Message: "The input is larger than the limit of 64 MiB. Keep only the weights and edges, or use a smaller tree."}
	}
	if in, ok := readPlain(input); ok {
		return in, nil
	}
	text, guessed := scan.Decode(input)
	if scan.SkipSpace(text, 0) == len(text) {
		return Instance{}, emptyError{}
	}
	g, found := &graph{text: text, root: -1}, form.Of(text)
	if found.Kind == form.None || scan.IsDocument(text) {
		return Instance{}, ErrNoGraph
	}
	if found.Kind == form.Unread {
		return Instance{}, g.errorAt(span{found.Start, found.End}, found.Refusal())
	}
	if guessed {
		g.notice(scan.GuessedEncoding)
	}
	g.noticeSkipped(span{0, found.Start})
	grammar := [...]func(start int) error{form.Brackets: g.readBrackets, form.ParentTable: g.readTable, form.JSON: g.readJSON, form.DOT: g.readDOT}
	if err := grammar[found.Kind](found.Start); err != nil {
		return Instance{}, err
	}
	return g.instance()
}

type emptyError struct{}

func (emptyError) Error() string {
	return "Type the weights from the root down, with p for a priceable vertex and side branches in brackets, such as " + form.BracketsExample + "."
}

func (emptyError) Unwrap() error { return notation.ErrEmpty }
