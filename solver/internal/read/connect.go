package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file turns references to vertices into edges.

// connect leaves a table of vertices, and all the edges between them.
func (r *reader) connect() {
	r.shown = r.table
	if from, to := r.column(roleFrom), r.column(roleTo); from != nil {
		r.takeEnds(from, to)
	}
	if r.open && len(r.rows) == 0 {
		r.listEnds()
	}
	r.firstNumber = r.chooseFirstNumber()
	for i := 0; i < len(r.ends); i += 2 {
		from, to := r.ends[i], r.ends[i+1]
		r.addEdge(r.find(r.id(from), from), r.find(r.id(to), to), r.between(from, to))
	}
	for _, c := range r.columns {
		switch c.role {
		case roleParent:
			r.connectParents(c)
		case roleNeighbours:
			r.connectNeighbours(c)
		}
	}
	if !r.root.isAbsent() {
		r.rootVertex = 1 + r.find(r.id(r.root), r.root)
	}
	for _, added := range r.addedWeights {
		if r.column(roleWeight) == nil {
			r.addColumn("", roleWeight, nil)
		}
		r.set(r.column(roleWeight), r.find(added[0], r.make(added[0], span{})), r.make(added[1], span{}))
	}
}

// takeEnds empties a table of edges. A row with one end is a vertex alone.
func (r *reader) takeEnds(from, to *column) {
	var alone []span
	for i, row := range r.rows {
		if from.at(i).isEmpty() || to.at(i).isEmpty() {
			alone = append(alone, from.at(i), to.at(i))
		} else {
			r.addEnds(from.at(i), to.at(i), row, "")
		}
	}
	for _, c := range r.columns {
		if c.role != roleFrom && c.role != roleTo && weigh.Rank(c.heading) > 0 {
			r.edgeWeights = true
		} else if c.role != roleFrom && c.role != roleTo && c.heading != "" {
			r.ignored = append(r.ignored, c.heading)
		}
	}
	r.table, r.linked = table{}, true
	r.listEnds(slices.DeleteFunc(alone, span.isEmpty)...)
}

// listEnds makes a vertex of each end: in order of number if they count without a gap, else as first named.
func (r *reader) listEnds(alone ...span) {
	r.table = table{}
	r.startMentions()
	for _, end := range slices.Concat(r.ends, alone) {
		if id := r.id(end); id != r.at(end) {
			end = r.make(id, r.placeOf(end))
		}
		r.mention(end)
	}
	_, hasZero := r.index.find("0")
	ordered := make([]span, len(r.rows))
	for _, id := range r.rows {
		v := r.number(id)
		if !hasZero {
			v--
		}
		if v < 0 || v >= len(ordered) {
			return
		}
		ordered[v] = id
	}
	r.rows, r.columns[0].cells, r.index = ordered, ordered, nil
}

// chooseFirstNumber settles how references count, where they go by position: from 0 if one of them does.
func (r *reader) chooseFirstNumber() int {
	isID := func(id string) func(span) bool { return func(cell span) bool { return r.id(cell) == id } }
	references := r.ends
	if parents := r.column(roleParent); parents != nil {
		roots := 0
		for v := range r.rows {
			if r.isRootMark(parents.at(v)) {
				roots++
			}
		}
		if roots < 2 { // a lone 0 is the root's
			return 1
		}
		references = parents.cells
	}
	for _, c := range r.columns {
		if c.role == roleNeighbours {
			r.eachNeighbour(c, func(_ int, id string, place span) {
				references = append(references, r.make(id, place))
			})
		}
	}
	// D3 counts its records from 0, even if no edge leads to the first.
	if slices.ContainsFunc(references, isID("0")) ||
		r.origin == ofRecords && !slices.ContainsFunc(references, isID(strconv.Itoa(len(r.rows)))) {
		return 0
	}
	return 1
}

func (r *reader) isRootMark(cell span) bool { return isNoVertex(scan.Keyboard(r.id(cell))) }

// isNoVertex knows what stands for the parent of a root.
func isNoVertex(text string) bool {
	return scan.IsOneOf(text, "", "-", "--", "—", "0", "-1", "root") ||
		len(text) > 1 && !scan.HasDigit(text) && weigh.IsPriceable(text)
}

// indexOf lists a column by its cells, and returns a vertex whose cell is empty or not the first of its kind, or -1.
func (r *reader) indexOf(c *column, rows int) (x *index, clash int) {
	x, clash = newIndex(len(r.text)), -1
	for v := range rows {
		id := r.id(c.at(v))
		if _, taken := x.find(id); id != "" && !taken {
			x.add(id, v)
		} else if clash < 0 {
			clash = v
		}
	}
	return x, clash
}

// lookUp goes by id, then by position unless the ids are numbers, and then by name.
func (r *reader) lookUp(id string) (v int, known bool) {
	ids := r.column(roleID)
	if r.index == nil {
		r.declare(ids)
	}
	if v, known := r.index.find(id); known {
		return v, true
	}
	number, isNumber := plainNumber(id)
	if v := number - r.firstNumber; isNumber && 0 <= v && v < len(r.rows) && !r.open &&
		(ids == nil || r.firstNumber == 0 && r.tally(ids).numbers == 0) {
		return v, true
	}
	if r.nameIndex == nil {
		r.nameIndex, _ = r.indexOf(r.column(roleName), len(r.rows))
	}
	return r.nameIndex.find(id)
}

