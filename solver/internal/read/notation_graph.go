package read

import (
	"slices"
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
	lexer                    *lexer
	chains                   int
	hasWeights, hasLoneWords bool
}

// parseGraph reads "graph:" and its items. Before a plain list, that is only a title.
func (r *reader) parseGraph(line span) bool {
	l := r.lexerAt(line.start)
	if !l.acceptWord("graph") || !l.accept(':') {
		return false
	}
	r.claim("a graph with named vertices", line)
	r.declared = Graph
	g := &graphItems{reader: r, lexer: l}
	err := attempt(g.parseAll)
	isClear := g.hasWeights || !g.hasLoneWords && (g.chains > 1 || g.chains == 1 && r.tally(r.columns[0]).texts > 0)
	if err != nil && isClear {
		fail(err)
	}
	return isClear || err == nil && len(r.rows) == 0 && line.start == scan.SkipSpace(r.text, 0)
}

// parseBareGraph reads the items without "graph:", if they cannot be a list, a drawn path or labels with weights.
func (r *reader) parseBareGraph(line span) bool {
	g := &graphItems{reader: r, lexer: r.lexerAt(line.start)}
	head := r.text[line.start:min(len(r.text), line.start+1<<16)]
	if !strings.ContainsAny(head, "-–—→↔") || attempt(g.parseAll) != nil {
		return false
	}
	r.claim("an edge list", line)
	if weights := r.headed(roleWeight); weights != nil {
		return slices.ContainsFunc(r.edges, func(e edge) bool { return weights.at(e.from) != weights.at(e.to) })
	}
	from := &column{cells: mapped(r.edges, func(e edge) span { return r.rows[e.from] })}
	to := &column{cells: mapped(r.edges, func(e edge) span { return r.rows[e.to] })}
	return g.chains > 1 && r.howLikelyEdges(from, to) > noEdges
}

func (g *graphItems) parseAll() {
	l := g.lexer
	g.exactIDs = true
	g.startMentions()
	for l.skipSeparators() {
		start, edgesBefore := l.i, len(g.edges)
		from, hasMore := g.parseVertex()
		for l.arrow() {
			if g.declared != Graph && (hasMore || g.chains < 2 && len(g.edges) > graph.MaxEdges) { // w = 1-5-p
				fail(ErrNoGraph)
			}
			l.peek()
			next := l.i
			to, _ := g.parseVertex()
			g.addEdge(from, to, span{start, l.wordEnd})
			if len(g.edges) == edgesBefore+1 {
				g.chains++
			}
			from, start = to, next
		}
		g.hasLoneWords = g.hasLoneWords || !hasMore && len(g.edges) == edgesBefore
		if g.declared != Graph && g.hasLoneWords {
			fail(ErrNoGraph)
		}
	}
}

// parseVertex also reports whether a weight or a position was given.
func (g *graphItems) parseVertex() (v int, hasMore bool) {
	l := g.lexer
	id := l.word(graphStops)
	if id.isEmpty() || g.declared != Graph && isExponentSign(g.text, l.i) {
		g.expected(l.placeOf(id).start, "a vertex such as a=6, or an edge such as a-b,")
	}
	v = g.mention(id)
	if g.declared == Graph && v == graph.MaxVertices {
		g.refuse(id, "The graph has too many vertices at {here}. "+graphLimits)
	}
	if l.accept(':') {
		g.setOnce(roleName, v, l.word(graphStops))
	}
	if l.accept('=') {
		hasMore, g.hasWeights = true, true
		weight := l.number(graphStops)
		if weight.isEmpty() || g.declared != Graph && !weigh.IsValue(g.value(weight)) {
			g.expected(g.placeOf(weight).start, "a weight or p")
		}
		g.setOnce(roleWeight, v, weight)
	}
	if l.accept('@') {
		hasMore = true
		x := l.word(" ,;")
		l.accept(',')
		place := g.between(x, l.number(graphStops))
		if _, isPoint := pointIn(g.at(place)); !isPoint {
			g.refuse(place, "{it} is no position. Write two numbers, as in a=6@120,40.")
		}
		g.setOnce(rolePosition, v, place)
	}
	return v, hasMore
}

func (g *graphItems) setOnce(heading string, v int, cell span) {
	c := g.field(heading)
	if earlier := c.at(v); !earlier.isAbsent() && g.at(earlier) != g.at(cell) {
		g.refuse(cell, "The vertex {} has the {} {} and also {it}. Keep one of them.", g.called(v), heading, earlier)
	}
	g.set(c, v, cell)
}

// parseCycle reads "cycle:" and a list, whose last vertex is joined to its first.
func (r *reader) parseCycle(line span) bool {
	l := r.lexerAt(line.start)
	if !l.acceptWord("cycle", "ring", "circle", "circuit", "kreis", "zyklus") || !l.accept(':') && !l.accept('=') {
		return false
	}
	r.claim("a cycle", line)
	switch ahead := *l; {
	case attempt(func() { ahead.word(treeStops) }) == nil && ahead.peek() == '=':
		if r.parseChain(l) {
			r.refuse(line, "A cycle has no branches. "+inNotation)
		}
	case introducesValues(":" + r.text[l.i:max(l.i, line.end)]):
		r.keepOnly(span{l.i, len(r.text)})
		r.undress()
		r.parseList(r.splitLines(nil))
		r.formPlace = r.rows[0]
	default:
		return false
	}
	r.declared, r.edges = Graph, nil
	for v, place := range r.rows {
		next := (v + 1) % len(r.rows)
		r.addEdge(v, next, r.between(place, r.rows[next]))
	}
	return true
}
