package graph

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A lesson joins the story's words to its pictures.
type lesson struct {
	tell.Lesson[story.Step]
	story    *story.Story
	instance *instance
}

func (l lesson) Draw(shot shape.Shot, options fig.Options) fig.Figure {
	return l.instance.drawn().Shot(l.story.Pointed(shot, options.Peek), options)
}

func (l lesson) Thumbnail() *scene.Scene { return l.instance.drawn().Thumbnail() }

func (l lesson) Result() shape.Result {
	s := l.story
	result := shape.Result{Revenue: s.Number(s.Revenue), Verdict: s.Verdict()}
	if s.Ceiling > s.Revenue {
		result.Ceiling = s.Number(s.Ceiling)
	}
	return result
}

func (l lesson) Landmarks() play.Landmarks {
	s, market := l.story, l.instance.market
	marks := play.NewLandmarks(market, market.bounds(), s.Prices, s.Revenue)
	marks.Doubt = s.Ceiling - s.Revenue
	return marks
}
