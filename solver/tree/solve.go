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
func (s *sweep) walkDown(t Tree) Solution {
	n := len(s.vertex)
	choices, shares := make([]choice, n), make([]int64, n)
	best := s.bestAtRoot()
	choices[0] = best.choice
	var ramps []Ramp
	for at := range n {
		first, end := s.children(at)
		ramps = resized(ramps, end-first)
		branch, index := choices[at].branch(), choices[at].index()
		for child := end - 1; child >= first; child-- {
			chosen := s.store.get(s.sums[child][branch])[index]
			choices[child], index = chosen.choice, int(chosen.before)
			ramps[child-first] = s.rampOf(child, chosen.choice, branch.other(), s.weight[at])
		}
		if s.priceable(at) {
			for i, ramp := range ramps {
				shares[first+i] = ramp.High
			}
		} else {
			split(s.weight[at]-shares[at], ramps, shares[first:end])
		}
	}
	return s.solution(t, choices, shares, best.top())
}

// bestAtRoot returns the first term of the root's free branch that is best at share 0.
func (s *sweep) bestAtRoot() term {
	terms := s.finished(nil, new(workbench), 0, Free, 0)
	best := terms[0]
	for _, t := range terms {
		if t.top() > best.top() {
			best = t
		}
	}
	return best
}

// rampOf returns the ramp that a choice has in a finished branch, but for its revenue.
func (s *sweep) rampOf(at int, c choice, branch Branch, parentWeight int64) Ramp {
	if c.branch() != branch {
		return Ramp{} // bought at share 0
	}
	return s.turn(at, branch, s.wholeSum(at, branch)[c.index()].rise, parentWeight).ramp(branch)
}

// split deals out an amount: each ramp in turn is filled up to Low, then each up to High. That is
// best for both shapes. Forced ramps need Low and gain up to High; free ones lose nothing up to Low.
func split(amount int64, ramps []Ramp, shares []int64) {
	for i, ramp := range ramps {
		shares[i] = min(ramp.Low, amount)
		amount -= shares[i]
	}
	for i, ramp := range ramps {
		more := min(ramp.High-shares[i], amount)
		shares[i] += more
		amount -= more
	}
}

// solution goes back from places to the tree's own numbering.
func (s *sweep) solution(t Tree, choices []choice, shares []int64, revenue int64) Solution {
	n := len(s.vertex)
	solution := Solution{Prices: make([]int64, len(t.priceable)), Shares: make([]int64, n)}
	solution.Cover, solution.Revenue = make([]bool, n), revenue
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
		for _, child := range t.Children(v) {
			solution.Prices[i] += solution.Shares[child]
		}
	}
	return solution
}

// isNegative tells the weights that act as 0 in the sweep, and are bought whatever it chooses.
func isNegative(weight int64) bool { return weight < 0 && weight != solver.Priceable }
