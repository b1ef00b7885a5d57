package story

import (
	"slices"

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
		if share > 0 {
			e.shared += share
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
	shot.Listing = shape.Listing{Title: "The game", Lines: gameCode,
		Lit:    [...]int{Solved: 1, Spread: 4, Proof: 3, Plan: 7}[step.Kind],
		Values: []shape.Value{{"vertices", say.Count(s.N())}, {"priceable", say.Count(s.K())}}}
	switch step.Kind {
	case Solved:
		s.showSolved(&shot, predicting)
	case Spread:
		s.exhibit(predicting).showSpread(&shot, predicting)
	case Proof:
		e := s.exhibit(predicting)
		shot.Mark, shot.Cards = e.Mark, []shape.Card{e.paidBar(e.shared), e.sharesBar(e.shared)}
		shot.Sentence = say.Fill("The shares add up to {}, just what he pays{}. "+
			"Every cover must pay each edge’s share at one of its ends, so none is cheaper.",
			s.Number(e.shared), say.Either(e.shared == e.Cost, "", " apart from negative weights"))
	default:
		s.showPrice(&shot, predicting)
	}
	return shot
}

func (s *Story) showSolved(shot *shape.Shot, predicting bool) {
	const rules = "A leader prices her vertices, " +
		"then a follower buys the cheapest set of vertices that touches every edge. "
	if predicting {
		shot.Sentence = rules + "Can you work out her best prices?"
		shot.Cards = []shape.Card{
			shape.Entry{Title: "The follower pays", Total: "?"}, shape.Entry{Title: "The leader earns", Total: "?"},
			shape.Legend{},
		}
		return
	}
	shot.Mark, shot.Cards = s.Mark, []shape.Card{s.purchase().CostEntry(), s.purchase().RevenueEntry(), shape.Legend{}}
	switch {
	case s.puzzle != nil:
		s.showSubsetSum(shot)
	case s.K() == 0:
		shot.Sentence = rules + say.Fill("Here she has none, so he pays {} and she earns 0.", s.Number(s.Cost))
	default:
		shot.Sentence = rules + say.Fill("At {} prices she earns {} of the {} that he pays.",
			say.Either(s.Verdict() == shape.Failed, "these", "her best"), s.Number(s.Revenue), s.Number(s.Cost))
	}
}

// around shows the outcome, with some vertices and their edges lit.
func (o Outcome) around(vertices ...int) func(v int) shape.Mark {
	return func(v int) shape.Mark {
		mark := o.Mark(v)
		mark.Active = v == vertices[0]
		mark.Lit = slices.Contains(vertices, v) || slices.Contains(vertices, o.Parent(v))
		return mark
	}
}

// bothBought states the third rule of shares, with an edge that follows it if there is one.
func (o Outcome) bothBought() shape.Entry {
	rule := shape.Entry{Title: "Both ends bought: the share is", Total: "0"}
	for _, v := range o.Tree.Order()[1:] {
		if o.Cover[v] && o.Cover[o.Parent(v)] {
			rule.Note = say.Fill("as between {} and {}", o.Name(o.Parent(v)), o.Name(v))
			break
		}
	}
	return rule
}

func (e exhibit) showSpread(shot *shape.Shot, predicting bool) {
	lead, v := say.Either(predicting, "Suppose she asks too much. Each", "Each"), e.spreader
	if v < 0 {
		shot.Mark, shot.Cards = e.Mark, []shape.Card{shape.Legend{}}
		shot.Sentence = lead + " bought vertex spreads its weight over its edges, as shares. " +
			"Here there is nothing to spread."
		return
	}
	bought := e.split(v)
	bought.Title = e.Name(v) + " is bought: all is spread"
	shot.Focus, shot.Mark, shot.Cards = v, e.around(v), []shape.Card{bought}
	for edge, end := range e.edgesAt(v) {
		if e.Shares[edge] > 0 && !e.IsPriceable(end) {
			skipped := e.split(end)
			skipped.Title = e.Name(end) + " is skipped: at most its weight"
			shot.Mark, shot.Cards = e.around(v, end), append(shot.Cards, skipped)
			break
		}
	}
	shot.Cards = append(shot.Cards, e.bothBought())
	shot.Sentence = say.Fill("{} bought vertex spreads its whole weight over its edges, as shares: at {} they are {}. "+
		"A skipped vertex takes at most its weight.", lead, e.Name(v), e.Equation(e.sharesAt(v), e.Charge(v)))
}

// showPrice says that a price is the sum of its shares, on the first priceable vertices.
func (s *Story) showPrice(shot *shape.Shot, predicting bool) {
	const mostShown = 3
	shot.Sentence = "Each price is the sum of the shares at its vertex. Ties go her way, " +
		"so the leader may pick the cover and the shares herself."
	shown := s.Tree.Priceable()[:min(s.K(), mostShown)]
	if len(shown) == 0 {
		shot.Cards = []shape.Card{shape.Entry{Title: "She has no vertex to price", Total: "0"}}
		return
	}
	shot.Focus, shot.Mark = shown[0], s.around(shown...)
	for _, v := range shown {
		split := s.split(v)
		split.Total = s.Equation(s.sharesAt(v), s.Charge(v))
		shot.Cards = append(shot.Cards, split)
	}
	if predicting {
		solved := shot.Mark
		shot.Mark = func(v int) shape.Mark { return shape.Mark{Lit: solved(v).Lit} }
		for j, v := range shown {
			shot.Cards[j] = shape.Entry{Title: "Price of " + s.Name(v), Total: "?", Note: "the sum of the shares at it"}
		}
	}
}
