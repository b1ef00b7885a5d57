package draw

import (
	"math"
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/scene"
)

// A plan is a part at its size and place in a figure. It is the same in every frame.
type plan struct {
	*part
	graph *Graph
	area  scene.Rect
	scale float64
	// For each vertex: its middle, its box with any ring, and the boxes of its name and fold, empty without room.
	at                   []layout.Point
	bodies, names, pills []scene.Rect
	sides                []layout.Point // where a label may stand at its vertex, the best first
	camera               camera         // from the part's places to the figure's, unless they are stretched
	moved                int            // how many vertices had to give way to another
	faults               float64        // of the names, for each vertex
}

// fit tries sizes and margins, and takes the plan that reads best. It returns nil if the vertices have no room at the
// least scale, unless it is forced.
func (g *Graph) fit(shown *part, area scene.Rect, least float64, forced bool) (best *plan) {
	const (
		step        = 0.92  // from one scale to the next
		widestPitch = 170.0 // from a vertex to the next
		roomyPitch  = 118.0 // up to which one axis is stretched
		airyPitch   = 118.0 // the side of the square that a vertex of full size wants to itself
	)
	usual, highest := layout.UsualDistance(shown.places), 0.0
	roomy := roomyPitch / usual
	if shown.sketched {
		roomy = 0
	}
	largest := min(1, max(least, math.Sqrt(area.W*area.H/float64(len(shown.vertices)))/airyPitch))
	for scale := largest; scale > highest && (scale > step*least || forced && best == nil); scale *= step {
		for _, margin := range g.margins(shown, scale) {
			inner := scene.Around(area.Centre().X, area.Centre().Y, area.W-2*margin.X, area.H-2*margin.Y)
			if inner.W <= 0 || inner.H <= 0 {
				continue
			}
			p := &plan{part: shown, graph: g, area: area, scale: scale}
			p.at, p.camera = spread(shown.places, inner, widestPitch/usual, roomy)
			mayMove := len(p.at) / 10
			if g.given != nil || forced && scale < least {
				mayMove = len(p.at)
			}
			if !p.placeBodies(mayMove) {
				continue
			}
			p.placeLabels()
			if merit := p.merit(); merit > highest {
				best, highest = p, merit
			}
			if p.moved > len(p.at)/2 { // no margin mends such a heap, and making way is slow
				break
			}
		}
	}
	return best
}

// margins keep the outer vertices in the area: with room for names above and below, at the sides, or nowhere.
func (g *Graph) margins(shown *part, scale float64) []layout.Point {
	var body, name layout.Point
	for _, v := range shown.vertices {
		box := g.body(v, layout.Point{}, scale).Grown(cursorGap - 1)
		body = layout.Point{X: max(body.X, box.W/2), Y: box.H / 2}
		font := g.nameFont(v, scale)
		name = layout.Point{X: max(name.X, font.Width(g.Name(v))+nameGap+2), Y: 1.1*font.Size + nameGap}
	}
	return []layout.Point{
		{X: max(body.X, name.X/2), Y: body.Y + name.Y}, {X: body.X + name.X, Y: body.Y}, body.Plus(name), body,
	}
}

// spread centres places in an area, scaled by no more than most. Where that leaves them cramped, which is below
// roomy, the axis with room to spare is stretched a little.
func spread(places []layout.Point, area scene.Rect, most, roomy float64) (at []layout.Point, view camera) {
	const mostStretch = 1.4
	low, size := layout.Bounds(places)
	by := layout.Point{X: area.W / size.X, Y: area.H / size.Y} // infinite along an axis without extent
	even := min(by.X, by.Y, most)
	limit := max(even, min(mostStretch*even, roomy))
	by = layout.Point{X: min(by.X, limit), Y: min(by.Y, limit)}
	middle, centre := low.Plus(size.Times(0.5)), layout.Point(area.Centre())
	for _, place := range places {
		at = append(at, place.Minus(middle).Stretched(by).Plus(centre))
	}
	return at, camera{origin: middle.Minus(centre.Times(1 / even)), unit: even}
}

