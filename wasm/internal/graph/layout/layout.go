// Package layout places the vertices of a bipartite graph. Each component gets the arrangement that suits it: a
// ring, a snake, a grid, two columns, a layered tree, or else an organic one. The components are then packed.
// The same graph gets the same places on every machine.
package layout

import (
	"math"
	"slices"
)

// Spacing is the usual distance between a vertex and the next. Within the package that distance is 1.
const Spacing = 100

// Arrange places n vertices on whole numbers, so that they suit an area of this aspect: its width over its height.
func Arrange(n int, edges [][2]int, aspect float64) []Point {
	members, components := newGraph(n, edges).components()
	blocks := make([][]Point, len(components))
	for c, component := range components {
		blocks[c] = component.arrange(aspect)
	}
	places := make([]Point, n)
	for c, corner := range pack(blocks, aspect) {
		low, _ := Bounds(blocks[c])
		for j, v := range members[c] {
			at := blocks[c][j].Minus(low).Plus(corner).Times(Spacing)
			places[v] = Point{math.Round(at.X), math.Round(at.Y)}
		}
	}
	return places
}

// arrange places a connected graph.
func (g graph) arrange(aspect float64) []Point {
	n, m, degree := g.size(), len(g.edges), g.highestDegree()
	switch {
	case degree <= 2 && m < n:
		return g.snake(aspect)
	case degree <= 2 && n > 2:
		return ring(g.walk(0), aspect)
	case m < n:
		if places := g.layers(aspect); places != nil {
			return places
		}
	case degree <= 4:
		if places := g.grid(); places != nil {
			return places
		}
	}
	if g.isDense() {
		return g.columns(aspect)
	}
	return g.organic(aspect)
}

type graph struct {
	edges      [][2]int
	neighbours [][]int
}

func newGraph(n int, edges [][2]int) graph {
	g := graph{edges, make([][]int, n)}
	for _, edge := range edges {
		g.neighbours[edge[0]] = append(g.neighbours[edge[0]], edge[1])
		g.neighbours[edge[1]] = append(g.neighbours[edge[1]], edge[0])
	}
	return g
}

func (g graph) size() int { return len(g.neighbours) }

func (g graph) highestDegree() (highest int) {
	for _, neighbours := range g.neighbours {
		highest = max(highest, len(neighbours))
	}
	return highest
}

const unreached = -1

// search goes breadth first. It returns the vertices as it reaches them, and for every vertex its distance.
func (g graph) search(from ...int) (order, depths []int) {
	depths = slices.Repeat([]int{unreached}, g.size())
	for _, v := range from {
		depths[v] = 0
	}
	order = slices.Clone(from)
	for i := 0; i < len(order); i++ {
		for _, v := range g.neighbours[order[i]] {
			if depths[v] == unreached {
				depths[v] = depths[order[i]] + 1
				order = append(order, v)
			}
		}
	}
	return order, depths
}

// components gives each as its vertices in order, and as a graph of its own.
func (g graph) components() (members [][]int, components []graph) {
	owner, local := slices.Repeat([]int{unreached}, g.size()), make([]int, g.size())
	for root := range owner {
		if owner[root] != unreached {
			continue
		}
		reached, _ := g.search(root)
		slices.Sort(reached)
		for j, v := range reached {
			owner[v], local[v] = len(members), j
		}
		members = append(members, reached)
	}
	edges := make([][][2]int, len(members))
	for _, edge := range g.edges {
		c := owner[edge[0]]
		edges[c] = append(edges[c], [2]int{local[edge[0]], local[edge[1]]})
	}
	for c := range members {
		components = append(components, newGraph(len(members[c]), edges[c]))
	}
	return members, components
}
