package draw

import (
	"slices"

	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/scene"
)

const (
	// leastScale is the smallest that vertices get before only a part of the graph shows.
	leastScale = 0.4
	tiniest    = 0.28 // when zoomed out
	// A graph with more than this many is never tried whole.
	mostVertices, mostEdges = 160, 700
)

// A part is what shows of a graph. It counts its vertices by their index in the list.
type part struct {
	vertices []int
	edges    []int
	ends     [][2]int // of each edge
	places   []layout.Point
	sketched bool   // it is drawn on, so it is not stretched, and its names do not all change sides at once
	focus    int    // the vertex around which it was cut out
	folds    []fold // for each vertex
}

// A fold stands for a vertex's neighbours outside the part.
type fold struct{ leadsTo, count int }

type planKey struct {
	area  scene.Rect
	zoom  float64
	focus int
}

// planFor shows the whole graph if that is legible, and else the part around the focus.
func (g *Graph) planFor(area scene.Rect, zoom float64, focus int) *plan {
	const (
		mostKept  = 16
		cell      = 112.0 // the side of a vertex's square in a part
		leastPart = 12
		leastCell = 90.0 // in the whole, at full size
	)
	if len(g.plans) > mostKept {
		clear(g.plans)
	}
	room := int(max(leastPart, area.W*area.H/(cell*cell)) / (zoom * zoom))
	least := max(tiniest, leastScale*zoom)
	key := planKey{area, zoom, -1}
	whole, known := g.plans[key]
	if !known && g.isSmall() && float64(g.N()) <= area.W*area.H/(leastCell*leastCell*least*least) {
		whole = g.fit(g.whole(aspectOf(area)), area, least, g.N() <= room)
		g.plans[key] = whole
	}
	if whole != nil {
		return whole
	}
	key.focus = max(focus, 0)
	if focus < 0 && g.K() > 0 {
		key.focus = g.Position(0)
	}
	if g.plans[key] == nil {
		g.plans[key] = g.fit(g.around(key.focus, room, aspectOf(area)), area, tiniest, true)
	}
	return g.plans[key]
}

func (g *Graph) isSmall() bool { return g.N() <= mostVertices && len(g.Graph.Edges()) <= mostEdges }

// aspectOf knows only a few aspects, so that the layout outlasts small changes of the stage.
func aspectOf(area scene.Rect) float64 {
	switch aspect := area.W / area.H; {
	case aspect < 0.9:
		return 0.8
	case aspect < 1.6:
		return usualAspect
	case aspect < 2.4:
		return 1.85
	}
	return 2.9
}

// usualAspect is that of the graph's area on a laptop or a slide.
const usualAspect = 1.25

// places are those that were given, or else the layout's.
func (g *Graph) places(aspect float64) []layout.Point {
	if g.given != nil {
		return g.given
	}
	if g.layouts[aspect] == nil {
		g.layouts[aspect] = layout.Arrange(g.N(), g.Graph.Edges(), aspect)
	}
	return g.layouts[aspect]
}

func (g *Graph) whole(aspect float64) *part {
	p := g.partOf(layout.UpTo(g.N()))
	p.places = g.places(aspect)
	return p
}

// partOf takes vertices in ascending order, and leaves their places open.
func (g *Graph) partOf(vertices []int) *part {
	p := &part{vertices: vertices, folds: make([]fold, len(vertices))}
	for edge, ends := range g.Graph.Edges() {
		i, first := slices.BinarySearch(vertices, ends[0])
		j, second := slices.BinarySearch(vertices, ends[1])
		switch {
		case first && second:
			p.edges, p.ends = append(p.edges, edge), append(p.ends, [2]int{i, j})
		case first:
			p.folds[i] = fold{ends[1], p.folds[i].count + 1}
		case second:
			p.folds[j] = fold{ends[0], p.folds[j].count + 1}
		}
	}
	return p
}

// around cuts out the vertices nearest to the focus: by their given positions, or else by edges.
func (g *Graph) around(focus, count int, aspect float64) *part {
	nearest := layout.UpTo(g.N())
	if g.given != nil {
		nearest[0], nearest[focus] = focus, 0
		layout.SortBy(nearest, func(v int) float64 { return g.given[v].Minus(g.given[focus]).Length() })
	} else {
		nearest = g.reach(focus, count)
	}
	var p *part
	for count = min(count, len(nearest)); p == nil || len(p.edges) > mostEdges; count = count * 3 / 4 {
		vertices := slices.Clone(nearest[:count])
		slices.Sort(vertices)
		p = g.partOf(vertices)
	}
	p.focus = focus
	if g.given == nil {
		p.places = layout.Arrange(len(p.vertices), p.ends, aspect)
		return p
	}
	for _, v := range p.vertices {
		p.places = append(p.places, g.given[v])
	}
	return p
}

// reach lists at least count vertices breadth first, if there are so many. Edges with a share come first,
// since they make the price.
func (g *Graph) reach(focus, count int) (order []int) {
	neighbours := make([][]int, g.N())
	for _, shared := range []bool{true, false} {
		for edge, ends := range g.Graph.Edges() {
			if g.Shares[edge] > 0 == shared {
				neighbours[ends[0]] = append(neighbours[ends[0]], ends[1])
				neighbours[ends[1]] = append(neighbours[ends[1]], ends[0])
			}
		}
	}
	seen := make([]bool, g.N())
	visit := func(v int) {
		if !seen[v] {
			seen[v], order = true, append(order, v)
		}
	}
	for next, root := 0, focus; len(order) < min(count, g.N()); {
		if next == len(order) { // the component is used up
			visit(root % g.N())
			root++
			continue
		}
		for _, v := range neighbours[order[next]] {
			visit(v)
		}
		next++
	}
	return order
}
