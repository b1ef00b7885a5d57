package engine

import (
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/play"
)

const (
	fieldUpTo   = 5_000  // the most vertices that the text field holds
	addressUpTo = 50_000 // the most vertices that the address holds
)

// A loaded instance comes with all that has been worked out about it.
type loaded struct {
	source   link.Link
	terms    story.Terms
	overview *draw.Overview
	stories  [2]*story.Story
	progress func(stage string, done float64)
}

func (s *loaded) story(rule solver.Rule) *story.Story {
	if s.stories[rule] == nil {
		s.progress("Solving", 0.4)
		s.stories[rule] = story.New(s.source.Instance, rule, func() { s.progress("Checking", 0.75) })
	}
	return s.stories[rule]
}

func ruleOf(state link.State) solver.Rule {
	if state.Rule == "published" {
		return solver.Published
	}
	return solver.Corrected
}

// read is the one way in for the page and the script API: a link, or else the notation.
func read(request Request) (source link.Link, isLink bool, err error) {
	if len(request.Input) <= notation.MaxBytes {
		if request.Params["fragment"] != "" {
			source, err = link.Read(strings.TrimPrefix(string(request.Input), "#"))
			return source, true, err
		}
		if fragment, found := link.Find(request.Input); found {
			source, err = link.Read(fragment)
			return source, true, err
		}
	}
	source.Instance, err = notation.Read(request.Input)
	return source, false, err
}

// open makes the input the instance on show. If that fails, the one before stays.
func (e *Engine) open(request Request) (any, error) {
	e.progress("Reading", 0.05)
	source, isLink, err := read(request)
	if err != nil {
		return nil, err
	}
	state := source.State
	if !isLink {
		if state, err = link.ReadState(request.Params); err != nil {
			return nil, err
		}
	}
	s := &loaded{source: source, terms: story.Terms{Instance: source.Instance}, overview: draw.NewOverview(source.Instance.Path), progress: e.progress}
	if state.Prices != "" {
		if game, err := play.New(s.story(solver.Corrected), state.Prices); err == nil {
			state.Prices = game.Spec()
		} else if isLink {
			return nil, err
		} else {
			state.Prices = "" // they were for the instance before
		}
	}
	v := view{s, request, state}
	state.Step = v.step().Index
	if !state.Embed {
		// The full page shows every phase; the key only says where to start.
		if first, _ := v.phaseSpan(); state.Step == 0 {
			state.Step = first
		}
		state.Phase = ""
	}
	e.loaded = s

	head, text := link.OmittedHead, ""
	if s.terms.N() <= addressUpTo || source.Recipe != nil {
		head = source.Head()
	}
	if s.terms.N() <= fieldUpTo {
		text = source.Instance.String()
	}
	return jsonout.Object{
		"vertices": s.terms.N(), "priceable": s.terms.K(), "text": text, "head": head, "isLink": isLink,
		"notices": source.Instance.Notices, "state": jsonout.Object(state.Values()),
	}, nil
}

// A view is the instance on show, in the state that a request gives.
type view struct {
	*loaded
	request Request
	state   link.State
}

func (v view) story() *story.Story { return v.loaded.story(ruleOf(v.state)) }

func (v view) game() (*play.Game, error) {
	return play.New(v.loaded.story(solver.Corrected), v.state.Prices)
}

// phaseSpan returns the first and last step of the state's phase, or of the whole story.
func (v view) phaseSpan() (first, last int) {
	for _, phase := range story.Phases {
		if first, count := v.story().Span(phase); phase.Key() == v.state.Phase && count > 0 {
			return first, first + count - 1
		}
	}
	return 0, v.story().Len() - 1
}

func (v view) step() story.Step {
	first, last := v.phaseSpan()
	if !v.state.Embed {
		return v.story().Step(v.state.Step)
	}
	return v.story().Step(min(max(v.state.Step, first), last))
}

func (v view) link() (any, error) {
	return []byte(v.source.Head() + v.state.Tail(v.terms.N())), nil
}

// locate finds the step and the price that concern a vertex.
func (v view) locate() (any, error) {
	vertex := min(max(v.request.number("vertex", 1), 1), v.terms.N())
	return jsonout.Object{"at": vertex, "step": v.story().StepAt(v.step(), vertex-1), "pick": max(0, v.terms.Owner(vertex-1)) + 1}, nil
}

// switchRule finds the step that stands where the present one does under the other rule.
func (v view) switchRule() (any, error) {
	step := v.step()
	start, _ := v.story().Span(step.Phase)
	first, count := v.loaded.story(solver.Corrected + solver.Published - ruleOf(v.state)).Span(step.Phase)
	return first + min(step.Index-start, count-1), nil
}
