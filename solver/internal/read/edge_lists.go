package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file reads the graphs that are rows of vertices without a header. Weights could form the same rows, so
// each rule asks for what they would show only by rare chance, such as pairs that connect.

func (r *reader) parseBareRows(lines []span) bool {
	rows := r.rowsOf(lines)
	first := len(rows) - 1 // of the last rows that are equally wide
	for first > 0 && len(rows[first-1]) == len(rows[first]) {
		first--
	}
	if len(rows)-first < 2 || len(rows[first]) < 2 {
		return false
	}
	if even, width := rows[first:], len(rows[first]); r.endsInMatrix(even, width) || r.endsInMatrix(even, width-1) {
		r.refuseForm(r.rowPlace(rows[0]), "an adjacency matrix", inJSON)
	}
	return len(rows[first]) <= mostColumns && r.parseEvenRows(rows, first)
}

func (r *reader) rowPlace(words []span) span {
	return r.between(words[0], cmp.Or(words[len(words)-1], words[0]))
}

// rowsOf gives no words for a column, for a line too long for anything but a list, and under a header of vertices.
func (r *reader) rowsOf(lines []span) (rows [][]span) {
	if len(lines) == 1 && lines[0].end-lines[0].start < 1<<16 {
		lines = r.filledCells(lines[0], ';')
	}
	var words, cells []span
	for i, line := range lines {
		isList := i == maxHeadLines && (len(cells) < 2 || len(cells) > mostColumns && len(lines) > len(cells)+2)
		if isList || line.start < 0 || line.end-line.start > 1<<18 || len(words) > 2*MaxVertices ||
			i < maxHeadLines && headsVertices(r.at(line)) {
			return nil
		}
		cells = r.splitCells(cells, line, anyDelimiter)
		isNamed, isAssigned := !weigh.IsValue(r.at(cells[0])), strings.Contains(r.at(line), "=")
		switch delimiter := delimiterOf(r.at(line)); {
		case isAssigned && i == 0 && isNamed && len(cells) > 2 && strings.ContainsAny(r.original, "[("):
			cells = cells[1:] // the name of the whole, as in G = [(1, 2), …
		case isAssigned:
			cells = append(cells[:0], line)
		case isNamed && delimiter != ' ': // so names may have spaces
			cells = r.splitCells(cells, line, delimiter)
			cells = cells[:max(1, filled(cells))]
		}
		words = append(words, cells...)
		rows = scan.Append(rows, words[len(words)-len(cells):])
	}
	return rows
}

// headsVertices reports whether the line is a header with a column of weights or ids, or pandas's above a series.
func headsVertices(line string) bool {
	isHeading := func(word string) bool { return rankOf(word) > 0 || scan.IsOneOf(word, "id", "index", "vertex") }
	return line == ",0" || !scan.HasDigit(line) && slices.ContainsFunc(scan.Words(line), isHeading)
}

func (r *reader) tableOf(rows [][]span) *table {
	t := &table{origin: ofColumns, rows: mapped(rows, r.rowPlace)}
	for i := range rows[0] {
		t.addColumn("", roleWeight, mapped(rows, func(words []span) span { return words[i] }))
	}
	return t
}

// parseEvenRows reads the last rows of two or three words as edges. Other even rows are left for the preview.
func (r *reader) parseEvenRows(rows [][]span, first int) bool {
	isNumbered := func(words []span) bool { return r.tally(&column{cells: words[:1]}).wholes > 0 }
	last := rows[len(rows)-1]
	r.other = r.tableOf(rows[first:])
	if len(last) > 3 {
		return false
	}
	if len(last) == 3 && (first > 0 && r.parseParentRows(rows, first-1) || r.parseParentRows(rows, first)) {
		return true
	}
	for first < len(rows)-2 && isNumbered(rows[first]) != isNumbered(last) {
		first++
	}
	if rest := rows[first+1:]; len(last) == 2 && r.number(rows[first][1]) == len(rest) && len(rest) > 1 &&
		r.countsVertices(rows[first][0], r.tableOf(rest)) {
		first++
	}
	pairs := r.tableOf(rows[first:])
	switch likelihood := r.howLikelyEdges(pairs.columns[0], pairs.columns[1]); {
	case likelihood == noEdges, len(last) == 3 && !r.mayBeWeighted(pairs):
		return false
	case likelihood == maybeEdges && (isNumbered(last) || len(last) == 3):
		r.other, r.suggested = pairs, []string{roleFrom, roleTo, roleNone}[:len(last)]
		r.raiseDoubt(span{}, "The rows may also be edges, such as {}. If so, add the header source{}target.",
			pairs.rows[0], string(delimiterOf(r.at(pairs.rows[0]))))
		return false
	case likelihood == maybeEdges:
		r.raiseDoubt(span{}, "Took each row for an edge, although no two of them meet.")
	case isNumbered(last) && len(last) == 2 && first == 0:
		r.hint = " If the rows are vertices and their weights, add the header vertex,weight."
	}
	r.readEdgeRows(pairs, rows[:first])
	return true
}

