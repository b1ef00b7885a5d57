package story

import (
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// Asks reports whether a step decides something that can be read off the frame before it.
func (s *Story) Asks(step Step) bool {
	switch step.Kind {
	case Leaf:
		return s.N() > 1
	case Forced, Free:
		return true
	case Descend:
		return s.IsPriceable(step.V) && s.N() > 1
	}
	return false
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
	v, name := step.V, s.Name(step.V)
	switch {
	case step.Kind == Leaf && s.IsPriceable(v):
		return shape.AskNumber(say.Fill("Leaf {} hangs on {}. What is the most that it can earn?", name, s.Name(s.Parent(v))), s.reach(v), s.Scale)
	case step.Kind == Leaf:
		return shape.AskNumber(say.Fill("If leaf {} is bought, which share must its edge carry?", name), s.Room(v), s.Scale)
	case step.Kind == Forced:
		forced := s.Finished(v, tree.Forced)
		share := forced.Ramps[len(forced.Ramps)-1].High
		revenue, _ := forced.At(share)
		return shape.AskNumber(say.Fill("Suppose {} is bought, with share y = {}. What is the most that it and all below it can earn?", name, s.Number(share)), revenue, s.Scale)
	case step.Kind == Descend:
		return shape.AskNumber(say.Fill("{} asks for the shares at it. What is its price?", name), s.Charge(v), s.Scale)
	case v == s.Tree.Root():
		return shape.AskNumber("The root’s share is 0, and it may be bought or skipped. What is the best revenue?", s.Revenue, s.Scale)
	}
	q := &shape.Question{Prompt: say.Fill("{} is free, with share 0. Which earns more?", name), Choices: []string{"Buy it", "Skip it"}}
	switch bought, skipped := s.atZero(v); {
	case bought == skipped:
		q.Answer, q.Right = "either", q.Choices
	case bought > skipped:
		q.Answer, q.Right = "buying it", q.Choices[:1]
	default:
		q.Answer, q.Right = "skipping it", q.Choices[1:]
	}
	return q
}
