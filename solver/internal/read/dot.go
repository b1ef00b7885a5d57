package read

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A dotParser follows the grammar of Graphviz. Its scopes stand in for recursion, as subgraphs may nest deeply.
type dotParser struct {
	*reader
	lexer    *lexer
	scope    *scope
	mentions []int32 // every vertex as it is named, so that a subgraph's members are a part of these
}

// A scope is the graph or a subgraph. It keeps its own defaults and members for when its name opens it again.
type scope struct {
	outer                          *scope
	named                          map[string]*scope
	ownDefaults, defaults          map[*column]span
	members, tails                 []int32 // the tails start the edge that is being read
	depth, firstMention, edgeStart int
}

func (r *reader) parseDOT(line span) bool {
	l := r.lexerAt(line.start)
	l.acceptWord("strict")
	r.directed = l.acceptWord("digraph")
	var name span
	if !r.directed && !l.acceptWord("graph") || attempt(func() { name = l.dotID("") }) != nil || !l.accept('{') ||
		strings.Contains(r.text[l.i:], ",") && !strings.ContainsAny(r.text[l.i:], "-[") { // a set of weights
		return false
	}
	if r.at(name) == "stackvc" {
		r.declared, r.isExport = Tree, true
	}
	r.claim("a graph in Graphviz DOT", line)
	r.isDrawing, r.exactIDs = true, true
	r.startMentions()
	for d := (&dotParser{reader: r, lexer: l, scope: &scope{named: map[string]*scope{}}}); d.scope != nil; {
		d.statement(d.scope)
	}
	l.expect(!l.skipSeparators(), "nothing more after the graph")
	r.settleLabels()
	return true
}

// statement reads up to the next brace, the next edge operator or the end of a statement.
func (d *dotParser) statement(s *scope) {
	l, next := d.lexer, d.lexer.peek()
	switch start := l.i; {
	case l.acceptWord("subgraph"), next == '{':
		d.open(s)
	case s.edgeStart > 0:
		d.vertexList(s, start, l.dotID("the other end of the edge"))
	case l.accept(';'):
	case l.accept('}'):
		d.close(s, start)
	case l.acceptWord("node"):
		changes := map[*column]span{}
		d.attributes(func(key string, value span) { changes[d.vertexField(key)] = value })
		s.defaults, s.ownDefaults = d.overridden(s.defaults, changes), d.overridden(s.ownDefaults, changes)
	case l.acceptWord("graph"):
		d.attributes(d.graphAttribute)
	case l.acceptWord("edge"):
		d.attributes(func(string, span) {})
	default:
		if id := l.dotID("a vertex or }"); l.accept('=') {
			d.graphAttribute(d.at(id), l.dotID("a value"))
		} else {
			d.vertexList(s, start, id)
		}
	}
}

func (d *dotParser) open(outer *scope) {
	d.refuseIf(outer.depth == 200_000, span{d.lexer.i, d.lexer.i}, "Nesting passes the limit of 200,000 at {here}.")
	name := d.at(d.lexer.dotID(""))
	d.lexer.expect(d.lexer.accept('{'), "{")
	d.scope = cmp.Or(outer.named[name], &scope{outer: outer, depth: outer.depth + 1, named: map[string]*scope{}})
	d.scope.defaults, d.scope.firstMention = d.overridden(outer.defaults, d.scope.ownDefaults), len(d.mentions)
	if name != "" {
		outer.named[name] = d.scope
	}
}

func (d *dotParser) close(s *scope, brace int) {
	if added := d.mentions[s.firstMention:]; len(s.members) == 0 {
		s.members = slices.Clip(added)
	} else {
		d.countCells(len(added))
		s.members = append(s.members, added...)
	}
	d.scope, d.lexer.wordEnd = s.outer, d.lexer.i
	if s.outer != nil {
		d.afterOperand(s.outer, brace, s.members, nil)
	}
}

func (d *dotParser) vertexList(s *scope, start int, id span) {
	l, first := d.lexer, len(d.mentions)
	for !id.isAbsent() {
		known := len(d.rows)
		v := d.mention(id)
		if v == known {
			for c, value := range s.defaults {
				d.set(c, v, value)
			}
		}
		d.mentions, id = scan.Append(d.mentions, int32(v)), span{}
		for l.accept(':') {
			l.dotID("") // a port
		}
		if l.accept(',') {
			id = l.dotID("")
		}
	}
	d.afterOperand(s, start, d.mentions[first:], d.mentions[first:])
}

// afterOperand ends the edges that lead to the heads, and reads what follows them. It counts edges before it
// makes them. Attributes that follow no edge are those of the described vertices.
func (d *dotParser) afterOperand(s *scope, start int, heads, described []int32) {
	endsEdge, place := s.edgeStart > 0, span{s.edgeStart, d.lexer.wordEnd}
	d.checkRoomFor(len(s.tails)*len(heads), place)
	for i := range len(s.tails) * len(heads) {
		d.addEdge(int(s.tails[i/len(heads)]), int(heads[i%len(heads)]), place)
	}
	s.tails, s.edgeStart = nil, 0
	if d.lexer.peek() == '-' && scan.Match(d.text[d.lexer.i:], "--", "->") > 0 {
		s.tails, s.edgeStart, d.lexer.i = heads, start, d.lexer.i+2
		return
	}
	d.attributes(func(key string, value span) {
		if endsEdge {
			d.links.field(key)
			return
		}
		d.countCells(len(described) - 1)
		for _, v := range described {
			d.set(d.vertexField(key), int(v), value)
		}
	})
}

