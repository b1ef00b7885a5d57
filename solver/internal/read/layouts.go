package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A layout is one way to see the lines as columns.
type layout struct {
	*reader
	delimiter    byte
	titles, body []span
	header       []span // its cells; none if the table has no header
	ragged       span   // the first row of another width, if any
}

// parseColumns reads a vertical table: one with a header, or with a column that labels or counts the rows.
func (r *reader) parseColumns(lines []span) bool {
	const widest = 16384 // as in Excel; a longer line is a list
	for i := 0; i < len(delimiters) && len(lines) > 1; i++ {
		l := &layout{reader: r, delimiter: delimiters[i]}
		head := mapped(lines[:min(len(lines), maxHeadLines)], l.split)
		if slices.ContainsFunc(head, func(cells []span) bool { return len(cells) > widest }) ||
			!l.findNamedHeader(lines, head) && !l.findBody(lines, head) {
			continue
		}
		l.fill()
		if l.header != nil && l.isHeadedTable() || l.header == nil && l.isHeaderlessTable() {
			l.refuseTotals()
			r.skipTitles(l.titles)
			return true
		}
		r.table = table{}
	}
	return false
}

func (l *layout) split(line span) []span { return l.splitCells(nil, line, l.delimiter) }

// findNamedHeader looks for the row that best names a column of weights.
func (l *layout) findNamedHeader(lines []span, head [][]span) bool {
	bestRank, settled := 0, false
	for i, cells := range head[:len(head)-1] {
		rank, hasValue := l.bestRank(cells), l.hasValue(cells)
		settled = settled || hasValue
		// Once values have followed a header, only a fuller one shows that it was a title.
		isFuller := filled(cells) > filled(l.header)
		if hasValue || rank < max(bestRank, 1) || rank == bestRank && settled && !isFuller {
			continue
		}
		if header, body := l.alignHeader(lines[i:]); l.canHead(cells, header, body) {
			l.titles, l.header, l.body, bestRank, settled = lines[:i], header, body, rank, false
		}
	}
	return bestRank > 0
}

// alignHeader takes the first line as the header. R and pandas leave the index without a heading, and pandas
// prints its name on a line of its own.
func (l *layout) alignHeader(lines []span) (header, body []span) {
	header, body = l.split(lines[0]), lines[1:]
	indexName := span{l.placeOf(header[0]).start, l.placeOf(header[0]).start}
	if len(body) > 1 && (l.delimiter == ' ' || l.delimiter == '&' && header[0].isEmpty()) {
		first := l.filledCells(body[0], l.delimiter)
		if len(first) == 1 && !l.hasValue(first) && (l.delimiter == ' ' || roleOf(l.at(first[0])) != "") {
			indexName, body = first[0], body[1:]
		}
	}
	if len(body) > 0 && len(l.split(body[0])) == len(header)+1 && scan.IsBlank(l.delimiter) &&
		!strings.ContainsAny(l.at(header[0]), ",;") {
		header = slices.Insert(header, 0, indexName)
	} else if header[0].isEmpty() {
		header[0] = indexName
	}
	return header, body
}

// canHead reports whether the cells, aligned as the header, fit the rows below them. "weights =" names all of them.
func (l *layout) canHead(cells, header, body []span) bool {
	first := l.split(body[0])
	isName := filled(cells) < 2 && !l.hasValue(first) || l.delimiter == '=' && cells[len(cells)-1].isEmpty()
	return len(first) > 1 && !isName && (len(cells) == len(first) ||
		len(body) > 1 && (len(header) > len(cells) || len(cells) > 1 && l.delimiter != ' '))
}

// findBody looks for the first row of values, which may have a header of any names above it.
func (l *layout) findBody(lines []span, head [][]span) bool {
	lastRow, first := l.split(lines[len(lines)-1]), 0
	for first < len(head) && l.isAboveBody(lines[first], head[first], lastRow) {
		first++
	}
	if first+1 >= len(head) {
		return false
	}
	// pandas heads an unnamed series ",0".
	if head[first][0].isEmpty() && !head[first+1][0].isEmpty() && !lastRow[0].isEmpty() && l.at(head[first][1]) == "0" {
		first++
	}
	l.titles, l.body = lines[:first], lines[first:]
	if first > 0 && l.delimiter != ' ' && len(head[first-1]) == len(head[first]) && filled(head[first-1]) > 1 {
		l.titles, l.header = lines[:first-1], head[first-1]
	}
	return len(l.body) > 1 && l.countTitles(l.titles) == len(l.titles)
}

