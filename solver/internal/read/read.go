// Package read is the one reader behind notation, treetext, graphtext and reading. It works in stages:
//
//	bytes → text → one syntax → a table of cells → roles → vertices and edges → shape
//
// A syntax claims a text by parsing it, and leaves a table and perhaps edges. Only then does anything ask
// what the columns mean. Clean lists and trees take a single pass instead, with the same result.
//
// Inside the package a refusal is a panic with an [*Error], which [attempt] turns back into an error.
package read

import (
	"errors"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/tree"
)

// The limits are met while reading. Those of a graph are in its package.
const (
	MaxBytes    = 64 << 20
	MaxVertices = 5_000_000
	maxCells    = 32_000_000
	// maxHeadLines bounds the search for titles, a header and the start of a syntax.
	maxHeadLines = 100
)

// What advice offers instead. The tests read each of these.
const (
	TreeExample  = "tree: 9 (5 6 p) 4 p 3"
	graphExample = "graph: a=4 b=p c=7 a-b-c"
	jsonExample  = `{"weights": [4, "p", 7], "edges": [[1, 2], [1, 3]]}`
)

// An Error says in full sentences why the input cannot be read, where, and how to fix it.
type Error struct {
	Message string
	// Start and End select the place in the decoded text. They count UTF-16 code units, as a browser's
	// text field does. Both are 0 when there is no place.
	Start, End int
}

// Error returns the message.
func (e *Error) Error() string { return e.Message }

// The fronts export these.
var (
	//lint:ignore ST1005 The text is shown to the user as it stands.
	ErrEmpty = errors.New("Type the weights from left to right, with p for a priceable vertex, " +
		"such as 1 5 p 9 8 p 3 2 6.")
	ErrNoGraph         = errors.New("this is not written as a tree; start it with “tree:”, as in " + TreeExample)
	ErrEmptyTree error = emptyTreeError{}
)

type emptyTreeError struct{}

func (emptyTreeError) Unwrap() error { return ErrEmpty }

func (emptyTreeError) Error() string {
	return "Type the weights from the root down, with p for a priceable vertex and side branches in brackets, " +
		"such as " + TreeExample + "."
}

// A Shape is a kind of instance.
type Shape uint8

const (
	Narrowest Shape = iota // whichever holds the input, unless that names its own
	Path
	Tree
	Graph
)

// Choices overrule what the reader would make of a table. Package reading describes them.
type Choices struct {
	Roles []string
	Mark  string
}

// A Result is an instance of one shape.
type Result struct {
	Shape     Shape
	Path      solver.Path
	Tree      tree.Tree
	Graph     graph.Graph
	Scale     int
	Names     []string
	Positions [][2]float64
	Notices   []string
	// AsPath is set for a tree without a branch that does not call itself a tree.
	AsPath *Result

	// These are set beside an error too.
	IgnoredBrackets bool
	Doubt           string
	Preview         *Preview
}

// Read reads the input as the wanted shape, in time linear in its length.
func Read(input []byte, want Shape, choices Choices) (Result, error) {
	if len(input) > MaxBytes {
		return Result{}, &Error{Message: "The input is larger than the limit of 64 MiB. " +
			"Keep only the weights and edges, or use a smaller instance."}
	}
	if choices.Mark == "" && (want == Narrowest || want == Path) {
		if result, err := readPlainPath(input); err != errNotPlain {
			return result, err
		}
	}
	if choices.Mark == "" && (want == Narrowest || want == Tree) {
		if result, isPlain := readPlainTree(input); isPlain {
			return result, nil
		}
	}
	return readInStages(input, want, choices)
}

func readInStages(input []byte, want Shape, choices Choices) (result Result, err error) {
	text, guessed := scan.Decode(input)
	r := &reader{source: &source{original: text, text: text}, want: want}
	err = attempt(func() {
		refuseDocument(text[:min(len(text), 12)])
		r.parseWithAddedWeights()
		r.assignRoles()
	})
	if choices.Roles != nil {
		err = r.followRoles(choices.Roles, err)
	}
	if err == nil && (want != Path || r.form == "") {
		if guessed {
			r.notices = append([]string{scan.GuessedEncoding}, r.notices...)
		}
		err = attempt(func() { result = r.build(choices.Mark) })
	}
	// Only a name may hold a control character.
	if err != nil || !r.hasEdges() {
		if binary := attempt(func() { refuseDocument(text) }); binary != nil && r.form == "" {
			*r, err = reader{source: r.source}, binary
		}
	}
	switch {
	case want == Tree && err == ErrEmpty:
		return Result{}, ErrEmptyTree
	case want == Tree && r.form == "":
		return Result{}, ErrNoGraph
	case want == Path && r.form != "" && (err == nil || err == ErrEmptyTree):
		return Result{}, attempt(r.refuseAsPath)
	}
	result.IgnoredBrackets, result.Doubt, result.Preview = r.ignoredBrackets, r.doubt, r.preview()
	return result, err
}

// build takes a table with roles through the remaining stages.
func (r *reader) build(mark string) Result {
	if !r.hasEdges() {
		return r.asList(mark)
	}
	r.connect()
	return r.asNetwork(mark)
}

func (r *reader) refuseAsPath() {
	r.refuse(r.formPlace, "This is "+r.form+", not a list of weights. "+
		"Read it as a tree or graph, or write a path as its weights from left to right.")
}

func refuseDocument(text string) {
	if scan.IsDocument(text) {
		fail(&Error{Message: "This is not plain text. Save a workbook (.xlsx, .xls, .ods) or a document " +
			"as CSV or text first, or copy the weights and paste them."})
	}
}

func tooManyVertices() error {
	return &Error{Message: "The input has more values than the limit of 5,000,000 vertices. Use a smaller instance."}
}

type refusal struct{ error }

// fail ends the innermost [attempt].
func fail(err error) { panic(refusal{err}) }

// attempt returns the error that the work failed with.
func attempt(work func()) (err error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case refusal:
			err = problem.error
		default:
			panic(problem)
		}
	}()
	work()
	return nil
}
