package panel

import (
	"slices"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

const (
	mostRowPitch = 66.0
	leastColumns = 4
	gutter       = 66.0 // for the names of the vertices that the levels decide
	underNodes   = 20.0 // for what is written under the lowest nodes
)

// A treeView is a window on a search tree, laid into a cell.
type treeView struct {
	cards.Sheet
	*window
	area                        scene.Rect // of the grid
	pitch                       scene.Point
	nodeWidth, nodeHeight, font float64
}

func drawTree(s cards.Sheet, cell scene.Rect, top float64, tree story.Tree) {
	area := scene.Rect{X: cell.X + cards.Padding + gutter, Y: top, W: cell.W - 2*cards.Padding - gutter}
	area.H = cell.Y + cell.H - top - underNodes - 6
	font, nodeHeight, leastRowPitch := fig.Note.Strong(), 26.0, 44.0
	if area.H < leastTreeHeight {
		area.H += 6
		font.Size, nodeHeight, leastRowPitch = 16, 20, 34
	}
	widest := s.Number(tree.Nodes[0].Saving)
	if s.Numbers > 0 {
		widest += "." + s.Number(1)[2:] // the top ceiling may have fewer places than a lower one
	}
	font = font.Fitted(widest, area.W/leastColumns-22)
	v := &treeView{Sheet: s, area: area, nodeHeight: nodeHeight, font: font.Size}
	v.nodeWidth = max(42, font.Width(widest)+14)

	columns := max(leastColumns, int(area.W/max(v.nodeWidth+8, 60)))
	columns = min(columns, 1<<min(len(tree.Order), 4))
	rows := max(2, min(1+int((area.H-nodeHeight)/leastRowPitch), columns, len(tree.Order)+1))
	v.window = openWindow(tree, rows, columns)
	v.pitch = fig.Pt(area.W/float64(columns), min(mostRowPitch, (area.H-nodeHeight)/float64(rows-1)))
	v.drawLevels(cell.X + cards.Padding)
	for _, p := range v.places {
		v.drawBranches(p)
	}
	for _, p := range v.places {
		v.drawNode(p)
	}
	for _, p := range v.places {
		if p.node == v.Holder && v.Nodes[p.node].Ceiling() > v.Best && p.folded == 0 {
			v.drawOffer(v.at(p))
		}
	}
}

// drawOffer tags the node that found the best, where its own number is a higher ceiling.
func (v *treeView) drawOffer(node scene.Point) {
	text, font := "found "+v.Number(v.Best), scene.Font{Size: 15, Colour: scene.Orange, Bold: true}
	tag := scene.Rect{X: node.X + v.nodeWidth/2 + 6, Y: node.Y - 11, W: font.Width(text) + 10, H: 22}
	onNode := func(spot scene.Spot) bool { return spot.Kind == "branch" && spot.Box.Overlaps(tag) }
	if v.area.Grown(cards.Padding).Holds(tag) && !slices.ContainsFunc(v.Spots, onNode) {
		v.Box("offer", tag, 5, scene.Style{Fill: scene.Peach})
		v.Label("offer.text", tag.Centre().X, node.Y, text, font)
	}
}

func (v *treeView) at(p place) scene.Point {
	return fig.Pt(v.area.X+(float64(p.column)+0.5)*v.pitch.X, v.rowY(p.row))
}

func (v *treeView) rowY(row int) float64 { return v.area.Y + v.nodeHeight/2 + float64(row)*v.pitch.Y }

// drawLevels names the vertex that each level shown decides, as far as the search has gone.
func (v *treeView) drawLevels(x float64) {
	deepest := slices.MaxFunc(v.places, func(a, b place) int { return a.row - b.row }).row
	for row := range deepest + 1 {
		depth := v.top + row
		text, font := "ceiling", fig.Small
		if depth > 0 {
			text, font = v.Names(v.Order[depth-1]), fig.Note.Strong()
		}
		v.Label(fig.Key("level", depth), x, v.rowY(row), shortened(text, font, gutter), font.From(scene.Start))
	}
}

func shortened(text string, font scene.Font, room float64) string {
	for letters := []rune(text); font.Width(text) > room && len(letters) > 1; letters = letters[1:] {
		text = "…" + string(letters[1:])
	}
	return text
}

// live reports whether a node is on the way to the focus. The others are done with, and fade.
func (v *treeView) live(at int) bool { return slices.Contains(v.path, at) }

// drawBranches draws the branch down to a node, and a stub for its give-up branch while that is to come.
func (v *treeView) drawBranches(p place) {
	to := v.at(p)
	if v.live(p.node) && !v.Done && len(v.children(p.node)) == 1 {
		from := fig.Pt(to.X+v.nodeWidth/2, to.Y)
		v.Line(fig.Key("stub", p.node), fig.Dashed(scene.Wire, 1.5), from, fig.Pt(to.X+v.pitch.X/2+4, to.Y))
	}
	if p.parent < 0 {
		if p.node > 0 {
			v.Line("above", fig.Dashed(scene.Ink, 2), fig.Pt(to.X, v.area.Y-5), to)
		}
		return
	}
	key, from := fig.Key("branch", p.node), v.at(v.places[p.parent])
	colour, width, words := scene.Wire, 1.5, scene.Muted
	givesUp := v.Nodes[p.node].GivesUp
	if v.live(p.node) {
		colour, width = scene.Magenta, 3
		if givesUp {
			colour = scene.Ink
		}
		words = colour
	}
	points := []scene.Point{from, to}
	if givesUp {
		points = []scene.Point{from, fig.Pt(to.X, from.Y), to}
	}
	v.Line(key, fig.Growing(colour, width), points...)
	// The newest branch says its word, which explains the signs on the others.
	text, font := say.Either(givesUp, "✗", "✓"), scene.Font{Size: 14, Colour: words, Bold: true, Anchor: scene.Start}
	at := fig.Pt(to.X+6, to.Y-v.pitch.Y/2)
	spelled := text + say.Either(givesUp, " give up", " sell")
	if p.node == v.Latest && !v.Done && at.X+font.Width(spelled) < v.area.X+v.area.W+cards.Padding {
		text = spelled
	}
	v.Label(key+".sign", at.X, at.Y, text, font)
}

func (v *treeView) drawNode(p place) {
	node, centre, key := v.Nodes[p.node], v.at(p), fig.Key("node", p.node)
	box := scene.Around(centre.X, centre.Y, v.nodeWidth, v.nodeHeight)
	dropped := node.Ceiling() <= v.Best && v.end(p.node) == p.node+1
	style := scene.Style{Fill: scene.GreenTint, Stroke: scene.Green, Width: 2}
	font := scene.Font{Size: v.font, Colour: scene.Green, Bold: true}
	if dropped || !v.live(p.node) {
		style = scene.Style{Fill: scene.Band, Stroke: scene.Wire, Width: 1}
		font = scene.Font{Size: v.font, Colour: scene.Muted}
	}
	under, underFont := "", scene.Font{Size: 14, Colour: scene.Muted}
	switch {
	case p.folded > 0:
		under = "+" + say.Count(p.folded)
	case dropped:
		under = "dropped"
	}
	if p.node == v.Holder && dropped {
		style, font = scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 2}, font.Strong().In(scene.Orange)
		under, underFont = "best", underFont.Strong().In(scene.Orange)
	}
	if p.node == v.Pointed {
		v.Box("node.pointed", box.Grown(3), box.H, scene.Style{Fill: scene.Band, Stroke: scene.Ink, Width: 2})
	}
	ceiling := v.Number(node.Ceiling())
	v.Box(key, box, box.H/2, style)
	v.Label(key+".ceiling", centre.X, centre.Y, ceiling, font)
	v.Label(key+".under", centre.X, box.Y+box.H+10, under, underFont.Fitted(under, v.pitch.X-4))

	what := "The top of the search"
	if node.Depth > 0 {
		what = say.Either(node.GivesUp, "Give up ", "Sell ") + v.Names(v.Order[node.Depth-1])
	}
	label := say.Fill("{}, ceiling {}: show its choice on the graph", what, ceiling)
	target := scene.Around(centre.X, centre.Y, box.W+8, 34)
	v.Spots = append(v.Spots, scene.Spot{Kind: "branch", ID: p.node, Box: target, Label: label})
}
