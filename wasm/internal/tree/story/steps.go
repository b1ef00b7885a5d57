package story

import (
	"slices"

	"stackvc/wasm/internal/shape"
)

// A Phase is a chapter of the story.
type Phase uint8

// The phases, in order.
const (
	Game Phase = iota
	Up
	Down
	Follower
	phaseCount
)

var (
	phaseKeys   = [...]string{"game", "up", "down", "follower"}
	phaseTitles = [...]string{"Game", "Up from the leaves", "Down from the root", "Follower"}
)

// A Kind says what happens in a step.
type Kind uint8

// The kinds, in the order in which they occur.
const (
	Solved Kind = iota
	Spread
	Proof
	Plan

	Leaf
	Add
	Forced
	Free

	Descend

	Buy
	Sale
	Total
)

// A Step is one moment of the story.
type Step struct {
	Index int
	Phase Phase
	Kind  Kind
	V     int // the vertex concerned
	Added int // on the way up, how many of its children are in its sums
}

// The numbering depends on the tree's shape alone, and never on its ramps. Links hold step numbers, so
// it must not change. docs/links.md spells it out.
type numbering struct {
	phaseStarts [phaseCount + 1]int
	up          []int32 // the vertex of each step on the way up
	finished    []int32 // where in up each vertex has its last step
	preorder    []int32
}

func (s *Story) numberSteps() {
	n := &s.numbers
	n.preorder, n.finished = make([]int32, s.N()), make([]int32, s.N())
	for v, rank := range s.Ranks {
		n.preorder[rank] = int32(v)
	}
	for _, leaf := range n.preorder {
		if s.Sizes[leaf] > 1 {
			continue
		}
		// A leaf takes a step. A finished child that is not the first takes one to join its parent's
		// sums, and after the last child the parent takes two.
		n.up = append(n.up, leaf)
		for v := int(leaf); ; v = s.Parent(v) {
			n.finished[v] = int32(len(n.up) - 1)
			parent := s.Parent(v)
			if parent < 0 {
				break
			}
			siblings := s.Tree.Children(parent)
			if v != siblings[0] {
				n.up = append(n.up, int32(parent))
			}
			if v != siblings[len(siblings)-1] {
				break
			}
			n.up = append(n.up, int32(parent), int32(parent))
		}
	}
	for phase, length := range [phaseCount]int{Game: int(Plan) + 1, Up: len(n.up), Down: s.N(), Follower: s.K() + 2} {
		n.phaseStarts[phase+1] = n.phaseStarts[phase] + length
	}
}

// Len is the number of steps.
func (s *Story) Len() int { return s.numbers.phaseStarts[phaseCount] }

// Phases lists the chapters.
func (s *Story) Phases() (phases []shape.Phase) {
	for phase, first := range s.numbers.phaseStarts[:phaseCount] {
		phases = append(phases, shape.Phase{Key: phaseKeys[phase], Title: phaseTitles[phase], First: first, Count: s.numbers.phaseStarts[phase+1] - first})
	}
	return phases
}

// Step returns the step with this index, or the nearest that exists.
func (s *Story) Step(index int) Step {
	step := Step{Index: min(max(index, 0), s.Len()-1), V: s.Tree.Root()}
	for step.Index >= s.numbers.phaseStarts[step.Phase+1] {
		step.Phase++
	}
	switch offset := step.Index - s.numbers.phaseStarts[step.Phase]; {
	case step.Phase == Game:
		step.Kind = Solved + Kind(offset)
	case step.Phase == Up:
		return s.upStep(step, offset)
	case step.Phase == Down:
		step.Kind, step.V = Descend, int(s.numbers.preorder[offset])
	case offset == 0:
		step.Kind = Buy
	case offset <= s.K():
		step.Kind, step.V = Sale, s.Position(offset-1)
	default:
		step.Kind = Total
	}
	return step
}

func (s *Story) upStep(step Step, offset int) Step {
	step.V = int(s.numbers.up[offset])
	children := s.Tree.Children(step.V)
	step.Added = len(children)
	switch toGo := int(s.numbers.finished[step.V]) - offset; {
	case len(children) == 0:
		step.Kind = Leaf
	case toGo == 0:
		step.Kind = Free
	case toGo == 1:
		step.Kind = Forced
	default:
		before, _ := slices.BinarySearch(children, int(s.numbers.up[offset-1]))
		step.Kind, step.Added = Add, before+1
	}
	return step
}

// finishedAt is the last step of a vertex on the way up.
func (s *Story) finishedAt(v int) int { return s.numbers.phaseStarts[Up] + int(s.numbers.finished[v]) }

// Locate returns the step of the same phase that deals with a vertex or comes closest, and the
// priceable vertex that is next to it in number.
func (s *Story) Locate(from, v int) (step, priceable int) {
	i, _ := s.Index(v)
	i = max(0, min(i, s.K()-1))
	switch phase := s.Step(from).Phase; {
	case phase == Up:
		return s.finishedAt(v), i
	case phase == Down:
		return s.numbers.phaseStarts[Down] + s.Ranks[v], i
	case phase == Follower && s.K() > 0:
		return s.numbers.phaseStarts[Follower] + 1 + i, i
	}
	return from, i
}
