package read

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
)

// A role is what a column says of each row. A column that has not been given one has "".
const (
	roleNone       = "none"
	roleWeight     = "weight"
	rolePriceable  = "priceable"
	roleName       = "name"
	roleID         = "id"
	roleParent     = "parent"
	roleNeighbours = "neighbours"
	roleFrom       = "from"
	roleTo         = "to"
	roleX          = "x"
	roleY          = "y"
	rolePosition   = "position"
)

// Roles lists them all.
var Roles = []string{
	roleNone, roleWeight, rolePriceable, roleName, roleID, roleParent, roleNeighbours, roleFrom, roleTo,
	roleX, roleY, rolePosition,
}

// vocabulary has the headings for a role. Where a table has several, the earliest word wins.
var vocabulary = map[string][]string{
	roleID:   {"id", "vertex", "node", "vertex_id", "node_id", "vertex id", "node id", "child", "knoten", "v", "key"},
	roleName: {"name", "names", "label", "labels"},
	roleFrom: {"source", "from", "node1", "src", "fromnodeid", "u"},
	roleTo:   {"target", "to", "node2", "dst", "tonodeid", "v"},
	roleNeighbours: {"adjacency", "adjacent", "adj", "neighbours", "neighbors", "neighbour", "neighbor", "nachbarn",
		"children", "kinder", "successors", "next", "left", "right"},
	rolePosition: {"pos", "position", "positions"},
	roleX:        {"x"},
	roleY:        {"y"},
}

// roleOf returns the role that a heading suggests, taken alone.
func roleOf(heading string) string {
	// A word for parent may have any word for an id after it, as in parentNode or “parent #”.
	end := scan.Match(heading, "parent", "father", "predecessor", "pred", "eltern", "vater", "vorgänger")
	switch {
	case end > 0 && scan.IsOneOf(strings.Trim(heading[end:], " _.-()#"), "", "s", "id", "ids", "vertex", "node", "of",
		"nodeid", "node_id", "node id", "name", "index", "idx", "ix", "v", "key", "no", "nr", "number", "label", "knoten"):
		return roleParent
	case rankOf(heading) > 0:
		return roleWeight
	case saysPriceable(heading), saysFixed(heading), asksKind(heading):
		return rolePriceable
	}
	for _, role := range Roles {
		if scan.IsOneOf(heading, vocabulary[role]...) {
			return role
		}
	}
	return ""
}

// The better a heading names the weights, the higher it ranks.
const (
	suggestsWeights = 1 + iota // cost, w(v)
	mentionsWeights            // vertex weight (kg)
	namesWeights               // weight
)

func rankOf(heading string) int {
	const longestHeading = 40
	for i := 0; i < len(heading) && len(heading) <= longestHeading; i++ {
		word := scan.LeadingLetters(heading[i:])
		isWeight := scan.IsOneOf(word, "weight", "weights", "gewicht", "gewichte", "knotengewicht", "poids", "peso", "pesos")
		if isWeight && word == heading {
			return namesWeights
		} else if isWeight {
			return mentionsWeights
		}
		i += len(word)
	}
	if scan.IsOneOf(scan.LeadingLetters(heading), "w", "cost", "costs", "kosten", "value", "values", "wert") &&
		!scan.HasDigit(heading) && len(heading) <= longestHeading {
		return suggestsWeights
	}
	return 0
}

// asks reports whether a heading is one of the words, or a question like is_priceable or “Priceable vertex?”.
func asks(heading string, words ...string) bool {
	heading = strings.TrimLeft(heading[scan.Match(heading, "is"):], " _.")
	word := scan.LeadingLetters(heading)
	return scan.IsOneOf(word, words...) && scan.IsOneOf(strings.Trim(heading[len(word):], " _?"),
		"", "vertex", "vertices", "node", "nodes", "indices", "(y/n)", "(yes/no)")
}

func saysPriceable(text string) bool {
	return asks(text, "priceable", "pricable", "priceables", "priced", "leader", "bepreisbar")
}

func saysFixed(text string) bool { return asks(text, "fixed", "fest", "follower") }
func asksKind(text string) bool {
	return scan.IsOneOf(text, "type", "kind", "role", "owner", "typ", "art")
}

type flag uint8

const (
	silent flag = iota
	fixed
	priceable
	unclear // the field is there to say it, but says neither
)

// flagIn reads yes or no under priceable or fixed, and those words under type.
func flagIn(heading, cell string) flag {
	yes := scan.IsOneOf(cell, "yes", "y", "true", "t", "1", "1.0", "x", "✓", "✔", "ja", "wahr")
	switch {
	case scan.IsOneOf(cell, "p", "π"), saysPriceable(cell):
		return priceable
	case saysFixed(cell):
		return fixed
	case asksKind(heading), scan.IsOneOf(cell, "", "null", "none", "nan", "na"):
		return silent
	case !yes && !scan.IsOneOf(cell, "no", "n", "false", "f", "0", "0.0", "-", "nein", "falsch"):
		return unclear
	case yes == saysFixed(heading):
		return fixed
	}
	return priceable
}

func (r *reader) hasFlags(c *column) bool {
	isFlag := func(cell span) bool { return flagIn(c.heading, r.value(cell)) != silent }
	return saysPriceable(c.heading) || slices.ContainsFunc(c.cells, isFlag)
}
