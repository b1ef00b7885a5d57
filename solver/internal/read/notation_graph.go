package read

import (
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

const graphStops = " ,;=-<>@:()[]{}"

// graphItems reads the notation of a graph, and counts what tells it from a list.
//
//	item   = vertex { "-" vertex }
//	vertex = id [ ":" name ] [ "=" value ] [ "@" x "," y ]
type graphItems struct {
	*reader
	lexer                     lexer
	weights, names, positions *column

	chains, loneWords int
	hasWeights        bool
	joinsNames        bool // some edge has an end that is no value
}

// parseGraph reads "graph:" and its items. Before a plain list, that is only a title.
func (r *reader) parseGraph(line span) bool {
	l, found := r.keyword(line, "graph")
	if !found || !l.accept(':') {
		return false
	}
	r.claim("a graph with named vertices", line)
	r.declared = Graph
	g := &graphItems{reader: r, lexer: l}
	err := attempt(g.parseAll)
	isClear := g.hasWeights || g.loneWords == 0 && (g.joinsNames || g.chains > 1)
	isEmpty := err == nil && len(r.rows) == 0 && line.start == scan.SkipSpace(r.text, 0)
	if err != nil && isClear {
		fail(err)
	}
	return isClear || isEmpty
}

// parseBareGraph reads the items without "graph:", if they cannot be a list or a drawn path.
func (r *reader) parseBareGraph(line span) bool {
	head := r.text[line.start:min(len(r.text), line.start+1<<16)]
	if !strings.ContainsAny(head, "-–—→↔") {
		return false
	}
	g := &graphItems{reader: r, lexer: r.lexerAt(line.start)}
	if attempt(g.parseAll) != nil || g.chains == 0 {
		return false
	}
	weighsAnEnd := false
	for _, e := range r.edges {
		weighsAnEnd = weighsAnEnd || !g.weights.at(e.from).isAbsent() || !g.weights.at(e.to).isAbsent()
	}
	if !weighsAnEnd && (g.hasWeights || g.chains < 2) {
		return false
	}
	r.claim("an edge list", line)
	return true
}

func (g *graphItems) parseAll() {
	l := &g.lexer
	g.startMentions()
	g.exactIDs = true
	for l.skipSeparators() {
		start, hadWeights := l.i, g.weights != nil
		from, hasMore := g.parseVertex()
		isLone := !hasMore
		for length := 0; l.arrow(); length++ {
			if hasMore && g.declared != Graph { // w = 1-5-p
				fail(ErrNoGraph)
			}
			l.peek()
			next := l.i
			to, _ := g.parseVertex()
			g.addEdge(from, to, span{start, l.wordEnd})
			g.joinsNames = g.joinsNames || !weigh.IsValue(g.value(g.rows[from])) || !weigh.IsValue(g.value(g.rows[to]))
			if length == 0 {
				g.chains++
			}
			from, start, isLone = to, next, false
		}
		if isLone {
			g.loneWords++
		}
		if g.declared != Graph && (isLone || !hadWeights && g.chains == 1 && len(g.edges) > graph.MaxEdges) {
			fail(ErrNoGraph)
		}
	}
}

// parseVertex also reports whether more than its id was given.
func (g *graphItems) parseVertex() (v int, hasMore bool) {
	l := &g.lexer
	id := l.word(graphStops)
	if id.isEmpty() || g.declared != Graph && isExponentSign(g.text, l.i) {
		g.expected(id.start, "a vertex such as a=6, or an edge such as a-b,")
	}
	v, _ = g.mention(id)
	if g.declared == Graph && v == graph.MaxVertices {
		g.refuse(id, "The graph has too many vertices at "+g.position(id)+". "+graphLimits)
	}
	if l.accept(':') {
		g.setOnce(&g.names, roleName, v, l.word(graphStops))
	}
	if l.accept('=') {
		hasMore = true
		g.setOnce(&g.weights, roleWeight, v, g.parseWeight())
	}
	if l.accept('@') {
		hasMore = true
		x := l.word(" ,;")
		l.expect(',', "a comma and y, as in a=6@120,40,")
		place := g.between(x, l.number(graphStops))
		if _, isPoint := pointIn(g.at(place)); !isPoint {
			g.refuse(place, g.cite(place)+" is no position. Write two numbers, as in a=6@120,40.")
		}
		g.setOnce(&g.positions, rolePosition, v, place)
	}
	return v, hasMore
}

func (g *graphItems) parseWeight() span {
	g.hasWeights = g.hasWeights || g.declared == Graph
	weight := g.lexer.number(graphStops)
	if weight.isEmpty() || g.declared != Graph && !weigh.IsValue(g.value(weight)) {
		g.expected(g.placeOf(weight).start, "a weight or p")
	}
	g.hasWeights = true
	return weight
}

// setOnce adds the column when it is first needed.
func (g *graphItems) setOnce(c **column, role string, v int, cell span) {
	if *c == nil {
		*c = g.addColumn(role, role, nil)
	}
	if earlier := (*c).at(v); !earlier.isAbsent() && g.at(earlier) != g.at(cell) {
		g.refuse(cell, "The vertex "+g.called(v)+" has the "+role+" "+g.cite(earlier)+" and also "+g.cite(cell)+
			". Keep one of them.")
	}
	g.set(*c, v, cell)
}

// parseCycle reads "cycle:" and a list, whose last vertex is joined to its first.
func (r *reader) parseCycle(line span) bool {
	l, found := r.keyword(line, "cycle", "ring", "circle", "circuit", "kreis", "zyklus")
	if !found || !l.accept(':') && !l.accept('=') {
		return false
	}
	first := l
	attempt(func() { first.word(treeStops) })
	hasNames := first.peek() == '='
	if !hasNames && !introducesValues(":"+r.text[l.i:max(l.i, line.end)]) {
		return false
	}
	r.claim("a cycle", line)
	if hasNames {
		if r.parseChain(&l) {
			r.refuse(line, "A cycle has no branches. "+inNotation)
		}
		r.edges = nil
	} else {
		r.keepOnly(span{l.i, len(r.text)})
		r.parseList()
		r.formPlace = r.rows[0]
	}
	r.declared, r.directed = Graph, false
	for v, place := range r.rows {
		next := (v + 1) % len(r.rows)
		r.addEdge(v, next, r.between(place, r.rows[next]))
	}
	return true
}
