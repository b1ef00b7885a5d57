package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
)

// A role is what a column says of each row. A column that has not been given one has "".
const (
	roleNone         = "none"
	roleWeight       = "weight"
	rolePriceable    = "priceable"
	roleName, roleID = "name", "id"
	roleParent       = "parent"
	roleNeighbours   = "neighbours"
	roleFrom, roleTo = "from", "to"
	roleX, roleY     = "x", "y"
	rolePosition     = "position"
)

var Roles = []string{
	roleNone, roleWeight, rolePriceable, roleName, roleID, roleParent, roleNeighbours, roleFrom, roleTo,
	roleX, roleY, rolePosition,
}

// vocabulary has the headings for a role. Where a table has several, the earliest word wins.
var vocabulary = map[string][]string{
	roleID:     {"id", "vertex", "node", "vertex_id", "node_id", "vertex id", "node id", "child", "knoten", "v", "key"},
	roleWeight: {"weight", "weights", "gewicht", "gewichte", "knotengewicht", "poids", "peso", "pesos"},
	roleName:   {"name", "names", "label", "labels"},
	roleFrom:   {"source", "from", "node1", "src", "fromnodeid", "u"},
	roleTo:     {"target", "to", "node2", "dst", "tonodeid", "v"},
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
		"nodeid", "node_id", "node id", "name", "index", "idx", "v", "key", "no", "nr", "number", "label", "knoten"):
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

