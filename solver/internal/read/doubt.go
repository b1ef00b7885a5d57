package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
)

// A Preview is the start of a table. Package reading describes it.
type Preview struct {
	Headings  []string
	Rows      [][]string
	Length    int
	Roles     []string
	Suggested []string
}

// raiseDoubt makes the reading unsure. Those who cannot be asked get the reason as a notice.
func (r *reader) raiseDoubt(place span, reason string, details ...any) {
	if r.doubt == "" {
		r.doubt = r.say(place, reason, details...)
	}
}

func (r *reader) preview() *Preview {
	const mostRows = 8
	t := cmp.Or(r.other, &r.table)
	isTyped := r.declared != Narrowest && !r.isExport
	if r.other == nil && (len(t.columns) < 2 || isTyped || !r.isParsed) {
		return nil
	}
	p := &Preview{Headings: t.headings(), Length: len(t.rows), Roles: t.roles(), Suggested: r.suggested}
	for v := range min(len(t.rows), mostRows) {
		p.Rows = append(p.Rows, mapped(t.columns, func(c *column) string { return scan.Shorten(r.at(c.at(v))) }))
	}
	return p
}

// followRoles gives the chosen roles to the table of the preview.
func (r *reader) followRoles(roles []string) {
	if r.other != nil {
		*r = reader{source: r.source, want: r.want, table: *r.other, declared: r.declared, isParsed: true}
	}
	r.refuseIf(len(roles) != len(r.columns), span{}, "The table has {} columns. Give each a role.", len(r.columns))
	for i, role := range roles {
		r.columns[i].role = strings.TrimPrefix(role, roleNone)
		mayRepeat := role == roleNone || role == roleNeighbours || role == rolePriceable
		r.refuseIf(!slices.Contains(Roles, role) || !mayRepeat && slices.Contains(roles[:i], role), span{},
			"Column {} cannot have the role {}. Give each role to one column.", i+1, scan.Quote(role))
	}
	r.refuseIf((r.column(roleFrom) == nil) != (r.column(roleTo) == nil) || r.linked && r.column(roleFrom) != nil,
		span{}, "A table of edges needs a column for each end: from and to.")
	r.refuseIf(!r.hasEdges() && r.column(roleWeight) == nil, span{}, "Choose the column that holds the weights.")
}

// doubtPath looks for edges in what was left aside to read a path.
func (r *reader) doubtPath() {
	r.doubtOutline(r.column(roleWeight).cells, "one path")
	ids := r.column(roleID)
	if first := r.columns[0]; ids == nil && first.role == "" && r.tally(first).isIndex() {
		ids = first
	}
	for i, c := range r.columns[:min(len(r.columns), maxHeadLines)] {
		role := roleParent
		if scan.IsOneOf(c.heading, "edges", "links", "kanten") {
			role = roleNeighbours
		}
		if c.role == "" && c != ids && r.doubt == "" && !r.isExport && (role != roleParent || r.holdsParents(ids, c)) {
			r.suggested = r.roles()
			r.suggested[i] = role
			if ids != nil {
				r.suggested[slices.Index(r.columns, ids)] = roleID
			}
			r.raiseDoubt(span{}, "Column {} may name other rows. If it gives edges, head it {}.", r.title(c), role)
		}
	}
	for _, title := range r.titles[max(0, len(r.titles)-2):] {
		vertices, _ := r.indexOf(ids)
		words, isUnknown := scan.Words(r.at(title)), func(word string) bool { return vertices.find(word) < 0 }
		if len(words) > 1 && !slices.ContainsFunc(words[min(len(words)-2, 1):], isUnknown) {
			r.raiseDoubt(title, "The title {it} is made of the vertices' names. It may be a graph. "+inNotation)
		}
	}
}

// holdsParents reports whether the column makes one tree of the rows, other than the path that they form anyway.
// Without ids, the rows count from 1.
func (r *reader) holdsParents(ids, c *column) bool {
	vertices, clash := r.indexOf(ids)
	parts, roots, isPath := make(components, len(r.rows)), 0, true
	for v := 0; v < len(r.rows) && roots < 2 && clash < 0; v++ {
		parent := vertices.find(r.id(c.at(v)))
		if number := r.number(c.at(v)); ids == nil && number <= len(r.rows) {
			parent = number - 1
		}
		switch {
		case parent == v, parent < 0 && r.isNoVertex(c.at(v)):
			roots++
		case parent < 0 || !parts.join(parent, v):
			return false
		default:
			isPath = isPath && (parent == v-1 || parent == v+1)
		}
	}
	return roots < 2 && !isPath
}

// doubtOutline offers indents as branches, if each cell has a line of its own. Cells that line up on their
// right have none.
func (r *reader) doubtOutline(weights []span, readAs string) {
	hasIndent := func(start string) bool { return strings.Contains(r.text, start) }
	if len(weights) < max(3, len(r.rows)) || !slices.ContainsFunc([]string{"\n ", "\n\t", "\r ", "\r\t"}, hasIndent) ||
		strings.ContainsAny(r.original, "[({") {
		return
	}
	weights = mapped(weights, r.placeOf)
	var indents, above []int
	firstLength, indented, parents := 0, span{}, make([]span, len(weights))
	for v, cell := range weights {
		lineStart := scan.LineStart(r.text, cell.start)
		if v > 0 && lineStart < weights[v-1].end {
			return
		}
		content := r.trim(span{lineStart, cell.end}, " \t")
		indents = append(indents, content.start-lineStart+strings.Count(r.text[lineStart:content.start], "\t"))
		isAlone := cell.start-content.start <= len("- ")
		if v == 0 && isAlone {
			firstLength = cell.end - lineStart
		} else if isAlone && indents[v] > indents[0]+1 && cell.end-lineStart > firstLength {
			indented = cmp.Or(indented, cell)
		}
		for len(above) > 0 && indents[above[len(above)-1]] >= indents[v] {
			above = above[:len(above)-1]
		}
		if len(above) > 0 {
			parents[v] = r.make(strconv.Itoa(above[len(above)-1]+1), cell)
		}
		above = append(above, v)
	}
	if !indented.isAbsent() && r.doubt == "" {
		r.other, r.suggested = &table{rows: r.rows, columns: slices.Clone(r.columns)}, append(r.roles(), roleParent)
		r.other.addColumn("indented under row", "", parents)
		r.raiseDoubt(indented, "Ignored the indent of {it} and read {}. "+
			"If it marks a branch, write a tree, as in "+treeExample+".", readAs)
	}
}
