package story

import (
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// mostByHand is the largest graph on which a person is asked to find a cheapest cover.
const mostByHand = 12

// Asks reports whether a step decides something that can be worked out from the frame before it.
func (s *Story) Asks(step Step) bool {
	switch step.Kind {
	case SideFree, AllFree, Withdraw:
		return s.N() <= mostByHand
	case Earnings:
		return s.twoSided()
	case Visit:
		return step.At > 0
	}
	return step.Kind == Rivalry
}

// Question returns what to ask before a step, or nil.
func (s *Story) Question(step Step) *shape.Question {
	if !s.Asks(step) {
		return nil
	}
	q := s.ask(step)
	q.Explanation = s.Shot(step, false).Sentence
	return q
}

func (s *Story) ask(step Step) *shape.Question {
	if step.Kind == Visit {
		return s.askToDrop(s.searches[step.Search], step.At)
	}
	e := s.extremes()
	var prompt string
	var answer int64
	switch step.Kind {
	case SideFree:
		prompt = say.Fill("Give him just her {} side for free. What does his cheapest cover cost then?",
			sideNames[step.Side])
		answer = e.alone[step.Side].Cost
	case AllFree:
		prompt = "Give him all her vertices for free. What does his cheapest cover cost then?"
		answer = e.all.Cost
	case Rivalry:
		prompt = "Add up the savings of the two sides. By how much does that exceed their saving together?"
		answer = e.rivalry()
	case Earnings:
		prompt = "Neither side can charge for the overlap. What is the most that selling all her vertices earns?"
		answer = e.saving(e.all) - e.rivalry()
	default:
		v := s.subject(step)
		prompt = say.Fill("Take away {}. By how much does his cheapest cover go up?", s.Name(v))
		answer = s.Charge(v)
	}
	return shape.AskNumber(prompt, answer, int(s.Numbers))
}

func (s *Story) askToDrop(search *Search, at int) *shape.Question {
	node := search.Nodes[at]
	q := &shape.Question{Choices: []string{"Yes, go on", "No, drop it"}}
	q.Prompt = say.Fill("Next she {} {}. Then the saving is {} and the rivalry {}. "+
		"Might that branch still beat the best, {}?",
		say.Either(node.GivesUp, "goes back and gives up", "sells"), s.Name(search.latest(at)),
		s.Number(node.Saving), s.Number(node.Rivalry), s.Number(node.Best))
	q.Answer, q.Right = "yes", q.Choices[:1]
	if node.Ceiling() <= node.Best {
		q.Answer, q.Right = "no", q.Choices[1:]
	}
	return q
}
