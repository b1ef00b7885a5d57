package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// Asks reports whether there is a question before a step. It writes no text, so it is cheap.
func (s *Story) Asks(step Step) bool {
	i, corrected := step.I, s.Rule == solver.Corrected
	switch step.Kind {
	case Carry:
		return i > 0 // the first carry is where the word is explained
	case Settle:
		return s.Roomy(i) || s.Ending(i) != Open
	case Fan:
		return s.Roomy(i)
	case KeepFirst:
		return corrected || s.Path.Opposite(i)
	case KeepSecond:
		return corrected || i > 0 && s.Path.Opposite(i-1)
	}
	return step.Kind == ScanVertex || step.Kind == Slide
}

// Question returns what to ask before a step, or nil if that step decides nothing.
func (s *Story) Question(step Step) *shape.Question {
	if !s.Asks(step) {
		return nil
	}
	var q *shape.Question
	i := step.I
	switch {
	case step.Kind == Carry:
		q = shape.AskNumber(say.Fill("Suppose {} costs {}. What carry reaches {}?",
			say.P(i-1), s.Number(s.Bounds[i-1].Lower), say.P(i)), s.Carry(step.V-1), s.Scale)
	case step.Kind == ScanVertex && s.SamePart(i, step.V):
		q = shape.AskNumber(say.Fill("What is α once the scan has passed {}?", s.Name(step.V)),
			s.Scan(i, step.V).Alpha, s.Scale)
	case step.Kind == ScanVertex:
		q = shape.AskNumber(say.Fill("What is β once the scan has passed {}?", s.Name(step.V)),
			s.Scan(i, step.V).Beta, s.Scale)
	case step.Kind == Settle && s.Roomy(i):
		return s.askReason(i)
	case step.Kind == Settle:
		q = shape.AskNumber(say.Fill("The scan ends here and both bounds of {} become one number. Which?", say.P(i)),
			s.Bounds[i].Lower, s.Scale)
	case step.Kind == Fan:
		return s.askShift(i)
	case step.Kind == Slide:
		q = shape.AskNumber(say.Fill("{} is {} ({}). What is its true price?",
			say.P(i), Fate(s.Scheme[i]), OptionName(s.Scheme[i])), s.Prices[i], s.Scale)
	default:
		q = s.askSurvivor(step)
	}
	if q.Explanation = s.Sentence(step, false); step.Kind == Slide {
		q.Explanation += " " + s.Sentence(s.Step(step.Index+1), false)
	}
	return q
}

func (s *Story) askShift(i int) *shape.Question {
	q := shape.AskNumber(say.Fill("If {} rises from {} to {}, by how much do the bounds of {} shift? Down is negative.",
		say.Indexed("π", i), s.Number(s.Bounds[i].Lower), s.Number(s.Bounds[i].Upper), say.P(i+1)), s.Shift(i), s.Scale)
	q.Answer = s.Signed(s.Shift(i))
	q.Explanation = say.Fill("{} is in the cover {} {}, so a dearer {} leaves {} room for {}.", say.P(i),
		say.Either(s.Path.Opposite(i), "without", "with"), say.P(i+1), say.P(i),
		say.Either(s.Path.Opposite(i), "more", "less"), say.Indexed("π", i+1))
	return q
}

func (s *Story) askReason(i int) *shape.Question {
	right, last := "A cheaper cover fits whatever follows", s.Name(s.BoundDuel(i, true).Split)
	choices := []string{"Prices must rise along the path", right, "He buys as few vertices as he can"}
	turn := (i + s.N()) % len(choices) // so that the place gives nothing away
	return &shape.Question{
		Prompt:  say.Fill("Why can no later price make {} sell above {}?", say.P(i), s.Number(s.Bounds[i].Upper)),
		Choices: slices.Concat(choices[turn:], choices[:turn]), Answer: "“" + right + "”", Right: []string{right},
		Explanation: say.Fill("The cover without {} holds {}, so it also covers the edge that leads on.",
			say.P(i), last),
	}
}

func (s *Story) askSurvivor(step Step) *shape.Question {
	i, first := step.I, step.Kind == KeepFirst
	offers := s.Offers(i)
	if s.Rule == solver.Published {
		round := s.PublishedRound(i)
		if first {
			return askBetter("Which option becomes AGR1 at "+say.P(i)+"?", offers[0], offers[1])
		}
		return askBetter("Which total becomes AGR2 at "+say.P(i)+"?",
			Offer{Name: "AGR1", Total: round.AGR1()}, Offer{Name: "O₃ from the vertex before", Total: round.EarlierO3})
	}
	if i == s.K()-1 {
		return askBetter("Which option gives the best total at the last priceable vertex, "+say.P(i)+"?",
			offers[SellToSell], offers[OutToSell])
	}
	if first {
		return askBetter("Which option has the better total if "+say.P(i+1)+" is sold?", offers[SellToSell],
			offers[OutToSell])
	}
	return askBetter("Which option has the better total if "+say.P(i+1)+" is out?", offers[SellToOut], offers[OutToOut])
}

func askBetter(prompt string, a, b Offer) *shape.Question {
	q := &shape.Question{Prompt: prompt, Choices: []string{a.Name, b.Name}}
	if q.Answer, q.Right = "either", q.Choices; a.Total != b.Total {
		q.Answer = say.Either(a.Total > b.Total, a.Name, b.Name)
		q.Right = []string{q.Answer}
	}
	return q
}
