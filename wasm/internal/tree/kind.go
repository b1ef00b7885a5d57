package tree

import (
	"stackvc/solver/notation"
	"stackvc/solver/random"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/walk"
)

// Kind is the tree's row in the table of shapes.
var Kind = shape.Kind{
	Profile: shape.Profile{
		Name: "tree", Title: "Tree", Exports: []string{"csv", "json", "dot"},
		Edits: []shape.Action{
			{Key: "delete", Label: "Remove subtree"},
			{Key: "child", Label: "Add a child", Letter: "c", Adds: true},
			{Key: "root", Label: "Make it the root", Letter: "r"},
		},
	},
	Prefix:     prefix,
	Phases:     story.Phases,
	Examples:   examples,
	Generators: []shape.Generator{{Key: "tree", Title: "Tree", MostVertices: notation.MaxVertices, Make: generate}},
	Codec:      shape.Codec{Version: 2, Spelled: "tree", Packed: "zt", Read: readSpelled, Unpack: unpack},
	Open: func(read any, progress shape.Progress) shape.Instance {
		if in, isTree := read.(treetext.Instance); isTree {
			return New(in, progress)
		}
		return nil
	},
}

const prefix = "tree:"

// generate numbers in preorder, so that the picture's numbers are those of the text in the field.
func generate(recipe random.Recipe) (any, error) {
	made, err := tree.New(recipe.Tree())
	if err == nil {
		made, err = walk.Renumbered(made)
	}
	return treetext.Instance{Tree: made}, err
}

var examples = []shape.Example{
	{
		Title: "Three subtrees", Text: "tree: 9 (5 6 p) (2 p 1) 4 p 3",
		Lesson: "The root’s 9 is split like a knapsack: one subtree gets none of it.",
	},
	{
		Title: "The leader in the middle", Text: "tree: p (5) (9) 8",
		Lesson: "A priceable vertex earns the shares on all its edges.",
	},
	{
		Title: "Rivals for one weight", Text: "tree: 7 (p) (p) p",
		Lesson: "Three prices share one neighbour, so together they earn only 7.",
	},
	{
		Title: "Subset Sum", Text: "tree: 54 (36 36 p) (4 p 2) (6 p 3) 14 p 7",
		Lesson: "The best prices sell the items that add up to 9.",
	},
}