// widest is the room that a vertex has for its weight or for any price.
func (g *Graph) widest(v int, scale float64) float64 {
	const most = 2.6 * fig.VertexSize
	width := fig.SnugWidth(g.VertexText(v, g.Mark(v).Price), scale)
	if g.IsPriceable(v) {
		width = max(width, 1.15*scale*fig.VertexSize)
	}
	return min(width, scale*most)
}

func (g *Graph) body(v int, at layout.Point, scale float64) scene.Rect {
	return scene.Around(at.X, at.Y, g.widest(v, scale), scale*fig.VertexSize).Grown(scale * fig.RingGap)
}

// placeBodies moves a vertex that would lie on an earlier one to the nearest free place.
// It reports whether there was room, and no more than so many had to move.
func (p *plan) placeBodies(mayMove int) bool {
	for i, v := range p.vertices {
		body := p.graph.body(v, p.at[i], p.scale)
		if hits(body, p.bodies) {
			var found bool
			if p.moved++; p.moved <= mayMove {
				body, found = p.freeNear(body, p.bodies)
			}
			if !found {
				return false
			}
			p.at[i] = layout.Point(body.Centre())
		}
		p.bodies = append(p.bodies, body)
	}
	return true
}

// freeNear shifts a box within the area until it is clear of others.
func (p *plan) freeNear(box scene.Rect, others []scene.Rect) (free scene.Rect, found bool) {
	step := max(box.H/4, 6)
	for at := range layout.Around(layout.Point(box.Centre()), step, int(max(p.area.W, p.area.H)/step)) {
		free = scene.Around(at.X, at.Y, box.W, box.H)
		if p.area.Holds(free) && !hits(free.Grown(1), others) {
			return free, true
		}
	}
	return box, false
}

func hits(box scene.Rect, others []scene.Rect) bool { return slices.ContainsFunc(others, box.Overlaps) }

// merit is the scale, less what hinders reading.
func (p *plan) merit() float64 {
	cramped, grazed := 0.0, 0.0
	radius := p.scale * (fig.VertexSize/2 + 3)
	for _, ends := range p.ends {
		from, to := p.at[ends[0]], p.at[ends[1]]
		wanted := 2*radius + 38*fig.SnugType(p.scale) // for a share between the ends
		cramped += min(1, 4*max(0, 1-to.Minus(from).Length()/wanted))
		for i, at := range p.at {
			if i != ends[0] && i != ends[1] && at.DistanceTo(from, to) < radius {
				grazed++
				break
			}
		}
	}
	merit := p.scale * (1 - 0.45*p.faults) * (1 - (0.45*cramped+0.4*grazed)/float64(max(1, len(p.ends))))
	if p.moved > 0 {
		merit *= 0.7 * (1 - 0.5*float64(p.moved)/float64(len(p.at)))
	}
	return merit
}

// moves leads each arrow key to the nearest vertex in its quarter of the plane, which reaches every vertex.
// Where that is empty it leads into the vertex's fold, if it has one.
func (p *plan) moves(i int) (moves [4]int) {
	if fold := p.folds[i]; fold.count > 0 {
		moves = [4]int{fold.leadsTo + 1, fold.leadsTo + 1, fold.leadsTo + 1, fold.leadsTo + 1}
	}
	nearest := [4]float64{math.Inf(1), math.Inf(1), math.Inf(1), math.Inf(1)}
	for j, at := range p.at {
		apart := at.Minus(p.at[i])
		key, ahead := 0, apart.X
		if math.Abs(apart.Y) > math.Abs(apart.X) {
			key, ahead = 2, apart.Y
		}
		if ahead > 0 {
			key++
		}
		if j != i && apart.Length() < nearest[key] {
			nearest[key], moves[key] = apart.Length(), p.vertices[j]+1
		}
	}
	return moves
}
