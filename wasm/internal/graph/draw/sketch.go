package draw

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/layout"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A camera takes places to the figure.
type camera struct {
	origin layout.Point
	unit   float64
}

func (c camera) show(place layout.Point) layout.Point { return place.Minus(c.origin).Times(c.unit) }

// placeOf goes back from the figure, with no more decimals than tell its units apart.
func (c camera) placeOf(at layout.Point) [2]float64 {
	place, precision := c.origin.Plus(at.Times(1/c.unit)), 1.0
	for precision < c.unit/2 {
		precision *= 10
	}
	// Adding 0 takes the sign off a zero.
	return [2]float64{math.Round(place.X*precision)/precision + 0, math.Round(place.Y*precision)/precision + 0}
}

// A Sketch is the whole figure, for drawing on.
type Sketch struct {
	plan  *plan
	width float64
}

func sketchArea(width float64) scene.Rect {
	return scene.Rect{W: width, H: fig.Height}.Grown(-fig.Inset - 3)
}

// Sketch keeps the hand's camera if that shows every vertex. It returns nil for a graph too large to draw on.
func (g *Graph) Sketch(hand shape.Hand) *Sketch {
	const margin = 14 // to grow into
	if !g.isSmall() {
		return nil
	}
	shown, area := g.whole(usualAspect), sketchArea(hand.Width)
	shown.sketched = true
	if p := g.through(hand.Camera, shown, area); p != nil {
		return &Sketch{p, hand.Width}
	}
	p := &plan{part: shown, graph: g, camera: camera{unit: 1}, scale: 1}
	if g.N() > 0 {
		p = g.fit(shown, area.Grown(-margin), tiniest, true)
	}
	p.area, p.scale = area, min(p.scale, max(0.8, hand.Width/1000))
	p.placeThroughCamera(g.N())
	return &Sketch{p, hand.Width}
}

// through returns nil unless the text is a camera that suits the graph.
func (g *Graph) through(text string, shown *part, area scene.Rect) *plan {
	var numbers []float64
	for field := range strings.FieldsSeq(text) {
		number, _ := strconv.ParseFloat(field, 64)
		numbers = append(numbers, number)
	}
	if len(numbers) != 5 || numbers[4] != area.W {
		return nil
	}
	p := &plan{part: shown, graph: g, area: area, scale: numbers[3]}
	p.camera = camera{layout.Point{X: numbers[0], Y: numbers[1]}, numbers[2]}
	for _, place := range shown.places {
		if at := p.camera.show(place); !area.Holds(scene.Around(at.X, at.Y, 0, 0)) {
			return nil
		}
	}
	if !p.placeThroughCamera(1 + g.N()/3) {
		return nil
	}
	return p
}

// Camera is what [shape.Hand] brings back.
func (s *Sketch) Camera() string {
	p := s.plan
	var fields []string
	for _, number := range []float64{p.camera.origin.X, p.camera.origin.Y, p.camera.unit, p.scale, p.area.W} {
		fields = append(fields, strconv.FormatFloat(number, 'g', -1, 64))
	}
	return strings.Join(fields, " ")
}

func (p *plan) placeThroughCamera(mayMove int) bool {
	p.at, p.bodies, p.moved = nil, nil, 0
	for i, place := range p.places {
		p.at = append(p.at, p.inside(p.graph.body(i, p.camera.show(place), p.scale)))
	}
	fits := p.placeBodies(mayMove)
	if fits {
		p.placeLabels()
	}
	return fits
}

// inside is the middle of a box that is pushed into the area.
func (p *plan) inside(box scene.Rect) layout.Point {
	box.X = min(max(box.X, p.area.X), p.area.X+p.area.W-box.W)
	box.Y = min(max(box.Y, p.area.Y), p.area.Y+p.area.H-box.H)
	return layout.Point(box.Centre())
}

// Positions pins every vertex where it shows. Only one that had to give way differs from what was given.
func (s *Sketch) Positions() (positions [][2]float64) {
	p := s.plan
	for v, place := range p.places {
		position := [2]float64{place.X, place.Y}
		if p.camera.show(place).Minus(p.at[v]).Length() > 1 {
			position = p.camera.placeOf(p.at[v])
		}
		positions = append(positions, position)
	}
	return positions
}

// ErrFull refuses one more vertex or edge.
var ErrFull = errors.New("the sheet is full; a larger graph can be typed, or opened from a file")

// Holds reports whether a sketch takes a graph of this size.
func Holds(vertices, edges int) bool { return vertices <= mostVertices && edges <= mostEdges }

