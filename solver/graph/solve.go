package graph

import (
	"slices"

	"stackvc/solver"
)

// A Solution holds the best prices found, and the follower's answer to them.
type Solution struct {
	Prices []int64 // by priceable vertex: [solver.Inf] where it is given up
	// Ceiling is proven to be at least the optimum. Where it equals Revenue, the prices are optimal.
	Ceiling int64
	Answer
}

// Solve prices the graph within the limit of [Work]. The revenue is at least half of the optimum even
// if that cuts the search short.
//
// Where several solutions are optimal, it returns the same one in every release.
func Solve(g Graph) Solution { return SolveWithin(g, Work, nil) }

// SolveWithin is [Solve] with another limit on the work of the search. The rest takes polynomial time
// and is always done. Now and then it tells progress, unless that is nil, what part of the work is used up.
func SolveWithin(g Graph, work int64, progress func(done float64)) Solution {
	r := run{allowed: max(work, 1), progress: progress}
	return r.solve(g).Solution
}

// A run shares its work and its room for nodes among the pieces.
type run struct {
	allowed, spent int64
	room           int
	progress       func(done float64)
}

func (r *run) solve(g Graph) *Trace {
	t := &Trace{}
	var sold []int
	var gap int64
	parts := split(g)
	for i, p := range parts {
		piece := Piece{Vertices: p.vertices, Sold: p.inWhole(p.priceable)}
		if p.hasRivals() {
			piece.Search, piece.Sold = r.search(p, (r.allowed-r.spent)/int64(len(parts)-i))
			gap += piece.Search.Ceiling - piece.Search.Best
		}
		sold = append(sold, piece.Sold...)
		t.Pieces = append(t.Pieces, piece)
	}
	slices.Sort(sold)
	t.Prices = price(g, sold)
	t.Answer = respond(g, t.Prices)
	t.Ceiling = t.Revenue + gap
	return t
}

// search keeps a tenth of the work back, to improve on its best if it is cut short.
func (r *run) search(p part, work int64) (record *Search, sold []int) {
	s := newSearch(meter{scout: newScout(p.Graph), limit: work - work/10, nextReport: workPerReport, report: r.report})
	record = &Search{Order: p.inWhole(s.order), Alone: [2]int64{s.savingAlone(A), s.savingAlone(B)}}
	s.visit = func(node Node) {
		record.Visited++
		if r.room > 0 {
			r.room--
			record.Nodes = append(record.Nodes, node)
		}
	}
	s.explore(0)
	if s.unvisited > s.best {
		s.limit = s.work + work/10
		s.climb(slices.Repeat([]bool{true}, len(s.order)))
		s.climb(slices.Clone(s.bestSells))
	}
	r.spent += s.work
	record.Best = s.best
	record.Ceiling = max(s.best, s.unvisited)
	sold = p.inWhole(s.chosen(s.bestSells))
	slices.Sort(sold)
	return record, sold
}

func (r *run) report(work int64) {
	if r.progress != nil {
		r.progress(min(float64(r.spent+work)/float64(r.allowed), 1))
	}
}

// price returns the prices that earn most by selling exactly these vertices. It withdraws those of one
// side in turn, and asks for each what the follower's cost rises by.
func price(g Graph, sold []int) []int64 {
	prices := slices.Repeat([]int64{solver.Inf}, len(g.priceable))
	free := newFlow(newScout(g), g.offering(sold))
	for _, side := range []Side{A, B} {
		f := free.clone()
		f.forget()
		for _, v := range g.onSide(side, sold) {
			i, _ := slices.BinarySearch(g.priceable, v)
			prices[i] = f.withdrawNext(v)
			f.commit()
		}
	}
	return prices
}
