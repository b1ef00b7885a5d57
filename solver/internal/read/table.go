package read

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A table has a row for each vertex, or else for each edge.
type table struct {
	columns   []*column
	rows      []span
	cellCount int
	origin    string // where a column stands, as a notice says it; a list has none
}

const (
	ofRecords = "the field {} of each record"
	ofKeys    = "the key {}"
	ofColumns = "column {}, top to bottom"
)

type column struct {
	heading, role string
	cells         []span // it may end early
	tally         *tally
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
	found := t.first(func(c *column) bool { return c.heading == heading })
	if found != nil || len(t.columns) >= 2*mostFields || len(t.columns) >= mostFields && roleOf(heading) == "" {
		return found
	}
	return t.addColumn(heading, "", nil)
}

func (t *table) addRow(place span) (row int) {
	checkLength(len(t.rows) + 1)
	t.rows = scan.Append(t.rows, place)
	return len(t.rows) - 1
}

// put sets a field of the last row.
func (t *table) put(heading string, cell span) { t.set(t.field(heading), len(t.rows)-1, cell) }

func (t *table) set(c *column, row int, cell span) {
	if c != nil {
		t.countCells(row + 1 - len(c.cells))
		for len(c.cells) <= row {
			c.cells = scan.Append(c.cells, span{})
		}
		c.cells[row] = cell
	}
}

func (t *table) countCells(added int) {
	t.cellCount += max(added, 0)
	if t.cellCount > maxCells {
		fail(&Error{Message: "The input has more fields than the limit of 32,000,000. Keep only weights and edges."})
	}
}

// first returns nil if no column fits, as the two below do.
func (t *table) first(fits func(*column) bool) *column {
	if i := slices.IndexFunc(t.columns, fits); i >= 0 {
		return t.columns[i]
	}
	return nil
}

func (t *table) column(role string) *column {
	return t.first(func(c *column) bool { return c.role == role })
}

// headed returns the column with the earliest of these headings.
func (t *table) headed(words ...string) (found *column) {
	for i := 0; found == nil && i < len(words); i++ {
		found = t.first(func(c *column) bool { return scan.IsOneOf(c.heading, words[i]) })
	}
	return found
}

func (t *table) headings() []string {
	return mapped(t.columns, func(c *column) string { return c.heading })
}

func (t *table) roles() []string {
	return mapped(t.columns, func(c *column) string { return cmp.Or(c.role, roleNone) })
}

// title is how messages refer to a column.
func (t *table) title(c *column) string {
	if c.heading == "" {
		return strconv.Itoa(slices.Index(t.columns, c) + 1)
	}
	return scan.Quote(c.heading)
}

func mapped[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// A tally counts the kinds of cells in a column.
type tally struct {
	rows, numbers, wholes, priceable, stars, texts int
	least, most                                    int64
	miscounted                                     bool // some cell is not one more than that before
}

// tally counts a column once. It is empty if there is no such column.
func (s *source) tally(c *column) *tally {
	c = cmp.Or(c, &column{})
	if c.tally == nil {
		c.tally = &tally{rows: len(c.cells), least: math.MaxInt64}
		for _, cell := range c.cells {
			c.tally.add(s.value(cell))
		}
	}
	return c.tally
}

func (t *tally) add(cell string) {
	number, shown := weigh.Read(cell)
	whole, isWhole, _ := number.Units(0)
	switch {
	case number.Priceable:
		t.priceable++
		t.stars += strings.Count(cell, "*")
	case shown == weigh.NotANumber:
		t.texts += min(len(cell), 1)
	case isWhole:
		t.miscounted = t.miscounted || t.wholes > 0 && whole != t.most+1
		t.least, t.most = min(t.least, whole), max(t.most, whole)
		t.wholes++
		fallthrough
	default:
		t.numbers++
	}
}

func (t *tally) values() int { return t.numbers + t.priceable }
func (t *tally) filled() int { return t.values() + t.texts }

// counts reports whether the cells number the vertices.
func (t *tally) counts() bool {
	return !t.miscounted && t.wholes == t.rows && t.rows > 1 && (t.least == 0 || t.least == 1)
}

// names reports whether the cells are names, among which p1 may be one.
func (t *tally) names() bool { return t.numbers == 0 && t.texts > 0 && t.texts >= t.priceable }

// labels also holds for bullets.
func (t *tally) labels() bool         { return t.names() || t.stars > 1 && t.stars == t.filled() }
func (t *tally) isIndex() bool        { return t.counts() || t.labels() }
func (t *tally) mayHoldWeights() bool { return t.filled() > 0 && !t.isIndex() }

func checkLength(vertices int) {
	if vertices > MaxVertices {
		fail(&Error{Message: "The input has more than the limit of 5,000,000 vertices. Use a smaller instance."})
	}
}
