package treetext

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/form"
	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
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

// endsOf returns the ends of an edge, and whether it has a weight. They do not exist if it is no edge.
func endsOf(e literal.Value) (from, to literal.Value, weighs bool) {
	if !e.Is(literal.List) {
		return e.Get("source", "from"), e.Get("target", "to"), e.Get("weight").Exists()
	}
	var items [3]literal.Value
	count := 0
	for item := range e.Items {
		if count == len(items) {
			return literal.Value{}, literal.Value{}, false
		}
		items[count] = item
		count++
	}
	return items[0], items[1], count == 3
}

// countsFromZero reports whether an edge ends at 0.
func countsFromZero(edges literal.Value) bool {
	for e := range edges.Items {
		if from, to, _ := endsOf(e); from.Text() == "0" || to.Text() == "0" {
			return true
		}
	}
	return false
}

// readEdges takes the ends as ids. Among ids that are all words, a number from 0 on is a position,
// as D3 and networkx 1 write it.
func (g *graph) readEdges(edges literal.Value) error {
	if countsFromZero(edges) && !slices.ContainsFunc(g.vertices, func(v vertex) bool { return weigh.Parse(v.id).IsNumber }) {
		for v := range g.vertices {
			g.index[strconv.Itoa(v)] = v
		}
	}
	for e := range edges.Items {
		from, to, weighs := endsOf(e)
		if !from.Exists() || !to.Exists() {
			return g.errorAt(placeOf(e), "The edge "+g.cite(placeOf(e))+` needs two ends, as in [1, 2] or {"source": 1, "target": 2}.`)
		}
		g.edgeWeights = g.edgeWeights || weighs
		if err := g.connect(idOf(from), idOf(to), placeOf(e)); err != nil {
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
	if countsFromZero(edges) {
		first = 0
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
	g.reserve(len(values))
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
