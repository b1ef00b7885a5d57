package form

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// Delimiter returns what parts the cells of a header. A space stands for any run of blanks.
func Delimiter(header string) byte {
	for _, delimiter := range []byte("\t;|&,") {
		if strings.IndexByte(header, delimiter) >= 0 {
			return delimiter
		}
	}
	return ' '
}

// byHeader finds a table whose header names a column of parents, neighbours or the ends of edges.
func byHeader(_ string, head []line) Form {
	for i, l := range head {
		delimiter := Delimiter(l.text)
		headings := cellsOf(l, delimiter)
		if slices.ContainsFunc(headings, func(cell string) bool { return scan.IsDigit(scan.ByteAt(cell, 0)) }) {
			if len(headings) > 2 && IsParentHeading(headings[0]) {
				return l.shows(parentList)
			}
		} else if found := formOfHeader(headings); found.Kind != None && headsRows(head[i+1:], delimiter, len(headings)) && !labelsOneRow(headings, head[i+1:]) {
			return l.shows(found)
		}
	}
	return Form{}
}

func cellsOf(l line, delimiter byte) []string {
	const longestHeader = 2000
	cells := strings.FieldsFunc(l.text[:min(len(l.text), longestHeader)], func(r rune) bool { return r == rune(delimiter) })
	for i, cell := range cells {
		cells[i] = strings.Trim(scan.Keyboard(cell), ` "*$\`)
	}
	return cells
}

func formOfHeader(headings []string) (found Form) {
	if len(headings) < 2 {
		return Form{}
	}
	for i, heading := range headings {
		var ends endNames
		switch previous := headings[max(0, i-1)]; {
		case IsParentHeading(heading):
			return parentTable
		case !ends.complete(previous) && ends.complete(heading), previous == "u" && heading == "v" && i == 1 && (len(headings) == 2 || weigh.Rank(headings[2]) > 0), namesEdges(heading) && heading != "E":
			found = edgeList
		case namesNeighbours(heading) && (i > 0 || len(headings) > 2):
			found = adjacency
		}
	}
	return found
}

// headsRows tells a header from a title. Where spaces part the words, the rows must be about as wide.
func headsRows(below []line, delimiter byte, width int) bool {
	if delimiter != ' ' {
		return len(below) == 0 || Delimiter(below[0].text) != ' '
	}
	return len(below) > 1 && !slices.ContainsFunc(below[:2], func(l line) bool {
		words := len(cellsOf(l, ' '))
		return words < width-1 || words > width+1
	})
}

// labelsOneRow spares a short path whose vertices are called u, v and w.
func labelsOneRow(headings []string, below []line) bool { return headings[0] == "u" && len(below) == 1 }
