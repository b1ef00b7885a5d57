package tree

import (
	"cmp"
	"slices"
)

// A sweep holds every sum that was formed on the way up. A finished branch is not kept, since it
// is only its last sum, turned.
//
// The children of a bought vertex are free and those of a skipped one are forced, so the sum that
// feeds a branch has the shape of the other. At a priceable vertex it is one term: the best total,
// and the children's shares that earn it.
type sweep struct {
	layout
	store store
	sums  [][2]span // by place and branch: the parent's sum once this child is added
	best  term      // of the root's free branch, at share 0
}

// noChildren is the sum over no children.
var noChildren = []term{{}}

// sweepUp adds up every vertex's children, the leaves first.
func sweepUp(t Tree, progress func(done float64)) (*sweep, error) {
	n := len(t.weights)
	s := &sweep{layout: layOut(t), store: newStore(3 * n), sums: make([][2]span, n)}
	meter := newMeter(n, progress)
	var bench workbench
	for at := n - 1; at >= 0; at-- {
		first, end := s.children(at)
		bought, skipped := noChildren, noChildren
		for child := first; child < end; child++ {
			forced, free := s.finish(&bench, child, s.weight[at])
			if err := meter.admit(s.vertex[at], int64(len(bought))*int64(len(free)), int64(len(skipped))*int64(len(forced))); err != nil {
				return nil, err
			}
			s.sums[child][Forced], bought = s.add(&bench, at, Forced, bought, free)
			s.sums[child][Free], skipped = s.add(&bench, at, Free, skipped, forced)
		}
	}
	_, free := s.finish(&bench, 0, 0)
	s.best = slices.MaxFunc(free, func(a, b term) int { return cmp.Compare(a.top(), b.top()) })
	return s, nil
}

// add stores the sum that feeds a branch, with one more child.
func (s *sweep) add(bench *workbench, at int, branch Branch, sum, child []term) (span, []term) {
	if s.priceable(at) {
		best := child[bestForPriceable(branch, child)]
		return s.store.putOne(term{rise: sum[0].plus(forPriceable(branch, best.rise)), choice: best.choice})
	}
	window := s.window(at, branch)
	if len(sum) == 1 && len(child) == 1 { // as in four sums out of five
		if only := window.clip(sum[0].plus(child[0].rise)); only.start <= window.last {
			return s.store.putOne(term{rise: only, choice: child[0].choice})
		}
	}
	return s.store.put(bench.prune(bench.pairs(sum, child, window), window.last))
}

// forPriceable narrows a child's ramp to its highest share, which is the best under a priceable
// vertex. If that is bought, the leader earns the share too.
func forPriceable(branch Branch, child rise) rise {
	if branch == Forced {
		return rise{child.start, child.start, child.offset()}
	}
	return rise{child.end, child.end, child.top()}
}

// bestForPriceable returns the index of the first of a child's terms that earns most there.
func bestForPriceable(branch Branch, child []term) int {
	best := 0
	for i := 1; i < len(child); i++ {
		if forPriceable(branch, child[i].rise).revenue > forPriceable(branch, child[best].rise).revenue {
			best = i
		}
	}
	return best
}

// window is the range of the shares that a fixed vertex's children can take in all.
func (s *sweep) window(at int, branch Branch) window {
	if branch == Forced {
		return window{first: -s.weight[at]}
	}
	return window{last: s.weight[at]}
}

// sumBefore returns the sum that feeds a branch, over the children in the places before end.
func (s *sweep) sumBefore(at int, branch Branch, end int) []term {
	if end == int(s.firstChild[at]) {
		return noChildren
	}
	return s.store.get(s.sums[end-1][branch])
}

// finish returns a vertex's branches as functions of the share on the edge to its parent. The
// parent's weight counts only if the vertex is priceable.
func (s *sweep) finish(bench *workbench, at int, parentWeight int64) (forced, free []term) {
	forced, free = s.turn(bench, at, parentWeight)
	if candidates := withBuying(forced, free); len(candidates) > len(free) {
		free = bench.prune(candidates, 0)
	}
	return forced, free
}

// turn takes a vertex's whole sums from the children's shares to the parent's.
func (s *sweep) turn(bench *workbench, at int, parentWeight int64) (forced, skipped []term) {
	bought, notBought := noChildren, noChildren
	if first, end := s.children(at); first < end {
		bought, notBought = s.store.get(s.sums[end-1][Forced]), s.store.get(s.sums[end-1][Free])
	}
	forced, skipped = resized(&bench.forced, len(bought)), resized(&bench.free, len(notBought))
	if s.priceable(at) {
		forced[0] = term{rise: rise{0, parentWeight, bought[0].revenue}, choice: choose(Forced, 0)}
		skipped[0] = term{rise: rise{-parentWeight, -parentWeight, notBought[0].revenue}, choice: choose(Free, 0)}
		return forced, skipped
	}
	// The shares make up the weight. A shift is enough, since one of the two shapes is negated.
	for i, t := range bought {
		forced[i] = term{rise: t.shifted(s.weight[at]), choice: choose(Forced, i)}
	}
	for i, t := range notBought {
		skipped[i] = term{rise: t.shifted(-s.weight[at]), choice: choose(Free, i)}
	}
	return forced, skipped
}

// withBuying appends to the ways of skipping a vertex the first best way to buy it at share 0, if any.
func withBuying(forced, skipped []term) []term {
	if forced[0].start > 0 {
		return skipped
	}
	best := forced[0]
	for i := 1; i < len(forced) && forced[i].start == 0; i++ {
		if forced[i].revenue > best.revenue {
			best = forced[i]
		}
	}
	return append(skipped, term{rise: rise{revenue: best.revenue}, choice: best.choice})
}
