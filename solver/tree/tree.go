package tree

import (
	"errors"
	"fmt"
	"math"

	"stackvc/solver"
)

// AdjacentError reports two priceable neighbours. Every cover holds one of them, whatever it costs.
type AdjacentError struct {
	Parent, Child int
}

func (e *AdjacentError) Error() string {
	return fmt.Sprintf("v%d and v%d are adjacent priceable vertices, so revenue is unbounded", e.Parent+1, e.Child+1)
}

// A Tree is a valid instance of the game. The slices that its methods return are its own: do not
// change them. The zero value has no vertices.
type Tree struct {
	weights    []int64
	parents    []int
	priceable  []int
	order      []int
	children   []int   // grouped by parent
	firstChild []int32 // where each vertex's group starts, and one more entry for the end
}

// New checks an instance: for each vertex its weight, or [solver.Priceable], and its parent, or -1
// at the root. Any numbering will do. The error is an [*AdjacentError] or [solver.ErrTooHeavy], or
// says why this is no tree. The tree keeps both slices: do not change them.
func New(weights []int64, parents []int) (Tree, error) {
	if len(weights) != len(parents) {
		return Tree{}, fmt.Errorf("a tree needs one parent per weight: %d, not %d", len(weights), len(parents))
	}
	if len(weights) > math.MaxInt32 {
		return Tree{}, fmt.Errorf("a tree may have %d vertices, not %d", math.MaxInt32, len(weights))
	}
	root, err := findRoot(parents)
	if err != nil {
		return Tree{}, err
	}
	t := Tree{weights: weights, parents: parents}
	t.groupChildren()
	if err := t.orderFrom(root); err != nil {
		return Tree{}, err
	}
	if err := t.checkWeights(); err != nil {
		return Tree{}, err
	}
	return t, nil
}

func findRoot(parents []int) (int, error) {
	root := -1
	for v, parent := range parents {
		switch {
		case parent < -1 || parent >= len(parents):
			return 0, fmt.Errorf("the parent of v%d is no vertex: its index is %d, and must be from -1 to %d", v+1, parent, len(parents)-1)
		case parent == -1 && root >= 0:
			return 0, fmt.Errorf("v%d and v%d both have no parent, but a tree has one root", root+1, v+1)
		case parent == -1:
			root = v
		}
	}
	switch {
	case len(parents) == 0:
		return 0, errors.New("a tree needs at least one vertex")
	case root < 0:
		return 0, fmt.Errorf("there is no root: %w", cycleAbove(0, parents))
	}
	return root, nil
}

// cycleAbove names a vertex of the cycle that v's ancestors run into.
func cycleAbove(v int, parents []int) error {
	seen := make([]bool, len(parents))
	for ; !seen[v]; v = parents[v] {
		seen[v] = true
	}
	return fmt.Errorf("v%d is its own ancestor, but a tree has no cycle", v+1)
}

// groupChildren is a counting sort by parent.
func (t *Tree) groupChildren() {
	n := len(t.parents)
	t.children, t.firstChild = make([]int, n-1), make([]int32, n+1)
	for _, parent := range t.parents {
		if parent >= 0 {
			t.firstChild[parent]++
		}
	}
	for v := range n {
		t.firstChild[v+1] += t.firstChild[v]
	}
	for v := n - 1; v >= 0; v-- {
		if parent := t.parents[v]; parent >= 0 {
			t.firstChild[parent]--
			t.children[t.firstChild[parent]] = v
		}
	}
}

// orderFrom keeps the numbering where it has parents first, since memory is fastest read in order.
// Otherwise a vertex moves up to just before its first descendant.
func (t *Tree) orderFrom(root int) error {
	n := len(t.parents)
	t.order = append(make([]int, 0, n), root)
	placed := make([]bool, n)
	placed[root] = true
	for v := range n {
		missing := 0
		for u := v; !placed[u]; u = t.parents[u] {
			if missing++; missing > n {
				return cycleAbove(v, t.parents)
			}
		}
		t.order = t.order[:len(t.order)+missing]
		for i, u := len(t.order)-1, v; !placed[u]; i, u = i-1, t.parents[u] {
			t.order[i], placed[u] = u, true
		}
	}
	return nil
}

func (t *Tree) checkWeights() error {
	var total uint64
	count := 0
	for _, weight := range t.weights {
		if weight == solver.Priceable {
			count++
		} else if total += uint64(max(weight, -weight)); total > uint64(solver.MaxTotal) {
			return solver.ErrTooHeavy
		}
	}
	t.priceable = make([]int, 0, count)
	for v, weight := range t.weights {
		if weight != solver.Priceable {
			continue
		}
		if parent := t.parents[v]; parent >= 0 && t.weights[parent] == solver.Priceable {
			return &AdjacentError{Parent: parent, Child: v}
		}
		t.priceable = append(t.priceable, v)
	}
	return nil
}

// Weights returns each vertex's weight, with [solver.Priceable] for the leader's vertices.
func (t Tree) Weights() []int64 { return t.weights }

// Parents returns each vertex's parent, with -1 for the root.
func (t Tree) Parents() []int { return t.parents }

// Root returns the vertex without a parent, or -1 if there are no vertices.
func (t Tree) Root() int {
	if len(t.order) == 0 {
		return -1
	}
	return t.order[0]
}

// Priceable returns the leader's vertices in ascending order. Prices are given in this order.
func (t Tree) Priceable() []int { return t.priceable }

// Children returns the children of v in ascending order, without allocating. What is no vertex has none.
func (t Tree) Children(v int) []int {
	if v < 0 || v >= len(t.weights) {
		return nil
	}
	return t.children[t.firstChild[v]:t.firstChild[v+1]:t.firstChild[v+1]]
}

// Order returns all vertices, parents before their children. If the numbering already has that
// property, the order is ascending.
func (t Tree) Order() []int { return t.order }
