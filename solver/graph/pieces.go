package graph

import (
	"slices"

	"stackvc/solver"
)

// A part is a piece as a graph of its own.
type part struct {
	Graph
	vertices []int // each one's number in the whole graph, ascending
}

// split removes the fixed vertices that no price can move, and returns the connected pieces that are
// left. Those with fewer priceable vertices come first, so that a hard piece cannot use up
// the work that easy ones need. A graph that needs no search is left whole.
//
// Offering a vertex of A, or withdrawing one of B, only ever brings vertices of A into the cover and
// takes vertices of B out. So all offers lie between those of A alone and of B alone.
func split(g Graph) []part {
	if !g.hasRivals() {
		return []part{g.whole()}
	}
	s := newScout(g)
	withA := newFlow(s, g.offering(g.onSide(A, g.priceable))).cover()
	withB := newFlow(s, g.offering(g.onSide(B, g.priceable))).cover()
	left := make([]bool, len(g.weights))
	for v, weight := range g.weights {
		left[v] = weight == solver.Priceable || withA[v] != withB[v]
	}
	bySize := make([][]part, len(g.priceable)+1)
	for _, v := range g.priceable {
		if left[v] {
			p := g.partOf(g.takeComponent(v, left))
			bySize[len(p.priceable)] = append(bySize[len(p.priceable)], p)
		}
	}
	return slices.Concat(bySize...)
}

// takeComponent returns the vertices that root reaches through those left, and strikes them off.
func (g Graph) takeComponent(root int, left []bool) []int {
	vertices := []int{root}
	left[root] = false
	for i := 0; i < len(vertices); i++ {
		for _, a := range g.arcs[vertices[i]] {
			if left[a.to] {
				left[a.to] = false
				vertices = append(vertices, int(a.to))
			}
		}
	}
	slices.Sort(vertices)
	return vertices
}

func (g Graph) partOf(vertices []int) part {
	weights := make([]int64, len(vertices))
	sides := make([]Side, len(vertices))
	var edges [][2]int
	for i, v := range vertices {
		weights[i] = g.weights[v]
		sides[i] = g.sides[v]
		for _, a := range g.arcs[v] {
			if j, inside := slices.BinarySearch(vertices[:i], int(a.to)); inside {
				edges = append(edges, [2]int{j, i})
			}
		}
	}
	p := part{Graph: connect(weights, edges), vertices: vertices}
	p.sides = sides
	return p
}

func (g Graph) whole() part {
	vertices := make([]int, len(g.weights))
	for v := range vertices {
		vertices[v] = v
	}
	return part{g, vertices}
}

// hasRivals reports whether there are priceable vertices on both sides.
func (g Graph) hasRivals() bool {
	return slices.ContainsFunc(g.priceable, func(v int) bool { return g.sides[v] != g.sides[g.priceable[0]] })
}

// inWhole returns the numbers that some of its vertices have in the whole graph.
func (p part) inWhole(vertices []int) []int {
	numbers := make([]int, len(vertices))
	for i, v := range vertices {
		numbers[i] = p.vertices[v]
	}
	return numbers
}

func (g Graph) onSide(side Side, vertices []int) []int {
	return slices.DeleteFunc(slices.Clone(vertices), func(v int) bool { return g.sides[v] != side })
}

// offering returns the capacities with these priceable vertices for nothing, and no others to be had.
func (g Graph) offering(offered []int) []int64 {
	capacities := g.capacities(slices.Repeat([]int64{solver.Inf}, len(g.priceable)))
	for _, v := range offered {
		capacities[v] = 0
	}
	return capacities
}
