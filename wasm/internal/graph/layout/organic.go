package layout

import (
	"math"
	"slices"
)

// organic lets distances in the picture follow those in the graph. If that is clear as it is, it keeps its symmetry.
// Otherwise it is spread over a box, and what is still crowded or crossed is mended. Of a small graph several are
// made, and the one with the least faults is taken.
func (g graph) organic(aspect float64) []Point {
	const mostAttempts = 6
	var plain, mended []Point
	box, springs := organicBox(g.size(), aspect), g.springs()
	leastPlain, leastMended := math.Inf(1), math.Inf(1)
	for attempt := range min(max(120/g.size(), 1), mostAttempts) {
		d := dice(attempt)
		places := g.turned(relax(g.size(), springs, &d), aspect)
		startTopLeft(places)
		fill(places, box)
		if g.isClear(places) {
			if faults := g.faults(places); faults < leastPlain-0.05 {
				plain, leastPlain = slices.Clone(places), faults
			}
		}
		even(places, box)
		if faults := g.mend(places, box, &d); faults < leastMended-0.05 {
			mended, leastMended = places, faults
		}
	}
	if leastPlain < leastMended+product(0.7, float64(g.size())) {
		return plain
	}
	if tour := g.tour(); tour != nil {
		return ring(tour, aspect)
	}
	return mended
}

// organicBox has room for n vertices and the gaps that edges need.
func organicBox(n int, aspect float64) Point {
	height := math.Sqrt((product(1.3, float64(n)) + 7) / aspect)
	return Point{product(height, aspect) - 1, height - 1}
}

// A spring wants two vertices as far apart as they are in the graph.
type spring struct{ u, v, length int32 }

// springs join all pairs. In a large graph they join neighbours, and every vertex to a few far-flung pivots.
func (g graph) springs() (springs []spring) {
	const budget = 40_000
	nearest := slices.Repeat([]int{g.size()}, g.size()) // the distance to a pivot
	for range min(g.size(), budget/g.size()) {
		pivot := slices.Index(nearest, slices.Max(nearest))
		_, depths := g.search(pivot)
		for v, depth := range depths {
			nearest[v] = min(nearest[v], depth)
			if nearest[v] > 0 && depth > 1 {
				springs = append(springs, spring{int32(pivot), int32(v), int32(depth)})
			}
		}
	}
	for _, edge := range g.edges {
		springs = append(springs, spring{int32(edge[0]), int32(edge[1]), 1})
	}
	return springs
}

// relax minimises stress by stochastic gradient descent, after Zheng, Pawar and Goodman: it eases one spring at a
// time, in random order and ever more gently. Short springs count for more.
func relax(n int, springs []spring, d *dice) []Point {
	places, longest := make([]Point, n), 1.0
	for v := range places {
		places[v] = d.point()
	}
	for _, s := range springs {
		longest = max(longest, float64(s.length))
	}
	cooling := 0.75
	if len(springs) < 200 {
		cooling = 0.93 // time enough to find a symmetry
	}
	for heat := longest * longest; heat > 0.01; heat *= cooling {
		for i := range springs {
			j := i + d.below(len(springs)-i)
			springs[i], springs[j] = springs[j], springs[i]
			s, length := springs[i], float64(springs[i].length)
			apart := places[s.v].Minus(places[s.u])
			distance := apart.Length() + 1e-9
			pull := apart.Times(min(1, heat/(length*length)) * (distance - length) / (2 * distance))
			places[s.u], places[s.v] = places[s.u].Plus(pull), places[s.v].Minus(pull)
		}
	}
	return places
}

// turned rotates the places to fit the aspect, and to have many edges level or upright.
func (g graph) turned(places []Point, aspect float64) (best []Point) {
	const edgesTried = 32
	least := math.Inf(1)
	for _, edge := range g.edges[:min(len(g.edges), edgesTried)] {
		along := places[edge[1]].Minus(places[edge[0]])
		along = along.Times(1 / (along.Length() + 1e-9))
		for _, axis := range []Point{along, {-along.Y, along.X}} {
			turned := make([]Point, len(places))
			for v, p := range places {
				turned[v] = Point{axis.dot(p), axis.cross(p)}
			}
			_, size := Bounds(turned)
			if cost := heightNeeded(size, aspect) * (1 + g.slant(turned)); cost < least {
				best, least = turned, cost
			}
		}
	}
	return best
}

// slant is 0 if every edge is level or upright, and 0.5 if every edge is diagonal.
func (g graph) slant(places []Point) (mean float64) {
	for _, edge := range g.edges {
		along := places[edge[1]].Minus(places[edge[0]])
		mean += math.Abs(along.X*along.Y) / (along.dot(along) + 1e-9) / float64(len(g.edges))
	}
	return mean
}

// fill centres the places in the box, as large as they fit.
func fill(places []Point, box Point) {
	const mostStretch = 1.3
	low, size := Bounds(places)
	by := Point{box.X / (size.X + 1e-9), box.Y / (size.Y + 1e-9)}
	by = Point{min(by.X, mostStretch*by.Y), min(by.Y, mostStretch*by.X)}
	margin := box.Minus(size.Stretched(by)).Times(0.5)
	for v, p := range places {
		places[v] = p.Minus(low).Stretched(by).Plus(margin)
	}
}

// even spreads the places over the box, the more so the more there are.
func even(places []Point, box Point) {
	dealt, share := make([]Point, len(places)), min(max(float64(len(places)-16)/50, 0), 1)
	deal(UpTo(len(places)), places, Point{-0.5, -0.5}, box.Plus(Point{1, 1}), dealt)
	for v, p := range places {
		places[v] = within(box, p.Towards(dealt[v], share))
	}
}

func within(box, p Point) Point { return Point{min(max(p.X, 0), box.X), min(max(p.Y, 0), box.Y)} }

// deal gives each vertex the middle of an equal part of an area, by halving both again and again.
func deal(vertices []int, places []Point, low, size Point, dealt []Point) {
	if len(vertices) == 1 {
		dealt[vertices[0]] = low.Plus(size.Times(0.5))
		return
	}
	axis, half := Point{1, 0}, len(vertices)/2
	if size.Y > size.X {
		axis = Point{0, 1}
	}
	SortBy(vertices, func(v int) float64 { return places[v].dot(axis) })
	cut := size.Stretched(axis).Times(float64(half) / float64(len(vertices)))
	deal(vertices[:half], places, low, size.Stretched(axis.transposed()).Plus(cut), dealt)
	deal(vertices[half:], places, low.Plus(cut), size.Minus(cut), dealt)
}
