package treetext

import (
	"slices"
	"strconv"

	"stackvc/solver/internal/scan"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
)

// parents roots the graph, or spells out why it is no tree.
func (g *graph) parents() ([]int, error) {
	if len(g.vertices) == 0 {
		return nil, &notation.Error{Message: "The graph has no vertices. Add some, each with a weight or p."}
	}
	if err := g.checkEdges(); err != nil {
		return nil, err
	}
	root := g.chooseRoot()
	parents := g.hang(root)
	if apart := slices.Index(parents, unreached); apart >= 0 {
		place := g.vertices[apart].place
		return nil, g.errorAt(place, "The graph has a second component: no edges lead from "+g.called(root)+" to "+g.called(apart)+
			" ("+g.position(place)+"). Join them, or solve each component alone.")
	}
	return parents, nil
}

// checkEdges refuses the first edge that closes a cycle. It drops repeated edges, which change no cover.
func (g *graph) checkEdges() error {
	parts := scan.NewComponents(len(g.vertices))
	forest := g.edges[:0]
	var closing []edge
	for _, e := range g.edges {
		if parts.Join(e.from, e.to) {
			forest = append(forest, e)
		} else {
			closing = append(closing, e)
		}
	}
	if g.edges = forest; closing == nil {
		return nil
	}
	joined := make(map[[2]int]bool, len(forest))
	for _, e := range forest {
		joined[e.ends()] = true
	}
	for _, e := range closing {
		if !joined[e.ends()] || g.simple {
			return g.cycleError(e)
		}
	}
	g.notice("Counted the repeated edge between " + g.called(closing[0].from) + " and " + g.called(closing[0].to) + scan.AndMore(len(closing)-1) + " once.")
	return nil
}

func (e edge) ends() [2]int { return [2]int{min(e.from, e.to), max(e.from, e.to)} }

func (g *graph) cycleError(closing edge) error {
	const mostSpelled = 12
	parents, spelled, length := g.hang(closing.from), "", 0
	for v := closing.to; v >= 0; v = parents[v] {
		if length++; length <= mostSpelled || parents[v] < 0 {
			spelled += g.called(v) + " – "
		} else if length == mostSpelled+1 {
			spelled += "… – "
		}
	}
	if spelled += g.called(closing.to); length > mostSpelled {
		spelled += ", with " + strconv.Itoa(length) + " vertices"
	}
	return g.errorAt(closing.place, "The graph has a cycle: "+spelled+". Only paths and trees can be solved, so remove one of its edges, such as the one at "+g.position(closing.place)+".")
}

// chooseRoot takes the vertex that the input names, or that all edges point away from or towards.
func (g *graph) chooseRoot() int {
	if g.root >= 0 || !g.directed {
		return max(g.root, 0)
	}
	entered, left := make([]bool, len(g.vertices)), make([]bool, len(g.vertices))
	for _, e := range g.edges {
		left[e.from], entered[e.to] = true, true
	}
	for _, touched := range [][]bool{entered, left} {
		if root := slices.Index(touched, false); !slices.Contains(touched[root+1:], false) {
			return root
		}
	}
	g.notice("Ignored the directions of the edges, which point to no one root.")
	return 0
}

const unreached = -2

// hang gives each vertex of a forest its parent on the way to the root.
func (g *graph) hang(root int) []int {
	forest := g.edges
	// Each vertex has a linked list of half-edges; half-edge h belongs to edge h/2.
	first, next := slices.Repeat([]int32{-1}, len(g.vertices)), make([]int32, 2*len(forest))
	for i, e := range forest {
		for side, v := range [...]int{e.from, e.to} {
			next[2*i+side], first[v] = first[v], int32(2*i+side)
		}
	}
	parents := slices.Repeat([]int{unreached}, len(g.vertices))
	parents[root] = -1
	for stack := []int{root}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for h := first[v]; h >= 0; h = next[h] {
			if neighbour := forest[h/2].from + forest[h/2].to - v; parents[neighbour] == unreached {
				parents[neighbour], stack = v, append(stack, neighbour)
			}
		}
	}
	return parents
}

// pathOrder lists the vertices from end to end, or is nil if there is a branch. It starts at the
// root if that is an end, and else at the end that was written first.
func (g *graph) pathOrder(t tree.Tree) []int {
	start := -1
	for v, parent := range t.Parents() {
		degree := len(t.Children(v)) + min(parent+1, 1)
		if degree > 2 {
			return nil
		}
		if degree < 2 && (start < 0 || parent < 0) {
			start = v
		}
	}
	order := make([]int, len(g.vertices))
	order[0] = start
	successor := make([]int, len(g.vertices))
	for v, before := range g.hang(start) {
		if before >= 0 {
			successor[before] = v
		}
	}
	for i := 1; i < len(order); i++ {
		order[i] = successor[order[i-1]]
	}
	return order
}
