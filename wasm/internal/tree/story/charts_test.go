package story_test

import (
	"testing"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/treetest"
)

func chartsOf(shot shape.Shot) []*story.Chart {
	card, _ := shot.Cards[0].(story.Charts)
	return card.Charts
}

// earnedBy adds up the prices that a picture sells in a subtree, and checks that its shares keep the rules.
func earnedBy(t *testing.T, s *story.Story, top int, mark func(v int) shape.Mark, where string) (earned int64) {
	units := func(text string) int64 {
		units, scale, _ := notation.ParseNumber(text)
		units, _ = notation.Rescale(units, scale, s.Scale)
		return units
	}
	for v := range s.N() {
		if !s.Holds(top, v) {
			continue
		}
		load, bought := units(mark(v).Share), mark(v).Covered
		if parent := s.Parent(v); parent >= 0 {
			if above := mark(parent).Covered; !bought && !above || bought && above && load > 0 {
				t.Errorf("%s: the edge above v%d is not covered, or covered twice with a share", where, v+1)
			}
		}
		for _, child := range s.Tree.Children(v) {
			load += units(mark(child).Share)
		}
		weight := s.Room(v)
		if s.IsPriceable(v) && !bought {
			continue
		} else if s.IsPriceable(v) {
			weight = units(mark(v).Price)
			earned += weight
		}
		if load > weight || bought && load != weight {
			t.Errorf("%s: v%d has %d in shares and weighs %d", where, v+1, load, weight)
		}
	}
	return earned
}

func TestTheTreeShowsWhatARingedPointStandsFor(t *testing.T) {
	points := 0
	eachStory(t, 300, 20, func(s *story.Story) {
		treetest.EachShot(s, false, func(shot shape.Shot, where string) {
			for _, chart := range chartsOf(shot) {
				top := chart.Stage.Vertex
				finished := chart.Stage.Added > len(s.Tree.Children(top))
				walkingDown := shot.Listing.Title == "Down from the root"
				if chart.Probe == nil || !finished || !shot.Mark(top).Active || walkingDown {
					continue
				}
				points++
				if earned := earnedBy(t, s, top, shot.Mark, where); earned != chart.Probe.Revenue {
					t.Errorf("%s: the ring is at %v, and the tree earns %d", where, *chart.Probe, earned)
				}
			}
		})
	})
	if points < 3000 {
		t.Errorf("only %d points were ringed", points)
	}
}

func TestRampsAddedOnTheWayDownReachWhatTheSubtreeEarns(t *testing.T) {
	additions := 0
	eachStory(t, 400, 25, func(s *story.Story) {
		for index := s.Start(story.Down); index < s.Start(story.Follower); index++ {
			step := s.Step(index)
			for _, chart := range chartsOf(s.Shot(step, false)) {
				if chart.Addition == nil {
					continue
				}
				additions++
				want, _ := s.Finished(step.V, s.BranchTaken(step.V)).At(s.Shares[step.V])
				if got, possible := chart.On(chart.Addition.Sum(), chart.Probe.Share); !possible || got != want {
					t.Errorf("step %d: the sum reads %d at %v, want %d", index, got, *chart.Probe, want)
				}
			}
		}
	})
	if additions < 300 {
		t.Errorf("only %d additions were drawn", additions)
	}
}
