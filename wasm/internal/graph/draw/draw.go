// Package draw shows a bipartite graph, with the cards of a step beside or under it.
// A picture is a pure function of its arguments.
package draw

import (
	"strings"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/graph/panel"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/play/chart"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

const (
	// besideFrom is the least width at which cards stand beside the graph.
	besideFrom   = 760.0
	underHeight  = 230.0 // of cards under the graph
	statusHeight = 24.0
	smallScale   = 0.5
)

// A Graph is a solved instance, with the layouts and the plan that have been worked out for it.
type Graph struct {
	*story.Story
	given   []layout.Point // nil if the layout is automatic
	layouts map[float64][]layout.Point
	plans   map[planKey]*plan
}

// NewGraph leaves room for the story's prices whether or not they show, so that the picture holds still.
func NewGraph(s *story.Story) *Graph {
	return &Graph{
		Story: s, given: layout.Complete(s.Positions, s.Graph.Edges()),
		layouts: map[float64][]layout.Point{}, plans: map[planKey]*plan{},
	}
}

// divide shares a figure between the graph and its cards, alike in every step.
func (g *Graph) divide(width float64) (area, aside scene.Rect) {
	const leastAside, smallUpTo = 440.0, 12
	area = scene.Rect{W: width, H: fig.Height}.Grown(-fig.Inset)
	aside = area
	if width < besideFrom {
		aside.Y, aside.H = area.Y+area.H-underHeight, underHeight
		area.H -= underHeight
		return area, aside
	}
	aside.W = max(min(leastAside, 0.52*area.W), 0.38*area.W)
	if g.N() <= smallUpTo {
		aside.W = max(aside.W, min(area.W/2, 620))
	}
	area.W -= aside.W + cards.Gap
	aside.X = area.X + area.W + cards.Gap
	return area, aside
}

// draw starts a figure with the graph, and the line under it.
func (g *Graph) draw(shot shape.Shot, area scene.Rect, options fig.Options) fig.Figure {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: options.Width, Height: fig.Height, Title: shot.Title}}
	if options.At > 0 {
		shot.Focus = min(options.At, g.N()) - 1
	}
	area.H -= statusHeight
	p := g.planFor(area, options.Zoom, shot.Focus)
	omitted := p.paint(sheet, shot)

	figure := fig.Figure{Scene: sheet.Scene, Last: g.N() - 1}
	var missing []string
	if len(p.vertices) < g.N() {
		missing = append(missing, say.Count(len(p.vertices))+" of "+say.Count(g.N()))
	}
	if omitted > 0 { // or their edges would seem to have none
		missing = append(missing, "no room for "+say.Count(omitted)+say.Either(omitted == 1, " share", " shares"))
	}
	if missing != nil || p.scale < smallScale {
		figure.First, figure.Last = p.focus, p.focus // which brings up the zoom
	}
	y, room := area.Y+area.H+statusHeight/2, area.W
	if note := strings.Join(missing, ", "); note != "" {
		font := fig.Small.From(scene.End).Fitted(note, room/2)
		sheet.Label("shown", area.X+area.W-4, y, note, font)
		room -= font.Width(note) + 16
	}
	sheet.Label("status", area.X+room/2, y, shot.Status, fig.Note.Fitted(shot.Status, room-8))
	return figure
}

// Shot draws one frame of the story.
func (g *Graph) Shot(shot shape.Shot, options fig.Options) fig.Figure {
	area, aside := g.divide(options.Width)
	figure := g.draw(shot, area, options)
	panel.Draw(fig.Sheet{Scene: figure.Scene}, g.Numbers, aside, shot.Cards)
	return figure
}

// Leader draws a person's own prices, as [play.Market] asks. The outcome is on the game's scale.
func (g *Graph) Leader(
	outcome story.Outcome, game *play.Game, selection play.Selection, options fig.Options,
) (fig.Figure, *scene.Scene) {
	const smallUpTo, tallArea = 12, 340.0
	if !options.Stacked {
		options.Width = max(options.Width, besideFrom)
	}
	shot := shape.Shot{Title: "The follower’s cover at your prices", Focus: -1, EdgeMark: outcome.EdgeMark}
	if g.K() > 0 {
		shot.Focus = g.Position(selection.Picked)
	}
	shot.Mark = func(v int) shape.Mark {
		mark := outcome.Mark(v)
		mark.Active = v == shot.Focus
		return mark
	}
	area, aside := g.divide(options.Width)
	if options.Width >= besideFrom {
		figure := g.draw(shot, area, options)
		chart.Beside(figure.Scene, aside, game, selection)
		return figure, nil
	}
	if g.N() > smallUpTo {
		area.H = tallArea
	}
	figure := g.draw(shot, area, options)
	figure.Height = area.Y + area.H
	return figure, chart.Apart(options.Width, game, selection)
}
