package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

const maxSubgraphDepth = 200_000

// A dotParser follows the grammar of Graphviz, with a stack of scopes for its subgraphs.
type dotParser struct {
	*reader
	token     token
	scopes    []scope
	mentions  []int32 // every vertex as it is named, so that a subgraph's members are ranges of these
	subgraphs map[subgraphKey]*subgraph
	scratch   []attribute
}

type attribute struct {
	column *column
	value  span
}

type scope struct {
	*subgraph
	defaults     []attribute // its own, and those of the scopes around it
	firstMention int
	tails        []span // the ranges of mentions where the edge that is being read starts
	edgeStart    int
}

// A subgraph keeps its defaults and members for when its name opens it again.
type subgraph struct {
	ownDefaults []attribute
	members     []span
}

type subgraphKey struct {
	parent *subgraph
	name   string
}

func (r *reader) parseDOT(line span) bool {
	if _, found := r.keyword(line, "strict", "graph", "digraph"); !found {
		return false
	}
	d := &dotParser{reader: r, token: r.dotToken(line.start), subgraphs: map[subgraphKey]*subgraph{}}
	if d.isKeyword("strict") {
		d.next()
	}
	if !d.isKeyword("graph", "digraph") {
		return false
	}
	r.directed = d.isKeyword("digraph")
	d.next()
	if d.token.isID && r.at(d.next()) == "stackvc" {
		r.declared, r.isExport = Tree, true
	}
	body := r.text[d.token.end:]
	if !d.is("{") || strings.Contains(body, ",") && !strings.ContainsAny(body, "-[") { // not a set of weights
		return false
	}
	r.claim("a graph in Graphviz DOT", line)
	r.startMentions()
	d.open(&subgraph{})
	for len(d.scopes) > 0 {
		d.statement()
	}
	d.accept(";")
	if d.token.start < len(r.text) {
		d.unexpected("nothing more after the graph")
	}
	d.settleLabels()
	return true
}

// next passes a token, and returns its cell.
func (d *dotParser) next() (passed span) {
	passed, d.token = d.token.cell, d.dotToken(d.token.end)
	return passed
}

func (d *dotParser) is(symbol string) bool { return !d.token.isID && d.at(d.token.span) == symbol }

func (d *dotParser) isKeyword(keywords ...string) bool {
	return d.token.isID && scan.IsOneOf(d.at(d.token.span), keywords...)
}

func (d *dotParser) accept(symbol string) bool {
	found := d.is(symbol)
	if found {
		d.next()
	}
	return found
}

func (d *dotParser) unexpected(what string) {
	if d.is(`"`) {
		what = "a text with a closing quote"
	}
	d.expected(d.token.start, what)
}

func (d *dotParser) expectID(what string) span {
	if !d.token.isID {
		d.unexpected(what)
	}
	return d.next()
}

func (d *dotParser) scope() *scope { return &d.scopes[len(d.scopes)-1] }

func (d *dotParser) open(sub *subgraph) {
	if len(d.scopes) == maxSubgraphDepth {
		d.refuse(d.token.span, "The subgraphs at "+d.position(d.token.span)+" nest deeper than the limit of 200,000.")
	}
	if !d.accept("{") {
		d.unexpected("{")
	}
	inner := scope{subgraph: sub, firstMention: len(d.mentions)}
	if len(d.scopes) > 0 {
		inner.defaults = d.overridden(d.scope().defaults, sub.ownDefaults)
	}
	d.scopes = append(d.scopes, inner)
}

func (d *dotParser) openSubgraph() {
	if !d.token.isID {
		d.open(&subgraph{})
		return
	}
	key := subgraphKey{d.scope().subgraph, d.at(d.next())}
	d.subgraphs[key] = cmp.Or(d.subgraphs[key], &subgraph{})
	d.open(d.subgraphs[key])
}

func (d *dotParser) close() {
	closed, brace := *d.scope(), d.next()
	if closed.firstMention < len(d.mentions) {
		closed.members = append(closed.members, span{closed.firstMention, len(d.mentions)})
	}
	d.scopes = d.scopes[:len(d.scopes)-1]
	if len(d.scopes) > 0 {
		d.afterOperand(closed.members, brace, false)
	}
}

// statement reads up to the next brace, the next edge operator or the end of a statement.
func (d *dotParser) statement() {
	inEdge := d.scope().edgeStart > 0
	switch {
	case d.isKeyword("subgraph"):
		d.next()
		d.openSubgraph()
	case d.is("{"):
		d.openSubgraph()
	case inEdge && !d.token.isID:
		d.unexpected("the other end of the edge")
	case d.accept(";"):
	case d.is("}"):
		d.close()
	case d.isKeyword("graph", "node", "edge"):
		d.defaults()
	default:
		start := d.token.start
		id := d.expectID("a vertex or }")
		if !inEdge && d.accept("=") {
			d.graphAttribute(d.at(id), d.expectID("a value"))
		} else {
			d.vertexList(start, id)
		}
	}
}

func (d *dotParser) vertexList(start int, id span) {
	firstMention := len(d.mentions)
	for ; ; id = d.next() {
		v, isNew := d.mention(id)
		if isNew {
			d.describe(v, d.scope().defaults)
		}
		d.mentions = scan.Append(d.mentions, int32(v))
		for d.accept(":") && d.token.isID {
			d.next() // a port
		}
		if !d.accept(",") || !d.token.isID {
			d.afterOperand([]span{{firstMention, len(d.mentions)}}, span{start, d.placeOf(id).end}, true)
			return
		}
	}
}

func (d *dotParser) describe(v int, attributes []attribute) {
	for _, a := range attributes {
		d.set(a.column, v, a.value)
	}
}

