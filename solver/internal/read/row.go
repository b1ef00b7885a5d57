package read

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file reads the tables that have a column for each vertex.

// parseSidewaysTable reads a row each of vertices, parents and weights.
func (r *reader) parseSidewaysTable(lines []span) bool {
	roles := mapped(lines, func(line span) string { return roleOf(r.value(r.firstCell(line))) })
	parents := slices.Index(roles, roleParent)
	if parents < 0 || !slices.Contains(roles, roleWeight) || len(lines) == maxHeadLines {
		return false
	}
	r.form, r.formPlace, r.origin = "a table with edges", lines[parents], ofColumns
	for _, line := range lines {
		if cells := r.filledCells(line, delimiterOf(r.at(lines[parents]))); len(cells) < 2 {
			r.skipPreamble([]span{line})
		} else {
			r.addColumn(r.value(cells[0]), "", cells[1:])
			r.rows = append(r.rows, cells[min(1+len(r.rows), len(cells)):]...)
		}
	}
	return true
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
	listsPriceable := func(line span) bool {
		return saysPriceable(r.at(r.firstCell(line))) && sampleLine(r.at(line)).words > 1
	}
	hasOwnPath := func(line span) bool {
		sample := sampleLine(r.at(line))
		return sample.startsLikeValue && sample.priceable > 0 && sample.prose == 0 && !listsPriceable(line)
	}
	if ranks[best] == 0 || len(lines) > maxHeadLines || delimiter == '=' && len(lines) == 1 ||
		slices.ContainsFunc(lines[:best], hasOwnPath) {
		return false
	}
	r.refuseIf(slices.Contains(ranks[best+1:], ranks[best]), name, "More than one row, like {it}, names weights. Keep one.")
	end := best + 1
	for end < len(lines) && sampleLine(r.at(lines[end])).startsLikeValue && !listsPriceable(lines[end]) {
		end++
	}
	if i := slices.IndexFunc(lines, listsPriceable); i >= 0 {
		r.refuseUnlessMarked(r.firstCell(lines[i]))
	}
	r.notice("Took the weights from the row {}.", name)
	r.noticeSkipped(slices.Concat(lines[:best], lines[end:]), "not part of that row")
	if best > 0 && end == best+1 && delimiter != ' ' && delimiter != '=' {
		labels, cells := r.filledCells(lines[best-1], delimiter), r.splitCells(nil, lines[best], delimiter)
		if len(labels) > 2 && cells[0] == name && len(withoutEmptyEnd(cells)) <= len(labels) && len(labels) <= len(cells) {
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
	width, corner := len(withoutEmptyEnd(cells)), 1 // the cells before the first weight
	switch {
	case len(labels) < 3, len(cells) < len(labels):
		return false
	case last > 1 && len(r.filledCells(lines[last-2], delimiter)) == len(labels) &&
		(delimiter != ' ' || !weigh.IsValue(r.at(labels[len(labels)-1]))):
		return false // a third row of the same width makes it a vertical table
	case delimiter == ' ' && width == len(labels)+1 && upper[0] == ' ' && scan.IsOneOf(r.at(cells[0]), "0", "1"):
		// A data frame puts the row's index under an empty corner.
	case width > len(labels):
		return false
	case labels[0].isEmpty(), !cells[0].isEmpty() && !looksLikeValue(r.at(cells[0])) && isCorner(r.at(labels[0]), r.at(labels[1])):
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
	kinds := r.tally(&column{cells: r.withoutTotal(labels)})
	hasSeparators := strings.ContainsAny(lower, ",;=") || strings.Contains(lower, "- ")
	if !kinds.isIndex() || delimiter == ' ' && hasSeparators && !kinds.counts() {
		return false
	}
	r.skipTitles(lines[:last-1])
	r.noticeSkipped(lines[last-1:last], "labels above the weights")
	r.noticeSkipped(withoutEmptyEnd(cells[:corner]), "the label of the row")
	return r.setRowUnder(labels, cells[corner:])
}

// isCorner tells the heading of the labels from the first of them, as v1 and a are.
func isCorner(first, second string) bool {
	isAlphabet := len(first) == 1 && len(second) == 1 && second[0] == first[0]+1
	return !looksLikeValue(first) && !scan.HasDigit(first) && !isAlphabet
}

func (r *reader) withoutTotal(labels []span) []span {
	if last := len(labels) - 1; startsSummary(r.at(labels[last])) {
		return labels[:last]
	}
	return labels
}

// setRowUnder takes a cell for each label, empty or not.
func (r *reader) setRowUnder(labels, cells []span) bool {
	count := len(r.withoutTotal(labels))
	r.noticeOrder(labels, true)
	r.noticeSkipped(cells[count:len(labels)], "a total")
	r.setList(cells[:count])
	return true
}
