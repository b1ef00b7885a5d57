package notation

import (
	"strconv"
	"strings"

	"stackvc/solver/internal/form"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file speaks up where the lines of an input suggest more than the list that was read from them.

func (l *wordList) noticeShape() {
	if l.padded {
		l.notice("Ignored empty cells before or after the values. Write p where a priceable vertex is meant.")
	}
	l.noticeBlankLines()
	rows, width, start, even, wrapped := 0, 0, 0, true, true
	for i := 1; i <= len(l.words); i++ {
		if i < len(l.words) && !strings.Contains(l.text[l.words[i-1].end:l.words[i].start], "\n") {
			continue
		}
		if rows == 0 {
			width = i
		}
		// Wrapped lines are equally long but for the last, or show that they go on.
		goesOn := i < len(l.words) && l.gaps[i] > gapLine
		wrapped = wrapped && (i-start == width || goesOn || i == len(l.words) && (i-start < width || l.gaps[start] > gapLine))
		rows, start, even = rows+1, i, even && i-start == width
	}
	switch {
	case even && rows > 1 && width > 1:
		l.notice("Read " + strconv.Itoa(rows) + " rows of " + strconv.Itoa(width) + " values as one path, row by row. To take one column, add a header that names it weight.")
	case even && rows > 1 && l.at(l.words[0]) == "0":
		l.notice("Read the first line, " + l.quote(l.words[0]) + ", as a weight. Remove it if it is the header that pandas gives an unnamed column.")
	case !even && width == 1 && l.at(l.words[0]) == strconv.Itoa(len(l.words)-1):
		l.notice("Read the first line, " + l.quote(l.words[0]) + ", as a weight. Remove it if it counts the vertices.")
	case !wrapped:
		l.notice("Joined " + strconv.Itoa(rows) + " lines of unequal length into one path. If they list neighbours or branches, write a tree, as in " + form.BracketsExample + ".")
	}
}

// noticeBlankLines speaks up if blank lines are the only candidates for priceable vertices, as in a
// spreadsheet column whose priceable cells were left empty.
func (l *wordList) noticeBlankLines() {
	breaksBefore := func(i int) int { return strings.Count(l.text[l.words[i-1].end:l.words[i].start], "\n") }
	usual := len(l.text) // a line end may be more than one break here, so only a longer gap counts
	for i, word := range l.words {
		if word.isEmpty() || weigh.IsPriceable(l.at(word)) {
			return
		}
		if i > 0 && breaksBefore(i) > 0 {
			usual = min(usual, breaksBefore(i))
		}
	}
	var blanks scan.Occurrences
	for i := 1; i < len(l.words); i++ {
		if breaksBefore(i) > usual {
			blanks.Add(i)
		}
	}
	if blanks.Count > 0 {
		l.notice("Skipped a blank line after value " + strconv.Itoa(blanks.First) + blanks.Others() + ". Write p there if it stands for a priceable vertex.")
	}
}

// noticeIndents speaks up about an outline. Values that line up on their right are none.
func (s *source) noticeIndents(cells []span) {
	if len(cells) < 3 || strings.ContainsAny(s.original, "[({") {
		return
	}
	var firstIndent, firstLength int
	for v, cell := range cells {
		if v > 0 && !strings.Contains(s.text[min(cells[v-1].end, cell.start):cell.start], "\n") {
			return
		}
		line := s.text[strings.LastIndexByte(s.text[:cell.start], '\n')+1 : cell.end]
		content := strings.TrimLeft(line, " \t")
		indent := len(line) - len(content) + strings.Count(line[:len(line)-len(content)], "\t")
		if v == 0 {
			firstIndent, firstLength = indent, len(line)
		} else if indent > firstIndent+1 && len(line) > firstLength && len(content) <= cell.end-cell.start+len("- ") {
			s.notice("Ignored the indent of " + s.cite(cell) + " and read one path. If it marks a branch, write a tree, as in " + form.BracketsExample + ".")
			return
		}
	}
}