// afterOperand ends the edges that lead to these vertices, and reads what follows them.
func (d *dotParser) afterOperand(heads []span, place span, areVertices bool) {
	s := d.scope()
	endsEdge := s.edgeStart > 0
	if endsEdge {
		d.join(s.tails, heads, span{s.edgeStart, place.end})
	}
	s.edgeStart = 0
	if d.accept("--") || d.accept("->") {
		d.countCells(len(heads) - 1)
		s.tails, s.edgeStart = append(s.tails[:0], heads...), place.start
		return
	}
	if endsEdge || !areVertices {
		d.attributeList(func(key string, _ span) { d.edgeWeights = d.edgeWeights || endsEdge && weigh.Rank(key) > 0 })
		return
	}
	attributes := d.vertexAttributes()
	for _, v := range d.mentions[heads[0].start:heads[0].end] {
		d.describe(int(v), attributes)
	}
}

// join counts the edges before it makes them.
func (d *dotParser) join(tails, heads []span, place span) {
	size := func(ranges []span) (count int) {
		for _, members := range ranges {
			count += members.end - members.start
		}
		return count
	}
	if len(tails) == 0 || len(heads) == 0 {
		return
	}
	d.checkRoomFor(size(tails)*size(heads), place)
	for _, from := range tails {
		for _, tail := range d.mentions[from.start:from.end] {
			for _, to := range heads {
				for _, head := range d.mentions[to.start:to.end] {
					d.addEdge(int(tail), int(head), place)
				}
			}
		}
	}
}

func (d *dotParser) defaults() {
	keyword := strings.ToLower(d.at(d.next()))
	if !d.is("[") {
		d.unexpected("[")
	}
	switch s := d.scope(); keyword {
	case "node":
		attributes := d.vertexAttributes()
		s.defaults, s.ownDefaults = d.overridden(s.defaults, attributes), d.overridden(s.ownDefaults, attributes)
	case "graph":
		d.attributeList(d.graphAttribute)
	default:
		d.attributeList(func(string, span) {})
	}
}

func (d *dotParser) graphAttribute(key string, value span) {
	switch {
	case len(d.scopes) > 1:
	case key == "root":
		d.root = value
	case key == "stackvc" && d.at(value) == "graph":
		d.declared, d.isExport = Graph, true
	}
}

func (d *dotParser) attributeList(see func(key string, value span)) {
	for d.accept("[") {
		for !d.accept("]") {
			key := d.at(d.expectID("an attribute or ]"))
			if !d.accept("=") {
				d.unexpected("=")
			}
			see(key, d.expectID("a value, in quotes unless it is a word or a number"))
			_ = d.accept(",") || d.accept(";")
		}
	}
}

// vertexAttributes reads a list that holds until the next call. It has each key once, and none that only draws.
func (d *dotParser) vertexAttributes() []attribute {
	d.scratch = d.scratch[:0]
	d.attributeList(func(key string, value span) {
		if scan.IsOneOf(key, "id", "width", "height", "shape", "style", "color", "fillcolor", "fontname", "xlabel") {
			return
		}
		c := d.field(key)
		d.scratch = slices.DeleteFunc(d.scratch, func(a attribute) bool { return a.column == c })
		d.scratch = append(d.scratch, attribute{c, value})
	})
	return d.scratch
}

// overridden leaves both lists as they are, since scopes share them.
func (d *dotParser) overridden(old, changes []attribute) []attribute {
	if len(changes) == 0 {
		return old
	}
	d.countCells(len(old) + len(changes))
	kept := slices.DeleteFunc(slices.Clone(old), func(a attribute) bool {
		return slices.ContainsFunc(changes, func(change attribute) bool { return change.column == a.column })
	})
	return append(kept, changes...)
}

// settleLabels gives a vertex without a weight what Graphviz would show: its label or, failing all labels, its id.
func (d *dotParser) settleLabels() {
	d.quiet, d.yGrowsUp, d.exactIDs = true, true, true
	labels, weights := d.byHeading["label"], d.bestWeights()
	for _, c := range d.columns {
		for v, cell := range c.cells {
			// Graphviz writes "" for an attribute that a vertex lacks.
			if c.role != roleID && (cell.isEmpty() || c == labels && (d.isExport || d.at(cell) == `\N`)) {
				c.cells[v] = span{}
			}
		}
	}
	hadWeights := weights != nil && d.tally(weights).filled() > 0
	var fromLabels scan.Occurrences
	labelsWeigh := labels != nil && d.tally(labels).values() > 0
	ids := d.tally(d.column(roleID))
	d.idsWeigh = !hadWeights && d.tally(labels).filled() == 0 && ids.priceable > 0 && ids.texts == 0
	for v, id := range d.rows {
		label, weight := labels.at(v), span{}
		switch {
		case !weights.at(v).isAbsent():
		case labelsWeigh && !label.isAbsent():
			weight = label
			fromLabels.Add(v)
		case d.idsWeigh, labelsWeigh && !hadWeights && weigh.IsPriceable(d.at(id)):
			weight = id
		}
		if !weight.isAbsent() {
			if weights == nil {
				weights = d.addColumn("weight", "", nil)
			}
			d.set(weights, v, weight)
		}
		if !label.isAbsent() && (weight == label || weigh.IsValue(d.value(label))) {
			labels.cells[v] = span{}
		}
	}
	if hadWeights && fromLabels.Count > 0 {
		d.notice("Took the label for the weight of " + d.called(fromLabels.First) + fromLabels.Others() +
			", as there is no " + d.title(weights) + ".")
	}
	if d.idsWeigh {
		// 3 -- p -- 3 is then more likely meant as three vertices than as one edge twice.
		d.simple = true
		d.notice("Took each vertex's id for its weight. Equal ids are one vertex.")
	}
}
