package story

import (
	"stackvc/solver"
	"stackvc/wasm/internal/say"
)

func (s *Story) correctedSentence(step Step) string {
	switch step.Kind {
	case OpenBranches:
		return "Now she chooses what to sell, from left to right. She keeps two running totals, or branches: " +
			"the best if the next vertex is sold, and the best if it stays out."
	case Fan:
		return s.fanSentence(step.I)
	case WalkBack:
		return s.walkBackSentence(step.I)
	}
	i, onSell := step.I, step.Kind == KeepFirst
	keptAt, droppedAt := s.Kept(i, onSell)
	offers := s.Offers(i)
	kept, dropped := offers[keptAt], offers[droppedAt]
	verdict := s.verdict(OptionName(kept.Option), kept.Total, OptionName(dropped.Option), dropped.Total)
	if i == s.K()-1 {
		return say.Fill("At the last priceable vertex {}, so the best revenue is {}.", verdict, s.Number(kept.Total))
	}
	return say.Fill("If {} is {}, {}. From {} on both add the same, so only {} is kept and “{}” goes on with {}.",
		say.P(i+1), say.Either(onSell, "sold", "out"), verdict, say.P(i+1), OptionName(kept.Option),
		say.Either(onSell, "sell", "out"), s.Number(kept.Total))
}

func (s *Story) verdict(kept string, keptTotal int64, dropped string, droppedTotal int64) string {
	if keptTotal == droppedTotal {
		return say.Fill("{} and {} tie at {}", kept, dropped, s.Number(keptTotal))
	}
	return say.Fill("{} with {} beats {} with {}", kept, s.Number(keptTotal), dropped, s.Number(droppedTotal))
}

func (s *Story) fanSentence(i int) string {
	lower, upper, shift := s.Number(s.Bounds[i].Lower), s.Number(s.Bounds[i].Upper), s.Number(max(s.Shift(i),
		-s.Shift(i)))
	switch {
	case i == s.K()-1:
		return say.Fill("{} is the last priceable vertex, so it has no later one to shift. "+
			"Selling it adds {} (O₂){}, and giving it up adds nothing (O₁).",
			say.P(i), lower, say.Either(s.Roomy(i-1), ", as any shift is counted already", ""))
	case !s.Roomy(i):
		return say.Fill("{} has one bound, so it cannot shift the bounds of {}. "+
			"She can sell it at {} ({}) or give it up (O₁).",
			say.P(i), say.P(i+1), lower, say.Either(s.Path.Opposite(i), "O₂, or O₃ if "+say.P(i+1)+" is out", "O₂"))
	case !s.Path.Opposite(i) && s.Bounds[i].Lower == 0:
		return say.Fill("Selling {} at 0 (O₂) gives it away, and that can pay. If she gives it up instead (O₁), "+
			"{} in the same part loses {}, the shift.", say.P(i), say.P(i+1), shift)
	case s.Path.Opposite(i):
		return say.Fill("She can sell {} at {} (O₂), or at {} if {} is out (O₃). Or she gives it up (O₁): then {}, "+
			"in the opposite part, can cost {} − {} = {} more, a shift booked now.",
			say.P(i), lower, upper, say.P(i+1), say.P(i+1), upper, lower, shift)
	}
	return say.Fill("{} is in the same part, so keeping it out does not help {}: there is no O₃. "+
		"She sells {} at {} (O₂), or gives it up (O₁) at a cost: {} loses {} − {} = {}, the shift.",
		say.P(i+1), say.P(i), say.P(i), lower, say.P(i+1), upper, lower, shift)
}

