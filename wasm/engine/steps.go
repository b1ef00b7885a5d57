package engine

import (
	"slices"

	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tour"
)

func (v view) steps() int {
	phases := v.tour.Phases()
	last := phases[len(phases)-1]
	return last.First + last.Count
}

// phaseSpan returns the first and last step of the state's phase, or of the whole story.
func (v view) phaseSpan() (first, last int) {
	for _, phase := range v.tour.Phases() {
		if phase.Key == v.state.Phase {
			return phase.First, phase.First + phase.Count - 1
		}
	}
	return 0, v.steps() - 1
}

// step is the state's step, or the nearest that may show.
func (v view) step() int {
	first, last := v.phaseSpan()
	if !v.state.Embed {
		first, last = 0, v.steps()-1
	}
	return min(max(v.state.Step, first), last)
}

// place is what is on show: the step, or a frame of the side trip that was opened from it.
func (v view) place() tour.Place {
	place := v.tour.Place(v.step())
	if v.state.Trip != "" {
		return v.tour.Detour(place.Step, v.state.Trip, v.state.Frame)
	}
	return place
}

type locateParams struct{ Vertex int }

// A Location is the step and the price that concern a vertex.
type Location struct{ At, Step, Pick int }

func (v view) locate(params locateParams) (Location, error) {
	vertex := min(max(params.Vertex, 1), v.Facts().Vertices)
	step, priceable := v.story.Locate(v.place().Step, vertex-1)
	return Location{At: vertex, Step: v.tour.Index(step), Pick: priceable + 1}, nil
}

type switchParams struct {
	Published, WithTrips bool // the rule and the why=1 to go to
}

// switchNumbering finds the step that stands where the present one does under another rule or why=1.
func (v view) switchNumbering(params switchParams) (int, error) {
	other, err := v.storyUnder(params.Published)
	if err != nil {
		return 0, err
	}
	step, phases := v.place().Step, v.story.Phases()
	at := slices.IndexFunc(phases, func(phase shape.Phase) bool { return step < phase.First+phase.Count })
	there := other.Phases()[at]
	return tour.New(other, params.WithTrips).Index(there.First + min(step-phases[at].First, there.Count-1)), nil
}
