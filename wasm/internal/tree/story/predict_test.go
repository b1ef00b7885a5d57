package story_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/treetest"
)

func exercises() []string {
	return append(treetest.Varied(120, 12), treetest.Example, treetest.SubsetSum, "tree: p (5) (9) 8")
}

// shotsAt lists a step while predicting, and the frames of all its trips, whether in line or on offer.
func shotsAt(s *story.Story, index int) []shape.Shot {
	shots := []shape.Shot{s.Shot(s.Step(index), true)}
	for _, trip := range slices.Concat(s.TripsAt(s.Step(index)), s.Trips()) {
		for frame := 0; trip.After == index && frame < trip.Frames; frame++ {
			shots = append(shots, trip.Shot(frame, true))
		}
	}
	return shots
}

// spoil falsifies all of the solution that the walk down has not reached at a step.
func spoil(s *story.Story, index int) {
	reached := func(v int) bool { return v >= 0 && s.Start(story.Down)+s.Ranks[v] <= index }
	s.Revenue += 1000
	s.Cost += 1000
	for v := range s.N() {
		if reached(v) {
			continue
		}
		s.Cover[v] = !s.Cover[v]
		if i, priceable := s.Index(v); priceable {
			s.Prices[i] += 1000
		}
		if s.Parent(v) >= 0 && !reached(s.Parent(v)) {
			s.Shares[v] += 1000
		}
	}
}

func content(s *story.Story, shot shape.Shot) []any {
	all := []any{shot.Sentence, shot.Listing, shot.Cards}
	for v := 0; v < s.N() && shot.Mark != nil; v++ {
		all = append(all, shot.Mark(v))
	}
	return all
}

func TestPredictShowsNothingOfTheSolutionEarly(t *testing.T) {
	for _, text := range exercises() {
		s := treetest.Tell(t, text)
		for index := range s.Start(story.Follower) {
			spoilt := treetest.Tell(t, text)
			spoil(spoilt, index)
			others := shotsAt(spoilt, index)
			for j, shot := range shotsAt(s, index) {
				if !reflect.DeepEqual(content(s, shot), content(spoilt, others[j])) {
					t.Fatalf("%s, step %d: this depends on later answers: %s", text, index, shot.Sentence)
				}
			}
		}
	}
}

func TestPredictShowsNoChartBeforeItsStep(t *testing.T) {
	for _, text := range exercises() {
		s, made := treetest.Tell(t, text), map[tree.Stage]bool{}
		for index := range s.Start(story.Down) {
			switch step := s.Step(index); step.Kind {
			case story.Leaf:
				made[s.Finished(step.V, tree.Forced).Stage], made[s.Finished(step.V, tree.Free).Stage] = true, true
			case story.Add:
				made[tree.Stage{Vertex: step.V, Branch: tree.Forced, Added: step.Added}] = true
				made[tree.Stage{Vertex: step.V, Branch: tree.Free, Added: step.Added}] = true
			case story.Forced:
				made[s.Finished(step.V, tree.Forced).Stage] = true
			case story.Free:
				made[s.Finished(step.V, tree.Free).Stage] = true
			}
			for _, shot := range shotsAt(s, index) {
				for _, chart := range chartsOf(shot) {
					if chart.Traced() && !made[chart.Stage] {
						t.Fatalf("%s, step %d: %s shows early: %s", text, index, chart.Title, shot.Sentence)
					}
				}
			}
		}
	}
}

func TestPredictShowsTheChartThatAQuestionStartsFrom(t *testing.T) {
	for _, text := range exercises() {
		s := treetest.Tell(t, text)
		for index := s.Start(story.Up) + 1; index < s.Start(story.Down); index++ {
			step, before := s.Step(index), []shape.Shot{s.Shot(s.Step(index-1), true)}
			if step.Kind == story.Leaf || !s.Asks(step) {
				continue
			}
			for _, trip := range s.Trips() {
				if trip.After == index-1 {
					before = append(before, trip.Shot(trip.Frames-1, true))
				}
			}
			charts, where := chartsOf(s.Shot(step, false)), fmt.Sprint(text, ", step ", index)
			source := charts[0]
			if step.V == s.Tree.Root() {
				source = charts[len(charts)-1]
			}
			for _, shot := range before {
				isSource := func(chart *story.Chart) bool { return chart.Stage == source.Stage && !chart.Aside }
				if !slices.ContainsFunc(chartsOf(shot), isSource) {
					t.Fatalf("%s: %s does not show at: %s", where, source.Title, shot.Sentence)
				}
			}
		}
	}
}
