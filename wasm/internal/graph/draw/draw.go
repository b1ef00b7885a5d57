// Package draw lays out a bipartite graph, with the cards of a step beside it.
// A picture is a pure function of its arguments.
package draw

import (
	"math"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/panel"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/play/chart"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A Graph is an instance with its layout.
type Graph struct {
	story.Terms
	// Places has each vertex's, from 0 to 1 both ways.
	Places []scene.Point
}

// NewGraph lays the graph out. An open instance does so once.
func NewGraph(t story.Terms) Graph {
	places := make([]scene.Point, t.N())
	for v := range places {
		sin, cos := math.Sincos(2 * math.Pi * float64(v) / float64(t.N()))
		places[v] = fig.Pt((1-cos)/2, (1-sin)/2)
	}
	return Graph{t, places}
}

func (g Graph) at(v int, area scene.Rect) scene.Point {
	return fig.Pt(area.X+area.W*g.Places[v].X, area.Y+area.H*g.Places[v].Y)
}

// draw fills the left half of a new figure, and returns the right half.
func (g Graph) draw(shot shape.Shot, width float64) (fig.Figure, scene.Rect) {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: width, Height: fig.Height, Title: shot.Title}}
	area := scene.Rect{W: width / 2, H: fig.Height}.Grown(-56)
	for edge, ends := range g.Graph.Edges() {
		from, to := g.at(ends[0], area), g.at(ends[1], area)
		sheet.Line(fig.Key("edge", edge), fig.Stroke(scene.Ink, 2), from, to)
		if shot.EdgeMark != nil {
			sheet.Label(fig.Key("share", edge), (from.X+to.X)/2, (from.Y+to.Y)/2-12, shot.EdgeMark(edge).Share, cards.ShareFont)
		}
	}
	for v, side := range g.Graph.Sides() {
		vertex := g.Vertex(v, shot.Mark(v))
		vertex.At, vertex.Square, vertex.Moves = g.at(v, area), side == graph.B, [4]int{v, v + 2}
		vertex.NameAt = fig.Pt(vertex.At.X, vertex.At.Y-40)
		sheet.Vertex(vertex)
	}
	aside := scene.Rect{X: width / 2, W: width / 2, H: fig.Height}.Grown(-fig.Inset)
	return fig.Figure{Scene: sheet.Scene, Last: g.N() - 1}, aside
}

// Shot draws one frame of a story.
func Shot(g Graph, s *story.Story, shot shape.Shot, options fig.Options) fig.Figure {
	figure, aside := g.draw(shot, options.Width)
	panel.Draw(fig.Sheet{Scene: figure.Scene}, s.Numbers, aside, shot.Cards)
	return figure
}

// Leader draws a person's own prices, as [play.Market] asks. The outcome is on the game's scale.
func Leader(
	g Graph, outcome story.Outcome, game *play.Game, selection play.Selection, options fig.Options,
) (fig.Figure, *scene.Scene) {
	shot := shape.Shot{Title: "The follower’s cover at your prices", Mark: outcome.Mark, EdgeMark: outcome.EdgeMark}
	figure, aside := g.draw(shot, options.Width)
	areas := cards.Divide(aside, []float64{1, 1})
	if game.K() > 0 {
		chart.Plot(figure.Scene, areas[0], game, selection.Picked)
	}
	if game.K() > 1 {
		chart.Map(figure.Scene, areas[1], game, selection)
	}
	return figure, nil
}

// Thumbnail draws a small solved graph in miniature.
func Thumbnail(g Graph, s *story.Story) *scene.Scene {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: 300, Height: 112, Title: g.String()}}
	area := scene.Rect{W: sheet.Width, H: sheet.Height}.Grown(-18)
	for edge, ends := range g.Graph.Edges() {
		sheet.Line(fig.Key("edge", edge), fig.Stroke(scene.Ink, 1.2), g.at(ends[0], area), g.at(ends[1], area))
	}
	for v, side := range g.Graph.Sides() {
		vertex := g.Vertex(v, s.Mark(v))
		vertex.At, vertex.Square = g.at(v, area), side == graph.B
		sheet.Miniature(vertex, 24)
	}
	return sheet.Scene
}
