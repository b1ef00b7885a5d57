package draw

import (
	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

const operationWidth = 40.0

// A peek is the ramp being pointed at. A spot's ID packs the ramp's index with its chart's: two per card.
type peek struct {
	plot *story.Plot
	ramp int
}

const chartsPerShot = 8

func findPeek(all []shape.Card, id int) peek {
	if chart := id % chartsPerShot; id >= 0 && chart/2 < len(all) {
		lane, _ := all[chart/2].(story.Lane)
		if plot := [...]*story.Plot{lane.Source, lane.Result}[chart%2]; plot != nil && !plot.Pending && id/chartsPerShot < len(plot.Ramps) {
			return peek{plot, id / chartsPerShot}
		}
	}
	return peek{}
}

// An axis is the range of revenue that all charts of a step share, so that heights compare.
type axis struct{ low, high int64 }

func axisOf(all []shape.Card) axis {
	a := axis{low: solver.Inf}
	for _, card := range all {
		lane, _ := card.(story.Lane)
		for _, plot := range []*story.Plot{lane.Source, lane.Result} {
			if plot == nil {
				continue
			}
			for _, ramps := range [][]tree.Ramp{plot.Ramps, plot.Earlier, plot.Beaten} {
				for _, ramp := range ramps {
					if piece, shows := clip(plot, ramp); shows {
						a = axis{min(a.low, piece[0].Revenue, piece[2].Revenue), max(a.high, piece[0].Revenue, piece[2].Revenue)}
					}
				}
			}
		}
	}
	// High in a large tree the ramps are a speck of the revenue, so the axis starts near them and not at 0.
	if a.low == solver.Inf || a.low/3 <= a.high-a.low {
		a.low = 0
	}
	return a
}

func branchColour(branch tree.Branch) scene.Colour {
	if branch == tree.Forced {
		return scene.Magenta
	}
	return scene.Blue
}

func (c cardSheet) drawLane(name string, cell scene.Rect, lane story.Lane, index int, revenue axis) {
	titleFont := fig.Sum.Strong().In(branchColour(lane.Branch)).From(scene.Start)
	noteX := cell.X + cards.Padding + titleFont.Width(lane.Title) + 10
	c.Label(name+".title", cell.X+cards.Padding, cell.Y+20, lane.Title, titleFont)
	c.Label(name+".note.0", noteX, cell.Y+21, lane.Note, fig.Small.From(scene.Start).Fitted(lane.Note, cell.X+cell.W-cards.Padding-noteX))
	area := scene.Rect{X: cell.X + 6, Y: cell.Y + 36, W: cell.W - 12, H: cell.H - 38}
	if lane.Source != nil {
		area.W = (area.W - operationWidth) / 2
		c.drawPlot(area, lane.Source, 2*index, revenue)
		from, to := fig.Pt(area.X+area.W+2, area.Centre().Y), fig.Pt(area.X+area.W+operationWidth-2, area.Centre().Y)
		c.Line(name+".arrow", fig.Stroke(scene.Wire, 2), from, fig.Pt(to.X-6, to.Y))
		c.Arrowhead(name+".tip", from, to, scene.Wire)
		c.Label(name+".operation", (from.X+to.X)/2, from.Y-16, lane.Operation, fig.Small)
		area.X += area.W + operationWidth
	}
	c.drawPlot(area, lane.Result, 2*index+1, revenue)
}