func (d *dotParser) attributes(see func(key string, value span)) {
	for l := d.lexer; l.accept('['); {
		for !l.accept(']') {
			key := l.dotID("an attribute or ]")
			l.expect(l.accept('='), "=")
			value := l.dotID("a value, in quotes unless it is a word or a number")
			if value.isEmpty() || d.at(value) == `\N` && d.at(key) == "label" { // as Graphviz writes none
				value = span{}
			}
			see(d.at(key), value)
			_ = l.accept(',') || l.accept(';')
		}
	}
}

// vertexField is nil for an attribute that only draws, as the label of an export does.
func (d *dotParser) vertexField(key string) *column {
	if scan.IsOneOf(key, "", "id", "width", "height", "shape", "style", "color", "fillcolor", "fontname", "xlabel") ||
		d.isExport && key == "label" {
		return nil
	}
	return d.field(key)
}

func (d *dotParser) graphAttribute(key string, value span) {
	if d.scope.outer == nil && key == "root" {
		d.root = value
	} else if d.scope.outer == nil && key == "stackvc" && d.at(value) == "graph" {
		d.declared, d.isExport = Graph, true
	}
}

// overridden leaves both as they are, since scopes share them.
func (d *dotParser) overridden(old, changes map[*column]span) map[*column]span {
	if len(changes) == 0 {
		return old
	}
	d.countCells(len(old) + len(changes))
	all := map[*column]span{}
	maps.Copy(all, old)
	maps.Copy(all, changes)
	return all
}

// settleLabels gives a vertex without a weight what Graphviz would show: its label or, failing all labels, its id.
func (r *reader) settleLabels() {
	labels, weights, ids := r.headed("label"), r.bestWeights(), r.columns[0]
	hadWeights := slices.ContainsFunc(weights.all(), func(cell span) bool { return !cell.isAbsent() })
	labelsWeigh := r.tally(labels).values() > 0
	r.idsWeigh = !hadWeights && r.tally(labels).filled() == 0 && r.tally(ids).priceable > 0 && r.tally(ids).texts == 0
	if weights == nil && (labelsWeigh || r.idsWeigh) {
		weights = r.field("weight")
	}
	var fromLabels occurrences
	for v, id := range r.rows {
		switch label := labels.at(v); {
		case !weights.at(v).isAbsent():
		case labelsWeigh && !label.isAbsent():
			r.set(weights, v, label)
			fromLabels.addIf(hadWeights, v)
		case r.idsWeigh, labelsWeigh && !hadWeights && weigh.IsPriceable(r.at(id)):
			r.set(weights, v, id)
		}
		if label := labels.at(v); labelsWeigh && (label == weights.at(v) || weigh.IsValue(r.value(label))) {
			r.set(labels, v, span{})
		}
	}
	if fromLabels.count > 0 {
		r.notice("Took the label for the weight of {}{}, as there is no {}.",
			r.called(fromLabels.first), andMore(fromLabels.count-1), r.title(weights))
	}
	if r.idsWeigh {
		r.simple = true // 3 -- p -- 3 is more likely meant as three vertices than as one edge twice
		r.notice("Took each vertex's id for its weight. Equal ids are one vertex.")
	}
}

// dotEscapes undoes quotes, the three line ends, and a backslash that continues the line.
var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, `\n`, "\n", `\l`, "\n", `\r`, "\n",
	"\\\r\n", "", "\\\r", "", "\\\n", "")

// dotID reads a word, texts in quotes that + joins, or one in angle brackets. If none comes next, it is absent,
// or refused as not what is expected.
func (l *lexer) dotID(expected string) (id span) {
	c := l.peek()
	start, end := l.i, l.i+1
	switch {
	case c == '"':
		var content []byte
		for goesOn := true; goesOn; goesOn = l.accept('+') {
			part := l.quoted()
			part.start, part.end = scan.Inside(l.text, part.start, part.end)
			content, id = append(content, dotEscapes.Replace(l.at(part))...), l.between(cmp.Or(id, part), part)
		}
		return l.make(string(content), id)
	case c == '<':
		for depth := 1; depth > 0; end++ {
			l.refuseIf(end >= len(l.text), span{start, start + 1}, "The text at {here} has no closing >.")
			depth += scan.Nesting(l.text[end], "<>")
		}
		id = span{start + 1, end - 1}
	case scan.IsNameByte(scan.ByteAt(l.text, start)), c == '-' && scan.IsNameByte(scan.ByteAt(l.text, end)):
		for scan.IsNameByte(scan.ByteAt(l.text, end)) || isExponentSign(l.text, end) { // pydot leaves 1e-05 unquoted
			end++
		}
		id = span{start, end}
	case expected != "":
		l.expected(start, expected)
	default:
		return span{}
	}
	l.i, l.wordEnd = end, end
	return id
}
