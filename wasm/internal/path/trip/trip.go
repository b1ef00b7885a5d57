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

// newTrip makes its frames on demand.
func newTrip(key, title string, frames int, caseAt func(frame int) Case) shape.Trip {
	return shape.Trip{Key: key, Title: title, Frames: frames, Shot: func(frame int, _ bool) shape.Shot {
		shown := caseAt(frame)
		return shape.Shot{
			Title:    say.Fill("{} Frame {} of {}", title, say.Count(frame+1), say.Count(frames)),
			Sentence: shown.Sentence, Listing: shown.Argument, Focus: shown.Focus, Cards: []shape.Card{shown},
		}
	}}
}

// CaseOf returns the card of a frame of one of these trips.
func CaseOf(trip shape.Trip, frame int) Case { return trip.Shot(frame, false).Cards[0].(Case) }

// A Guide knows the trips of one story. Whatever takes a pass over the path it does once, when needed.
type Guide struct {
	*story.Story
	// firstRoomy is the first priceable vertex with α < β whose next is in the same part, then the
	// first whose next is opposite. K stands for none.
	firstRoomy func() [2]int
	ledgers    func() [2]ledger
}

// NewGuide does no work yet.
func NewGuide(s *story.Story) *Guide {
	g := &Guide{Story: s}
	g.ledgers = sync.OnceValue(g.keepLedgers)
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

// Trips lists the trips that why=1 plays, in order. Links hold step numbers that count their frames,
// so their places and lengths must not change.
func (g *Guide) Trips() (trips []shape.Trip) {
	add := func(after int, trip shape.Trip) {
		trip.After = after
		trips = append(trips, trip)
	}
	if i := g.firstPair(); i < g.K() {
		add(g.SettleStep(i), g.gap(i))
		add(g.SettleStep(i+1), g.shift(i))
		add(g.SettleStep(i+1), g.ends(i))
		add(g.FanStep(i)-1, g.options(i))
	}
	if i := min(1, g.K()-2); i >= 0 && g.Rule == solver.Corrected {
		add(g.FanStep(i)+2, g.branches(i))
	}
	if miss := g.Miss(); miss != nil {
		add(miss.Step, g.miss())
	}
	add(g.Len()-1, g.best())
	slices.SortStableFunc(trips, func(a, b shape.Trip) int { return a.After - b.After })
	return trips
}

func (g *Guide) firstPair() int { return min(g.firstRoomy()[0], g.firstRoomy()[1]) }

// TripsAt lists the trips that a step offers, two at most.
func (g *Guide) TripsAt(step story.Step) (trips []shape.Trip) {
	i, kind := step.I, step.Kind
	offer := func(applies bool, trip func(i int) shape.Trip, i int) {
		if applies && len(trips) < 2 {
			trips = append(trips, trip(i))
		}
	}
	if miss := g.Miss(); miss != nil && (miss.Step == step.Index || kind == story.Total) {
		trips = append(trips, g.miss())
	}
	hasBranches := g.Rule == solver.Corrected && g.K() > 1
	switch kind {
	case story.Carry, story.Slide:
		offer(g.Roomy(i-1), g.shift, i-1)
	case story.StartScan, story.ScanVertex:
		offer(g.Roomy(i), g.gap, i)
	case story.Settle:
		offer(g.Roomy(i), g.gap, i)
		offer(g.Roomy(i-1), g.shift, i-1)
	case story.OpenBranches:
		offer(hasBranches, g.branches, min(1, g.K()-2))
		offer(g.Roomy(0), g.ends, 0)
	case story.Fan:
		offer(g.Roomy(i), g.options, i)
		offer(g.Roomy(i), g.shift, i)
	case story.KeepFirst, story.KeepSecond:
		offer(hasBranches && i+1 < g.K(), g.branches, i)
	case story.Land:
		offer(g.Roomy(i), g.ends, i)
	case story.Total:
		trips = append(trips, g.best())
	}
	return trips
}

// pairCase starts a frame about priceable vertex i and the next.
func pairCase(s *story.Story, i int, argument shape.Listing) Case {
	return Case{Story: s, Argument: argument, From: s.Position(i), To: s.Position(i + 1), Focus: s.Position(i), Asked: story.Priced(i)}
}

// midway is a price between the bounds, which is the upper one if they are only one unit apart.
func midway(bounds solver.Bounds) int64 { return bounds.Upper - (bounds.Upper-bounds.Lower)/2 }

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}
