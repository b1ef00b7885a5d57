package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
)

// readGraphIn reads the value as a graph, or else the first graph a few levels inside it.
func (r *reader) readGraphIn(value literal.Value, depth int) bool {
	r.claim("a graph in JSON", span{placeOf(value).start, placeOf(value).start + 1})
	if r.readGraph(value) {
		return true
	}
	r.form, r.linked = "", false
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

// skipAround accounts for the entries beside the one that holds the graph, but for those of Cytoscape.
func (r *reader) skipAround(container, taken literal.Value, areStatements bool) {
	skipped, unremarkable := []span{}, []string{"", "directed", "multigraph", "data"}
	for key, member := range container.Entries {
		isSecond := member != taken && (areStatements || !key.Exists()) && (member.Holds() || holdsPath(member))
		r.expectedIf(isSecond, placeOf(member).start, "nothing more beside the graph")
		if key.Text() == "" && member != taken {
			skipped = append(skipped, placeOf(member))
		} else if (areStatements || member != taken) && !scan.IsOneOf(key.Text(), unremarkable...) {
			skipped = append(skipped, r.cellOf(key))
		}
	}
	r.noticeSkipped(skipped, "not part of the graph")
}

func (r *reader) readGraph(value literal.Value) bool {
	switch first, edges, children := value.At(0), edgesMember(value), value.Get("children"); {
	case children.At(0).Is(literal.Object), children.Text() == "[]":
		r.readNested(value)
	case edges.Exists(), value.Find(listsStructure).Exists():
		r.readParts(value, edges)
	case value.Is(literal.List) && first.At(0).Is(literal.Object) && isEdge(value.At(1).At(0)) && value.Len() == 2:
		r.readVertices(first) // igraph's to_dict_list
		r.readEdges(value.At(1))
	case value.Is(literal.List) && first.Is(literal.List) && first.At(2).Is(literal.Object):
		r.open = true
		r.readEdges(value)
	case mapsKeysToKeys(value):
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
	isList := member.Holds() || member.Is(literal.Text) && sampleLine(scan.FirstLine(member.Text())).values > 2
	return isList && roleOf(key) == roleParent || member.At(0).Holds() && roleOf(key) == roleNeighbours
}

func isEdge(e literal.Value) bool {
	return e.Is(literal.List) && e.At(1).Exists() && !e.At(3).Exists() || e.Get(vocabulary[roleFrom]...).Exists()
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

// mapsKeysToKeys recognises {0: [1], 1: [0]} and {0: {1: {}}, 1: {0: {}}} by their first two entries.
func mapsKeysToKeys(object literal.Value) bool {
	leadsOn := func(entry literal.Value) bool {
		ids := neighboursIn(entry)
		return slices.ContainsFunc(ids[:min(len(ids), 20)], func(id string) bool { return object.Get(id).Holds() })
	}
	first, second := object.At(0), object.At(1)
	return object.Is(literal.Object) && second.Holds() && leadsOn(first) &&
		(first.Len() > 1 || second.Len() == 0 || leadsOn(second))
}

// neighboursIn returns the items of a list, the ids of the records in it, or the keys of a dict.
func neighboursIn(container literal.Value) (ids []string) {
	for key, item := range container.Entries {
		ids = append(ids, cmp.Or(key, item.Get("id"), item).Text())
	}
	return ids
}
