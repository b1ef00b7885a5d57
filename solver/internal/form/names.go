package form

import (
	"strings"

	"stackvc/solver/internal/scan"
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
