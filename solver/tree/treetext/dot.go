package treetext

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/notation"
)

// A dotReader follows the grammar of Graphviz, with a stack of scopes for its subgraphs.
type dotReader struct {
	*graph
	token      token
	scopes     []scope
	mentions   []int         // every vertex as it is named, so that a subgraph is a range of these
	attributes [][]attribute // of each vertex
	rootID     field
}

type scope struct {
	defaults     []attribute
	firstMention int
	tails        []int // where the edge that is being read starts
	edgeStart    int
}

// readDOT reads one graph or digraph.
func (g *graph) readDOT(start int) error {
	d := &dotReader{graph: g, token: dotToken(g.text, start)}
	g.reserve(strings.Count(g.text, "--") + strings.Count(g.text, "->") + 1)
	if d.token.isKeyword("strict") {
		d.next()
	}
	g.directed = d.next().isKeyword("digraph")
	if d.token.isID {
		g.isTree = d.next().text == "stackvc"
	}
	if err := d.open(); err != nil {
		return err
	}
	for len(d.scopes) > 0 {
		if err := d.statement(); err != nil {
			return err
		}
	}
	if d.accept(";"); d.token.start < len(g.text) {
		return d.unexpected("nothing more after the graph")
	}
	if d.rootID.text != "" {
		var err error
		if g.root, err = g.find(d.rootID); err != nil {
			return err
		}
	}
	return d.describeAll()
}

func (d *dotReader) next() (passed token) {
	passed, d.token = d.token, dotToken(d.text, d.token.end)
	return passed
}

func (d *dotReader) accept(symbol string) bool {
	found := d.token.is(symbol)
	if found {
		d.next()
	}
	return found
}

func (d *dotReader) unexpected(what string) error {
	if d.token.is(`"`) {
		what = "a text with a closing quote"
	}
	return d.expected(d.token.start, what)
}

func (d *dotReader) scope() *scope { return &d.scopes[len(d.scopes)-1] }

func (d *dotReader) open() error {
	if !d.accept("{") {
		return d.unexpected("{")
	}
	inner := scope{firstMention: len(d.mentions)}
	if len(d.scopes) > 0 {
		inner.defaults = d.scope().defaults
	}
	d.scopes = append(d.scopes, inner)
	return nil
}

// statement reads up to the next brace, the next edge operator or the end of a statement.
func (d *dotReader) statement() error {
	start, inEdge := d.token.start, d.scope().tails != nil
	switch {
	case d.token.isKeyword("subgraph"):
		if d.next(); d.token.isID {
			d.next()
		}
		return d.open()
	case d.token.is("{"):
		return d.open()
	case inEdge && !d.token.isID:
		return d.unexpected("the other end of the edge")
	case d.accept(";"):
		return nil
	case d.token.is("}"):
		members, brace := d.mentions[d.scope().firstMention:], d.next()
		if d.scopes = d.scopes[:len(d.scopes)-1]; len(d.scopes) == 0 {
			return nil
		}
		return d.afterOperand(members, brace.span, false)
	case !d.token.isID:
		return d.unexpected("a vertex or }")
	case d.token.isKeyword("graph", "node", "edge"):
		return d.defaults()
	}
	first := d.next()
	if !inEdge && d.accept("=") {
		if !d.token.isID {
			return d.unexpected("a value")
		}
		d.graphAttribute(attribute{first.text, d.next().field})
		return nil
	}
	firstMention := len(d.mentions)
	for id := first; ; id = d.next() {
		if err := d.mention(id.field); err != nil {
			return err
		}
		for d.accept(":") && d.token.isID {
			d.next() // a port
		}
		if !d.accept(",") || !d.token.isID {
			return d.afterOperand(d.mentions[firstMention:], span{start, id.end}, true)
		}
	}
}

func (d *dotReader) mention(id field) error {
	v, known := d.index[id.text]
	if !known {
		v, d.attributes = len(d.vertices), append(d.attributes, d.scope().defaults)
		if err := d.declare(vertex{id: id.text, place: id.span}); err != nil {
			return err
		}
	}
	d.mentions = append(d.mentions, v)
	return nil
}

