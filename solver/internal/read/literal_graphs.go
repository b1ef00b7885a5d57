package read

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file knows the ways in which a literal holds edges.

// readGraphIn reads the value as a graph, or else the first graph a few levels inside it.
func (r *reader) readGraphIn(value literal.Value, depth int) bool {
	start := placeOf(value).start
	r.form, r.formPlace = "a graph in JSON", span{start, start + 1}
	found := r.readGraph(value)
	if !r.linked {
		r.form = ""
	}
	if found {
		return true
	}
	for key, member := range value.Members {
		if depth < 4 && member.Holds() && r.readGraphIn(member, depth+1) {
			r.skipAround(value, key, depth == 0)
			return true
		}
	}
	first := value.At(0)
	if depth < 4 && value.Is(literal.List) && edgesMember(first).Holds() && r.readGraphIn(first, depth+1) {
		if value.Len() > 1 {
			second := placeOf(value.At(1))
			r.refuse(second, "A second graph starts at "+r.position(second)+". Keep only one.")
		}
		return true
	}
	return false
}

// skipAround accounts for the members beside the one that holds the graph.
func (r *reader) skipAround(object, taken literal.Value, areStatements bool) {
	var skipped []span
	for key, member := range object.Members {
		switch {
		case key == taken:
			skipped = append(skipped, placeOf(key))
		case scan.IsOneOf(key.Text(), "directed", "multigraph", "data"): // as networkx writes them for Cytoscape
		case !areStatements:
			r.ignored = append(r.ignored, key.Text())
		case member.Holds() || holdsPath(member):
			r.expected(placeOf(member).start, "nothing more beside the graph")
		default:
			skipped = append(skipped, r.between(placeOf(key), placeOf(member)))
		}
	}
	if areStatements {
		r.noticeSkipped(slices.DeleteFunc(skipped, span.isEmpty), "not part of the graph")
	}
}

func (r *reader) readGraph(value literal.Value) bool {
	first, columns := value.At(0), value.Get("columns")
	switch edges := edgesMember(value); {
	case value.Get("children").At(0).Is(literal.Object), value.Get("children").Written() == "[]":
		r.readNested(value)
	case !edges.Exists() && holdsScalars(value.Get("source", "from", "src")) && holdsScalars(value.Get(toHeadings...)):
		r.origin = ofKeys
		r.readColumns(value, value.Get(fromHeadings...))
		return true
	case edges.Exists(), structureMember(value).Exists():
		r.readParts(value, edges)
	case columns.Is(literal.List) && value.Get("data").At(0).Is(literal.List) && r.readSplit(value, columns):
		return true
	case value.Is(literal.List) && first.At(0).Is(literal.Object) && isEdge(value.At(1).At(0)) && value.Len() == 2:
		r.readVertices(first) // igraph's to_dict_list
		r.readEdges(value.At(1))
	case value.Is(literal.List) && isNamedEdge(first) && isNamedEdge(value.At(value.Len()-1)):
		r.open = true
		r.readEdges(value)
	case mapsKeysToKeys(value):
		r.addMember("neighbours", value)
		r.columns[0].role, r.open = roleID, true
	default:
		return false
	}
	r.linked = true
	return true
}

// edgesMember returns the member that lists edges, as opposed to a count or a remark.
func edgesMember(object literal.Value) literal.Value {
	for key, member := range object.Members {
		name := key.Text()
		name = name[strings.LastIndexByte(name, ' ')+1:] // after "const"
		if name != "E" &&
			!scan.IsOneOf(name, "edges", "links", "arcs", "kanten", "edgelist", "edge_list", "edge_index") {
			continue
		}
		if member.Holds() || strings.ContainsAny(firstLine(member), "-([") || sampleLine(firstLine(member)).values > 1 {
			return member
		}
	}
	return literal.Value{}
}

// structureMember returns a list of all parents or neighbours.
func structureMember(object literal.Value) literal.Value {
	for key, member := range object.Members {
		switch roleOf(key.Text()) {
		case roleParent:
			if member.Holds() || member.Is(literal.Text) && sampleLine(firstLine(member)).values > 2 {
				return member
			}
		case roleNeighbours:
			if member.At(0).Holds() {
				return member
			}
		}
	}
	return literal.Value{}
}

