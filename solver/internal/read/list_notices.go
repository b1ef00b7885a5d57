package read

import (
	"slices"
	"strconv"
	"strings"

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
		endsWrapped := i == len(l.words) && (i-start < width || l.gaps[start] > gapLine)
		wrapped = wrapped && (i-start == width || goesOn || endsWrapped)
		rows, start, even = rows+1, i, even && i-start == width
	}
	switch {
	case even && rows > 1 && width > 1:
		l.notice("Read " + strconv.Itoa(rows) + " rows of " + strconv.Itoa(width) +
			" values as one path, row by row. To take one column, add a header that names it weight.")
	case even && rows > 1 && l.at(l.words[0]) == "0":
		l.notice("Read the first line, " + l.quote(l.words[0]) + ", as a weight. " +
			"Remove it if it is the header that pandas gives an unnamed column.")
	case !even && width == 1 && l.at(l.words[0]) == strconv.Itoa(len(l.words)-1):
		l.notice("Read the first line, " + l.quote(l.words[0]) + ", as a weight. Remove it if it counts the vertices.")
	case !wrapped:
		const joined = "Joined {} lines of unequal length into one path. If they list neighbours or branches, " +
			"write a tree, as in " + treeExample + "."
		if slices.ContainsFunc(l.words, func(word span) bool { return l.number(word) < 0 }) {
			l.notice(joined, rows)
		} else {
			l.raiseDoubt(span{}, joined, rows)
		}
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
		l.notice("Skipped a blank line after value " + strconv.Itoa(blanks.First) + blanks.Others() +
			". Write p there if it stands for a priceable vertex.")
	}
}
