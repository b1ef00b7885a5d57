package layout

import "math"

// sides splits a connected graph. The first side holds vertex 0.
func (g graph) sides() (sides [2][]int) {
	_, depths := g.search(0)
	for v, depth := range depths {
		sides[depth%2] = append(sides[depth%2], v)
	}
	return sides
}

// isDense reports whether no arrangement would untangle the edges, or nearly all possible edges are there.
func (g graph) isDense() bool {
	sides, m := g.sides(), len(g.edges)
	return 10*m > 22*g.size() || m > g.size() && 10*m >= 8*len(sides[0])*len(sides[1])
}

// columns puts the sides opposite each other. A long side is dealt out over several staggered columns,
// and in a low area the columns lie down as rows.
func (g graph) columns(aspect float64) []Point {
	const (
		longestColumn, longestRow = 18, 14
		pitch                     = 0.7 // no edge runs between the vertices of a column, so they can stand close
		rowsFrom                  = 1.5
	)
	sides := g.sides()
	g.untangle(sides)
	rows := max(len(sides[0]), len(sides[1]))
	if rows > longestColumn || rows > longestRow && aspect >= rowsFrom {
		rows = max(longestRow, int(1.5*math.Sqrt(float64(rows))))
	}
	length := max(product(pitch, float64(rows-1)), 1.5)
	width := max(2, 0.72*aspect*length)
	if aspect >= rowsFrom {
		width = max(1.5, 0.85*length/aspect)
	}
	places := make([]Point, g.size())
	for s, side := range sides {
		deep := (len(side) + rows - 1) / rows
		step := min(length/float64(max(1, len(side)-1)), 2)
		for i, v := range side {
			outwards := product(width, 0.5) + product(pitch, float64(i%deep)-float64(deep-1)*0.25)
			places[v] = Point{outwards * float64(2*s-1), step * (float64(i) - float64(len(side)-1)/2)}
		}
	}
	if aspect >= rowsFrom {
		transpose(places)
	}
	return places
}

// untangle sorts each side in turn by the mean rank of a vertex's neighbours, which removes crossings.
func (g graph) untangle(sides [2][]int) {
	const sweeps = 12
	ranks, means := make([]int, g.size()), make([]float64, g.size())
	for sweep := range sweeps {
		for rank, v := range sides[sweep%2] {
			ranks[v] = rank
		}
		other := sides[1-sweep%2]
		for _, v := range other {
			sum := 0
			for _, u := range g.neighbours[v] {
				sum += ranks[u]
			}
			means[v] = float64(sum) / float64(len(g.neighbours[v]))
		}
		SortBy(other, func(v int) float64 { return means[v] })
	}
}
