package read

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/tree"
)

// This file makes an instance of the vertices and edges. Its shape follows from the edges.

// asList reads a table without edges as a path, from its first row to its last.
func (r *reader) asList(mark string) Result {
	r.noticePathColumns()
	r.noticeDoubt()
	weights, scale := r.weigh(mark)
	path, err := solver.NewPath(weights)
	if adjacent, found := errors.AsType[*solver.AdjacentError](err); found {
		cells := r.column(roleWeight)
		r.refuse(r.between(cells.at(adjacent.Vertex), cells.at(adjacent.Vertex+1)),
			adjacent.Error()+". Put a fixed weight between them, or remove one.")
	}
	check(err)
	result := Result{Shape: Path, Path: path, Scale: scale, Notices: append(r.notices, weigh.Remarks(weights)...)}
	if r.want == Graph {
		for v := 1; v < len(weights); v++ {
			r.addEdge(v-1, v, r.rows[v])
		}
		result.Shape, result.Graph = Graph, r.graphOf(weights)
	}
	return result
}

func check(err error) {
	if err != nil {
		fail(&Error{Message: "This is no instance: " + err.Error() + "."})
	}
}

func (r *reader) asNetwork(mark string) Result {
	if len(r.rows) == 0 && r.declared != Graph {
		fail(&Error{Message: "The graph has no vertices. Add some, each with a weight or p."})
	}
	r.noticeDoubt()
	closing := r.dropRepeatedEdges()
	isTree := closing == nil && len(r.edges) == len(r.rows)-1
	if !isTree && (r.want == Tree || r.declared == Tree && !r.isExport) {
		r.refuseAsTree(closing)
	}
	result := Result{Shape: Graph}
	var parents []int
	if isTree && (r.want == Tree || r.want != Graph && r.declared != Graph) {
		result.Shape, parents = Tree, r.hang(r.chooseRoot())
	}
	var weights []int64
	var scale int
	err := attempt(func() {
		weights, scale = r.weigh(mark)
		r.refuseAdjacent(weights)
	})
	if err != nil {
		if result.Shape == Graph {
			r.graphOf(make([]int64, len(r.rows))) // an odd cycle is reported first, since no weight mends it
		}
		fail(err)
	}
	r.noticeGraphColumns(result.Shape == Graph)
	remarks := weigh.Remarks(weights)
	if r.toldOfMarks || len(weights) == 0 {
		remarks = nil
	}
	names, fromZero := r.names()
	result.Scale, result.Names, result.Notices = scale, names, slices.Clip(r.notices)
	if fromZero && len(weights) > 0 {
		result.Notices = append(result.Notices,
			"The input counts its vertices from 0. Here they count from 1, so its vertex 0 is v1.")
	}
	result.Notices = append(result.Notices, remarks...)
	if result.Shape == Graph {
		result.Graph, result.Positions = r.graphOf(weights), r.positions()
		return result
	}
	result.Tree, err = tree.New(weights, parents)
	check(err)
	if r.declared == Narrowest {
		result.AsPath = r.pathOf(result)
	}
	if result.AsPath != nil && r.want == Narrowest {
		return *result.AsPath
	}
	return result
}

// ends is the same both ways round. One number is a much faster key than a pair.
func (e edge) ends() uint64 { return uint64(min(e.from, e.to))<<32 | uint64(max(e.from, e.to)) }

// dropRepeatedEdges keeps each edge once, which changes no cover. It returns the first that closes a cycle.
func (r *reader) dropRepeatedEdges() (closing *edge) {
	parts := scan.NewComponents(len(r.rows))
	closes := make([]bool, len(r.edges))
	// Only pairs that may repeat are noted, so that a tree needs no map.
	seen := make(map[uint64]bool, max(0, len(r.edges)-len(r.rows))*3/2)
	for i, e := range r.edges {
		closes[i] = !parts.Join(e.from, e.to)
		if closes[i] {
			seen[e.ends()] = false
		}
	}
	if len(seen) == 0 {
		return nil
	}
	var repeats []edge
	kept := make([]edge, 0, len(r.edges))
	for i, e := range r.edges {
		wasSeen, mayRepeat := seen[e.ends()]
		if wasSeen {
			repeats = append(repeats, e)
			continue
		}
		if mayRepeat {
			seen[e.ends()] = true
		}
		if closes[i] && closing == nil {
			closing = new(e)
		}
		kept = append(kept, e)
	}
	r.edges = kept
	if len(repeats) == 0 || r.listsBothWays {
		return closing
	}
	pair := r.called(repeats[0].from) + " and " + r.called(repeats[0].to)
	if r.simple {
		r.refuse(repeats[0].place, pair+" are joined twice, the second time at "+r.position(repeats[0].place)+
			". Remove that edge, or give each vertex an id of its own.")
	}
	r.notice("Counted the repeated edge between " + pair + scan.AndMore(len(repeats)-1) + " once.")
	return closing
}

