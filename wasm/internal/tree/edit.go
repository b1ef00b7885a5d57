package tree

import (
	"errors"
	"fmt"
	"slices"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/walk"
)

// A draft is a tree that is being changed.
type draft struct {
	weights []int64
	parents []int
	names   []string
	scale   int
}

func (t *instance) Edit(change shape.Edit) (shape.Edited, error) {
	terms, v := t.terms, change.Vertex
	if v < 0 || v >= terms.N() {
		return shape.Edited{}, fmt.Errorf("the tree has no vertex %d", v+1)
	}
	d := &draft{
		slices.Clone(terms.Tree.Weights()), slices.Clone(terms.Tree.Parents()), slices.Clone(terms.Names), terms.Scale,
	}
	v, err := t.apply(d, change)
	if err != nil {
		return shape.Edited{}, err
	}
	edited, err := tree.New(d.weights, d.parents)
	if pair, adjacent := errors.AsType[*tree.AdjacentError](err); adjacent {
		err = fmt.Errorf("that would make %s and %s adjacent priceable vertices. "+
			"The follower would have to buy one of them at any price, so revenue would be unbounded",
			terms.Name(pair.Parent), terms.Name(pair.Child))
	}
	if err != nil {
		return shape.Edited{}, err
	}
	// The text numbers the vertices in preorder.
	ranks := walk.Ranks(edited, walk.Sizes(edited))
	return shape.Edited{
		Text: treetext.Instance{Tree: edited, Scale: d.scale, Names: d.names}.String(), Vertex: ranks[v] + 1,
		Reordered: !slices.IsSortedFunc(edited.Priceable(), func(a, b int) int { return ranks[a] - ranks[b] }),
	}, nil
}

// apply returns the vertex to go on with.
func (t *instance) apply(d *draft, change shape.Edit) (v int, err error) {
	switch v = change.Vertex; change.Action {
	case "set":
		d.weights, d.scale, err = change.Apply(d.weights, d.scale)
		return v, err
	case "toggle":
		d.weights[v] = solver.Priceable
		if t.terms.IsPriceable(v) {
			s, err := t.story()
			if err != nil {
				return 0, err
			}
			d.weights[v] = s.Charge(v)
		}
	case "child":
		one, _ := notation.Rescale(1, 0, d.scale)
		d.weights, d.parents = append(d.weights, one), append(d.parents, v)
		if d.names != nil {
			d.names = append(d.names, "")
		}
		return len(d.weights) - 1, nil
	case "delete":
		if d.parents[v] < 0 {
			return 0, errors.New("the root’s subtree is the whole tree; make another vertex the root first")
		}
		return d.remove(v, t.market.outline()), nil
	case "root":
		for u, above := v, -1; u >= 0; {
			d.parents[u], above, u = above, u, d.parents[u]
		}
	default:
		return 0, fmt.Errorf("a tree has no edit called %q", change.Action)
	}
	return v, nil
}

// remove drops the subtree that starts at top, and returns its parent's new number.
func (d *draft) remove(top int, outline story.Outline) int {
	numbers, kept, parent := make([]int, len(d.weights)), 0, d.parents[top]
	for v := range numbers {
		if !outline.Holds(top, v) {
			numbers[v], d.weights[kept], d.parents[kept] = kept, d.weights[v], d.parents[v]
			if d.names != nil {
				d.names[kept] = d.names[v]
			}
			kept++
		}
	}
	d.weights, d.parents = d.weights[:kept], d.parents[:kept]
	if d.names != nil {
		d.names = d.names[:kept]
	}
	for v, above := range d.parents {
		if above >= 0 {
			d.parents[v] = numbers[above]
		}
	}
	return numbers[parent]
}
