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
	"bytes"
	"errors"
	"fmt"
	"slices"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/tree"
)

// The limits are met while reading. Those of a graph are in its package.
const (
	MaxBytes     = 64 << 20
	MaxVertices  = 5_000_000
	maxCells     = 32_000_000
	mostColumns  = 8   // of a list whose rows the preview offers as a table
	maxHeadLines = 100 // bounds the search for titles, a header and the start of a syntax
)

// What messages offer instead. The tests read each example.
const (
	treeExample     = "tree: 9 (5 6 p) 4 p 3"
	graphExample    = "graph: a=4 b=p c=7 a-b-c"
	jsonExample     = `{"weights": [4, "p", 7], "edges": [[1, 2], [1, 3]]}`
	inBrackets      = "Write a tree with its side branches in brackets, as in " + treeExample + "."
	inNotation      = "Write its vertices and edges as in " + graphExample + "."
	inJSON          = "Write its weights and edges as in " + jsonExample + "."
	asGraphML       = "Save it as GraphML instead."
	asExported      = "Open the instance as it was exported: as text, CSV, JSON or HTML."
	graphLimits     = "Unless it is a path or a tree, a graph may have 2,000 vertices and 20,000 edges."
	tooManyVertices = "The graph has too many vertices at {here}. " + graphLimits
)

// An Error says in full sentences why the input cannot be read, where, and how to fix it.
type Error struct {
	Message    string
	Start, End int // of the place in the decoded text, in UTF-16 code units; both are 0 when there is none
}

func (e *Error) Error() string { return e.Message }

// The fronts export these. That for a tree wraps ErrEmpty without its text.
var (
	//lint:ignore ST1005 The text is shown to the user as it stands.
	ErrEmpty = errors.New("Type the weights from left to right, with p for a priceable vertex, " +
		"such as 1 5 p 9 8 p 3 2 6.")
	//lint:ignore ST1005 Likewise.
	errEmptyTree = fmt.Errorf("Type the weights from the root down, with p for a priceable vertex and side "+
		"branches in brackets, such as %s.%.0w", treeExample, ErrEmpty)
	ErrNoGraph = errors.New("this is not written as a tree; start it with “tree:”, as in " + treeExample)
)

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

type Result struct {
	Shape     Shape
	Path      solver.Path
	Tree      tree.Tree
	Graph     graph.Graph
	Scale     int
	Names     []string
	Positions [][2]float64
	Notices   []string
	AsPath    *Result // for a tree without a branch that does not call itself a tree
	// These are set beside an error too.
	IgnoredBrackets bool
	Doubt           string
	Preview         *Preview
}

// A reader holds what the stages have found so far.
type reader struct {
	*source
	table
	want         Shape
	notices      []string
	links        table // of edges whose ends are still to be looked up
	edges        []edge
	form         string // its name, unless it is a list or a table of weights
	formPlace    span
	declared     Shape // if the input names its own
	root         span  // an id
	addedWeights [][2]span
	titles       []span
	ignored      []string // the keys that are in no column
	unreadMarks  error    // counts if the weights have no marks of their own
	hint         string   // ends the refusal of an odd cycle

	// How to take it.
	isParsed        bool
	isExport        bool // the page wrote it, so that fields without a role are results
	isDrawing       bool // fields without a role are about the look, and y grows upwards
	exactIDs        bool // 3.0 is not 3
	idsWeigh        bool // the ids serve as the weights
	absentIsEmpty   bool // igraph leaves out a weight that is NaN
	linked          bool // the syntax itself gives edges, even if there are none
	open            bool // an edge may name a vertex that has no row
	directed        bool
	listsBothWays   bool // a repeated edge needs no notice
	simple          bool // a repeated edge is a mistake
	ignoredBrackets bool

	// What follows from it.
	index, nameIndex, keys *index
	firstNumber            int // of the vertices, where edges refer to them by position
	rootVertex             int // + 1, once it is known
	parts                  components
	toldOfMarks            bool
	doubt                  string
	other                  *table // another way to see the input
	suggested              []string
}

// Read reads the input as the wanted shape, in time linear in its length.
func Read(input []byte, want Shape, choices Choices) (result Result, err error) {
	isPlain := false
	switch isTree := bytes.HasPrefix(input, []byte("tree:")); {
	case len(input) > MaxBytes:
		return result, &Error{Message: "The input is larger than the limit of 64 MiB. Keep only weights and edges."}
	case choices.Mark != "", want == Graph:
	case isTree && want != Path:
		result, isPlain = readPlainTree(input)
	case want != Tree:
		result, isPlain = readPlainPath(input)
	}
	if isPlain {
		return result, nil
	}
	return readInStages(input, want, choices)
}

func readInStages(input []byte, want Shape, choices Choices) (result Result, err error) {
	text, guessed := scan.Decode(input)
	r := &reader{source: &source{original: text, text: text}, want: want}
	if !scan.IsDocument(text[:min(len(text), 12)]) {
		err = attempt(r.parseWithAddedWeights)
	}
	if choices.Roles != nil {
		r.doubt = ""
		if r.other == nil && r.isParsed || r.other != nil && !slices.Equal(choices.Roles, r.other.roles()) {
			err = attempt(func() { r.followRoles(choices.Roles) })
		}
	}
	if guessed {
		r.notices = slices.Insert(r.notices, 0, "The file is not Unicode, so it was read as Windows-1252.")
	}
	preview := r.preview()
	if r.isParsed && err == nil && (want != Path || r.form == "") {
		err = attempt(func() { result = r.build(choices.Mark) })
	}
	switch {
	case want == Tree && err == ErrEmpty:
		return Result{}, errEmptyTree
	case want == Tree && r.form == "":
		return Result{}, ErrNoGraph
	case want == Path && r.form != "" && (err == nil || err == errEmptyTree):
		return Result{}, r.problem(r.formPlace, "This is {}, not a list of weights. "+
			"Read it as a tree or graph, or write a path as its weights from left to right.", r.form)
	case r.form == "" && scan.IsDocument(text): // only a name may hold a control character
		return Result{}, &Error{Message: "This is not plain text. Save a workbook (.xlsx, .xls, .ods) or a document " +
			"as CSV or text first, or copy the weights and paste them."}
	}
	result.IgnoredBrackets, result.Doubt, result.Preview = r.ignoredBrackets, r.doubt, preview
	return result, err
}

type refusal struct{ error }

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
