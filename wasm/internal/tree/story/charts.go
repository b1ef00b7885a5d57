package story

import (
	"slices"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// Charts is a card of charts side by side, on one scale of revenue.
type Charts struct {
	Title  string // what they show
	Charts []*Chart
	Sums   []string // the arithmetic that goes with them
}

// A Chart is revenue against a share from 0 to Reach.
type Chart struct {
	Function
	Title        string
	Note, Reason string // what the title means, and why; the reason shows where it has room
	Axis         string // which share it is
	Reach        int64
	Arrow        string // what leads to it from the chart before
	Beaten       []tree.Ramp
	Probe        *Point    // to mark
	Addition     *Addition // shown in place of the ramps
	Peak         *Peak     // likewise
	Pending      bool      // only the axes show
	Sketch       bool      // it is made up, so it has words in place of numbers
	Aside        bool      // it is left out where room is short
}

// A Point is a revenue at a share.
type Point struct{ Share, Revenue int64 }

// An Addition builds one ramp from one of each child.
type Addition struct {
	Addends []Addend
	Shows   Progress
}

// An Addend is the ramp of a child, or of the first few together.
type Addend struct {
	Name string
	tree.Ramp
}

// Progress says how much of an Addition shows.
type Progress uint8

// Each shows what those before it do.
const (
	Addends Progress = iota
	Dots
	Slopes
)

// Sum is the ramp that the addends make.
func (a Addition) Sum() (sum tree.Ramp) {
	for _, addend := range a.Addends {
		sum = plus(sum, addend.Ramp)
	}
	return sum
}

func plus(a, b tree.Ramp) tree.Ramp {
	return tree.Ramp{Low: a.Low + b.Low, High: a.High + b.High, Revenue: a.Revenue + b.Revenue}
}

// Traced reports whether the chart shows the ramps that the solver has at its stage.
func (c *Chart) Traced() bool { return len(c.Ramps) > 0 && !c.Pending && !c.Sketch }

// mark marks what the chart reads at a share, if that is possible, and returns it.
func (c *Chart) mark(share int64) int64 {
	revenue, ramp := c.At(share)
	if ramp >= 0 {
		c.Probe = &Point{share, revenue}
	}
	return revenue
}

// reach is the largest share that the edge above a vertex can carry.
func (s *Story) reach(v int) int64 {
	switch {
	case !s.IsPriceable(v):
		return s.Room(v)
	case s.Parent(v) < 0:
		return 0
	}
	return s.Room(s.Parent(v))
}

// headed names a chart, and says what forced or free means.
func (s *Story) headed(chart *Chart, who string, branch tree.Branch, parent int) *Chart {
	forced := branch == tree.Forced
	chart.Title, chart.Axis = who+" "+branchName(branch), "share"
	chart.Note = say.Either(forced, "must be bought", "may be skipped")
	if parent >= 0 {
		chart.Reason = say.Fill(", as {} is {}", s.Name(parent), say.Either(forced, "skipped", "bought"))
		chart.Axis = "share to " + s.Name(parent)
	}
	return chart
}

// chartOf is one of the two charts of a subtree.
func (s *Story) chartOf(v int, branch tree.Branch) *Chart {
	return s.headed(&Chart{Function: s.Finished(v, branch), Reach: s.reach(v)}, s.Name(v), branch, s.Parent(v))
}

// chartBelow is what the first children of a vertex bring to one of its charts.
func (s *Story) chartBelow(v int, branch tree.Branch, added int) *Chart {
	chart := &Chart{Function: s.sum(v, branch, added), Reach: s.Room(v)}
	child := s.Tree.Children(v)[0]
	switch {
	case added == 1 && s.IsPriceable(v):
		return s.chartOf(child, opposite(branch))
	case added == 1:
		return s.headed(chart, s.Name(child), opposite(branch), v)
	}
	s.headed(chart, "children", opposite(branch), v)
	if s.IsPriceable(v) {
		chart.Reach, chart.Axis = s.reach(v), "any share"
		if !chart.Rising { // level all the way, like the rising one
			chart.Ramps = []tree.Ramp{{Low: chart.Reach, High: chart.Reach, Revenue: chart.Ramps[0].Revenue}}
		}
		chart.Note, chart.Reason = "each at its best", ""
	}
	return chart
}

// offerSource adds, after a step, the chart that the next question is worked out from.
func (s *Story) offerSource(shot *shape.Shot, after int) {
	next := s.Step(after + 1)
	if next.Kind != Forced && next.Kind != Free || !s.Asks(next) {
		return
	}
	source := s.chartBelow(next.V, next.branch(), next.Added)
	card, hasCharts := shot.Cards[0].(Charts)
	if !hasCharts {
		return
	}
	// Where room is short, the chart that matters most now and the source are the two that stay.
	isSource := func(chart *Chart) bool { return chart == source || chart.Stage == source.Stage && chart.Traced() }
	if !slices.ContainsFunc(card.Charts, isSource) {
		source.Title = "Next: " + source.Title
		card.Charts = append(card.Charts, source)
		shot.Cards[0] = card
	}
	for j, chart := range card.Charts {
		chart.Aside = !isSource(chart) && j < len(card.Charts)-2
	}
}
