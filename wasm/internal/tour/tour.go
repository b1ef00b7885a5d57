// Package tour numbers a story's steps with its side trips in line, or without them.
package tour

import (
	"slices"

	"stackvc/wasm/internal/shape"
)

// A Tour is a story with some of its trips played in line. Its indices count their frames too.
type Tour struct {
	story shape.Story
	trips []shape.Trip
}

// New plays all the story's trips in line, or none.
func New(story shape.Story, withTrips bool) Tour {
	if withTrips {
		return Tour{story, story.Trips()}
	}
	return Tour{story: story}
}

// A Place is a step of the story, or a frame of a trip that starts from it.
type Place struct {
	Step  int
	Trip  *shape.Trip
	Frame int
}

// Index returns where a step of the story stands.
func (t Tour) Index(step int) int {
	index := step
	for _, trip := range t.trips {
		if trip.After < step {
			index += trip.Frames
		}
	}
	return index
}

// Place returns what stands at an index.
func (t Tour) Place(index int) Place {
	for i, trip := range t.trips {
		if index <= trip.After {
			break
		}
		if frame := index - trip.After - 1; frame < trip.Frames {
			return Place{trip.After, &t.trips[i], frame}
		}
		index -= trip.Frames
	}
	return Place{Step: index}
}

// Phases are the story's, each with the trips that start in it.
func (t Tour) Phases() []shape.Phase {
	phases := slices.Clone(t.story.Phases())
	for i, phase := range phases {
		phases[i].First = t.Index(phase.First)
		phases[i].Count = t.Index(phase.First+phase.Count) - phases[i].First
	}
	return phases
}

// Detour returns a frame of the trip with this key, taken from a step: the step's own trip if it
// offers one, or else the story's. With no such trip it returns the step.
func (t Tour) Detour(step int, key string, frame int) Place {
	for _, list := range []func() []shape.Trip{func() []shape.Trip { return t.story.TripsAt(step) }, t.story.Trips} {
		for _, trip := range list() {
			if trip.Key == key {
				return Place{step, &trip, min(frame, trip.Frames-1)}
			}
		}
	}
	return Place{Step: step}
}

// Shot returns what stands at a place.
func (t Tour) Shot(place Place, predicting bool) shape.Shot {
	if place.Trip != nil {
		return place.Trip.Shot(place.Frame, predicting)
	}
	return t.story.Shot(place.Step, predicting)
}
