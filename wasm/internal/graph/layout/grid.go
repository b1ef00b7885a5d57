package layout

import "slices"

var compass = []Point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}

// A lattice has a vertex on some of the points with whole coordinates.
type lattice struct {
	graph
	places []Point
	placed []bool
	taken  map[Point]bool
}

// grid puts the graph on a lattice with all edges of length 1, by unfolding its squares one from another.
// It returns nil if that fails, or if squares are not most of the graph.
func (g graph) grid() []Point {
	l := lattice{g, make([]Point, g.size()), make([]bool, g.size()), map[Point]bool{}}
	first := slices.IndexFunc(g.edges, func(edge [2]int) bool { return g.squaresOn(edge[0], edge[1]) != nil })
	if first < 0 {
		return nil
	}
	l.put(g.edges[first][0], Point{})
	l.put(g.edges[first][1], compass[0])
	l.unfold(g.edges[first])
	if 5*len(l.taken) < 3*g.size() || !l.attachTheRest() {
		return nil
	}
	for _, edge := range g.edges {
		if l.places[edge[0]].Minus(l.places[edge[1]]).Length() != 1 {
			return nil
		}
	}
	if _, size := Bounds(l.places); size.Y > size.X {
		transpose(l.places)
	}
	startTopLeft(l.places)
	return l.places
}

// squaresOn lists the edges that lie opposite to u-v in a square, with u's neighbour first.
func (g graph) squaresOn(u, v int) (opposite [][2]int) {
	for _, x := range g.neighbours[u] {
		for _, y := range g.neighbours[v] {
			if x != v && y != u && slices.Contains(g.neighbours[x], y) {
				opposite = append(opposite, [2]int{x, y})
			}
		}
	}
	return opposite
}

func (l lattice) put(v int, at Point) { l.places[v], l.placed[v], l.taken[at] = at, true, true }

func (l lattice) allows(v int, at Point) bool {
	if l.placed[v] {
		return l.places[v] == at
	}
	return !l.taken[at]
}

func (l lattice) unfold(first [2]int) {
	for queue := [][2]int{first}; len(queue) > 0; queue = queue[1:] {
		u, v := queue[0][0], queue[0][1]
		across := l.places[v].Minus(l.places[u]).transposed()
		for _, far := range l.squaresOn(u, v) {
			x, y := far[0], far[1]
			for _, side := range []Point{across, across.Times(-1)} {
				xAt, yAt := l.places[u].Plus(side), l.places[v].Plus(side)
				if !(l.placed[x] && l.placed[y]) && l.allows(x, xAt) && l.allows(y, yAt) {
					l.put(x, xAt)
					l.put(y, yAt)
					queue = append(queue, far, [2]int{u, x}, [2]int{v, y})
				}
			}
		}
	}
}

// attachTheRest puts each vertex that is in no square next to a neighbour, and reports whether there was room.
func (l lattice) attachTheRest() bool {
	order, _ := l.search(slices.DeleteFunc(UpTo(l.size()), func(v int) bool { return !l.placed[v] })...)
	for _, u := range order {
		for _, v := range l.neighbours[u] {
			for _, direction := range compass {
				if at := l.places[u].Plus(direction); !l.placed[v] && !l.taken[at] {
					l.put(v, at)
				}
			}
			if !l.placed[v] {
				return false
			}
		}
	}
	return true
}
