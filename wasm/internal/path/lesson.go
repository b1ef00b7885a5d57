package path

import (
	"math"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A lesson joins the story's words to its pictures.
type lesson struct {
	story    *story.Story
	guide    *trip.Guide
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

func (l lesson) Asks(step int) bool { return l.story.Asks(l.story.Step(step)) }

func (l lesson) Trips() []shape.Trip { return l.drawn(l.guide.InLine()) }

func (l lesson) TripsAt(step int) []shape.Trip { return l.drawn(l.guide.At(l.story.Step(step))) }

// drawn joins the trips' frames to their pictures.
func (l lesson) drawn(told []trip.Trip) (trips []shape.Trip) {
	for _, t := range told {
		show := func(index int, options fig.Options) shape.Moment {
			frame, title := t.Frame(index), say.Fill("{} Frame {} of {}", t.Title, say.Count(index+1), say.Count(t.Frames))
			return shape.Moment{Figure: draw.Trip(l.story, frame, title, drawOptions(options, l.overview)), Sentence: frame.Sentence, Listing: frame.Argument}
		}
		trips = append(trips, shape.Trip{Key: t.Key, Title: t.Title, After: t.After, Frames: t.Frames, Show: show})
	}
	return trips
}
