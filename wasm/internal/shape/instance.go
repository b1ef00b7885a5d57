// Package shape is all that the engine knows of an instance. Each shape of graph implements it in
// packages of its own.
package shape

import (
	"errors"
	"slices"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
)

// Progress hears of each stage of long work, and how much of the whole is done.
type Progress func(stage string, done float64)

// ErrTooHard ends the refusal of a valid instance that is past the limit of its shape's solver.
var ErrTooHard = errors.New("a MILP solver may still manage it, from the LP export")

// An Instance is a graph with its weights. It keeps whatever it has worked out.
type Instance interface {
	Facts() Facts
	// Text is the instance in its notation.
	Text() string
	// LinkKeys is the instance as its link holds it, such as "path=1,p".
	LinkKeys() string
	Network() Network
	// Edit works out one change on the picture, and leaves the instance as it is.
	Edit(change Edit) (Edited, error)
	// Story solves and checks the instance, and tells how.
	Story() (Story, error)
	Market() play.Market
	// Solution is the script API's answer, for jsonout. It does no more work than that takes.
	Solution() (any, error)
}

// Facts are what is known of an instance before it is solved.
type Facts struct {
	Vertices, Priceable int
	Notices             []string
}

// An Edit is one change on the picture.
type Edit struct {
	Action string
	Vertex int
	Other  int // the far end of an edge
	Text   string
	At     scene.Point // in the figure
	Hand   *Hand       // set if it is made on a sketch
}

// Edited is an instance after an edit.
type Edited struct {
	Text      string
	Vertex    int  // the one to go on with, counted from 1
	Reordered bool // prices that were set by hand no longer line up with its priceable vertices
}

// Value reads the edit's text as a vertex's value, in canonical form.
func (e Edit) Value() (string, error) {
	if strings.EqualFold(strings.TrimSpace(e.Text), "p") {
		return "p", nil
	}
	units, scale, err := notation.ParseNumber(e.Text)
	if err == nil && units == solver.Inf {
		err = errors.New("a fixed weight must be finite")
	}
	return notation.FormatNumber(units, scale), err
}

// Apply returns the weights with the edit's value at its vertex, on a finer scale if that needs one.
func (e Edit) Apply(weights []int64, scale int) (changed []int64, finer int, err error) {
	value, err := e.Value()
	if err != nil {
		return nil, 0, err
	}
	changed = slices.Clone(weights)
	changed[e.Vertex] = solver.Priceable
	if value == "p" {
		return changed, scale, nil
	}
	units, places, _ := notation.ParseNumber(value) // Value has read it
	finer = max(places, scale)
	changed, othersFit := play.RescaledWeights(changed, scale, finer)
	units, fits := notation.Rescale(units, places, finer)
	if !fits || !othersFit {
		return nil, 0, errors.New("this weight and the others together need more than 18 digits; " +
			"use fewer decimals or a smaller weight")
	}
	changed[e.Vertex] = units
	return changed, finer, nil
}
