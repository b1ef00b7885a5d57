// Package story tells the sweep over a tree as numbered steps. Each is made on demand from the solver's
// trace, as a [shape.Shot].
package story

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
	"stackvc/wasm/internal/tree/walk"
)

// A Story is the run of the solver on one tree.
type Story struct {
	Outcome
	Outline
	tell.Numbering[Phase]
	// ReplayAgrees is set when the follower, asked afresh, pays the revenue at these prices.
	ReplayAgrees bool
	// Optimum is the independent one, where that is affordable.
	Optimum *int64

	trace  *tree.Trace
	order  order
	puzzle *subsetSum
	// Each of these takes a linear pass, made when a step first needs it.
	boycott    func() Outcome
	thresholds func() []int64
	earned     func() []int64 // by the priceable vertices before each
	trips      func() []shape.Trip
	exhibits   [2]func() exhibit
}

// An Outline holds what the order of steps and the layout need to know of each vertex.
type Outline struct {
	Sizes, Ranks, Depths []int
}

// NewOutline takes linear time.
func NewOutline(t tree.Tree) Outline {
	sizes := walk.Sizes(t)
	return Outline{sizes, walk.Ranks(t, sizes), walk.Depths(t)}
}

// Holds reports whether v lies in the subtree of top.
func (o Outline) Holds(top, v int) bool {
	return o.Ranks[v] >= o.Ranks[top] && o.Ranks[v] < o.Ranks[top]+o.Sizes[top]
}

// New solves and checks the tree. It fails if that is past the solver's limit.
func New(t Terms, outline Outline, progress shape.Progress) (*Story, error) {
	progress("Solving", 0.2)
	trace, err := tree.NewTrace(t.Tree, func(done float64) { progress("Solving", 0.2+0.6*done) })
	if err != nil {
		return nil, t.Explain(err)
	}
	progress("Checking", 0.8)
	s := &Story{
		Outcome: Outcome{t, trace.Solution}, Outline: outline, trace: trace,
		ReplayAgrees: replayAgrees(t.Tree, trace.Solution),
	}
	s.Optimum = independentOptimum(t.Tree)
	s.numberSteps()
	s.puzzle = s.findSubsetSum()
	s.boycott, s.earned = sync.OnceValue(s.askTooMuch), sync.OnceValue(s.addUpSales)
	s.trips = sync.OnceValue(s.placeTrips)
	s.thresholds = sync.OnceValue(func() []int64 {
		thresholds, _ := tree.Thresholds(t.Tree, s.Prices) // the solver's own prices are valid
		return thresholds
	})
	s.exhibits[0] = sync.OnceValue(func() exhibit { return newExhibit(s.Outcome) })
	s.exhibits[1] = sync.OnceValue(func() exhibit { return newExhibit(s.boycott()) })
	return s, nil
}

// Explain adds the name under which the picture shows the vertex of a refusal.
func (t Terms) Explain(err error) error {
	if limit, isLimit := errors.AsType[*tree.LimitError](err); isLimit && t.GivenName(limit.Vertex) != "" {
		return fmt.Errorf("%w. v%d is the vertex named “%s”", err, limit.Vertex+1, t.Name(limit.Vertex))
	}
	return err
}

func replayAgrees(t tree.Tree, solution tree.Solution) bool {
	replay, err := tree.Respond(t, solution.Prices)
	return err == nil && replay.Revenue == solution.Revenue && replay.Cost == solution.Cost
}

// Verdict is what the checks found.
func (s *Story) Verdict() shape.Verdict { return shape.Judge(s.Revenue, s.ReplayAgrees, s.Optimum) }

func (s *Story) askTooMuch() Outcome {
	prices := slices.Repeat([]int64{solver.Inf}, s.K())
	response, _ := tree.Respond(s.Tree, prices) // one valid price per vertex cannot fail
	return NewOutcome(s.Terms, prices, response)
}

func (s *Story) addUpSales() []int64 {
	earned := make([]int64, s.K()+1)
	for i, price := range s.Prices {
		earned[i+1] = earned[i]
		if s.Cover[s.Position(i)] {
			earned[i+1] += price
		}
	}
	return earned
}

// Shot returns what a step says and shows. While predicting, it keeps later answers to itself.
func (s *Story) Shot(step Step, predicting bool) (shot shape.Shot) {
	switch step.Phase {
	case Game:
		shot = s.gameShot(step, predicting)
	case Up:
		shot = s.upShot(step)
	case Down:
		shot = s.downShot(step.V)
	default:
		shot = s.followerShot(step)
	}
	if predicting {
		s.offerSource(&shot, step.Index)
	}
	shot.Title = s.StepTitle(step.Index)
	return shot
}