// afterOperand ends the edges that lead to these vertices, and reads what follows them.
func (d *dotReader) afterOperand(heads []int, place span, areNodes bool) error {
	s := d.scope()
	endsEdge := s.tails != nil
	if len(d.edges)+len(s.tails)*len(heads) > 2*notation.MaxVertices {
		return d.errorAt(place, "The graph has too many edges at "+d.position(place)+". A tree has fewer edges than vertices.")
	}
	for _, tail := range s.tails {
		for _, head := range heads {
			d.edges = append(d.edges, edge{tail, head, span{s.edgeStart, place.end}})
		}
	}
	if s.tails = nil; d.accept("--") || d.accept("->") {
		s.tails, s.edgeStart = heads[:len(heads):len(heads)], place.start
		return nil
	}
	attributes, err := d.attributeList()
	switch {
	case endsEdge:
		d.edgeWeights = d.edgeWeights || bestWeight(attributes) >= 0
	case areNodes:
		for _, v := range heads {
			d.attributes[v] = overridden(d.attributes[v], attributes)
		}
	}
	return err
}

func (d *dotReader) defaults() error {
	keyword := d.next()
	if !d.token.is("[") {
		return d.unexpected("[")
	}
	attributes, err := d.attributeList()
	if keyword.isKeyword("node") {
		d.scope().defaults = overridden(d.scope().defaults, attributes)
	}
	for _, a := range attributes {
		if keyword.isKeyword("graph") {
			d.graphAttribute(a)
		}
	}
	return err
}

func (d *dotReader) graphAttribute(a attribute) {
	if a.key == "root" && len(d.scopes) == 1 {
		d.rootID = a.field
	}
}

// attributeList keeps only what may bear on the game, as the rest is about the drawing.
func (d *dotReader) attributeList() (attributes []attribute, err error) {
	for d.accept("[") {
		for !d.accept("]") {
			if !d.token.isID {
				return nil, d.unexpected("an attribute or ]")
			}
			key := d.next().text
			if !d.accept("=") {
				return nil, d.unexpected("=")
			}
			if !d.token.isID {
				return nil, d.unexpected("a value, in quotes unless it is a word or a number")
			}
			if value := d.next(); scan.IsOneOf(key, "root", "name", "label", "weight", "w", "cost", "value") || weigh.IsFlagHeading(key) {
				attributes = overridden(attributes, []attribute{{key, value.field}})
			}
			_ = d.accept(",") || d.accept(";")
		}
	}
	return attributes, nil
}

// overridden leaves both lists as they are, since vertices share their defaults.
func overridden(old, changes []attribute) []attribute {
	kept := slices.DeleteFunc(slices.Clone(old), func(a attribute) bool {
		return slices.ContainsFunc(changes, func(change attribute) bool { return change.key == a.key })
	})
	return append(kept, changes...)
}

// describeAll takes each weight from its attribute, or else from what Graphviz would show: the
// label and, in a graph with no weights or labels at all, the id.
func (d *dotReader) describeAll() error {
	hasWeights, hasLabels := false, false
	for v, all := range d.attributes {
		var attributes []attribute
		var label field
		for _, a := range all {
			if a.key == "label" && a.text != `\N` {
				label = a.field
			} else if a.key != "label" && a.key != "root" && a.text != "" {
				attributes = append(attributes, a)
			}
		}
		vertex := &d.vertices[v]
		if bestWeight(attributes) >= 0 {
			hasWeights = true
			if !d.isTree && !weigh.IsValue(label.text) {
				vertex.name = label.text
			}
		} else if label.text != "" {
			hasLabels, vertex.weight = true, label
		}
		if err := d.describe(vertex, attributes); err != nil {
			return err
		}
	}
	if hasWeights {
		return nil
	}
	d.idsWeigh = !hasLabels && slices.ContainsFunc(d.vertices, func(v vertex) bool { return weigh.IsPriceable(v.id) }) &&
		!slices.ContainsFunc(d.vertices, func(v vertex) bool { return !weigh.IsValue(v.id) })
	for v, vertex := range d.vertices {
		if vertex.weight.text == "" && (d.idsWeigh || hasLabels && weigh.IsPriceable(vertex.id)) {
			d.vertices[v].weight = field{vertex.place, vertex.id}
		}
	}
	if d.idsWeigh {
		// 3 -- p -- 3 is then more likely meant as three vertices than as one edge twice.
		d.simple = true
		d.notice("Took each vertex's id for its weight. Equal ids are one vertex.")
	}
	return nil
}
