package story

import (
	"stackvc/solver"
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
		if step.V != s.Tree.Root() {
			return true
		}
		// The steps before have said all that a priceable root earns.
		bought, _ := s.atZero(step.V)
		return !s.IsPriceable(step.V) && (step.Kind == Free || bought != solver.Unavailable)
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
	ask := func(answer int64, prompt string, values ...string) *shape.Question {
		return shape.AskNumber(say.Fill(prompt, values...), answer, s.Scale)
	}
	switch isRoot := v == s.Tree.Root(); {
	case step.Kind == Leaf && s.IsPriceable(v):
		return ask(s.reach(v), "Leaf {} hangs on {}. What is the most that it can earn?", name, s.Name(s.Parent(v)))
	case step.Kind == Leaf:
		return ask(s.Room(v), "If leaf {} is bought, which share must its edge carry?", name)
	case step.Kind == Forced && isRoot:
		bought, _ := s.atZero(v)
		return ask(bought, "If the root is bought, all its weight goes down. What does the tree then earn?")
	case step.Kind == Forced:
		forced := s.Finished(v, tree.Forced)
		share := forced.Ramps[len(forced.Ramps)-1].High
		revenue, _ := forced.At(share)
		return ask(revenue, "Suppose {} is bought, with share y = {}. What is the most that its subtree can earn?",
			name, s.Number(share))
	case step.Kind == Descend:
		return ask(s.Charge(v), "{} asks for the shares at it. What is its price?", name)
	case isRoot:
		return ask(s.Revenue, "The root may be bought or skipped. What is the best revenue?")
	}
	q := &shape.Question{
		Prompt: say.Fill("{} is free, with share 0. Which earns more?", name), Choices: []string{"Buy it", "Skip it"},
	}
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
