package treetext

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/form"
	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
)

// readJSON reads nodes with edges, weights with edges, nested children, or records with a parent.
func (g *graph) readJSON(start int) error {
	whole, slip := literal.Parse(g.text, start)
	if slip != nil {
		return g.expected(slip.Offset, slip.Expected)
	}
	if end := scan.SkipSpace(g.text, placeOf(whole).end); strings.Trim(g.text[end:], "; \r\n") != "" {
		return g.expected(end, "nothing more after the JSON")
	}
	nodes, weights, edges := whole.Get("nodes", "vertices"), whole.Get("weights"), whole.Get("edges", "links")
	var err error
	switch {
	case whole.Is(literal.List):
		return g.readRecords(whole)
	case whole.Get("children").Is(literal.List):
		return g.readNested(whole)
	case weights.Exists() && edges.Is(literal.List):
		err = g.readWeightList(whole, weights, nodes, edges)
	case nodes.Is(literal.List) && edges.Is(literal.List):
		err = g.readNodeLink(nodes, edges)
	case nodes.Is(literal.List) && !whole.Get("adjacency").Exists():
		err = g.readRecords(nodes)
	case nodes.Exists():
		return g.errorAt(span{start, start + 1}, "This JSON graph has no list of nodes beside a list of edges. "+
			"From networkx, write node_link_data(G), not adjacency_data(G). By hand, write "+form.JSONExample+".")
	default:
		return g.errorAt(span{start, start + 1}, "This JSON graph is laid out in a way that cannot be read here. "+
			"Write networkx's node_link_data(G), or the weights and edges as in "+form.JSONExample+".")
	}
	if err != nil {
		return err
	}
	g.directed = g.directed || scan.IsOneOf(whole.Get("directed").Text(), "true")
	for key := range whole.Members {
		if !g.isTree && !scan.IsOneOf(key.Text(), "nodes", "vertices", "weights", "edges", "links", "names", "root", "directed", "multigraph", "graph") {
			g.ignore(key.Text())
		}
	}
	if root := whole.Get("root"); root.Exists() {
		g.root, err = g.find(idOf(root))
	}
	return err
}

func placeOf(value literal.Value) span {
	start, end := value.Place()
	return span{start, end}
}

func fieldOf(value literal.Value) field { return field{placeOf(value), value.Text()} }

// idOf evens out the space in an id that is a list, as networkx writes a tuple.
func idOf(value literal.Value) field {
	id := fieldOf(value)
	if value.Is(literal.List) {
		id.text = strings.Join(strings.Fields(id.text), "")
	}
	return id
}

// readNode declares a vertex from an object. Without an id, it goes by its name or else its position.
func (g *graph) readNode(node literal.Value) error {
	if !node.Is(literal.Object) {
		return g.declare(vertex{id: idOf(node).text, place: placeOf(node)})
	}
	v := vertex{id: strconv.Itoa(len(g.vertices)), place: placeOf(node)}
	id := cmp.Or(node.Get("id", "vertex", "node", "key"), node.Get("name"))
	if id.Exists() {
		v.id, v.place = idOf(id).text, placeOf(id)
	}
	var attributes []attribute
	for key, value := range node.Members {
		if name := key.Text(); value != id && name != "children" && !form.IsParentHeading(name) {
			attributes = append(attributes, attribute{name, fieldOf(value)})
		}
	}
	if err := g.describe(&v, attributes); err != nil {
		return err
	}
	return g.declare(v)
}

func (g *graph) readNodeLink(nodes, edges literal.Value) error {
	for node := range nodes.Items {
		if err := g.readNode(node); err != nil {
			return err
		}
	}
	return g.readEdges(edges)
}

