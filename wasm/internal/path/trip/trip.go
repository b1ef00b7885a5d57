// Package trip tells the side trips: a few frames each, which give the reason behind a step on the
// instance itself. Their cases are data; package draw lays them out.
package trip

import (
	"slices"
	"sync"

	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// newTrip has a frame for each line of its argument, and makes them on demand.
func newTrip(key, title string, argument []string, caseAt func(frame int, predicting bool) *Case) shape.Trip {
	frames := len(argument)
	return shape.Trip{Key: key, Title: title, Frames: frames, Shot: func(frame int, predicting bool) shape.Shot {
		shown := caseAt(frame, predicting)
		return shape.Shot{
			Title:    say.Fill("{} Frame {} of {}", title, say.Count(frame+1), say.Count(frames)),
			Sentence: shown.Sentence, Focus: shown.Focus, Cards: []shape.Card{shown},
			Listing: shape.Listing{Title: title, Lines: argument, Lit: frame},
		}
	}}
}

// A Guide knows the trips of one story. Whatever takes a pass over the path it does once, when needed.
type Guide struct {
	*story.Story
	// firstRoomy is the first priceable vertex with α < β whose next is in the same part, then the
	// first whose next is opposite. K stands for none.
	firstRoomy func() [2]int
	ledgers    func() *[2]ledger
	sides      func() []story.Cover
}

// NewGuide does no work yet.
func NewGuide(s *story.Story) *Guide {
	g := &Guide{Story: s}
	g.ledgers = sync.OnceValue(g.keepLedgers)
	g.sides = sync.OnceValue(g.coverWithoutSides)
	g.firstRoomy = sync.OnceValue(func() [2]int {
		first := [2]int{s.K(), s.K()}
		for i := s.K() - 1; i >= 0; i-- {
			if s.Roomy(i) {
				first[bit(s.Path.Opposite(i))] = i
			}
		}
		return first
	})
	return g
}

// A topic makes a trip about priceable vertex i.
type topic func(g *Guide, i int) shape.Trip

// Trips lists the trips that why=1 plays, in order. Links hold step numbers that count their frames,
// so their places and lengths must not change.
func (g *Guide) Trips() (trips []shape.Trip) {
	add := func(after int, about topic, i int) { trips = append(trips, g.tripFrom(after, about, i)) }
	if i := min(g.firstRoomy()[0], g.firstRoomy()[1]); i < g.K() {
		add(g.SettleStep(i), (*Guide).gap, i)
		add(g.SettleStep(i+1), (*Guide).shift, i)
		add(g.SettleStep(i+1), (*Guide).ends, i)
		add(g.FanStep(i)-1, (*Guide).options, i)
	}
	if i := min(1, g.K()-2); i >= 0 && g.Rule == solver.Corrected {
		add(g.FanStep(i)+2, (*Guide).branches, i)
	}
	if miss := g.Miss(); miss != nil {
		add(miss.Step, (*Guide).miss, 0)
	}
	add(g.Len()-1, (*Guide).best, 0)
	slices.SortStableFunc(trips, func(a, b shape.Trip) int { return a.After - b.After })
	for n, trip := range trips[:len(trips)-1] {
		if trips[n+1].After > trip.After && g.Asks(g.Step(trip.After+1)) {
			trips[n] = g.endingAtHome(trip)
		}
	}
	return trips
}

// TripsAt lists the trips that a step offers, two at most.
func (g *Guide) TripsAt(step story.Step) (trips []shape.Trip) {
	i, kind := step.I, step.Kind
	offer := func(applies bool, about topic, i int) {
		if applies && len(trips) < 2 {
			trips = append(trips, g.tripFrom(step.Index, about, i))
		}
	}
	miss := g.Miss()
	offer(miss != nil && (miss.Step == step.Index || kind == story.Total), (*Guide).miss, 0)
	hasBranches := g.Rule == solver.Corrected && g.K() > 1
	switch kind {
	case story.Plan:
		offer(g.firstRoomy()[1] < g.K(), (*Guide).rivals, g.firstRoomy()[1])
	case story.Carry, story.Slide:
		offer(g.Roomy(i-1), (*Guide).shift, i-1)
		offer(kind == story.Carry && i == 0 && step.V > 0, (*Guide).stretch, 0)
	case story.StartScan, story.ScanVertex:
		offer(g.Roomy(i), (*Guide).gap, i)
	case story.Settle:
		offer(g.Roomy(i), (*Guide).gap, i)
		offer(g.Roomy(i-1), (*Guide).shift, i-1)
	case story.OpenBranches:
		offer(hasBranches, (*Guide).branches, min(1, g.K()-2))
		offer(g.Roomy(0), (*Guide).ends, 0)
	case story.Fan:
		offer(g.Roomy(i), (*Guide).options, i)
		offer(g.Roomy(i), (*Guide).shift, i)
	case story.KeepFirst, story.KeepSecond:
		offer(hasBranches && i+1 < g.K(), (*Guide).branches, i)
		decided := kind == story.KeepSecond || i+1 == g.K()
		offer(g.Rule == solver.Corrected && decided && step.V+1 < g.N(), (*Guide).stretch, i+1)
	case story.Land:
		offer(g.Roomy(i), (*Guide).ends, i)
	case story.Total:
		offer(true, (*Guide).best, 0)
	}
	return trips
}

// pairCase starts a frame about priceable vertex i and the next.
func pairCase(s *story.Story, i int) *Case {
	return &Case{Story: s, From: s.Position(i), To: s.Position(i + 1), Focus: s.Position(i), Asked: story.Priced(i)}
}

// difference writes "5 − 3 = 2".
func (g *Guide) difference(from, less int64) string {
	return g.Number(from) + " − " + g.Number(less) + " = " + g.Number(from-less)
}

// sum writes "4 + 0 + 9 = 13", or a lone term as it is.
func (g *Guide) sum(terms ...int64) string {
	if len(terms) == 1 {
		return g.Number(terms[0])
	}
	var total int64
	for _, term := range terms {
		total += term
	}
	return say.Numbers(g.Scale).Addition(terms[0], terms[1:]...) + " = " + g.Number(total)
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}
