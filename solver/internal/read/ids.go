package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file finds vertices by what the input calls them, and names them in turn.

// An index finds vertices by id. Most long inputs number them, as in 7 or v7, and need no map.
type index struct {
	stem     string  // of the first id
	byNumber []int32 // the vertex + 1
	byText   map[string]int32
	count    int
	limit    int // of the numbers, which keeps the slice in proportion to the input
}

func (s *source) newIndex() *index { return &index{byText: map[string]int32{}, limit: len(s.text)} }

// numberIn returns the place of an id in the slice, or -1 if the map holds it.
func (x *index) numberIn(id string) int {
	digits, hasStem := strings.CutPrefix(id, x.stem)
	if number := plainNumber(digits); hasStem && number <= x.limit {
		return number
	}
	return -1
}

// find returns -1 for an unknown id.
func (x *index) find(id string) int {
	if number := x.numberIn(id); 0 <= number && number < len(x.byNumber) {
		return int(x.byNumber[number]) - 1
	}
	return int(x.byText[id]) - 1
}

// enter returns the vertex with this id. If the id is new, that is the given one.
func (x *index) enter(id string, v int) int {
	if known := x.find(id); known >= 0 {
		return known
	}
	if x.count == 0 {
		x.stem = scan.Stem(id)
	}
	x.count++
	if number := x.numberIn(id); number >= 0 {
		x.byNumber = append(x.byNumber, make([]int32, max(0, number+1-len(x.byNumber)))...)
		x.byNumber[number] = int32(v + 1)
	} else {
		x.byText[id] = int32(v + 1)
	}
	return v
}

// indexOf lists the rows by a column, and returns one whose cell is empty or not the first of its kind, or -1.
func (r *reader) indexOf(c *column) (x *index, clash int) {
	x, clash = r.newIndex(), -1
	for v := range max(len(c.all()), len(r.rows)) {
		if id := r.id(c.at(v)); (id == "" || x.enter(id, v) != v) && clash < 0 {
			clash = v
		}
	}
	return x, clash
}

// plainNumber reads up to nine digits without a leading zero, and gives -1 for anything else.
func plainNumber(text string) int {
	if text == "" || len(text) > 9 || text[0] == '0' && text != "0" || scan.RunEnd(text, 0, scan.IsDigit) < len(text) {
		return -1
	}
	number, _ := strconv.Atoi(text)
	return number
}

func (r *reader) number(cell span) int { return plainNumber(r.id(cell)) }

func (r *reader) id(cell span) string {
	if r.exactIDs {
		return r.at(cell)
	}
	return wholeOf(r.at(cell))
}

// wholeOf undoes the 3.0 that pandas makes of 3 in a column with a gap.
func wholeOf(text string) string {
	whole := text[:scan.RunEnd(text, min(len(text), 1), scan.IsDigit)]
	if rest := text[len(whole):]; (rest == ",0" || strings.TrimRight(rest, "0") == ".") && weigh.IsValue(text) {
		return whole
	}
	return text
}

// startMentions starts a table in which vertices arise by being named. Its first column has their ids.
func (r *reader) startMentions() {
	r.table, r.index = table{}, r.newIndex()
	r.addColumn("", roleID, nil)
}

// mention returns the vertex with this id, and adds it if it is new.
func (r *reader) mention(id span) (v int) {
	v = r.index.enter(r.id(id), len(r.rows))
	if v == len(r.rows) {
		r.set(r.column(roleID), r.addRow(id), id)
	}
	return v
}

// lookUp goes by id, then by position unless the ids are numbers, and then by name. It gives -1 for none.
func (r *reader) lookUp(cell span) int {
	if v := r.index.find(r.id(cell)); v >= 0 {
		return v
	}
	ids, v := r.column(roleID), r.number(cell)-r.firstNumber
	if 0 <= v && v < len(r.rows) && !r.open && (ids == nil || r.firstNumber == 0 && r.tally(ids).numbers == 0) {
		return v
	}
	if r.nameIndex == nil {
		r.nameIndex, _ = r.indexOf(r.column(roleName))
	}
	return r.nameIndex.find(r.id(cell))
}

func (r *reader) find(cell span) int {
	if v := r.lookUp(cell); v >= 0 {
		return v
	}
	r.refuseIf(!r.open || r.column(roleID) == nil, cell,
		"{it} is not among the vertices. Add it with its weight, or correct the name.")
	return r.mention(cell)
}

// idOf returns how the input refers to a vertex.
func (r *reader) idOf(v int) string {
	return cmp.Or(r.id(r.column(roleID).at(v)), strconv.Itoa(v+r.firstNumber))
}

// called is how messages refer to a vertex: by its name or id, or else by its number.
func (r *reader) called(v int) string {
	name := r.at(r.column(roleName).at(v))
	if name == "" && r.column(roleID) == nil && r.links.rows == nil {
		return "v" + strconv.Itoa(v+1)
	}
	return scan.Quote(cmp.Or(name, r.idOf(v)))
}

// countsFrom reports whether the column holds just this stem with the numbers of the rows.
func (r *reader) countsFrom(c *column, stem string, first int) bool {
	for v := range r.rows {
		if number, hasStem := strings.CutPrefix(r.id(c.at(v)), stem); !hasStem || plainNumber(number) != first+v {
			return false
		}
	}
	return true
}

// names returns the vertices' own names or, without any, ids that say more than their order.
func (r *reader) names() (names []string, fromZero bool) {
	ids, given := r.column(roleID), r.column(roleName)
	onlyCounts := func(c *column) bool {
		return r.countsFrom(c, "", 0) || r.countsFrom(c, "", 1) || r.countsFrom(c, "v", 1)
	}
	if r.declared == Narrowest && onlyCounts(given) && (ids != nil || r.number(given.at(0)) >= 0) {
		ids, given = given, nil
	}
	hasNames := slices.ContainsFunc(given.all(), func(name span) bool { return !name.isEmpty() })
	keepsIDs := ids != nil && !r.idsWeigh && !onlyCounts(ids) && !(r.isExport && hasNames)
	if !hasNames && !keepsIDs {
		return nil, r.countsFrom(ids, "", 0) || ids == nil && r.firstNumber == 0
	}
	names = make([]string, len(r.rows))
	for v := range names {
		names[v] = r.at(given.at(v))
		if r.isExport && r.origin == ofColumns {
			names[v] = strings.TrimPrefix(names[v], "'") // it keeps a spreadsheet from running the name
		} else if names[v] == "" && keepsIDs && (r.declared != Graph || r.at(ids.at(v)) != "v"+strconv.Itoa(v+1)) {
			names[v] = r.id(ids.at(v))
		}
	}
	return names, false
}
