package form

import (
	"iter"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
)

// byKeys finds edges, parents or neighbours under their name, in JSON, YAML or an assignment.
func byKeys(text string, head []line) Form {
	var ends endNames
	object := objectStart(text, head)
	for l := range linesOf(text) {
		for key, after := range keysOf(l) {
			var found Form
			switch name := key.text; {
			case IsParentHeading(name):
				found = parentList
			case namesEdges(name) && holdsSeveral(text, l, after):
				found = edgeList
			case namesNeighbours(name) && holdsSeveral(text, l, after):
				found = adjacency
			case object >= 0 && ends.complete(name):
				return key.shows(edgeList)
			default:
				continue
			}
			if 0 <= object && object < key.start {
				return line{text[object : object+1], object}.shows(jsonGraph)
			}
			return key.shows(found)
		}
	}
	if object >= 0 && mapsKeysToKeys(text, object) {
		return head[0].shows(adjacency)
	}
	return Form{}
}

// keysOf yields each word that a colon, an equals sign or R's arrow follows, and the offset after that.
func keysOf(l line) iter.Seq2[line, int] {
	return func(yield func(line, int) bool) {
		for i := range len(l.text) {
			after := i + 1
			if c := l.text[i]; c == '<' && scan.ByteAt(l.text, after) == '-' {
				after++
			} else if c != ':' && c != '=' {
				continue
			}
			end := len(strings.TrimRight(l.text[:i], ` "'`))
			start := end
			for start > 0 && scan.IsWordByte(l.text[start-1]) {
				start--
			}
			if start < end && !yield(line{l.text[start:end], l.start + start}, l.start+after) {
				return
			}
		}
	}
}

// holdsSeveral tells a list that starts at text[i], in line l or below, from a count or a remark.
func holdsSeveral(text string, l line, i int) bool {
	if i = scan.SkipSpace(text, i); i >= l.start+len(l.text) || scan.IsAnyOf(text[i], "[({") {
		return true
	}
	count, rest := scan.CutDigits(text[i : l.start+len(l.text)])
	if count == "" {
		start := rest[:min(len(rest), 16)]
		return start[0] != '"' && strings.ContainsAny(start, "([-") // as in c(1, 2) and a-b
	}
	next := scan.ByteAt(strings.TrimLeft(rest, ", "), 0)
	return scan.IsDigit(next) || next == '-'
}

// objectStart returns the offset of the first bracket if it opens an object or a list of them, or -1.
func objectStart(text string, head []line) int {
	for _, l := range head {
		if i := strings.IndexAny(l.text, "[{"); i >= 0 {
			if start := l.start + i; text[start] == '{' || scan.ByteAt(text, scan.SkipSpace(text, start+1)) == '{' {
				return start
			}
			break
		}
	}
	return -1
}

// mapsKeysToKeys recognises {0: [1], 1: [0]} and {0: {1: {}}, 1: {0: {}}}.
func mapsKeysToKeys(text string, start int) bool {
	if text[start] != '{' {
		return false
	}
	whole, _ := literal.Parse(text, start)
	keys := map[string]bool{}
	for key, value := range whole.Members {
		if value.Is(literal.Scalar) {
			return false
		}
		keys[key.Text()] = true
	}
	known, unknown := 0, 0
	count := func(neighbour literal.Value) {
		if keys[neighbour.Text()] {
			known++
		} else {
			unknown++
		}
	}
	for _, value := range whole.Members {
		for neighbour := range value.Items {
			count(neighbour)
		}
		for neighbour := range value.Members {
			count(neighbour)
		}
	}
	// Leaves may go without an entry of their own, but a weight per key is one item each.
	return known > 0 && (unknown == 0 || known+unknown > len(keys))
}