func holdsScalars(value literal.Value) bool { return value.At(0).Exists() && !value.At(0).Holds() }

func isEdge(value literal.Value) bool {
	from, to := endsOf(value)
	return from.Exists() && to.Exists()
}

// isNamedEdge tells an edge from a row of weights by its named ends, or by its data.
func isNamedEdge(pair literal.Value) bool {
	isName := func(end literal.Value) bool {
		return end.IsQuoted() && !weigh.IsValue(end.Text()) && roleOf(end.Text()) != roleFrom
	}
	return pair.Is(literal.List) && pair.Len() <= 3 && (pair.At(2).Is(literal.Object) ||
		isName(pair.At(0)) && isName(pair.At(1)) && weigh.Rank(pair.At(1).Text()) < weigh.MentionsWeights)
}

// readParts reads an object that has the vertices under some keys, and the edges under another.
func (r *reader) readParts(object, edges literal.Value) {
	r.linked = true
	shape, directed, root := object.Get("shape"), object.Get("directed"), object.Get("root")
	if declared := slices.Index([]string{Tree: "tree", Graph: "graph"}, shape.Text()); declared >= int(Tree) {
		r.declared, r.isExport = Shape(declared), true
	}
	r.directed = r.declared == Tree || scan.IsOneOf(directed.Text(), "true")
	r.root = r.cellOf(root)
	vertices := object.Get("nodes", "vertices", "v", "knoten")
	_, weights := r.weightsMember(object)
	for key, member := range object.Members {
		if !weights.Exists() && key.Text() == "" && member.Is(literal.Text) && holdsPath(member) {
			weights = member
		}
	}
	if !vertices.Holds() {
		vertices = literal.Value{}
	}
	r.readVertices(vertices)
	if weights.Is(literal.List) && len(r.rows) > 0 && weights.Len() != len(r.rows) {
		r.refuse(placeOf(weights), "The weights at "+r.position(placeOf(weights))+" do not match the nodes. "+
			"Give one for each vertex.")
	}
	model := structureMember(object)
	if weights.Exists() && weights != vertices {
		r.addMember("weight", weights)
		model = literal.Value{}
	}
	r.readColumns(object, model, weights, vertices, edges, directed, root, shape,
		object.Get("multigraph"), object.Get("graph"))
	r.open = !vertices.Exists() && (weights.Is(literal.Object) || !weights.Exists())
	r.readEdges(edges)
}

// readVertices takes records, ids, pairs of both, or a dict of records or weights.
func (r *reader) readVertices(vertices literal.Value) {
	first := vertices.At(0)
	switch {
	case !first.Exists():
	case first.Is(literal.Object):
		r.readRecordsIn(vertices)
	case vertices.Is(literal.Object):
		r.addMember("weight", vertices)
	case first.At(1).Is(literal.Object):
		for pair := range vertices.Items {
			r.readPair(pair.At(0), pair.At(1))
		}
	default:
		r.addMember("id", vertices)
	}
}

func (r *reader) readPair(id, record literal.Value) {
	v := r.addRow(r.cellOf(id))
	r.set(r.field(""), v, r.rows[v])
	r.readFields(v, record, true)
}

func endsOf(e literal.Value) (from, to literal.Value) {
	if e.Is(literal.List) {
		if e.At(3).Exists() {
			return literal.Value{}, literal.Value{}
		}
		return e.At(0), e.At(1)
	}
	if data := e.Get("data"); data.Is(literal.Object) && !e.Get(fromHeadings...).Exists() {
		e = data
	}
	return e.Get(fromHeadings...), e.Get(toHeadings...)
}

