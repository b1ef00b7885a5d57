package read

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/tree"
)

// build takes a table with roles through the remaining stages. Without edges, its rows are a path.
func (r *reader) build(mark string) Result {
	if !r.hasEdges() && r.origin != "" {
		r.noticeColumns(false)
		r.first(r.noticeOrderOf)
	}
	if r.doubt != "" {
		r.notices = append(r.notices, r.doubt)
	}
	if r.hasEdges() {
		r.connect()
		return r.asNetwork(mark)
	}
	weights, scale := r.weigh(mark)
	result := r.asPath(weights, scale)
	if r.want == Graph {
		for v := 1; v < len(weights); v++ {
			r.addEdge(v-1, v, r.rows[v])
		}
		result.Shape, result.Graph = Graph, r.graphOf(weights)
	}
	return *result
}

const unbounded = "{} and {} are adjacent priceable vertices, so revenue is unbounded. " +
	"Put a fixed weight between them, or remove one."

func (r *reader) asPath(weights []int64, scale int, notices ...string) *Result {
	path, err := solver.NewPath(weights)
	if adjacent, found := errors.AsType[*solver.AdjacentError](err); found {
		cells, v := r.column(roleWeight), adjacent.Vertex
		r.refuse(r.between(cells.at(v), cells.at(v+1)), unbounded, fmt.Sprint("v", v+1), fmt.Sprint("v", v+2))
	}
	r.refuseIf(err != nil, span{}, "This is no instance: {}.", err)
	return &Result{Shape: Path, Path: path, Scale: scale, Notices: r.allNotices(weights, notices...)}
}

func (r *reader) allNotices(weights []int64, more ...string) []string {
	if !r.toldOfMarks && len(weights) > 0 {
		more = append(more, remarksOn(weights)...)
	}
	return slices.Concat(r.notices, more)
}

func (r *reader) asNetwork(mark string) Result {
	r.refuseIf(len(r.rows) == 0 && r.declared != Graph, span{}, "The graph has no vertices. Add some, with weights.")
	closing := r.dropRepeatedEdges()
	isTree := closing < 0 && len(r.edges) == len(r.rows)-1
	var parents []int
	if !isTree && (r.want == Tree || r.declared == Tree && !r.isExport) {
		r.refuseAsTree(closing)
	} else if isTree && (r.want == Tree || r.want != Graph && r.declared != Graph) {
		parents = r.hang(r.chooseRoot())
	}
	weights, scale := r.weigh(mark)
	for _, e := range r.edges {
		if weights[e.from] == solver.Priceable && weights[e.to] == solver.Priceable {
			r.refuse(e.place, unbounded, r.called(e.from), r.called(e.to))
		}
	}
	r.noticeColumns(parents == nil)
	names, notices := r.names()
	result := Result{Shape: Graph, Scale: scale, Names: names, Notices: r.allNotices(weights, notices...)}
	if parents == nil {
		result.Graph, result.Positions = r.graphOf(weights), r.positions()
		return result
	}
	shape, err := tree.New(weights, parents)
	r.refuseIf(err != nil, span{}, "This is no instance: {}.", err)
	result.Shape, result.Tree = Tree, shape
	if r.declared == Narrowest {
		result.AsPath = r.pathOf(result)
	}
	if result.AsPath != nil && r.want == Narrowest {
		return *result.AsPath
	}
	return result
}

// firstClosing returns the first edge that closes a cycle, or -1.
func (r *reader) firstClosing() int {
	r.parts = make(components, len(r.rows))
	return slices.IndexFunc(r.edges, func(e edge) bool { return !r.parts.join(e.from, e.to) })
}

// dropRepeatedEdges keeps each edge once, which changes no cover. It returns the first that closes a cycle, or -1.
func (r *reader) dropRepeatedEdges() (closing int) {
	if r.firstClosing() < 0 {
		return -1
	}
	repeats, seen := []edge{}, make(map[int64]bool, len(r.edges))
	r.edges = slices.DeleteFunc(r.edges, func(e edge) bool {
		ends := int64(min(e.from, e.to))<<32 | int64(max(e.from, e.to)) // a much faster key than a pair
		isRepeat := seen[ends]
		seen[ends] = true
		if isRepeat && !r.listsBothWays {
			repeats = append(repeats, e)
		}
		return isRepeat
	})
	if len(repeats) > 0 {
		pair := r.called(repeats[0].from) + " and " + r.called(repeats[0].to)
		r.refuseIf(r.simple, repeats[0].place, "{} are joined twice, the second time at {here}. "+
			"Remove that edge, or give each vertex an id of its own.", pair)
		r.notice("Counted the repeated edge between {}{} once.", pair, andMore(len(repeats)-1))
	}
	return r.firstClosing()
}

// spell writes a cycle out, back to its start.
func (r *reader) spell(cycle []int) string {
	const mostSpelled = 12
	names := mapped(append(slices.Clip(cycle), cycle[0]), r.called)
	if len(cycle) <= mostSpelled+1 {
		return strings.Join(names, " – ")
	}
	names = slices.Replace(names, mostSpelled, len(cycle)-1, "…")
	return fmt.Sprint(strings.Join(names, " – "), ", with ", len(cycle), " vertices")
}

