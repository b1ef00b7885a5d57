package read

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// maxColumns is the width of an Excel sheet. A longer line is a list.
const maxColumns = 16384

// A layout is one way to see the lines as columns.
type layout struct {
	*reader
	delimiter byte
	titles    []span
	header    []span // its cells; none if the table has no header
	body      []span
	ragged    span // the first row of another width, if any
}

// parseColumns reads a vertical table: one with a header, or with a column that labels or counts the rows.
func (r *reader) parseColumns(lines []span) bool {
	for _, delimiter := range []byte(delimiters) {
		l := &layout{reader: r, delimiter: delimiter}
		if len(lines) < 2 || !l.findRows(lines) {
			continue
		}
		l.fill()
		if l.isTable() {
			l.refuseTotals()
			r.skipTitles(l.titles)
			return true
		}
		r.table = table{}
	}
	return false
}

// findRows parts the lines into titles, header and body. It reports false if the delimiter makes no columns.
func (l *layout) findRows(lines []span) bool {
	head := make([][]span, min(len(lines), maxHeadLines))
	for i := range head {
		head[i] = l.splitCells(nil, lines[i], l.delimiter)
		if len(head[i]) > maxColumns {
			return false
		}
	}
	return l.findNamedHeader(lines, head) || l.findBody(lines, head)
}

// findNamedHeader looks for the row that best names a column of weights.
func (l *layout) findNamedHeader(lines []span, head [][]span) bool {
	bestRank, settled := 0, false
	for i, cells := range head[:len(head)-1] {
		if l.hasValue(cells) {
			settled = true
			continue
		}
		rank := l.bestRank(cells)
		// Once values have followed a header, only a fuller one shows that it was a title.
		fuller := len(withoutEmptyEnd(cells)) > len(withoutEmptyEnd(l.header))
		if rank == 0 || rank < bestRank || rank == bestRank && settled && !fuller {
			continue
		}
		if header, body := l.alignHeader(lines[i:]); l.canHead(cells, header, body) {
			l.titles, l.header, l.body = lines[:i], header, body
			bestRank, settled = rank, false
		}
	}
	return bestRank > 0
}

// alignHeader takes the first line as the header. R and pandas leave the index without a heading, and pandas
// prints its name on a line of its own.
func (l *layout) alignHeader(lines []span) (header, body []span) {
	header, body = l.splitCells(nil, lines[0], l.delimiter), lines[1:]
	if len(body) == 0 {
		return header, nil
	}
	start := l.placeOf(header[0]).start
	indexName := span{start, start}
	if first := l.filledCells(body[0], l.delimiter); len(first) == 1 && len(body) > 1 && !l.hasValue(first) &&
		(l.delimiter == ' ' || l.delimiter == '&' && header[0].isEmpty()) {
		indexName, body = first[0], body[1:]
	}
	width := len(l.splitCells(nil, body[0], l.delimiter))
	if width == len(header)+1 && scan.IsBlank(l.delimiter) && !strings.ContainsAny(l.at(header[0]), ",;") {
		return append([]span{indexName}, header...), body
	}
	if header[0].isEmpty() {
		header[0] = indexName
	}
	return header, body
}

// canHead reports whether the cells, aligned as the header, fit the rows below them.
func (l *layout) canHead(cells, header, body []span) bool {
	firstRow := l.splitCells(nil, body[0], l.delimiter)
	switch {
	case len(firstRow) < 2, len(withoutEmptyEnd(cells)) < 2 && !l.hasValue(firstRow):
		return false
	case l.delimiter == '=' && cells[len(cells)-1].isEmpty(): // "weights =" names all that follows
		return false
	case len(header) > len(cells):
		return len(body) > 1
	}
	return len(cells) == len(firstRow) || len(cells) > 1 && len(body) > 1 && l.delimiter != ' '
}

