package layout

import (
	"iter"
	"math"
	"slices"
)

// Complete keeps the positions that are given, and puts each vertex without one (NaN) in the free place nearest to
// a neighbour. It returns nil if none is given.
func Complete(given [][2]float64, edges [][2]int) []Point {
	const farthest = 1e15 // so that distances stay finite
	places := make([]Point, len(given))
	var placed []int
	var known []Point
	for v, position := range given {
		if !math.IsNaN(position[0]) && !math.IsNaN(position[1]) {
			places[v] = Point{min(max(position[0], -farthest), farthest), min(max(position[1], -farthest), farthest)}
			placed, known = append(placed, v), append(known, places[v])
		}
	}
	if placed == nil {
		return nil
	}
	if len(placed) == len(given) {
		return places
	}

	// Places are handed out on a lattice from the first known one, and never next to a known one.
	origin, step, taken := known[0], UsualDistance(known), map[Point]bool{}
	cellOf := func(v int, round func(float64) float64) Point {
		cell := places[v].Minus(origin).Times(1 / step)
		return Point{round(cell.X), round(cell.Y)}
	}
	for _, v := range placed {
		low, high := cellOf(v, math.Floor), cellOf(v, math.Ceil)
		taken[low], taken[high], taken[Point{low.X, high.Y}], taken[Point{high.X, low.Y}] = true, true, true, true
	}
	g, done := newGraph(len(given), edges), make([]bool, len(given))
	order, _ := g.search(placed...)
	for i, v := range append(order, UpTo(len(given))...) {
		if i >= len(placed) && !done[v] {
			var near Point
			if j := slices.IndexFunc(g.neighbours[v], func(u int) bool { return done[u] }); j >= 0 {
				near = cellOf(g.neighbours[v][j], math.Round)
			}
			for cell := range Around(near, 1, len(given)) {
				if !taken[cell] {
					places[v], taken[cell] = origin.Plus(cell.Times(step)), true
					break
				}
			}
		}
		done[v] = true
	}
	return places
}

// UsualDistance is the median distance from a point to the nearest other place, or [Spacing] if there is no other.
func UsualDistance(points []Point) float64 {
	const least = 1e-9
	var distances []float64
	for _, p := range points {
		nearest := math.Inf(1)
		for _, q := range points {
			if apart := q.Minus(p); apart.dot(apart) < nearest && apart.dot(apart) > least*least {
				nearest = apart.dot(apart)
			}
		}
		if !math.IsInf(nearest, 1) {
			distances = append(distances, math.Sqrt(nearest))
		}
	}
	if distances == nil {
		return Spacing
	}
	slices.Sort(distances)
	return distances[len(distances)/2]
}

// Around yields a point, and then the points of a lattice in squares around it, up to a number of steps away.
// The middles of a square's sides come before its corners.
func Around(centre Point, step float64, steps int) iter.Seq[Point] {
	return func(yield func(Point) bool) {
		if !yield(centre) {
			return
		}
		for out := 1; out <= steps; out++ {
			for i := range 2 * out {
				aside := float64((i + 1) / 2 * (i%2*2 - 1))
				for _, direction := range compass {
					offset := direction.Times(float64(out)).Plus(Point{-direction.Y, direction.X}.Times(aside))
					if !yield(centre.Plus(offset.Times(step))) {
						return
					}
				}
			}
		}
	}
}
