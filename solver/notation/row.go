package notation

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readNamedRow reads a horizontal table with a row like "weight; 1; 5; p".
func (s *source) readNamedRow(lines []span) ([]span, error) {
	if len(lines) > maxHeadLines {
		return nil, nil
	}
	best, bestRank, rivals := 0, 0, 0
	var name span
	var delimiter byte
	for i, line := range lines {
		heading, after := s.rowHeading(line)
		rank := weigh.Rank(s.at(heading))
		if rank == 0 || rank < bestRank {
			continue
		}
		rest := sampleLine(s.text[heading.end:line.end])
		// A vertex called w in a vertical table has fewer values beside it than there are rows.
		if rest.values < 2 || 2*rest.prose >= rest.values || !rest.startsLikeValue || rank == weigh.SuggestsWeights && rest.values < len(lines) {
			continue
		}
		if rivals++; rank > bestRank {
			best, bestRank, rivals, name, delimiter = i, rank, 0, heading, after
		}
	}
	if bestRank == 0 || delimiter == '=' && len(lines) == 1 {
		return nil, nil
	}
	if rivals > 0 {
		return nil, s.errorAt(name, "More than one row may hold the weights, starting with "+s.cite(name)+". Keep only one of them.")
	}
	// Lines that go on with values continue the row.
	end := best + 1
	for end < len(lines) && sampleLine(s.at(lines[end])).startsLikeValue && !s.listsPriceable(lines[end]) {
		end++
	}
	if !s.isIgnorable(lines[:best]) {
		return nil, nil
	}
	if i := slices.IndexFunc(lines, s.listsPriceable); i >= 0 {
		s.refuseUnlessMarked(s.firstCell(lines[i]))
	}
	s.notice("Took the weights from the row " + s.quote(name) + ".")
	s.noticeSkipped(append(lines[:best:best], lines[end:]...), "not part of that row")
	row := append([]span(nil), lines[best:end]...)
	row[0].start = name.end + strings.IndexByte(s.text[name.end:], delimiter) + 1
	if best > 0 && end == best+1 && delimiter != ' ' && delimiter != '=' {
		labels, cells := s.filledCells(lines[best-1], delimiter), s.splitCells(nil, lines[best], delimiter)
		if len(labels) > 2 && cells[0] == name && len(withoutEmptyEnd(cells)) <= len(labels) && len(labels) <= len(cells) {
			return s.cellsUnder(labels[1:], cells[1:]), nil
		}
	}
	return s.readList(row)
}

// listsPriceable recognises a row like "priceable; no; yes" or "priceable = 2, 5".
func (s *source) listsPriceable(line span) bool {
	heading := s.firstCell(line)
	return weigh.AsksPriceable(s.at(heading)) && strings.Trim(s.text[heading.end:line.end], wordBreaks) != ""
}

func (s *source) firstCell(line span) span {
	line = s.trim(line, wordBreaks)
	if length := strings.IndexAny(s.at(line), wordBreaks); length >= 0 {
		line.end = line.start + length
	}
	return line
}

// isIgnorable reports whether the lines above a named row hold no path of their own.
func (s *source) isIgnorable(lines []span) bool {
	for _, line := range lines {
		if sample := sampleLine(s.at(line)); sample.startsLikeValue && sample.priceable > 0 && sample.prose == 0 && !s.listsPriceable(line) {
			return false
		}
	}
	return true
}

// rowHeading returns the text before the first delimiter of the line, and that delimiter.
func (s *source) rowHeading(line span) (heading span, delimiter byte) {
	line = s.trim(line, wordBreaks)
	text := s.at(line)
	end := strings.IndexAny(text, strings.TrimSuffix(delimiters, " "))
	if end < 0 || sampleLine(text[:end]).valueLike > 0 {
		end = strings.IndexByte(text, ' ')
	}
	if end < 0 {
		return span{}, 0
	}
	return s.trim(span{line.start, line.start + end}, wordBreaks), text[end]
}

// readRowUnderLabels reads a horizontal table of two rows: labels or a count above, weights below.
func (s *source) readRowUnderLabels(lines []span) ([]span, error) {
	last := len(lines) - 1
	if last < 1 || s.countTitles(lines[:last-1]) < last-1 {
		return nil, nil
	}
	upper, lower := lines[last-1], lines[last]
	delimiter := byte(' ')
	for _, candidate := range []byte(delimiters) {
		if strings.IndexByte(s.at(upper), candidate) >= 0 && strings.IndexByte(s.at(lower), candidate) >= 0 {
			delimiter = candidate
			break
		}
	}
	labels, cells := s.filledCells(upper, delimiter), s.splitCells(nil, lower, delimiter)
	if len(labels) < 3 || len(cells) < len(labels) {
		return nil, nil
	}
	// A third row of the same width makes it a vertical table.
	if last > 1 && len(s.filledCells(lines[last-2], delimiter)) == len(labels) && (delimiter != ' ' || !weigh.IsValue(s.at(labels[len(labels)-1]))) {
		return nil, nil
	}
	// A data frame puts the row's index under an empty corner.
	indexed := true
	switch width := len(withoutEmptyEnd(cells)); {
	case delimiter == ' ' && width == len(labels)+1 && s.text[upper.start] == ' ' && scan.IsOneOf(s.at(cells[0]), "0", "1"):
	case width > len(labels):
		return nil, nil
	case labels[0].isEmpty() || !looksLikeValue(s.at(cells[0])) && isCorner(s.at(labels[0]), s.at(labels[1])) && !cells[0].isEmpty():
		labels = labels[1:]
	default:
		indexed = false
	}
	var kinds tally
	for i, label := range labels {
		isVertexW := i > 1 && s.at(labels[i-2])+s.at(labels[i-1])+s.at(label) == "uvw"
		if label.isEmpty() || weigh.Rank(s.at(label)) > 0 && !isVertexW {
			return nil, nil
		}
		if i < len(labels)-1 || !startsSummary(s.at(label)) {
			kinds.add(s.at(label))
		}
	}
	// Three words above "1 - 5" are a title above a drawing.
	if !kinds.isIndex() || delimiter == ' ' && (strings.ContainsAny(s.at(lower), ",;=") || strings.Contains(s.at(lower), "- ")) && !kinds.counts() {
		return nil, nil
	}
	s.noticeSkipped(lines[:last-1], "a title")
	s.noticeSkipped(lines[last-1:last], "labels above the weights")
	if indexed {
		if !cells[0].isEmpty() {
			s.noticeSkipped(cells[:1], "the label of the row")
		}
		cells = cells[1:]
	}
	return s.cellsUnder(labels, cells), nil
}

// isCorner tells the heading of the labels from the first of them, as v1 and a are.
func isCorner(first, second string) bool {
	isAlphabet := len(first) == 1 && len(second) == 1 && second[0] == first[0]+1
	return !looksLikeValue(first) && !scan.HasDigit(first) && !isAlphabet
}

// cellsUnder returns a cell for each label, empty or not, except a last one labelled as a total.
func (s *source) cellsUnder(labels, cells []span) []span {
	s.noticeOrder(labels)
	last := len(labels) - 1
	if last > 0 && startsSummary(s.at(labels[last])) {
		s.noticeSkipped(cells[last:last+1], "a total")
		return cells[:last]
	}
	return cells[:last+1]
}
