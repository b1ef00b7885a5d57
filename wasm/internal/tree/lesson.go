package tree

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
	"stackvc/wasm/internal/tree/draw"
	"stackvc/wasm/internal/tree/story"
)

// A lesson joins the story's words to its pictures.
type lesson struct {
	tell.Lesson[story.Step]
	story    *story.Story
	instance *instance
}

func (l lesson) Draw(shot shape.Shot, options fig.Options) fig.Figure {
	return draw.Shot(l.story, shot, options)
}

func (l lesson) Thumbnail() *scene.Scene { return draw.Thumbnail(l.story) }

func (l lesson) Result() shape.Result {
	s := l.story
	return shape.Result{Revenue: s.Number(s.Revenue), Verdict: s.Verdict()}
}

func (l lesson) Landmarks() play.Landmarks {
	market := l.instance.market
	return play.NewLandmarks(market, market.bounds(), l.story.Prices, l.story.Revenue)
}
