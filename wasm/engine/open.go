package engine

import (
	"errors"

	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/shapes"
	"stackvc/wasm/internal/tree"
)

const (
	fieldUpTo   = 5_000  // the most vertices that the text field holds
	addressUpTo = 50_000 // the most vertices that the address holds
)

var errUnsure = errors.New("this can be read in more than one way, so it has not been opened yet")

// Opened describes the instance that is now on show.
type Opened struct {
	Shape               shape.Profile
	Vertices, Priceable int
	Text                string // empty if it is too long for a text field
	Head                string // with a frame's tail, the fragment for the address bar
	HasRules            bool   // whether the published rule applies to it
	MayBeTree           bool   // its brackets were ignored, and would be branches in a tree
	Tabular             bool   // it has columns, which the preview can read otherwise
	IsLink              bool
	Notices             []string
	State               link.State
}

// open makes the input the instance on show. If that fails, the one before stays.
func (e *Engine) open(request Request, params openParams) (Opened, error) {
	e.progress("Reading", 0.05)
	instance, err := e.read(request.Input, params)
	tabular := instance.table != nil
	if err != nil {
		return Opened{}, refusal{error: err, mayBeTree: instance.mayBeTree, tabular: tabular}
	}
	if params.Ask && instance.doubt != "" {
		return Opened{}, refusal{error: errUnsure, tabular: true, unsure: true}
	}
	if instance.state != nil && instance.state.Learn != "" {
		return e.openCourse(*instance.state)
	}
	delete(request.Params, "learn") // any other instance ends the course
	l := &loaded{Instance: instance.Instance, questions: map[questionSpan]int{}}
	state, err := l.startingState(instance.state, request.Params)
	if err != nil {
		return Opened{}, err
	}
	e.shown = l

	facts := instance.Facts()
	opened := Opened{
		Shape: l.Kind.Profile, HasRules: l.hasRules(), Head: link.OmittedHead,
		Vertices: facts.Vertices, Priceable: facts.Priceable, Tabular: tabular,
		IsLink: instance.state != nil, MayBeTree: instance.mayBeTree, Notices: facts.Notices, State: state,
	}
	if facts.Vertices <= addressUpTo || instance.Generated() {
		opened.Head = instance.LinkHead()
	}
	if facts.Vertices <= fieldUpTo {
		opened.Text = instance.Text()
	}
	return opened, nil
}

// startingState fits a link's state, or else the page's, to a new instance.
func (l *loaded) startingState(linked *link.State, page map[string]string) (state link.State, err error) {
	if linked != nil {
		state = *linked
	} else if state, err = shapes.ReadState(page); err != nil {
		return state, err
	} else {
		state.Trip = ""
		if !l.hasRules() {
			state.Rule = link.Default().Rule
		}
	}
	v, err := l.view(state, defaultLens)
	if err != nil {
		return state, err
	}
	if state.Prices != "" {
		if game, err := l.game(state.Prices); err == nil {
			state.Prices = game.Spec()
		} else if linked != nil {
			return state, err
		} else {
			state.Prices = "" // they were for the instance before
		}
	}
	state.Step, state.Trip, state.Frame = v.step(), v.state.Trip, v.state.Frame
	state.View = v.state.View
	if !state.Embed {
		// The full page shows every phase; the key only says where to start.
		if first, _ := v.phaseSpan(); state.Step == 0 {
			state.Step = first
		}
		state.Phase = ""
	}
	return state, nil
}

type subsetSumParams struct{ Items, Target string }

// subsetSum returns the text of an instance to open.
func (*Engine) subsetSum(_ Request, params subsetSumParams) ([]byte, error) {
	text, err := tree.SubsetSum(params.Items, params.Target)
	return []byte(text), err
}
