package read

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A role is what a column says of each row. Inside the reader, a column without one has "".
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

// Where several columns are headed for one role, the earliest word wins.
var (
	idHeadings = []string{
		"id", "vertex", "node", "vertex_id", "node_id", "vertex id", "node id", "child", "knoten", "v", "key",
	}
	fromHeadings = []string{"source", "from", "node1", "src", "fromnodeid", "u"}
	toHeadings   = []string{"target", "to", "node2", "dst", "tonodeid", "v"}
	nameHeadings = []string{"name", "names", "label", "labels"}
)

// roleOf returns the role that a heading suggests, taken alone.
func roleOf(heading string) string {
	switch {
	case isParentHeading(heading):
		return roleParent
	case weigh.Rank(heading) > 0:
		return roleWeight
	case saysPriceable(heading), saysFixed(heading), asksKind(heading):
		return rolePriceable
	case scan.IsOneOf(heading, idHeadings...):
		return roleID
	case scan.IsOneOf(heading, nameHeadings...):
		return roleName
	case scan.IsOneOf(heading, fromHeadings...):
		return roleFrom
	case scan.IsOneOf(heading, toHeadings...):
		return roleTo
	case scan.IsOneOf(heading, "adjacency", "adjacent", "adj", "neighbours", "neighbors", "neighbour", "neighbor",
		"nachbarn", "children", "kinder", "successors", "next", "left", "right"):
		return roleNeighbours
	case scan.IsOneOf(heading, "pos", "position", "positions"):
		return rolePosition
	case scan.IsOneOf(heading, roleX, roleY):
		return strings.ToLower(heading)
	}
	return ""
}

// isParentHeading takes a word for parent with any word for an id after it, as in parentNode or “parent #”.
func isParentHeading(heading string) bool {
	for _, word := range []string{"parent", "father", "predecessor", "pred", "eltern", "vater", "vorgänger"} {
		if scan.HasPrefixFold(heading, word) && scan.IsOneOf(strings.Trim(heading[len(word):], " _.-()#"), "", "s",
			"id", "ids", "vertex", "node", "nodeid", "node_id", "node id", "name", "index", "idx", "ix", "v",
			"key", "no", "nr", "number", "label", "knoten", "of") {
			return true
		}
	}
	return false
}

// endColumns returns those of the best pair of headings for the ends of an edge, or -1.
func endColumns(headings []string) (from, to int) {
	for i := range fromHeadings {
		from, to = indexOfHeading(headings, fromHeadings[i]), indexOfHeading(headings, toHeadings[i])
		if from >= 0 && to >= 0 && (fromHeadings[i] != "u" || to == from+1 && indexOfHeading(headings, "x") < 0) {
			return from, to
		}
	}
	return -1, -1
}

func indexOfHeading(headings []string, words ...string) int {
	for _, word := range words {
		if i := slices.IndexFunc(headings, func(heading string) bool { return scan.IsOneOf(heading, word) }); i >= 0 {
			return i
		}
	}
	return -1
}

func (t *table) headings() []string {
	headings := make([]string, len(t.columns))
	for i, c := range t.columns {
		headings[i] = c.heading
	}
	return headings
}

// assignRoles gives a role to each column that the syntax left without: by its heading, then by its content.
func (r *reader) assignRoles() {
	r.isParsed = true
	if r.other != nil && r.origin == ofColumns && len(r.other.columns) == len(r.columns) {
		r.other = nil // the same, but for its headings
	}
	switch header := strings.Join(r.headings(), ","); {
	case header == "vertex,name,parent,weight,share,price,bought":
		r.declared, r.isExport, r.guardsNames = Tree, true, true
	case header == "vertex,name,weight,x,y,price,bought,neighbours":
		r.declared, r.isExport, r.guardsNames = Graph, true, true
	case strings.HasPrefix(header, "vertex,weight,benchmark_lower,"):
		r.isExport = true
	}
	r.rolesByHeading()
	r.rolesByContent()
	if !r.hasEdges() {
		r.doubtPath()
	} else if r.form == "" {
		r.form, r.formPlace = "a table with edges", append(r.rows, span{})[0]
	}
}

func (r *reader) takeRoles(chosen []string) {
	if len(chosen) != len(r.columns) {
		fail(&Error{Message: "The table has " + strconv.Itoa(len(r.columns)) + " columns. Choose a role for each."})
	}
	for i, role := range chosen {
		r.columns[i].role = strings.TrimPrefix(role, roleNone)
	}
	for i, role := range chosen {
		mayRepeat := role == roleNone || role == roleNeighbours || role == rolePriceable
		if !slices.Contains(Roles, role) || !mayRepeat && slices.Contains(chosen[:i], role) {
			fail(&Error{Message: "Column " + strconv.Itoa(i+1) + " cannot have the role " + scan.Quote(role) +
				". Give each role to one column."})
		}
	}
	if (r.column(roleFrom) == nil) != (r.column(roleTo) == nil) || r.linked && r.column(roleFrom) != nil {
		fail(&Error{Message: "A table of edges needs a column for each end: from and to."})
	}
	if !r.hasEdges() && r.column(roleWeight) == nil {
		fail(&Error{Message: "Choose the column that holds the weights."})
	}
}

// give sets a role that no column has yet, on one that has none.
func (r *reader) give(i int, role string) {
	if i >= 0 && r.columns[i].role == "" && r.column(role) == nil {
		r.columns[i].role = role
	}
}

