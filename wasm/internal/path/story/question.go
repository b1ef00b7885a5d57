package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/say"
)

// A Question asks for a decision before the step that shows it.
type Question struct {
	Prompt      string
	Choices     []string // none when the answer is a number
	Answer      string   // for display
	Explanation string
	right       []string // the choices that count, or the number in canonical form
}

// Question returns what to ask before a step, or nil if that step decides nothing.
func (s *Story) Question(step Step) *Question {
	var q *Question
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

func (s *Story) askNumber(prompt string, units int64) *Question {
	return &Question{Prompt: prompt, Answer: s.Number(units), right: []string{notation.FormatNumber(units, s.Scale)}}
}

func (s *Story) askSurvivor(step Step) *Question {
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

func askBetter(prompt string, a, b Offer) *Question {
	q := &Question{Prompt: prompt, Choices: []string{a.Name, b.Name}}
	switch {
	case a.Total == solver.Unavailable || b.Total == solver.Unavailable:
		return nil
	case a.Total == b.Total:
		q.Answer, q.right = "either", q.Choices
	default:
		q.Answer = say.Either(a.Total > b.Total, a.Name, b.Name)
		q.right = []string{q.Answer}
	}
	return q
}

// Accepts reports whether a reply is right. It fails if a number is wanted and the reply is none.
func (q *Question) Accepts(reply string) (bool, error) {
	if q.Choices == nil {
		units, scale, err := notation.ParseNumber(reply)
		if err != nil {
			return false, err
		}
		reply = notation.FormatNumber(units, scale)
	}
	return slices.Contains(q.right, reply), nil
}
