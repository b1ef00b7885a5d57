package story

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// Question returns what to ask before a step, or nil if that step decides nothing.
func (s *Story) Question(step Step) *shape.Question {
	var q *shape.Question
	i := step.I
	switch {
	case step.Kind == ScanVertex && s.SamePart(i, step.V):
		q = s.askNumber(say.Fill("What is α once the scan has passed {}?", s.Name(step.V)), s.Scan(i, step.V).Alpha)
	case step.Kind == ScanVertex:
		q = s.askNumber(say.Fill("What is β once the scan has passed {}?", s.Name(step.V)), s.Scan(i, step.V).Beta)
	case step.Kind == Settle && s.Ending(i) != Open:
		q = s.askNumber(say.Fill("The scan ends here and both bounds of {} become one number. Which?", say.P(i)), s.Bounds[i].Lower)
	case step.Kind == KeepFirst || step.Kind == KeepSecond:
		q = s.askSurvivor(step)
	case step.Kind == Slide:
		q = s.askNumber(say.Fill("{} is {} ({}). What is its true price?", say.P(i), Fate(s.Scheme[i]), OptionName(s.Scheme[i])), s.Prices[i])
	}
	if q != nil {
		if q.Explanation = s.Sentence(step, false); step.Kind == Slide {
			q.Explanation += " " + s.Sentence(s.Step(step.Index+1), false)
		}
	}
	return q
}

func (s *Story) askNumber(prompt string, units int64) *shape.Question {
	return &shape.Question{Prompt: prompt, Answer: s.Number(units), Right: []string{notation.FormatNumber(units, s.Scale)}}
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
		return askBetter("Which option gives the best total at the last priceable vertex, "+say.P(i)+"?", offers[SellToSell], offers[OutToSell])
	}
	if first {
		return askBetter("Which option survives on the “sell” branch at "+say.P(i)+"?", offers[SellToSell], offers[OutToSell])
	}
	return askBetter("Which option survives on the “out” branch at "+say.P(i)+"?", offers[SellToOut], offers[OutToOut])
}

func askBetter(prompt string, a, b Offer) *shape.Question {
	q := &shape.Question{Prompt: prompt, Choices: []string{a.Name, b.Name}}
	switch {
	case a.Total == solver.Unavailable || b.Total == solver.Unavailable:
		return nil
	case a.Total == b.Total:
		q.Answer, q.Right = "either", q.Choices
	default:
		q.Answer = say.Either(a.Total > b.Total, a.Name, b.Name)
		q.Right = []string{q.Answer}
	}
	return q
}
