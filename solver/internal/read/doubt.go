package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
)

// This file finds what has no role but could be structure, and lets the user choose.

// A Preview is the start of a table. Package reading describes it.
type Preview struct {
	Headings  []string
	Rows      [][]string
	Length    int
	Roles     []string
	Suggested []string
}

// raiseDoubt makes the reading unsure. Those who cannot be asked get the reason as a notice.
func (r *reader) raiseDoubt(reason string) {
	r.doubt = cmp.Or(r.doubt, reason)
}

func (r *reader) noticeDoubt() {
	if r.doubt != "" {
		r.notice(r.doubt)
	}
}

// offer keeps another way to see the input, as a table in which these roles would give it another meaning.
func (r *reader) offer(other *table, roles []string, reason string) {
	if r.other == nil {
		r.other, r.suggested = other, roles
		r.raiseDoubt(reason)
	}
}

// followRoles gives the chosen roles to the table of the preview. It takes and returns the error so far.
func (r *reader) followRoles(roles []string, err error) error {
	r.doubt = ""
	switch {
	case r.other != nil && slices.Equal(roles, r.other.roles()), r.other == nil && !r.isParsed:
		return err
	case r.other != nil:
		*r = reader{source: r.source, want: r.want, table: *r.other, declared: r.declared, isParsed: true}
	}
	return attempt(func() { r.takeRoles(roles) })
}

func (r *reader) preview() *Preview {
	const mostRows = 8
	t := &r.table
	if r.other != nil {
		t = r.other
	} else if r.shown.columns != nil {
		t = &r.shown
	}
	isTyped := r.declared != Narrowest && !r.isExport
	if r.other == nil && (len(t.columns) < 2 || isTyped || !r.isParsed) {
		return nil
	}
	p := &Preview{Headings: t.headings(), Length: len(t.rows), Roles: t.roles(), Suggested: r.suggested}
	for v := range min(len(t.rows), mostRows) {
		row := make([]string, len(t.columns))
		for i, c := range t.columns {
			row[i] = scan.Shorten(r.at(c.at(v)))
		}
		p.Rows = append(p.Rows, row)
	}
	return p
}

// doubtPath looks for edges in what was left aside to read a path.
func (r *reader) doubtPath() {
	r.doubtOutline(r.column(roleWeight).cells, "one path")
	if r.isExport || len(r.columns) < 2 {
		return
	}
	ids := r.column(roleID)
	if ids == nil && r.columns[0].role == "" && r.tally(r.columns[0]).isIndex() {
		ids = r.columns[0]
	}
	for i, c := range r.columns[:min(len(r.columns), maxHeadLines)] {
		role := roleParent
		switch {
		case c.role != "" || c == ids || r.doubt != "":
			continue
		case scan.IsOneOf(c.heading, "edges", "links", "kanten"):
			role = roleNeighbours
		case !r.holdsParents(ids, c, len(r.rows)):
			continue
		}
		r.suggested = r.roles()
		r.suggested[i] = role
		if ids != nil {
			r.suggested[slices.Index(r.columns, ids)] = roleID
		}
		r.raiseDoubt("Column " + r.title(c) + " may name other rows. If it gives edges, head it " + role + ".")
	}
	for _, title := range r.titles {
		if ids != nil && r.namesVertices(title, ids) {
			r.raiseDoubt("The title " + r.cite(title) + " is made of the vertices' names. If it lists edges, " +
				"write them as in " + graphExample + ".")
		}
	}
}

// holdsParents reports whether the column makes one tree of the rows, other than the path that they form anyway.
// Without ids, the rows count from 1.
func (r *reader) holdsParents(ids, c *column, rows int) bool {
	if rows < 3 || len(c.cells) < rows-1 {
		return false
	}
	var x *index
	parts := scan.NewComponents(rows)
	roots, isPath := 0, true
	for v := range rows {
		id := r.id(c.at(v))
		if x == nil && id != "" {
			x, _ = r.indexOf(ids, rows)
		}
		parent, known := r.number(c.at(v))-1, false
		if ids == nil {
			known = 0 <= parent && parent < rows
		} else if id != "" {
			parent, known = x.find(id)
		}
		switch {
		case known && parent == v, !known && r.isRootMark(c.at(v)):
			roots++
		case !known || !parts.Join(parent, v):
			return false
		default:
			isPath = isPath && (parent == v-1 || parent == v+1)
		}
		if roots > 1 {
			return false
		}
	}
	return !isPath
}

func (r *reader) namesVertices(title span, ids *column) bool {
	x, _ := r.indexOf(ids, len(r.rows))
	words := strings.FieldsFunc(r.at(title), partsWords)
	isUnknown := func(word string) bool {
		_, known := x.find(word)
		return !known
	}
	return len(words) > 1 && !slices.ContainsFunc(words[1:], isUnknown) && (len(words) > 2 || !isUnknown(words[0]))
}

// doubtOutline offers indents as branches, if each cell has a line of its own. Cells that line up on their
// right have none.
func (r *reader) doubtOutline(weights []span, readAs string) {
	hasIndent := func(start string) bool { return strings.Contains(r.text, start) }
	if len(weights) < max(3, len(r.rows)) || !slices.ContainsFunc([]string{"\n ", "\n\t", "\r ", "\r\t"}, hasIndent) ||
		strings.ContainsAny(r.original, "[({") {
		return
	}
	var indents []int
	var firstLength int
	indented := -1
	for v, cell := range weights {
		cell = r.placeOf(cell)
		if v > 0 && !strings.ContainsAny(r.text[min(r.placeOf(weights[v-1]).end, cell.start):cell.start], "\r\n") {
			return
		}
		line := r.text[strings.LastIndexAny(r.text[:cell.start], "\r\n")+1 : cell.end]
		content := strings.TrimLeft(line, " \t")
		indents = append(indents, len(line)-len(content)+strings.Count(line[:len(line)-len(content)], "\t"))
		isAlone := len(content) <= cell.end-cell.start+len("- ")
		if v == 0 && isAlone {
			firstLength = len(line)
		} else if isAlone && indented < 0 && indents[v] > indents[0]+1 && len(line) > firstLength {
			indented = v
		}
	}
	if indented >= 0 {
		r.offer(r.outline(indents), append(r.roles(), roleParent), "Ignored the indent of "+r.cite(weights[indented])+
			" and read "+readAs+". If it marks a branch, write a tree, as in "+TreeExample+".")
	}
}

// outline adds a column that gives each row the one that it is indented under.
func (r *reader) outline(indents []int) *table {
	t := &table{rows: r.rows}
	for _, c := range r.columns {
		t.addColumn(c.heading, c.role, c.cells)
	}
	parents := t.addColumn("indented under row", "", nil)
	var above []int
	for v, indent := range indents {
		for len(above) > 0 && indents[above[len(above)-1]] >= indent {
			above = above[:len(above)-1]
		}
		if len(above) > 0 {
			t.set(parents, v, r.make(strconv.Itoa(above[len(above)-1]+1), r.placeOf(r.rows[v])))
		}
		above = append(above, v)
	}
	return t
}
