// Package story tells the search on a bipartite graph as numbered steps.
package story

import (
	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// Terms are a graph with the words for it.
type Terms struct {
	graphtext.Instance
	tell.Terms
}

// NewTerms does no work that grows with the graph.
func NewTerms(instance graphtext.Instance) Terms {
	return Terms{instance, tell.NewTerms(instance.Graph, instance.Scale, instance.Names)}
}

// An Outcome is a set of prices with the follower's cover, and the shares that prove it cheapest.
type Outcome struct {
	tell.Purchase
	Shares []int64
}

// NewOutcome takes the follower's answer to the prices.
func NewOutcome(t Terms, prices []int64, answer graph.Answer) Outcome {
	return Outcome{tell.Purchase{Terms: t.Terms, Prices: prices, Response: answer.Response}, answer.Shares}
}

// EdgeMark shows an edge with its share.
func (o Outcome) EdgeMark(edge int) shape.Mark { return shape.Mark{Share: o.Number(o.Shares[edge])} }

// A Phase is a chapter of the story.
type Phase uint8

// Phases names them.
var Phases = []shape.Phase{{Key: "game", Title: "Game"}}

// A Step is what happens at one number of the story.
type Step struct{ Index int }

// A Story is the run of the solver on one graph.
type Story struct {
	Terms
	graph.Solution
	tell.Numbering[Phase]
	replayAgrees bool
}

// New solves and checks the graph.
func New(t Terms, progress shape.Progress) *Story {
	progress("Solving", 0.1)
	trace := graph.NewTrace(t.Graph, func(done float64) { progress("Solving", 0.1+0.85*done) })
	replay, err := graph.Respond(t.Graph, trace.Prices)
	return &Story{
		Terms: t, Solution: trace.Solution, Numbering: tell.NewNumbering[Phase](Phases, []int{1}),
		replayAgrees: err == nil && replay.Revenue == trace.Revenue && replay.Cost == trace.Cost,
	}
}

// Verdict is what the checks found.
func (s *Story) Verdict() shape.Verdict { return shape.Judge(s.Revenue, s.replayAgrees, nil) }

// Outcome is that of the best prices found.
func (s *Story) Outcome() Outcome { return NewOutcome(s.Terms, s.Prices, s.Answer) }

// Step returns the step with this index, or the nearest that exists.
func (s *Story) Step(index int) Step {
	index, _, _ = s.Find(index)
	return Step{index}
}

// Shot returns what a step says and shows.
func (s *Story) Shot(step Step, _ bool) shape.Shot {
	o := s.Outcome()
	return shape.Shot{
		Title: s.StepTitle(step.Index), Mark: o.Mark, EdgeMark: o.EdgeMark,
		Sentence: say.Fill("She earns {} of the {} that he pays.", s.Number(s.Revenue), s.Number(s.Cost)),
		Listing:  shape.Listing{Title: "The game", Lines: []string{"the follower buys a cheapest cover"}},
		Cards:    []shape.Card{o.CostEntry(), o.RevenueEntry(), shape.Legend{}},
	}
}

// Asks reports whether there is a question before a step.
func (s *Story) Asks(Step) bool { return false }

// Question returns what to ask before a step, or nil.
func (s *Story) Question(Step) *shape.Question { return nil }

// Trips lists those that play in line.
func (s *Story) Trips() []shape.Trip { return nil }

// TripsAt lists the trips that a step offers.
func (s *Story) TripsAt(Step) []shape.Trip { return nil }

// Locate returns the step and the priceable vertex that concern a vertex.
func (s *Story) Locate(from, v int) (step, priceable int) {
	i, _ := s.Index(v)
	return from, max(0, min(i, s.K()-1))
}
