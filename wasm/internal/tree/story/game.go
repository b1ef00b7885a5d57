package story

import (
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var gameCode = []string{
	"the leader sets a price π on each p",
	"the follower buys a cheapest cover",
	"  on a tie, the one that pays her most",
	"each edge gets a share, so that",
	"  bought: its shares = its weight",
	"  skipped: its shares ≤ its weight",
	"  both ends bought: share 0",
	"she picks the cover and the shares",
}

// An exhibit is an outcome on which shares are explained.
type exhibit struct {
	Outcome
	shared   int64 // the sum of the shares
	spreader int   // a bought vertex with as many shares as any, or -1
}

func newExhibit(o Outcome) exhibit {
	e, counts := exhibit{Outcome: o, spreader: -1}, make([]int32, o.N())
	for v, share := range o.Shares {
		if e.shared += share; share > 0 {
			counts[v]++
			counts[o.Parent(v)]++
		}
	}
	var most int32
	for v, count := range counts {
		if o.Cover[v] && count > most {
			e.spreader, most = v, count
		}
	}
	return e
}

// exhibit is the solution, or while predicting the cover that the follower buys at infinite prices.
func (s *Story) exhibit(predicting bool) exhibit {
	if predicting {
		return s.exhibits[1]()
	}
	return s.exhibits[0]()
}

func (e exhibit) sharesEntry() shape.Entry {
	return e.SharesEntry(e.positiveShares(), e.shared)
}

func (s *Story) gameShot(step Step, predicting bool) shape.Shot {
	shot := shape.Shot{Focus: step.V, Mark: func(int) shape.Mark { return shape.Mark{} }}
	shot.Listing = shape.Listing{Title: "The game", Lines: gameCode, Lit: [...]int{Solved: 1, Spread: 4, Proof: 3, Plan: 7}[step.Kind],
		Values: []shape.Value{{"vertices", say.Count(s.N())}, {"priceable", say.Count(s.K())}}}
	switch step.Kind {
	case Solved:
		s.showSolved(&shot, predicting)
	case Spread:
		s.exhibit(predicting).showSpread(&shot, predicting)
	case Proof:
		e := s.exhibit(predicting)
		shot.Mark, shot.Cards = e.Mark, []shape.Card{e.purchase().CostEntry(), e.sharesEntry(), shape.Legend{}}
		shot.Sentence = say.Fill("The shares add up to {}, just what he pays{}. Every cover must pay each edge’s share at one of its ends, so none is cheaper.",
			s.Number(e.shared), say.Either(e.shared == e.Cost, "", " apart from negative weights"))
	default:
		shot.Sentence = "Ties go her way, so the leader may pick the cover and the shares herself, and each price is the sum of the shares at its vertex. She finds the best pick from the leaves to the root."
		shot.Cards = []shape.Card{
			shape.Entry{Title: "Two charts per vertex", Note: "Its branches: the best revenue, by the share y to the parent."},
			shape.Entry{Title: "forced", Note: "The parent is skipped, so the vertex must be bought."},
			shape.Entry{Title: "free", Note: "The parent is bought, so the vertex may be skipped."},
		}
	}
	return shot
}

func (s *Story) showSolved(shot *shape.Shot, predicting bool) {
	const rules = "A leader prices her vertices, then a follower buys the cheapest set of vertices that touches every edge. "
	if predicting {
		shot.Sentence = rules + "Can you work out her best prices?"
		shot.Cards = []shape.Card{shape.Entry{Title: "The follower pays", Total: "?"}, shape.Entry{Title: "The leader earns", Total: "?"}, shape.Legend{}}
		return
	}
	shot.Mark, shot.Cards = s.Mark, []shape.Card{s.purchase().CostEntry(), s.purchase().RevenueEntry(), shape.Legend{}}
	switch {
	case s.puzzle != nil:
		s.showSubsetSum(shot)
	case s.K() == 0:
		shot.Sentence = rules + say.Fill("Here she has none, so he pays {} and she earns 0.", s.Number(s.Cost))
	default:
		shot.Sentence = rules + say.Fill("At {} prices she earns {} of the {} that he pays.", say.Either(s.Verdict() == shape.Failed, "these", "her best"), s.Number(s.Revenue), s.Number(s.Cost))
	}
}

func (e exhibit) showSpread(shot *shape.Shot, predicting bool) {
	lead, v := say.Either(predicting, "Suppose she asks too much. Each", "Each"), e.spreader
	shot.Mark = func(u int) shape.Mark {
		mark := e.Mark(u)
		mark.Active, mark.Lit = u == v, v >= 0 && (u == v || e.Parent(u) == v)
		return mark
	}
	rule := shape.Entry{Title: "Shares", Note: "At a bought vertex they add up to its weight, at a skipped one to no more. Between two bought vertices the share is 0."}
	if v < 0 {
		shot.Sentence, shot.Cards = lead+" bought vertex spreads its weight over its edges, as shares. Here there is nothing to spread.", []shape.Card{rule, shape.Legend{}}
		return
	}
	shot.Focus, shot.Cards = v, []shape.Card{e.split(v), rule}
	shot.Sentence = say.Fill("{} bought vertex spreads its whole weight over its edges, as shares: at {} they are {}. A skipped vertex takes at most its weight.",
		lead, e.Name(v), e.Equation(e.sharesAt(v), e.Charge(v)))
}
