package story

import (
	"slices"

	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A Phase is a chapter of the story.
type Phase uint8

// The phases, in order.
const (
	Game Phase = iota
	Up
	Down
	Follower
)

// Phases names them.
var Phases = []shape.Phase{
	Game:     {Key: "game", Title: "Game"},
	Up:       {Key: "up", Title: "Up from the leaves"},
	Down:     {Key: "down", Title: "Down from the root"},
	Follower: {Key: "follower", Title: "Follower"},
}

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

// A Step is what happens at one number of the story.
type Step struct {
	Index int
	Phase Phase
	Kind  Kind
	V     int // the vertex concerned
	Added int // on the way up, how many of its children are in its sums
}

// The numbering depends on the tree's shape alone, and never on its ramps. Links hold step numbers, so
// it must not change. docs/links.md spells it out.
type order struct {
	up       []int32 // the vertex of each step on the way up
	finished []int32 // where in up each vertex has its last step
	preorder []int32
}

func (s *Story) numberSteps() {
	n := &s.order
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
	counts := []int{Game: int(Plan) + 1, Up: len(n.up), Down: s.N(), Follower: s.K() + 2}
	s.Numbering = tell.NewNumbering[Phase](Phases, counts)
}

// Step returns the step with this index, or the nearest that exists.
func (s *Story) Step(index int) Step {
	index, phase, offset := s.Find(index)
	step := Step{Index: index, Phase: phase, V: s.Tree.Root()}
	switch {
	case step.Phase == Game:
		step.Kind = Solved + Kind(offset)
	case step.Phase == Up:
		return s.upStep(step, offset)
	case step.Phase == Down:
		step.Kind, step.V = Descend, int(s.order.preorder[offset])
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
	step.V = int(s.order.up[offset])
	children := s.Tree.Children(step.V)
	step.Added = len(children)
	switch toGo := int(s.order.finished[step.V]) - offset; {
	case len(children) == 0:
		step.Kind = Leaf
	case toGo == 0:
		step.Kind = Free
	case toGo == 1:
		step.Kind = Forced
	default:
		before, _ := slices.BinarySearch(children, int(s.order.up[offset-1]))
		step.Kind, step.Added = Add, before+1
	}
	return step
}

// finishedAt is the last step of a vertex on the way up.
func (s *Story) finishedAt(v int) int { return s.Start(Up) + int(s.order.finished[v]) }

// Locate returns the step of the same phase that deals with a vertex or comes closest, and the
// priceable vertex that is next to it in number.
func (s *Story) Locate(from, v int) (step, priceable int) {
	i, _ := s.Index(v)
	i = max(0, min(i, s.K()-1))
	switch phase := s.Step(from).Phase; {
	case phase == Up:
		return s.finishedAt(v), i
	case phase == Down:
		return s.Start(Down) + s.Ranks[v], i
	case phase == Follower && s.K() > 0:
		return s.Start(Follower) + 1 + i, i
	}
	return from, i
}
