package story

import (
	"slices"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

var gameCode = []string{
	"the leader sets a price π on each p",
	"the follower buys a cheapest cover",
	"  on a tie, the one that pays her most",
	"bought: spread the weight as shares",
	"skipped: take at most the weight",
	"no cover costs less than all shares",
}

func (s *Story) gameShot(step Step, predicting bool) (shot shape.Shot) {
	exhibit := s.Outcome
	if predicting {
		exhibit = s.extremes().none
	}
	switch step.Kind {
	case Solved:
		shot = s.solvedShot(predicting)
	case Spread:
		lead := say.Either(predicting, "Suppose she asks too much. Each", "To prove his cover cheapest, each")
		shot = exhibit.spreadShot(lead)
	default:
		shot = exhibit.proofShot()
	}
	shot.Listing = shape.Listing{
		Title: "The game", Lines: gameCode, Lit: [...]int{Solved: 1, Spread: 3, Proof: 5}[step.Kind],
		Values: []shape.Value{{"vertices", say.Count(s.N())}, {"priceable", say.Count(s.K())}},
	}
	return shot
}

func (s *Story) solvedShot(predicting bool) shape.Shot {
	const rules = "A leader prices her vertices, then a follower buys the cheapest set of vertices that touches " +
		"every edge. "
	if predicting {
		return shape.Shot{
			Focus: nowhere, Mark: func(int) shape.Mark { return shape.Mark{} },
			Cards:    []shape.Card{tell.Pays("?"), tell.Earns("?"), shape.Legend{}},
			Sentence: rules + "Can you work out her best prices?",
		}
	}
	shot := shape.Shot{
		Focus: nowhere, Mark: s.Mark, Cards: []shape.Card{s.CostEntry(), s.RevenueEntry(), shape.Legend{}},
	}
	which := say.Either(s.cutShort() || s.Verdict() == shape.Failed, "these", "her best")
	shot.Sentence = rules + say.Fill("At {} prices he pays {}, and she earns {}.",
		which, s.Number(s.Cost), s.Number(s.Revenue))
	if s.K() == 0 {
		shot.Sentence = rules + say.Fill("Here she has none, so he pays {} and she earns 0.", s.Number(s.Cost))
	}
	return shot
}

func (o Outcome) spreadShot(lead string) shape.Shot {
	v := o.spreader()
	rule := shape.Entry{
		Title: "Shares",
		Note: "At a bought vertex they add up to its weight, at a skipped one to no more. " +
			"An edge without a number has share 0.",
	}
	shot := shape.Shot{Focus: v, Cards: []shape.Card{rule, shape.Legend{}}}
	shot.Mark = func(u int) shape.Mark {
		mark := o.Mark(u)
		mark.Active = u == v
		return mark
	}
	shot.EdgeMark = func(edge int) shape.Mark {
		mark := o.EdgeMark(edge)
		mark.Lit = mark.Share != "" && slices.Contains(o.Graph.Edges()[edge][:], v)
		return mark
	}
	if v == nowhere {
		shot.Sentence = lead + " bought vertex spreads its weight over its edges, as shares. " +
			"Here there is nothing to spread."
		return shot
	}
	var shares []int64
	var example string
	for edge, end := range o.edgesAt(v) {
		if o.Shares[edge] > 0 {
			shares = append(shares, o.Shares[edge])
			example = say.Fill("puts all {} on its edge to {}", o.Number(o.Charge(v)), o.Name(end))
		}
	}
	if len(shares) > 1 {
		example = "spreads " + o.Equation(slices.Values(shares), o.Charge(v))
	}
	shot.Cards = []shape.Card{o.Split(v, o.edgesAt(v), o.Shares), rule}
	shot.Sentence = say.Fill("{} bought vertex spreads its whole weight or price over its edges, as shares: {} {}. "+
		"A skipped vertex takes at most its weight.", lead, o.Name(v), example)
	return shot
}

// spreader is the first bought vertex with as many shares as any.
func (o Outcome) spreader() int {
	counts := make([]int, o.N())
	for edge, ends := range o.Graph.Edges() {
		if o.Shares[edge] > 0 {
			counts[ends[0]]++
			counts[ends[1]]++
		}
	}
	spreader, most := nowhere, 0
	for v, count := range counts {
		if o.Cover[v] && count > most {
			spreader, most = v, count
		}
	}
	return spreader
}

func (o Outcome) proofShot() shape.Shot {
	return shape.Shot{
		Focus: nowhere, Mark: o.Mark, EdgeMark: o.EdgeMark,
		Cards: []shape.Card{o.CostEntry(), o.sharesEntry(), shape.Legend{}},
		Sentence: say.Fill("The shares add up to {}, just what he pays{}. "+
			"Every cover must pay each edge’s share at one of its ends, so none is cheaper.",
			o.Number(o.shared()), say.Either(o.shared() == o.Cost, "", " apart from negative weights")),
	}
}