// findBody looks for the first row of values, which may have a header of any names above it.
func (l *layout) findBody(lines []span, head [][]span) bool {
	lastRow := l.splitCells(nil, lines[len(lines)-1], l.delimiter)
	first := 0
	for first < len(head) && l.isAboveBody(lines[first], head[first], lastRow) {
		first++
	}
	if first+1 >= len(head) || len(head[first]) < 2 {
		return false
	}
	// pandas heads an unnamed series ",0".
	if head[first][0].isEmpty() && !head[first+1][0].isEmpty() && !lastRow[0].isEmpty() && l.at(head[first][1]) == "0" {
		first++
	}
	l.titles, l.body = lines[:first], lines[first:]
	if first > 0 && l.delimiter != ' ' && len(head[first-1]) == len(head[first]) &&
		len(withoutEmptyEnd(head[first-1])) > 1 {
		l.titles, l.header = lines[:first-1], head[first-1]
	}
	return len(l.body) > 1 && l.countTitles(l.titles) == len(l.titles)
}

func (l *layout) isAboveBody(line span, cells, lastRow []span) bool {
	const digits = "0123456789"
	if len(cells) < 2 {
		return true
	}
	label, lastLabel := l.at(cells[0]), l.at(lastRow[0])
	if !l.hasValue(cells) {
		// The row of v1 belongs with that of v9, even if its weight is missing.
		return !scan.HasDigit(label) || strings.TrimRight(label, digits) != strings.TrimRight(lastLabel, digits)
	}
	// Cut at its space, "Exercise 3" looks like a row.
	unlikeRows := len(cells) != len(lastRow) || l.delimiter == ' ' && !scan.HasDigit(label) && scan.HasDigit(lastLabel)
	return unlikeRows && isTitle(l.at(line))
}

// hasValue reports whether a cell is a value, right or mistyped.
func (l *layout) hasValue(cells []span) bool {
	return slices.ContainsFunc(cells, func(cell span) bool {
		text := l.value(cell)
		return weigh.IsValue(text) && !scan.IsOneOf(text, "priceable") || scan.IsDigit(scan.ByteAt(text, 0))
	})
}

func (l *layout) bestRank(cells []span) (rank int) {
	for _, cell := range cells {
		rank = max(rank, weigh.Rank(l.value(cell)))
	}
	return rank
}

// fill makes the table.
func (l *layout) fill() {
	header := l.header
	if header == nil {
		header = make([]span, len(l.splitCells(nil, l.body[0], l.delimiter)))
	}
	checkLength(len(l.body))
	l.table = table{rows: l.body, origin: ofColumns}
	room := min(len(l.body), len(l.text)/len(header))
	for _, heading := range header {
		l.addColumn(l.value(heading), "", make([]span, 0, min(room, maxCells/len(header))))
	}
	var cells []span
	for v, row := range l.body {
		cells = l.splitCells(cells, row, l.delimiter)
		// Under a header, a row may leave out cells at its end.
		tooShort := len(cells) < len(header) && (l.header == nil || l.delimiter == ' ')
		if l.ragged.isEmpty() && (tooShort || len(withoutEmptyEnd(cells)) > len(header)) {
			l.ragged = row
		}
		for i, cell := range cells[:min(len(cells), len(header))] {
			l.set(l.columns[i], v, cell)
		}
	}
}

// isTable tells a table from a list that runs over several lines.
func (l *layout) isTable() bool {
	if l.header == nil {
		return l.isHeaderlessTable()
	}
	// What looks like a header is a title if it leaves values unnamed, or names them by chance.
	named := l.bestRank(l.header)
	for i, c := range l.columns {
		isPlainlyNamed := c.heading != "" && l.delimiter != ' '
		if isPlainlyNamed || named > 0 && weigh.Rank(c.heading) == named || !l.tally(c).mayHoldWeights() {
			continue
		}
		isMarked := l.tally(c).priceable > 0
		isFrameIndex := i == 0 && !isMarked && len(l.body) > 1 &&
			(l.delimiter != ' ' || scan.ByteAt(l.text, l.header[0].start-1) == ' ')
		if c.heading == "" && !isFrameIndex && (i == 0 || len(withoutEmptyEnd(l.header)) == 1) ||
			l.delimiter == ' ' && (isMarked || len(l.body) == 1) {
			return false
		}
	}
	if !l.ragged.isEmpty() && (l.delimiter != ' ' || l.tally(l.columns[0]).isIndex()) {
		l.refuseRagged(l.ragged)
	}
	return l.ragged.isEmpty()
}

