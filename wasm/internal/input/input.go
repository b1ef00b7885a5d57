// Package input decides what an input is: a link, a path or a tree.
package input

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"stackvc/solver/graph/graphtext"
	"stackvc/solver/notation"
	"stackvc/solver/tree/treetext"
)

// An Input is exactly one of a link, a path and a tree.
type Input struct {
	// Fragment is the link's, without its # and not yet decoded. A self-contained export is a link too.
	Fragment string
	IsLink   bool
	Path     *notation.Instance
	Tree     *treetext.Instance
	Graph    *graphtext.Instance
	// MayBeTree marks a path whose brackets would be branches with "tree: " in front.
	// It is also set beside an error that this would mend.
	MayBeTree bool
}

// Read takes typed text or the bytes of a file. An error with a place is a [*notation.Error], and
// one for empty input matches [notation.ErrEmpty].
func Read(data []byte) (Input, error) {
	if fragment, found := findLink(data); found {
		return Input{Fragment: fragment, IsLink: true}, nil
	}
	if string(bytes.TrimSpace(data)) == "graph:" || bytes.HasPrefix(data, []byte("graph:")) && bytes.ContainsRune(data, '=') {
		graph, err := graphtext.Read(data)
		return Input{Graph: &graph}, err
	}
	readGraph := sync.OnceValues(func() (treetext.Instance, error) { return treetext.Read(data) })
	if bytes.HasPrefix(data, []byte("tree:")) { // as the page writes it, and not worth the path reader's refusal
		if graph, err := readGraph(); err == nil {
			return Input{Tree: &graph}, nil
		}
	}
	// The path reader goes first for its fast path. It refuses every graph before it interprets.
	path, pathErr := notation.Read(data)
	if pathErr == nil {
		return Input{Path: &path, MayBeTree: slices.ContainsFunc(path.Notices, ignoresBrackets) && readsAsTree(data)}, nil
	}
	if pathErr == notation.ErrEmpty || len(data) > notation.MaxBytes {
		return Input{}, pathErr
	}
	graph, err := readGraph()
	if err == treetext.ErrNoGraph {
		err = pathErr
	}
	if err != nil {
		return withHint(data, err)
	}
	if path, isPath := graph.Path(); isPath {
		return Input{Path: &path}, nil
	}
	return Input{Tree: &graph}, nil
}

func ignoresBrackets(notice string) bool { return strings.HasPrefix(notice, "Ignored the brackets") }

func readsAsTree(data []byte) bool {
	_, err := treetext.Read([]byte("tree: " + notation.Decode(data)))
	return err == nil
}

// withHint adds to a refusal what the input may have been meant as.
func withHint(data []byte, err error) (Input, error) {
	refusal, hasPlace := err.(*notation.Error)
	switch {
	case !hasPlace:
	case isAddress(headOf(data)):
		return Input{}, &notation.Error{Message: "This address is not a link to an instance, or is not alone. Paste just the link that Share gives, or type the weights."}
	case bytes.ContainsRune(data, '(') && readsAsTree(data):
		refusal.Message += " If the brackets hold branches, start with “tree:”."
		return Input{MayBeTree: true}, refusal
	}
	return Input{}, err
}