func (l *layout) isAboveBody(line span, cells, lastRow []span) bool {
	label, lastLabel := l.at(cells[0]), l.at(lastRow[0])
	if len(cells) < 2 || !l.hasValue(cells) {
		// The row of v1 belongs with that of v9, even if its weight is missing.
		return len(cells) < 2 || !scan.HasDigit(label) || scan.Stem(label) != scan.Stem(lastLabel)
	}
	// Cut at its space, "Exercise 3" looks like a row.
	isUnlike := !scan.HasDigit(label) && scan.HasDigit(lastLabel) ||
		label != lastLabel && scan.IsOneOf(label, "exercise", "example", "figure", "problem", "aufgabe", "übung")
	return (len(cells) != len(lastRow) || l.delimiter == ' ' && isUnlike) && isTitle(l.at(line))
}

// hasValue reports whether a cell is a value, right or mistyped.
func (l *layout) hasValue(cells []span) bool {
	return slices.ContainsFunc(cells, func(cell span) bool {
		text := strings.TrimSpace(l.value(cell)[strings.LastIndexByte(l.value(cell), '=')+1:]) // as in "w = [1,"
		return weigh.IsValue(text) && !scan.IsOneOf(text, "priceable") || scan.IsDigit(scan.ByteAt(text, 0))
	})
}

func (l *layout) bestRank(row []span) int { return slices.Max(mapped(mapped(row, l.value), rankOf)) }

func (l *layout) fill() {
	header := l.header
	if header == nil {
		header = make([]span, len(l.split(l.body[0])))
	}
	checkLength(len(l.body))
	l.table = table{rows: l.body, origin: ofColumns}
	for _, heading := range header {
		l.addColumn(l.value(heading), "", make([]span, 0, min(len(l.body), len(l.text)/len(header))))
	}
	var cells []span
	for v, row := range l.body {
		cells = l.splitCells(cells, row, l.delimiter)
		l.refuseIf(l.form != "" && l.text[row.start] == '"' && strings.Count(l.at(row), `"`) == 1, row,
			"The row {it} does not close its quote. Add one at the end of its first cell.")
		// Under a header, a row may leave out cells at its end.
		isShort := len(cells) < len(header) && (l.header == nil || l.delimiter == ' ')
		if isShort || filled(cells) > len(header) {
			l.ragged = cmp.Or(l.ragged, row)
		}
		for i, cell := range cells[:min(len(cells), len(header))] {
			l.set(l.columns[i], v, cell)
		}
	}
}

// isHeadedTable is false for a list under a title, which leaves values unnamed or names them by chance.
func (l *layout) isHeadedTable() bool {
	named := l.bestRank(l.header)
	for i, c := range l.columns {
		isPlainlyNamed := c.heading != "" && l.delimiter != ' '
		if isPlainlyNamed || named > 0 && rankOf(c.heading) == named || !l.tally(c).mayHoldWeights() {
			continue
		}
		isMarked := l.tally(c).priceable > 0
		isFrameIndex := i == 0 && !isMarked && len(l.body) > 1 &&
			(l.delimiter != ' ' || scan.ByteAt(l.text, l.header[0].start-1) == ' ')
		if c.heading == "" && !isFrameIndex && (i == 0 || filled(l.header) == 1) ||
			l.delimiter == ' ' && (isMarked || len(l.body) == 1) {
			return false
		}
	}
	l.refuseRaggedIf(l.delimiter != ' ' || l.tally(l.columns[0]).isIndex())
	return l.ragged.isEmpty()
}