func (r *reader) declare(ids *column) {
	x, clash := r.indexOf(ids, len(r.rows))
	r.index = x
	if ids == nil || clash < 0 {
		return
	}
	place := r.rows[clash]
	earlier, isRepeat := x.find(r.id(ids.at(clash)))
	if isRepeat {
		r.refuse(place, "The vertex "+r.called(clash)+" is given twice: at "+r.position(r.rows[earlier])+
			" and at "+r.position(place)+". Keep one, or rename the other.")
	}
	r.refuse(place, "The row "+r.cite(place)+" does not name its vertex. Fill in "+r.title(ids)+", or remove the row.")
}

func (r *reader) find(id string, place span) int {
	v, known := r.lookUp(id)
	if known {
		return v
	}
	ids := r.column(roleID)
	if !r.open || ids == nil {
		r.refuse(place, scan.Quote(id)+" ("+r.position(place)+") is not among the vertices. "+
			"Add it with its weight, or correct the name.")
	}
	v = r.addRow(place)
	r.index.add(id, v)
	r.set(ids, v, r.make(id, r.placeOf(place)))
	return v
}

// connectParents hangs each vertex on its parent. A root has none, or is its own.
func (r *reader) connectParents(parents *column) {
	r.directed, r.simple = true, true
	r.edges = slices.Grow(r.edges, len(r.rows))
	for v, row := range r.rows {
		cell := parents.at(v)
		parent, known := r.lookUp(r.id(cell))
		if !known && !r.isRootMark(cell) {
			parent, known = r.find(r.id(cell), cell), true
		}
		if known && parent != v {
			r.addEdge(parent, v, row)
		} else if r.rootVertex == 0 {
			r.rootVertex = 1 + v
		}
	}
}

func (r *reader) connectNeighbours(c *column) {
	r.listsBothWays = true
	r.directed = r.directed || scan.IsOneOf(c.heading, "children", "kinder", "successors", "left", "right")
	r.eachNeighbour(c, func(v int, id string, place span) {
		if _, known := r.lookUp(id); known || !isNoVertex(id) {
			r.addEdge(v, r.find(id, place), place)
		}
	})
}

// eachNeighbour reads cells such as "2 3", or a list or dict as a literal.
func (r *reader) eachNeighbour(c *column, see func(v int, id string, place span)) {
	for v, cell := range c.cells {
		text := r.at(cell)
		if list, slip := literal.Parse(text); slip == nil && list.Holds() {
			for neighbour := range neighboursIn(list) {
				see(v, neighbour.Text(), r.placeOf(cell))
			}
			continue
		}
		for id := range strings.FieldsFuncSeq(text, func(c rune) bool { return strings.ContainsRune(" ,;|", c) }) {
			see(v, id, r.placeOf(cell))
		}
	}
}

// idOf returns how the input refers to a vertex.
func (r *reader) idOf(v int) string {
	return cmp.Or(r.id(r.column(roleID).at(v)), strconv.Itoa(v+r.firstNumber))
}

// called is how messages refer to a vertex: by its name or id, or else by its number.
func (r *reader) called(v int) string {
	if name := cmp.Or(r.at(r.column(roleName).at(v)), r.id(r.column(roleID).at(v))); name != "" {
		return scan.Quote(name)
	}
	if r.ends != nil {
		return scan.Quote(r.idOf(v))
	}
	return "v" + strconv.Itoa(v+1)
}

// names returns the vertices' own names or, without any, ids that say more than their order.
func (r *reader) names() (names []string, fromZero bool) {
	ids, given := r.column(roleID), r.column(roleName)
	text := func(cell span) string {
		if r.keepsNames && r.id(cell) == r.at(cell) {
			return r.written(cell)
		}
		return r.id(cell)
	}
	counts := func(c *column, prefix string, first int) bool {
		for v := range r.rows {
			number, hasPrefix := strings.CutPrefix(r.id(c.at(v)), prefix)
			if n, isNumber := plainNumber(number); !hasPrefix || !isNumber || n != first+v {
				return false
			}
		}
		return true
	}
	onlyCounts := func(c *column) bool { return counts(c, "", 0) || counts(c, "", 1) || counts(c, "v", 1) }
	if r.declared == Narrowest && onlyCounts(given) {
		ids, given = given, nil
	}
	hasNames := given != nil && slices.ContainsFunc(given.cells, func(name span) bool { return !name.isEmpty() })
	keepsIDs := ids != nil && !r.idsWeigh && !onlyCounts(ids) && !(r.isExport && hasNames)
	if !hasNames && !keepsIDs {
		return nil, counts(ids, "", 0) || ids == nil && r.firstNumber == 0
	}
	names = make([]string, len(r.rows))
	for v := range names {
		switch {
		case r.guardsNames:
			names[v] = strings.TrimPrefix(r.at(given.at(v)), "'") // it keeps a spreadsheet from running the name
		case !given.at(v).isEmpty() && r.keepsNames:
			names[v] = r.written(given.at(v))
		case !given.at(v).isEmpty():
			names[v] = r.at(given.at(v))
		case keepsIDs && (r.declared != Graph || r.at(ids.at(v)) != "v"+strconv.Itoa(v+1)):
			names[v] = text(ids.at(v))
		}
	}
	return names, false
}
