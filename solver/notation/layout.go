package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
)

const (
	// delimiters may part the cells of a table. Those that cells seldom contain come first.
	delimiters = "\t;|&,= "
	wordBreaks = delimiters + `"`
	// maxHeadLines bounds the search for titles and a header.
	maxHeadLines = 100
)

// findValues returns the place of each vertex's value, from left to right.
// Each layout returns no cells and no error if the lines are not of its kind.
func (s *source) findValues() ([]span, error) {
	if cells, err := s.readObjects(); cells != nil || err != nil {
		return cells, err
	}
	s.rewriteLaTeX()
	s.rewriteProgramSyntax()
	lines, err := s.splitLines()
	if err != nil {
		return nil, err
	}
	lines = s.skipSummary(lines)
	for _, layout := range []func([]span) ([]span, error){s.readNamedRow, s.readRecordLines, s.readRowUnderLabels, s.readColumn} {
		cells, err := layout(lines)
		if len(cells) > 0 || err != nil {
			return cells, err
		}
	}
	return s.readTitledList(lines)
}

// joinQuotedLines puts a quoted CSV cell that spans lines on one, so that it adds no row.
func (s *source) joinQuotedLines() {
	s.rewrite(func(text string, i int) (int, string) {
		if text[i] != '"' || !scan.IsAnyOf(scan.ByteAt(text, i-1), ",;\t\n") {
			return 0, ""
		}
		end := i
		for scan.ByteAt(text, end) == '"' {
			length := strings.IndexByte(text[end+1:], '"')
			if length < 0 {
				return len(text) - i, text[i:]
			}
			end += length + 2
		}
		if !scan.IsAnyOf(scan.ByteAt(text, end), ",;\t\n") {
			return end - i, text[i:end]
		}
		return end - i, strings.ReplaceAll(text[i:end], "\n", " ")
	})
}

// splitLines returns the lines that have content.
func (s *source) splitLines() ([]span, error) {
	const maxLines = MaxVertices + 2*maxHeadLines
	lines := make([]span, 0, min(strings.Count(s.text, "\n")+1, maxLines))
	for start := 0; start < len(s.text); {
		line := scan.RestOfLine(s.text, start)
		if hasContent(line) {
			if len(lines) == maxLines {
				return nil, tooManyVertices()
			}
			lines = append(lines, span{start, start + len(line)})
		}
		start += len(line) + 1
	}
	if len(lines) > 0 {
		return lines, nil
	}
	if strings.Trim(s.text, " \t\n") == "" {
		return nil, ErrEmpty
	}
	return nil, s.errorAt(span{0, len(s.text)}, "The input has separators but no values. Write numbers, with p for a priceable vertex.")
}

// hasContent is false for a blank line, a row of empty cells and a rule. A lone dash or ""
// may stand for a value, so it counts.
func hasContent(line string) bool {
	for i := range len(line) {
		if scan.IsWordByte(line[i]) && line[i] != '_' || !scan.IsAnyOf(line[i], wordBreaks+"-+_") {
			return true
		}
	}
	return line == `""` || strings.Trim(line, wordBreaks) == "-"
}

// skipSummary drops totals and notes from the end.
func (s *source) skipSummary(lines []span) []span {
	end := len(lines)
	for end > 1 && (startsSummary(s.at(lines[end-1])) || isSentence(s.at(lines[end-1]))) {
		end--
	}
	s.noticeSkipped(lines[end:], "a total or a note")
	return lines[:end]
}

func (s *source) noticeSkipped(lines []span, kind string) {
	if len(lines) == 0 {
		return
	}
	others := scan.AndMore(len(lines) - 1)
	if len(lines) == 2 {
		others = " and " + s.quote(lines[1])
	}
	s.notice("Skipped " + s.quote(lines[0]) + others + " as " + kind + ".")
}

// splitCells appends the cells of the line to cells[:0], without their quotes and padding.
// A space as delimiter stands for any run of blanks.
func (s *source) splitCells(cells []span, line span, delimiter byte) []span {
	cells = cells[:0]
	if delimiter == ' ' || delimiter == '|' {
		line = s.trim(line, " \t")
	}
	if delimiter == '|' && s.text[line.start] == '|' {
		line.start++
	}
	start, inQuotes := line.start, false
	for i := line.start; i < line.end && len(cells) <= MaxVertices+1; i++ {
		switch c := s.text[i]; {
		case c == '"':
			// A quote within a cell, as in 5" disk, opens nothing.
			inQuotes = !inQuotes && (i == start || scan.IsAnyOf(s.text[i-1], ` "`))
		case inQuotes:
		case c == delimiter || delimiter == ' ' && c == '\t':
			if delimiter != ' ' || i > start {
				cells = append(cells, s.trim(span{start, i}, " \t\""))
			}
			start = i + 1
		}
	}
	return append(cells, s.trim(span{start, line.end}, " \t\""))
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

func (place span) isEmpty() bool { return place.start == place.end }

func (s *source) trim(place span, padding string) span {
	for !place.isEmpty() && !scan.IsDigit(s.text[place.start]) && scan.IsAnyOf(s.text[place.start], padding) {
		place.start++
	}
	for !place.isEmpty() && !scan.IsDigit(s.text[place.end-1]) && scan.IsAnyOf(s.text[place.end-1], padding) {
		place.end--
	}
	return place
}
