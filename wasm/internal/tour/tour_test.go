package tour_test

import (
	"fmt"
	"strings"
	"testing"

	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tour"
)

// fourSteps has two phases of two steps, two trips after step 1 and one after the last.
type fourSteps struct{ shape.Story }

func (fourSteps) Phases() []shape.Phase {
	return []shape.Phase{{First: 0, Count: 2}, {First: 2, Count: 2}}
}

func (fourSteps) Trips() []shape.Trip {
	return []shape.Trip{{Key: "a", After: 1, Frames: 2}, {Key: "b", After: 1, Frames: 1}, {Key: "c", After: 3, Frames: 2}}
}

func (fourSteps) TripsAt(step int) []shape.Trip {
	return []shape.Trip{{Key: "a", After: step, Frames: 5}}
}

func spell(place tour.Place) string {
	if place.Trip == nil {
		return fmt.Sprint(place.Step)
	}
	return fmt.Sprint(place.Step, place.Trip.Key, place.Frame)
}

func TestTripsPlayInLineOnlyIfAsked(t *testing.T) {
	for withTrips, want := range map[bool]string{false: "0 1 | 2 3 |", true: "0 1 1a0 1a1 1b0 | 2 3 3c0 3c1 |"} {
		route := tour.New(fourSteps{}, withTrips)
		var got []string
		for _, phase := range route.Phases() {
			for index := phase.First; index < phase.First+phase.Count; index++ {
				place := route.Place(index)
				if got = append(got, spell(place)); place.Trip == nil && route.Index(place.Step) != index {
					t.Errorf("step %d stands at %d, not %d", place.Step, route.Index(place.Step), index)
				}
			}
			got = append(got, "|")
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestADetourPrefersTheStepsOwnTrip(t *testing.T) {
	for key, want := range map[string]string{"a": "2a4", "c": "2c1", "unknown": "2"} {
		if got := spell(tour.New(fourSteps{}, false).Detour(2, key, 9)); got != want {
			t.Errorf("%s: got %s, want %s", key, got, want)
		}
	}
}
