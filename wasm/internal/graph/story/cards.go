package story

// Bars is a card with rows of bars on one scale.
type Bars struct {
	Key          string // its name from frame to frame
	Title, Total string
	Tone         Tone  // of the heading
	Whole        int64 // the length of the scale
	Rows         []Row
	Room         int    // the rows to leave room for, so that none moves as more appear
	Best         *int64 // a mark on the last row
	Overlap      Bar    // a stretch marked across all rows
}

// A Row is a line of bars, under a label at the left and a value at the right.
type Row struct {
	Key                  string
	Label, Value         string
	LabelTone, ValueTone Tone
	Bars                 []Bar
}

// A Bar is a stretch of the scale.
type Bar struct {
	Key      string // a bar that keeps its key slides to its new place
	From, To int64
	Tone     Tone
	Text     string // its length, if empty
}

// A Tone says what an amount is.
type Tone uint8

// The tones.
const (
	Plain Tone = iota
	Paid
	Saved
	Rivalled
	Earned
)

// A Tree is a card with a search as far as it has come.
type Tree struct {
	*Search
	Names   func(v int) string
	Latest  int // the last node visited
	Focus   int // the node to keep in view
	Pointed int // the node to highlight, or -1
	Holder  int // the node whose offer is the best so far, or -1
	Best    int64
	Done    bool
}