// countsVertices is for a first row with the numbers of vertices and edges.
func (r *reader) countsVertices(count span, edges *table) bool {
	from, to := edges.columns[0], edges.columns[1]
	spare := r.number(count) - int(max(r.tally(from).most, r.tally(to).most))
	return (spare == 0 || spare == 1) && r.howLikelyEdges(from, to) == surelyEdges
}

// readEdgeRows takes the rows above the edges as counts, weights or titles.
func (r *reader) readEdgeRows(pairs *table, above [][]span) {
	var skipped []span
	for _, words := range above {
		line, kinds := r.rowPlace(words), r.tally(&column{cells: words})
		isNeighbour := func(start span) bool { return r.id(start) == r.id(words[1]) }
		if len(words) > 2 && kinds.priceable == 0 && slices.ContainsFunc(pairs.columns[0].cells, isNeighbour) {
			r.raiseDoubt(line, "The line {it} may list a vertex and its neighbours. If so, give each edge a line.")
		}
		switch {
		case len(words) > 2 && len(r.rows) == 0 && kinds.texts == 0:
			r.setList(words)
		case len(skipped) > 3, len(words) > 2 && !isTitle(r.at(line)):
			r.refuse(line, "The line {it} does not belong to the edges below it. "+inJSON)
		default:
			skipped = append(skipped, line)
		}
	}
	r.noticeSkipped(skipped, "a title or a count")
	r.claim("an edge list", pairs.rows[0])
	for i, c := range pairs.columns {
		c.heading, c.role = linkHeadings[i], []string{roleFrom, roleTo, ""}[i]
	}
	r.links, r.other = *pairs, nil
	if len(r.rows) == 0 {
		r.table, r.links, r.linked = *pairs, table{}, false
	}
}

const (
	noEdges = iota
	maybeEdges
	surelyEdges
)

// howLikelyEdges is sure of names that meet, and of numbers without a gap that connect.
func (r *reader) howLikelyEdges(from, to *column) int {
	starts, ends, rows := r.tally(from), r.tally(to), len(from.cells)
	isNamed := starts.names() && ends.names() && starts.filled()+ends.filled() == 2*rows
	if !isNamed && (starts.wholes+ends.wholes < 2*rows || min(starts.least, ends.least) < 0) ||
		r.at(from.at(0)) == "1." { // a numbered list
		return noEdges
	}
	ids, parts, joins, hasLoop := r.newIndex(), make(components, 2*rows), 0, false
	for i := range rows {
		u := ids.enter(r.id(from.at(i)), ids.count)
		v := ids.enter(r.id(to.at(i)), ids.count)
		hasLoop = hasLoop || u == v
		if parts.join(u, v) {
			joins++
		}
	}
	connects := joins == ids.count-1 && !hasLoop
	hasGap := max(starts.most, ends.most)-min(starts.least, ends.least, 1) >= int64(ids.count)
	switch {
	case isNamed && !hasLoop && ids.count < 2*rows, !isNamed && connects && !hasGap:
		return surelyEdges
	case isNamed && !hasLoop, !isNamed && (connects || !starts.counts()):
		return maybeEdges
	}
	return noEdges
}

// mayBeWeighted tells edges with weights from vertices with a word and a weight, as in “a fixed 4” or “Vertex a 4”.
func (r *reader) mayBeWeighted(triples *table) bool {
	from, to, rows := triples.columns[0], triples.columns[1], len(triples.rows)
	starts, repeated := r.indexOf(from)
	isStart := func(end span) bool { return starts.find(r.id(end)) >= 0 }
	return r.tally(triples.columns[2]).numbers == rows && r.tally(to).priceable == 0 && (r.tally(from).numbers > 2 ||
		r.tally(from).names() && (repeated >= 0 && starts.count > 1 || slices.ContainsFunc(to.cells, isStart)))
}

// endsInMatrix looks for a square, perhaps with labels to its left and a count and weights above it, that is
// symmetric with a zero diagonal or else holds only 0 and 1 off the diagonal.
func (r *reader) endsInMatrix(rows [][]span, n int) bool {
	above, width := len(rows)-n, len(rows[len(rows)-1])
	if n < 3 || above < 0 || above > 2 {
		return false
	}
	cell := func(i, j int) string { return r.id(rows[above+i][width-n+j]) }
	symmetric, binary, edges := true, true, 0
	for k := range n * n {
		i, j := k/n, k%n
		symmetric = symmetric && cell(i, j) == cell(j, i) && cell(i, i) == "0"
		if i != j && cell(i, j) != "0" {
			binary = binary && cell(i, j) == "1"
			edges++
		}
	}
	return edges >= n-1 && (symmetric || binary && edges < n*(n-1))
}

