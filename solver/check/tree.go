package check

import (
	"stackvc/solver/tree"
)

// maxTreePriceable is far beyond what anyone waits for, and keeps the table of costs addressable.
const maxTreePriceable = 30

// TreeOptimum returns the best revenue on the tree. With k priceable vertices it finds 2^k plain
// cheapest covers and keeps their costs, so it is for small k only, and panics above 30.
//
// Let c(X) be the cost of a cheapest cover that gets the priceable vertices in X for nothing and
// must do without the others. If a set S has the part A on one side of the bipartition and B on the
// other, selling S earns at most c(A) + c(B) − 2·c(S), and the best S earns just that.
func TreeOptimum(t tree.Tree) int64 {
	priceable := t.Priceable()
	if len(priceable) == 0 {
		return 0
	}
	if len(priceable) > maxTreePriceable {
		panic("check: TreeOptimum takes at most 30 priceable vertices")
	}
	odd := make([]bool, len(t.Weights()))
	for _, v := range t.Order()[1:] {
		odd[v] = !odd[t.Parents()[v]]
	}
	oddSide := 0
	for i, v := range priceable {
		if odd[v] {
			oddSide |= 1 << i
		}
	}
	weights := make([]int64, len(odd))
	for v, weight := range t.Weights() {
		weights[v] = max(weight, 0)
	}
	space := make([]subtreeCovers, len(odd))
	costs := make([]int64, 1<<len(priceable))
	var best int64
	for set := range costs {
		for i, v := range priceable {
			weights[v] = impossible
			if set>>i&1 == 1 {
				weights[v] = 0
			}
		}
		costs[set] = cheapestCover(t, weights, space)
		best = max(best, costs[set&oddSide]+costs[set&^oddSide]-2*costs[set])
	}
	return best
}

// subtreeCovers holds the cost of a subtree's cheapest cover with its root, and without.
type subtreeCovers struct {
	holds, skips int64
}

func cheapestCover(t tree.Tree, weights []int64, covers []subtreeCovers) int64 {
	for v, weight := range weights {
		covers[v] = subtreeCovers{holds: weight}
	}
	order, parents := t.Order(), t.Parents()
	for i := len(order) - 1; i > 0; i-- {
		child, parent := covers[order[i]], &covers[parents[order[i]]]
		parent.holds += min(child.holds, child.skips)
		parent.skips = min(parent.skips+child.holds, impossible)
	}
	return min(covers[t.Root()].holds, covers[t.Root()].skips)
}
