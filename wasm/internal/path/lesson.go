package path

import (
	"math"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A lesson joins the story's words to its pictures.
type lesson struct {
	story    *story.Story
	overview *draw.Overview
}

func drawOptions(options fig.Options, overview *draw.Overview) draw.Options {
	return draw.Options{Width: max(math.Floor(options.Width/options.Zoom), 380), At: options.At, Predicting: options.Predicting, Stacked: options.Stacked, Overview: overview}
}

func (l lesson) Phases() (phases []shape.Phase) {
	for _, phase := range story.Phases {
		if first, count := l.story.Span(phase); count > 0 {
			phases = append(phases, shape.Phase{Key: phase.Key(), Title: phase.Title(), First: first, Count: count})
		}
	}
	return phases
}

func (l lesson) Show(index int, options fig.Options) shape.Moment {
	s, step, look := l.story, l.story.Step(index), drawOptions(options, l.overview)
	look.Peek = draw.BranchOf(s, options.Peek)
	return shape.Moment{Figure: draw.Step(s, step, look), Sentence: s.Sentence(step, options.Predicting), Listing: s.Listing(step, options.Predicting)}
}

func (l lesson) Question(step int) *shape.Question { return l.story.Question(l.story.Step(step)) }

func (l lesson) Locate(from, vertex int) (step, priceable int) {
	return l.story.StepAt(l.story.Step(from), vertex), max(0, l.story.Owner(vertex))
}

func (l lesson) Landmarks() play.Landmarks { return l.story.Landmarks() }

func (l lesson) Thumbnail() *scene.Scene { return draw.Thumbnail(l.story) }

func (l lesson) Result() shape.Result {
	s := l.story
	result := shape.Result{Revenue: s.Number(s.Revenue), Claimed: s.Number(s.Claimed), Optimum: s.Number(s.Optimum), Checked: s.Checked}
	if miss := s.Miss(); miss != nil {
		result.MissStep = &miss.Step
	}
	return result
}

func (l lesson) Asks(step int) bool { return l.Question(step) != nil }

func (l lesson) Trips() []shape.Trip { return nil }

func (l lesson) TripsAt(int) []shape.Trip { return nil }
