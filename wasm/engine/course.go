package engine

import (
	"cmp"
	"errors"
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/course"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/say"
)

// To the page the course is an instance whose steps are the stops. So the clicker, the timeline and the frame
// messages serve it as they are.

// A Stop is what a frame of the course shows beside the figure and the sentence.
type Stop struct {
	Name, Title    string
	Prompt, Remark string // of its task, if it sets one
	Options        []string
	Done           bool
}

// A visit is a stop in the page's state, whose step counts stops.
type visit struct {
	course.Stop
	state link.State
}

// courseState keeps only what applies to the course.
func courseState(state link.State, stop int) link.State {
	kept := link.Default()
	kept.Learn = state.Learn
	kept.Step = min(stop, len(course.Load().Stops)-1)
	kept.Theme = state.Theme
	kept.Embed = state.Embed
	return kept
}

// courseTail follows the head "learn=" in a link.
func (at visit) courseTail() string {
	tail := at.Name
	if at.state.Theme != link.Default().Theme {
		tail += "&theme=" + at.state.Theme
	}
	return tail + say.Either(at.state.Embed, "&embed=1", "")
}

const courseHead = "learn="

// openCourse makes the course the instance on show, at the stop that a link names.
func (e *Engine) openCourse(state link.State) (Opened, error) {
	stop, err := course.Load().Find(state.Learn)
	if err != nil {
		return Opened{}, err
	}
	state = courseState(state, stop)
	v, err := viewOfStop(state, defaultLens)
	if err != nil {
		return Opened{}, err
	}
	e.shown = nil
	return Opened{Shape: v.Kind.Profile, Head: courseHead, IsLink: true, State: state}, nil
}

// view looks at the instance on show, or at the course.
func (e *Engine) view(state link.State, lens Lens) (view, error) {
	if state.Learn != "" {
		return viewOfStop(state, lens)
	}
	return e.shown.view(state, lens)
}

// viewOfStop opens the link of the stop that the state is at, with the student's prices.
func viewOfStop(state link.State, lens Lens) (view, error) {
	at := visit{state: courseState(state, state.Step)}
	at.Stop = course.Load().Stops[at.state.Step]
	shown := &Engine{}
	opened, err := shown.open(Request{Input: []byte(at.Show)}, openParams{Fragment: true})
	if err != nil {
		return view{}, err
	}
	inner := opened.State
	inner.Theme = state.Theme
	if at.Task.HasSliders() {
		inner.View = "play"
		inner.Prices = cmp.Or(state.Prices, inner.Prices)
		inner.Pick = state.Pick
	}
	v, err := shown.shown.view(inner, lens)
	v.visit = &at
	return v, err
}

// work is what the student has done at the stop of this name, if that is on the path on show.
func (v view) work(name string) (course.Work, error) {
	_, reply, _ := strings.Cut("\n"+v.lens.Replies, "\n"+name+"=")
	reply, _, _ = strings.Cut(reply, "\n")
	instance, err := notation.Read([]byte(v.Text()))
	if err != nil {
		return course.Work{Reply: reply}, nil // not a path, so only a choice can be asked
	}
	game, err := v.game(v.state.Prices)
	if err != nil {
		return course.Work{}, err
	}
	if game.Places() > 0 {
		return course.Work{}, errors.New("the course takes whole prices only")
	}
	return course.Work{Path: instance.Path, Prices: game.Prices, Reply: reply}, nil
}

// asStop turns the frame of a stop's link into the course's.
func (v view) asStop(frame Frame) (Frame, error) {
	at := v.visit
	work, err := v.work(at.Name)
	if err != nil {
		return Frame{}, err
	}
	if strings.Contains(at.Text, "{plan}") {
		planned, _ := v.work("plan") // it fails only where the call above does
		at.Text = strings.TrimSpace(strings.ReplaceAll(at.Text, "{plan}", course.Recall(planned)))
	}
	if at.Task.OnPath() {
		frame.Figure = pictureOf(at.Task.Draw(work, v.drawOptions().Width))
	}
	stop := &Stop{Name: at.Name, Title: at.Title, Prompt: at.Task.Prompt, Options: at.Task.Options}
	if stop.Prompt != "" {
		stop.Done, stop.Remark = at.Task.Judge(work)
		stop.Remark = say.Unbroken(stop.Remark)
	}
	stops := len(course.Load().Stops)
	return Frame{
		Figure: frame.Figure, Leader: frame.Leader, Sentence: say.Unbroken(at.Text), Stop: stop,
		Step: at.state.Step, Steps: stops, LastStep: stops - 1, Phases: course.Load().Chapters, Tail: at.courseTail(),
	}, nil
}
