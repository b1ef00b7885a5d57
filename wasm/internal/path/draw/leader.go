package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/play/chart"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// sideBySide is the least width at which both charts fit under the path.
const sideBySide = 700

// Leader draws a person's own prices. On a narrow, stacked figure the charts come as a scene of their own,
// so that the page can put the sliders between; otherwise that scene is nil.
func Leader(t story.Terms, g *play.Game, selection play.Selection, options Options) (fig.Figure, *scene.Scene) {
	if !options.Stacked {
		options.Width = max(options.Width, sideBySide)
	}
	view := camera{ahead: 1}
	if g.K() > 0 {
		view.anchor, view.focus = t.Position(selection.Picked), t.Position(selection.Picked)
	}
	c := newCanvas(newLayout(t, func(v int) need {
		return vertexNeed(t, v, g.Prices, func(int) float64 { return 60 })
	}), options.Width, view, options)
	c.Title = "The follower’s cover at your prices"
	c.drawPath(func(v int) shape.Mark {
		result := shape.Mark{Covered: g.Cover[v]}
		if i, priceable := t.Index(v); priceable {
			result.Price, result.Active = g.Number(g.Prices[i]), i == selection.Picked
		}
		return result
	})
	for i, end := c.columns(); i < end; i++ {
		c.drawSold(i, g.Sold(i))
	}

	const height = pictureEnd - pictureTop
	area := scene.Rect{X: fig.Inset, Y: pictureTop, W: c.Width - 2*fig.Inset, H: height}
	second, charts := area, c.Scene
	switch {
	case g.K() == 0:
		c.Height = pictureTop
		return c.finish(options.Overview), nil
	case options.Width < sideBySide:
		c.Height, area.Y, area.W = pictureTop, 0, options.Width-2*fig.Inset
		second = scene.Rect{X: fig.Inset, Y: height + 8, W: area.W, H: height}
		charts = &scene.Scene{Width: options.Width, Height: float64(min(g.K(), 2))*(height+8) - 8,
			Title: "Revenue against your prices"}
	case g.K() > 1:
		area.W = (area.W - 8) * 0.44
		second.X, second.W = area.X+area.W+8, second.W-area.W-8
	}
	chart.Plot(charts, area, g, selection.Picked)
	if g.K() > 1 {
		chart.Map(charts, second, g, selection)
	}
	if charts == c.Scene {
		charts = nil
	}
	return c.finish(options.Overview), charts
}