func (s *Story) walkBackSentence(i int) string {
	source := "Walking back, " + say.Either(i+1 < s.K() && s.Scheme[i+1].Sold(), "“sell”", "“out”")
	switch {
	case s.Rule == solver.Published && s.Scheme[i] == solver.O3:
		return say.Fill("That arc set out from O₃ at {}, so {} is sold at β.", say.P(i), say.P(i))
	case s.Rule == solver.Published && i > 0 && s.Scheme[i-1] == solver.O3:
		return say.Fill("Walking back, AGR2 at {} came along the O₃ arc, which skips {}: it is given up.",
			say.P(i), say.P(i))
	case s.Rule == solver.Published:
		source = "Walking back, AGR2 at " + say.P(i)
	case i == s.K()-1:
		source = "Now the winner is traced back: the best total, " + s.Number(s.Claimed) + ","
	}
	return say.Fill("{} came from {}, so {} is {}{}.", source, OptionName(s.Scheme[i]), say.P(i), Fate(s.Scheme[i]),
		say.Either(i == 0, ". Every vertex now has its option", ""))
}

func (s *Story) publishedSentence(step Step) string {
	i := step.I
	round := s.PublishedRound(i)
	switch {
	case step.Kind == OpenBranches:
		return "As published, the best total so far, called AGR2, starts at 0 and passes every priceable vertex. " +
			"A second branch sells one vertex dearly and skips the next."
	case step.Kind == WalkBack:
		return s.walkBackSentence(i)
	case s.miss != nil && s.miss.Step == step.Index:
		return s.missSentence()
	case step.Kind == Fan && !s.Path.Opposite(i):
		return say.Fill("{}, so the published rule offers only O₂: sell {} at {}.",
			say.Either(i == s.K()-1, "No priceable vertex follows",
				say.P(i+1)+" is in the same part"), say.P(i), s.Number(s.Bounds[i].Lower))
	case step.Kind == Fan:
		return say.Fill("O₁ gives {} up and books the shift that this gives {}, {}, while O₂ sells it at {}. "+
			"O₃ sells it at {}, skips {} and books that vertex’s shift, {}.",
			say.P(i), say.P(i+1), s.Signed(s.Shift(i)), s.Number(s.Bounds[i].Lower),
			s.Number(s.Bounds[i].Upper), say.P(i+1), s.Signed(s.Shift(i+1)))
	case step.Kind == KeepFirst && round.O1 == solver.Unavailable:
		return say.Fill("O₂ has no rival at {}, so AGR1 = {}.", say.P(i), s.Number(round.AGR1()))
	case step.Kind == KeepFirst:
		kept := round.AGR1Option()
		verdict := s.verdict(OptionName(kept), round.AGR1(), OptionName(solver.O1+solver.O2-kept),
			min(round.O1, round.O2))
		return say.Fill("At {}, {}, so AGR1 = {}.", say.P(i), verdict, s.Number(round.AGR1()))
	}
	result := say.Fill("AGR2 = {}{}.", s.Number(round.AGR2()),
		say.Either(i == s.K()-1, ", the revenue that the rule claims", ""))
	if round.EarlierO3 == solver.Unavailable {
		return say.Fill("No O₃ arc arrives at {}, so AGR1 passes on: {}", say.P(i), result)
	}
	arc := "the O₃ from " + say.P(i-1)
	verdict := s.verdict("AGR1", round.AGR1(), arc, round.EarlierO3)
	if round.AGR2Option() == solver.O3 {
		verdict = s.verdict(arc, round.EarlierO3, "AGR1", round.AGR1())
	}
	return say.Fill("Both branches have now passed {} and meet: {}, so {}", say.P(i), verdict, result)
}

func (s *Story) missSentence() string {
	m := s.miss
	return say.Fill("Here the rule goes wrong: {} at {} books the shift of {} from {} to {}. "+
		"But {} does not sell {}, so {}.",
		OptionName(s.Offers(m.Branch.I)[m.Branch.Offer].Option), say.P(m.Branch.I), s.Signed(m.Shift),
		say.P(m.Unsold-1), say.P(m.Unsold),
		say.Either(m.Chosen, "the scheme that it chooses", "the better scheme, "+
			"which it discards,"), say.P(m.Unsold), say.Either(m.Shift > 0, "that gain never comes", "that loss "+
			"never occurs"))
}
