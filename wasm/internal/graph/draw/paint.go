package draw

import (
	"slices"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// cursorGap fits the margin that a body keeps.
const cursorGap = 4.0

// A painter draws one frame on a plan. What the frame is about gets its label first, and no label covers another.
type painter struct {
	fig.Sheet
	*plan
	marks, edgeMarks []shape.Mark
	taken            []scene.Rect
	omitted          int // shares
}

// paint returns how many shares found no room.
func (p *plan) paint(sheet fig.Sheet, shot shape.Shot) (omitted int) {
	d := painter{Sheet: sheet, plan: p, edgeMarks: make([]shape.Mark, len(p.edges))}
	for i, v := range p.vertices {
		d.marks = append(d.marks, shot.Mark(v))
		// A share may come close: the body has room for a ring that few vertices have.
		d.taken = append(d.taken, p.bodies[i].Grown(-p.scale*fig.RingGap*0.8))
	}
	for e, edge := range p.edges {
		if shot.EdgeMark != nil {
			d.edgeMarks[e] = shot.EdgeMark(edge)
		}
	}
	d.taken = append(d.taken, p.pills...)
	if i := slices.IndexFunc(d.marks, func(mark shape.Mark) bool { return mark.Active }); i >= 0 {
		d.drawCursor(i)
	}
	d.drawEdges()
	d.drawFolds()
	d.drawLabels()
	for i, v := range p.vertices {
		vertex := p.graph.Vertex(v, d.marks[i])
		vertex.At, vertex.Square, vertex.Moves = scene.Point(p.at[i]), p.graph.Graph.Sides()[v] == graph.B, p.moves(i)
		vertex.Name, vertex.Faint = "", vertex.Faded
		vertex.Shrink, vertex.Widest = 1-p.scale, p.graph.widest(v, p.scale)
		d.Vertex(vertex)
	}
	return d.omitted
}

// drawCursor goes around a vertex and its name.
func (d *painter) drawCursor(i int) {
	var corners []layout.Point
	for _, box := range []scene.Rect{d.bodies[i].Grown(cursorGap), d.nameBox(i).Grown(1)} {
		if box.W > 2 {
			corner := layout.Point{X: box.X, Y: box.Y}
			corners = append(corners, corner, corner.Plus(layout.Point{X: box.W, Y: box.H}))
		}
	}
	low, size := layout.Bounds(corners)
	style := scene.Style{Fill: scene.VioletTint, Stroke: scene.Violet, Width: 1.2}
	d.Box("cursor", scene.Rect{X: low.X, Y: low.Y, W: size.X, H: size.Y}, 4+6*d.scale, style)
}

// edgeKey goes by the ends, which outlast the removal of another edge.
func (p *plan) edgeKey(name string, e int) string {
	return fig.Key(name, p.vertices[p.ends[e][0]], p.vertices[p.ends[e][1]])
}

// drawEdges lets those with a share stand out where there are many.
func (d *painter) drawEdges() {
	crowded := len(d.edges) > 2*len(d.vertices)
	for _, lit := range []bool{false, true} {
		for e, mark := range d.edgeMarks {
			if mark.Lit != lit {
				continue
			}
			style := fig.EdgeStyle(lit, crowded && mark.Share == "")
			style.Width *= 0.4 + 0.6*d.scale
			switch {
			case lit:
			case mark.Faded:
				style.Stroke = scene.Rule
			case style.Stroke == scene.Wire:
				style.Width *= 0.6
			}
			d.Line(d.edgeKey("edge", e), style, scene.Point(d.at[d.ends[e][0]]), scene.Point(d.at[d.ends[e][1]]))
		}
	}
}

func (d *painter) drawFolds() {
	for i, pill := range d.pills {
		if pill.W == 0 {
			continue
		}
		d.Line(fig.Key("fold.edge", d.vertices[i]), fig.FoldStyle, scene.Point(d.at[i]), pill.Centre())
		d.Fold(d.vertices[i], d.folds[i].leadsTo, d.folds[i].count, pill.Centre(), fig.SnugType(d.scale))
	}
}

func (d *painter) drawLabels() {
	named := make([]bool, len(d.vertices))
	drawNames := func(wanted func(i int) bool) {
		for i := range named {
			if !named[i] && wanted(i) {
				named[i] = true
				d.drawName(i)
			}
		}
	}
	drawShares := func(lit bool) {
		for e, mark := range d.edgeMarks {
			if mark.Lit == lit && mark.Share != "" {
				d.drawShare(e)
			}
		}
	}
	drawNames(func(i int) bool { return d.marks[i].Active })
	drawShares(true)
	drawNames(func(i int) bool { return d.graph.IsPriceable(d.vertices[i]) })
	drawShares(false)
	drawNames(func(int) bool { return true })
}

// nameBox finds a place even for a name that the plan left out, if its vertex is active.
func (d *painter) nameBox(i int) scene.Rect {
	box := d.names[i]
	if box.W == 0 && d.marks[i].Active {
		box, _ = d.beside(i, d.nameSize(i), nameGap, d.taken)
	}
	return box
}

func (d *painter) drawName(i int) {
	v, box := d.vertices[i], d.nameBox(i)
	if box.W == 0 || hits(box, d.taken) {
		return
	}
	font := d.graph.nameFont(v, d.scale)
	if d.marks[i].Faded {
		font = font.In(scene.Wire)
	}
	if !d.marks[i].Active && d.edgesThrough(box, -1) > 0 {
		d.Box(fig.Key("name.backing", v), box.Grown(-1), box.H/3, scene.Style{Fill: scene.Paper, Opacity: 0.85})
	}
	d.label(fig.Key("name", v), box, d.graph.Name(v), font)
}

func (d *painter) drawShare(e int) {
	mark, font := d.edgeMarks[e], cards.ShareFont
	font.Size *= 0.35 + 0.65*d.scale
	if mark.Share == "0" || mark.Faded {
		font.Colour, font.Bold = scene.Muted, false
	}
	font = font.Fitted(mark.Share, 2.4*fig.VertexSize*d.scale)
	size := layout.Point{X: font.Width(mark.Share) + 2 + 4*d.scale, Y: 1.1*font.Size + 0.2}
	box, found := d.onEdge(e, size, d.taken, d.names)
	if !found {
		d.omitted++
		return
	}
	d.Box(d.edgeKey("share.backing", e), box, box.H/2, scene.Style{Fill: scene.Paper})
	d.label(d.edgeKey("share", e), box, mark.Share, font)
}

// label writes in a box that is as high as the text.
func (d *painter) label(key string, box scene.Rect, text string, font scene.Font) {
	d.Label(key, box.Centre().X, box.Y+0.1+font.Size/2, text, font)
	d.taken = append(d.taken, box)
}
