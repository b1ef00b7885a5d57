package story

import (
	"slices"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// newTrip is [tell.NewTrip]. In line its last frame stands before the next question, and prepares it.
func (s *Story) newTrip(key, title string, after int, lines []string, shoot func(int, bool) shape.Shot) shape.Trip {
	return tell.NewTrip(key, title, after, lines, func(frame int, predicting bool) shape.Shot {
		shot := shoot(frame, predicting)
		if predicting && frame == len(lines)-1 {
			s.offerSource(&shot, after)
		}
		return shot
	})
}

// TripsAt lists the trips that a step offers.
func (s *Story) TripsAt(step Step) (trips []shape.Trip) {
	fixed := !s.IsPriceable(step.V)
	switch {
	case step.Kind == Total:
		trips = append(trips, s.bestTrip(step.Index))
	case s.N() == 1:
	case step.Kind == Proof || step.Kind == Buy:
		trips = append(trips, s.sharesTrip(step.Index))
	case step.Kind == Plan:
		trips = append(trips, s.branchesTrip(step.Index, s.Tree.Children(step.V)[0]))
	case step.Kind == Leaf:
		trips = append(trips, s.rampTrip(step), s.branchesTrip(step.Index, step.V))
	case step.Kind == Forced && fixed && step.V != s.Tree.Root() && !s.isLevel(step.V):
		trips = append(trips, s.turnTrip(step))
	case step.Kind == Add && fixed:
		trips = append(trips, s.sumTrips(step)...)
	}
	if s.puzzle != nil && (step.Kind == Solved || step.Kind == Total) {
		trips = slices.Insert(trips, 0, s.subsetTrip(step.Index))
	}
	return trips
}

// isLevel reports whether a fixed vertex's forced branch earns the same at every possible share. Its
// turning then shows nothing.
func (s *Story) isLevel(v int) bool {
	forced := s.Finished(v, tree.Forced)
	most, _ := forced.At(s.Room(v))
	return forced.Ramps[0].Revenue == most
}

// Trips lists those that play in line. Like the steps, they are part of the link format.
func (s *Story) Trips() []shape.Trip { return s.trips() }

func (s *Story) placeTrips() []shape.Trip {
	trips := append(s.TripsAt(s.Step(int(Proof))), s.TripsAt(s.Step(int(Plan)))...)
	if s.N() > 1 {
		trips = append(trips, s.rampTrip(s.Step(s.Start(Up))))
	}
	// The trip on sums waits for one that drops a ramp, if there is any.
	var turn, sum []shape.Trip
	for index, dropping := s.Start(Up), false; index < s.Start(Down) && (turn == nil || !dropping); index++ {
		switch step := s.Step(index); {
		case step.Kind == Forced && turn == nil:
			turn = s.TripsAt(step)
		case step.Kind == Add && !dropping && !s.IsPriceable(step.V):
			stage := tree.Stage{Vertex: step.V, Branch: tree.Free, Added: step.Added}
			if _, beaten := s.trace.Beaten(stage, 0); sum == nil || beaten > 0 {
				sum, dropping = s.sumTrips(step)[:1], beaten > 0
			}
		}
	}
	trips = slices.Concat(trips, turn, sum)
	slices.SortStableFunc(trips, func(a, b shape.Trip) int { return a.After - b.After })
	return append(trips, s.TripsAt(s.Step(s.Len()-1))...)
}
