package story

import (
	"stackvc/solver/tree"
	"stackvc/wasm/internal/shape"
)

// A Shot is all that one frame says and shows. Package draw decides where it goes.
type Shot struct {
	Title    string
	Sentence string
	Listing  shape.Listing
	Focus    int // the vertex to keep in view
	Mark     func(v int) Mark
	Status   string // a line under the tree
	Cards    []Card
}

// A Mark is how one vertex and its edge up appear.
type Mark struct {
	Price   string // of a priceable vertex; empty while it has none
	Share   string // empty while it is not known
	Covered bool
	Rival   bool // in the other cover under discussion
	Active  bool
	Lit     bool // its edge up is under discussion
	Faded   bool
}

// A Card stands beside the tree: an Entry, Lane, Split, Growth or Legend.
type Card interface{ isCard() }

// An Entry is a line of a bill, or a definition.
type Entry struct {
	Title, Total, Note, Terms string
	Rival                     bool
}

// A Lane is one branch of a vertex: the chart that it is made from, and the chart that it becomes.
type Lane struct {
	Branch         tree.Branch
	Title, Note    string
	Source, Result *Plot
	Operation      string // what leads from one to the other
	Aside          bool   // it may be left out where room is short
}

// A Plot is a chart of revenue against a share from 0 to Reach.
type Plot struct {
	Function
	Title   string
	Axis    string // what the share is
	Reach   int64
	Earlier []tree.Ramp // the sum that these ramps are about to join
	Beaten  []tree.Ramp
	Probe   *Point // to mark
	Pending bool   // only the axes show yet
}

// A Point is a revenue at a share.
type Point struct{ Share, Revenue int64 }

// mark marks what the chart reads at a share, if that is possible, and returns it.
func (p *Plot) mark(share int64) int64 {
	revenue, ramp := p.At(share)
	if ramp >= 0 {
		p.Probe = &Point{share, revenue}
	}
	return revenue
}

// A Split is a weight or price, cut into the shares at its vertex.
type Split struct {
	Title, Total string
	Whole        int64
	Parts        []Part
}

// A Part is one piece of a Split.
type Part struct {
	Edge   int
	Name   string
	Size   int64
	Unused bool
}

// Growth counts the open ramps leg by leg, on a Subset Sum tree and on a path of the same vertices.
type Growth struct {
	Tree, Path []int
	Reached    int // how many legs to show
}

// A Legend explains the picture's signs.
type Legend struct{}

func (Entry) isCard()  {}
func (Lane) isCard()   {}
func (Split) isCard()  {}
func (Growth) isCard() {}
func (Legend) isCard() {}