// isHeaderlessTable tells a table from a list that runs over several lines.
func (l *layout) isHeaderlessTable() bool {
	index, isPair := l.tally(l.first(func(c *column) bool { return l.tally(c).filled() > 0 })), len(l.columns) == 2
	if l.delimiter == '=' && isPair && index.numbers == len(l.body) {
		l.columns[0].role = roleID
	}
	firstRow, lastRow := l.at(l.body[0]), l.at(l.body[len(l.body)-1])
	commasMayBeDecimal := l.delimiter == ',' && isPair && !strings.Contains(firstRow, ", ") &&
		l.tally(l.columns[1]).filled() == l.tally(l.columns[1]).numbers
	followsHeading := len(l.titles) > 0 && rankOf(l.at(l.titles[len(l.titles)-1])) > 0
	// Rows like "1. 5", "1) 5" or "1: 5" are numbered, as are those where pandas pads an index.
	isNumbered := l.delimiter == '=' || scan.Match(firstRow, "%s%d. ", "%s%d.\t", "%s%d  ") > 0
	switch {
	case !index.isIndex() && l.columns[0].role == "", len(l.mayHoldWeights()) == 0,
		l.delimiter == '=' && nameEnd(lastRow) > 0 && sampleLine(lastRow[nameEnd(lastRow):]).values > 2, // a named list
		commasMayBeDecimal && (!l.ragged.isEmpty() || strings.Contains(strings.TrimSpace(firstRow), " ")),
		commasMayBeDecimal && followsHeading && index.counts():
		return false
	case !l.ragged.isEmpty():
		l.refuseRaggedIf(index.counts() && isPair && len(l.body) > 2)
		return false
	case len(l.mayHoldWeights()) > 1:
		return index.names()
	case index.counts() && (commasMayBeDecimal && firstRow[0] != ' ' || len(l.body) == 2 && isPair && !isNumbered):
		l.refuse(l.body[0], "{it} may be a part of the path, or a vertex number and its weight. "+
			"Put the weights on one line and use decimal points, or add the header vertex,weight.")
	}
	return true
}

func (l *layout) refuseTotals() {
	totals := []string{"total", "subtotal", "sum", "summe"}
	labels, last := l.columns[0], len(l.body)-1
	endsUnlabelled := last > 1 && labels.cells[last].isEmpty() && rankOf(labels.heading) == 0 &&
		l.tally(labels).filled() == last && !slices.Equal(l.mayHoldWeights(), l.columns[:1])
	for v, cell := range labels.cells {
		l.refuseIf(v == last && endsUnlabelled || v > 0 && scan.IsOneOf(l.at(cell), totals...), l.body[v],
			"The row {it} may be a total or a vertex. Remove it, or label it like the others.")
	}
}

func (l *layout) refuseRaggedIf(isTable bool) {
	l.refuseIf(isTable && !l.ragged.isEmpty(), l.ragged, "The row {it} does not have the table's {} columns. "+
		"Write - in a cell that has no value, quote one that has a comma, and start a note with #.", len(l.columns))
}

func (r *reader) firstCell(line span) span {
	line = r.trim(line, wordBreaks)
	return span{line.start, line.start + strings.IndexAny(r.at(line)[:min(line.end-line.start, 64)]+" ", wordBreaks)}
}

// parseNamedRow reads a row like "weight; 1; 5; p", and the lines that go on with values.
func (r *reader) parseNamedRow(lines []span) bool {
	ranks := mapped(lines[:min(len(lines), maxHeadLines)], func(line span) int { return r.rankRow(line, len(lines)) })
	best := slices.Index(ranks, slices.Max(ranks))
	name, delimiter := r.rowHeading(lines[best])
	listsPriceable := func(line span) bool { return saysPriceable(r.at(r.firstCell(line))) }
	hasOwnPath := func(line span) bool {
		sample := sampleLine(r.at(line))
		return sample.startsLikeValue && sample.priceable > 0 && sample.prose == 0 && !listsPriceable(line)
	}
	if ranks[best] == 0 || len(lines) > maxHeadLines || delimiter == '=' && len(lines) == 1 ||
		slices.ContainsFunc(lines[:best], hasOwnPath) {
		return false
	}
	r.refuseIf(slices.Contains(ranks[best+1:], ranks[best]), name, "More than one row is like {it}. Keep only one.")
	end := best + 1
	for end < len(lines) && sampleLine(r.at(lines[end])).startsLikeValue && !listsPriceable(lines[end]) {
		end++
	}
	if i := slices.IndexFunc(lines, listsPriceable); i >= 0 {
		r.unreadMarks = r.problem(r.firstCell(lines[i]), marksApart)
	}
	r.notice("Took the weights from the row {}.", name)
	r.noticeSkipped(slices.Concat(lines[:best], lines[end:]), "not part of that row")
	if best > 0 && end == best+1 && delimiter != ' ' && delimiter != '=' {
		labels, cells := r.filledCells(lines[best-1], delimiter), r.splitCells(nil, lines[best], delimiter)
		if len(labels) > 2 && cells[0] == name && filled(cells) <= len(labels) && len(labels) <= len(cells) {
			return r.setRowUnder(labels[1:], cells[1:])
		}
	}
	lines[best].start = name.end + strings.IndexByte(r.text[name.end:], delimiter) + 1
	r.parseList(lines[best:end])
	return true
}

