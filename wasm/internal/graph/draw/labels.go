package draw

import (
	"math"
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/scene"
)

const (
	nameGap = 2.0
	pillGap = 14.0
)

var allSides = []layout.Point{
	{Y: -1}, {X: -1}, {X: 1}, {Y: 1}, {X: -1, Y: -1}, {X: 1, Y: -1}, {X: -1, Y: 1}, {X: 1, Y: 1},
}

// rankSides puts first the side on which most names are free, so that a reader knows where to look.
func (p *plan) rankSides() {
	costs := make([]float64, len(allSides))
	for s := range allSides {
		p.sides = allSides[s : s+1]
		for i := range p.at {
			_, cost := p.beside(i, p.nameSize(i), nameGap, p.bodies)
			costs[s] += min(cost, 1)
		}
		costs[s] += 0.04 * float64(s*len(p.at))
	}
	order := layout.UpTo(len(allSides))
	layout.SortBy(order, func(s int) float64 { return costs[s] })
	p.sides = nil
	for _, s := range order {
		p.sides = append(p.sides, allSides[s])
	}
}

func (g *Graph) nameFont(v int, scale float64) scene.Font {
	font := fig.NameFont(g.IsPriceable(v))
	font.Size *= 0.4 + 0.6*scale
	return font
}

func (p *plan) nameSize(i int) layout.Point {
	font := p.graph.nameFont(p.vertices[i], p.scale)
	return layout.Point{X: font.Width(p.graph.Name(p.vertices[i])) + 2, Y: 1.1*font.Size + 0.2}
}

// placeLabels finds room for her vertices' names, then for folds, then for the other names.
// One of those that only fits across several edges is left out. So is a mere number, in a crowd.
func (p *plan) placeLabels() {
	const crowdFrom = 48
	p.sides = allSides
	if !p.sketched {
		p.rankSides()
	}
	p.names, p.pills = make([]scene.Rect, len(p.at)), make([]scene.Rect, len(p.at))
	taken := slices.Clone(p.bodies)
	name := func(i int, tolerated float64) {
		box, cost := p.beside(i, p.nameSize(i), nameGap, taken)
		if cost < tolerated {
			p.names[i], taken = box, append(taken, box.Grown(2*p.scale))
		}
		p.faults += min(cost, tolerated) * 0.8 / float64(len(p.at))
	}
	for i, v := range p.vertices {
		if p.graph.IsPriceable(v) {
			name(i, 4)
		}
	}
	for i, fold := range p.folds {
		if fold.count == 0 {
			continue
		}
		size := fig.FoldBox(scene.Point{}, fold.count, fig.SnugType(p.scale))
		box, cost := p.beside(i, layout.Point{X: size.W, Y: size.H}, pillGap*p.scale, taken)
		if !math.IsInf(cost, 1) {
			p.pills[i], taken = box, append(taken, box)
		}
		p.faults += min(cost, 2) / 4 / float64(len(p.at))
	}
	for i, v := range p.vertices {
		if !p.graph.IsPriceable(v) && (len(p.at) < crowdFrom || p.graph.GivenName(v) != "") {
			name(i, 1.9)
		}
	}
	p.faults = min(p.faults, 2)
}

// beside finds the best place for a label at a vertex. The cost counts the edges through it, and whether it could be
// taken for another vertex's. It is infinite if there is no place.
func (p *plan) beside(i int, size layout.Point, gap float64, taken []scene.Rect) (best scene.Rect, least float64) {
	body := p.bodies[i]
	reach := layout.Point{X: (body.W+size.X)/2 + gap, Y: (body.H+size.Y)/2 + gap}
	least = math.Inf(1)
	for rank, side := range p.sides {
		offset := side.Stretched(reach)
		if side.X != 0 && side.Y != 0 { // on the shoulder
			offset.Y -= side.Y * (gap - 0.1)
			offset.X -= side.X * 0.2 * body.H
		}
		at := p.at[i].Plus(offset)
		box, cost := scene.Around(at.X, at.Y, size.X, size.Y), 0.02*float64(rank)
		if cost >= least || !p.area.Holds(box) || hits(box, taken) {
			continue
		}
		for j, other := range p.bodies {
			if j != i && other.Grown(gap+9*p.scale).Overlaps(box) {
				cost += 0.3
			}
		}
		if cost += float64(p.edgesThrough(box, -1)); cost < least {
			best, least = box, cost
		}
	}
	return best, least
}

// edgesThrough counts those that cross a box, but for one.
func (p *plan) edgesThrough(box scene.Rect, except int) (count int) {
	centre := box.Centre()
	for e, ends := range p.ends {
		from, to := p.at[ends[0]], p.at[ends[1]]
		if e == except || max(from.X, to.X) < box.X || min(from.X, to.X) > box.X+box.W ||
			max(from.Y, to.Y) < box.Y || min(from.Y, to.Y) > box.Y+box.H {
			continue
		}
		// The line meets the box if it passes the centre within the box's reach across it.
		along := to.Minus(from)
		off := along.X*(centre.Y-from.Y) - along.Y*(centre.X-from.X)
		if 2*math.Abs(off) < math.Abs(along.X)*box.H+math.Abs(along.Y)*box.W {
			count++
		}
	}
	return count
}

// onEdge finds the best place for a share: on its edge, near the middle, where no other edge passes.
// Only a short edge has it alongside. It had rather not take the place of a name.
func (p *plan) onEdge(e int, size layout.Point, taken, names []scene.Rect) (best scene.Rect, found bool) {
	from, to := p.at[p.ends[e][0]], p.at[p.ends[e][1]]
	along := to.Minus(from)
	across := layout.Point{X: along.Y, Y: -along.X}.Times(math.Copysign(1, along.X) / along.Length())
	across = across.Times((math.Abs(across.X)*size.X+math.Abs(across.Y)*size.Y)/2 + 1)
	middle := from.Towards(to, 0.5)
	places := []layout.Point{middle, middle.Plus(across), middle.Minus(across)}
	// The edge must show on both sides of its share.
	if along.Length() < p.scale*fig.VertexSize+2*across.Length()+26*p.scale {
		places[0], places[1], places[2] = places[1], places[2], places[0]
	} else {
		places = places[:1]
		for _, share := range []float64{0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82} {
			places = append(places, from.Towards(to, share))
		}
		places = append(places, middle.Plus(across), middle.Minus(across))
	}
	least := math.Inf(1)
	for rank, at := range places {
		box, cost := scene.Around(at.X, at.Y, size.X, size.Y), 0.1*float64(rank)
		if cost >= least || !p.area.Holds(box) || hits(box, taken) {
			continue
		}
		if hits(box, names) {
			cost += 2.5
		}
		if cost += float64(p.edgesThrough(box, e)); cost < least {
			best, least, found = box, cost, true
		}
	}
	return best, found
}
