package tree

import (
	"math/bits"
	"strings"

	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/tree/walk"
)

func readSpelled(text string, counted bool) (any, error) {
	// A bracket at the very end of a link has been taken for punctuation.
	if open := strings.Count(text, "(") - strings.Count(text, ")"); open > 0 && !counted {
		text += strings.Repeat(")", open)
	}
	if !strings.HasPrefix(strings.ToLower(text), prefix) {
		text = prefix + " " + text
	}
	return treetext.Read([]byte(text))
}

// LinkKeys packs any tree with branches, because chats and Markdown end a link at a bracket. Every copy of the
// page that knows trees reads the packed form.
func (t *instance) LinkKeys() string {
	in := t.terms.Instance
	if t.terms.N() <= link.ReadableUpTo/2 && in.Names == nil && walk.InPreorder(in.Tree) {
		text := strings.TrimPrefix(in.String(), prefix+" ")
		if len(text) <= link.ReadableUpTo && !strings.Contains(text, "(") {
			return "tree=" + strings.ReplaceAll(text, " ", ",")
		}
	}
	return "zt=" + pack(in)
}

func pack(in treetext.Instance) string {
	var w link.Writer
	parents := in.Tree.Parents()
	w.Weights(in.Tree.Weights(), in.Scale)
	if w.Flag(walk.InPreorder(in.Tree)) {
		depths := walk.Depths(in.Tree)
		for v := 1; v < len(depths); v++ {
			w.Code(uint64(depths[v-1]+1-depths[v]), 0)
		}
	} else {
		for _, parent := range parents {
			w.Bits(uint64(parent+1), bits.Len(uint(len(parents))))
		}
	}
	w.Names(in.Names)
	return w.Sealed(len(parents))
}

func unpack(text string, vertices int) (any, error) {
	r := link.Unseal(text, vertices)
	weights, scale := r.Weights(vertices)
	if r.Failed {
		return nil, link.ErrCutShort
	}
	parents := readParents(r, vertices)
	names := r.Names(vertices)
	if !r.Whole() {
		return nil, link.ErrCutShort
	}
	unpacked, err := tree.New(weights, parents)
	return treetext.Instance{Tree: unpacked, Scale: scale, Names: names}, err
}

func readParents(r *link.Reader, vertices int) []int {
	parents := make([]int, vertices)
	if !r.Flag() {
		for v := range parents {
			parents[v] = int(r.Bits(bits.Len(uint(vertices)))) - 1
		}
		return parents
	}
	parents[0] = -1
	for v := 1; v < vertices && !r.Failed; v++ {
		parents[v] = v - 1
		for climb := r.Code(0); climb > 0 && !r.Failed; climb-- {
			parents[v] = parents[parents[v]]
			r.Failed = parents[v] < 0
		}
	}
	return parents
}
