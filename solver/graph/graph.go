package graph

import (
	"fmt"
	"slices"
	"strings"

	"stackvc/solver"
)

// The largest graph that [New] takes.
const (
	MaxVertices = 2_000
	MaxEdges    = 20_000
)

// SizeError reports a graph beyond [MaxVertices] or [MaxEdges].
type SizeError struct {
	Vertices, Edges int
}

func (e *SizeError) Error() string {
	if e.Vertices > MaxVertices {
		return fmt.Sprintf("a graph may have %d vertices, not %d", MaxVertices, e.Vertices)
	}
	return fmt.Sprintf("a graph may have %d edges, not %d", MaxEdges, e.Edges)
}

// AdjacentError reports two priceable neighbours. Every cover holds one of them, whatever it costs.
type AdjacentError struct {
	Edge [2]int
}

func (e *AdjacentError) Error() string {
	return fmt.Sprintf("v%d and v%d are adjacent priceable vertices, so revenue is unbounded", e.Edge[0]+1, e.Edge[1]+1)
}

// OddCycleError reports a graph that is not bipartite.
type OddCycleError struct {
	// Cycle has each vertex once, in order, and the last is joined to the first. A loop has one vertex.
	Cycle []int
}

func (e *OddCycleError) Error() string {
	var names []string
	for _, v := range e.Cycle {
		names = append(names, fmt.Sprintf("v%d", v+1))
	}
	names = append(names, names[:min(1, len(names))]...)
	return strings.Join(names, "-") + " is an odd cycle, so the graph is not bipartite"
}

// A Side is one part of the bipartition.
type Side uint8

// The lowest vertex of each connected component is on side A, with one exception: the lowest priceable
// vertices of all components are on the same side as in the first that has any. So her vertices lie on one
// side whenever they can.
const (
	A Side = iota
	B
)

// A Graph is a valid instance of the game. The slices that its methods return are its own: do not
// change them. The zero value has no vertices.
type Graph struct {
	weights   []int64
	edges     [][2]int
	priceable []int
	sides     []Side
	arcs      [][]arc // by vertex, in the order of the edges
}

// An arc is an edge as seen from one of its ends.
type arc struct {
	to, edge int32
}

// New checks an instance: for each vertex its weight, or [solver.Priceable], and for each edge its
// ends. The graph need not be connected, and an edge may be repeated. The error is a [*SizeError],
// an [*OddCycleError], an [*AdjacentError] or [solver.ErrTooHeavy], or names an end that is no
// vertex. The graph keeps both slices: do not change them.
func New(weights []int64, edges [][2]int) (Graph, error) {
	if len(weights) > MaxVertices || len(edges) > MaxEdges {
		return Graph{}, &SizeError{Vertices: len(weights), Edges: len(edges)}
	}
	for i, edge := range edges {
		if min(edge[0], edge[1]) < 0 || max(edge[0], edge[1]) >= len(weights) {
			return Graph{}, fmt.Errorf("edge %d joins the indices %d and %d, but there are %d vertices",
				i+1, edge[0], edge[1], len(weights))
		}
	}
	g := connect(weights, edges)
	if err := g.findSides(); err != nil {
		return Graph{}, err
	}
	if err := g.checkWeights(); err != nil {
		return Graph{}, err
	}
	return g, nil
}

// connect builds all of a graph but its sides, and checks nothing.
func connect(weights []int64, edges [][2]int) Graph {
	g := Graph{weights: weights, edges: edges, arcs: make([][]arc, len(weights))}
	degrees := make([]int, len(weights))
	for _, edge := range edges {
		degrees[edge[0]]++
		degrees[edge[1]]++
	}
	room := make([]arc, 2*len(edges))
	for v, degree := range degrees {
		g.arcs[v], room = room[:0:degree], room[degree:]
		if weights[v] == solver.Priceable {
			g.priceable = append(g.priceable, v)
		}
	}
	for i, edge := range edges {
		u, v := edge[0], edge[1]
		g.arcs[u] = append(g.arcs[u], arc{to: int32(v), edge: int32(i)})
		g.arcs[v] = append(g.arcs[v], arc{to: int32(u), edge: int32(i)})
	}
	return g
}

const none = -1

// findSides colours breadth first, which keeps a reported odd cycle short.
func (g *Graph) findSides() error {
	g.sides = make([]Side, len(g.weights))
	parents := slices.Repeat([]int{none}, len(g.weights))
	queue := make([]int, 0, len(g.weights))
	model := none // the lowest priceable vertex of the first component with any
	for root := range g.weights {
		if parents[root] != none {
			continue
		}
		parents[root] = root
		queue = append(queue[:0], root)
		for i := 0; i < len(queue); i++ {
			u := queue[i]
			for _, a := range g.arcs[u] {
				v := int(a.to)
				if parents[v] == none {
					parents[v] = u
					g.sides[v] = g.sides[u].other()
					queue = append(queue, v)
				} else if g.sides[v] == g.sides[u] {
					return &OddCycleError{Cycle: cycleThrough(u, v, parents)}
				}
			}
		}
		if first := g.lowestPriceable(queue); model == none {
			model = first
		} else if first != none && g.sides[first] != g.sides[model] {
			for _, v := range queue {
				g.sides[v] = g.sides[v].other()
			}
		}
	}
	return nil
}

func (g *Graph) lowestPriceable(vertices []int) int {
	lowest := none
	for _, v := range vertices {
		if g.weights[v] == solver.Priceable && (lowest == none || v < lowest) {
			lowest = v
		}
	}
	return lowest
}

// cycleThrough closes the edge between two vertices of equal depth through their common ancestor.
func cycleThrough(u, v int, parents []int) []int {
	var down, up []int
	for ; u != v; u, v = parents[u], parents[v] {
		down = append(down, u)
		up = append(up, v)
	}
	down = append(down, u)
	slices.Reverse(down)
	return append(down, up...)
}

func (g *Graph) checkWeights() error {
	var total uint64
	for _, weight := range g.weights {
		if weight != solver.Priceable {
			total += uint64(max(weight, -weight))
		}
		if total > uint64(solver.MaxTotal) {
			return solver.ErrTooHeavy
		}
	}
	for _, edge := range g.edges {
		if g.weights[edge[0]] == solver.Priceable && g.weights[edge[1]] == solver.Priceable {
			return &AdjacentError{Edge: edge}
		}
	}
	return nil
}

// Weights returns each vertex's weight, with [solver.Priceable] for the leader's vertices.
func (g Graph) Weights() []int64 { return g.weights }

// Edges returns the edges as given to [New]. Shares are given in this order.
func (g Graph) Edges() [][2]int { return g.edges }

// Priceable returns the leader's vertices in ascending order. Prices are given in this order.
func (g Graph) Priceable() []int { return g.priceable }

// Sides returns each vertex's side.
func (g Graph) Sides() []Side { return g.sides }

func (s Side) other() Side { return s ^ 1 }