// readEdges takes pairs, records, a flat list of ends, or a text such as "1-2, 2-3".
func (r *reader) readEdges(edges literal.Value) {
	const example = `[1, 2] or {"source": 1, "target": 2}`
	var last span
	hasArrows := !edges.Holds() && strings.ContainsAny(edges.Text(), "-–—→")
	see := func(end span, followsArrow bool) {
		if followsArrow || !hasArrows && !last.isAbsent() {
			r.addEnds(last, end, end, example)
		}
		if !hasArrows && !last.isAbsent() {
			end = span{}
		}
		last = end
	}
	if edges.Exists() && !edges.Holds() {
		r.eachWord(r.placeOf(r.cellOf(edges)), see, "-<>")
	}
	for e := range edges.Items {
		if !e.Holds() {
			see(r.cellOf(e), false)
			continue
		}
		from, to := endsOf(e)
		r.addEnds(r.cellOf(from), r.cellOf(to), placeOf(e), example)
		extra := e.At(2)
		r.edgeWeights = r.edgeWeights || e.Get("weight").Exists() ||
			e.Is(literal.List) && (extra.Is(literal.Scalar) || extra.Get("weight").Exists())
	}
	if !hasArrows && !last.isAbsent() || edges.Is(literal.Object) && edges.At(0).Exists() {
		r.addEnds(span{}, span{}, cmp.Or(last, placeOf(edges)), example)
	}
}

// readSplit reads the columns and data of pandas, if a heading shows that its rows are vertices or edges.
func (r *reader) readSplit(object, columns literal.Value) bool {
	headings := slices.Collect(columns.Items)
	hasRole := func(heading literal.Value) bool { return roleOf(heading.Text()) != "" }
	if !slices.ContainsFunc(headings, hasRole) || len(headings) > maxColumns {
		return false
	}
	r.origin = ofColumns
	for _, heading := range headings {
		r.addColumn(heading.Text(), "", nil)
	}
	for row := range object.Get("data").Items {
		v, i := r.addRow(placeOf(row)), 0
		for cell := range row.Items {
			if i < len(headings) {
				r.set(r.columns[i], v, r.cellOf(cell))
			}
			i++
		}
	}
	if index := object.Get("index"); index.Len() == len(r.rows) && index.Is(literal.List) {
		ids := r.addMember("", index)
		if indexOfHeading(r.headings(), idHeadings...) < 0 {
			ids.role = roleID
		}
	}
	return true
}

// readNested reads objects with their children inside, as networkx's tree_data writes them.
func (r *reader) readNested(root literal.Value) {
	type task struct {
		record literal.Value
		parent int
	}
	r.isNested, r.directed = true, true
	for tasks := []task{{root, -1}}; len(tasks) > 0; {
		next := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		v := r.addRow(placeOf(next.record))
		r.readFields(v, next.record, true)
		if next.parent >= 0 {
			r.addEdge(next.parent, v, r.rows[v])
		}
		firstChild := len(tasks)
		for child := range next.record.Get("children").Items {
			tasks = append(tasks, task{child, v})
		}
		slices.Reverse(tasks[firstChild:])
	}
}

// mapsKeysToKeys recognises {0: [1], 1: [0]} and {0: {1: {}}, 1: {0: {}}}.
func mapsKeysToKeys(object literal.Value) bool {
	keys := map[string]bool{}
	for key, value := range object.Members {
		if !value.Holds() {
			return false
		}
		keys[key.Text()] = true
	}
	known, all := 0, 0
	for _, value := range object.Members {
		for neighbour := range neighboursIn(value) {
			if keys[neighbour.Text()] {
				known++
			}
			all++
		}
	}
	// Leaves may go without an entry of their own, but a weight per key is one item each.
	return len(keys) > 1 && known > 0 && (known == all || all > len(keys)) && !object.Get("weight", "weights").Exists()
}

// neighboursIn yields the ids in a list, the ids of the records in it, or the keys of a dict.
func neighboursIn(value literal.Value) iter.Seq[literal.Value] {
	return func(yield func(literal.Value) bool) {
		value.Items(func(item literal.Value) bool { return yield(cmp.Or(item.Get("id"), item)) })
		value.Members(func(key, _ literal.Value) bool { return yield(key) })
	}
}

func firstLine(value literal.Value) string {
	text := value.Text()
	return text[:scan.LineEnd(text, 0)]
}
