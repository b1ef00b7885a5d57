package read

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file reads the graphs that are rows of vertices without a header. Weights could form the same rows, so
// each rule asks for what they would show only by rare chance, such as pairs that connect.

type row struct {
	span
	words []span
}

func areEven(rows []row) bool {
	return !slices.ContainsFunc(rows, func(other row) bool { return len(other.words) != len(rows[0].words) })
}

func (r *reader) parseBareRows(lines []span) bool {
	rows := r.rowsOf(lines)
	if len(rows) < 2 {
		return false
	}
	switch {
	case r.endsInMatrix(rows):
		r.refuseForm(rows[0].span, "an adjacency matrix", inJSON)
	case r.isMETIS(rows):
		r.refuseForm(rows[0].span, "a METIS graph", inJSON)
	}
	return r.parseAdjacency(rows) || r.parseEvenRows(rows)
}

// rowsOf gives none for a column, for a line too long for anything but a list, and under a header of vertices.
func (r *reader) rowsOf(lines []span) (rows []row) {
	if len(lines) == 1 && lines[0].end-lines[0].start < 1<<16 {
		lines = r.filledCells(lines[0], ';')
	}
	var words, cells []span
	for i, line := range lines {
		if line.start < 0 || line.end-line.start > 1<<18 || i == maxHeadLines && len(words) == i ||
			i < maxHeadLines && headsVertices(r.at(line)) {
			return nil
		}
		cells = r.splitCells(cells, line, anyDelimiter)
		isNamed := !weigh.IsValue(r.at(cells[0])) && !strings.Contains(r.at(line), "=")
		if delimiter := delimiterOf(r.at(line)); isNamed && delimiter != ' ' { // so names may have spaces
			cells = r.splitCells(cells, line, delimiter)
			cells = cells[:max(1, len(withoutEmptyEnd(cells)))]
		}
		// The name of the whole, as in G = [(1, 2), …
		if i == 0 && len(cells) > 2 && !weigh.IsValue(r.at(cells[0])) && strings.Contains(r.at(line), "= ") &&
			strings.ContainsAny(r.original, "[(") {
			line.start, cells = r.placeOf(cells[1]).start, cells[1:]
		}
		r.countCells(len(cells))
		words = append(words, cells...)
		rows = scan.Append(rows, row{line, words[len(words)-len(cells):]})
	}
	r.cellCount = 0
	return rows
}

// headsVertices reports whether the line is a header with a column of weights or ids.
func headsVertices(line string) bool {
	if scan.HasDigit(line) {
		return strings.Trim(line, " ") == ",0" // as pandas heads a series
	}
	for heading := range strings.FieldsFuncSeq(line, partsWords) {
		if weigh.Rank(heading) > 0 || scan.IsOneOf(heading, "id", "index", "vertex") {
			return true
		}
	}
	return false
}

func partsWords(c rune) bool { return c < utf8.RuneSelf && !scan.IsWordByte(byte(c)) }

// parseEvenRows reads the last rows of two or three words as edges, or as vertices with their parents.
func (r *reader) parseEvenRows(rows []row) bool {
	last := rows[len(rows)-1].words
	isNumbered := func(words []span) bool { return weigh.Parse(r.at(words[0])).IsWhole }
	first := len(rows)
	for first > 0 && len(rows[first-1].words) == len(last) && isNumbered(rows[first-1].words) == isNumbered(last) &&
		!strings.Contains(r.at(rows[first-1].span), "=") {
		first--
	}
	if len(rows)-first < 2 || len(last) < 2 || len(last) > 3 {
		return false
	}
	if r.parseParentRows(rows, first) {
		return true
	}
	if r.countsEdges(rows[first], rows[first+1:]) {
		first++
	}
	pairs := r.tableOf(rows[first:])
	likelihood := r.howLikelyEdges(pairs.columns[0], pairs.columns[1])
	if len(last) == 3 {
		likelihood = min(likelihood, r.howLikelyWeighted(pairs))
	}
	roles := []string{roleFrom, roleTo, roleNone}[:len(last)]
	if likelihood == maybeEdges && (isNumbered(last) || len(last) == 3) {
		for _, c := range pairs.columns {
			c.role = roleWeight
		}
		r.offer(pairs, roles, "The rows may also be edges, such as "+r.quote(pairs.rows[0])+". "+
			"If they are, put the header source"+string(delimiterOf(r.at(pairs.rows[0])))+"target above them.")
	}
	if likelihood == noEdges || r.other != nil {
		return false
	}
	if likelihood == maybeEdges {
		r.raiseDoubt("Took each row for an edge, although no two of them meet.")
	}
	r.readEdgeRows(pairs, rows[:first])
	if isNumbered(last) && len(last) == 2 && first == 0 {
		r.hint = " If the rows are vertices and their weights, add the header vertex,weight."
	}
	return true
}

