package treetext

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/form"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// exportHeader heads the CSV that the page writes for a tree.
var exportHeader = []string{"vertex", "name", "parent", "weight", "share", "price", "bought"}

// A table reads rows of RFC 4180 cells. A space as delimiter stands for any run of blanks.
type table struct {
	*graph
	delimiter byte
	i         int
	cells     []field
}

// readTable reads a header with a parent column, and then a row per vertex.
func (g *graph) readTable(start int) error {
	for start > 0 && g.text[start-1] == '\t' {
		start-- // the empty heading of an index
	}
	t := &table{graph: g, delimiter: form.Delimiter(g.text[start:scan.LineEnd(g.text, start)]), i: start}
	header, err := t.nextRow()
	if err != nil {
		return err
	}
	headings := make([]string, len(t.cells))
	for i, cell := range t.cells {
		headings[i] = strings.Trim(scan.Keyboard(cell.text), "*")
	}
	id, parent := idColumn(headings), slices.IndexFunc(headings, form.IsParentHeading)
	if id < 0 || parent < 0 || !slices.ContainsFunc(headings, func(heading string) bool { return weigh.Rank(heading) > 0 }) {
		return g.errorAt(header, "The header "+g.cite(header)+" needs a column for the vertex, one for its parent and one for its weight, as in vertex,parent,weight.")
	}
	g.directed, g.isTree = true, slices.Equal(headings, exportHeader)
	g.around.Semicolons = t.delimiter == ';'

	g.reserve(strings.Count(g.text, "\n"))
	parents := make([]field, 0, cap(g.vertices))
	var attributes []attribute
	for {
		row, err := t.nextRow()
		if err != nil {
			return err
		}
		if row.end == 0 {
			return g.connectParents(parents)
		}
		cells, err := t.cellsUnder(headings, row)
		if err != nil {
			return err
		}
		if cells[id].text == "" {
			return g.errorAt(row, "The row "+g.cite(row)+" does not name its vertex. Fill in "+scan.Quote(headings[id])+", or remove the row.")
		}
		attributes = attributes[:0]
		for i, cell := range cells {
			if i != id && i != parent && !(g.isTree && i > slices.Index(exportHeader, "weight")) {
				attributes = append(attributes, attribute{headings[i], cell})
				g.around.See(cell.text)
			}
		}
		v := vertex{id: wholeNumber(cells[id].text), place: row}
		if err := g.describe(&v, attributes); err != nil {
			return err
		}
		if g.isTree {
			v.name = strings.TrimPrefix(v.name, "'") // it keeps a spreadsheet from running the name
		}
		if err := g.declare(v); err != nil {
			return err
		}
		parents = append(parents, cells[parent])
	}
}

// idColumn prefers a heading that says so, then names, then any column with no other job.
func idColumn(headings []string) int {
	for _, fits := range []func(string) bool{
		func(heading string) bool {
			return scan.IsOneOf(heading, "vertex", "id", "node", "child", "knoten", "v", "vertex_id", "node_id", "vertex id", "node id")
		},
		func(heading string) bool { return scan.IsOneOf(heading, "name") },
		func(heading string) bool {
			return !form.IsParentHeading(heading) && weigh.Rank(heading) == 0 && !weigh.IsFlagHeading(heading)
		},
	} {
		if i := slices.IndexFunc(headings, fits); i >= 0 {
			return i
		}
	}
	return -1
}

// wholeNumber undoes the 3.0 that pandas makes of 3 in a column with a gap.
func wholeNumber(id string) string {
	if digits, rest := scan.CutDigits(id); digits != "" && (rest == ".0" || rest == ",0") {
		return digits
	}
	return id
}

// connectParents hangs each vertex on its parent. A root has none, or is its own.
func (g *graph) connectParents(parents []field) error {
	for v, parent := range parents {
		parent.text = wholeNumber(parent.text)
		u, isVertex := g.index[parent.text]
		if isVertex && u == v || !isVertex && scan.IsOneOf(scan.Keyboard(parent.text), "", "-", "—", "0", "-1", "-1.0", "root", "null", "none", "nil", "nan", "na", "<na>") {
			if g.root < 0 {
				g.root = v
			}
		} else if err := g.connect(parent, field{text: g.vertices[v].id}, g.vertices[v].place); err != nil {
			return err
		}
	}
	g.simple = true
	return nil
}

// cellsUnder returns one cell for each heading.
func (t *table) cellsUnder(headings []string, row span) ([]field, error) {
	cells := t.cells
	if t.delimiter == ' ' && len(cells) == len(headings)+1 && cells[0].text == strconv.Itoa(len(t.vertices)) {
		cells = cells[1:] // the index that pandas prints
	}
	for len(cells) > len(headings) && cells[len(cells)-1].text == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) != len(headings) {
		return nil, t.errorAt(row, "The row "+t.cite(row)+" does not have the table's "+strconv.Itoa(len(headings))+
			" columns. Give the root - as its parent, quote a cell that has a comma, and start a note with #.")
	}
	return cells, nil
}

// nextRow fills in the cells of the next row that has content. At the end its place is empty.
func (t *table) nextRow() (span, error) {
	for t.i < len(t.text) {
		start, end := t.i, scan.LineEnd(t.text, t.i)
		line := t.text[start:end]
		isComment := (strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")) && (t.delimiter == ' ' || strings.IndexByte(line, t.delimiter) < 0 || scan.ByteAt(line, 1) == ' ')
		if isComment || scan.IsFence(line) || strings.Trim(line, " \t,;|\"-:+=") == "" {
			t.i = end + 1
			continue
		}
		if t.cells = t.cells[:0]; t.delimiter == '|' && line[0] == '|' {
			t.i++
		}
		for more := true; more; t.i++ {
			cell, err := t.readCell()
			if err != nil {
				return span{}, err
			}
			more = !scan.IsAnyOf(scan.ByteAt(t.text, t.i), "\r\n")
			if more || cell.start < cell.end || t.delimiter != '|' && t.delimiter != ' ' {
				t.cells = append(t.cells, cell)
			}
		}
		return span{start, t.i - 1}, nil
	}
	return span{}, nil
}

// readCell stops at the delimiter or the line end.
func (t *table) readCell() (field, error) {
	for scan.ByteAt(t.text, t.i) == ' ' {
		t.i++
	}
	start, quoted := t.i, scan.ByteAt(t.text, t.i) == '"'
	for scan.ByteAt(t.text, t.i) == '"' {
		length := strings.IndexByte(t.text[t.i+1:], '"')
		if length < 0 {
			return field{}, t.expected(start, "a cell with a closing quote")
		}
		t.i += length + 2
	}
	quoteEnd := t.i
	for c := scan.ByteAt(t.text, t.i); c != t.delimiter && c != '\n' && c != '\r'; c = scan.ByteAt(t.text, t.i) {
		t.i++
	}
	text := strings.TrimRight(t.text[start:t.i], " ")
	place := span{start, start + len(text)}
	if !quoted {
		return field{place, strings.Trim(text, "\u00a0 ")}, nil
	}
	if place.end > quoteEnd {
		return field{}, t.expected(quoteEnd, "the end of the cell")
	}
	return field{place, strings.ReplaceAll(text[1:len(text)-1], `""`, `"`)}, nil
}
