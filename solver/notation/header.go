package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// maxColumns is the width of an Excel sheet. A longer line is a list.
const maxColumns = 16384

// A table is one way to see the lines as columns.
type table struct {
	*source
	delimiter byte
	titles    []span
	header    []span // its cells; none if the table has no header
	body      []span
	columns   []tally
	ragged    span // the first row of another width, if any
}

// newTable parts the lines into titles, header and body. It reports false if the delimiter
// makes no columns of them.
func (s *source) newTable(lines []span, delimiter byte) (*table, bool) {
	t := &table{source: s, delimiter: delimiter}
	head := make([][]span, min(len(lines), maxHeadLines))
	for i := range head {
		if head[i] = s.splitCells(nil, lines[i], delimiter); len(head[i]) > maxColumns {
			return nil, false
		}
	}
	return t, t.findNamedHeader(lines, head) || t.findBody(lines, head)
}

// findNamedHeader looks for the row that best names a column of weights.
func (t *table) findNamedHeader(lines []span, head [][]span) bool {
	bestRank, settled := 0, false
	for i, cells := range head[:len(head)-1] {
		if t.hasValue(cells) {
			settled = true
			continue
		}
		first := i + 1
		// pandas prints the name of the index on a line of its own.
		if t.delimiter == ' ' && len(head[first]) == 1 && !t.hasValue(head[first]) && first+1 < len(head) {
			first++
		}
		rank := t.bestRank(cells)
		// Once values have followed a header, only a fuller one shows that it was a title.
		fuller := len(withoutEmptyEnd(cells)) > len(withoutEmptyEnd(t.header))
		if rank == 0 || rank < bestRank || rank == bestRank && settled && !fuller {
			continue
		}
		if header, fits := t.alignHeader(cells, head[first], len(lines)-first); fits {
			t.titles, t.header, t.body = lines[:i], header, lines[first:]
			bestRank, settled = rank, false
		}
	}
	return bestRank > 0
}

// alignHeader reports whether the cells can head the first of the rows below them.
func (t *table) alignHeader(cells, firstRow []span, rows int) ([]span, bool) {
	switch {
	case len(firstRow) < 2, len(withoutEmptyEnd(cells)) < 2 && !t.hasValue(firstRow):
		return nil, false
	case t.delimiter == '=' && cells[len(cells)-1].isEmpty(): // "weights =" names all that follows
		return nil, false
	case len(firstRow) == len(cells)+1 && scan.IsBlank(t.delimiter) && !strings.ContainsAny(t.at(cells[0]), ",;"):
		// R and pandas leave the index without a heading.
		return append([]span{{cells[0].start, cells[0].start}}, cells...), rows > 1
	}
	return cells, len(cells) == len(firstRow) || len(cells) > 1 && rows > 1 && t.delimiter != ' '
}

// findBody looks for the first row of values, which may have a header of any names above it.
func (t *table) findBody(lines []span, head [][]span) bool {
	lastRow := t.splitCells(nil, lines[len(lines)-1], t.delimiter)
	first := 0
	for first < len(head) && t.isAboveBody(lines[first], head[first], lastRow) {
		first++
	}
	if first+1 >= len(head) || len(head[first]) < 2 {
		return false
	}
	// pandas heads an unnamed series ",0".
	if head[first][0].isEmpty() && !head[first+1][0].isEmpty() && !lastRow[0].isEmpty() && t.at(head[first][1]) == "0" {
		first++
	}
	t.titles, t.body = lines[:first], lines[first:]
	if first > 0 && t.delimiter != ' ' && len(head[first-1]) == len(head[first]) && len(withoutEmptyEnd(head[first-1])) > 1 {
		t.titles, t.header = lines[:first-1], head[first-1]
	}
	return len(t.body) > 1 && t.countTitles(t.titles) == len(t.titles)
}

func (t *table) isAboveBody(line span, cells, lastRow []span) bool {
	if len(cells) < 2 {
		return true
	}
	label, lastLabel := t.at(cells[0]), t.at(lastRow[0])
	if !t.hasValue(cells) {
		// The row of v1 belongs with that of v9, even if its weight is missing.
		return !scan.HasDigit(label) || strings.TrimRight(label, "0123456789") != strings.TrimRight(lastLabel, "0123456789")
	}
	// Cut at its space, "Exercise 3" looks like a row.
	unlikeRows := len(cells) != len(lastRow) || t.delimiter == ' ' && !scan.HasDigit(label) && scan.HasDigit(lastLabel)
	return unlikeRows && isTitle(t.at(line))
}

// hasValue reports whether a cell is a value, right or mistyped.
func (t *table) hasValue(cells []span) bool {
	for _, cell := range cells {
		if text := t.at(cell); weigh.IsValue(text) && !scan.IsOneOf(text, "priceable") || scan.IsDigit(scan.ByteAt(text, 0)) {
			return true
		}
	}
	return false
}

func (t *table) bestRank(cells []span) (rank int) {
	for _, cell := range cells {
		rank = max(rank, weigh.Rank(t.at(cell)))
	}
	return rank
}
