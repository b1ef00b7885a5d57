package story

import (
	"stackvc/solver"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A Phase is a chapter of the story, with a picture of its own.
type Phase uint8

// The phases, in order.
const (
	Game Phase = iota
	Bounds
	Compare
	Prices
	Follower
)

// Phases names them.
var Phases = []shape.Phase{
	Game:     {Key: "game", Title: "Game"},
	Bounds:   {Key: "bounds", Title: "Bounds"},
	Compare:  {Key: "compare", Title: "Compare options"},
	Prices:   {Key: "prices", Title: "Prices"},
	Follower: {Key: "follower", Title: "Follower"},
}

// A Kind says what happens in a step.
type Kind uint8

// The kinds, in the order in which they occur.
const (
	Solved Kind = iota
	Boycott
	Plan

	Carry
	StartScan
	ScanVertex
	Settle

	OpenBranches
	Fan
	KeepFirst  // the sell branch, or AGR1
	KeepSecond // the out branch, or AGR2
	WalkBack

	Slide
	Land

	Buy
	Tie
	Total
)

// A Step is what happens at one number of the story. It is also the card of its own shot.
type Step struct {
	Index int
	Phase Phase
	Kind  Kind
	I     int // the priceable vertex concerned, where there is one
	V     int // the vertex to keep in view
}

// Links hold step numbers, so a released numbering must not change.
func (s *Story) numberSteps() {
	k := s.K()
	s.scanStarts = make([]int32, k)
	scanSteps := 0
	for i := range k {
		s.scanStarts[i] = int32(scanSteps)
		scanSteps += 3 + s.ScanEnd(i) - s.Position(i)
	}
	lengths := []int{Game: 3, Bounds: max(1, scanSteps), Prices: 2 * k, Follower: k + 2}
	if k > 0 {
		lengths[Compare] = 1 + s.forwardSteps() + k
	}
	s.Numbering = tell.NewNumbering[Phase](Phases, lengths)
}

func (s *Story) forwardSteps() int {
	if s.Rule == solver.Published {
		return 3 * s.K()
	}
	return 3*s.K() - 1 // no out branch leaves the last vertex
}

// Step returns the step with this index, or the nearest that exists.
func (s *Story) Step(index int) Step {
	index, phase, offset := s.Find(index)
	step, k := Step{Index: index, Phase: phase}, s.K()
	switch {
	case step.Phase == Game:
		step.Kind = Solved + Kind(offset)
		return step
	case step.Phase == Bounds && k == 0:
		step.Kind = Carry
		return step
	case step.Phase == Bounds:
		return s.scanStep(step, offset)
	case step.Phase == Compare && offset == 0:
		step.Kind = OpenBranches
	case step.Phase == Compare && offset <= s.forwardSteps():
		step.Kind, step.I = Fan+Kind((offset-1)%3), (offset-1)/3
	case step.Phase == Compare:
		step.Kind, step.I = WalkBack, k-(offset-s.forwardSteps())
	case step.Phase == Prices:
		step.Kind, step.I = Slide+Kind(offset%2), offset/2
	case offset == 0:
		step.Kind = Buy
	case offset <= k:
		step.Kind, step.I = Tie, offset-1
	default:
		step.Kind, step.I = Total, max(0, k-1)
	}
	if k > 0 {
		step.V = s.Position(step.I)
	}
	return step
}

func (s *Story) scanStep(step Step, offset int) Step {
	step.I = s.scanOf(offset)
	offset -= int(s.scanStarts[step.I])
	step.V = s.Position(step.I) + max(0, offset-1)
	switch end := s.ScanEnd(step.I); {
	case offset == 0:
		step.Kind = Carry
	case offset == 1:
		step.Kind = StartScan
	case step.V <= end:
		step.Kind = ScanVertex
	default:
		step.Kind, step.V = Settle, end
	}
	return step
}

// StepAt returns the step of the same phase that deals with vertex v, or comes closest.
func (s *Story) StepAt(from Step, v int) int {
	if from.Phase == Game || s.K() == 0 {
		return from.Index
	}
	i, first := max(0, s.Owner(v)), s.Start(from.Phase)
	switch {
	case from.Phase == Bounds:
		return first + int(s.scanStarts[i]) + 1 + max(-1, min(v, s.ScanEnd(i)+1)-s.Position(i))
	case from.Kind == WalkBack:
		return first + s.forwardSteps() + s.K() - i
	case from.Phase == Compare:
		return s.FanStep(i)
	case from.Phase == Prices:
		return first + 2*i + 1
	}
	return first + 1 + i
}

// Locate returns the step of the same phase, and the priceable vertex, that concern a vertex.
func (s *Story) Locate(from, v int) (step, priceable int) {
	return s.StepAt(s.Step(from), v), max(0, s.Owner(v))
}

// FanStep is the step in which the options of priceable vertex i fan out.
func (s *Story) FanStep(i int) int { return s.Start(Compare) + 1 + 3*i }

// SettleStep is the step that ends the scan for priceable vertex i.
func (s *Story) SettleStep(i int) int {
	return s.Start(Bounds) + int(s.scanStarts[i]) + 2 + s.ScanEnd(i) - s.Position(i)
}
