package panel_test

import (
	"fmt"
	"slices"
	"testing"

	"stackvc/solver/random"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/fig/figtest"
	"stackvc/wasm/internal/graph/panel"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/graph/storytest"
	"stackvc/wasm/internal/scene"
)

// Beside the graph, under it on a phone, and under a flat one.
var areas = []scene.Rect{{W: 480, H: 460}, {W: 372, H: 460}, {W: 372, H: 330}, {W: 330, H: 226}, {W: 992, H: 226}}

func drawn(s *story.Story, index int, area scene.Rect) *scene.Scene {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: area.W, Height: area.H}}
	panel.Draw(sheet, s.Numbers, area, s.Shot(s.Step(index), false).Cards)
	return sheet.Scene
}

func TestEveryStepIsTidy(t *testing.T) {
	stories := append(storytest.Varied(28, 28),
		storytest.Tell(t, "graph: distribution_north=p b=123456789.25 c=3 distribution_south=p "+
			"distribution_north-b-c-distribution_south e=99999999 c-e"))
	for _, s := range stories {
		for index := s.Start(story.Saving); index < s.Start(story.Follower); index++ {
			for _, area := range areas {
				figtest.AssertTidy(t, drawn(s, index, area), fmt.Sprintf("%s, step %d in %v", s, index, area))
			}
		}
	}
}

func TestALargeSearchShowsAFewNodesAroundTheLatest(t *testing.T) {
	s := storytest.Of(random.Typical(200, 1).Graph())
	if steps := s.Start(story.Pricing) - s.Start(story.Searching); steps < 2000 {
		t.Fatalf("only %d steps", steps)
	}
	for index := s.Start(story.Searching); index < s.Start(story.Pricing); index += 97 {
		step := s.Step(index)
		for _, area := range areas {
			figure := drawn(s, index, area)
			figtest.AssertTidy(t, figure, fmt.Sprintf("step %d in %v", index, area))
			if step.Kind != story.Visit {
				continue
			}
			latest := slices.MaxFunc(figure.Spots, func(a, b scene.Spot) int { return a.ID - b.ID })
			outside := func(spot scene.Spot) bool { return !area.Holds(spot.Box) }
			if latest.ID != step.At || len(figure.Spots) > 50 || slices.ContainsFunc(figure.Spots, outside) {
				t.Fatalf("step %d in %v is about node %d, but shows %v", index, area, step.At, figure.Spots)
			}
		}
	}
}
