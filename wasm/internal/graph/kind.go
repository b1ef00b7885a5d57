package graph

import (
	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/random"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/shape"
)

// Kind is the graph's row in the table of shapes.
var Kind = shape.Kind{
	Profile: shape.Profile{
		Name: "graph", Title: "Graph", Exports: []string{"csv", "json", "dot"}, Draws: true,
		Edits: []shape.Action{
			{Key: "delete", Label: "Remove"},
			{Key: "neighbour", Label: "Add a neighbour", Letter: "n", Adds: true},
		},
	},
	Prefix:   prefix,
	Phases:   story.Phases,
	Examples: examples,
	Generators: []shape.Generator{
		generator("graph", "Graph", random.Recipe.Graph),
		generator("grid", "Grid", random.Recipe.Grid),
		generator("cycle", "Cycle", random.Recipe.Cycle),
	},
	Codec: shape.Codec{Version: 3, Spelled: "graph", Packed: "zg", Read: readSpelled, Unpack: unpack},
	Open: func(read any, progress shape.Progress) shape.Instance {
		if in, isGraph := read.(graphtext.Instance); isGraph {
			return New(in, progress)
		}
		return nil
	},
	Rewrite: rewrite,
}

const prefix = "graph:"

func generator(key, title string, build func(random.Recipe) ([]int64, [][2]int)) shape.Generator {
	generate := func(recipe random.Recipe) (any, error) {
		made, err := graph.New(build(recipe))
		return graphtext.Instance{Graph: made}, err
	}
	return shape.Generator{Key: key, Title: title, MostVertices: graph.MaxVertices, Make: generate}
}

func rewrite(other shape.Network, input []byte) (string, error) {
	if placed, err := graphtext.Read(input); err == nil && placed.Positions != nil {
		return placed.String(), nil
	}
	made, err := graph.New(other.Weights, other.Edges)
	if err != nil {
		return "", err
	}
	return graphtext.Instance{Graph: made, Scale: other.Scale, Names: other.Names}.String(), nil
}

var examples = []shape.Example{
	{
		Title: "Rivals", Text: "graph: a=6 b=p c=3 d=8 e=p f=1 g=6 h=p i=p a-b-c-d-e-f-a c-f-g-h f-i",
		Lesson: "Selling all four earns 16. She gives one up, and earns 17.",
	},
	{
		Title: "One side only", Text: "graph: a=p b=p c=4 x=5 y=3 z=6 a-x-b-y-a b-z-c-y",
		Lesson: "On one side her vertices are no rivals: she sells them all, with no search.",
	},
	{
		Title: "A ring", Text: "graph: a=3 b=p c=5 d=2 e=4 f=p g=6 h=7 a-b-c-d-e-f-g-h-a",
		Lesson: "One edge closes a path into a ring, and her first price falls from 8 to 7.",
	},
}
