package read

import (
	"cmp"
	"slices"
	"strconv"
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
	if len(r.edges)+added > 2*max(graph.MaxEdges, len(r.rows)) {
		r.refuse(place, "The graph has too many edges at {here}. "+graphLimits)
	}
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
	r.indexRows()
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
	if parents := r.column(roleParent); parents != nil {
		r.connectParents(parents)
	}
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
	ordered := make([]span, 0, len(r.rows))
	for number := range len(r.rows) + 1 {
		if v := r.index.find(strconv.Itoa(number)); v >= 0 {
			ordered = append(ordered, r.rows[v])
		} else if number > 0 {
			break
		}
	}
	if len(ordered) == len(r.rows) {
		r.rows, r.columns[0].cells, r.index = ordered, slices.Clone(ordered), nil
	}
}

func (r *reader) indexRows() {
	ids, clash := r.column(roleID), -1
	if r.index == nil {
		r.index, clash = r.indexOf(ids)
	}
	if ids == nil || clash < 0 {
		return
	}
	if earlier := r.index.find(r.id(ids.at(clash))); earlier >= 0 {
		r.refuse(r.rows[clash], "The vertex {} is given twice: at {} and at {here}. Keep one, or rename the other.",
			r.called(clash), r.position(r.rows[earlier]))
	}
	r.refuse(r.rows[clash], "The row {it} does not name its vertex. Fill in {}, or remove the row.", r.title(ids))
}

// neighbours reads cells such as "2 3", or a list or dict as a literal.
func (r *reader) neighbours() (owners []int, ids []span) {
	for _, c := range r.columns {
		if c.role != roleNeighbours {
			continue
		}
		r.listsBothWays = true
		r.directed = r.directed || scan.IsOneOf(c.heading, "children", "kinder", "successors", "left", "right")
		for v, cell := range c.cells {
			words := strings.FieldsFunc(r.at(cell), func(c rune) bool { return strings.ContainsRune(" \t,;|", c) })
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
	r.directed, r.simple = true, true
	for v, row := range r.rows {
		parent := r.lookUp(parents.at(v))
		if parent < 0 && !r.isNoVertex(parents.at(v)) {
			parent = r.find(parents.at(v))
		}
		if parent >= 0 && parent != v {
			r.addEdge(parent, v, row)
		} else if r.rootVertex == 0 {
			r.rootVertex = 1 + v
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