// rankRow says how well the line names the list after its heading.
func (r *reader) rankRow(line span, lines int) int {
	heading, _ := r.rowHeading(line)
	rank, rest := rankOf(r.at(heading)), sampleLine(r.text[max(line.start, heading.end):line.end])
	// A vertex called w in a vertical table has fewer values beside it than there are rows.
	if rest.values < 2 || 2*rest.prose >= rest.values || !rest.startsLikeValue ||
		rank == suggestsWeights && rest.values < lines {
		return 0
	}
	return rank
}

// rowHeading returns the text before the first delimiter of the line, and that delimiter.
func (r *reader) rowHeading(line span) (heading span, delimiter byte) {
	line = r.trim(line, wordBreaks)
	text := r.at(line)
	end := strings.IndexAny(text, strings.TrimSuffix(delimiters, " "))
	if end < 0 || sampleLine(text[:end]).valueLike > 0 {
		end = max(0, strings.IndexByte(text, ' '))
	}
	return r.trim(span{line.start, line.start + end}, wordBreaks), scan.ByteAt(text, end)
}

// parseRowUnderLabels reads two rows: labels or a count above, weights below.
func (r *reader) parseRowUnderLabels(lines []span) bool {
	last := len(lines) - 1
	if last < 1 || r.countTitles(lines[:last-1]) < last-1 {
		return false
	}
	upper, lower := r.at(lines[last-1]), r.at(lines[last])
	inBoth := func(c rune) bool { return c == ' ' || strings.ContainsRune(upper, c) && strings.ContainsRune(lower, c) }
	delimiter := delimiters[strings.IndexFunc(delimiters, inBoth)]
	labels, cells := r.filledCells(lines[last-1], delimiter), r.splitCells(nil, lines[last], delimiter)
	width, corner := filled(cells), 1 // the cells before the first weight
	if len(labels) < 3 || len(cells) < len(labels) {
		return false
	}
	first, second := r.at(labels[0]), r.at(labels[1]) // v1 and a are labels, and no heading of them
	isCorner := !looksLikeValue(first) && !scan.HasDigit(first) && (len(first) != 1 || second != string(first[0]+1))
	switch {
	case last > 1 && len(r.filledCells(lines[last-2], delimiter)) == len(labels) &&
		(delimiter != ' ' || !weigh.IsValue(r.at(labels[len(labels)-1]))):
		return false // a third row of the same width makes it a vertical table
	case delimiter == ' ' && width == len(labels)+1 && upper[0] == ' ' && scan.IsOneOf(r.at(cells[0]), "0", "1"):
		// A data frame puts the row's index under an empty corner.
	case width > len(labels):
		return false
	case labels[0].isEmpty(), !cells[0].isEmpty() && !looksLikeValue(r.at(cells[0])) && isCorner:
		labels = labels[1:]
	default:
		corner = 0
	}
	for i, label := range labels {
		isVertexW := i > 1 && scan.IsOneOf(r.at(labels[i-2])+r.at(labels[i-1])+r.at(label), "uvw")
		if label.isEmpty() || rankOf(r.at(label)) > 0 && !isVertexW {
			return false
		}
	}
	// Three words above "1 - 5" are a title above a drawing.
	kinds := r.tally(&column{cells: labels[:r.beforeTotal(labels)]})
	hasSeparators := strings.ContainsAny(lower, ",;=") || strings.Contains(lower, "- ")
	if !kinds.isIndex() || delimiter == ' ' && hasSeparators && !kinds.counts() {
		return false
	}
	r.skipTitles(lines[:last-1])
	r.noticeSkipped(lines[last-1:last], "labels above the weights")
	r.noticeSkipped(cells[:filled(cells[:corner])], "the label of the row")
	return r.setRowUnder(labels, cells[corner:])
}

// beforeTotal counts the labels, but for a last one of a total.
func (r *reader) beforeTotal(labels []span) int {
	if startsSummary(r.at(labels[len(labels)-1])) {
		return len(labels) - 1
	}
	return len(labels)
}

// setRowUnder takes a cell for each label, empty or not.
func (r *reader) setRowUnder(labels, cells []span) bool {
	r.noticeOrder(labels, true)
	r.noticeSkipped(cells[r.beforeTotal(labels):len(labels)], "a total")
	r.setList(cells[:r.beforeTotal(labels)])
	return true
}
