// Package storytest supplies graphs' stories to tests.
package storytest

import (
	"testing"

	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/random"
	"stackvc/wasm/internal/graph/story"
)

// Two graphs with rivals. In the first she gives a vertex up, and in the second she sells both.
const (
	Example = "graph: a=6 b=p c=3 d=8 e=p f=1 g=6 h=p i=p a-b-c-d-e-f-a c-f-g-h f-i"
	Ring    = "graph: a=p b=7 c=2 d=p e=5 f=1 a-b-c-d-e-f-a"
)

// Tell reads a graph and tells its story.
func Tell(t testing.TB, text string) *story.Story {
	t.Helper()
	instance, err := graphtext.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return tell(instance)
}

// Of tells the story of a valid graph.
func Of(weights []int64, edges [][2]int) *story.Story { return onScale(weights, edges, 0) }

// Varied returns seeded graphs, grids and rings of every size up to maxSize, with many ties, some
// negative weights and some decimals.
func Varied(count, maxSize int) (stories []*story.Story) {
	generators := []func(random.Recipe) ([]int64, [][2]int){
		random.Recipe.Graph, random.Recipe.Grid, random.Recipe.Cycle,
	}
	for seed := range count {
		recipe := random.Recipe{
			Seed: uint64(seed), Length: 1 + seed%maxSize, Density: 30 + seed%4*10,
			Min: -int64(seed % 5 / 4 * 3), Max: 3 + int64(seed%7*seed%7*40),
		}
		weights, edges := generators[seed%len(generators)](recipe)
		stories = append(stories, onScale(weights, edges, seed%11/10))
	}
	return stories
}

func onScale(weights []int64, edges [][2]int, scale int) *story.Story {
	g, err := graph.New(weights, edges)
	if err != nil {
		panic(err)
	}
	return tell(graphtext.Instance{Graph: g, Scale: scale})
}

func tell(instance graphtext.Instance) *story.Story {
	return story.New(story.NewTerms(instance), func(string, float64) {})
}
