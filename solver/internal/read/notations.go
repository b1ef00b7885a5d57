package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

const treeStops, graphStops = " ,;()]=", " ,;=-<>@:()[]{}"

// parseTree reads "tree:" and a chain. It also takes "Tree 1:" or "tree" before what is clearly one with branches.
//
//	chain  = vertex { "(" chain ")" | vertex }
//	vertex = [ name "=" ] value
func (r *reader) parseTree(line span) bool {
	l := r.lexerAt(line.start + len("tree"))
	if !scan.IsOneOf(scan.LeadingLetters(r.at(line)), "tree") {
		return false
	}
	r.claim("a tree in brackets", line)
	r.declared, r.directed = Tree, true
	rest := r.text[l.i:line.end]
	if l.accept(':') {
		r.parseChain(l)
		r.doubtOutline(r.rows, "one chain")
		return true
	}
	if title, _, hasColon := strings.Cut(rest, ":"); hasColon && !strings.ContainsAny(title, `(["`) {
		l.i = line.end - len(rest) + len(title) + 1
	} else if !strings.ContainsAny(rest, "([") || !scan.IsBlank(scan.ByteAt(rest, 0)) {
		return false
	}
	l.accept('=')
	return attempt(func() { l.expect(r.parseChain(l), "a branch") }) == nil && r.tally(r.column(roleWeight)).texts == 0
}

// parseChain reads to the end of the text. Space or one comma parts two values.
func (r *reader) parseChain(l *lexer) (hasBranch bool) {
	room := min(max(strings.Count(r.text, " ")+strings.Count(r.text, ","), strings.Count(r.text, "("))+1, MaxVertices)
	r.rows, r.edges = make([]span, 0, room), make([]edge, 0, room)
	names := r.addColumn("name", roleName, make([]span, 0, min(room, strings.Count(r.text, "=")+1)))
	weights := r.addColumn("weight", roleWeight, make([]span, 0, room))
	var open []edge // each from the vertex that a branch hangs on, at its bracket
	last, previous := -1, byte('(')
	for c := l.peek(); c != 0; previous, c = c, l.peek() {
		expectsValue, closes := previous == '(' || previous == '[', c == ')' || c == ']'
		switch here := (span{l.i, l.i + 1}); {
		case c == ',' && (expectsValue || previous == ','):
			r.refuse(here, "A value is missing before the comma at {here}. Write one, or remove the comma.")
		case (c == '(' || c == '[') && expectsValue:
			r.refuse(here, "The bracket at {here} has no vertex before it. "+
				"A branch follows the vertex that it hangs on, as in "+treeExample+".")
		case closes && len(open) == 0:
			r.refuse(here, "The bracket at {here} closes no branch. Remove it, or open one.")
		case closes && expectsValue:
			r.refuse(r.between(open[len(open)-1].place, here),
				"The branch at {here} is empty. Write a weight or p in it, or remove it.")
		case previous == ';':
			r.expected(l.i, "nothing more after the semicolon, as spaces or commas part the values,")
		case c == ',', c == ';':
			l.take()
		case c == '(', c == '[':
			open, hasBranch = scan.Append(open, edge{from: last, place: l.take()}), true
		case closes:
			l.take()
			last, open = open[len(open)-1].from, open[:len(open)-1]
		default:
			v := r.parseVertex(l, names, weights)
			if last >= 0 {
				r.addEdge(last, v, r.rows[v])
			}
			last = v
		}
	}
	if len(open) > 0 {
		r.refuse(open[len(open)-1].place, "The branch that opens at {here} is not closed. End it with ).")
	} else if len(r.rows) == 0 {
		fail(errEmptyTree)
	}
	r.checkGaps()
	return hasBranch
}

func (r *reader) parseVertex(l *lexer, names, weights *column) (v int) {
	start := l.i
	word := l.word(treeStops)
	v = r.addRow(span{start, l.i})
	if l.i > start && l.accept('=') {
		r.set(names, v, word)
		word = l.word(treeStops)
		r.rows[v].end = l.i
	}
	r.expectedIf(word.isEmpty(), word.start, "a weight or p")
	r.set(weights, v, word)
	return v
}

