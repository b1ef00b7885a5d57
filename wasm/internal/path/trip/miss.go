package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var missArgument = []string{
	"two schemes, and what they earn",
	"the rule books a shift for an unsold vertex",
}

// A ledger is a scheme with the total that the published way of counting gives it.
type ledger struct {
	solver.Solution
	booked int64
}

func (g *Guide) keepLedgers() *[2]ledger {
	ledgers := &[2]ledger{{Solution: g.Solution}, {Solution: solver.Solve(g.Path, solver.Corrected)}}
	for side, l := range ledgers {
		for i, option := range l.Scheme {
			ledgers[side].booked += g.bookedAsPublished(i, option)
		}
	}
	return ledgers
}

func (g *Guide) bookedAsPublished(i int, option solver.Option) int64 {
	return [...]int64{solver.O1: g.Shift(i), solver.O2: g.Bounds[i].Lower, solver.O3: g.Bounds[i].Upper}[option]
}

// miss sets the published rule's scheme beside the best one: what they earn, then what the rule books.
func (g *Guide) miss(int) shape.Trip {
	return newTrip("miss", "Why does it miss?", missArgument, func(index int, _ bool) *Case {
		miss, ledgers := g.Miss(), g.ledgers()
		f := pairCase(g.Story, miss.Unsold-1)
		var schemes Schemes
		for side, l := range ledgers {
			scheme := Scheme{Cover: wholeCover(&l.Solution), Entry: func(i int) (solver.Option, Cell) { return l.Scheme[i], g.entry(l, i, index == 1) }}
			scheme.Title, scheme.Total = [...]string{"The rule’s scheme", "The best scheme"}[side], "earns "+g.Number(l.Revenue)
			if scheme.Sum = scheme.Total; index == 1 {
				scheme.Total = "books " + g.Number(l.booked)
				scheme.Sum = scheme.Total + ", earns " + g.Number(l.Revenue)
				if miss.Chosen == (side == 0) {
					scheme.Fault = miss
				}
			}
			schemes[side] = scheme
		}
		f.Benchmarks, f.Panel, f.Sentence = true, schemes, g.missSentence(miss, index)
		return f
	})
}

// entry is what priceable vertex i earns in a scheme, or what the published rule books for it.
func (g *Guide) entry(l ledger, i int, booked bool) Cell {
	amount := g.bookedAsPublished(i, l.Scheme[i])
	switch {
	case !booked:
		return g.fateCell(l.Cover[g.Position(i)], l.Prices[i])
	case l.Scheme[i].Sold() || amount == 0:
		return g.fateCell(l.Scheme[i].Sold(), amount)
	case l.Scheme[i+1].Sold():
		return Cell{"shift " + g.Signed(amount), Shifted}
	}
	return Cell{"shift " + g.Signed(amount), Bad}
}

func (g *Guide) fateCell(sold bool, amount int64) Cell {
	if sold {
		return Cell{g.Number(amount), Sold}
	}
	return Cell{"out", Unsold}
}

func wholeCover(s *solver.Solution) story.Cover {
	return story.Cover{
		Last: len(s.Cover) - 1, SharedFrom: len(s.Cover), Holds: func(v int) bool { return s.Cover[v] },
		Prices: story.Priced(0, s.Prices...), Cost: s.Cost,
	}
}

func (g *Guide) missSentence(miss *story.Miss, index int) string {
	switch {
	case index == 1:
		return say.Fill("In {} scheme the rule books a shift of {} from {} to {}. But that scheme gives {} up, so the shift moves a price that it never collects.",
			say.Either(miss.Chosen, "its own", "the best"), g.Signed(miss.Shift), say.P(miss.Unsold-1), say.P(miss.Unsold), say.P(miss.Unsold))
	case g.Revenue == g.Optimum:
		return say.Fill("The published rule claims {}, but its prices earn {}. That happens to be the optimum, so only its count is wrong.", g.Number(g.Claimed), g.Number(g.Revenue))
	}
	return say.Fill("A scheme is one option for each vertex. The published rule claims {} for its scheme, whose prices earn {}, while the best scheme earns {}.",
		g.Number(g.Claimed), g.Number(g.Revenue), g.Number(g.Optimum))
}