// spell writes a cycle out, back to its start.
func (r *reader) spell(cycle []int) string {
	const mostSpelled = 12
	var names []string
	for i, v := range cycle {
		if i < mostSpelled || i == len(cycle)-1 {
			names = append(names, r.called(v))
		} else if i == mostSpelled {
			names = append(names, "…")
		}
	}
	spelled := strings.Join(append(names, names[0]), " – ")
	if len(cycle) > mostSpelled {
		spelled += ", with " + strconv.Itoa(len(cycle)) + " vertices"
	}
	return spelled
}

func (r *reader) refuseAsTree(closing *edge) {
	if closing == nil {
		root := r.chooseRoot()
		apart := slices.Index(r.hang(root), unreached)
		r.refuse(r.rows[apart], "The graph has a second component: no edges lead from "+r.called(root)+" to "+
			r.called(apart)+" ("+r.position(r.rows[apart])+"). Join them, or read it as a graph.")
	}
	r.edges = r.edges[:slices.Index(r.edges, *closing)]
	var cycle []int
	for parents, v := r.hang(closing.from), closing.to; v >= 0; v = parents[v] {
		cycle = append(cycle, v)
	}
	r.refuse(closing.place, "The graph has a cycle: "+r.spell(cycle)+". Read it as a graph, "+
		"or remove one of its edges, such as the one at "+r.position(closing.place)+".")
}

func (r *reader) graphOf(weights []int64) graph.Graph {
	if len(weights) > graph.MaxVertices || len(r.edges) > graph.MaxEdges {
		fail(&Error{Message: "The graph has " + strconv.Itoa(len(weights)) + " vertices and " +
			strconv.Itoa(len(r.edges)) + " edges. " + graphLimits})
	}
	ends := make([][2]int, len(r.edges))
	for i, e := range r.edges {
		ends[i] = [2]int{e.from, e.to}
	}
	g, err := graph.New(weights, ends)
	if odd, found := errors.AsType[*graph.OddCycleError](err); found {
		// The edge of the cycle that was written last is the likeliest slip.
		var last edge
		for _, e := range r.edges {
			i := slices.Index(odd.Cycle, e.from)
			n := len(odd.Cycle)
			if i >= 0 && (odd.Cycle[(i+1)%n] == e.to || odd.Cycle[(i+n-1)%n] == e.to) {
				last = e
			}
		}
		r.refuse(last.place, "The graph has an odd cycle: "+r.spell(odd.Cycle)+". The game is played on bipartite "+
			"graphs, where every edge joins two sides, and no two sides hold an odd cycle. "+
			"Remove one of its edges, such as the one at "+r.position(last.place)+"."+r.hint)
	}
	check(err)
	return g
}

func (r *reader) refuseAdjacent(weights []int64) {
	for _, e := range r.edges {
		if weights[e.from] == solver.Priceable && weights[e.to] == solver.Priceable {
			r.refuse(e.place, r.called(e.from)+" and "+r.called(e.to)+" are adjacent priceable vertices, "+
				"so revenue is unbounded. Put a fixed weight between them, or remove one.")
		}
	}
}

// chooseRoot takes the vertex that the input names, or that all edges point away from or towards.
func (r *reader) chooseRoot() int {
	if r.rootVertex > 0 || !r.directed {
		return max(r.rootVertex-1, 0)
	}
	entered, left := make([]bool, len(r.rows)), make([]bool, len(r.rows))
	for _, e := range r.edges {
		left[e.from], entered[e.to] = true, true
	}
	for _, touched := range [][]bool{entered, left} {
		if root := slices.Index(touched, false); !slices.Contains(touched[root+1:], false) {
			return max(root, 0)
		}
	}
	r.notice("Ignored the directions of the edges, which point to no one root.")
	return 0
}

const unreached = -2

