package read

import (
	"math"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// parseNamedRow reads a horizontal table with a row like "weight; 1; 5; p".
func (r *reader) parseNamedRow(lines []span) bool {
	if len(lines) > maxHeadLines {
		return false
	}
	best, bestRank, rivals := 0, 0, 0
	var name span
	var delimiter byte
	for i, line := range lines {
		heading, after := r.rowHeading(line)
		rank := weigh.Rank(r.at(heading))
		if rank == 0 || rank < bestRank {
			continue
		}
		rest := sampleLine(r.text[heading.end:line.end])
		// A vertex called w in a vertical table has fewer values beside it than there are rows.
		isList := rest.values > 1 && 2*rest.prose < rest.values && rest.startsLikeValue
		if !isList || rank == weigh.SuggestsWeights && rest.values < len(lines) {
			continue
		}
		rivals++
		if rank > bestRank {
			best, bestRank, rivals, name, delimiter = i, rank, 0, heading, after
		}
	}
	if bestRank == 0 || delimiter == '=' && len(lines) == 1 {
		return false
	}
	if rivals > 0 {
		r.refuse(name, "More than one row may hold the weights, starting with "+r.cite(name)+". Keep only one of them.")
	}
	// Lines that go on with values continue the row.
	end := best + 1
	for end < len(lines) && sampleLine(r.at(lines[end])).startsLikeValue && !r.listsPriceable(lines[end]) {
		end++
	}
	if !r.isIgnorable(lines[:best]) {
		return false
	}
	if i := slices.IndexFunc(lines, r.listsPriceable); i >= 0 {
		r.refuseUnlessMarked(r.firstCell(lines[i]))
	}
	r.notice("Took the weights from the row " + r.quote(name) + ".")
	r.noticeSkipped(append(lines[:best:best], lines[end:]...), "not part of that row")
	row := append([]span(nil), lines[best:end]...)
	row[0].start = name.end + strings.IndexByte(r.text[name.end:], delimiter) + 1
	if best > 0 && end == best+1 && delimiter != ' ' && delimiter != '=' {
		labels, cells := r.filledCells(lines[best-1], delimiter), r.splitCells(nil, lines[best], delimiter)
		if len(labels) > 2 && cells[0] == name &&
			len(withoutEmptyEnd(cells)) <= len(labels) && len(labels) <= len(cells) {
			r.setRowUnder(labels[1:], cells[1:])
			return true
		}
	}
	r.setList(r.wordsOf(row))
	return true
}

// listsPriceable recognises a row like "priceable; no; yes" or "priceable = 2, 5".
func (r *reader) listsPriceable(line span) bool {
	heading := r.firstCell(line)
	return saysPriceable(r.at(heading)) && strings.Trim(r.text[heading.end:line.end], wordBreaks) != ""
}

func (r *reader) firstCell(line span) span {
	line = r.trim(line, wordBreaks)
	if length := strings.IndexAny(r.at(line), wordBreaks); length >= 0 {
		line.end = line.start + length
	}
	return line
}

// isIgnorable reports whether the lines above a named row hold no path of their own.
func (r *reader) isIgnorable(lines []span) bool {
	for _, line := range lines {
		sample := sampleLine(r.at(line))
		if sample.startsLikeValue && sample.priceable > 0 && sample.prose == 0 && !r.listsPriceable(line) {
			return false
		}
	}
	return true
}

// rowHeading returns the text before the first delimiter of the line, and that delimiter.
func (r *reader) rowHeading(line span) (heading span, delimiter byte) {
	line = r.trim(line, wordBreaks)
	text := r.at(line)
	end := strings.IndexAny(text, strings.TrimSuffix(delimiters, " "))
	if end < 0 || sampleLine(text[:end]).valueLike > 0 {
		end = strings.IndexByte(text, ' ')
	}
	if end < 0 {
		return span{}, 0
	}
	return r.trim(span{line.start, line.start + end}, wordBreaks), text[end]
}

// parseRowUnderLabels reads a horizontal table of two rows: labels or a count above, weights below.
func (r *reader) parseRowUnderLabels(lines []span) bool {
	last := len(lines) - 1
	if last < 1 || r.countTitles(lines[:last-1]) < last-1 {
		return false
	}
	upper, lower := lines[last-1], lines[last]
	delimiter := byte(' ')
	for _, candidate := range []byte(delimiters) {
		if strings.IndexByte(r.at(upper), candidate) >= 0 && strings.IndexByte(r.at(lower), candidate) >= 0 {
			delimiter = candidate
			break
		}
	}
	labels, cells := r.filledCells(upper, delimiter), r.splitCells(nil, lower, delimiter)
	if len(labels) < 3 || len(cells) < len(labels) {
		return false
	}
	// A third row of the same width makes it a vertical table.
	if last > 1 && len(r.filledCells(lines[last-2], delimiter)) == len(labels) &&
		(delimiter != ' ' || !weigh.IsValue(r.at(labels[len(labels)-1]))) {
		return false
	}
	// A data frame puts the row's index under an empty corner.
	indexed := true
	switch width := len(withoutEmptyEnd(cells)); {
	case delimiter == ' ' && width == len(labels)+1 && r.text[upper.start] == ' ' &&
		scan.IsOneOf(r.at(cells[0]), "0", "1"):
	case width > len(labels):
		return false
	case labels[0].isEmpty(),
		!looksLikeValue(r.at(cells[0])) && isCorner(r.at(labels[0]), r.at(labels[1])) && !cells[0].isEmpty():
		labels = labels[1:]
	default:
		indexed = false
	}
	kinds := tally{least: math.MaxInt64}
	for i, label := range labels {
		isVertexW := i > 1 && r.at(labels[i-2])+r.at(labels[i-1])+r.at(label) == "uvw"
		if label.isEmpty() || weigh.Rank(r.at(label)) > 0 && !isVertexW {
			return false
		}
		if i < len(labels)-1 || !startsSummary(r.at(label)) {
			kinds.add(r.at(label))
		}
	}
	// Three words above "1 - 5" are a title above a drawing.
	hasSeparators := strings.ContainsAny(r.at(lower), ",;=") || strings.Contains(r.at(lower), "- ")
	if !kinds.isIndex() || delimiter == ' ' && hasSeparators && !kinds.counts() {
		return false
	}
	r.skipTitles(lines[:last-1])
	r.noticeSkipped(lines[last-1:last], "labels above the weights")
	if indexed {
		if !cells[0].isEmpty() {
			r.noticeSkipped(cells[:1], "the label of the row")
		}
		cells = cells[1:]
	}
	r.setRowUnder(labels, cells)
	return true
}

// isCorner tells the heading of the labels from the first of them, as v1 and a are.
func isCorner(first, second string) bool {
	isAlphabet := len(first) == 1 && len(second) == 1 && second[0] == first[0]+1
	return !looksLikeValue(first) && !scan.HasDigit(first) && !isAlphabet
}

// setRowUnder takes a cell for each label, empty or not, except a last one labelled as a total.
func (r *reader) setRowUnder(labels, cells []span) {
	r.noticeOrder(labels, true)
	count := len(labels)
	if count > 1 && startsSummary(r.at(labels[count-1])) {
		count--
		r.noticeSkipped(cells[count:count+1], "a total")
	}
	r.setList(cells[:count])
}
