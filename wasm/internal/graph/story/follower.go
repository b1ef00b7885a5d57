package story

import (
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var followerCode = []string{
	"C = a cheapest cover at these prices",
	"  on a tie, the one that pays her most",
	"revenue = the sum of her prices in C",
}

func (s *Story) followerShot(step Step) shape.Shot {
	shot := shape.Shot{Focus: nowhere, Mark: s.Mark, EdgeMark: s.EdgeMark}
	shot.Listing = shape.Listing{Title: "The follower", Lines: followerCode}
	shot.Listing.Values = []shape.Value{s.Value("cost of C", s.Cost)}
	if step.Kind == Buy {
		shot.Cards = []shape.Card{s.CostEntry(), s.sharesEntry(), shape.Legend{}}
		shot.Sentence = say.Fill("At these prices the follower buys this cover, for {}. "+
			"The shares show that he can do no better.",
			s.Number(s.Cost))
		if s.Revenue > 0 {
			shot.Sentence += " Dropping some of her vertices would at best tie, and ties go her way."
		}
		return shot
	}
	shot.Cards = []shape.Card{s.CostEntry(), s.sharesEntry(), s.RevenueEntry()}
	shot.Listing.Lit = 2
	shot.Listing.Values = append(shot.Listing.Values, s.Value("revenue", s.Revenue))
	shot.Sentence = s.tellVerdict()
	return shot
}

func (s *Story) tellVerdict() string {
	prices := s.Charges(func(v int) bool { return s.Cover[v] && s.IsPriceable(v) })
	earns := "The leader earns " + s.Equation(prices, s.Revenue)
	switch {
	case s.Verdict() == shape.Failed:
		return earns + ", but this answer failed its check."
	case s.K() == 0:
		return "None of these vertices is the leader’s, so her revenue is 0."
	case s.cutShort():
		return say.Fill("The search was cut short, so the best revenue is at least {} and at most {}. "+
			"To close that gap, export the LP file and give it to a MILP solver.",
			s.Number(s.Revenue), s.Number(s.Ceiling))
	case s.searches == nil:
		return earns + ". That is all that her vertices save him, so no prices earn more."
	}
	return earns + ", just as the search promised. " + say.Either(s.Verdict() == shape.Checked,
		"Trying every set confirms that no prices earn more.", "Its ceilings prove that no prices earn more.")
}
