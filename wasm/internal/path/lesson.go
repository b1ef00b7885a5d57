package path

import (
	"math"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A lesson joins the story's words to its pictures.
type lesson struct {
	tell.Lesson[story.Step]
	story    *story.Story
	overview *draw.Overview
}

func drawOptions(options fig.Options, overview *draw.Overview) draw.Options {
	return draw.Options{Width: max(math.Floor(options.Width/options.Zoom), 380), At: options.At, Predicting: options.Predicting, Stacked: options.Stacked, Overview: overview}
}

func (l lesson) Draw(shot shape.Shot, options fig.Options) fig.Figure {
	look := drawOptions(options, l.overview)
	if shown, isTrip := shot.Cards[0].(*trip.Case); isTrip {
		return draw.Trip(l.story, shown, shot.Title, look)
	}
	look.Peek = draw.BranchOf(l.story, options.Peek)
	return draw.Step(l.story, shot.Cards[0].(story.Step), look)
}

func (l lesson) Landmarks() play.Landmarks { return l.story.Landmarks() }

func (l lesson) Thumbnail() *scene.Scene { return draw.Thumbnail(l.story) }

func (l lesson) Result() shape.Result {
	s := l.story
	return shape.Result{Revenue: s.Number(s.Revenue), Verdict: shape.Judge(s.Revenue, s.Checked, &s.Optimum)}
}

func (l lesson) Miss() *shape.Miss {
	s := l.story
	if s.Miss() == nil {
		return nil
	}
	return &shape.Miss{Step: s.Miss().Step, Claimed: s.Number(s.Claimed), Optimum: s.Number(s.Optimum)}
}
