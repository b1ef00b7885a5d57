package story

import (
	"sort"

	"stackvc/solver"
	"stackvc/wasm/internal/say"
)

// This file finds the two covers behind each number of the lesson.

// A Duel is two covers of the same vertices that differ on a vertex. Up to Split they are the two parts of
// the path, and after it they agree.
type Duel struct {
	Vertex             int
	First, Split, Last int
}

// Covers returns the cover with the duel's vertex, then the one without.
func (s *Story) Covers(d Duel, prices Pricing) []Cover {
	covers := make([]Cover, 2)
	for side, word := range []string{"With ", "Without "} {
		c := s.coverOf(prices, piece{d.First, d.Split, d.Vertex + side}, piece{d.Split + 1, d.Last, d.Split + 1})
		c.Title, c.SharedFrom = word+s.Name(d.Vertex), d.Split+1
		if d.Split == d.Last {
			c.Remark = "the " + Shape(d.Vertex+side) + " part"
		} else if side == 1 {
			c.Remark = "dashed vertices are in both covers"
		}
		covers[side] = c
	}
	return covers
}

// TiedCovers also says at which price of the duel's vertex they tie. That price must be unknown.
func (s *Story) TiedCovers(d Duel, prices Pricing) []Cover {
	covers := s.Covers(d, prices)
	covers[0].Verdict = "ties at " + s.Term(d.Vertex, prices) + " = " + s.Number(covers[1].Cost-covers[0].Cost)
	return covers
}

// Shape is how the vertices in the part of v are drawn.
func Shape(v int) string { return say.Either(v%2 == 0, "round", "square") }

// CarryDuel is the duel whose difference is the carry at v, unless that is cut off at 0.
func (s *Story) CarryDuel(v int) Duel { return Duel{v, s.AfterCut(v), v, v} }

// GapDuel is the duel that ties when priceable vertex i costs the gap at v.
func (s *Story) GapDuel(i, v int) Duel {
	return Duel{s.Position(i), s.AfterCut(s.Position(i)), v, v}
}

// BoundDuel is the duel that ties at a benchmark bound of priceable vertex i. Where the scan leaves one
// bound only, the covers go on to the end of the scan.
func (s *Story) BoundDuel(i int, upper bool) Duel {
	p, end, ending := s.Position(i), s.ScanEnd(i), s.Ending(i)
	if ending != Open {
		upper = s.SamePart(i, end) == (ending == Crossed)
	}
	d := s.GapDuel(i, p+sort.Search(end-p, func(offset int) bool {
		scan := s.Scan(i, p+offset)
		return upper && scan.Beta == s.Bounds[i].Upper || !upper && scan.Alpha == s.Bounds[i].Lower
	}))
	if ending != Open {
		d.Last = end
	}
	return d
}

// PriceDuel is the duel that ties at the solution's price for priceable vertex i.
func (s *Story) PriceDuel(i int) Duel {
	d := s.BoundDuel(i, s.Scheme[i] != solver.O2)
	if s.Moved(i) != 0 { // the price before is its β, and the carry is 0 where that ties
		d.First = s.BoundDuel(i-1, true).Split + 1
	}
	return d
}

// Roomy reports whether priceable vertex i has α < β. Then it is not the last, and its scan ends Open.
func (s *Story) Roomy(i int) bool {
	return i >= 0 && i < s.K() && s.Bounds[i].Lower < s.Bounds[i].Upper
}

// PairCover is the cheapest cover around the roomy priceable vertex i and the next that sells them as given.
func (s *Story) PairCover(i int, sold, nextSold bool, prices Pricing) Cover {
	partOf := func(i int, sold bool) int {
		if sold {
			return s.Position(i)
		}
		return s.Position(i) + 1
	}
	// If the two fates ask for different parts, the cheapest place to change over is a bound's tie.
	own, next := s.BoundDuel(i, !sold), s.BoundDuel(i+1, false)
	return s.coverOf(prices, piece{own.First, own.Split, partOf(i, sold)},
		piece{own.Split + 1, next.Split, partOf(i+1, nextSold)}, piece{next.Split + 1, next.Last, next.Split + 1})
}

// Rivals returns the two covers that a step of the Bounds or Prices phase rests on. The part of the
// step's priceable vertex comes first.
func (s *Story) Rivals(step Step) []Cover {
	i, prices := step.I, s.BenchmarkBefore(step.I)
	switch {
	case step.Kind == Slide:
		return s.TiedCovers(s.PriceDuel(i), Priced(i))
	case step.Kind == Land:
		return s.Covers(s.PriceDuel(i), Priced(i, s.Prices[i]))
	case step.Kind == Carry && step.V > 0:
		return s.CarryCovers(step.V-1, prices)
	case step.Kind == Settle && s.Ending(i) == Open:
		below, above := s.Covers(s.BoundDuel(i, false), prices)[0], s.Covers(s.BoundDuel(i, true), prices)[1]
		below.Title, below.Remark = "Below "+s.Number(s.Bounds[i].Lower), "wins, so "+say.P(i)+" is sold"
		above.Title, above.Remark = "Above "+s.Number(s.Bounds[i].Upper), "wins, so "+say.P(i)+" is not sold"
		return []Cover{below, above}
	case step.Kind == Settle:
		return s.TiedCovers(s.BoundDuel(i, false), prices)
	}
	covers := s.TiedCovers(s.GapDuel(i, step.V), prices)
	for side, c := range covers {
		switch {
		case !c.Holds(step.V):
		case step.Kind == ScanVertex && s.Weight(step.V) < 0:
			covers[side].Remark = "a negative weight counts as 0"
		case step.V+1 < s.N():
			covers[side].Remark += ", which covers the next edge too"
		}
	}
	return covers
}

// CarryCovers returns the cover without v, then the one with it.
func (s *Story) CarryCovers(v int, prices Pricing) []Cover {
	covers := s.Covers(s.CarryDuel(v), prices)
	return []Cover{covers[1], covers[0]}
}
