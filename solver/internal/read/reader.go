package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
)

// A reader holds what the stages have found so far.
type reader struct {
	*source
	want    Shape
	notices []string

	// What the syntax found.
	table
	network
	form        string // its name, unless it is a list or a table of weights
	formPlace   span
	declared    Shape // if the input names its own
	titles      []span
	ignored     []string // the keys that are in no column
	keys        *index   // of the dicts that became columns
	isParsed    bool
	toldOfMarks bool   // a notice says how to mark a priceable vertex
	hint        string // ends a refusal of the shape

	// How to take its cells.
	isExport        bool // the page wrote it, so that fields without a role are results
	quiet           bool // fields without a role are about the drawing
	isNested        bool // children stand inside their parents
	keepsNames      bool // names count as they were written, before any rewrite
	guardsNames     bool // an apostrophe may stand before a name
	exactIDs        bool // 3.0 is not 3
	yGrowsUp        bool
	semicolons      bool
	absentIsEmpty   bool // igraph leaves out a weight that is NaN
	ignoredBrackets bool
	unreadMarks     error // counts if the weights have no marks of their own
	addedWeights    [][2]string

	// What else it could mean.
	doubt     string
	shown     table  // as the syntax left it
	other     *table // another way to see the input
	suggested []string
}

// A table has a row for each vertex, or else for each edge.
type table struct {
	columns   []*column
	rows      []span
	byHeading map[string]*column
	cellCount int
	// origin tells where a column stands, with the heading in place of its %s. A list has none.
	origin string
}

type column struct {
	heading string
	cells   []span // it may end early
	role    string
	tally   *tally
}

// at returns the cell of a row, which is absent if there is no such column.
func (c *column) at(row int) span {
	if c == nil || row >= len(c.cells) {
		return span{}
	}
	return c.cells[row]
}

func (c *column) all() []span { return cmp.Or(c, &column{}).cells }

func (t *table) addColumn(heading, role string, cells []span) *column {
	t.columns = append(t.columns, &column{heading: heading, role: role, cells: cells})
	return t.columns[len(t.columns)-1]
}

// field finds or adds the column of a named field. Of very many, only the telling ones get one.
func (t *table) field(heading string) *column {
	const mostFields = 64
	found := t.byHeading[heading]
	if found != nil || len(t.columns) >= 2*mostFields || len(t.columns) >= mostFields && roleOf(heading) == "" {
		return found
	}
	if t.byHeading == nil {
		t.byHeading = map[string]*column{}
	}
	t.byHeading[heading] = t.addColumn(heading, "", nil)
	return t.byHeading[heading]
}

func (t *table) addRow(place span) (row int) {
	if len(t.rows) == MaxVertices {
		fail(tooManyVertices())
	}
	t.rows = scan.Append(t.rows, place)
	return len(t.rows) - 1
}

func (t *table) set(c *column, row int, cell span) {
	if c == nil {
		return
	}
	t.countCells(row + 1 - len(c.cells))
	for len(c.cells) <= row {
		c.cells = scan.Append(c.cells, span{})
	}
	c.cells[row] = cell
}

func (t *table) countCells(added int) {
	t.cellCount += max(added, 0)
	if t.cellCount > maxCells {
		fail(&Error{Message: "The input has more fields than the limit of 32,000,000. Keep only weights and edges."})
	}
}

// column returns the first with this role, or nil.
func (t *table) column(role string) *column {
	for _, c := range t.columns {
		if c.role == role {
			return c
		}
	}
	return nil
}

func (t *table) roles() []string {
	roles := make([]string, len(t.columns))
	for i, c := range t.columns {
		roles[i] = cmp.Or(c.role, roleNone)
	}
	return roles
}

// title is how messages refer to a column.
func (t *table) title(c *column) string {
	if c.heading == "" {
		return strconv.Itoa(slices.Index(t.columns, c) + 1)
	}
	return scan.Quote(c.heading)
}

// A network is what joins the vertices.
type network struct {
	linked        bool // the syntax itself gives edges, even if there are none
	edges         []edge
	ends          []span // of edges that are still to be looked up, in pairs
	root          span   // the id that the input names
	rootVertex    int    // + 1, once it is known
	index         *index // by id
	nameIndex     *index
	listsBothWays bool // a repeated edge needs no notice
	directed      bool
	simple        bool // a repeated edge is a mistake
	open          bool // an edge may name a vertex that has no row
	// firstNumber is that of the first vertex, where edges refer to vertices by number.
	firstNumber int
	edgeWeights bool
	idsWeigh    bool // the ids serve as the weights
}

