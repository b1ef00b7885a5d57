package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readGraphIn reads the value as a graph, or else the first graph a few levels inside it.
func (r *reader) readGraphIn(value literal.Value, depth int) bool {
	if r.readGraph(value) {
		return true
	}
	for key, member := range value.Entries {
		if depth == 4 || !key.Exists() && !edgesMember(member).Holds() {
			break
		} else if member.Holds() && r.readGraphIn(member, depth+1) {
			r.skipAround(value, member, depth == 0)
			return true
		}
	}
	return false
}

// skipAround accounts for the entries beside the one that holds the graph.
func (r *reader) skipAround(container, taken literal.Value, areStatements bool) {
	var skipped []span
	for key, member := range container.Entries {
		switch {
		case member == taken && areStatements:
			skipped = append(skipped, placeOf(key))
		case member == taken, scan.IsOneOf(key.Text(), "directed", "multigraph", "data"): // as for Cytoscape
		case !areStatements && key.Exists():
			r.ignored = append(r.ignored, key.Text())
		case member.Holds() || holdsPath(member):
			r.expected(placeOf(member).start, "nothing more beside the graph")
		default:
			skipped = append(skipped, r.between(placeOf(key), placeOf(member)))
		}
	}
	r.noticeSkipped(slices.DeleteFunc(skipped, span.isEmpty), "not part of the graph")
}

// readGraph also reads the tables that may turn out to have edges.
func (r *reader) readGraph(value literal.Value) bool {
	claim := func() { r.claim("a graph in JSON", span{placeOf(value).start, placeOf(value).start + 1}) }
	first, edges, sources := value.At(0), edgesMember(value), value.Get("source", "from", "src")
	switch children := value.Get("children"); {
	case children.At(0).Is(literal.Object), children.Text() == "[]":
		claim()
		r.readNested(value)
	case !edges.Exists() && holdsScalars(sources) && holdsScalars(value.Get(vocabulary[roleTo]...)):
		r.readColumns(value, sources)
	case edges.Exists(), value.Find(listsStructure).Exists():
		claim()
		r.readParts(value, edges)
	case value.Get("columns").Is(literal.List) && value.Get("data").At(0).Is(literal.List):
		return r.readSplit(value)
	case value.Is(literal.List) && first.At(0).Is(literal.Object) && isEdge(value.At(1).At(0)) && value.Len() == 2:
		claim()
		r.readVertices(first) // igraph's to_dict_list
		r.readEdges(value.At(1))
	case value.Is(literal.List) && isNamedEdge(first) && isNamedEdge(value.At(value.Len()-1)):
		claim()
		r.open = true
		r.readEdges(value)
	case mapsKeysToKeys(value):
		claim()
		r.addMember("neighbours", value)
		r.columns[0].role, r.open = roleID, true
	default:
		return false
	}
	return true
}

// edgesMember returns the member that lists edges, as opposed to a count or a remark.
func edgesMember(object literal.Value) literal.Value {
	return object.Find(func(key string, member literal.Value) bool {
		key = key[strings.LastIndexByte(key, ' ')+1:] // after "const"
		if key != "E" && !scan.IsOneOf(key, "edges", "links", "arcs", "kanten", "edgelist", "edge_list", "edge_index") {
			return false
		}
		line := scan.FirstLine(member.Text())
		return member.Holds() || strings.ContainsAny(line, "-([") || sampleLine(line).values > 1
	})
}

// listsStructure recognises a list of all parents or neighbours.
func listsStructure(key string, member literal.Value) bool {
	if member.Holds() {
		return roleOf(key) == roleParent || member.At(0).Holds() && roleOf(key) == roleNeighbours
	}
	return member.Is(literal.Text) && roleOf(key) == roleParent && sampleLine(scan.FirstLine(member.Text())).values > 2
}

func holdsScalars(value literal.Value) bool { return value.At(0).Exists() && !value.At(0).Holds() }

func isEdge(e literal.Value) bool {
	return e.Is(literal.List) && e.At(1).Exists() && !e.At(3).Exists() || e.Get(vocabulary[roleFrom]...).Exists()
}

// isNamedEdge tells an edge from a row of weights by its named ends, or by its data.
func isNamedEdge(pair literal.Value) bool {
	isName := func(end literal.Value) bool {
		return end.IsQuoted() && !weigh.IsValue(end.Text()) && roleOf(end.Text()) != roleFrom &&
			rankOf(end.Text()) < mentionsWeights
	}
	return pair.Is(literal.List) && isEdge(pair) &&
		(pair.At(2).Is(literal.Object) || isName(pair.At(0)) && isName(pair.At(1)))
}

