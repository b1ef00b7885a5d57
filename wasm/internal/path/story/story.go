// Package story tells one run of the solver as numbered steps: what happens in each, in a sentence,
// in pseudocode and as a question. Steps are made on demand from the solver's trace.
package story

import (
	"sort"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A Story is the run of one rule on one instance.
type Story struct {
	Terms
	*solver.Trace
	tell.Numbering[Phase]
	Rule    solver.Rule
	Optimum int64
	// Checked is set when the independent optimum and the follower's replay both agree with the answer.
	Checked bool
	// Paid is what the follower pays the leader when he is asked afresh.
	Paid int64

	scanStarts []int32 // where each priceable vertex's steps begin within the Bounds phase
	miss       *Miss
	margins    *solver.Margins
	earned     []int64
	boycott    *solver.Response
	cuts       *cuts
	stretches  *stretches
}

// New solves and checks the instance. It tells progress when the solving is done.
func New(instance notation.Instance, rule solver.Rule, solved func()) *Story {
	s := &Story{Terms: NewTerms(instance), Trace: solver.NewTrace(instance.Path, rule), Rule: rule}
	solved()
	s.Optimum = check.Optimum(s.Path)
	s.Paid, s.Checked = checkAnswer(s.Path, s.Solution, s.Optimum)
	s.numberSteps()
	s.miss = s.findMiss()
	return s
}

// checkAnswer asks the follower afresh, and reports whether he and the optimum bear the solution out.
func checkAnswer(path solver.Path, solution solver.Solution, optimum int64) (paid int64, agree bool) {
	replay, err := solver.Respond(path, solution.Prices)
	return replay.Revenue, err == nil && replay.Revenue == optimum && solution.Revenue == optimum &&
		solution.Cost == replay.Cost
}

// Shot returns what a step says and shows. While predicting, it keeps later answers to itself.
func (s *Story) Shot(step Step, predicting bool) shape.Shot {
	return shape.Shot{
		Title: s.StepTitle(step.Index), Sentence: s.Sentence(step, predicting), Listing: s.Listing(step, predicting),
		Focus: step.V, Cards: []shape.Card{step},
	}
}

// Margins are the follower's margins at the solution's prices.
func (s *Story) Margins() *solver.Margins {
	if s.margins == nil {
		s.margins = solver.NewMargins(s.Path, s.Prices)
	}
	return s.margins
}

// Sold reports whether the follower buys priceable vertex i.
func (s *Story) Sold(i int) bool { return s.Cover[s.Position(i)] }

// EarnedBefore is the revenue from the priceable vertices before i.
func (s *Story) EarnedBefore(i int) int64 {
	if s.earned == nil {
		s.earned = make([]int64, s.K()+1)
		for j, price := range s.Prices {
			s.earned[j+1] = s.earned[j]
			if s.Sold(j) {
				s.earned[j+1] += price
			}
		}
	}
	return s.earned[i]
}

// Boycott is the follower's answer when every price is infinite.
func (s *Story) Boycott() solver.Response {
	if s.boycott == nil {
		prices := make([]int64, s.K())
		for i := range prices {
			prices[i] = solver.Inf
		}
		response, _ := solver.Respond(s.Path, prices) // one valid price per vertex cannot fail
		s.boycott = &response
	}
	return *s.boycott
}

// RivalCost is the cost of the cheapest cover that decides otherwise on priceable vertex i.
func (s *Story) RivalCost(i int) int64 {
	slack := s.Margins().Threshold(i) - s.Prices[i]
	return s.Cost + max(slack, -slack)
}

// Moved is how far the true bounds of priceable vertex i lie from its benchmark bounds.
func (s *Story) Moved(i int) int64 { return s.TrueBounds(i).Lower - s.Bounds[i].Lower }

// CarryStart is the first vertex that the carry passes on its way to priceable vertex i.
func (s *Story) CarryStart(i int) int {
	if i == 0 {
		return 0
	}
	return s.Position(i - 1)
}

// scanOf returns the priceable vertex to which a step of the Bounds phase belongs.
func (s *Story) scanOf(offset int) int {
	return sort.Search(len(s.scanStarts), func(i int) bool { return int(s.scanStarts[i]) > offset }) - 1
}

// Landmarks are what a person's own prices are held against. The rule must be the corrected one.
func (s *Story) Landmarks() play.Landmarks {
	marks := play.Landmarks{Best: s.Prices, Lower: make([]int64, s.K()), Optimum: s.Optimum}
	for i, bounds := range s.Bounds {
		marks.Lower[i] = bounds.Lower
		marks.AtLower += bounds.Lower
	}
	return marks
}
