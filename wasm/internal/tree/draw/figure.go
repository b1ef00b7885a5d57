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
	statusHeight = 24.0
	// Where the cards stand under the tree, they take this much height.
	underHeight = 226.0
)

// A plan divides a figure between the tree and the cards.
type plan struct {
	*window
	area, aside scene.Rect
}

// newPlan puts the cards beside the tree, unless the figure is narrow or a flat tree fits better above them.
func newPlan(t Tree, focus int, options fig.Options) plan {
	if options.At > 0 {
		focus = min(options.At, t.N()) - 1
	}
	width := options.Width - 2*fig.Inset
	open := func(area, aside scene.Rect) plan {
		return plan{openWindow(t, focus, area.W/options.Zoom, area.H/options.Zoom), area, aside}
	}
	under := func() plan {
		aside := scene.Rect{X: fig.Inset, Y: fig.Height - fig.Inset - underHeight, W: width, H: underHeight}
		return open(scene.Rect{X: fig.Inset + 2, Y: 2, W: width - 4, H: aside.Y - statusHeight - 4}, aside)
	}
	if options.Width < besideFrom {
		return under()
	}
	cardsWidth := min(width*0.48, 520)
	beside := open(scene.Rect{X: fig.Inset + 2, Y: 4, W: width - cardsWidth - 18, H: fig.Height - statusHeight - 10},
		scene.Rect{X: fig.Inset + width - cardsWidth, Y: fig.Inset, W: cardsWidth, H: fig.Height - 2*fig.Inset})
	if t.N() <= mostShown && (!beside.whole() || beside.fit(beside.area) < 1) {
		if flat := under(); flat.whole() && (!beside.whole() || flat.fit(flat.area) > beside.fit(beside.area)) {
			return flat
		}
	}
	return beside
}

// drawTree draws the tree with the status line under it.
func (p plan) drawTree(sheet fig.Sheet, zoom float64, mark func(v int) shape.Mark, status string) fig.Figure {
	p.draw(sheet, p.area, zoom, mark)
	figure, n := fig.Figure{Scene: sheet.Scene, Last: p.tree.N() - 1}, p.tree.N()
	y, room := p.area.Y+p.area.H+statusHeight/2+1, p.area.W-8
	if !p.whole() {
		figure.First, figure.Last = p.top, p.top
		shown := say.Count(len(p.showing)) + " of " + say.Count(n)
		sheet.Label("shown", p.area.X+p.area.W-4, y, shown, fig.Small.From(scene.End))
		room -= fig.Small.Width(shown) + 14
	}
	sheet.Label("status", p.area.X+4, y, status, fig.Note.Strong().From(scene.Start).Fitted(status, room))
	return figure
}

// Shot draws one frame of a story.
func Shot(s *story.Story, shot shape.Shot, options fig.Options) fig.Figure {
	sheet := fig.Sheet{Scene: &scene.Scene{Width: options.Width, Height: fig.Height, Title: shot.Title}}
	p := newPlan(Tree{s.Outcome, s.Outline}, shot.Focus, options)
	pointed := findPeek(shot.Cards, options.Peek)
	if pointed.plot != nil {
		var bought map[int]bool
		bought, shot.Status = s.Meaning(pointed.plot.Stage, pointed.ramp)
		usual := shot.Mark
		shot.Mark = func(v int) shape.Mark {
			isBought, covered := bought[v]
			return shape.Mark{Active: usual(v).Active, Covered: isBought, Faded: !covered}
		}
	}
	figure := p.drawTree(sheet, options.Zoom, shot.Mark, shot.Status)
	cardSheet{cards.Sheet{Sheet: sheet, Numbers: s.Numbers}, pointed}.draw(p.aside, shot.Cards)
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
	sheet := fig.Sheet{Scene: &scene.Scene{Width: options.Width, Height: fig.Height, Title: "The follower’s cover at your prices"}}
	p := newPlan(t, focus, options)
	charts, areas := sheet.Scene, cards.Divide(p.aside, []float64{1, 1}[:min(g.K(), 2)])
	if options.Width < besideFrom {
		const height = 332.0
		sheet.Height = p.aside.Y
		charts = &scene.Scene{Width: options.Width, Height: float64(len(areas))*(height+cards.Gap) - cards.Gap, Title: "Revenue against your prices"}
		for j := range areas {
			areas[j] = scene.Rect{X: fig.Inset, Y: float64(j) * (height + cards.Gap), W: p.aside.W, H: height}
		}
	}
	figure := p.drawTree(sheet, options.Zoom, func(v int) shape.Mark {
		mark := t.Mark(v)
		mark.Active = v == focus && g.K() > 0
		return mark
	}, "")
	if g.K() > 0 {
		chart.Plot(charts, areas[0], g, selection.Picked)
	}
	if g.K() > 1 {
		chart.Map(charts, areas[1], g, selection)
	}
	if charts == sheet.Scene || g.K() == 0 {
		return figure, nil
	}
	return figure, charts
}

// Thumbnail draws a small solved tree in miniature.
func Thumbnail(s *story.Story) *scene.Scene {
	const width, height, largest = 300.0, 112.0, 26.0
	sheet := fig.Sheet{Scene: &scene.Scene{Width: width, Height: height, Title: s.Instance.String()}}
	w := openWindow(Tree{s.Outcome, s.Outline}, s.Tree.Root(), math.Inf(1), math.Inf(1))
	pitch, stretch := min(62, width/float64(len(w.columns))), min(height/w.height, 0.5)
	size := min(largest, 0.72*pitch, 0.78*rowHeight*stretch)
	at := func(n *node) scene.Point {
		return fig.Pt(width/2+pitch*(float64(n.column)-float64(len(w.columns)-1)/2), height/2+stretch*(n.y-10-w.height/2))
	}
	nodes := w.nodes()
	for _, n := range nodes {
		for _, child := range n.children {
			sheet.Line(fig.Key("edge", child.v), fig.Stroke(scene.Ink, 1.2), at(n), at(child))
		}
	}
	for _, n := range nodes {
		sheet.Miniature(fig.Vertex{Index: n.v, At: at(n), Text: s.Number(s.Charge(n.v)), Square: n.column%2 == 1, Priceable: s.IsPriceable(n.v), Covered: s.Cover[n.v]}, size)
	}
	return sheet.Scene
}
