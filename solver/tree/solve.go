package tree

import "stackvc/solver"

// A Solution holds optimal prices, the follower's answer to them, and the shares that prove it.
type Solution struct {
	Prices []int64 // by priceable vertex: the sum of the shares at it, whether it is sold or not
	Shares []int64 // by vertex: the share on the edge to its parent, 0 at the root
	solver.Response
}

// Solve prices the tree. The only error is a [*LimitError]. Time and memory grow with the number of
// ramps, which is about linear on ordinary trees.
//
// Where several solutions are optimal, it returns the same one in every release.
func Solve(t Tree) (Solution, error) {
	_, solution, err := solve(t, nil)
	return solution, err
}

func solve(t Tree, progress func(done float64)) (*sweep, Solution, error) {
	if len(t.weights) == 0 {
		return &sweep{}, Solution{}, nil
	}
	s, err := sweepUp(t, progress)
	if err != nil {
		return nil, Solution{}, err
	}
	return s, s.walkDown(t), nil
}

// walkDown hands each vertex's choice and share on to its children, the root first.
//
// What a vertex has to deal out first fills each child's ramp in turn up to Low, then each up to
// High. That is best for both shapes: forced ramps need Low and gain up to High, and free ones lose
// nothing up to Low.
func (s *sweep) walkDown(t Tree) Solution {
	n := len(s.vertex)
	choices, shares := make([]choice, n), make([]int64, n)
	choices[0] = s.best.choice
	for at := range n {
		first, end := s.children(at)
		if first == end {
			continue
		}
		branch := choices[at].branch()
		sum := s.store.get(s.sums[end-1][branch])[choices[at].index()]
		whole := sum.ramp(branch.other())
		amount := s.weight[at] - shares[at]
		if s.priceable(at) {
			amount = whole.High
		}
		// Each child gets what is dealt up to and including it, less what is dealt before it.
		dealt := func(to Ramp) int64 { return min(to.Low, amount) + min(to.High-to.Low, max(0, amount-whole.Low)) }
		shares[end-1], choices[end-1] = dealt(whole), sum.choice
		for child := end - 2; child >= first; child-- {
			sum = s.store.get(s.sums[child][branch])[sum.before]
			shares[child], choices[child] = dealt(sum.ramp(branch.other())), sum.choice
			shares[child+1] -= shares[child]
		}
	}
	return s.solution(t, choices, shares)
}

// solution goes back from places to the tree's own numbering.
func (s *sweep) solution(t Tree, choices []choice, shares []int64) Solution {
	n := len(s.vertex)
	solution := Solution{Prices: make([]int64, len(t.priceable)), Shares: make([]int64, n)}
	solution.Cover, solution.Revenue = make([]bool, n), s.best.top()
	for at, v := range s.vertex {
		solution.Shares[v], solution.Cover[v] = shares[at], choices[at].branch() == Forced
		solution.Cost += shares[at]
	}
	for v, weight := range t.weights {
		if isNegative(weight) {
			solution.Cover[v] = true
			solution.Cost += weight
		}
	}
	for i, v := range t.priceable {
		solution.Prices[i] = solution.Shares[v]
		for _, child := range t.children[t.firstChild[v]:t.firstChild[v+1]] {
			solution.Prices[i] += solution.Shares[child]
		}
	}
	return solution
}

// isNegative tells the weights that act as 0 in the sweep, and are bought whatever it chooses.
// One comparison leaves out solver.Priceable, which is -2^63, where a second could not be predicted.
func isNegative(weight int64) bool { return uint64(weight) > 1<<63 }
