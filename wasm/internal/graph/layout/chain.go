package layout

import (
	"math"
	"slices"
)

// walk follows a path from its end, or a cycle from any vertex.
func (g graph) walk(from int) []int {
	order, seen := []int{from}, make([]bool, g.size())
	for len(order) < g.size() {
		last := order[len(order)-1]
		seen[last] = true
		next := slices.IndexFunc(g.neighbours[last], func(v int) bool { return !seen[v] })
		order = append(order, g.neighbours[last][next])
	}
	return order
}

// snake folds a path into rows, which run to the right and to the left in turn.
func (g graph) snake(aspect float64) []Point {
	const longestRow = 5 // that is never folded
	n, width := g.size(), g.size()
	if n > longestRow {
		rows := max(2, int(math.Round(math.Sqrt(float64(n)/aspect)-0.1)))
		width = (n + rows - 1) / rows
	}
	end := slices.IndexFunc(g.neighbours, func(neighbours []int) bool { return len(neighbours) < 2 })
	places := make([]Point, n)
	for i, v := range g.walk(end) {
		row, column := i/width, i%width
		if row%2 == 1 {
			column = width - 1 - column
		}
		places[v] = Point{float64(column), float64(row)}
	}
	return places
}

// tour finds a cycle through all vertices of a small graph with three edges at each, such as Heawood's, or returns nil.
func (g graph) tour() []int {
	const largest = 20
	n, work := g.size(), 20_000
	if n > largest || g.highestDegree() != 3 || 2*len(g.edges) != 3*n {
		return nil
	}
	var extend func(path []int) []int
	extend = func(path []int) []int {
		for _, v := range g.neighbours[path[len(path)-1]] {
			if v == 0 && len(path) == n {
				return path
			}
			if work--; work > 0 && !slices.Contains(path, v) {
				if whole := extend(append(path, v)); whole != nil {
					return whole
				}
			}
		}
		return nil
	}
	return extend([]int{0})
}

// ring spaces a cycle evenly, clockwise from the left. To leave its vertices room as it grows, the circle becomes
// an ellipse, then fills the corners, and at last zigzags.
func ring(cycle []int, aspect float64) []Point {
	const (
		roundUpTo  = 8
		ovalUpTo   = 24
		smoothUpTo = 48
		samples    = 16 // of the ellipse, for each vertex
	)
	n, axes, start := len(cycle), Point{min(aspect, 1.7), 1}, 0.0
	if n <= roundUpTo {
		axes.X = 1
	}
	if n%4 == 0 && n <= roundUpTo {
		start = math.Pi / float64(n) // so that it stands on an edge
	}
	outline, lengths := make([]Point, samples*n+1), make([]float64, samples*n+1)
	for i := range outline {
		sin, cos := math.Sincos(start + 2*math.Pi*float64(i)/float64(samples*n))
		outline[i] = Point{-cos, -sin}.Stretched(axes)
		if n > ovalUpTo {
			squares := Point{cos * cos, sin * sin}
			outline[i] = outline[i].Times(1 / math.Sqrt(squares.Length()))
		}
		if i > 0 {
			lengths[i] = lengths[i-1] + outline[i].Minus(outline[i-1]).Length()
		}
	}
	step := lengths[samples*n] / float64(n)
	places := make([]Point, n)
	for i, v := range cycle {
		after, _ := slices.BinarySearch(lengths, step*float64(i))
		at := outline[after]
		if after > 0 {
			at = at.Towards(outline[after-1], (lengths[after]-step*float64(i))/(lengths[after]-lengths[after-1]))
		}
		places[v] = at.Times(1 / step)
		if n > smoothUpTo {
			const closer, depth = 0.6, 1.1
			places[v] = at.Times(closer/step - product(float64(i%2), depth))
		}
	}
	return places
}