// parseParentRows reads three columns of which one has the parents and one a priceable vertex. The root's row
// comes first, and may be a word short.
func (r *reader) parseParentRows(rows [][]span, first int) bool {
	for parents := 1; parents <= 2 && len(rows[first]) > 1 && len(rows[first]) < 4; parents++ {
		root := slices.Insert(slices.Clone(rows[first]), parents, make([]span, 3-len(rows[first]))...)
		r.table = *r.tableOf(append([][]span{root}, rows[first+1:]...))
		if r.tally(r.columns[3-parents]).priceable > 0 && r.holdsParents(r.columns[0], r.columns[parents]) {
			r.columns[0].role, r.columns[parents].role = roleID, roleParent
			r.skipPreamble(mapped(rows[:first], r.rowPlace))
			r.raiseDoubt(span{}, "The table has no header. Took column {} for the parents. "+
				"A header such as vertex,parent,weight settles it.", parents+1)
			return true
		}
	}
	r.table = table{}
	return false
}

// parseEdgesWithData reads networkx's default edge list: “1 2 {}” or “(0, 0) (0, 1) {'weight': 4}”.
func (r *reader) parseEdgesWithData(first span) bool {
	if len(r.endsBeforeData(first)) < 2 {
		return false
	}
	r.claim("an edge list", first)
	r.open = true
	for _, line := range r.someLines(MaxVertices, r.withoutRemark) {
		cells := r.endsBeforeData(r.trim(line, " \t"))
		r.refuseIf(len(cells) != 2, line, "The line {it} does not have two ends. If names have spaces, save GraphML.")
		if strings.Contains(r.at(line), "'weight'") {
			cells = append(cells, line)
		}
		r.addLink(line, cells...)
	}
	return true
}

func (r *reader) endsBeforeData(line span) []span {
	text, data, _ := strings.Cut(r.at(line), "{")
	delimiter, ends := scan.ByteAt(text, len(text)-1), span{line.start, line.start + len(text) - 1}
	if !scan.IsAnyOf(delimiter, " \t,;") || scan.Match(data, "}", "'%.':") == 0 || strings.ContainsAny(text, `:=\$[`) {
		return nil
	}
	if tuple := scan.Match(text, "(%.) "); tuple > 0 && tuple < len(text) {
		return []span{{ends.start, ends.start + tuple - 1}, {ends.start + tuple, ends.end}}
	}
	return r.splitCells(nil, ends, delimiter)
}

// parseDIMACS reads "p edge n m" and then "e u v" and "n v weight", or as in PACE just "u v".
func (r *reader) parseDIMACS(header span) bool {
	if scan.Match(r.at(header), "p %s%w %s%d %s%d") == 0 {
		return false
	}
	words := r.splitCells(nil, header, ' ')
	kind, n, m := r.at(words[1]), r.number(words[2]), r.number(words[len(words)-1])
	if !scan.IsOneOf(kind, "edge", "edges", "col", "sp", "max", "min", "tw", "td", "tww", "ds", "vc", "cep", "ocr") {
		return false
	} else if kind == "ocr" { // it counts the two sides
		n += r.number(words[3])
	}
	r.claim("a DIMACS graph", header)
	r.refuseIf(n > graph.MaxVertices && (m < n-1 || n > min(len(r.text), MaxVertices)), header, tooManyVertices)
	r.rows, r.listsBothWays = slices.Repeat([]span{header}, max(n, 0)), true
	for i := scan.SkipSpace(r.text, header.end); i < len(r.text); i = scan.SkipSpace(r.text, scan.LineEnd(r.text, i)) {
		line := span{i, scan.LineEnd(r.text, i)}
		r.checkRoomFor(len(r.links.rows), line)
		words = r.splitCells(words, r.withoutRemark(line), ' ')
		switch kind := r.at(words[0]); {
		case kind == "c", kind == "":
		case (kind == "n" || kind == "v") && len(words) == 3:
			r.addedWeights = append(r.addedWeights, [2]span(words[1:]))
		case kind == "e", kind == "a":
			r.addLink(line, words[1:]...)
		case len(words) == 2:
			r.addLink(line, words...)
		default:
			r.expected(line.start, "an edge such as e 1 2, or a weight such as n 1 5,")
		}
	}
	return true
}