// hang gives each vertex of a forest its parent on the way to the root.
func (r *reader) hang(root int) []int {
	// Each vertex has a linked list of half-edges; half-edge h belongs to edge h/2.
	first, next := slices.Repeat([]int32{-1}, len(r.rows)), make([]int32, 2*len(r.edges))
	for i, e := range r.edges {
		for side, v := range [...]int{e.from, e.to} {
			next[2*i+side], first[v] = first[v], int32(2*i+side)
		}
	}
	parents := slices.Repeat([]int{unreached}, len(r.rows))
	parents[root] = -1
	for stack := []int{root}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for h := first[v]; h >= 0; h = next[h] {
			if neighbour := r.edges[h/2].from + r.edges[h/2].to - v; parents[neighbour] == unreached {
				parents[neighbour], stack = v, append(stack, neighbour)
			}
		}
	}
	return parents
}

// pathOf returns a tree without a branch as a path. That starts at the root if it is an end, and else at the end
// that was written first.
func (r *reader) pathOf(in Result) *Result {
	start := -1
	for v, parent := range in.Tree.Parents() {
		degree := len(in.Tree.Children(v)) + min(parent+1, 1)
		if degree > 2 {
			return nil
		}
		if degree < 2 && (start < 0 || parent < 0) {
			start = v
		}
	}
	successors := make([]int, len(r.rows))
	for v, before := range r.hang(start) {
		if before >= 0 {
			successors[before] = v
		}
	}
	weights, end := []int64{in.Tree.Weights()[start]}, start
	for len(weights) < len(r.rows) {
		end = successors[end]
		weights = append(weights, in.Tree.Weights()[end])
	}
	notice := "The graph is a path, so it opens as one, from " + r.called(start) + " to " + r.called(end) +
		". Its vertices count from 1"
	if in.Names != nil {
		notice += ", and their names are not kept"
	}
	path, err := solver.NewPath(weights)
	check(err)
	notices := append(slices.Clip(r.notices), notice+".")
	if !r.toldOfMarks {
		notices = append(notices, weigh.Remarks(weights)...)
	}
	return &Result{Shape: Path, Path: path, Scale: in.Scale, Notices: notices}
}

// positions returns NaN for a vertex without one, and nil if none has one.
func (r *reader) positions() (points [][2]float64) {
	both, xs, ys := r.column(rolePosition), r.column(roleX), r.column(roleY)
	if both == nil && xs == nil {
		return nil
	}
	for v := range r.rows {
		point, found := pointIn(r.at(both.at(v)))
		if !found {
			decimal := func(cell span) string { return strings.Replace(r.value(cell), ",", ".", 1) }
			point, found = pointIn(decimal(xs.at(v)) + "," + decimal(ys.at(v)))
		}
		if !found {
			continue
		}
		if points == nil {
			points = slices.Repeat([][2]float64{{math.NaN(), math.NaN()}}, len(r.rows))
		}
		if r.yGrowsUp {
			point[1] = 0 - point[1] // which keeps 0 from turning into -0
		}
		points[v] = point
	}
	// Programs write 0, 0 for every vertex of a graph that has not been laid out.
	isOff := func(point [2]float64) bool { return point != [2]float64{} }
	if len(points) > 1 && r.declared != Graph && !slices.ContainsFunc(points, isOff) {
		return nil
	}
	return points
}

// pointIn reads "1,2", Graphviz's "1,2!" or "[1,2]".
func pointIn(text string) (point [2]float64, found bool) {
	words := strings.FieldsFunc(scan.Keyboard(text), func(c rune) bool { return strings.ContainsRune(" ,!()[]", c) })
	if len(words) < 2 {
		return point, false
	}
	for i := range point {
		number, err := strconv.ParseFloat(words[i], 64)
		if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
			return point, false
		}
		point[i] = number
	}
	return point, true
}

// AppendName writes a name as the notations read it, in quotes if it needs them.
func AppendName(text []byte, name string) []byte {
	// Digits, the underscore and the letters of the alphabets from Latin to Arabic need none.
	needsQuotes := func(c rune) bool {
		return partsWords(c) || c >= utf8.RuneSelf && (c < 'À' || c >= 0x700)
	}
	if strings.ContainsFunc(name, needsQuotes) {
		return scan.AppendQuoted(text, name)
	}
	return append(text, name...)
}

// AppendWeight writes a weight, or p.
func AppendWeight(text []byte, weight int64, scale int) []byte {
	if weight == solver.Priceable {
		return append(text, 'p')
	}
	return weigh.Append(text, weight, scale)
}
