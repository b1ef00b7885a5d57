package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var missArgument = []string{
	"two plans, and what they earn",
	"the rule counts a shift for an unsold vertex",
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

// miss sets the published rule's plan beside the best one: what they earn, then what the rule counts.
func (g *Guide) miss(int) shape.Trip {
	return newTrip("miss", "Why does it miss?", missArgument, func(frame int, _ bool) *Case {
		miss, ledgers := g.Miss(), g.ledgers()
		var schemes Schemes
		for side := range ledgers {
			l, scheme := &ledgers[side], &schemes[side]
			scheme.Cover = wholeCover(&l.Solution)
			scheme.Entry = func(i int) Cell { return g.entry(l, i, frame == 1) }
			scheme.Title = [...]string{"The rule’s plan", "The best plan"}[side]
			scheme.Entries = say.Either(frame == 0, "earned", "counted")
			scheme.Sum = "earns " + g.Number(l.Revenue)
			if frame == 1 {
				scheme.Verdict = "counted as " + g.Number(l.booked)
			}
			if frame == 1 && miss.Chosen == (side == 0) {
				scheme.Fault = miss
			}
			scheme.Total = scheme.Sum
		}
		f := pairCase(g.Story, miss.Unsold-1)
		f.Panel, f.Sentence = schemes, g.missSentence(miss, frame)
		f.Notes = []string{"The published rule claims " + g.Number(g.Claimed) + "."}
		if frame == 1 {
			f.Notes = []string{"A shift counts only if the next is sold."}
		}
		return f
	})
}

// entry is what priceable vertex i earns in a scheme, or what the published rule books for it.
func (g *Guide) entry(l *ledger, i int, booked bool) Cell {
	amount := g.bookedAsPublished(i, l.Scheme[i])
	switch {
	case !booked && l.Cover[g.Position(i)]:
		return Cell{g.Number(l.Prices[i]), Sold}
	case !booked:
		return Cell{}
	case l.Scheme[i].Sold():
		return Cell{say.Either(l.Scheme[i] == solver.O2, "α ", "β ") + g.Number(amount), Sold}
	case amount == 0:
		return Cell{}
	case l.Scheme[i+1].Sold():
		return Cell{"shift " + g.Signed(amount), Shifted}
	}
	return Cell{"shift " + g.Signed(amount), Bad}
}

func wholeCover(s *solver.Solution) story.Cover {
	return story.Cover{
		Last: len(s.Cover) - 1, SharedFrom: len(s.Cover), Holds: func(v int) bool { return s.Cover[v] },
		Prices: story.Priced(0, s.Prices...), Cost: s.Cost,
	}
}

func (g *Guide) missSentence(miss *story.Miss, frame int) string {
	switch {
	case frame == 1:
		unsold := say.P(miss.Unsold)
		return say.Fill("In {} plan the rule counts a shift of {} in the price of {}. But that plan does not sell {}, "+
			"so the shift changes nothing. The corrected rule counts it only on “sell”.",
			say.Either(miss.Chosen, "its own", "the best"), g.Signed(miss.Shift), unsold, unsold)
	case g.Revenue == g.Optimum:
		return say.Fill("The published rule claims {}, but its prices earn {}. "+
			"That happens to be the optimum, so only its count is wrong.", g.Number(g.Claimed), g.Number(g.Revenue))
	}
	return say.Fill("The published rule claims {} for its plan, whose prices earn {}. But the best plan earns {}.",
		g.Number(g.Claimed), g.Number(g.Revenue), g.Number(g.Optimum))
}
