package story_test

import (
	"slices"
	"testing"

	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/treetest"
)

func TestLocateFindsAVertexsStepWhateverItsNumber(t *testing.T) {
	// The numbers are not those of the preorder.
	s := treetest.Tell(t, `{"weights":[1,5,null,9,2,null],"edges":[[0,4],[4,2],[1,4],[3,1],[0,5]]}`)
	if slices.IsSorted(s.Ranks) {
		t.Fatal("the vertices are in preorder")
	}
	for v := range s.N() {
		for _, phase := range []story.Phase{story.Up, story.Down, story.Follower} {
			if phase == story.Follower && !s.IsPriceable(v) {
				continue
			}
			index, _ := s.Locate(s.Start(phase), v)
			if step := s.Step(index); step.Phase != phase || step.V != v {
				t.Errorf("v%d in phase %d leads to %+v", v+1, phase, step)
			}
		}
	}
}
