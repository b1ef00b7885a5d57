package link

import (
	"fmt"
	"math/bits"
	"strings"

	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/tree/walk"
)

// A tree's link has version 2, so that a copy of the page that knows no trees reports it.

func (l *Link) readTree(values map[string]string, vertices int) (err error) {
	var in treetext.Instance
	text, spelled := values["tree"]
	packed, isPacked := values["zt"]
	switch {
	case spelled:
		// A bracket at the very end of a link has been taken for punctuation.
		if open := strings.Count(text, "(") - strings.Count(text, ")"); open > 0 && !has(values, "n") {
			text += strings.Repeat(")", open)
		}
		if !strings.HasPrefix(strings.ToLower(text), "tree:") {
			text = "tree: " + text
		}
		if in, err = treetext.Read([]byte(text)); err != nil {
			err = fmt.Errorf("the tree in this link cannot be read. %v", err)
		}
	case isPacked:
		in, err = unpackTree(packed, vertices)
	default:
		if l.Recipe, err = readRecipe(values); err != nil {
			return err
		}
		// In preorder, the picture's numbers are those of the text in the field.
		if in.Tree, err = tree.New(l.Recipe.Tree()); err == nil {
			in.Tree, err = walk.Renumbered(in.Tree)
		}
	}
	l.Tree = &in
	return err
}

var treeSpelling = strings.NewReplacer("tree: ", "", ") (", ")(", " (", "(", ") ", ")", " ", ",")

func (l Link) treeHead() string {
	if l.Recipe != nil {
		return "v=2&shape=tree&" + recipeKeys(l.Recipe)
	}
	if in := l.Tree; len(in.Tree.Weights()) <= readableUpTo/2 && in.Names == nil && walk.InPreorder(in.Tree) {
		if text := treeSpelling.Replace(in.String()); len(text) <= readableUpTo {
			return "v=2&tree=" + text
		}
	}
	return "v=2&zt=" + packTree(*l.Tree)
}

func packTree(in treetext.Instance) string {
	var w bitWriter
	parents := in.Tree.Parents()
	w.weights(in.Tree.Weights(), in.Scale)
	if w.flag(walk.InPreorder(in.Tree)) {
		depths := walk.Depths(in.Tree)
		for v := 1; v < len(depths); v++ {
			w.code(uint64(depths[v-1]+1-depths[v]), 0)
		}
	} else {
		for _, parent := range parents {
			w.write(uint64(parent+1), bits.Len(uint(len(parents))))
		}
	}
	if w.flag(in.Names != nil) {
		for _, name := range in.Names {
			w.code(uint64(len(name)), 2)
			for _, c := range []byte(name) {
				w.write(uint64(c), 8)
			}
		}
	}
	return w.sealed(len(parents))
}

func (w *bitWriter) flag(set bool) bool {
	if set {
		w.write(1, 1)
	} else {
		w.write(0, 1)
	}
	return set
}

func unpackTree(text string, vertices int) (in treetext.Instance, err error) {
	r := unseal(text, vertices)
	weights, scale := r.weights(vertices)
	if r.failed {
		return in, errCutShort
	}
	parents := r.parents(vertices)
	if r.read(1) == 1 {
		in.Names = make([]string, vertices)
	}
	for v := range in.Names {
		var name []byte
		for length := r.code(2); length > 0 && !r.failed; length-- {
			name = append(name, byte(r.read(8)))
		}
		in.Names[v] = strings.ToValidUTF8(string(name), "\ufffd")
	}
	if !r.whole() {
		return in, errCutShort
	}
	in.Scale = scale
	in.Tree, err = tree.New(weights, parents)
	return in, err
}

func (r *bitReader) parents(vertices int) []int {
	parents := make([]int, vertices)
	if r.read(1) == 0 {
		for v := range parents {
			parents[v] = int(r.read(bits.Len(uint(vertices)))) - 1
		}
		return parents
	}
	parents[0] = -1
	for v := 1; v < vertices && !r.failed; v++ {
		parents[v] = v - 1
		for climb := r.code(0); climb > 0 && !r.failed; climb-- {
			parents[v] = parents[parents[v]]
			r.failed = parents[v] < 0
		}
	}
	return parents
}
