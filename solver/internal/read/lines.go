package read

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
)

const (
	// delimiters may part the cells of a table. Those that cells seldom contain come first.
	delimiters = "\t;|&,= "
	wordBreaks = delimiters + `"`
	// anyDelimiter stands for any run of them, as a space does for any run of blanks.
	anyDelimiter = 0
)

// parseLines reads a table, rows of vertices, or a list. A table with edges goes first, while the text is nearly
// as written, because its names may hold anything. The rest may be dressed in comments, LaTeX and code.
func (r *reader) parseLines() {
	isTabular := strings.Contains(r.text, "&") && strings.Contains(r.text, `\\`) && !strings.Contains(r.text, `"`)
	if !isTabular && r.parseTableWithEdges() {
		return
	}
	r.undress()
	if r.parseTableWithEdges() {
		return
	}
	lines := r.splitLines(nil)
	if r.parseBareRows(lines) {
		return
	}
	lines = r.skipSummary(lines)
	if !r.parseNamedRow(lines) && !r.parseRowUnderLabels(lines) && !r.parseColumns(lines) {
		r.parseTitledList(lines)
	}
}

func (r *reader) undress() {
	r.rewriteTypography()
	r.removeComments()
	r.rewriteLaTeX()
	r.rewriteProgramSyntax()
}

func (r *reader) setList(cells []span) {
	checkLength(len(cells))
	r.rows = cells
	r.addColumn("", roleWeight, cells)
}

// someLines returns up to so many lines that have content. The filter may shorten a line, or empty it.
func (s *source) someLines(most int, filter func(line span) span) []span {
	lines := make([]span, 0, min(most, strings.Count(s.text, "\n")+1))
	for start := 0; start < len(s.text) && len(lines) < most; {
		end := scan.RowEnd(s.text, start)
		line := span{start, end}
		if filter != nil {
			line = filter(line)
		}
		if hasContent(s.at(line)) {
			lines = scan.Append(lines, line)
		}
		start = end + 1
	}
	return lines
}

// splitLines returns all lines that have content.
func (s *source) splitLines(filter func(line span) span) []span {
	lines := s.someLines(MaxVertices+2*maxHeadLines, filter)
	checkLength(len(lines) - maxHeadLines)
	if strings.Trim(s.text, " \t\n") == "" {
		fail(ErrEmpty)
	} else if len(lines) == 0 {
		s.refuse(span{0, len(s.text)},
			"The input has separators but no values. Write numbers, with p for a priceable vertex.")
	}
	return lines
}

// hasContent is false for a blank line, a row of empty cells and a rule. A lone dash or ""
// may stand for a value, so it counts.
func hasContent(line string) bool {
	for i := range len(line) {
		if scan.IsWordByte(line[i]) && line[i] != '_' || !scan.IsAnyOf(line[i], wordBreaks+"-+_:") {
			return true
		}
	}
	return line == `""` || strings.Trim(line, wordBreaks) == "-"
}

// skipSummary drops totals and notes from the end.
func (r *reader) skipSummary(lines []span) []span {
	end := len(lines)
	// Among edges, a vertex may well be called source.
	for end > 1 && (startsSummary(r.at(lines[end-1])) && r.form == "" || isSentence(r.at(lines[end-1]))) {
		end--
	}
	r.noticeSkipped(lines[end:], "a total or a note")
	return lines[:end]
}

func isDelimiter(c, delimiter byte) bool {
	if delimiter == anyDelimiter {
		return !scan.IsDigit(c) && scan.IsAnyOf(c, delimiters)
	}
	return c == delimiter || c == '\t' && delimiter == ' '
}

