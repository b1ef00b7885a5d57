package tree_test

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/internal/treetest"
	"stackvc/solver/tree"
)

const (
	p       = solver.Priceable
	example = "9 (5 6 p) (2 p 1) 4 p 3"
)

func describe(t tree.Tree) string {
	return fmt.Sprintf("weights %v, parents %v", t.Weights(), t.Parents())
}

func newRandom() *rand.Rand { return rand.New(rand.NewPCG(20, 23)) }

// someTrees yields seeded trees in any numbering, from stringy to bushy, with weights from low to high.
func someTrees(count, maxSize int, low, high int64) iter.Seq[tree.Tree] {
	return func(yield func(tree.Tree) bool) {
		r := newRandom()
		for range count {
			n := 1 + r.IntN(maxSize)
			name, reach, hub := r.Perm(n), 1+r.IntN(n), r.IntN(3) == 0
			weights, parents := make([]int64, n), make([]int, n)
			for i, v := range name {
				parents[v] = -1
				if i > 0 {
					parents[v] = name[i-1-r.IntN(min(i, reach))]
					if hub {
						parents[v] = name[(i-1)*min(1, (i-1)%3)] // legs of three, where ramps multiply
					}
				}
				weights[v] = low + r.Int64N(high-low+1)
				if hub && i == 0 {
					weights[v] = high
				} else if hub && i%3 != 2 {
					weights[v] /= 3
				} else if (i == 0 || weights[parents[v]] != p) && (hub || r.IntN(2) == 0) {
					weights[v] = p
				}
			}
			if !yield(treetest.Must(weights, parents)) {
				return
			}
		}
	}
}

func rootedAt(t tree.Tree, root int) tree.Tree {
	parents := slices.Clone(t.Parents())
	for v, below := root, -1; v >= 0; v, below = t.Parents()[v], v {
		parents[v] = below
	}
	return treetest.Must(t.Weights(), parents)
}

func withPrices(t tree.Tree, prices []int64) []int64 {
	costs := slices.Clone(t.Weights())
	for i, v := range t.Priceable() {
		costs[v] = prices[i]
	}
	return costs
}

// bill returns what a set of vertices costs and earns, and whether it is a cover at prices that
// could ever be paid.
func bill(t tree.Tree, costs []int64, set []bool) (cost, revenue int64, isCover bool) {
	for v, parent := range t.Parents() {
		switch {
		case !set[v] && parent >= 0 && !set[parent], set[v] && costs[v] > 3*solver.MaxTotal-cost:
			return 0, 0, false
		case set[v] && t.Weights()[v] == p:
			cost, revenue = cost+costs[v], revenue+costs[v]
		case set[v]:
			cost += costs[v]
		}
	}
	return cost, revenue, true
}

// proven solves a tree and checks that the shares prove the solution, and that the follower agrees.
func proven(t *testing.T, instance tree.Tree) tree.Solution {
	t.Helper()
	s, err := tree.Solve(instance)
	if err != nil {
		t.Fatalf("%.500s: %v", describe(instance), err)
	}
	if fault := faultIn(instance, s); fault != "" {
		t.Fatalf("%.500s: %s in %.500s", describe(instance), fault, fmt.Sprint(s))
	}
	return s
}

func faultIn(t tree.Tree, s tree.Solution) string {
	costs := withPrices(t, s.Prices)
	for v, parent := range t.Parents() {
		load := s.Shares[v]
		for _, child := range t.Children(v) {
			load += s.Shares[child]
		}
		switch {
		case s.Shares[v] < 0, s.Shares[v] > 0 && (parent < 0 || s.Cover[v] && s.Cover[parent]):
			return fmt.Sprintf("a wrong share above %d", v)
		case load > max(0, costs[v]), load < costs[v] && (s.Cover[v] || t.Weights()[v] == p):
			return fmt.Sprintf("shares of %d in all at %d", load, v)
		case costs[v] < 0 && !s.Cover[v]:
			return fmt.Sprintf("the negative vertex %d is not bought", v)
		}
	}
	if cost, revenue, isCover := bill(t, costs, s.Cover); !isCover || cost != s.Cost || revenue != s.Revenue {
		return fmt.Sprintf("a bill of %d and %d (cover: %v)", cost, revenue, isCover)
	}
	if r, err := tree.Respond(t, s.Prices); err != nil || r.Cost != s.Cost || r.Revenue != s.Revenue {
		return fmt.Sprintf("the follower pays %d and %d (%v)", r.Cost, r.Revenue, err)
	}
	return ""
}
