package chart

import (
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
)

// Beside draws the plot and the map in an area of a figure, as far as there are prices for them.
func Beside(s *scene.Scene, area scene.Rect, g *play.Game, selection play.Selection) {
	areas := cards.Divide(area, []float64{1, 1}[:min(g.K(), 2)])
	if g.K() > 0 {
		Plot(s, areas[0], g, selection.Picked)
	}
	if g.K() > 1 {
		Map(s, areas[1], g, selection)
	}
}

// Apart draws them one above the other as a scene of their own, or returns nil if there is no price.
func Apart(width float64, g *play.Game, selection play.Selection) *scene.Scene {
	const each = 332.0
	if g.K() == 0 {
		return nil
	}
	height := float64(min(g.K(), 2))*(each+cards.Gap) - cards.Gap
	s := &scene.Scene{Width: width, Height: height, Title: "Revenue against your prices"}
	Beside(s, scene.Rect{X: fig.Inset, W: width - 2*fig.Inset, H: height}, g, selection)
	return s
}