func (r *reader) tableOf(rows []row) *table {
	t := &table{origin: ofColumns}
	for range rows[len(rows)-1].words {
		t.addColumn("", "", make([]span, 0, len(rows)))
	}
	for _, row := range rows {
		v := t.addRow(row.span)
		for i, c := range t.columns {
			t.set(c, v, row.words[i])
		}
	}
	return t
}

// countsEdges recognises a first row with the numbers of vertices and edges.
func (r *reader) countsEdges(first row, rest []row) bool {
	vertices, _ := plainNumber(r.at(first.words[0]))
	isBeyond := func(e row) bool { return max(r.number(e.words[0]), r.number(e.words[1])) > vertices }
	isMentioned := func(e row) bool { return max(r.number(e.words[0]), r.number(e.words[1])) >= vertices-1 }
	return len(first.words) == 2 && len(rest) > 1 && r.number(first.words[1]) == len(rest) &&
		!slices.ContainsFunc(rest, isBeyond) && slices.ContainsFunc(rest, isMentioned) &&
		r.isConnected(r.tableOf(rest).columns)
}

// number returns -1 for a word that is no whole number.
func (r *reader) number(word span) int {
	if number, found := plainNumber(r.id(word)); found {
		return number
	}
	return -1
}

// readEdgeRows takes the rows above the edges as counts, weights or titles.
func (r *reader) readEdgeRows(pairs *table, above []row) {
	r.claim("an edge list", pairs.rows[0])
	r.edgeWeights = len(pairs.columns) == 3
	var skipped []span
	for _, row := range above {
		if len(row.words) > 2 && len(r.rows) == 0 && r.tally(&column{cells: row.words}).texts == 0 {
			r.setList(row.words)
		} else if len(row.words) > 2 && !isTitle(r.at(row.span)) || len(skipped) > 3 {
			r.refuse(row.span, "The line "+r.cite(row.span)+" does not belong to the edges below it. "+inJSON)
		} else {
			skipped = append(skipped, row.span)
		}
	}
	r.noticeSkipped(skipped, "a title or a count")
	if len(r.rows) == 0 {
		r.table, r.linked = *pairs, false
		r.columns[0].role, r.columns[1].role = roleFrom, roleTo
		return
	}
	for i, place := range pairs.rows {
		r.addEnds(pairs.columns[0].at(i), pairs.columns[1].at(i), place, "1 2")
	}
}

// parseParentRows reads three columns of which one has a priceable vertex and one the parents. The root's row
// comes first and may be a word short.
func (r *reader) parseParentRows(rows []row, first int) bool {
	if len(rows[first].words) != 3 || first > 1 {
		return false
	}
	for _, parents := range []int{1, 2} {
		full := slices.Clone(rows)
		if root := full[0].words; len(root) == 2 {
			full[0].words = slices.Insert(slices.Clone(root), parents, span{})
		}
		if len(full[0].words) != 3 {
			return false
		}
		t := r.tableOf(full)
		if r.tally(t.columns[3-parents]).priceable == 0 ||
			!r.holdsParents(t.columns[0], t.columns[parents], len(full)) {
			continue
		}
		r.table, r.form, r.formPlace = *t, "a table with edges", rows[0].span
		r.columns[0].role, r.columns[parents].role, r.columns[3-parents].role = roleID, roleParent, roleWeight
		r.raiseDoubt("The table has no header. Took column " + strconv.Itoa(parents+1) + " for the parents. " +
			"A header such as vertex,parent,weight settles it.")
		return true
	}
	return false
}

type likelihood int

const (
	noEdges likelihood = iota
	maybeEdges
	surelyEdges
)

// howLikelyEdges is sure of names, and of numbers without a gap that connect.
func (r *reader) howLikelyEdges(from, to *column) likelihood {
	starts, ends := r.tally(from), r.tally(to)
	rows := len(from.cells)
	isNamed := starts.texts == rows && ends.texts == rows
	isNumbered := starts.wholes == rows && ends.wholes == rows
	if !isNamed && !isNumbered {
		return noEdges
	}
	ids, low, high := newIndex(len(r.text)), 1, 0
	count, hasLoop := 0, false
	for i := range rows {
		hasLoop = hasLoop || r.id(from.at(i)) == r.id(to.at(i))
		for _, end := range [...]span{from.at(i), to.at(i)} {
			if _, known := ids.find(r.id(end)); !known {
				ids.add(r.id(end), count)
				count++
			}
			low, high = min(low, r.number(end)), max(high, r.number(end))
		}
	}
	switch connects := r.isConnected([]*column{from, to}); {
	case hasLoop && isNumbered && low >= 0 && !starts.counts():
		return maybeEdges
	case hasLoop:
	case isNamed && count < 2*rows, isNumbered && connects && low >= 0 && high-low < count:
		return surelyEdges
	case isNamed || low >= 0 && (connects || !starts.counts()):
		return maybeEdges
	}
	return noEdges
}

