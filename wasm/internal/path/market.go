package path

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

type market struct {
	story.Terms
	overview func() *draw.Overview
}

func (m market) Places() int { return m.Scale }

func (m market) Rescaled(places int) (play.Market, bool) {
	weights, fits := play.RescaledWeights(m.Path.Weights(), m.Scale, places)
	finer, err := solver.NewPath(weights)
	m.Terms = story.NewTerms(notation.Instance{Path: finer, Scale: places})
	return m, fits && err == nil
}

func (m market) Priceable() []int { return m.Path.Priceable() }

func (m market) PriceName(i int) string { return say.P(i) }

func (m market) Reach(i int) (sum int64) {
	for _, v := range []int{m.Position(i) - 1, m.Position(i) + 1} {
		if v >= 0 && v < m.N() {
			sum += max(0, m.Weight(v))
		}
	}
	return sum
}

func (m market) Respond(prices []int64) (solver.Response, error) {
	return solver.Respond(m.Path, prices)
}

func (m market) Margins(prices []int64) play.Margins { return solver.NewMargins(m.Path, prices) }

func (m market) BoundsAfter(prices []int64) (solver.Bounds, error) {
	return solver.ComputeBounds(m.Path, prices)
}

func (m market) Draw(g *play.Game, selection play.Selection, options fig.Options) (fig.Figure, *scene.Scene) {
	options.Zoom = 1 // zooming out would shrink the charts with the path
	return draw.Leader(m.Terms, g, selection, drawOptions(options, m.overview()))
}