// splitCells appends the cells of the line to cells[:0], without their quotes and padding.
func (s *source) splitCells(cells []span, line span, delimiter byte) []span {
	cells = cells[:0]
	if delimiter == '|' {
		line = s.trim(line, " \t")
		line.start += strings.Count(s.text[line.start:line.start+1], "|")
	}
	text, keepsEmpty := s.text[:line.end], delimiter != ' ' && delimiter != anyDelimiter
	for i := line.start; i <= line.end && len(cells) <= MaxVertices+1; i++ {
		for i < line.end && scan.IsBlank(text[i]) && text[i] != delimiter {
			i++
		}
		start, quoteEnd := i, -1
		if i < line.end && text[i] == '"' {
			quoteEnd = scan.QuotedCellEnd(text, i)
			i = max(i, quoteEnd)
		}
		for i < line.end && !isDelimiter(text[i], delimiter) {
			i++
		}
		cell := span{start, i}
		for cell.end > start && scan.IsBlank(text[cell.end-1]) {
			cell.end--
		}
		if cell.end == quoteEnd {
			cells = append(cells, s.quotedCell(span{start + 1, quoteEnd - 1}))
		} else if keepsEmpty || !cell.isEmpty() {
			cells = append(cells, cell)
		}
	}
	if len(cells) == 0 {
		return append(cells, span{line.end, line.end})
	}
	return cells
}

func (s *source) quotedCell(inside span) span {
	if !strings.Contains(s.at(inside), `"`) {
		return inside
	}
	return s.make(strings.ReplaceAll(s.at(inside), `""`, `"`), inside)
}

// filledCells splits the line and drops the empty cells at its end.
func (s *source) filledCells(line span, delimiter byte) []span {
	return withoutEmptyEnd(s.splitCells(nil, line, delimiter))
}

