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
	r.indexRows(r.column(roleID))
	owners, neighbours := r.neighbours()
	r.firstNumber = r.chooseFirstNumber(from.all(), to.all(), neighbours)
	r.edges = slices.Grow(r.edges, len(r.links.rows)+len(r.column(roleParent).all()))
	for i, place := range r.links.rows {
		if !from.at(i).isEmpty() && !to.at(i).isEmpty() {
			r.addEdge(r.find(from.at(i), false), r.find(to.at(i), false), place)
		} else if r.links.origin != ofColumns { // there, a row with one end is a vertex alone
			r.refuse(place, "The edge {it} needs two ends, such as [1, 2], or source and target.")
		}
	}
	for i, cell := range neighbours {
		if neighbour := r.find(cell, true); neighbour >= 0 {
			r.addEdge(owners[i], neighbour, cell)
		}
	}
	r.connectParents(r.column(roleParent))
	if !r.root.isAbsent() {
		r.rootVertex = 1 + r.find(r.root, false)
	}
	for _, added := range r.addedWeights {
		r.give(r.field("weight"), roleWeight)
		r.set(r.column(roleWeight), r.find(added[0], false), added[1])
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
	clash := -1
	if r.index == nil {
		r.index, clash = r.indexOf(ids)
	}
	if clash >= 0 {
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
		if parent := r.find(parents.at(v), true); parent < 0 || parent == v {
			r.rootVertex = cmp.Or(r.rootVertex, 1+v)
		} else {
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

// An index finds vertices by id. Most long inputs number them, as in 7 or v7, and need no map.
type index struct {
	stem     string  // of the first id
	byNumber []int32 // the vertex + 1
	byText   map[string]int32
	count    int
	limit    int // of the numbers, which keeps the slice in proportion to the input
}

func (s *source) newIndex() *index { return &index{byText: map[string]int32{}, limit: len(s.text)} }

// numberIn returns the place of an id in the slice, or -1 if the map holds it.
func (x *index) numberIn(id string) int {
	length := min(len(x.stem), len(id))
	if number := plainNumber(id[length:]); id[:length] == x.stem && number <= x.limit {
		return number
	}
	return -1
}

// find returns -1 for an unknown id.
func (x *index) find(id string) int {
	if number := x.numberIn(id); 0 <= number && number < len(x.byNumber) {
		return int(x.byNumber[number]) - 1
	}
	return int(x.byText[id]) - 1
}

// enter returns the vertex with this id. If the id is new, that is the given one.
func (x *index) enter(id string, v int) int {
	if known := x.find(id); known >= 0 {
		return known
	}
	if x.count == 0 {
		x.stem = scan.Stem(id)
	}
	x.count++
	if number := x.numberIn(id); number >= 0 {
		x.byNumber = append(x.byNumber, make([]int32, max(0, number+1-len(x.byNumber)))...)
		x.byNumber[number] = int32(v + 1)
	} else {
		x.byText[id] = int32(v + 1)
	}
	return v
}

// indexOf lists the rows by a column, and returns one whose cell is empty or not the first of its kind, or -1.
func (r *reader) indexOf(c *column) (x *index, clash int) {
	x, clash = r.newIndex(), -1
	if first := r.id(c.at(0)); first != "" && first == scan.Stem(first) { // names, which the map will hold
		x.byText = make(map[string]int32, len(c.cells))
	}
	for v := 0; c != nil && v < max(len(c.cells), len(r.rows)); v++ {
		if id := r.id(c.at(v)); (id == "" || x.enter(id, v) != v) && clash < 0 {
			clash = v
		}
	}
	return x, clash
}

// plainNumber reads up to nine digits without a leading zero, and gives -1 for anything else.
func plainNumber(text string) (number int) {
	for i := range max(len(text), 1) {
		if i == len(text) || i == 9 || text[i]-'0' > 9 || i == 1 && number == 0 {
			return -1
		}
		number = 10*number + int(text[i]-'0')
	}
	return number
}

func (r *reader) number(cell span) int { return plainNumber(r.id(cell)) }

func (r *reader) id(cell span) string {
	if r.exactIDs {
		return r.at(cell)
	}
	return wholeOf(r.at(cell))
}

// wholeOf undoes the 3.0 that pandas makes of 3 in a column with a gap.
func wholeOf(text string) string {
	whole := text[:scan.RunEnd(text, min(len(text), 1), scan.IsDigit)]
	if rest := text[len(whole):]; (rest == ",0" || strings.TrimRight(rest, "0") == ".") && weigh.IsValue(text) {
		return whole
	}
	return text
}

// startMentions starts a table in which vertices arise by being named. Its first column has their ids.
func (r *reader) startMentions() {
	r.table, r.index = table{}, r.newIndex()
	r.addColumn("", roleID, nil)
}

// mention returns the vertex with this id, and adds it if it is new.
func (r *reader) mention(id span) (v int) {
	v = r.index.enter(r.id(id), len(r.rows))
	if v == len(r.rows) {
		r.set(r.column(roleID), r.addRow(id), id)
	}
	return v
}

// find goes by id, then by position unless the ids are numbers, and then by name. It gives -1 for the mark of none.
func (r *reader) find(cell span, mayBeNone bool) int {
	if v := r.index.find(r.id(cell)); v >= 0 {
		return v
	}
	ids, v := r.column(roleID), r.number(cell)-r.firstNumber
	if 0 <= v && v < len(r.rows) && !r.open && (ids == nil || r.firstNumber == 0 && r.tally(ids).numbers == 0) {
		return v
	}
	if r.nameIndex == nil {
		r.nameIndex, _ = r.indexOf(r.column(roleName))
	}
	if v := r.nameIndex.find(r.id(cell)); v >= 0 || mayBeNone && r.isNoVertex(cell) {
		return v
	}
	r.refuseIf(!r.open || ids == nil, cell, "{it} is not among the vertices. Add it, or correct the name.")
	return r.mention(cell)
}

// idOf returns how the input refers to a vertex.
func (r *reader) idOf(v int) string {
	return cmp.Or(r.id(r.column(roleID).at(v)), strconv.Itoa(v+r.firstNumber))
}

// called is how messages refer to a vertex: by its name or id, or else by its number.
func (r *reader) called(v int) string {
	name := r.at(r.column(roleName).at(v))
	if name == "" && r.column(roleID) == nil && r.links.rows == nil {
		return "v" + strconv.Itoa(v+1)
	}
	return scan.Quote(cmp.Or(name, r.idOf(v)))
}

// countsFrom reports whether the column holds just this stem with the numbers of the rows.
func (r *reader) countsFrom(c *column, stem string, first int) bool {
	for v := range r.rows {
		if number, hasStem := strings.CutPrefix(r.id(c.at(v)), stem); !hasStem || plainNumber(number) != first+v {
			return false
		}
	}
	return true
}

// names returns the vertices' own names or, without any, ids that say more than their order.
func (r *reader) names() (names, notices []string) {
	ids, given := r.column(roleID), r.column(roleName)
	onlyCounts := func(c *column) bool {
		return r.countsFrom(c, "", 0) || r.countsFrom(c, "", 1) || r.countsFrom(c, "v", 1)
	}
	if r.declared == Narrowest && onlyCounts(given) && (ids != nil || r.number(given.at(0)) >= 0) {
		ids, given = given, nil
	}
	hasNames := slices.ContainsFunc(given.all(), func(name span) bool { return !name.isEmpty() })
	keepsIDs := ids != nil && !r.idsWeigh && !onlyCounts(ids) && !(r.isExport && hasNames)
	if len(r.rows) > 0 && !hasNames && (r.countsFrom(ids, "", 0) || ids == nil && r.firstNumber == 0) {
		return nil, []string{"The input counts its vertices from 0. Here they count from 1, so its vertex 0 is v1."}
	} else if !hasNames && !keepsIDs {
		return nil, nil
	}
	names = make([]string, len(r.rows))
	for v := range names {
		names[v] = r.at(given.at(v))
		if r.isExport && r.origin == ofColumns {
			names[v] = strings.TrimPrefix(names[v], "'") // it keeps a spreadsheet from running the name
		} else if names[v] == "" && keepsIDs && (r.declared != Graph || r.at(ids.at(v)) != "v"+strconv.Itoa(v+1)) {
			names[v] = r.id(ids.at(v))
		}
	}
	return names, nil
}
