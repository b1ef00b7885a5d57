package read

import (
	"strings"

	"stackvc/solver/internal/scan"
)

const treeStops = " ,;()]="

// parseTree reads "tree:" and a chain. It also takes "Tree 1:" or "tree" before what is clearly one with branches.
//
//	chain  = vertex { "(" chain ")" | vertex }
//	vertex = [ name "=" ] value
func (r *reader) parseTree(line span) bool {
	l, found := r.keyword(line, "tree")
	if !found {
		return false
	}
	r.claim("a tree in brackets", line)
	r.declared, r.directed = Tree, true
	rest := strings.Map(scan.PlainRune, r.text[l.i:min(line.end, l.i+200)])
	if strings.HasPrefix(strings.TrimLeft(rest, " \t"), ":") {
		l.accept(':')
		r.parseChain(&l)
		r.doubtOutline(r.rows, "one chain")
		return true
	}
	if title, _, hasColon := strings.Cut(rest, ":"); hasColon && !strings.ContainsAny(title, `(["`) {
		for l.peek() != 0 && !l.accept(':') {
			l.take()
		}
	} else if !strings.ContainsAny(rest, "([") || !scan.IsBlank(scan.ByteAt(rest, 0)) {
		return false
	}
	l.accept('=')
	hasBranch := false
	err := attempt(func() { hasBranch = r.parseChain(&l) })
	return err == nil && hasBranch && r.tally(r.column(roleWeight)).texts == 0
}

type branch struct{ bracket, parent int }

// parseChain reads to the end of the text. Space or one comma parts two values.
func (r *reader) parseChain(l *lexer) (hasBranch bool) {
	room := min(strings.Count(r.text, " ")+strings.Count(r.text, ",")+1, MaxVertices)
	r.rows, r.edges = make([]span, 0, room), make([]edge, 0, room)
	names := r.addColumn("name", roleName, make([]span, 0, min(room, strings.Count(r.text, "=")+1)))
	weights := r.addColumn("weight", roleWeight, make([]span, 0, room))
	var open []branch
	var commas commaUse
	last, expectsValue, previous := -1, true, byte(0)
	for c := l.peek(); c != 0; previous, c = c, l.peek() {
		switch here := (span{l.i, l.i + 1}); c {
		case ',':
			if expectsValue || previous == ',' {
				r.refuse(here, "A value is missing before the comma at "+r.position(here)+
					". Write a weight or p there, or remove the comma.")
			}
			commas.seeComma(l.take(), len(open) > 0, previous == ')')
		case '(', '[':
			if expectsValue {
				r.refuse(here, "The bracket at "+r.position(here)+" has no vertex before it. "+
					"A branch follows the vertex that it hangs on, as in "+TreeExample+".")
			}
			open = scan.Append(open, branch{l.take().start, last})
			expectsValue, hasBranch = true, true
		case ')', ']':
			r.checkClosing(here, open, expectsValue)
			l.take()
			last, open = open[len(open)-1].parent, open[:len(open)-1]
		case ';':
			l.take()
			if l.peek() != 0 {
				r.expected(here.start, "a space or a comma between the values")
			}
		default:
			v := r.parseVertex(l, names, weights)
			if last >= 0 {
				r.addEdge(last, v, r.rows[v])
				commas.seeVertex(r, r.rows[v-1], r.rows[v])
			}
			last, expectsValue = v, false
		}
	}
	if len(open) > 0 {
		bracket := span{open[len(open)-1].bracket, open[len(open)-1].bracket + 1}
		r.refuse(bracket, "The branch that opens at "+r.position(bracket)+" is not closed. End it with ).")
	}
	if len(r.rows) == 0 {
		fail(ErrEmptyTree)
	}
	commas.report(r)
	return hasBranch
}

func (r *reader) checkClosing(bracket span, open []branch, expectsValue bool) {
	if len(open) == 0 {
		r.refuse(bracket, "The bracket at "+r.position(bracket)+" closes no branch. Remove it, or open one.")
	}
	if expectsValue {
		bracket.start = open[len(open)-1].bracket
		r.refuse(bracket, "The branch at "+r.position(bracket)+" is empty. Write a weight or p in it, or remove it.")
	}
}

func (r *reader) parseVertex(l *lexer, names, weights *column) (v int) {
	start := l.i
	word := l.word(treeStops)
	v = r.addRow(span{start, l.i})
	if l.accept('=') {
		if r.rows[v].isEmpty() {
			r.expected(start, "a name before =")
		}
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

// commaUse watches for commas that the writer may have meant as part of a number, or between siblings.
type commaUse struct {
	spaces        bool // some values are parted by space alone
	betweenDigits span
	lastInBranch  span
	afterBranch   span // within another
}

func (c *commaUse) seeComma(comma span, inBranch, followsBranch bool) {
	if inBranch {
		c.lastInBranch = comma
	}
	if inBranch && followsBranch && c.afterBranch.isAbsent() {
		c.afterBranch = comma
	}
}

func (c *commaUse) seeVertex(r *reader, previous, place span) {
	gap, pair := r.text[previous.end:place.start], span{previous.start, place.end}
	c.spaces = c.spaces || strings.TrimSpace(gap) == ""
	if gap != "," && gap != " " || !scan.IsDigit(r.text[place.start]) || !scan.IsDigit(r.text[previous.end-1]) ||
		strings.Contains(r.at(place), "=") {
		return
	}
	if r.text[place.start] == '0' && scan.IsDigit(scan.ByteAt(r.text, place.start+1)) {
		r.refuse(pair, r.cite(pair)+" may be one number or two. "+
			"Write numbers without thousands separators or leading zeros, and with a decimal point.")
	}
	if gap == "," && c.betweenDigits.isAbsent() {
		c.betweenDigits = pair
	}
}

func (c *commaUse) report(r *reader) {
	if c.spaces && !c.betweenDigits.isAbsent() {
		r.notice("Read the comma in " + r.quote(c.betweenDigits) + " as a separator. " +
			"In a tree, write decimals with a point.")
	}
	// Those who list the children in brackets, as in 9(5,2,4), end with their only group.
	text := strings.TrimRight(r.text, " \t\r\n;`")
	if c.afterBranch.isAbsent() && strings.HasSuffix(text, ")") && strings.Count(text, "(") == 1 {
		c.afterBranch = c.lastInBranch
	}
	if !c.afterBranch.isAbsent() {
		r.notice("The comma at " + r.position(c.afterBranch) + " does not start a sibling: each value hangs on " +
			"the one before it. Give each sibling its own brackets, as in tree: 9 (5) (2) (4).")
	}
}
