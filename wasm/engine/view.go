package engine

import (
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/shapes"
	"stackvc/wasm/internal/tour"
)

// A loaded instance is the one on show.
type loaded struct {
	shapes.Instance
	landmarks *play.Landmarks
	questions map[questionSpan]int
}

// A Lens is how the stage looks at the state. It is not part of a link.
type Lens struct {
	Width   int
	Stacked bool
	Peek    int
	Replies string // to the course's tasks, a line of name=reply for each stop
	// The rest is a [shape.Hand].
	Camera                 string
	RefusedFrom, RefusedTo int
}

var defaultLens = Lens{Width: 1000, Peek: -1}

// A view is the instance on show, in the state that a request gives.
type view struct {
	*loaded
	story shape.Story
	tour  tour.Tour
	state link.State
	lens  Lens
	visit *visit // set in the course
}

// storyUnder is the run of the published rule, or else the instance's own.
func (l *loaded) storyUnder(published bool) (shape.Story, error) {
	instance, err := under(l.Instance, published)
	if err != nil {
		return nil, err
	}
	return instance.Story()
}

func (l *loaded) hasRules() bool {
	_, ruled := l.Instance.Instance.(shape.Ruled)
	return ruled
}

// view also drops a side trip that this story does not have.
func (l *loaded) view(state link.State, lens Lens) (view, error) {
	told, err := l.storyUnder(state.Rule == "published")
	if err != nil {
		return view{}, err
	}
	v := view{loaded: l, story: told, tour: tour.New(told, state.Why), state: state, lens: lens}
	if state.View == "draw" && (!l.Kind.Draws || state.Embed) {
		v.state.View = "watch"
	}
	v.state.Trip, v.state.Frame = "", 0
	if state.Trip != "" {
		if detour := v.tour.Detour(v.place().Step, state.Trip, state.Frame); detour.Trip != nil {
			v.state.Trip, v.state.Frame = state.Trip, detour.Frame
		}
	}
	return v, nil
}

// game answers a person's own prices, which are always held against the optimum.
func (l *loaded) game(spec string) (*play.Game, error) {
	if l.landmarks == nil {
		best, err := l.Story()
		if err != nil {
			return nil, err
		}
		l.landmarks = new(best.Landmarks())
	}
	return play.New(l.Market(), *l.landmarks, spec)
}

// result is the story whose result is on show.
func (v view) result() (shape.Story, error) {
	if v.state.View == "play" {
		return v.Story()
	}
	return v.story, nil
}

func (v view) link(none) ([]byte, error) {
	if v.visit != nil {
		return []byte(courseHead + v.visit.courseTail()), nil
	}
	return []byte(v.LinkHead() + v.state.Tail(v.Facts().Vertices)), nil
}

type editParams struct {
	Action        string // "set", "toggle", one of the shape's profile, or one on its sketch
	Vertex, Other int
	Text          string
	X, Y          float64
}

func (v view) edit(params editParams) (shape.Edited, error) {
	instance, err := under(v.Instance, v.state.Rule == "published")
	if err != nil {
		return shape.Edited{}, err
	}
	change := shape.Edit{
		Action: params.Action, Vertex: max(params.Vertex, 1) - 1, Other: params.Other - 1, Text: params.Text,
		At: scene.Point{X: params.X, Y: params.Y},
	}
	if v.state.View == "draw" {
		change.Hand = new(v.hand())
	}
	return instance.Edit(change)
}

func (v view) hand() shape.Hand {
	refused := [2]int{v.lens.RefusedFrom, v.lens.RefusedTo}
	return shape.Hand{Width: v.drawOptions().Width, Camera: v.lens.Camera, Refused: refused}
}
