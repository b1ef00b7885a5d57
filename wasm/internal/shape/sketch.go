package shape

import "stackvc/wasm/internal/fig"

// A Drawable instance can be drawn by hand, on a sketch. Its shape's profile says so.
type Drawable interface {
	Sketch(hand Hand) Sketch
}

// A Hand is the state of a person's drawing.
type Hand struct {
	Width float64 // of the figure
	// Camera is that of the last sketch, which holds the picture still. If it is empty, one is chosen to fit.
	Camera string
	// Refused are the ends of an edge that was just turned down, counted from 1.
	Refused [2]int
}

// A Sketch shows an instance, solved, for drawing on.
type Sketch struct {
	fig.Figure
	Sentence string
	Camera   string // empty if the instance is too large to draw on
}
