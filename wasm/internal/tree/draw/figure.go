// Package draw lays out a tree, growing left to right, with the cards of a step beside or under it.
// A picture is a pure function of its arguments.
package draw

import (
	"math"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/play/chart"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

const (
	// besideFrom is the least width at which cards stand beside the tree.
	besideFrom   = 760.0
	besideHeight = fig.Height - 2*fig.Inset
	countHeight  = 16.0 // of the line that says how much of a folded tree shows
	// Where the cards stand under the tree, they take this much height, and charts more.
	underHeight       = 226.0
	underChartsHeight = 286.0
)

// A plan divides a figure between the tree and the cards.
type plan struct {
	*window
	area, aside scene.Rect
}

// newPlan puts the cards beside the tree, unless the figure is narrow or a flat tree fits better above them.
// Charts get more of the room than other cards.
func newPlan(t Tree, shot shape.Shot, options fig.Options) plan {
	focus, charts := shot.Focus, hasCharts(shot.Cards)
	if options.At > 0 {
		focus = min(options.At, t.N()) - 1
	}
	width := options.Width - 2*fig.Inset
	cardsWidth, cardsHeight := min(width*0.48, 520), underHeight
	if charts {
		cardsWidth, cardsHeight = min(width*0.62, 780), underChartsHeight
	}
	open := func(area, aside scene.Rect) plan {
		w := openWindow(t, shot.Mark, focus, area.W/options.Zoom, area.H/options.Zoom)
		if !w.whole() {
			area.H -= countHeight
			w = openWindow(t, shot.Mark, focus, area.W/options.Zoom, area.H/options.Zoom)
		}
		return plan{w, area, aside}
	}
	under := func() plan {
		aside := scene.Rect{X: fig.Inset, Y: fig.Height - fig.Inset - cardsHeight, W: width, H: cardsHeight}
		p := open(scene.Rect{X: fig.Inset + 2, Y: 2, W: width - 4, H: aside.Y - 7}, aside)
		if spare := p.area.H - foldedScale*options.Zoom*p.height; charts && p.whole() && spare > 0 {
			p.area.H -= spare
			p.aside.Y, p.aside.H = p.aside.Y-spare, p.aside.H+spare
		}
		return p
	}
	if options.Width < besideFrom {
		return under()
	}
	beside := open(scene.Rect{X: fig.Inset + 2, Y: fig.Inset, W: width - cardsWidth - 14, H: besideHeight},
		scene.Rect{X: fig.Inset + width - cardsWidth, Y: fig.Inset, W: cardsWidth, H: besideHeight})
	if t.N() <= mostShown && (!beside.whole() || !charts && beside.fit(beside.area) < 1) {
		if flat := under(); flat.whole() && (!beside.whole() || flat.fit(flat.area) > beside.fit(beside.area)) {
			return flat
		}
	}
	return beside
}

// drawTree draws the tree, and says how much of it shows.
func (p plan) drawTree(sheet fig.Sheet, zoom float64) fig.Figure {
	p.draw(sheet, p.area, zoom)
	if p.whole() {
		return fig.Figure{Scene: sheet.Scene, Last: p.tree.N() - 1}
	}
	shown := say.Count(len(p.showing)) + " of " + say.Count(p.tree.N())
	sheet.Label("shown", p.area.X+p.area.W-4, p.area.Y+p.area.H+countHeight/2-1, shown, fig.Small.From(scene.End))
	return fig.Figure{Scene: sheet.Scene, First: p.top, Last: p.top}
}

// Shot draws one frame of a story. One without marks has no tree.
func Shot(s *story.Story, shot shape.Shot, options fig.Options) fig.Figure {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: options.Width, Height: fig.Height, Title: shot.Title}}
	aside := cardSheet{cards.Sheet{Sheet: sheet, Numbers: s.Numbers}, findPeek(shot.Cards, options.Peek)}
	if shot.Mark == nil {
		width := min(options.Width-2*fig.Inset, besideFrom)
		aside.draw(scene.Around(options.Width/2, fig.Height/2, width, besideHeight), shot.Cards)
		return fig.Figure{Scene: sheet.Scene, Last: s.N() - 1}
	}
	p := newPlan(Tree{s.Outcome, s.Outline}, shot, options)
	if pointed := aside.pointed; pointed.chart != nil {
		card := shot.Cards[0].(story.Charts)
		bought, words := s.Meaning(pointed.chart.Stage, pointed.ramp)
		card.Title = words
		shot.Cards = append([]shape.Card{card}, shot.Cards[1:]...)
		p.mark = func(v int) shape.Mark {
			isBought, covered := bought[v]
			return shape.Mark{Active: shot.Mark(v).Active, Covered: isBought, Faded: !covered}
		}
	}
	figure := p.drawTree(sheet, options.Zoom)
	aside.draw(p.aside, shot.Cards)
	return figure
}

// Leader draws a person's own prices. On a narrow, stacked figure the charts come as a scene of their own,
// so that the page can put the sliders between; otherwise that scene is nil.
func Leader(t Tree, g *play.Game, selection play.Selection, options fig.Options) (fig.Figure, *scene.Scene) {
	if !options.Stacked {
		options.Width = max(options.Width, besideFrom)
	}
	focus := t.Tree.Root()
	if g.K() > 0 {
		focus = t.Position(selection.Picked)
	}
	const title = "The follower’s cover at your prices"
	sheet := fig.Sheet{Scene: &scene.Scene{Width: options.Width, Height: fig.Height, Title: title}}
	mark := func(v int) shape.Mark {
		mark := t.Mark(v)
		mark.Active = v == focus && g.K() > 0
		return mark
	}
	p := newPlan(t, shape.Shot{Focus: focus, Mark: mark}, options)
	figure := p.drawTree(sheet, options.Zoom)
	if options.Width < besideFrom {
		sheet.Height = p.aside.Y
		return figure, chart.Apart(options.Width, g, selection)
	}
	chart.Beside(sheet.Scene, p.aside, g, selection)
	return figure, nil
}

// Thumbnail draws a small solved tree in miniature.
func Thumbnail(s *story.Story) *scene.Scene {
	const width, height, largest = 300.0, 112.0, 26.0
	sheet := fig.Sheet{Scene: &scene.Scene{Width: width, Height: height, Title: s.Instance.String()}}
	w := openWindow(Tree{s.Outcome, s.Outline}, s.Mark, s.Tree.Root(), math.Inf(1), math.Inf(1))
	pitch, stretch := min(62, width/float64(len(w.columns))), min(height/w.height, 0.5)
	size := min(largest, 0.72*pitch, 0.78*rowHeight*stretch)
	at := func(n *node) scene.Point {
		return fig.Pt(width/2+pitch*(float64(n.column)-float64(len(w.columns)-1)/2),
			height/2+stretch*(n.y-10-w.height/2))
	}
	nodes := w.nodes()
	for _, n := range nodes {
		for _, child := range n.children {
			sheet.Line(fig.Key("edge", child.v), fig.Stroke(scene.Ink, 1.2), at(n), at(child))
		}
	}
	for _, n := range nodes {
		sheet.Miniature(fig.Vertex{Index: n.v, At: at(n), Text: s.Number(s.Charge(n.v)), Square: n.column%2 == 1,
			Priceable: s.IsPriceable(n.v), Covered: s.Cover[n.v]}, size)
	}
	return sheet.Scene
}
