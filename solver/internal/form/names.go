package form

import (
	"iter"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// IsParentHeading reports whether a column or key of this name gives each vertex's parent.
func IsParentHeading(heading string) bool {
	word := scan.LeadingLetters(heading)
	return scan.IsOneOf(word, "parent", "parents", "parentid", "father", "predecessor", "pred", "eltern", "elternknoten", "vater") &&
		scan.IsOneOf(strings.Trim(heading[len(word):], " _.-()"), "", "id", "vertex", "node", "name", "index", "v")
}

func namesEdges(name string) bool {
	return name == "E" || scan.IsOneOf(name, "edge", "edges", "links", "arcs", "kanten", "edgelist", "edge_list", "edge_index")
}

func namesNeighbours(name string) bool {
	return scan.IsOneOf(name, "adjacency", "adjacent", "adj", "neighbours", "neighbors", "neighbour", "neighbor", "nachbarn",
		"children", "kinder", "successors", "next", "left", "right")
}

// endNames sees whether names for both ends of an edge turn up.
type endNames [4][2]bool

func (seen *endNames) complete(name string) bool {
	for i, ends := range [...][2]string{{"source", "target"}, {"from", "to"}, {"node1", "node2"}, {"src", "dst"}} {
		for side, end := range ends {
			if scan.IsOneOf(name, end) {
				seen[i][side] = true
				return seen[i][1-side]
			}
		}
	}
	return false
}

// byKeys finds edges, parents or neighbours under their name, in JSON, YAML or an assignment.
func byKeys(text string, head []line) Form {
	var ends endNames
	var found Form
	for l := range linesOf(text) {
		for key, after := range keysOf(l) {
			name, next := key.text, scan.ByteAt(text, scan.SkipSpace(text, after))
			holdsMany := scan.IsAnyOf(next, "[({-") || scan.SkipSpace(text, after) > l.start+len(l.text) || hasSeveralWords(text[after:l.start+len(l.text)])
			switch {
			case IsParentHeading(name):
				found = key.shows(parentList)
			case namesEdges(name) && holdsMany:
				found = key.shows(edgeList)
			case namesNeighbours(name) && holdsMany:
				found = key.shows(adjacency)
			case ends.complete(name):
				return key.shows(edgeList)
			default:
				continue
			}
			if start := literalAround(text, head, key.start); start >= 0 {
				return line{text[start : start+1], start}.shows(jsonGraph)
			}
			return found
		}
	}
	if start := head[0].start + strings.IndexByte(head[0].text, '{'); start >= head[0].start && mapsKeysToKeys(text, start) {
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

// hasSeveralWords tells “edges: 1-2 2-3” from the count in “edges: 8, …”.
func hasSeveralWords(text string) bool {
	count, rest := scan.CutDigits(strings.TrimLeft(text, " "))
	rest = strings.TrimLeft(rest, ", ")
	return count == "" && !scan.IsAnyOf(scan.ByteAt(rest, 0), `"'`) || scan.IsDigit(scan.ByteAt(rest, 0)) || strings.HasPrefix(rest, "-")
}

// literalAround returns the start of the JSON object or list of objects that holds the key, or -1.
func literalAround(text string, head []line, key int) int {
	for _, l := range head {
		i := strings.IndexAny(l.text, "[{")
		if i < 0 {
			continue
		}
		start := l.start + i
		if start < key && (text[start] == '{' || scan.ByteAt(text, scan.SkipSpace(text, start+1)) == '{') {
			return start
		}
		break
	}
	return -1
}

// mapsKeysToKeys recognises {0: [1], 1: [0]} and {0: {1: {}}, 1: {0: {}}}.
func mapsKeysToKeys(text string, start int) bool {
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
	const longestHeader = 2000
	for _, l := range head {
		delimiter := Delimiter(l.text)
		cells := strings.FieldsFunc(l.text[:min(len(l.text), longestHeader)], func(r rune) bool { return r == rune(delimiter) })
		var ends endNames
		var found Form
		values, weighs := 0, false
		for i, cell := range cells {
			cells[i] = strings.Trim(scan.Keyboard(cell), ` "*$\`)
			switch name := cells[i]; {
			case IsParentHeading(name):
				found = parentTable
			case found.Kind != None:
			case ends.complete(name), namesEdges(name) && name != "E", i == 1 && cells[0] == "u" && name == "v" && len(cells) < 4 && len(head) > 2:
				found = edgeList
			case namesNeighbours(name):
				found = adjacency
			}
			if scan.IsDigit(scan.ByteAt(cells[i], 0)) {
				values++
			}
			weighs = weighs || weigh.Rank(cells[i]) > 0
		}
		switch {
		case values > 1 && IsParentHeading(cells[0]):
			return l.shows(parentList)
		case found.Kind == None || values > 0 || len(cells) < 2:
		case delimiter != ' ' || weighs && len(cells) <= widthOfLast(head)+1 && !strings.Contains(l.text, "left to right"):
			return l.shows(found)
		}
	}
	return Form{}
}

func widthOfLast(head []line) int { return len(strings.Fields(head[len(head)-1].text)) }
