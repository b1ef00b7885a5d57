package draw

import (
	"slices"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

const (
	foldEdge  = 20.0
	nameAbove = fig.VertexSize/2 + 18
	// A small tree is spread out, but by no more than this.
	widestEdge  = 60.0
	tallestRows = 1.5
	// Rows are this much taller where rings stand between the vertices and their names.
	ringedRows = 1.15
)

// A Tree is what the layout needs. It leaves room for the outcome's prices and shares whether or not
// they show yet, so that the picture holds still.
type Tree struct {
	story.Outcome
	story.Outline
}

func (w *window) shareWidth(v int) float64 {
	return max(cards.ShareFont.Width(w.tree.Number(w.tree.Shares[v])), cards.ShareFont.Width(w.mark(v).Share))
}

func (w *window) measure(v int) size {
	t, body := w.tree, fig.Note.Strong().Width(w.tree.Name(v))
	for _, price := range []string{"", t.Number(t.Charge(v)), w.mark(v).Price} {
		body = max(body, fig.VertexWidth(t.VertexText(v, price))+2*fig.RingGap)
	}
	edge := w.shareWidth(v) + 20
	if parent := t.Parent(v); parent >= 0 && len(t.Tree.Children(parent)) > 1 {
		edge += 24 // to fan out
	}
	return size{body, max(edge, leastEdge-12)}
}

func foldWidth(count int) float64 { return fig.FoldBox(scene.Point{}, count, 1).W }

// A drawing is a window that has been scaled and centred in an area.
type drawing struct {
	fig.Sheet
	*window
	scale   float64
	centres []float64 // of the columns
	top     float64
	stretch float64 // from the window's heights to the figure's
}

// fit is the largest size, up to full, at which the window fits an area.
func (w *window) fit(area scene.Rect) float64 { return min(1, area.W/w.width(), area.H/w.height) }

func (w *window) draw(sheet fig.Sheet, area scene.Rect, zoom float64) {
	d := drawing{Sheet: sheet, window: w, scale: min(max(zoom, 1), area.W/w.width(), area.H/w.height)}
	nodes := w.nodes()
	if slices.ContainsFunc(nodes, func(n *node) bool { return n.hidden == 0 && w.mark(n.v).Rival }) {
		d.scale = min(d.scale, max(min(d.scale, leastScale), area.H/w.height/ringedRows))
	}
	spare := min(d.scale*widestEdge, (area.W-d.scale*w.width())/float64(max(1, len(w.columns)-1)))
	x := area.X + (area.W-d.scale*w.width()-spare*float64(len(w.columns)-1))/2
	for _, column := range w.columns {
		d.centres = append(d.centres, x+d.scale*(column.edge+column.body/2))
		x += d.scale*(column.edge+column.body) + spare
	}
	d.stretch = min(tallestRows*d.scale, area.H/w.height)
	d.top = area.Y + (area.H-d.stretch*w.height)/2

	for _, n := range nodes {
		if n.hidden == 0 && w.mark(n.v).Active {
			at := d.at(n)
			box := scene.Around(at.X, at.Y-d.scale*11, d.scale*(w.sizes[n.v].body+12), d.scale*(rowHeight+6))
			d.Box("cursor", box, 12, scene.Style{Fill: scene.VioletTint})
		}
	}
	if w.above() > 0 {
		up := &node{v: w.tree.Parent(w.top), hidden: w.above(), y: w.root.y}
		d.Line("fold.edge.above", fig.FoldStyle, d.at(up), d.at(w.root))
		nodes = append(nodes, up)
	}
	for _, n := range nodes {
		for _, child := range n.children {
			d.drawEdge(n, child)
		}
	}
	for _, n := range nodes {
		if n.hidden > 0 {
			d.Fold(n.v, n.v, n.hidden, d.at(n), d.scale)
		} else {
			d.drawVertex(n)
		}
	}
}

func (d drawing) at(n *node) scene.Point { return fig.Pt(d.centres[n.column], d.top+d.stretch*n.y) }

func (d drawing) font(font scene.Font) scene.Font {
	font.Size *= d.scale
	return font
}

// drawEdge bends near the parent and runs level into the child, where the share is written above it.
func (d drawing) drawEdge(parent, child *node) {
	from, to := d.at(parent), d.at(child)
	start, end := from.X+d.scale*(d.columns[parent.column].body/2-6), to.X-d.scale*d.columns[child.column].body/2
	mark, style, name := shape.Mark{}, fig.FoldStyle, fig.Key("fold.edge", child.v)
	if child.hidden == 0 {
		mark, name = d.mark(child.v), fig.Key("edge", child.v)
		style = fig.EdgeStyle(mark.Lit, mark.Faded)
	}
	label, level := (start+end+6*d.scale)/2, end
	if len(parent.children) > 1 && child.hidden == 0 {
		width := d.scale * d.shareWidth(child.v)
		label = end - width/2 - 8*d.scale
		level = max(start+20*d.scale, label-width/2-6*d.scale)
	} else if child.hidden > 0 {
		level = start + 0.4*(end-start) // inside its siblings' curves
	}
	middle := (start + level) / 2
	d.Curve(name, style, from, from, fig.Pt(start, from.Y), fig.Pt(start, from.Y), fig.Pt(middle, from.Y),
		fig.Pt(middle, to.Y), fig.Pt(level, to.Y), fig.Pt(level, to.Y), to, to)

	font := d.font(cards.ShareFont)
	if mark.Share == "0" {
		font.Colour, font.Bold = scene.Muted, false
	}
	d.Label(fig.Key("share", child.v), label, to.Y-15*d.scale, mark.Share,
		font.Fitted(mark.Share, d.scale*(d.sizes[child.v].edge-8)))
}

func (d drawing) drawVertex(n *node) {
	t, at := d.tree, d.at(n)
	vertex := t.Vertex(n.v, d.mark(n.v))
	vertex.At, vertex.NameAt = at, fig.Pt(at.X, at.Y-d.scale*nameAbove)
	if vertex.Rival { // the name makes way for the ring, as far as the rows have room
		vertex.NameAt.Y -= min(8*d.scale, (d.stretch-d.scale)*rowHeight/2)
	}
	vertex.Square, vertex.Shrink, vertex.Moves = t.Depths[n.v]%2 == 1, 1-d.scale, t.moves(n.v)
	d.Vertex(vertex)
}

// moves leads left to the parent, right to the first child, and up and down to the siblings.
func (t Tree) moves(v int) (moves [4]int) {
	if children := t.Tree.Children(v); len(children) > 0 {
		moves[1] = children[0] + 1
	}
	if parent := t.Parent(v); parent >= 0 {
		siblings := t.Tree.Children(parent)
		at, _ := slices.BinarySearch(siblings, v)
		moves[0], moves[2], moves[3] = parent+1, siblings[max(at-1, 0)]+1, siblings[min(at+1, len(siblings)-1)]+1
	}
	return moves
}