// howLikelyWeighted tells edges with weights from vertices with a word and a weight, as in “a fixed 4”.
func (r *reader) howLikelyWeighted(triples *table) likelihood {
	from, to, rows := triples.columns[0], triples.columns[1], len(triples.rows)
	starts, repeated := r.indexOf(from, rows)
	isStart := func(end span) bool {
		_, known := starts.find(r.id(end))
		return known
	}
	switch {
	case r.tally(triples.columns[2]).numbers < rows, r.tally(from).numbers > 0 && rows < 3:
		return noEdges
	case r.tally(from).numbers > 0, repeated >= 0, slices.ContainsFunc(to.cells, isStart):
		return surelyEdges
	}
	return noEdges
}

// isConnected reports whether the first two columns are the edges of one component.
func (r *reader) isConnected(columns []*column) bool {
	rows := len(columns[0].cells)
	ids, parts := newIndex(len(r.text)), scan.NewComponents(2*rows)
	vertices, joins := 0, 0
	vertex := func(cell span) int {
		v, known := ids.find(r.id(cell))
		if !known {
			v = vertices
			ids.add(r.id(cell), v)
			vertices++
		}
		return v
	}
	for i := range rows {
		if parts.Join(vertex(columns[0].at(i)), vertex(columns[1].at(i))) {
			joins++
		}
	}
	return joins == vertices-1
}

// parseAdjacency reads rows of unequal width, each a vertex and then other rows' vertices.
func (r *reader) parseAdjacency(rows []row) bool {
	if len(rows) < 3 || areEven(rows) {
		return false
	}
	g := &reader{source: r.source}
	g.startMentions()
	for _, row := range rows {
		if _, isNew := g.mention(row.words[0]); !isNew || weigh.IsPriceable(r.at(row.words[0])) {
			return false
		}
	}
	for v, row := range rows {
		for _, word := range row.words[1:] {
			neighbour, hasRow := g.index.find(r.at(word))
			if !hasRow || neighbour == v {
				return false
			}
			g.addEdge(v, neighbour, row.span)
		}
	}
	// Numbers in ragged rows may be weights, unless they connect.
	parts, components := scan.NewComponents(len(rows)), len(rows)
	for _, e := range g.edges {
		if parts.Join(e.from, e.to) {
			components--
		}
	}
	if components > 1 && r.tally(g.columns[0]).numbers > 0 {
		return false
	}
	r.table, r.network, r.listsBothWays = g.table, g.network, true
	r.claim("an adjacency list", rows[0].span)
	return true
}

// isMETIS checks the counts of the first row: vertices, edges, and which weights the rows hold.
func (r *reader) isMETIS(rows []row) bool {
	var counts [4]int
	if len(rows[0].words) < 2 || len(rows[0].words) > len(counts) {
		return false
	}
	for i, word := range rows[0].words {
		counts[i], _ = strconv.Atoi(r.at(word))
	}
	vertices, edges, format := counts[0], counts[1], counts[2]
	if vertices != len(rows)-1 || edges < 1 || format < 0 || format%10 > 1 || format/10%10 > 1 || format > 111 {
		return false
	}
	words := 0
	for v, row := range rows[1:] {
		words += len(row.words)
		end := r.number(row.words[len(row.words)-1])
		isOwnNeighbour := format == 0 &&
			slices.ContainsFunc(row.words, func(word span) bool { return r.number(word) == v+1 })
		if isOwnNeighbour || format%10 == 0 && (end < 1 || end > vertices) {
			return false
		}
	}
	return words == vertices*(format/100+format/10%10*max(1, counts[3]))+2*edges*(1+format%10)
}

// endsInMatrix looks for a square, perhaps with labels to its left and a count and weights above it, that is
// symmetric with a zero diagonal or else holds only 0 and 1 off the diagonal.
func (r *reader) endsInMatrix(rows []row) bool {
	width := len(rows[len(rows)-1].words)
	return r.isSquareOfEdges(rows, width) || len(rows) == width && r.isSquareOfEdges(rows, width-1)
}

func (r *reader) isSquareOfEdges(rows []row, n int) bool {
	if n < 3 || len(rows) < n || len(rows) > n+2 {
		return false
	}
	rows = rows[len(rows)-n:]
	if !areEven(rows) {
		return false
	}
	cell := func(i, j int) weigh.Value { return weigh.Parse(r.at(rows[i].words[len(rows[i].words)-n+j])) }
	symmetric, binary, edges := true, true, 0
	for i := range n {
		for j := range n {
			entry := cell(i, j)
			isZero := entry.IsWhole && entry.Whole == 0
			symmetric = symmetric && entry.IsNumber && entry == cell(j, i) && (i != j || isZero)
			if i != j && !isZero {
				binary = binary && entry.IsWhole && entry.Whole == 1
				edges++
			}
		}
	}
	return (symmetric || binary) && edges >= n-1 && (edges < n*(n-1) || symmetric)
}