func (r *reader) refuseAsTree(closing int) {
	if closing < 0 {
		root, apart := r.chooseRoot(), 0
		for !r.parts.join(root, apart) {
			apart++
		}
		r.refuse(r.rows[apart], "The graph has a second component: no edges lead from {} to {} ({here}). "+
			"Join them, or read it as a graph.", r.called(root), r.called(apart))
	}
	last := r.edges[closing]
	r.edges = r.edges[:closing]
	var cycle []int
	for parents, v := r.hang(last.from), last.to; v >= 0; v = parents[v] {
		cycle = append(cycle, v)
	}
	r.refuse(last.place, "The graph has a cycle: {}. "+
		"Read it as a graph, or remove one of its edges, such as the one at {here}.", r.spell(cycle))
}

func (r *reader) graphOf(weights []int64) graph.Graph {
	r.refuseIf(len(weights) > graph.MaxVertices || len(r.edges) > graph.MaxEdges, span{},
		"The graph has {} vertices and {} edges. "+graphLimits, len(weights), len(r.edges))
	g, err := graph.New(weights, mapped(r.edges, func(e edge) [2]int { return [2]int{e.from, e.to} }))
	if odd, found := errors.AsType[*graph.OddCycleError](err); found {
		// The edge of the cycle that was written last is the likeliest slip.
		for _, e := range slices.Backward(r.edges) {
			i, n := slices.Index(odd.Cycle, e.from), len(odd.Cycle)
			if i >= 0 && (odd.Cycle[(i+1)%n] == e.to || odd.Cycle[(i+n-1)%n] == e.to) {
				r.refuse(e.place, "The graph has an odd cycle: {}. The game is played on bipartite graphs, "+
					"where every edge joins two sides, and no two sides hold an odd cycle. "+
					"Remove one of its edges, such as the one at {here}."+r.hint, r.spell(odd.Cycle))
			}
		}
	}
	r.refuseIf(err != nil, span{}, "This is no instance: {}.", err)
	return g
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

// hang gives each vertex in the tree of the root its parent. It plucks leaves, each of which knows
// its last neighbour as the sum of those that it has left.
func (r *reader) hang(root int) (parents []int) {
	degrees, sums := make([]int32, len(r.rows)), make([]int, len(r.rows))
	for _, e := range r.edges {
		degrees[e.from]++
		degrees[e.to]++
		sums[e.from] += e.to
		sums[e.to] += e.from
	}
	for leaf := range r.rows {
		for v := leaf; degrees[v] == 1 && v != root; v = sums[v] {
			degrees[v] = -1
			degrees[sums[v]]--
			sums[sums[v]] -= v
		}
	}
	sums[root] = -1
	return sums
}

// pathOf returns a tree without a branch as a path. That starts at the root if it is an end, and else at the end
// that was written first.
func (r *reader) pathOf(in Result) *Result {
	var ends []int // the root first
	for v, parent := range in.Tree.Parents() {
		if degree := len(in.Tree.Children(v)) + min(parent+1, 1); degree > 2 {
			return nil
		} else if degree < 2 {
			ends = slices.Insert(ends, min(parent+1, len(ends)), v)
		}
	}
	start, end := ends[0], ends[len(ends)-1]
	var weights []int64
	for next, v := r.hang(end), start; v >= 0; v = next[v] {
		weights = append(weights, in.Tree.Weights()[v])
	}
	return r.asPath(weights, in.Scale, r.say(span{}, "The graph is a path, so it opens as one, from {} to {}. "+
		"Its vertices count from 1, and their names are not kept.", r.called(start), r.called(end)))
}

// positions returns NaN for a vertex without one, and nil if none has one.
func (r *reader) positions() [][2]float64 {
	both, xs, ys := r.column(rolePosition), r.column(roleX), r.column(roleY)
	decimal := func(cell span) string { return strings.Replace(r.value(cell), ",", ".", 1) }
	points, isLaidOut := slices.Repeat([][2]float64{{math.NaN(), math.NaN()}}, len(r.rows)), false
	for v := 0; v < len(points) && cmp.Or(both, xs) != nil; v++ {
		if point, found := pointIn(cmp.Or(r.at(both.at(v)), decimal(xs.at(v))+","+decimal(ys.at(v)))); found {
			if r.isDrawing {
				point[1] = 0 - point[1] // which keeps 0 from turning into -0
			}
			points[v] = point
			// Programs write 0, 0 for every vertex of a graph that has not been laid out.
			isLaidOut = isLaidOut || point != [2]float64{} || r.declared == Graph || len(points) == 1
		}
	}
	if !isLaidOut {
		return nil
	}
	return points
}

// pointIn reads "1,2", Graphviz's "1,2!" or "[1,2]".
func pointIn(text string) (point [2]float64, found bool) {
	words := strings.FieldsFunc(scan.Keyboard(text), scan.In(" ,!()[]"))
	for i, word := range append(words, "", "")[:2] {
		number, err := strconv.ParseFloat(word, 64)
		if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
			return point, false
		}
		point[i] = number
	}
	return point, true
}
