package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file turns references to vertices into edges.

type edge struct {
	from, to int
	place    span
}

// linkHeadings are those of an edge whose cells have none.
var linkHeadings = []string{"source", "target", "weight"}

func (r *reader) hasEdges() bool {
	return r.linked || cmp.Or(r.column(roleParent), r.column(roleNeighbours), r.column(roleFrom)) != nil
}

// addLink notes an edge whose ends are looked up later.
func (r *reader) addLink(place span, cells ...span) {
	r.links.addRow(place)
	for i, cell := range cells[:min(len(cells), len(linkHeadings))] {
		r.links.put(linkHeadings[i], cell)
	}
}

func (r *reader) addEdge(from, to int, place span) {
	r.checkRoomFor(1, place)
	r.edges = scan.Append(r.edges, edge{from, to, place})
}

// checkRoomFor refuses more edges than the largest graph or a tree on these vertices has, with each given twice.
func (r *reader) checkRoomFor(added int, place span) {
	r.refuseIf(len(r.edges)+added > 2*max(graph.MaxEdges, len(r.rows)), place,
		"The graph has too many edges at {here}. "+graphLimits)
}

// connect leaves a table of vertices, and all the edges between them.
func (r *reader) connect() {
	if r.column(roleFrom) != nil {
		r.links, r.table, r.linked, r.open = r.table, table{}, true, true
	}
	from := cmp.Or(r.links.column(roleFrom), r.links.headed(vocabulary[roleFrom]...))
	to := cmp.Or(r.links.column(roleTo), r.links.headed(vocabulary[roleTo]...))
	if r.open && len(r.rows) == 0 {
		r.listEnds(from, to)
	}
	if r.index == nil {
		r.indexRows(r.column(roleID))
	}
	owners, neighbours := r.neighbours()
	r.firstNumber = r.chooseFirstNumber(from.all(), to.all(), neighbours)
	for i, place := range r.links.rows {
		if !from.at(i).isEmpty() && !to.at(i).isEmpty() {
			r.addEdge(r.find(from.at(i)), r.find(to.at(i)), place)
		} else if r.links.origin != ofColumns { // there, a row with one end is a vertex alone
			r.refuse(place, "The edge {it} needs two ends, such as [1, 2], or source and target.")
		}
	}
	for i, cell := range neighbours {
		if r.lookUp(cell) >= 0 || !r.isNoVertex(cell) {
			r.addEdge(owners[i], r.find(cell), cell)
		}
	}
	r.connectParents(r.column(roleParent))
	if !r.root.isAbsent() {
		r.rootVertex = 1 + r.find(r.root)
	}
	for _, added := range r.addedWeights {
		r.give(r.field("weight"), roleWeight)
		r.set(r.column(roleWeight), r.find(added[0]), added[1])
	}
}

// listEnds makes a vertex of each end: in order of number if they count without a gap, else as first named.
func (r *reader) listEnds(from, to *column) {
	r.startMentions()
	for i := range r.links.rows {
		for _, end := range slices.DeleteFunc([]span{from.at(i), to.at(i)}, span.isEmpty) {
			r.mention(end)
		}
	}
	if t := r.tally(r.columns[0]); t.wholes == t.rows && 0 <= t.least && t.most-min(t.least, 1) < int64(t.rows) {
		slices.SortFunc(r.rows, func(a, b span) int { return r.number(a) - r.number(b) })
		r.columns[0].cells, r.index = slices.Clone(r.rows), nil
	}
}

func (r *reader) indexRows(ids *column) {
	var clash int
	r.index, clash = r.indexOf(ids)
	if ids != nil && clash >= 0 {
		row, earlier := r.rows[clash], r.index.find(r.id(ids.at(clash)))
		r.refuseIf(earlier < 0, row, "The row {it} does not name its vertex. Fill in {}, or remove it.", r.title(ids))
		r.refuse(row, "The vertex {} is given twice: at {} and at {here}. Keep one, or rename the other.",
			r.called(clash), r.position(r.rows[earlier]))
	}
}

// neighbours reads cells such as "2 3", or a list or dict as a literal.
func (r *reader) neighbours() (owners []int, ids []span) {
	for _, c := range r.columnsThat(func(c *column) bool { return c.role == roleNeighbours }) {
		r.listsBothWays = true
		r.directed = r.directed || scan.IsOneOf(c.heading, "children", "kinder", "successors", "left", "right")
		for v, cell := range c.cells {
			words := strings.FieldsFunc(r.at(cell), scan.In(" \t,;|"))
			if statements, slip := literal.Parse(r.at(cell)); slip == nil && statements.At(0).Holds() {
				words = neighboursIn(statements.At(0))
			}
			for _, id := range words {
				owners, ids = append(owners, v), append(ids, r.make(id, r.placeOf(cell)))
			}
		}
	}
	return owners, ids
}

// chooseFirstNumber settles how references count, where they go by position: from 0 if one of them does.
func (r *reader) chooseFirstNumber(references ...[]span) int {
	if parents := r.column(roleParent); parents != nil {
		first := slices.IndexFunc(parents.cells, r.isNoVertex)
		if len(parents.cells) == len(r.rows) && !slices.ContainsFunc(parents.cells[first+1:], r.isNoVertex) {
			return 1 // a lone 0 is the root's
		}
		references = append(references, parents.cells)
	}
	occurs := func(number int) bool {
		isIt := func(cell span) bool { return r.number(cell) == number }
		return slices.ContainsFunc(references, func(cells []span) bool { return slices.ContainsFunc(cells, isIt) })
	}
	// D3 counts its records from 0, even if no edge leads to the first.
	if occurs(0) || r.origin == ofRecords && !occurs(len(r.rows)) {
		return 0
	}
	return 1
}

// isNoVertex knows what stands for the parent of a root.
func (r *reader) isNoVertex(cell span) bool {
	text := scan.Keyboard(r.id(cell))
	return scan.IsOneOf(text, "", "-", "--", "—", "0", "-1", "root") ||
		len(text) > 1 && !scan.HasDigit(text) && weigh.IsPriceable(text)
}

// connectParents hangs each vertex on its parent. A root has none, or is its own.
func (r *reader) connectParents(parents *column) {
	for v := 0; parents != nil && v < len(r.rows); v++ {
		r.directed, r.simple = true, true
		switch cell, parent := parents.at(v), r.lookUp(parents.at(v)); {
		case parent == v, parent < 0 && r.isNoVertex(cell):
			r.rootVertex = cmp.Or(r.rootVertex, 1+v)
		case parent < 0:
			r.addEdge(r.find(cell), v, r.rows[v])
		default:
			r.addEdge(parent, v, r.rows[v])
		}
	}
}

// components is a union-find on vertices, each of which starts alone. It holds their parents + 1.
type components []int32

// join reports whether the edge joins two components, and so closes no cycle.
func (c components) join(u, v int) bool {
	u, v = c.find(u), c.find(v)
	if u != v {
		c[v] = int32(u + 1)
	}
	return u != v
}

func (c components) find(v int) int {
	for ; c[v] > 0; v = int(c[v] - 1) {
		c[v] = cmp.Or(c[c[v]-1], c[v])
	}
	return v
}
