package story

import (
	"stackvc/solver/tree"
)

// This file holds the cards that only a tree has.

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

// Growth counts the open ramps leg by leg, on a Subset Sum tree and on a path of the same vertices.
type Growth struct {
	Tree, Path []int
	Reached    int // how many legs to show
}
