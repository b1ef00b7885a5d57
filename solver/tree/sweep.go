package tree

// A sweep holds every sum that was formed on the way up. A finished branch is not kept, since it
// is only its last sum, turned.
type sweep struct {
	layout
	store store
	sums  [][2]span // by place and branch: the parent's sum once this child is added
}

// noChildren is the sum over no children.
var noChildren = []term{{}}

// sweepUp adds up every vertex's children, the leaves first.
func sweepUp(t Tree, progress func(done float64)) (*sweep, error) {
	n := len(t.weights)
	s := &sweep{layout: layOut(t), store: newStore(3 * n), sums: make([][2]span, n)}
	meter := newMeter(n, progress)
	var bench workbench
	var offers []term
	for at := n - 1; at >= 0; at-- {
		first, end := s.children(at)
		for branch := Forced; branch <= Free; branch++ {
			sum, window := noChildren, s.window(at, branch)
			for child := first; child < end; child++ {
				offers = s.offers(offers, &bench, at, branch, child)
				if err := meter.admit(s.vertex[at], len(sum), len(offers)); err != nil {
					return nil, err
				}
				s.sums[child][branch] = s.store.put(bench.prune(bench.pairs(sum, offers, window), window.last))
				sum = s.store.get(s.sums[child][branch])
			}
		}
	}
	return s, nil
}

// window is the range of the shares that a vertex's children can take in all. A priceable vertex
// sets no bound, so its sums are plain totals, held at position 0.
func (s *sweep) window(at int, branch Branch) window {
	switch {
	case s.priceable(at):
		return window{}
	case branch == Forced:
		return window{first: -s.weight[at]}
	default:
		return window{last: s.weight[at]}
	}
}

// sumBefore returns the sum that feeds a branch, over the children in the places before end.
func (s *sweep) sumBefore(at int, branch Branch, end int) []term {
	if end == int(s.firstChild[at]) {
		return noChildren
	}
	return s.store.get(s.sums[end-1][branch])
}

func (s *sweep) wholeSum(at int, branch Branch) []term {
	return s.sumBefore(at, branch, int(s.firstChild[at+1]))
}

// offers returns what a child can add to a branch of its parent, in the given space. The children
// of a bought vertex are free, and those of a skipped one forced.
func (s *sweep) offers(space []term, bench *workbench, at int, branch Branch, child int) []term {
	offers := s.finished(space, bench, child, branch.other(), s.weight[at])
	if s.priceable(at) {
		// Each ramp is best at its highest share, which the leader earns too if she sells the vertex.
		for i, offer := range offers {
			offers[i].rise = rise{revenue: offer.top()}
			if branch == Forced {
				offers[i].revenue = offer.offset()
			}
		}
	}
	return offers
}

// finished returns a vertex's branch as a function of the share on the edge to its parent, in the
// given space. The parent's weight counts only if the vertex is priceable.
func (s *sweep) finished(space []term, bench *workbench, at int, branch Branch, parentWeight int64) []term {
	terms := s.unpruned(space, at, branch, parentWeight)
	if branch == Free && terms[len(terms)-1].choice.branch() == Forced {
		return bench.prune(terms, 0)
	}
	return terms
}

// unpruned turns a whole sum, and ends a free branch with the best way to buy at share 0, if any.
func (s *sweep) unpruned(space []term, at int, branch Branch, parentWeight int64) []term {
	sum := s.wholeSum(at, branch)
	terms := resized(space, len(sum)+1)[:len(sum)]
	for i := range sum {
		terms[i] = term{rise: s.turn(at, branch, sum[i].rise, parentWeight), choice: choose(branch, i)}
	}
	if branch == Forced {
		return terms
	}
	bought := term{rise: rise{revenue: -1}}
	for i, t := range s.wholeSum(at, Forced) {
		forced := s.turn(at, Forced, t.rise, parentWeight)
		if forced.start > 0 {
			break
		}
		if forced.revenue > bought.revenue {
			bought.revenue, bought.choice = forced.revenue, choose(Forced, i)
		}
	}
	if bought.revenue >= 0 {
		terms = append(terms, bought)
	}
	return terms
}

// turn takes a rise from the children's shares to the parent's. At a fixed vertex the two sum to
// the weight; the sign is already there, since a branch and its sum are of opposite shapes.
func (s *sweep) turn(at int, branch Branch, sum rise, parentWeight int64) rise {
	switch {
	case s.priceable(at) && branch == Forced:
		return rise{0, parentWeight, sum.revenue}
	case s.priceable(at):
		return rise{-parentWeight, -parentWeight, sum.revenue}
	case branch == Forced:
		return sum.shifted(s.weight[at])
	default:
		return sum.shifted(-s.weight[at])
	}
}