func rankOf(heading string) (rank int) {
	const longestHeading = 40
	for i := 0; i < len(heading) && len(heading) <= longestHeading; i++ {
		word := scan.LeadingLetters(heading[i:])
		switch {
		case scan.IsOneOf(heading, vocabulary[roleWeight]...):
			return namesWeights
		case scan.IsOneOf(word, vocabulary[roleWeight]...):
			return mentionsWeights
		case i == 0 && scan.IsOneOf(word, "w", "cost", "costs", "kosten", "value", "values", "wert") &&
			!scan.HasDigit(heading):
			rank = suggestsWeights
		}
		i += len(word)
	}
	return rank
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

// What a field says of a vertex.
const (
	silent = iota
	fixed
	priceable
	unclear // the field is there to say it, but says neither
)

// flagIn reads yes or no under priceable or fixed, and those words under type.
func flagIn(heading, cell string) int {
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

// headedFor returns the first column whose heading suggests the role, or nil.
func (t *table) headedFor(role string) *column {
	return t.first(func(c *column) bool { return roleOf(c.heading) == role })
}

// endColumns returns those with the best pair of headings for the ends of an edge. Among u, v, w, x there are none.
func (t *table) endColumns() (from, to *column) {
	for i, word := range vocabulary[roleFrom] {
		from, to = t.headed(word), t.headed(vocabulary[roleTo][i])
		areLabels := word == "u" && (!t.areAdjacent(from, to) || t.headed("x") != nil) || t.headed("node3") != nil
		if from != nil && to != nil && !areLabels {
			return from, to
		}
	}
	return nil, nil
}

func (t *table) areAdjacent(left, right *column) bool {
	return slices.Index(t.columns, left)+1 == slices.Index(t.columns, right)
}

// give sets a role that no column has yet, on one that has none.
func (t *table) give(c *column, role string) {
	if c != nil && c.role == "" && t.column(role) == nil {
		c.role = role
	}
}

// assignRoles gives a role to each column that the syntax left without: by its heading, then by its content.
func (r *reader) assignRoles() {
	r.isParsed = true
	if r.other != nil && r.origin == ofColumns && len(r.other.columns) == len(r.columns) {
		r.other = nil // the same, but for its headings
	}
	switch header := strings.Join(r.headings(), ","); {
	case header == "vertex,name,parent,weight,share,price,bought":
		r.declared, r.isExport = Tree, true
	case header == "vertex,name,weight,x,y,price,bought,neighbours":
		r.declared, r.isExport = Graph, true
	case strings.HasPrefix(header, "vertex,weight,benchmark_lower,"):
		r.isExport = true
	}
	from, to := r.endColumns()
	if from == nil && len(r.columns) == 2 && r.headed("child") != nil {
		from, to = r.headedFor(roleParent), r.headed("child")
	}
	if from != nil && !r.linked {
		from.role, to.role, r.directed = roleFrom, roleTo, roleOf(from.heading) == roleParent
	}
	if r.column(roleFrom) == nil {
		r.assignVertexRoles()
	}
	if !r.hasEdges() {
		r.doubtPath()
	} else if r.form == "" {
		r.form, r.formPlace = "a table with edges", append(r.rows, span{})[0]
	}
}

func (r *reader) assignVertexRoles() {
	hasOtherEdges, parents := len(r.edges)+len(r.links.rows) > 0, r.headedFor(roleParent)
	r.give(r.headed(vocabulary[roleID]...), roleID)
	for _, c := range r.columns {
		role := roleOf(c.heading)
		givesEdges := !hasOtherEdges && (c == parents || role == roleNeighbours && parents == nil)
		if givesEdges || role == rolePriceable && r.hasFlags(c) {
			c.role = cmp.Or(c.role, role)
		}
	}
	r.give(r.bestWeights(), roleWeight)
	if !r.hasEdges() {
		r.findPathWeights()
		return
	}
	r.findGraphWeights()
	name := r.headed(vocabulary[roleName]...)
	if r.origin == ofRecords {
		r.give(r.headed(""), roleID) // the keys of a dict
	}
	if r.origin != "" && r.origin != ofKeys {
		r.give(name, roleID)
	}
	r.give(name, roleName)
	if (r.origin == ofColumns || r.keys != nil) && r.column(roleID) == nil {
		isFree := func(c *column) bool { return c.role+roleOf(c.heading) == "" && r.tally(c).filled() == len(r.rows) }
		r.give(r.first(isFree), roleID)
	}
	if x, y := r.headed(roleX), r.headed(roleY); x != nil && y != nil {
		r.give(x, roleX)
		r.give(y, roleY)
	}
	r.give(r.headedFor(rolePosition), rolePosition)
}

// bestWeights returns the column whose heading best names the weights, or nil.
func (r *reader) bestWeights() *column {
	for rank := namesWeights; rank > 0; rank-- {
		best := r.columnsThat(func(c *column) bool {
			return rankOf(c.heading) == rank && (!r.linked || rank > suggestsWeights || r.hasOwnValues(c))
		})
		if len(best) > 1 && r.origin == ofColumns && !r.hasEdges() {
			return r.onlyMarked(best)
		} else if len(best) > 0 {
			return best[0]
		}
	}
	return nil
}

func (t *table) columnsThat(fit func(*column) bool) []*column {
	return slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool { return !fit(c) })
}

// onlyMarked settles between columns by where the priceable vertices are.
func (r *reader) onlyMarked(candidates []*column) *column {
	marked := slices.DeleteFunc(slices.Clone(candidates), func(c *column) bool { return r.tally(c).priceable == 0 })
	if len(marked) != 1 {
		return nil
	}
	return marked[0]
}

// mayHoldWeights returns the columns without a role that neither label nor count the rows.
func (r *reader) mayHoldWeights() []*column {
	return r.columnsThat(func(c *column) bool { return c.role == "" && r.tally(c).mayHoldWeights() })
}

// findGraphWeights takes the one column of values that has a priceable vertex. Other numbers may be anything.
func (r *reader) findGraphWeights() {
	weights := r.onlyMarked(r.columnsThat(func(c *column) bool {
		return r.column(roleWeight) == nil && !r.isDrawing && c.role == "" && r.tally(c).numbers > 0 &&
			(r.tally(c).texts == 0 || roleOf(c.heading) == roleName)
	}))
	if weights != nil {
		weights.role = roleWeight
		r.notice("Took the weights from {}.", r.title(weights))
	}
}

func (r *reader) findPathWeights() {
	if len(r.rows) == 0 {
		fail(ErrEmpty)
	} else if r.column(roleWeight) != nil {
		return
	}
	r.refuseIf(r.origin == ofRecords, r.rows[0], "The record {it} has no weight. Give each a field named weight.")
	if ids := r.column(roleID); ids != nil && ids.heading != "" { // as in "v", above the weights
		ids.role = ""
	}
	candidates, from, to := r.mayHoldWeights(), r.headed("v1"), r.headed("v2") // as R heads a matrix of edges
	switch marked := r.onlyMarked(candidates); {
	case marked != nil, len(candidates) == 1:
		cmp.Or(marked, candidates[0]).role = roleWeight
	case from != nil && to != nil && len(r.columns) < 4 && r.howLikelyEdges(from, to) == surelyEdges:
		from.role, to.role = roleFrom, roleTo
	default:
		r.refuse(r.rows[0], "It is not clear which column of {it} holds the weights. "+
			"Give it the heading weight. For edges, use the headings from and to.")
	}
}

// hasOwnValues is false for words, and for the value in which networkx repeats each id for Cytoscape.
func (r *reader) hasOwnValues(c *column) bool {
	isSame := func(a, b span) bool { return r.at(a) == r.at(b) }
	return r.tally(c).values() > 0 && (c.heading != "value" || !slices.EqualFunc(c.cells, r.headed("id").all(), isSame))
}
