package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
)

// A Case is the card of one frame of a trip. Under the path stand its rivals, if it has
// any, and then its panel and notes.
type Case struct {
	*story.Story // whose path it shows
	Sentence     string
	From, To     int           // the vertices that it is about
	Focus        int           // the one among them that must be in view
	Asked        story.Pricing // the prices on the path
	Bought       *story.Cover  // the follower's answer to them, where the path shows it
	Free         bool          // those prices only say which vertices are free and which are not on offer
	Rivals       []story.Cover
	Panel        Panel
	Notes        []string // the conclusion, in lines short enough for a phone
}

// A Panel is one of the types below.
type Panel any

// A Table has a row per case.
type Table struct {
	Title, Explanation string
	Header             []string
	Rows               []Row
}

// A Row is one case.
type Row struct {
	Cells []Cell
	Note  string
	Lit   bool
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

// A Dial is one number, which rises or falls from its start.
type Dial struct {
	Name  string
	Start int64
	Sign  int64
}

// A Plot is what two priceable vertices earn against the first one's price.
type Plot struct {
	I         int
	Low, High int64 // the prices shown
	Lines     []Line
	Lit       int // the line being discussed; past the last, all of them
}

// A Line is the revenue from one choice of vertices, over the prices at which the follower accepts it.
type Line struct {
	Name   string
	Points []Point
	Best   Point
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

// A Scheme is a cover, with what is counted for each priceable vertex.
type Scheme struct {
	story.Cover
	Entry   func(i int) Cell
	Entries string      // what they are, in a word
	Fault   *story.Miss // the shift to mark
}

// Receipts are what the follower pays and the leader earns at the story's prices, beside the limit of a plan.
type Receipts struct{ Plan func(i int) (sold bool) }

// A PriceLine shows up to which price vertex I sells if the follower buys the next, and then if he does not.
type PriceLine struct {
	I, Cases int
	Bounded  bool // call the two ties α and β
}

// Savings are cheapest covers of the same vertices, with different priceable ones free.
type Savings struct {
	Covers []story.Cover
	Shown  int // the rest are yet to come
}

// An Overlap is what priceable vertex I and the next save the follower, alone and together.
type Overlap struct {
	I      int
	Alone  [2]int64
	Both   int64
	Priced bool // split the joint saving into their prices and the rivalry
}

// Stretches are what each stretch earns, by which of its ends are sold.
type Stretches struct {
	Known int                     // the last stretch whose numbers show
	Plan  func(i int) (sold bool) // picks a number under each, unless it is nil
}

// Plans are all the fates of a few priceable vertices from First on. Those that sell the last come first.
type Plans struct {
	First int
	Plans []Plan
}

// A Plan has a term for each vertex: the best total up to the first, and then what the stretch before it earns.
type Plan struct {
	Sold  []bool
	Terms []int64
	Total int64
	Kept  bool
}

// A Trellis has the two best totals under each priceable vertex up to Last, joined by what the stretches earn.
// If Last is K, it goes on to the optimum.
type Trellis struct {
	Last  int
	Route func(i int) (sold bool) // the plan to pick out, or nil
}
