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
	case step.Kind == Fan && predicting && s.Rule == solver.Published:
		return say.Fill("The options fan out at {}, with {}. Work out their totals.",
			say.P(step.I), s.boundsText(step.I, s.Bounds[step.I]))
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
	const rules = "A leader prices her vertices, then a follower buys the cheapest cover: " +
		"a set of vertices that touches every edge. "
	switch {
	case step.Kind == Solved && s.K() == 0:
		return say.Fill(rules+"Here she has none, so he pays {} and she earns 0.", s.Number(s.Cost))
	case step.Kind == Solved && predicting:
		return rules + "Can you work out her best prices?"
	case step.Kind == Solved:
		return say.Fill(rules+"{} she earns {} of the {} that he pays.",
			say.Either(s.Checked, "At her best prices", "By the published rule"), s.Number(s.Revenue), s.Number(s.Cost))
	case step.Kind == Boycott:
		return say.Fill("The follower can always do without the leader. "+
			"{} he covers every edge with fixed vertices for {}, and she earns nothing.",
			say.Either(s.K() > 0, "If she asks too much,", "Here"), s.Number(s.Boycott().Cost))
	case s.K() == 0:
		return "With no priceable vertex the leader has nothing to decide. " +
			"All that remains is the follower’s cheapest cover."
	}
	return "So she raises each price π from 0 until two covers tie, and ties go her way. " +
		"The round vertices and the square ones are the path’s two parts, and each is a cover."
}

func (s *Story) boundsText(i int, bounds solver.Bounds) string {
	if bounds.Lower == bounds.Upper {
		return say.Fill("{} = {} = {}", say.Indexed("α", i), say.Indexed("β", i), s.Number(bounds.Lower))
	}
	return say.Fill("{} = {} and {} = {}", say.Indexed("α", i), s.Number(bounds.Lower), say.Indexed("β", i),
		s.Number(bounds.Upper))
}

func (s *Story) pricesSentence(step Step) string {
	i, price := step.I, s.Number(s.Prices[step.I])
	bounds, moved := s.boundsText(i, s.TrueBounds(i)), s.Moved(i)
	switch {
	case step.Kind == Land && s.Scheme[i] == solver.O2 && s.Prices[i] == 0:
		return say.Fill("O₂ prices {} at its lower bound, {} = 0: she gives it away. {}",
			say.P(i), say.Indexed("π", i), s.giftReason(i))
	case step.Kind == Land && s.Scheme[i] == solver.O2:
		return say.Fill("O₂ prices {} at its lower bound, {} = {}. The two covers tie, "+
			"and it needs no help from later prices.", say.P(i), say.Indexed("π", i), price)
	case step.Kind == Land && s.Scheme[i] == solver.O3 && s.Shift(i) == 0:
		return say.Fill("O₃ prices {} at its upper bound, {} = {}, where the two covers tie. "+
			"That is its lower bound too, so it needs no help from {}.", say.P(i),
			say.Indexed("π", i), price, say.P(i+1))
	case step.Kind == Land && s.Scheme[i] == solver.O3:
		return say.Fill("O₃ prices {} at its upper bound, {} = {}, where the two covers tie. "+
			"He pays that much only if he does not buy {}.", say.P(i), say.Indexed("π", i), price, say.P(i+1))
	case step.Kind == Land && s.Checked && !s.Sold(i):
		return say.Fill("{} is given up, and its upper bound, {} = {}, is enough for that. The covers tie, "+
			"but over the whole path the one with it pays her no more.", say.P(i), say.Indexed("π", i), price)
	case step.Kind == Land:
		return say.Fill("{} is given up, so it gets its upper bound, {} = {}. The two covers tie, "+
			"so he can do without it whatever follows.", say.P(i), say.Indexed("π", i), price)
	case i == 0:
		return say.Fill("Now the chosen options become prices. No price comes before p₁, "+
			"so the bounds found for it are its true ones: {}.", bounds)
	case s.Scheme[i-1] == solver.O2 || moved == 0:
		return say.Fill("{} is priced at its lower bound, as was assumed. So the bounds of {} stay at {}.",
			say.P(i-1), say.P(i), bounds)
	}
	return say.Fill("{} costs {} more than was assumed, and {} is in {} part. "+
		"So its bounds shift {} by as much, to {}.",
		say.P(i-1), s.Number(max(moved, -moved)), say.P(i),
		say.Either(moved > 0, "the opposite", "the same"), say.Either(moved > 0, "up", "down"), bounds)
}

// giftReason says what good it does to sell priceable vertex i for nothing.
func (s *Story) giftReason(i int) string {
	if s.Shift(i) < 0 {
		return say.Fill("That earns nothing here, but lets {} in the same part ask more.", say.P(i+1))
	}
	if i > 0 && s.Shift(i-1) < 0 && s.Moved(i) < 0 {
		return say.Fill("Without {} it saves him nothing.", say.P(i-1))
	}
	return "That earns nothing, and does no harm."
}

func (s *Story) followerSentence(step Step) string {
	revenue := s.Number(s.Revenue)
	switch {
	case step.Kind == Buy:
		return say.Fill("The follower buys a cheapest cover, for {}: every edge has at least one end in it.",
			s.Number(s.Cost))
	case step.Kind == Tie:
		return s.tieSentence(step.I)
	case s.K() == 0:
		return "None of these vertices is the leader’s, so her revenue is 0."
	case s.miss != nil:
		return say.Fill("These prices earn {}, where the published rule claimed {} and the optimum is {}.",
			revenue, s.Number(s.Claimed), s.Number(s.Optimum))
	case s.Checked:
		return say.Fill("The leader earns {}, just as the options promised. "+
			"An independent method confirms that no prices earn more.", revenue)
	}
	return say.Fill("The leader earns {}, but this answer failed its check against the independent optimum of {}.",
		revenue, s.Number(s.Optimum))
}

func (s *Story) tieSentence(i int) string {
	price, rival, cost := s.Number(s.Prices[i]), s.Number(s.RivalCost(i)), s.Number(s.Cost)
	earned := s.Number(s.EarnedBefore(i + 1))
	switch tied := s.RivalCost(i) == s.Cost; {
	case s.Sold(i) && tied && s.Prices[i] == 0:
		return say.Fill("He takes {} for free, so the revenue stays at {}. A cover without it also costs {}, "+
			"so he would pay nothing for it.", say.P(i), earned, rival)
	case s.Sold(i) && tied:
		return say.Fill("{} sells for {}, which brings the revenue to {}. A cover without it also costs {}, "+
			"so at any higher price he would switch.", say.P(i), price, earned, rival)
	case s.Sold(i):
		return say.Fill("{} sells for {}, which brings the revenue to {}. A cover without it costs {}, not {}, "+
			"so this price could be higher.", say.P(i), price, earned, rival, cost)
	case tied:
		return say.Fill("{} stays unsold at {}. A cover with it also costs {} but pays the leader no more, "+
			"and any lower price would tip him over.", say.P(i), price, rival)
	}
	return say.Fill("{} stays unsold at {}: the cheapest cover with it costs {}, more than {}.",
		say.P(i), price, rival, cost)
}