// Drop returns the free position nearest to a point of the figure, for a vertex or for the next new one.
func (s *Sketch) Drop(v int, at scene.Point) ([2]float64, error) {
	p := s.plan
	box, others := scene.Around(at.X, at.Y, 1.15*p.scale*fig.VertexSize, p.scale*fig.VertexSize), p.bodies
	box = box.Grown(p.scale * fig.RingGap)
	if v < len(p.bodies) {
		box, others = p.graph.body(v, layout.Point(at), p.scale), slices.Delete(slices.Clone(others), v, v+1)
	}
	box = box.Grown(2) // for the rounding
	centre := p.inside(box)
	box, found := p.freeNear(scene.Around(centre.X, centre.Y, box.W-0.01, box.H-0.01).Grown(-1), others)
	if !found {
		return [2]float64{}, ErrFull
	}
	return p.camera.placeOf(layout.Point(box.Centre())), nil
}

// Clearing finds a point that is clear of vertices and edges, near a vertex or else near the middle.
func (s *Sketch) Clearing(near int) scene.Point {
	p := s.plan
	centre, size := layout.Point(p.area.Centre()), p.scale*fig.VertexSize
	if near >= 0 {
		centre = p.at[near]
	}
	for _, pitch := range []float64{2.6 * size, 1.4 * size} {
		for at := range layout.Around(centre, pitch, int(p.area.W/pitch)) {
			box := scene.Around(at.X, at.Y, size, size)
			crowded := hits(box.Grown(pitch/2-size/2), p.bodies)
			if p.area.Holds(box.Grown(8)) && !crowded && p.edgesThrough(box, -1) == 0 {
				return scene.Point(at)
			}
		}
	}
	return scene.Point(centre)
}

// Draw shows the solved graph. If a ring of vertices is given, it stands out instead, and the edge that would close
// it is crossed out.
func (s *Sketch) Draw(ring []int, closing [2]int) fig.Figure {
	p, g := s.plan, s.plan.graph
	sheet := fig.Sheet{Scene: &scene.Scene{Width: s.width, Height: fig.Height, Title: "Your graph, solved"}}
	frame := p.area.Grown(3)
	sheet.Box("sketch", frame, 12, fig.Dashed(scene.Wire, 1.5))
	sheet.Spots = append(sheet.Spots, scene.Spot{Kind: "sketch", Box: scene.Rect{W: s.width, H: fig.Height}})
	if g.N() == 0 {
		sheet.Label("invitation", s.width/2, fig.Height/2, "Click or tap anywhere", fig.Value.In(scene.Muted))
	}
	shot := shape.Shot{Mark: g.Mark, EdgeMark: g.EdgeMark}
	if ring != nil {
		from, to := p.at[closing[0]], p.at[closing[1]]
		sheet.Line("refused", fig.Dashed(scene.Magenta, 3), scene.Point(from), scene.Point(to))
		shot.Mark = func(v int) shape.Mark { return shape.Mark{Faded: !slices.Contains(ring, v)} }
		shot.EdgeMark = func(edge int) shape.Mark {
			ends := g.Graph.Edges()[edge]
			i, j := slices.Index(ring, ends[0]), slices.Index(ring, ends[1])
			lit := min(i, j) >= 0 && ((i+1)%len(ring) == j || (j+1)%len(ring) == i)
			return shape.Mark{Lit: lit, Faded: !lit}
		}
	}
	p.paint(sheet, shot)
	if ring != nil {
		p.crossOut(sheet, p.at[closing[0]], p.at[closing[1]])
	}
	return fig.Figure{Scene: sheet.Scene, Last: g.N() - 1}
}

// crossOut marks a line near its middle, where no vertex is.
func (p *plan) crossOut(sheet fig.Sheet, from, to layout.Point) {
	const radius, arm = 12.0, 5.0
	at := from.Towards(to, 0.5)
	for _, share := range []float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.25, 0.75} {
		if free := from.Towards(to, share); !hits(scene.Around(free.X, free.Y, 2*radius, 2*radius), p.bodies) {
			at = free
			break
		}
	}
	sheet.Dot("refused.sign", scene.Point(at), radius, scene.Style{Fill: scene.Magenta})
	for i, slope := range []float64{arm, -arm} {
		sheet.Line(fig.Key("refused.cross", i), fig.Stroke(scene.Paper, 2.5),
			fig.Pt(at.X-arm, at.Y-slope), fig.Pt(at.X+arm, at.Y+slope))
	}
}

// Alone fills the figure with the solved graph, or as much of it as is legible.
func (g *Graph) Alone(width float64) fig.Figure {
	shot := shape.Shot{Title: "The graph, solved", Focus: -1, Mark: g.Mark, EdgeMark: g.EdgeMark}
	return g.draw(shot, sketchArea(width), fig.Options{Width: width, Zoom: 1})
}
