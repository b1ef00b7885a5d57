package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

const (
	// delimiters may part the cells of a table. Those that cells seldom contain come first.
	delimiters = "\t;|&,= "
	wordBreaks = delimiters + `"`
	// anyDelimiter stands for any run of them, as a space does for any run of blanks.
	anyDelimiter = 0
)

// parseLines reads a table, rows of vertices, or a list. A table with edges goes first, while the text is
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
	if lines := r.splitLines(nil); !r.parseBareRows(lines) {
		lines = r.skipSummary(lines)
		if !r.parseNamedRow(lines) && !r.parseRowUnderLabels(lines) && !r.parseColumns(lines) {
			r.parseTitledList(lines)
		}
	}
}

// someLines returns up to so many lines that have content. The filter may shorten a line, or empty it.
func (s *source) someLines(most int, filter func(line span) span) []span {
	lines := make([]span, 0, min(most, strings.Count(s.text, "\n")+1))
	for start := 0; start < len(s.text) && len(lines) < most; {
		line := span{start, scan.RowEnd(s.text, start)}
		start = line.end + 1
		if filter != nil {
			line = filter(line)
		}
		if hasContent(s.at(line)) {
			lines = scan.Append(lines, line)
		}
	}
	return lines
}

func (s *source) splitLines(filter func(line span) span) []span {
	lines := s.someLines(MaxVertices+2*maxHeadLines, filter)
	checkLength(len(lines) - maxHeadLines)
	if strings.Trim(s.text, " \t\n") == "" {
		fail(ErrEmpty)
	}
	s.refuseIf(len(lines) == 0, span{0, len(s.text)}, "The input has separators but no values. Write numbers and p.")
	return lines
}

// hasContent is false for a blank line, a row of empty cells and a rule. A lone dash or "" may stand for a value.
func hasContent(line string) bool {
	return scan.IsDigit(scan.ByteAt(line, 0)) || strings.TrimLeft(line, wordBreaks+"-+_:") != "" || line == `""` ||
		strings.Trim(line, wordBreaks) == "-"
}

