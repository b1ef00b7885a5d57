package notation

import (
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readColumn reads a vertical table: one with a header, or with a column that labels or counts the rows.
func (s *source) readColumn(lines []span) ([]span, error) {
	if len(lines) < 2 {
		return nil, nil
	}
	for _, delimiter := range []byte(delimiters) {
		t, found := s.newTable(lines, delimiter)
		if !found {
			continue
		}
		t.tallyColumns()
		isTable, err := t.isTable()
		if err != nil {
			return nil, err
		}
		if isTable {
			return t.weightCells()
		}
	}
	return nil, nil
}

func (t *table) tallyColumns() {
	cells := t.splitCells(nil, t.body[0], t.delimiter)
	width := len(cells)
	if t.header != nil {
		width = len(t.header)
	}
	t.columns = make([]tally, width)
	for _, row := range t.body {
		cells = t.splitCells(cells, row, t.delimiter)
		// Under a header, a row may leave out cells at its end. weightCells sees to the weight.
		tooShort := len(cells) < width && (t.header == nil || t.delimiter == ' ')
		if t.ragged.isEmpty() && (tooShort || len(withoutEmptyEnd(cells)) > width) {
			t.ragged = row
		}
		for i, cell := range cells[:min(len(cells), width)] {
			t.columns[i].add(t.at(cell))
		}
	}
}

// isTable tells a table from a list that runs over several lines.
func (t *table) isTable() (bool, error) {
	if t.header == nil {
		return t.isHeaderlessTable()
	}
	// What looks like a header is a title if it leaves values unnamed, or names them by chance.
	named := t.bestRank(t.header)
	for i, column := range t.columns {
		heading := t.at(t.header[i])
		if !column.mayHoldWeights() || named > 0 && weigh.Rank(heading) == named {
			continue
		}
		isFrameIndex := i == 0 && column.priceable == 0 && len(t.body) > 1 &&
			(t.delimiter != ' ' || scan.ByteAt(t.text, t.header[0].start-1) == ' ')
		if heading == "" && !isFrameIndex && (i == 0 || len(withoutEmptyEnd(t.header)) == 1) ||
			t.delimiter == ' ' && (column.priceable > 0 || len(t.body) == 1) {
			return false, nil
		}
	}
	if t.ragged.isEmpty() {
		return true, nil
	}
	if t.delimiter == ' ' && !t.columns[0].isIndex() {
		return false, nil
	}
	return false, t.raggedError(t.ragged)
}

func (t *table) isHeaderlessTable() (bool, error) {
	candidates := t.candidates()
	var index tally
	for _, index = range t.columns {
		if index.filled() > 0 {
			break
		}
	}
	if !index.isIndex() && !t.hasKeys() || len(candidates) == 0 {
		return false, nil
	}
	// "n = 3" above "path = 1 5 p" is a title above a list.
	lastRow := t.at(t.body[len(t.body)-1])
	if name, found := cutName(lastRow); found && t.delimiter == '=' && sampleLine(lastRow[len(name):]).values > 2 {
		return false, nil
	}
	firstRow := t.body[0]
	commasMayBeDecimal := t.delimiter == ',' && len(t.columns) == 2 && t.columns[1].filled() == t.columns[1].numbers &&
		!strings.Contains(t.at(firstRow), ", ")
	switch {
	case commasMayBeDecimal && (!t.ragged.isEmpty() || strings.Contains(strings.Trim(t.at(firstRow), " "), " ") ||
		len(t.titles) > 0 && weigh.Rank(t.at(t.titles[len(t.titles)-1])) > 0 && index.counts()):
		return false, nil
	case !t.ragged.isEmpty():
		if index.counts() && len(t.columns) == 2 && len(t.body) > 2 {
			return false, t.raggedError(t.ragged)
		}
		return false, nil
	case len(candidates) > 1:
		return index.labels() && index.stars == 0, nil
	case index.counts() && commasMayBeDecimal && t.text[firstRow.start] != ' ':
		return false, t.errorAt(firstRow, t.cite(firstRow)+" may be one weight with a decimal comma, or a vertex number and its weight. "+
			"Use decimal points, or add the header vertex,weight.")
	case index.counts() && len(t.body) == 2 && len(t.columns) == 2 && !t.isNumbered(firstRow):
		return false, t.errorAt(firstRow, t.cite(firstRow)+" may be two weights, or a vertex number and its weight. "+
			"Put the weights on one line, or add a header with a column named weight.")
	}
	return true, nil
}

// isNumbered reports whether the row starts like "1. 5", "1) 5" or "1: 5", or as pandas pads an index.
func (t *table) isNumbered(row span) bool {
	_, rest := scan.CutDigits(strings.TrimLeft(t.at(row), " "))
	return t.delimiter == '=' || strings.HasPrefix(rest, ". ") || strings.HasPrefix(rest, ".\t") || strings.HasPrefix(rest, "  ")
}

// candidates returns the columns with the best name or, without one, those that hold values.
func (t *table) candidates() (columns []int) {
	named := t.bestRank(t.header)
	for i, column := range t.columns {
		if named > 0 && weigh.Rank(t.at(t.header[i])) == named || named == 0 && column.mayHoldWeights() && !t.isSideColumn(i) {
			columns = append(columns, i)
		}
	}
	return columns
}

// isSideColumn recognises the keys of a dict, and a column of flags.
func (t *table) isSideColumn(i int) bool {
	return i == 0 && t.hasKeys() || t.header != nil && weigh.AsksPriceable(t.at(t.header[i]))
}

func (t *table) hasKeys() bool {
	return t.delimiter == '=' && len(t.columns) == 2 && t.columns[0].numbers == len(t.body)
}

// chooseColumn settles between candidates by where the priceable vertices are.
func (t *table) chooseColumn() (int, error) {
	candidates := t.candidates()
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	var marked scan.Occurrences
	for _, i := range candidates {
		if t.columns[i].priceable > 0 {
			marked.Add(i)
		}
	}
	if marked.Count == 1 {
		return marked.First, nil
	}
	return 0, t.errorAt(t.body[0], "It is not clear which column of "+t.cite(t.body[0])+
		" holds the weights. Add a header that names just that column weight, or remove the others.")
}

func (t *table) weightCells() ([]span, error) {
	column, err := t.chooseColumn()
	if err != nil {
		return nil, err
	}
	weights := make([]span, len(t.body))
	var cells []span
	fields := t.sideFields(column)
	labelled := column > 0 && t.columns[0].filled() == len(t.body)-1 && len(t.body) > 2
	for i, row := range t.body {
		if cells = t.splitCells(cells, row, t.delimiter); len(cells) <= column {
			return nil, t.raggedError(row)
		}
		weights[i] = cells[column]
		isLast := i == len(t.body)-1
		if labelled && isLast && cells[0].isEmpty() || i > 0 && scan.IsOneOf(t.at(cells[0]), "total", "subtotal", "sum", "summe") {
			return nil, t.errorAt(row, "The row "+t.cite(row)+" may be a total or a vertex. Remove it, or label it like the others.")
		}
		for j, cell := range cells[:min(len(cells), len(fields))] {
			if j == column {
				continue
			}
			if err := fields[j].see(t.source, i, cell, weights[i]); err != nil {
				return nil, err
			}
		}
	}
	t.noticeSkipped(t.titles, "a title")
	name := strconv.Itoa(column + 1)
	if t.header != nil && !t.header[column].isEmpty() {
		name = t.quote(t.header[column])
	}
	t.noticeFields("column "+name+", top to bottom", fields)
	return weights, nil
}

// sideFields has an entry for each column. That of the weights has no heading and sees nothing.
func (t *table) sideFields(weights int) []*sideField {
	fields := make([]*sideField, len(t.columns))
	for i, column := range t.columns {
		heading := ""
		if t.header != nil && i != weights {
			heading = t.at(t.header[i])
		}
		if fields[i] = newSideField(heading, i == 0 && (heading == "" || column.labels())); heading == "" && i > 0 && i != weights && column.filled() > 0 && !column.counts() {
			fields[i].heading = "column " + strconv.Itoa(i+1)
		}
	}
	return fields
}

func (t *table) raggedError(row span) error {
	return t.errorAt(row, "The row "+t.cite(row)+" does not have the table's "+strconv.Itoa(len(t.columns))+
		" columns. Give each row one weight, quote a number that has a comma, and start a note with #.")
}
