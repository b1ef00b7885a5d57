package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/shape"
)

// A Case is the card of one frame of a trip. Under the path stand its rivals, if it has
// any, and then its panel.
type Case struct {
	*story.Story // whose path it shows
	Sentence     string
	Argument     shape.Listing
	From, To     int           // the vertices that it is about
	Focus        int           // the one among them that must be in view
	Asked        story.Pricing // the prices on the path
	Bought       *story.Cover  // the follower's answer to them, where the path shows it
	Benchmarks   bool          // write the benchmark bounds under the vertices
	Rivals       []story.Cover
	Panel        Panel
}

// A Panel is a [Table], [Dials], [Plot], [Outcomes], [Schemes] or [Receipts].
type Panel any

// A Table has a row per case.
type Table struct {
	Title, Explanation string
	Header             []string
	Rows               []Row
}

// A Row keeps its key from frame to frame, so that it can be seen to move.
type Row struct {
	Key         int
	Cells       []Cell
	Note        string
	Lit, Struck bool
	StartsGroup bool
}

// A Cell is a text with its meaning.
type Cell struct {
	Text string
	Tone Tone
}

// A Tone is the meaning of a cell.
type Tone uint8

// The tones.
const (
	Plain Tone = iota
	Strong
	Sold
	Unsold
	Shifted
	Good
	Bad
)

// Dials are numbers that move together, each over a range of the same length.
type Dials struct {
	Title, Explanation string
	Moved, Range       int64
	Dials              []Dial
}

// A Dial is one number, which rises or falls from its start, or stays there.
type Dial struct {
	Name  string
	Start int64
	Sign  int64
}

// A Plot is what two priceable vertices earn against the first one's price.
type Plot struct {
	I         int
	Low, High int64 // the prices shown
	Zone      int   // the range being discussed: below α, between the bounds or above β
	Lines     []Line
	Present   Point // the prices on the path
}

// A Line is the revenue from one choice of vertices, over the prices at which the follower accepts it.
type Line struct {
	Name           string
	Sold, NextSold bool
	Points         []Point
	Best           Point
	Option         solver.Option // the one that Best stands for
}

// A Point is a price and a revenue.
type Point struct{ Price, Revenue int64 }

// Outcomes are the follower's answers to the options so far.
type Outcomes []Outcome

// An Outcome is his answer to one option. Its cover's sum gives way to what the leader earns.
type Outcome struct {
	story.Cover
	Option  solver.Option
	Revenue int64
}

// Schemes are the published rule's scheme and the best one.
type Schemes [2]Scheme

// A Scheme is an option for each priceable vertex, with what comes of it.
type Scheme struct {
	story.Cover
	Entry func(i int) (option solver.Option, amount Cell)
	Fault *story.Miss // the shift to mark
}

// Receipts are what the follower pays and the leader earns at the story's prices.
type Receipts struct{}
