package story

import (
	"slices"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A Phase is a chapter of the story.
type Phase uint8

// The phases, in order.
const (
	Game Phase = iota
	Saving
	Pieces
	Searching
	Pricing
	Follower
)

// Phases names them.
var Phases = []shape.Phase{
	Game:      {Key: "game", Title: "Game"},
	Saving:    {Key: "saving", Title: "Saving"},
	Pieces:    {Key: "pieces", Title: "Pieces"},
	Searching: {Key: "search", Title: "Search"},
	Pricing:   {Key: "prices", Title: "Prices"},
	Follower:  {Key: "follower", Title: "Follower"},
}

// A Kind says what happens in a step.
type Kind uint8

// The kinds, in the order in which they occur.
const (
	Solved Kind = iota
	Spread
	Proof

	NoneFree
	SideFree
	AllFree
	Rivalry
	Earnings

	Extremes
	Settle

	Begin
	Visit
	Improve
	Finish

	Restore
	Withdraw

	Buy
	Total
)

// nowhere is the focus of a shot about the whole graph.
const nowhere = -1

// A Step is what happens at one number of the story.
type Step struct {
	Index  int
	Phase  Phase
	Kind   Kind
	Side   graph.Side
	Search int // which of the searched pieces
	At     int // the node of that search, or the place among the side's sold vertices
}

// numberSteps follows the solver's run. Links hold step numbers, so this must not change. docs/links.md
// spells it out.
func (s *Story) numberSteps() {
	byPhase := [][]Step{
		Game:      {{Kind: Solved}, {Kind: Spread}, {Kind: Proof}},
		Searching: s.searchSteps(),
		Pricing:   s.priceSteps(),
		Follower:  {{Kind: Buy}, {Kind: Total}},
	}
	if s.twoSided() {
		byPhase[Saving] = []Step{
			{Kind: NoneFree}, {Kind: SideFree, Side: graph.A}, {Kind: SideFree, Side: graph.B},
			{Kind: AllFree}, {Kind: Rivalry}, {Kind: Earnings},
		}
		byPhase[Pieces] = []Step{{Kind: Extremes}, {Kind: Settle}}
	} else if s.K() > 0 {
		byPhase[Saving] = []Step{{Kind: NoneFree}, {Kind: AllFree}, {Kind: Earnings}}
	}
	var counts []int
	for phase, steps := range byPhase {
		counts = append(counts, len(steps))
		for _, step := range steps {
			step.Index, step.Phase = len(s.steps), Phase(phase)
			s.steps = append(s.steps, step)
		}
	}
	s.Numbering = tell.NewNumbering[Phase](Phases, counts)
}

func (s *Story) searchSteps() (steps []Step) {
	for i, search := range s.searches {
		steps = append(steps, Step{Kind: Begin, Search: i})
		for at, node := range search.Nodes {
			steps = append(steps, Step{Kind: Visit, Search: i, At: at})
			if node.Offer > node.Best {
				steps = append(steps, Step{Kind: Improve, Search: i, At: at})
			}
		}
		steps = append(steps, Step{Kind: Finish, Search: i})
	}
	return steps
}

func (s *Story) priceSteps() (steps []Step) {
	for side, sold := range s.sold {
		if len(sold) > 0 {
			steps = append(steps, Step{Kind: Restore, Side: graph.Side(side)})
		}
		for at := range sold {
			steps = append(steps, Step{Kind: Withdraw, Side: graph.Side(side), At: at})
		}
	}
	return steps
}

// Step returns the step with this index, or the nearest that exists.
func (s *Story) Step(index int) Step { return s.steps[min(max(index, 0), len(s.steps)-1)] }

// Locate returns the first step of the same phase that decides or prices a vertex, or else stays. It also
// returns the priceable vertex that is next to it in number.
func (s *Story) Locate(from, v int) (step, priceable int) {
	i, _ := s.Index(v)
	i = max(0, min(i, s.K()-1))
	phase := s.Step(from).Phase
	found := slices.IndexFunc(s.steps, func(step Step) bool { return step.Phase == phase && s.subject(step) == v })
	if found < 0 {
		return from, i
	}
	return found, i
}

// subject is the vertex that a step decides or prices.
func (s *Story) subject(step Step) int {
	switch step.Kind {
	case Visit, Improve:
		return s.searches[step.Search].latest(step.At)
	case Withdraw:
		return s.sold[step.Side][step.At]
	}
	return nowhere
}