func withoutEmptyEnd(cells []span) []span {
	for len(cells) > 0 && cells[len(cells)-1].isEmpty() {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// headerOf returns a table without rows.
func (s *source) headerOf(line span) *table {
	cells := s.filledCells(line, delimiterOf(s.at(line)))
	return &table{columns: mapped(cells, func(cell span) *column { return &column{heading: s.value(cell)} })}
}

// parseTableWithEdges reads a table whose header names parents, neighbours or the ends of edges.
func (r *reader) parseTableWithEdges() bool {
	head := r.someLines(maxHeadLines, r.withoutRemark)
	if r.parseSidewaysTable(head) {
		return true
	}
	for i, line := range head {
		delimiter := delimiterOf(r.at(line))
		if line.end-line.start > 2000 || !r.headsEdges(line, head[i+1:], delimiter) {
			continue
		}
		r.form, r.formPlace = "a table with edges", line
		lines := r.skipSummary(r.splitLines(r.withoutRemark))
		l := &layout{reader: r, delimiter: delimiter}
		l.header, l.body = l.alignHeader(lines[min(i, len(lines)-1):])
		l.fill()
		if open := slices.IndexFunc(l.body, r.hasOpenQuote); open >= 0 {
			r.expected(l.body[open].start, "a row whose quotes are closed")
		}
		if !l.ragged.isEmpty() {
			l.refuseRagged(l.ragged)
		}
		if above := slices.IndexFunc(head[:i], r.headsWeights); above >= 0 && r.bestWeights() == nil {
			r.refuse(head[above], "The table under "+r.cite(head[above])+" is a second one. "+
				"Keep that of the edges, and give the weights in last lines such as a=4.")
		}
		r.skipPreamble(head[:i])
		return true
	}
	return false
}

func (r *reader) headsWeights(line span) bool {
	header := r.headerOf(line)
	return header.headed("weight", "gewicht") != nil && header.headed("vertex", "node", "id", "name") != nil
}

func (r *reader) hasOpenQuote(row span) bool {
	before, after, found := strings.Cut(r.at(row), `"`)
	return found && !strings.Contains(after, `"`) && scan.IsAnyOf(scan.ByteAt(before, len(before)-1), delimiters+"\n")
}

func delimiterOf(header string) byte {
	for _, delimiter := range []byte("\t;|&,") {
		if strings.IndexByte(header, delimiter) >= 0 {
			return delimiter
		}
	}
	return ' '
}

// withoutRemark drops comments, and what pandas and R print around a table. A header behind # counts.
func (r *reader) withoutRemark(line span) span {
	text := strings.TrimLeft(r.at(line), " ")
	switch c := scan.ByteAt(text, 0); {
	case c == '#' && len(text) < 200 && isCommentedHeader(text[1:]):
		return r.trim(line, "# ")
	case c == '#' && (scan.ByteAt(text, 1) == ' ' || delimiterOf(text) == ' '), c == '%',
		c == '/' && strings.HasPrefix(text, "//"), c == '`' && scan.IsFence(text),
		c == '[' && strings.HasSuffix(text, " columns]"), c == '<' && scan.ByteAt(text, 4) == '>' && text[5:] != "":
		return span{}
	}
	if comment := strings.Index(text, " # "); comment > strings.LastIndexByte(text, '"') {
		line.end -= len(text) - comment
	}
	return line
}

func isCommentedHeader(comment string) bool {
	words := strings.FieldsFunc(comment, func(c rune) bool { return strings.ContainsRune(" \t,;", c) })
	return len(words) > 1 && (roleOf(words[0]) == roleFrom && roleOf(words[1]) == roleTo ||
		roleOf(words[0]) == roleID && roleOf(words[1]) == roleParent)
}

// headsEdges tells such a header from a title. Where spaces part the words, the rows must be about as wide.
func (r *reader) headsEdges(line span, below []span, delimiter byte) bool {
	header := r.headerOf(line)
	headings := header.headings()
	if len(headings) < 2 || isCode(r.at(line)) ||
		slices.ContainsFunc(headings, func(heading string) bool { return scan.IsDigit(scan.ByteAt(heading, 0)) }) {
		return false
	}
	from, to := header.endColumns()
	hasEnds := from != nil && (delimiter != ' ' || header.areAdjacent(from, to)) && (len(from.heading) > 1 || len(below) > 1)
	hasRole := func(heading string) bool { return roleOf(heading) == roleParent || roleOf(heading) == roleNeighbours }
	if !hasEnds && !slices.ContainsFunc(headings, hasRole) {
		return false
	}
	if delimiter != ' ' {
		return len(below) == 0 || strings.IndexByte(r.at(below[0]), delimiter) >= 0 && !isCode(r.at(below[0]))
	}
	fits := func(row span) bool {
		width := len(r.splitCells(nil, row, ' '))
		return len(headings)-1 <= width && width <= len(headings)+1
	}
	if len(below) < 2 {
		return len(below) == 1 && len(headings) == 2 && hasEnds && fits(below[0])
	}
	namesIndex := len(r.splitCells(nil, below[0], ' ')) == 1
	return (fits(below[0]) || namesIndex) && fits(below[1]) && (from == nil || hasEnds)
}

// isCode recognises a line that opens a list of lists.
func isCode(line string) bool {
	name, rest, _ := strings.Cut(line, "[")
	isBare := strings.Trim(name, " ") == "" && rest != ""
	return isBare || scan.IsAnyOf(scan.ByteAt(rest, 0), "[(") && !strings.ContainsAny(name, `,;"`)
}

// parseSidewaysTable reads a row each of vertices, parents and weights.
func (r *reader) parseSidewaysTable(lines []span) bool {
	startsWith := func(role string) int {
		return slices.IndexFunc(lines, func(line span) bool { return roleOf(r.value(r.firstCell(line))) == role })
	}
	parents := startsWith(roleParent)
	if parents < 0 || startsWith(roleWeight) < 0 || len(lines) == maxHeadLines {
		return false
	}
	r.form, r.formPlace, r.origin = "a table with edges", lines[parents], ofColumns
	delimiter := delimiterOf(r.at(lines[parents]))
	for _, line := range lines {
		cells := r.splitCells(nil, line, delimiter)
		if len(cells) < 2 {
			r.noticeSkipped([]span{line}, "not part of the graph")
			continue
		}
		r.addColumn(r.value(cells[0]), "", cells[1:])
		for _, cell := range withoutEmptyEnd(cells[1:])[min(len(r.rows), len(withoutEmptyEnd(cells[1:]))):] {
			r.addRow(cell)
		}
	}
	for _, c := range r.columns {
		c.cells = c.cells[:min(len(c.cells), len(r.rows))]
	}
	return len(r.rows) > 0
}
