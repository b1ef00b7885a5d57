package tree

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/draw"
	"stackvc/wasm/internal/tree/story"
)

// A lesson joins the story's words to its pictures.
type lesson struct {
	story    *story.Story
	instance *instance
}

func (l lesson) Phases() []shape.Phase { return l.story.Phases() }

func (l lesson) moment(shot story.Shot, options fig.Options) shape.Moment {
	return shape.Moment{Figure: draw.Shot(l.story, shot, options), Sentence: shot.Sentence, Listing: shot.Listing}
}

func (l lesson) Show(step int, options fig.Options) shape.Moment {
	return l.moment(l.story.Shot(l.story.Step(step), options.Predicting), options)
}

func (l lesson) drawn(told []story.Trip) (trips []shape.Trip) {
	for _, trip := range told {
		trips = append(trips, shape.Trip{Key: trip.Key, Title: trip.Title, After: trip.After, Frames: trip.Frames, Show: func(frame int, options fig.Options) shape.Moment {
			return l.moment(trip.Shot(frame, options.Predicting), options)
		}})
	}
	return trips
}

func (l lesson) Trips() []shape.Trip { return l.drawn(l.story.Trips()) }

func (l lesson) TripsAt(step int) []shape.Trip { return l.drawn(l.story.TripsAt(l.story.Step(step))) }

func (l lesson) Asks(step int) bool { return l.story.Asks(l.story.Step(step)) }

func (l lesson) Question(step int) *shape.Question { return l.story.Question(l.story.Step(step)) }

func (l lesson) Locate(from, vertex int) (step, priceable int) { return l.story.Locate(from, vertex) }

func (l lesson) Thumbnail() *scene.Scene { return draw.Thumbnail(l.story) }

func (l lesson) Result() shape.Result {
	s := l.story
	revenue := s.Number(s.Revenue)
	return shape.Result{Revenue: revenue, Claimed: revenue, Optimum: revenue, Checked: s.Checked(), Confirmed: !s.Checked() && !s.Failed()}
}

func (l lesson) Landmarks() play.Landmarks {
	market, marks := l.instance.market, play.Landmarks{Best: l.story.Prices, Optimum: l.story.Revenue}
	for _, bounds := range market.bounds() {
		marks.Lower = append(marks.Lower, bounds.Lower)
	}
	response, _ := market.Respond(marks.Lower) // thresholds are valid prices
	marks.AtLower = response.Revenue
	return marks
}
