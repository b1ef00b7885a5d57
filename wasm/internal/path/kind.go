package path

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/random"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/shape"
)

// Kind is the path's row in the table of shapes.
var Kind = shape.Kind{
	Profile: shape.Profile{
		Name: "path", Title: "Path", Exports: []string{"csv", "json"}, Pans: true,
		Edits: []shape.Action{
			{Key: "delete", Label: "Delete"},
			{Key: "before", Label: "Insert before", Adds: true},
			{Key: "after", Label: "Insert after", Adds: true},
			{Key: "reverse"},
		},
	},
	Phases:     story.Phases,
	Examples:   examples,
	Generators: []shape.Generator{{Key: "path", Title: "Path", MostVertices: notation.MaxVertices, Make: generate}},
	Codec:      shape.Codec{Version: 1, Spelled: "path", Packed: "z", Read: readSpelled, Unpack: unpack},
	Open: func(read any, progress shape.Progress) shape.Instance {
		if in, isPath := read.(notation.Instance); isPath {
			return New(in, progress)
		}
		return nil
	},
}

func generate(recipe random.Recipe) (any, error) {
	path, err := solver.NewPath(recipe.Weights())
	return notation.Instance{Path: path}, err
}

// The first is what the page opens on.
var examples = []shape.Example{
	{
		Title: "Figure 1", Text: "1 5 p 9 8 p 3 2 6",
		Lesson: "The paper’s example: selling one vertex beats selling both.",
	},
	{
		Title: "One priceable vertex", Text: "4 7 p 6 2 5",
		Lesson: "With no later price, the two bounds meet at the follower’s tie.",
	},
	{
		Title: "All in one part", Text: "3 p 5 p 4 p 6",
		Lesson: "In one part, selling every vertex at its lower bound is best.",
	},
	{
		Title: "O₁ wins", Text: "p 6 5 p 7",
		Lesson: "Giving p₁ up lifts the price of p₂ by more than p₁ would fetch.",
	},
	{
		Title: "O₂ wins", Text: "4 p 6 1 p 5",
		Lesson: "A narrow corridor leaves little to gain, so both sell at α.",
	},
	{
		Title: "O₃ wins", Text: "6 p 9 8 p 2",
		Lesson: "Pushing cheap p₂ out lets p₁ sell at its upper bound.",
	},
	{
		Title: "A long alternating chain", Text: "p 7 6 p 2 1 p 5 1 p 6 5 p 9 1 p 4",
		Lesson: "However long the path, only two branches are ever open.",
	},
	{
		Title: "Counterexample 1", Text: "p 3 1 p 2 p 2 5 p", Published: true,
		Lesson: "As published, a loss that never occurs hides the best scheme.",
	},
	{
		Title: "Counterexample 2", Text: "p 3 1 p 2 2 p 2 5 p", Published: true,
		Lesson: "As published, the rule claims more than any prices can earn.",
	},
}
