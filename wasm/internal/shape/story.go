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
	// Shot returns what a step says and shows. While predicting, it keeps later answers to itself.
	Shot(step int, predicting bool) Shot
	// Draw lays out a shot of this story or of its trips.
	Draw(shot Shot, options fig.Options) fig.Figure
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
	Shot   func(frame int, predicting bool) Shot
}

// BestTrip is the key of the trip that says what was checked. The page's badge opens it from any step.
const BestTrip = "best"

// A Listing is the pseudocode of a phase as it stands in one step.
type Listing struct {
	Title  string
	Lines  []string // two leading spaces per level
	Lit    int      // the running line
	Values []Value
}

// A Value is a variable of the pseudocode: its name, and its value as text.
type Value [2]string

// A Result is what a run found, and how far that is checked.
type Result struct {
	Revenue string
	Ceiling string  // set only if the search was cut short: no prices earn more
	Verdict Verdict `is:"checked replayed failed"`
}

// A Verdict is what the checks of an answer found.
type Verdict string

// The verdicts.
const (
	Checked  Verdict = "checked"  // the follower's replay and an independent optimum both agree
	Replayed Verdict = "replayed" // the replay agrees, and an independent optimum is too much work
	Failed   Verdict = "failed"
)

// Judge holds a revenue against the follower's replay and, unless it is nil, an independent optimum.
func Judge(revenue int64, replayAgrees bool, optimum *int64) Verdict {
	switch {
	case !replayAgrees || optimum != nil && *optimum != revenue:
		return Failed
	case optimum == nil:
		return Replayed
	}
	return Checked
}

// A Table lists priceable vertices with their prices.
type Table struct {
	Columns []string
	Rows    [][]string
	Note    string
}
