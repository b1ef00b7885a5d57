// Package story tells the search on a bipartite graph as numbered steps. Each is made on demand from the
// solver's trace, as a [shape.Shot].
package story

import (
	"slices"
	"strings"
	"sync"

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

// A Story is the run of the solver on one graph.
type Story struct {
	Terms
	Outcome
	tell.Numbering[Phase]
	// Ceiling is above the revenue only if the search was cut short.
	Ceiling int64
	// ReplayAgrees is set when the follower pays what the search promised, and his shares prove his cover cheapest.
	ReplayAgrees bool
	// Optimum is that of trying every set, where that is affordable.
	Optimum *int64

	pieces   []graph.Piece
	searches []*Search
	hers     [2][]int // her vertices by side
	sold     [2][]int // those that she sells
	steps    []Step
	extremes func() *extremes
}

// New solves and checks the graph.
func New(t Terms, progress shape.Progress) *Story {
	g := t.Graph
	progress("Solving", 0.1)
	trace := graph.NewTrace(g, func(done float64) { progress("Searching", 0.1+0.8*done) })
	progress("Checking", 0.9)
	s := &Story{
		Terms: t, Outcome: NewOutcome(t, trace.Prices, trace.Answer), Ceiling: trace.Ceiling, pieces: trace.Pieces,
	}
	for _, v := range g.Priceable() {
		side := g.Sides()[v]
		s.hers[side] = append(s.hers[side], v)
		if s.Cover[v] {
			s.sold[side] = append(s.sold[side], v)
		}
	}
	for _, piece := range trace.Pieces {
		if piece.Search != nil {
			s.searches = append(s.searches, newSearch(piece))
		}
	}
	s.extremes = sync.OnceValue(s.findExtremes)
	s.ReplayAgrees = s.sharesProveCover() && s.Revenue == s.promised()
	s.Optimum = s.tryAllSets()
	s.numberSteps()
	return s
}

// Shot returns what a step says and shows. While predicting, it keeps later answers to itself.
func (s *Story) Shot(step Step, predicting bool) (shot shape.Shot) {
	switch step.Phase {
	case Game:
		shot = s.gameShot(step, predicting)
	case Saving:
		shot = s.savingShot(step)
	case Pieces:
		shot = s.piecesShot(step)
	case Searching:
		shot = s.searchShot(step)
	case Pricing:
		shot = s.priceShot(step)
	default:
		shot = s.followerShot(step)
	}
	shot.Title = s.StepTitle(step.Index)
	return shot
}

// Solution is the solver's own.
func (s *Story) Solution() graph.Solution {
	answer := graph.Answer{Response: s.Response, Shares: s.Shares}
	return graph.Solution{Prices: s.Prices, Ceiling: s.Ceiling, Answer: answer}
}

func (s *Story) twoSided() bool { return len(s.hers[graph.A]) > 0 && len(s.hers[graph.B]) > 0 }

func (s *Story) allSold() []int { return slices.Sorted(slices.Values(slices.Concat(s.sold[:]...))) }

// sideNames are how the sides are drawn.
var sideNames = [...]string{graph.A: "round", graph.B: "square"}

// list names a few vertices, and counts many.
func (s *Story) list(vertices []int) string {
	if names := s.fewNames(vertices); names != nil {
		return say.List(names)
	}
	return say.Count(len(vertices)) + " vertices"
}

// fewNames is nil where the names would crowd a sentence.
func (s *Story) fewNames(vertices []int) (names []string) {
	const mostNames, mostLetters = 4, 20
	if len(vertices) > mostNames {
		return nil
	}
	for _, v := range vertices {
		names = append(names, s.Name(v))
	}
	if len([]rune(strings.Join(names, ""))) > mostLetters {
		return nil
	}
	return names
}

// minus writes "20 − 3 = 17".
func (s *Story) minus(from, less int64) string {
	return s.Number(from) + " − " + s.bracketed(less) + " = " + s.Number(from-less)
}

func (s *Story) bracketed(units int64) string {
	return say.Either(units < 0, "("+s.Number(units)+")", s.Number(units))
}
