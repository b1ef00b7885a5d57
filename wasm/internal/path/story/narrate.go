package story

import (
	"stackvc/solver"
	"stackvc/wasm/internal/say"
)

// Sentence tells what happens in a step and why. While predicting, it keeps later answers to itself.
func (s *Story) Sentence(step Step, predicting bool) string {
	switch {
	case step.Phase == Game:
		return s.gameSentence(step, predicting)
	case step.Phase == Bounds:
		return s.boundsSentence(step)
	case step.Kind == Fan && predicting:
		return say.Fill("The options fan out at {}, with {}; work out their totals.", say.P(step.I), s.boundsText(step.I, s.Bounds[step.I]))
	case step.Phase == Compare && s.Rule == solver.Published:
		return s.publishedSentence(step)
	case step.Phase == Compare:
		return s.correctedSentence(step)
	case step.Phase == Prices:
		return s.pricesSentence(step)
	}
	return s.followerSentence(step)
}

func (s *Story) gameSentence(step Step, predicting bool) string {
	const rules = "A leader prices her vertices, then a follower buys the cheapest set of vertices that touches every edge"
	switch {
	case step.Kind == Solved && s.K() == 0:
		return say.Fill(rules+"; here she has none, so he pays {} and she earns 0.", s.Number(s.Cost))
	case step.Kind == Solved && predicting:
		return rules + "; can you work out her best prices?"
	case step.Kind == Solved:
		return say.Fill(rules+"; {} {} of the {} that he pays.",
			say.Either(s.Checked, "at her best prices she earns", "at the published rule’s prices she earns"), s.Number(s.Revenue), s.Number(s.Cost))
	case step.Kind == Boycott:
		return say.Fill("The follower can always do without the leader: {} he covers every edge with fixed vertices for {}, and she earns nothing.",
			say.Either(s.K() > 0, "if she asks too much,", "here"), s.Number(s.Boycott().Cost))
	case s.K() == 0:
		return "With no priceable vertex the leader has nothing to decide, so all that remains is the follower’s cheapest cover."
	}
	return "So she charges the most that he will accept, and ties go her way; how one price affects the next depends on the path’s two parts, the round vertices and the square ones."
}

func (s *Story) boundsText(i int, bounds solver.Bounds) string {
	if bounds.Lower == bounds.Upper {
		return say.Fill("{} = {} = {}", say.Indexed("α", i), say.Indexed("β", i), s.Number(bounds.Lower))
	}
	return say.Fill("{} = {} and {} = {}", say.Indexed("α", i), s.Number(bounds.Lower), say.Indexed("β", i), s.Number(bounds.Upper))
}

func (s *Story) pricesSentence(step Step) string {
	i, price := step.I, s.Number(s.Prices[step.I])
	bounds, moved := s.boundsText(i, s.TrueBounds(i)), s.Moved(i)
	switch {
	case step.Kind == Land && s.Scheme[i] == solver.O2:
		return say.Fill("O₂ prices {} at its lower bound, {} = {}, the most that it fetches without help from later prices.", say.P(i), say.Indexed("π", i), price)
	case step.Kind == Land && s.Scheme[i] == solver.O3 && s.Shift(i) == 0:
		return say.Fill("O₃ prices {} at its upper bound, {} = {}, which here is its lower bound too, so it sells whatever {} costs.", say.P(i), say.Indexed("π", i), price, say.P(i+1))
	case step.Kind == Land && s.Scheme[i] == solver.O3:
		return say.Fill("O₃ prices {} at its upper bound, {} = {}, which the follower pays only because {} will be priced out.", say.P(i), say.Indexed("π", i), price, say.P(i+1))
	case step.Kind == Land:
		return say.Fill("{} is given up, so it gets its upper bound, {} = {}, just enough for the follower to do without it.", say.P(i), say.Indexed("π", i), price)
	case i == 0:
		return say.Fill("Now the scheme becomes prices; no price comes before p₁, so its benchmark bounds are its true ones: {}.", bounds)
	case s.Scheme[i-1] == solver.O2 || moved == 0:
		return say.Fill("{} is priced at its lower bound, as the benchmark assumed, so the bounds of {} stay at {}.", say.P(i-1), say.P(i), bounds)
	}
	return say.Fill("{} is priced {} above its lower bound and {} is in {} part, so the bounds of {} slide {} by as much, to {}.",
		say.P(i-1), s.Number(max(moved, -moved)), say.P(i), say.Either(moved > 0, "the opposite", "the same"), say.P(i), say.Either(moved > 0, "up", "down"), bounds)
}

func (s *Story) followerSentence(step Step) string {
	revenue := s.Number(s.Revenue)
	switch {
	case step.Kind == Buy:
		return say.Fill("The follower buys a cheapest cover, for {}: every edge has at least one end in it.", s.Number(s.Cost))
	case step.Kind == Tie:
		return s.tieSentence(step.I)
	case s.K() == 0:
		return "None of these vertices is the leader’s, so her revenue is 0."
	case s.miss != nil:
		return say.Fill("These prices earn {}, where the published rule claimed {} and the optimum is {}.", revenue, s.Number(s.Claimed), s.Number(s.Optimum))
	case s.Checked:
		return say.Fill("The leader earns {}, just as CompareOptions promised, and an independent method confirms that no prices earn more.", revenue)
	}
	return say.Fill("The leader earns {}, but this answer failed its check against the independent optimum of {}.", revenue, s.Number(s.Optimum))
}

func (s *Story) tieSentence(i int) string {
	price, rival, cost := s.Number(s.Prices[i]), s.Number(s.RivalCost(i)), s.Number(s.Cost)
	earned := s.Number(s.EarnedBefore(i + 1))
	switch tied := s.RivalCost(i) == s.Cost; {
	case s.Sold(i) && tied:
		return say.Fill("{} sells for {}, which brings the revenue to {}; a cover without it also costs {}, so at any higher price he would switch.", say.P(i), price, earned, rival)
	case s.Sold(i):
		return say.Fill("{} sells for {}, which brings the revenue to {}; a cover without it costs {}, not {}, so this price could be higher.", say.P(i), price, earned, rival, cost)
	case tied:
		return say.Fill("{} stays unsold at {}: a cover with it also costs {} but pays the leader no more, and any lower price would tip him over to that cover.", say.P(i), price, rival)
	}
	return say.Fill("{} stays unsold at {}: the cheapest cover with it costs {}, more than {}.", say.P(i), price, rival, cost)
}
