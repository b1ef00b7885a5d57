package tell

import "stackvc/wasm/internal/shape"

// A Script is a story in terms of its own type of step.
type Script[Step any] interface {
	Phases() []shape.Phase
	// Step returns the step with this index, or the nearest that exists.
	Step(index int) Step
	Shot(step Step, predicting bool) shape.Shot
	Asks(step Step) bool
	Question(step Step) *shape.Question
	Trips() []shape.Trip
	TripsAt(step Step) []shape.Trip
	Locate(from, vertex int) (step, priceable int)
}

// A Lesson is a script as a [shape.Story] has it: with steps by their numbers.
type Lesson[Step any] struct{ Script[Step] }

func (l Lesson[Step]) Shot(step int, predicting bool) shape.Shot {
	return l.Script.Shot(l.Step(step), predicting)
}

func (l Lesson[Step]) Asks(step int) bool { return l.Script.Asks(l.Step(step)) }

func (l Lesson[Step]) Question(step int) *shape.Question { return l.Script.Question(l.Step(step)) }

func (l Lesson[Step]) TripsAt(step int) []shape.Trip { return l.Script.TripsAt(l.Step(step)) }

// NewTrip has a frame for each line of its argument.
func NewTrip(key, title string, after int, lines []string, shoot func(int, bool) shape.Shot) shape.Trip {
	titled := func(frame int, predicting bool) shape.Shot {
		shot := shoot(frame, predicting)
		shot.Title, shot.Listing = title, shape.Listing{Title: title, Lines: lines, Lit: frame}
		return shot
	}
	return shape.Trip{Key: key, Title: title, After: after, Frames: len(lines), Shot: titled}
}
