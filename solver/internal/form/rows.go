package form

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A row is the words of a line, of a tuple or of a drawn edge.
type row struct {
	words []string
	keyed bool // a colon or an equals sign follows a word
	line  line
}

// byRows finds the graphs that are bare rows of vertices. Weights could form the same rows, so
// each rule asks for what they would show only by rare chance, such as pairs that connect.
func byRows(text string, head []line) Form {
	for _, l := range head {
		if l.text == ",0" || !scan.HasDigit(l.text) && headsVertices(l.text) { // pandas heads a series with ",0"
			return Form{}
		}
		if hasEdgeData(l.text) {
			return l.shows(edgeList)
		}
	}
	rows := rowsOf(text, len(head) == 1)
	if len(rows) < 2 {
		return Form{}
	}
	switch first := rows[0].line; {
	case isMatrix(rows):
		return first.shows(matrix)
	case isMETIS(rows):
		return first.shows(metis)
	case isAdjacency(rows):
		return first.shows(adjacency)
	}
	edges := rows[len(rows)-evenTail(rows):]
	switch {
	case len(edges) < 2:
	case len(edges[0].words) == 2 && areEdges(rows, edges, 1):
		return edges[0].line.shows(pairs)
	case len(edges[0].words) == 3 && (areEdges(rows, edges, 1) || areEdges(rows, edges, 2)):
		return edges[0].line.shows(triples)
	}
	return Form{}
}

// bySections finds Trivial Graph Format: vertices, a line with only #, and edges between them.
func bySections(text string, head []line) Form {
	for _, divider := range []string{"\n#\n", "\n#\r\n"} {
		before, after, found := strings.Cut(text, divider)
		if !found {
			continue
		}
		vertices, edges := map[string]bool{}, 0
		for l := range linesOf(before) {
			id, _, _ := strings.Cut(l.text, " ")
			vertices[id] = true
		}
		for l := range linesOf(after) {
			words := strings.Fields(l.text)
			if edges++; len(words) < 2 || !vertices[words[0]] || !vertices[words[1]] {
				return Form{}
			}
		}
		if edges > 0 {
			return head[0].shows(tgf)
		}
	}
	return Form{}
}

// headsVertices reports whether a header has a column of weights or ids, so that its rows are no edges.
func headsVertices(header string) bool {
	for heading := range strings.FieldsFuncSeq(header, func(r rune) bool { return r < 0x80 && !scan.IsWordByte(byte(r)) }) {
		if weigh.Rank(heading) > 0 || scan.IsOneOf(heading, "id", "index", "vertex") {
			return true
		}
	}
	return false
}

// hasEdgeData recognises networkx's “1 2 {}” and “(1, 2, {'weight': 4})”.
func hasEdgeData(line string) bool {
	ends, data, found := strings.Cut(line, " {")
	if !found || !scan.IsAnyOf(scan.ByteAt(data, 0), "}'") || strings.ContainsAny(ends, `:=\$`) {
		return false
	}
	return strings.Count(ends, ",") == 2 || !strings.Contains(ends, ",") && strings.HasSuffix(data, "}")
}

// rowsOf splits at line ends and closing brackets, and between drawn edges as in “1-2 2-3”.
// It gives up on a row that is too long for anything but a list.
func rowsOf(text string, isOneLine bool) (rows []row) {
	const widestRow = 16384
	var words []string
	for l := range linesOf(text) {
		first, keyed, drawn, joined := len(words), false, false, false
		endRow := func() {
			if len(words) > first {
				rows = append(rows, row{words[first:len(words):len(words)], keyed, l})
			}
			first, keyed, drawn = len(words), false, false
		}
		content := strings.Map(keyboardOrDash, l.text)
		for i := 0; i < len(content); i++ {
			switch c := content[i]; {
			case startsWord(content, i):
				start := i
				for isWordPart(scan.ByteAt(content, i+1)) {
					i++
				}
				if drawn && !joined {
					endRow()
				}
				if words, joined = append(words, content[start:i+1]), false; len(words)-first > widestRow {
					return nil
				}
			case c == '-' && len(words) > first:
				drawn, joined = true, true
			case (c == '=' || c == '(' && scan.ByteAt(content, i+1) == '[') && len(words) == 1 && first == 0 && !isNumber(words[0]) && strings.ContainsAny(content[i:], "([{"):
				first = 1 // the name of the whole, as in G = [(1, 2)]
			case c == ':' || c == '=':
				keyed = true
			case c == ')' || c == ']' || c == '}' || c == ';' && isOneLine:
				endRow()
			}
		}
		endRow()
	}
	return rows
}

func keyboardOrDash(r rune) rune {
	if r == '—' || r == '→' || r == '↔' {
		return '-'
	}
	return scan.PlainRune(r)
}

func isWordPart(c byte) bool { return scan.IsWordByte(c) || c == '.' || c == '?' || c == '*' }

func startsWord(text string, i int) bool {
	isMinus := text[i] == '-' && scan.IsDigit(scan.ByteAt(text, i+1)) && scan.IsAnyOf(scan.ByteAt(text, i-1), " \t\n,;([")
	return isMinus || isWordPart(text[i])
}

// evenTail counts the last rows that are as wide as the very last. In a table of parents the
// root's row, which comes first, may be a word short, and is left out.
func evenTail(rows []row) (count int) {
	last := rows[len(rows)-1]
	for _, r := range slices.Backward(rows) {
		if r.keyed || len(r.words) != len(last.words) || isNumber(r.words[0]) != isNumber(last.words[0]) {
			break
		}
		count++
	}
	return count
}