// readParts reads an object that has the vertices under some keys, and the edges under another.
func (r *reader) readParts(object, edges literal.Value) {
	shape, directed, root := object.Get("shape"), object.Get("directed"), object.Get("root")
	r.declared = map[string]Shape{"tree": Tree, "graph": Graph}[shape.Text()]
	r.isExport, r.root = r.declared != Narrowest, r.cellOf(root)
	r.directed = r.declared == Tree || scan.IsOneOf(directed.Text(), "true")
	vertices := object.Find(func(key string, member literal.Value) bool {
		return member.Holds() && scan.IsOneOf(key, "nodes", "vertices", "v", "knoten")
	})
	_, weights := r.weightsMember(object)
	weights = cmp.Or(weights, object.Find(func(key string, line literal.Value) bool {
		return key == "" && line.Is(literal.Text) && holdsPath(line)
	}))
	r.readVertices(vertices)
	r.refuseIf(weights.Is(literal.List) && len(r.rows) > 0 && weights.Len() != len(r.rows), placeOf(weights),
		"The weights at {here} do not match the nodes. Give one for each vertex.")
	model := object.Find(listsStructure)
	if weights.Exists() && weights != vertices {
		r.addMember("weight", weights)
		model = literal.Value{}
	}
	r.besideWeights(object, cmp.Or(weights, vertices))
	r.readColumns(object, model, weights, vertices, edges, directed, root, shape,
		object.Get("multigraph"), object.Get("graph"))
	r.open = !vertices.Exists() && (weights.Is(literal.Object) || !weights.Exists())
	r.readEdges(edges)
}

// readVertices takes records, ids, pairs of both, or a dict of records or weights.
func (r *reader) readVertices(vertices literal.Value) {
	switch first := vertices.At(0); {
	case first.Is(literal.Object), first.At(1).Is(literal.Object):
		r.origin = ofRecords
		r.addRows(&r.table, vertices, "")
	case first.Exists() && vertices.Is(literal.Object):
		r.addMember("weight", vertices)
	case first.Exists():
		r.addMember("id", vertices)
	}
}

// readEdges takes pairs, records, a flat list of ends, or a text such as "1-2, 2-3".
func (r *reader) readEdges(edges literal.Value) {
	if first := edges.At(0); first.Exists() && (edges.Is(literal.Object) || first.Is(literal.List) && !isEdge(first)) {
		r.addLink(placeOf(first)) // to be refused
	} else if first.Holds() {
		r.addRows(&r.links, edges, linkHeadings...)
		return
	}
	var ends []span
	r.eachItem(edges, "-<>", func(end span, followsArrow bool) {
		if followsArrow && len(ends) > 0 && len(ends)%2 == 0 { // a chain goes on
			ends = append(ends, ends[len(ends)-1])
		}
		ends = append(ends, end)
	})
	for pair := range slices.Chunk(ends, 2) {
		r.addLink(pair[0], pair...)
	}
}

// readSplit reads the columns and data of pandas, if a heading shows that its rows are vertices or edges.
func (r *reader) readSplit(object literal.Value) bool {
	headings := neighboursIn(object.Get("columns"))
	if !slices.ContainsFunc(headings, func(heading string) bool { return roleOf(heading) != "" }) {
		return false
	}
	r.origin = ofColumns
	r.addRows(&r.table, object.Get("data"), headings...)
	if index := object.Get("index"); index.Len() == len(r.rows) && index.Is(literal.List) {
		ids := r.addMember("", index)
		r.give(cmp.Or(r.headed(vocabulary[roleID]...), ids), roleID)
	}
	return true
}

// readNested reads objects with their children inside, as networkx's tree_data writes them.
func (r *reader) readNested(root literal.Value) {
	r.directed, r.field("children").role = true, roleNone
	records, parents := []literal.Value{root}, []int{-1} // still to be read, the next one last
	for last := 0; last >= 0; last = len(records) - 1 {
		record, v := records[last], r.addRow(placeOf(records[last]))
		r.putFields(&r.table, record, nil)
		if v > 0 {
			r.addEdge(parents[last], v, r.rows[v])
		}
		records, parents = records[:last], parents[:last]
		for _, child := range record.Get("children").Entries {
			records, parents = append(records, child), append(parents, v)
		}
		slices.Reverse(records[last:])
	}
}

// mapsKeysToKeys recognises {0: [1], 1: [0]} and {0: {1: {}}, 1: {0: {}}}.
func mapsKeysToKeys(object literal.Value) bool {
	isOther := func(key string, value literal.Value) bool {
		return !value.Holds() || scan.IsOneOf(key, "weight", "weights")
	}
	if !object.Is(literal.Object) || !object.At(1).Exists() || object.Find(isOther).Exists() {
		return false
	}
	isKey := map[string]bool{}
	var neighbours []string
	for key, value := range object.Entries {
		isKey[key.Text()], neighbours = true, append(neighbours, neighboursIn(value)...)
	}
	all := len(neighbours)
	known := len(slices.DeleteFunc(neighbours, func(id string) bool { return !isKey[id] }))
	// Leaves may go without an entry of their own, but a weight per key is one item each.
	return len(isKey) > 1 && known > 0 && (known == all || all > len(isKey))
}

// neighboursIn returns the items of a list, the ids of the records in it, or the keys of a dict.
func neighboursIn(container literal.Value) (ids []string) {
	for key, item := range container.Entries {
		ids = append(ids, cmp.Or(key, item.Get("id"), item).Text())
	}
	return ids
}
