package graph

import (
	"cmp"
	"slices"
)

// A search finds the set of a piece's priceable vertices that earns most, by branch and bound.
//
// At depth d the first d vertices of the order are sold or given up, and the others are open. Neither
// saving nor rivalry falls when a set grows. So no set below a node earns more than its ceiling: the
// saving of the sold and open vertices, less the rivalry of the sold ones.
type search struct {
	meter
	order      []int
	sells      []bool // by depth: false where the current node has given the vertex up
	sold, kept basket // the sold vertices, and those together with the open ones
	unaided    int64  // the follower's cost with nothing on offer

	best      int64
	bestSells []bool
	unvisited int64 // the highest ceiling of a node that the limit kept from branching
	visit     func(Node)
}

// newSearch takes the better side alone as the best so far, or A if they tie.
func newSearch(m meter) *search {
	s := &search{meter: m, sold: newBasket(m.scout, nil), kept: newBasket(m.scout, m.priceable)}
	s.unaided = s.sold.both.total
	s.order = s.mostMissedFirst()
	better := A
	if s.savingAlone(B) > s.savingAlone(A) {
		better = B
	}
	s.best = s.savingAlone(better)
	for _, v := range s.order {
		s.sells = append(s.sells, true)
		s.bestSells = append(s.bestSells, s.sides[v] == better)
	}
	return s
}

func (s *search) savingAlone(side Side) int64 { return s.unaided - s.kept.alone[side].total }

// mostMissedFirst orders the vertices by what the follower loses without each, while just its own
// side is on offer. Ties go to the lower number.
//
// Choosing afresh at each node, by trying both branches of every open vertex, needs a quarter of the
// nodes on random graphs but no less time.
func (s *search) mostMissedFirst() []int {
	missed := make([]int64, len(s.weights))
	for _, v := range s.priceable {
		side := s.kept.alone[s.sides[v]]
		before := side.now()
		missed[v] = side.withdraw(v)
		side.goBack(before)
	}
	order := slices.Clone(s.priceable)
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(missed[v], missed[u]) })
	return order
}

// explore visits the current node and all below it. It recurses once per priceable vertex at most.
func (s *search) explore(depth int) {
	node := Node{
		Depth:   depth,
		GivesUp: depth > 0 && !s.sells[depth-1],
		Saving:  s.kept.saving(s.unaided),
		Rivalry: s.sold.rivalry(s.unaided),
		Offer:   s.kept.revenue(),
		Best:    s.best,
	}
	s.visit(node)
	s.work += workPerNode
	s.consider(s.sells, node.Offer)
	if node.Dropped() {
		return
	}
	if s.exhausted() {
		s.unvisited = max(s.unvisited, node.Ceiling())
		return
	}
	v := s.order[depth]

	sale := s.sold.add(v)
	s.explore(depth + 1)
	sale.undo()

	s.sells[depth] = false
	loss := s.kept.remove(v)
	s.explore(depth + 1)
	loss.undo()
	s.sells[depth] = true
}

// climb starts from one set, and adds or removes single vertices while that earns more. It is for a
// search that was cut short, and so never got back to its first choices.
func (s *search) climb(sells []bool) {
	set := newBasket(s.scout, s.chosen(sells))
	for depth, failures := 0, 0; failures < len(sells) && !s.exhausted(); depth = (depth + 1) % len(sells) {
		before := set.revenue()
		change := set.add
		if sells[depth] {
			change = set.remove
		}
		trial := change(s.order[depth])
		if set.revenue() > before {
			sells[depth] = !sells[depth]
			failures = 0
		} else {
			trial.undo()
			failures++
		}
	}
	s.consider(sells, set.revenue())
}

func (s *search) consider(sells []bool, revenue int64) {
	if revenue > s.best {
		s.best = revenue
		copy(s.bestSells, sells)
	}
}

func (s *search) chosen(sells []bool) []int {
	var set []int
	for depth, v := range s.order {
		if sells[depth] {
			set = append(set, v)
		}
	}
	return set
}
