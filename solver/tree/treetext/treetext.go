// Package treetext reads and writes trees, with the numbers and limits of package notation.
//
// In "tree: 9 (5 6 p) 4 p 3" each value hangs on the one before it, and brackets hold a side branch.
// A vertex may have a name, as in hub=9 or "New York"=p. [Read] also takes every form of
// package reading that has edges, as long as they make a tree.
package treetext

import (
	"cmp"
	"slices"

	"stackvc/solver/internal/read"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
)

// ErrNoGraph reports input that is not written as a tree or graph. It may be a path.
var ErrNoGraph = read.ErrNoGraph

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
	return *cmp.Or(in.path, &notation.Instance{}), in.path != nil
}

// Read reads a tree from typed text or the bytes of a file. Any error is [ErrNoGraph] or a
// [*notation.Error], or wraps [notation.ErrEmpty].
func Read(input []byte) (Instance, error) {
	result, err := read.Read(input, read.Tree, read.Choices{})
	in := Instance{Tree: result.Tree, Scale: result.Scale, Names: result.Names, Notices: result.Notices}
	if path := result.AsPath; path != nil {
		in.path = &notation.Instance{Path: path.Path, Scale: path.Scale, Notices: path.Notices}
	}
	return in, err
}

// String returns the bracket notation, such as "tree: 9 (5 6 p) 4 p 3": preorder from the root,
// children in order of number, and the last child without brackets.
func (in Instance) String() string {
	weights := in.Tree.Weights()
	text := append(make([]byte, 0, 5+5*len(weights)), "tree:"...)
	type task struct {
		text   string
		vertex int // that follows the text, or -1
	}
	for tasks := []task{{" ", in.Tree.Root()}}; len(tasks) > 0 && len(weights) > 0; {
		v := tasks[len(tasks)-1].vertex
		text, tasks = append(text, tasks[len(tasks)-1].text...), tasks[:len(tasks)-1]
		if v < 0 {
			continue
		}
		if v < len(in.Names) && in.Names[v] != "" {
			text = append(scan.AppendName(text, in.Names[v]), '=')
		}
		text = weigh.AppendWeight(text, weights[v], in.Scale)
		for i, child := range slices.Backward(in.Tree.Children(v)) {
			if i == len(in.Tree.Children(v))-1 {
				tasks = append(tasks, task{" ", child})
			} else {
				tasks = append(tasks, task{")", -1}, task{" (", child})
			}
		}
	}
	return string(text)
}
