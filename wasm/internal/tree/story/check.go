package story

import (
	"math/bits"

	"stackvc/solver/check"
	"stackvc/solver/graph"
	"stackvc/solver/tree"
)

// What is spent on the independent optimum. The search's limits keep it to a few milliseconds.
const (
	mostSearched = 500     // vertices
	searchBudget = 1 << 19 // in the units of graph.Work
	checkBudget  = 1 << 23 // vertex visits, 2^k times n
)

// independentOptimum finds the best revenue without ramps, or gives nil if that is too much work.
// The search ends quickly on most trees, but on Subset Sum trying every set can be the cheaper.
func independentOptimum(t tree.Tree) *int64 {
	n, k := len(t.Weights()), len(t.Priceable())
	if n <= mostSearched {
		if found := graph.SolveWithin(asGraph(t), searchBudget, nil); found.Revenue == found.Ceiling {
			return &found.Revenue
		}
	}
	if k < bits.Len(checkBudget) && n <= checkBudget>>k {
		return new(check.TreeOptimum(t))
	}
	return nil
}

func asGraph(t tree.Tree) graph.Graph {
	var edges [][2]int
	for _, v := range t.Order()[1:] {
		edges = append(edges, [2]int{t.Parents()[v], v})
	}
	g, _ := graph.New(t.Weights(), edges) // a small tree is a valid graph
	return g
}