func (r *reader) rolesByHeading() {
	headings := r.headings()
	from, to := endColumns(headings)
	if from < 0 && r.bestWeights() == nil && len(headings) == 2 { // parent,child
		from, to = slices.IndexFunc(headings, isParentHeading), indexOfHeading(headings, "child")
	}
	if from >= 0 && to >= 0 && !r.linked {
		r.give(from, roleFrom)
		r.give(to, roleTo)
		r.directed = isParentHeading(headings[from])
	}
	if r.column(roleFrom) != nil {
		return
	}
	r.give(indexOfHeading(headings, idHeadings...), roleID)
	for i, c := range r.columns {
		switch role := roleOf(c.heading); {
		case c.role != "":
		case role == roleParent && len(r.edges)+len(r.ends) == 0:
			r.give(i, role)
		case role == roleNeighbours && len(r.edges)+len(r.ends) == 0 && r.column(roleParent) == nil:
			c.role = role
		case role == rolePriceable && r.hasFlags(c):
			c.role = role
		}
	}
	if r.column(roleParent) != nil {
		for r.column(roleNeighbours) != nil {
			r.column(roleNeighbours).role = ""
		}
	}
	if r.column(roleWeight) == nil {
		r.give(slices.Index(r.columns, r.bestWeights()), roleWeight)
	}
}

// bestWeights returns the column whose heading best names the weights, or nil.
func (r *reader) bestWeights() *column {
	var best []*column
	bestRank := weigh.SuggestsWeights
	for _, c := range r.columns {
		rank := weigh.Rank(c.heading)
		isOtherValue := r.linked && rank == weigh.SuggestsWeights && r.tally(c).values() == 0
		if rank < bestRank || isOtherValue {
			continue
		}
		if rank > bestRank {
			best, bestRank = nil, rank
		}
		best = append(best, c)
	}
	if len(best) > 1 && r.origin == ofColumns && !r.hasEdges() {
		return r.onlyMarked(best)
	}
	return append(best, nil)[0]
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
	return slices.DeleteFunc(slices.Clone(r.columns), func(c *column) bool {
		return c.role != "" || !r.tally(c).mayHoldWeights()
	})
}

func (r *reader) rolesByContent() {
	if r.column(roleFrom) != nil {
		return
	}
	headings := r.headings()
	if !r.hasEdges() {
		r.findPathWeights()
		return
	}
	if r.column(roleWeight) == nil {
		r.findGraphWeights()
	}
	name := indexOfHeading(headings, nameHeadings...)
	r.give(slices.Index(r.columns, r.byHeading[""]), roleID)
	if r.origin != "" && r.origin != ofKeys {
		r.give(name, roleID)
	}
	r.give(name, roleName)
	if r.origin == ofColumns || r.keys != nil {
		isFree := func(c *column) bool {
			return c.role == "" && roleOf(c.heading) == "" && r.tally(c).filled() == len(r.rows)
		}
		r.give(slices.IndexFunc(r.columns, isFree), roleID)
	}
	if x, y := indexOfHeading(headings, roleX), indexOfHeading(headings, roleY); x >= 0 && y >= 0 {
		r.give(x, roleX)
		r.give(y, roleY)
	}
	r.give(indexOfHeading(headings, "pos", "position", "positions"), rolePosition)
}

// findGraphWeights takes the one column of values that has a priceable vertex. Other numbers may be anything.
func (r *reader) findGraphWeights() {
	candidates := slices.DeleteFunc(r.mayHoldWeights(), func(c *column) bool {
		return r.tally(c).texts > 0 && roleOf(c.heading) != roleName || r.tally(c).numbers == 0 || r.quiet
	})
	weights := r.onlyMarked(candidates)
	if weights != nil {
		weights.role = roleWeight
		r.notice("Took the weights from " + r.title(weights) + ".")
	}
}

func (r *reader) findPathWeights() {
	if len(r.rows) == 0 {
		fail(ErrEmpty)
	}
	edges := indexOfHeading(r.headings(), "edge", "edges")
	if edges >= 0 && strings.Contains(r.at(r.columns[edges].at(0)), "-") {
		r.refuseForm(r.rows[0], "a table with each edge in one cell",
			"Give each end a column, under source and target.")
	}
	if r.column(roleWeight) != nil {
		return
	}
	if r.origin == ofRecords {
		r.refuse(r.rows[0], "The record "+r.cite(r.rows[0])+" has no weight. "+
			"Give each record a field named weight, with p for a priceable vertex.")
	}
	ids := r.column(roleID)
	if ids != nil && ids.heading != "" { // as in "v", above the weights
		ids.role = ""
	}
	candidates := r.mayHoldWeights()
	weights := r.onlyMarked(candidates)
	if len(candidates) == 1 {
		weights = candidates[0]
	}
	if weights != nil {
		weights.role = roleWeight
		return
	}
	// R heads its edges V1 and V2, after a column that counts them.
	ends := r.columns[max(0, len(r.columns)-2):]
	if len(ends) == 2 && len(r.columns) < 4 && r.howLikelyEdges(ends[0], ends[1]) == surelyEdges {
		ends[0].role, ends[1].role = roleFrom, roleTo
		r.raiseDoubt("Took the columns " + r.title(ends[0]) + " and " + r.title(ends[1]) + " for the ends of edges. " +
			"The headings source and target settle it.")
		return
	}
	r.refuse(r.rows[0], "It is not clear which column of "+r.cite(r.rows[0])+" holds the weights. "+
		"Add a header that names just that column weight, or remove the others.")
}
