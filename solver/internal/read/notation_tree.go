package read

import (
	"cmp"
	"strings"

	"stackvc/solver/internal/scan"
)

const treeStops = " ,;()]="

// parseTree reads "tree:" and a chain. It also takes "Tree 1:" or "tree" before what is clearly one with branches.
//
//	chain  = vertex { "(" chain ")" | vertex }
//	vertex = [ name "=" ] value
func (r *reader) parseTree(line span) bool {
	l := r.lexerAt(line.start)
	if !l.acceptWord("tree") {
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
	hasBranch := false
	err := attempt(func() { hasBranch = r.parseChain(l) })
	return err == nil && hasBranch && r.tally(r.column(roleWeight)).texts == 0
}

// parseChain reads to the end of the text. Space or one comma parts two values.
func (r *reader) parseChain(l *lexer) (hasBranch bool) {
	room := min(strings.Count(r.text, " ")+strings.Count(r.text, ",")+1, MaxVertices)
	r.rows, r.edges = make([]span, 0, room), make([]edge, 0, room)
	names := r.addColumn("name", roleName, make([]span, 0, min(room, strings.Count(r.text, "=")+1)))
	weights := r.addColumn("weight", roleWeight, make([]span, 0, room))
	var open []edge // each from the vertex that a branch hangs on, at its bracket
	last, previous := -1, byte('(')
	for c := l.peek(); c != 0; previous, c = c, l.peek() {
		expectsValue, closes := previous == '(' || previous == '[', c == ')' || c == ']'
		switch here := (span{l.i, l.i + 1}); {
		case c == ',' && (expectsValue || previous == ','):
			r.refuse(here, "A value is missing before the comma at {here}. Write a weight or p there, or remove the comma.")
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
	if word.isEmpty() {
		r.expected(word.start, "a weight or p")
	}
	r.set(weights, v, word)
	return v
}

// checkGaps looks for what the writer may have meant as part of a number, and for commas between siblings.
func (r *reader) checkGaps() {
	// Those who list the children in brackets, as in 9(5,2,4), end with their only group.
	endsInOnlyGroup := strings.HasSuffix(strings.TrimRight(r.text, " \t\r\n;`"), ")") && strings.Count(r.text, "(") == 1
	var betweenDigits, betweenSiblings span
	hasSpaces, hasCommas, depth := false, strings.Contains(r.text, ","), 0
	for v := 1; v < len(r.rows); v++ {
		before, place := r.rows[v-1], r.rows[v]
		gap, pair := r.text[before.end:place.start], span{before.start, place.end}
		if (gap == "," || gap == " ") && scan.IsDigit(r.text[before.end-1]) && r.column(roleWeight).at(v) == place {
			r.checkLeadingZero(before, place)
			if gap == "," && scan.IsDigit(r.text[place.start]) {
				betweenDigits = cmp.Or(betweenDigits, pair)
			}
		}
		if hasCommas {
			hasSpaces = hasSpaces || strings.TrimSpace(gap) == ""
			depth += strings.Count(gap, "(") - strings.Count(gap, ")")
			if depth > 0 && strings.Contains(gap, ",") && !strings.Contains(gap, "(") && (endsInOnlyGroup || strings.Contains(gap, ")")) {
				betweenSiblings = cmp.Or(betweenSiblings, pair)
			}
		}
	}
	if hasSpaces && !betweenDigits.isAbsent() {
		r.notice("Read the comma in {} as a separator. In a tree, write decimals with a point.", betweenDigits)
	}
	if !betweenSiblings.isAbsent() {
		r.noticeAt(betweenSiblings, "The comma in {it} does not start a sibling: each value hangs on the one before it. "+
			"Give each sibling its own brackets, as in tree: 9 (5) (2) (4).")
	}
}
