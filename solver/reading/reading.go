// Package reading reads an instance of any shape, and says when it is unsure of what a table means.
// docs/input.md lists the forms.
package reading

import (
	"slices"

	"stackvc/solver/graph/graphtext"
	"stackvc/solver/internal/read"
	"stackvc/solver/notation"
	"stackvc/solver/tree/treetext"
)

// A Reading is what [Read] made of an input. All but the instance is set beside an error too.
type Reading struct {
	// Instance is a [notation.Instance], a [treetext.Instance] or a [graphtext.Instance]: the shape that the
	// input names, or else the narrowest that holds it.
	Instance any
	// IgnoredBrackets marks a list with inner brackets, which may have been meant as branches.
	IgnoredBrackets bool
	// Doubt says what else the input could mean, and is empty if the reading is sure. It is among the
	// instance's notices too, for those who cannot be asked.
	Doubt string
	// Table is set if the input has columns to choose from. A doubt may come without one.
	Table *Table
}

// A Table shows the start of an input, for the user to choose what each column means. It has Headings ("" for
// none), the first few Rows with long cells shortened, the Length of all, and one of [Roles] for each column in Roles.
// Several have "weight" if they were read as a list, row by row. Suggested has those of a doubt's other meaning.
type Table = read.Preview

// Choices overrule the reader. The zero value leaves all to it. Giving Roles, one for each column of the [Table],
// ends the doubt. Mark is one more way in which a weight marks a priceable vertex: "empty", or a whole number.
type Choices = read.Choices

// Roles lists what a column can mean: none, weight, priceable, name, id, parent, neighbours, from and to (the
// ends of an edge), x, y, and position (both in one cell).
func Roles() []string { return slices.Clone(read.Roles) }

// Read reads typed text or the bytes of a file, in time linear in their length. Any error is a
// [*notation.Error], or wraps [notation.ErrEmpty].
func Read(input []byte, choices Choices) (Reading, error) {
	r, err := read.Read(input, read.Narrowest, choices)
	reading := Reading{IgnoredBrackets: r.IgnoredBrackets, Doubt: r.Doubt, Table: r.Preview}
	switch r.Shape {
	case read.Path:
		reading.Instance = notation.Instance{Path: r.Path, Scale: r.Scale, Notices: r.Notices}
	case read.Tree:
		reading.Instance = treetext.Instance{Tree: r.Tree, Scale: r.Scale, Names: r.Names, Notices: r.Notices}
	case read.Graph:
		reading.Instance = graphtext.Instance{
			Graph: r.Graph, Scale: r.Scale, Names: r.Names, Positions: r.Positions, Notices: r.Notices,
		}
	}
	return reading, err
}