func (l *layout) isHeaderlessTable() bool {
	first := max(0, slices.IndexFunc(l.columns, func(c *column) bool { return l.tally(c).filled() > 0 }))
	index, isPair := l.tally(l.columns[first]), len(l.columns) == 2
	hasKeys := l.delimiter == '=' && isPair && l.tally(l.columns[0]).numbers == len(l.body)
	if hasKeys {
		l.columns[0].role = roleID
	}
	if !index.isIndex() && !hasKeys || len(l.mayHoldWeights()) == 0 {
		return false
	}
	// "n = 3" above "path = 1 5 p" is a title above a list.
	lastRow := l.at(l.body[len(l.body)-1])
	if name, found := cutName(lastRow); found && l.delimiter == '=' && sampleLine(lastRow[len(name):]).values > 2 {
		return false
	}
	firstRow := l.body[0]
	commasMayBeDecimal := l.delimiter == ',' && isPair && !strings.Contains(l.at(firstRow), ", ") &&
		l.tally(l.columns[1]).filled() == l.tally(l.columns[1]).numbers
	followsHeading := len(l.titles) > 0 && weigh.Rank(l.at(l.titles[len(l.titles)-1])) > 0
	hasSpace := strings.Contains(strings.Trim(l.at(firstRow), " "), " ")
	switch {
	case commasMayBeDecimal && (!l.ragged.isEmpty() || hasSpace || followsHeading && index.counts()):
		return false
	case !l.ragged.isEmpty():
		if index.counts() && isPair && len(l.body) > 2 {
			l.refuseRagged(l.ragged)
		}
		return false
	case len(l.mayHoldWeights()) > 1:
		return index.labels() && index.stars == 0
	case index.counts() && commasMayBeDecimal && l.text[firstRow.start] != ' ':
		l.refuse(firstRow, l.cite(firstRow)+" may be one weight with a decimal comma, or a vertex number and its "+
			"weight. Use decimal points, or add the header vertex,weight.")
	case index.counts() && len(l.body) == 2 && isPair && !l.isNumbered(firstRow):
		l.refuse(firstRow, l.cite(firstRow)+" may be two weights, or a vertex number and its weight. "+
			"Put the weights on one line, or add a header with a column named weight.")
	}
	return true
}

// isNumbered reports whether the row starts like "1. 5", "1) 5" or "1: 5", or as pandas pads an index.
func (l *layout) isNumbered(row span) bool {
	_, rest := scan.CutDigits(strings.TrimLeft(l.at(row), " "))
	return l.delimiter == '=' || slices.Contains([]string{". ", ".\t", "  "}, rest[:min(len(rest), 2)])
}

func (l *layout) refuseTotals() {
	labels := l.columns[0]
	last := len(l.body) - 1
	endsUnlabelled := last > 1 && labels.cells[last].isEmpty() && weigh.Rank(labels.heading) == 0 &&
		l.tally(labels).filled() == last && !slices.Equal(l.mayHoldWeights(), l.columns[:1])
	for v, cell := range labels.cells {
		if v == last && endsUnlabelled || v > 0 && scan.IsOneOf(l.at(cell), "total", "subtotal", "sum", "summe") {
			l.refuse(l.body[v], "The row "+l.cite(l.body[v])+" may be a total or a vertex. "+
				"Remove it, or label it like the others.")
		}
	}
}

func (l *layout) refuseRagged(row span) {
	l.refuse(row, "The row "+l.cite(row)+" does not have the table's "+strconv.Itoa(len(l.columns))+" columns. "+
		"Write - in a cell that has no value, quote one that has a comma, and start a note with #.")
}