// readEdges takes the ends as ids or, if none is one, as positions, as D3 and networkx 1 write them.
func (g *graph) readEdges(edges literal.Value) error {
	var ends []field
	var places []span
	for e := range edges.Items {
		pair := []literal.Value{e.Get("source", "from"), e.Get("target", "to")}
		if e.Is(literal.List) {
			pair = slices.Collect(e.Items)
		}
		if len(pair) < 2 || len(pair) > 3 || !pair[0].Exists() || !pair[1].Exists() {
			return g.errorAt(placeOf(e), "The edge "+g.cite(placeOf(e))+` needs two ends, as in [1, 2] or {"source": 1, "target": 2}.`)
		}
		g.edgeWeights = g.edgeWeights || len(pair) == 3 || e.Get("weight").Exists()
		ends, places = append(ends, idOf(pair[0]), idOf(pair[1])), append(places, placeOf(e))
	}
	isID := func(end field) bool { _, found := g.index[end.text]; return found }
	if slices.ContainsFunc(ends, func(end field) bool { return end.text == "0" }) && !slices.ContainsFunc(ends, isID) {
		for i, end := range ends {
			if v, err := strconv.Atoi(end.text); err == nil && 0 <= v && v < len(g.vertices) {
				ends[i].text = g.vertices[v].id
			}
		}
	}
	for i, place := range places {
		if err := g.connect(ends[2*i], ends[2*i+1], place); err != nil {
			return err
		}
	}
	return nil
}

// readWeightList reads weights by id, or as a list. That counts from 0 if an edge does, or else from 1.
func (g *graph) readWeightList(whole, weights, nodes, edges literal.Value) error {
	g.isTree = whole.Get("shape").Text() == "tree"
	g.directed = g.isTree
	first := 1
	for e := range edges.Items {
		for end := range e.Items {
			if end.Text() == "0" {
				first = 0
			}
		}
	}
	values, ids, names := slices.Collect(weights.Items), slices.Collect(nodes.Items), slices.Collect(whole.Get("names").Items)
	if weights.Is(literal.Object) {
		ids = nil
		for id, weight := range weights.Members {
			ids, values = append(ids, id), append(values, weight)
		}
	}
	if len(ids) > 0 && len(ids) != len(values) || len(names) > 0 && len(names) != len(values) {
		return g.errorAt(placeOf(weights), "The "+strconv.Itoa(len(values))+" weights at "+g.position(placeOf(weights))+" do not match the nodes or names. Give one for each vertex.")
	}
	for i, weight := range values {
		v := vertex{id: strconv.Itoa(first + i), place: placeOf(weight), weight: fieldOf(weight)}
		if len(ids) > 0 {
			v.id = idOf(ids[i]).text
		}
		if len(names) > 0 {
			v.name = names[i].Text()
		}
		if err := g.declare(v); err != nil {
			return err
		}
	}
	if len(names) > 0 && len(ids) == 0 && !g.isTree {
		for v, vertex := range g.vertices {
			if _, taken := g.index[vertex.name]; !taken {
				g.index[vertex.name] = v
			}
		}
	}
	return g.readEdges(edges)
}

// readRecords reads a list of objects that each give their parent.
func (g *graph) readRecords(records literal.Value) error {
	var parents []field
	hasParents := false
	for record := range records.Items {
		if err := g.readNode(record); err != nil {
			return err
		}
		var parent field
		for key, value := range record.Members {
			if form.IsParentHeading(key.Text()) {
				parent, hasParents = idOf(value), true
			} else if key.Text() == "children" {
				g.ignore("children")
			}
		}
		parents = append(parents, parent)
	}
	if !hasParents {
		opening := span{placeOf(records).start, placeOf(records).start + 1}
		return g.errorAt(opening, "The records at "+g.position(opening)+" name no parents, and there is no list of edges. "+
			"Give each a field named parent, or write "+form.JSONExample+".")
	}
	return g.connectParents(parents)
}

// readNested reads objects with their children inside, as networkx's tree_data writes them.
func (g *graph) readNested(root literal.Value) error {
	type task struct {
		node   literal.Value
		parent int
	}
	g.root = 0
	for tasks := []task{{root, -1}}; len(tasks) > 0; {
		next := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		v := len(g.vertices)
		if err := g.readNode(next.node); err != nil {
			return err
		}
		if next.parent >= 0 {
			g.edges = append(g.edges, edge{next.parent, v, g.vertices[v].place})
		}
		for _, child := range slices.Backward(slices.Collect(next.node.Get("children").Items)) {
			tasks = append(tasks, task{child, v})
		}
	}
	return nil
}