// checkGaps looks for what the writer may have meant as part of a number, and for commas between siblings.
func (r *reader) checkGaps() {
	// Those who list the children in brackets, as in 9(5,2,4), end with their only group.
	isOneGroup := strings.HasSuffix(strings.TrimRight(r.text, " \t\r\n;`"), ")") && strings.Count(r.text, "(") == 1
	var betweenDigits, betweenSiblings span
	hasSpaces, depth, mayMislead := false, 0, strings.Contains(r.text, ",") || strings.Contains(r.text, " 0")
	for v := 1; mayMislead && v < len(r.rows); v++ {
		before, place := r.rows[v-1], r.rows[v]
		gap, pair := r.text[before.end:place.start], span{before.start, place.end}
		if (gap == "," || gap == " ") && scan.IsDigit(r.text[before.end-1]) && r.column(roleWeight).at(v) == place {
			r.checkLeadingZero(before, place)
			if gap == "," && scan.IsDigit(r.text[place.start]) {
				betweenDigits = cmp.Or(betweenDigits, pair)
			}
		}
		hasSpaces = hasSpaces || strings.TrimSpace(gap) == ""
		deeper := strings.Count(gap, "(") - strings.Count(gap, ")")
		depth += deeper
		if depth > 0 && (deeper < 0 || isOneGroup && deeper == 0) && strings.Contains(gap, ",") {
			betweenSiblings = cmp.Or(betweenSiblings, pair)
		}
	}
	if hasSpaces && !betweenDigits.isAbsent() {
		r.notice("Read the comma in {} as a separator. In a tree, write decimals with a point.", betweenDigits)
	}
	if !betweenSiblings.isAbsent() {
		r.noticeAt(betweenSiblings, "The comma in {it} does not start a sibling: each value hangs on the one "+
			"before it. Give each sibling its own brackets, as in tree: 9 (5) (2) (4).")
	}
}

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
	return g.chains > 1 && scan.Match(head, "%d %.,%d") == 0 && r.howLikelyEdges(from, to) > noEdges // not 9 - 1,5
}

func (g *graphItems) parseAll() {
	l := g.lexer
	g.exactIDs = true
	g.startMentions()
	for l.skipSeparators() {
		start, edgesBefore := l.i, len(g.edges)
		from, hasMore := g.parseVertex()
		for l.arrow() {
			isDrawnPath := hasMore || g.chains < 2 && len(g.edges) > graph.MaxEdges // w = 1-5-p
			l.expect(g.declared == Graph || !isDrawnPath, "a graph")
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
		l.expect(g.declared == Graph || !g.hasLoneWords, "a graph")
	}
}

// parseVertex also reports whether a weight or a position was given.
func (g *graphItems) parseVertex() (v int, hasMore bool) {
	l := g.lexer
	id := l.word(graphStops)
	g.expectedIf(id.isEmpty() || g.declared != Graph && isExponentSign(g.text, l.i),
		l.placeOf(id).start, "a vertex such as a=6, or an edge such as a-b,")
	v = g.mention(id)
	g.refuseIf(g.declared == Graph && v == graph.MaxVertices, id, tooManyVertices)
	if l.accept(':') {
		g.setOnce(roleName, v, l.word(graphStops))
	}
	if l.accept('=') {
		hasMore, g.hasWeights = true, true
		weight := l.number(graphStops)
		g.expectedIf(weight.isEmpty() || g.declared != Graph && !weigh.IsValue(g.value(weight)),
			g.placeOf(weight).start, "a weight or p")
		g.setOnce(roleWeight, v, weight)
	}
	if l.accept('@') {
		hasMore = true
		x := l.word(" ,;")
		l.accept(',')
		place := g.between(x, l.number(graphStops))
		_, isPoint := pointIn(g.at(place))
		g.refuseIf(!isPoint, place, "{it} is no position. Write two numbers, as in a=6@120,40.")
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
		r.refuseIf(r.parseChain(l), line, "A cycle has no branches. "+inNotation)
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
