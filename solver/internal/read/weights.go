package read

import (
	"cmp"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// MarkEmpty is the choice that an empty weight marks a priceable vertex. Any other is a number.
const MarkEmpty = "empty"

// weightCells are the [weigh.Cells] of the table.
type weightCells struct {
	*reader
	cells  *column
	marked []bool // priceable, whatever the weight; nil if none is
	blank  string // what an empty cell stands for
}

// weigh reads the weights. An empty one is priceable, as pandas saves NaN, unless the input has a mark of its
// own for that. In a graph where no vertex has a number, it is 1.
func (r *reader) weigh(mark string) (weights []int64, scale int) {
	w := &weightCells{reader: r, cells: r.column(roleWeight)}
	w.applyMark(mark)
	for _, c := range r.columns {
		if c.role == rolePriceable {
			w.applyFlags(c)
		}
	}
	var blank, absent, priceable, misnumbered scan.Occurrences
	for v := range r.rows {
		cell := w.cells.at(v)
		if cell.start > 0 && !cell.isEmpty() && scan.IsDigit(r.text[cell.start]) && !w.isMarked(v) {
			continue
		}
		switch text := r.value(cell); {
		case w.isMarked(v):
			priceable.Add(v)
		case text == "":
			blank.Add(v)
			if cell.isAbsent() && !r.absentIsEmpty {
				absent.Add(v)
			}
		case !scan.IsDigit(text[0]) && weigh.IsPriceable(text):
			priceable.Add(v)
			if !indexFits(text, priceable.Count, v+1) && !r.hasEdges() {
				misnumbered.Add(v)
			}
		}
	}
	switch hasNumbers := blank.Count+priceable.Count < len(r.rows); {
	case blank.Count == 0:
	case !hasNumbers && r.hasEdges():
		w.blank = "1"
		r.noticeDefaultWeight(priceable.Count == 0)
	case !hasNumbers || priceable.Count > 0:
		r.refuseBlank(blank.First, w.cells.at(blank.First))
	case absent.Count > 0:
		r.refuseBlank(absent.First, span{})
	default:
		w.blank = "p"
		r.notice("Took an empty cell for a priceable vertex: v" + strconv.Itoa(blank.First+1) + blank.Others() + ".")
	}
	if misnumbered.Count > 0 {
		r.notice("Read " + w.Quote(misnumbered.First) + misnumbered.Others() + " as one priceable vertex. " +
			"Add a space if the number is a weight.")
	}
	weights, scale, err := weigh.Read(w)
	if err != nil {
		fail(err)
	}
	if r.unreadMarks != nil && priceable.Count == 0 && w.blank != "p" {
		fail(r.unreadMarks)
	}
	return weights, scale
}

func (r *reader) noticeDefaultWeight(needsMark bool) {
	if !needsMark {
		r.notice("No fixed vertex has a weight, so each weighs 1.")
		return
	}
	r.notice("No vertex has a weight, so each weighs 1. To make one priceable, add a last line such as " +
		string(AppendName(nil, r.idOf(0))) + "=p.")
	r.toldOfMarks = true
}

func (r *reader) refuseBlank(v int, cell span) {
	if cell.isAbsent() || r.hasEdges() {
		r.refuse(r.rows[v], "The vertex "+r.called(v)+" ("+r.position(r.rows[v])+") has no weight. "+
			"Give each vertex a weight: a number, or p if it is priceable.")
	}
	r.refuseEmpty(v, cell)
}

func (s *source) refuseEmpty(v int, place span) {
	s.refuse(place, "Value "+strconv.Itoa(v+1)+" ("+s.position(place)+") is empty. "+
		"Write a weight or p there, or remove the gap.")
}

// refuseUnlessMarked sets aside an error for marks of priceable vertices in a place that is not read.
func (r *reader) refuseUnlessMarked(heading span) {
	if r.unreadMarks == nil {
		r.unreadMarks = r.errorAt(heading, r.cite(heading)+" lists the priceable vertices apart from the weights. "+
			"Write p among the weights for each of them.")
	}
}

// indexFits is false for a mark like p9 whose number counts neither the priceable vertices nor all,
// from 1 or from 0. A space may be missing there.
func indexFits(mark string, ordinal, position int) bool {
	if !scan.IsDigit(mark[len(mark)-1]) {
		return true
	}
	name := strings.TrimRight(mark, "0123456789")
	number, _ := strconv.Atoi(mark[len(name):])
	return strings.HasSuffix(name, "_") ||
		number == ordinal || number == ordinal-1 || number == position || number == position-1
}

func (w *weightCells) isMarked(v int) bool { return w.marked != nil && w.marked[v] }

func (w *weightCells) mark(v int) {
	if w.marked == nil {
		w.marked = make([]bool, len(w.rows))
	}
	w.marked[v] = true
}

func (w *weightCells) applyMark(mark string) {
	if mark == "" {
		return
	}
	number := weigh.Parse(mark)
	if mark != MarkEmpty && !number.IsWhole {
		fail(&Error{Message: scan.Quote(mark) + " cannot mark a priceable vertex. Choose empty, or a whole number."})
	}
	for v := range w.rows {
		text := w.value(w.cells.at(v))
		if mark == MarkEmpty && text == "" || number.IsWhole && weigh.Parse(text) == number {
			w.mark(v)
		}
	}
}

// applyFlags lets a field such as priceable=yes win over a number.
func (w *weightCells) applyFlags(c *column) {
	heading := c.heading
	if !weigh.IsFlagHeading(heading) || !w.hasFlags(c) {
		heading = rolePriceable
	}
	for v, cell := range c.cells {
		flag, weight := weigh.ReadFlag(heading, w.value(cell)), w.value(w.cells.at(v))
		if w.cells == nil {
			weight = "1"
		}
		if conflict := flag.Conflict(weight); conflict != "" {
			w.refuse(cell, w.cite(cell)+" under "+w.title(c)+" "+conflict)
		}
		if flag == weigh.Priceable {
			w.mark(v)
		}
	}
}

func (w *weightCells) Len() int           { return len(w.rows) }
func (w *weightCells) Quote(v int) string { return w.quote(w.cells.at(v)) }
func (w *weightCells) Notice(text string) { w.notice(text) }

func (w *weightCells) Text(v int) string {
	if w.isMarked(v) {
		return "p"
	}
	return cmp.Or(w.value(w.cells.at(v)), w.blank)
}

func (w *weightCells) Refuse(v int, predicate string) error {
	subject := "Value " + strconv.Itoa(v+1)
	if w.hasEdges() {
		subject = "The weight of " + w.called(v)
	}
	return w.errorAt(w.cells.at(v), subject+", "+w.cite(w.cells.at(v))+", "+predicate)
}

func (w *weightCells) Surroundings() weigh.Surroundings {
	around := weigh.Surroundings{Semicolons: w.semicolons}
	for _, c := range w.columns {
		for _, cell := range c.cells {
			if c != w.cells && w.origin != "" {
				around.See(w.at(cell))
			}
		}
	}
	return around
}