// splitCells appends the cells of the line to cells[:0], without their quotes and padding. There is at least one.
func (s *source) splitCells(cells []span, line span, delimiter byte) []span {
	ends, keepsEmpty := string(delimiter), delimiter != ' ' && delimiter != anyDelimiter
	switch delimiter {
	case anyDelimiter:
		ends = delimiters
	case ' ':
		ends = " \t"
	case '|':
		line.start += scan.Match(s.at(line), "%s|")
	}
	cells, text := cells[:0], s.text[:line.end]
	for i := line.start; i <= line.end && len(cells) <= MaxVertices+1; i++ {
		for i < line.end && scan.IsBlank(text[i]) && text[i] != delimiter {
			i++
		}
		start, quoteEnd := i, scan.QuotedCellEnd(text, i)
		for i = max(i, quoteEnd); i < line.end && (scan.IsDigit(text[i]) || !scan.IsAnyOf(text[i], ends)); {
			i++
		}
		if cell := (span{start, start + len(strings.TrimRight(text[start:i], " \t"))}); cell.end == quoteEnd {
			inside := span{start + 1, quoteEnd - 1}
			cells = append(cells, s.make(strings.ReplaceAll(s.at(inside), `""`, `"`), inside))
		} else if keepsEmpty || !cell.isEmpty() || i == line.end && len(cells) == 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (s *source) filledCells(line span, delimiter byte) []span {
	cells := s.splitCells(nil, line, delimiter)
	return cells[:filled(cells)]
}

// filled counts the cells up to the last that is not empty.
func filled(cells []span) (count int) {
	for count = len(cells); count > 0 && cells[count-1].isEmpty(); {
		count--
	}
	return count
}

func delimiterOf(line string) byte { return " \t;|&,"[1+strings.IndexFunc("\t;|&,", scan.In(line))] }

func (s *source) headerOf(line span) *table {
	cells := s.filledCells(line, delimiterOf(s.at(line)))
	return &table{columns: mapped(cells, func(cell span) *column { return &column{heading: s.value(cell)} })}
}

// parseTableWithEdges reads a table whose header names parents, neighbours or the ends of edges.
func (r *reader) parseTableWithEdges() bool {
	head := r.someLines(maxHeadLines, r.withoutRemark)
	roles := mapped(head, func(line span) string { return roleOf(r.value(r.firstCell(line))) })
	if parents := slices.Index(roles, roleParent); parents >= 0 && slices.Contains(roles, roleWeight) {
		r.refuseForm(head[parents], "a tree with a column for each vertex", "Transpose the table.")
	}
	for i, line := range head {
		if line.end-line.start > 2000 || !r.headsEdges(line, head[i+1:]) {
			continue
		}
		r.form, r.formPlace = "a table with edges", line
		lines := r.skipSummary(r.splitLines(r.withoutRemark))
		l := &layout{reader: r, delimiter: delimiterOf(r.at(line))}
		l.header, l.body = l.alignHeader(lines[min(i, len(lines)-1):])
		l.fill()
		l.refuseRaggedIf(true)
		for _, above := range head[:i] {
			r.refuseIf(r.headerOf(above).headed("weight") != nil && r.headerOf(above).headedFor(roleID) != nil, above,
				"The table under {it} is a second one. Keep the edges, and give the weights in last lines such as a=4.")
		}
		r.skipPreamble(head[:i])
		return true
	}
	return false
}

// withoutRemark drops comments, and what pandas and R print around a table. A header behind # counts.
func (r *reader) withoutRemark(line span) span {
	text := strings.TrimLeft(r.at(line), " ")
	if comment := strings.Index(text, " # "); comment > strings.LastIndexByte(text, '"') {
		line.end -= len(text) - comment
	}
	if !scan.IsAnyOf(scan.ByteAt(text, 0), "#%/`[<") {
		return line
	}
	if text[0] == '#' && len(text) < 200 &&
		scan.Match(strings.Join(mapped(scan.Words(text), roleOf), " "), "from to", "id parent") > 0 {
		return r.trim(line, "# ")
	}
	if text[0] == '#' && delimiterOf(text) == ' ' || scan.Match(text, "# ", "%", "//", "```", "[%d r", "<%w> ") > 0 {
		return span{}
	}
	return line
}

// headsEdges tells such a header from a title. Where spaces part the words, the rows must be about as wide.
func (r *reader) headsEdges(line span, below []span) bool {
	header, delimiter := r.headerOf(line), delimiterOf(r.at(line))
	width := len(header.columns)
	from, to := header.endColumns()
	hasEnds := from != nil && (delimiter != ' ' || header.areAdjacent(from, to)) &&
		(len(from.heading) > 1 || len(below) > 1)
	isNumber := func(c *column) bool { return scan.IsDigit(scan.ByteAt(c.heading, 0)) }
	words := func(row int) int { return len(r.splitCells(nil, below[row], ' ')) }
	isCode := func(line span) bool { return scan.Match(r.at(line), "%s[", "%w%s=%s[[", "%w%s=%s[(") > 0 }
	fits := func(row int) bool { return width-1 <= words(row) && words(row) <= width+1 }
	switch {
	case width < 2, !hasEnds && cmp.Or(header.headedFor(roleParent), header.headedFor(roleNeighbours)) == nil,
		isCode(line), header.first(isNumber) != nil:
		return false
	case delimiter != ' ':
		return len(below) == 0 || strings.IndexByte(r.at(below[0]), delimiter) >= 0 && !isCode(below[0])
	case len(below) < 2:
		return len(below) == 1 && width == 2 && hasEnds && fits(0)
	}
	return (fits(0) || words(0) == 1) && fits(1) && (from == nil || hasEnds) // pandas names its index on a line
}

// A lineSample counts the kinds of words at the start of a line.
type lineSample struct {
	words, prose, valueLike, values, priceable int
	startsLikeValue                            bool
}

func sampleLine(line string) (sample lineSample) {
	const enoughWords = 32
	for word := range strings.FieldsFuncSeq(line, scan.In(wordBreaks+"\r\n")) {
		if sample.words == enoughWords {
			break
		} else if strings.Trim(word, "-") == "" {
			continue
		}
		sample.words++
		if looksLikeValue(word) {
			sample.valueLike++
			sample.startsLikeValue = sample.startsLikeValue || sample.words == 1
		} else if len(word) > 1 && !scan.HasDigit(word[:2]) {
			sample.prose++
		}
		if weigh.IsValue(word) {
			sample.values++
		}
		if weigh.IsPriceable(word) {
			sample.priceable++
		}
	}
	return sample
}

// looksLikeValue also holds for a value gone wrong, such as 9o, o9, inf or #REF!,
// which must be reported and never skipped as a heading. Names like v1 and Fig1 do not count.
func looksLikeValue(word string) bool {
	letters := scan.LeadingLetters(word)
	return weigh.IsValue(word) || weigh.IsInfinity(word) || weigh.IsEllipsis(word) || len(word) > 1 && word[0] == '#' ||
		len(letters) < 2 && !scan.IsOneOf(letters, "v", "w", "x", "y") && scan.HasDigit(word)
}

// isTitle tells words, as in "Exercise 3" or "n = 3", from values with a slip among them, as in "1 5 x 9".
func isTitle(line string) bool {
	switch sample := sampleLine(line); {
	case nameEnd(line) > 0:
		return false
	case sample.valueLike == 0, sample.words == 2 && scan.Match(line, "%sn%s=") > 0:
		return sample.words > 0
	case sample.prose == 0, sample.startsLikeValue && sample.prose < 2:
		return false
	default:
		return 2*sample.valueLike <= sample.words ||
			!sample.startsLikeValue && sample.values <= 2 && sample.priceable == 0
	}
}

// nameEnd finds the name in "w = 1, 5" or "Figure 1 = 1 5 p", but gives 0 for the title "Exercise = 3".
func nameEnd(line string) int {
	end := strings.LastIndexByte(line, '=')
	if end < 0 {
		return 0
	}
	rest := strings.TrimRight(line[end+1:], " \t")
	before, after := sampleLine(line[:end]), sampleLine(rest)
	isName := before.words > 0 && !before.startsLikeValue && before.values <= 2 ||
		before.words == 1 && before.priceable == 1
	isDrawing := strings.Contains(rest, "--") || strings.Contains(rest, "-") && strings.ContainsAny(rest, "pPπ?*")
	isList := after.values > 1 || after.priceable > 0 || strings.HasSuffix(rest, ",") || rankOf(line[:end]) > 0
	if !isName || !isList && !isDrawing || !after.startsLikeValue || after.prose >= after.valueLike {
		return 0
	}
	return end
}

// countTitles returns the number of title lines at the start.
func (s *source) countTitles(lines []span) (count int) {
	for i, line := range lines[:min(len(lines), maxHeadLines)] {
		// A quoted empty cell is a blank line between titles, and a value after them.
		if isTitle(s.at(line)) {
			count = i + 1
		} else if s.at(line) != `""` {
			break
		}
	}
	return count
}

func (r *reader) skipTitles(lines []span) {
	r.titles = lines
	r.noticeSkipped(lines, "a title")
}

// parseTitledList reads all the values in reading order, after any titles and a name.
func (r *reader) parseTitledList(lines []span) {
	if titles := r.countTitles(lines); titles < len(lines) {
		r.skipTitles(lines[:titles])
		lines = lines[titles:]
	} else if last := lines[titles-1]; rankOf(r.at(last)) >= mentionsWeights {
		r.refuse(last, "No weights follow the header {it}. Add them below it, with p for a priceable vertex.")
	}
	// One value after other assignments is more likely the last of them than a path.
	end := nameEnd(r.at(lines[0]))
	if end > 0 && (sampleLine(r.text[lines[0].start+end:]).words > 1 || strings.Count(r.text, "=") == 1 ||
		strings.ContainsAny(r.at(lines[0])[end:], "-")) {
		r.noticeSkipped([]span{r.trim(span{lines[0].start, lines[0].start + end}, wordBreaks)}, "a name")
		lines[0].start += end + 1
	}
	r.parseList(lines)
}

// skipSummary drops totals and notes from the end. A note is too wordy to be a row whose weight is missing.
func (r *reader) skipSummary(lines []span) []span {
	end := len(lines)
	for ; end > 1; end-- {
		line, sample := r.at(lines[end-1]), sampleLine(r.at(lines[end-1]))
		isNote := sample.prose > 2 && sample.values == 0 && !sample.startsLikeValue && delimiterOf(line) == ' '
		if !isNote && (!startsSummary(line) || r.form != "") { // among edges, a vertex may well be called source
			break
		}
	}
	r.noticeSkipped(lines[end:], "a total or a note")
	return lines[:end]
}

func startsSummary(text string) bool {
	return scan.IsOneOf(scan.LeadingLetters(strings.TrimLeft(text, wordBreaks)), "total", "totals", "subtotal", "grand",
		"sum", "summe", "gesamt", "gesamtsumme", "gesamtergebnis", "ergebnis", "mean", "average", "mittelwert",
		"figure", "source", "quelle", "note", "notes")
}