type edge struct {
	from, to int
	place    span
}

func (r *reader) hasEdges() bool {
	return r.linked || r.column(roleParent) != nil || r.column(roleNeighbours) != nil || r.column(roleFrom) != nil
}

// claim names the form of an input that has edges.
func (r *reader) claim(form string, place span) { r.form, r.formPlace, r.linked = form, place, true }

// startMentions makes the first column that of the ids, for a syntax in which vertices arise by being named.
func (r *reader) startMentions() {
	r.index = newIndex(len(r.text))
	r.addColumn("", roleID, nil)
}

// mention returns the vertex with this id, and adds it if it is new.
func (r *reader) mention(id span) (v int, isNew bool) {
	v, known := r.index.find(r.at(id))
	if !known {
		v = r.addRow(id)
		r.index.add(r.at(id), v)
		r.set(r.columns[0], v, id)
	}
	return v, !known
}

func (r *reader) addEdge(from, to int, place span) {
	r.checkRoomFor(1, place)
	r.edges = scan.Append(r.edges, edge{from, to, place})
}

// checkRoomFor refuses more edges than the largest graph or a tree on these vertices has, with each given twice.
func (r *reader) checkRoomFor(added int, place span) {
	if len(r.edges)+added > 2*max(graph.MaxEdges, len(r.rows)) {
		r.refuse(place, "The graph has too many edges at "+r.position(place)+". "+graphLimits)
	}
}

const graphLimits = "Unless it is a path or a tree, a graph may have 2,000 vertices and 20,000 edges."

// An index finds vertices by id. Most long inputs number them, and need no map.
type index struct {
	byNumber []int32 // the vertex + 1
	byV      []int32 // likewise for v1, v2 and so on, as the page writes vertices without a name
	byText   map[string]int32
	limit    int // of the numbers, which keeps the slice in proportion to the input
}

func newIndex(textLength int) *index { return &index{byText: map[string]int32{}, limit: textLength} }

// listFor returns the list that holds an id with its place there, or nil if the map holds it.
func (x *index) listFor(id string) (list *[]int32, number int) {
	list = &x.byNumber
	if scan.ByteAt(id, 0) == 'v' {
		list, id = &x.byV, id[1:]
	}
	number, isNumber := plainNumber(id)
	if !isNumber || number > x.limit {
		return nil, 0
	}
	return list, number
}

func (x *index) find(id string) (v int, known bool) {
	list, number := x.listFor(id)
	if list == nil {
		v = int(x.byText[id])
	} else if number < len(*list) {
		v = int((*list)[number])
	}
	return v - 1, v > 0
}

func (x *index) add(id string, v int) {
	list, number := x.listFor(id)
	if list == nil {
		x.byText[id] = int32(v + 1)
		return
	}
	for len(*list) <= number {
		*list = scan.Append(*list, 0)
	}
	(*list)[number] = int32(v + 1)
}

// plainNumber reads up to nine digits without a leading zero.
func plainNumber(text string) (number int, found bool) {
	if text == "" || len(text) > 9 || text[0] == '0' && len(text) > 1 {
		return 0, false
	}
	for i := range len(text) {
		if !scan.IsDigit(text[i]) {
			return 0, false
		}
		number = 10*number + int(text[i]-'0')
	}
	return number, true
}

// value returns a cell in keyboard characters, without the marks of Markdown and LaTeX around it.
func (s *source) value(cell span) string {
	text := scan.Keyboard(s.at(cell))
	if len(text) > 2 && (text[0] == '*' || text[0] == '`' || text[0] == '$') {
		return cmp.Or(strings.Trim(text, "*`$\\"), text)
	}
	return text
}

// id undoes the 3.0 that pandas makes of 3 in a column with a gap.
func (r *reader) id(cell span) string {
	text := r.at(cell)
	if r.exactIDs || !strings.HasSuffix(text, "0") {
		return text
	}
	whole, hasPoint := strings.CutSuffix(strings.TrimRight(text, "0"), ".")
	if !hasPoint {
		whole, hasPoint = strings.CutSuffix(text, ",0")
	}
	if _, isNumber := plainNumber(strings.TrimPrefix(whole, "-")); hasPoint && isNumber {
		return whole
	}
	return text
}
