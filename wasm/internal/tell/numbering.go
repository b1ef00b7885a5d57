package tell

import (
	"slices"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// A Numbering gives each phase of a story its steps. P is the story's type for an index into its phases.
type Numbering[P ~uint8] struct {
	phases []shape.Phase
}

// NewNumbering takes a shape's phases, of which it reads key and title, and the number of steps in each.
func NewNumbering[P ~uint8](phases []shape.Phase, counts []int) Numbering[P] {
	phases = slices.Clone(phases)
	first := 0
	for j, count := range counts {
		phases[j].First, phases[j].Count = first, count
		first += count
	}
	return Numbering[P]{phases}
}

// Len is the number of steps.
func (n Numbering[P]) Len() int {
	last := n.phases[len(n.phases)-1]
	return last.First + last.Count
}

// Start is the first step of a phase.
func (n Numbering[P]) Start(phase P) int { return n.phases[phase].First }

// Phases lists those that have steps.
func (n Numbering[P]) Phases() []shape.Phase {
	return slices.DeleteFunc(slices.Clone(n.phases), func(phase shape.Phase) bool { return phase.Count == 0 })
}

// Find returns the nearest step that exists, its phase, and how many steps of that phase come before it.
func (n Numbering[P]) Find(index int) (step int, phase P, offset int) {
	step = min(max(index, 0), n.Len()-1)
	for step >= n.phases[phase].First+n.phases[phase].Count {
		phase++
	}
	return step, phase, step - n.Start(phase)
}

// StepTitle names a step's picture.
func (n Numbering[P]) StepTitle(index int) string {
	step, phase, _ := n.Find(index)
	return n.phases[phase].Title + ", step " + say.Count(step+1) + " of " + say.Count(n.Len())
}
