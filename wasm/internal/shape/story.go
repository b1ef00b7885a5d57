package shape

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
)

// A Story is one run of a solver as numbered steps. Each step is made on demand, at a cost that does
// not grow with the instance. Links hold step numbers, so a released numbering must not change.
type Story interface {
	// Phases lists those that have steps, in order.
	Phases() []Phase
	// Show returns a step. While predicting, it keeps later answers to itself.
	Show(step int, options fig.Options) Moment
	// Trips lists the side trips that why=1 plays in line, in order. Their steps and lengths are part
	// of the numbering.
	Trips() []Trip
	// TripsAt lists the side trips that a step offers, about that step's own vertices.
	TripsAt(step int) []Trip
	// Asks reports, cheaply, whether Question has one for a step.
	Asks(step int) bool
	// Question returns what to ask before a step, or nil if that step decides nothing.
	Question(step int) *Question
	// Locate returns the step of the same phase, and the priceable vertex, that concern a vertex.
	Locate(from, vertex int) (step, priceable int)
	Result() Result
	// Table lists the first priceable vertices.
	Table(rows int) Table
	Landmarks() play.Landmarks
	// Thumbnail draws a small solved instance for the gallery.
	Thumbnail() *scene.Scene
	// Export writes the result in a data format.
	Export(format string) ([]byte, error)
}

// A Phase is a chapter of a story, with a picture of its own.
type Phase struct {
	Key, Title   string
	First, Count int
}

// A Trip is a few frames that give the reason behind a step.
type Trip struct {
	Key    string // its name in links: small letters only
	Title  string // the question that it answers, short enough for a button
	After  int    // the step that it follows in line
	Frames int
	Show   func(frame int, options fig.Options) Moment
}

// BestTrip is the key of the trip that says what was checked. The page's badge opens it from any step.
const BestTrip = "best"

// A Moment is all that one step shows.
type Moment struct {
	fig.Figure
	Sentence string
	Listing  Listing
}

// A Listing is the pseudocode of a phase as it stands in one step.
type Listing struct {
	Title  string
	Lines  []string // two leading spaces per level
	Lit    int      // the running line
	Values []Value
}

// A Value is a variable of the pseudocode: its name, and its value as text.
type Value [2]string

// A Result is what a run found, and how far that is confirmed.
type Result struct {
	Revenue, Claimed, Optimum string
	// Checked is set when an independent optimum and the follower's replay both confirm the answer.
	Checked bool
	// Confirmed is set in its place when the replay agrees, and an independent optimum is too much work.
	Confirmed bool
	MissStep  *int // where the published rule goes wrong, if it does
}

// A Table lists priceable vertices with their prices.
type Table struct {
	Columns []string
	Rows    [][]string
	Note    string
}
