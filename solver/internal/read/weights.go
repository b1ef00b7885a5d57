package read

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A weighing turns the cells of the weights into exact units on one decimal scale.
type weighing struct {
	*reader
	cells  []span
	values []weigh.Decimal
	shown  [weigh.UnclearComma + 1]occurrences
}

func (r *reader) weigh(mark string) (weights []int64, scale int) {
	w := &weighing{reader: r, cells: make([]span, len(r.rows)), values: make([]weigh.Decimal, len(r.rows))}
	copy(w.cells, r.column(roleWeight).all())
	w.applyMarks(mark)
	w.readValues()
	if w.shown[weigh.UnclearComma].count+w.shown[weigh.UnclearPoint].count > 0 {
		w.settleDecimalMark()
	}
	weights, scale = w.fitToScale()
	if r.unreadMarks != nil && !slices.Contains(weights, solver.Priceable) {
		fail(r.unreadMarks)
	}
	return weights, scale
}

// applyMarks lets the mark that the user chose, and a field such as priceable=yes, win over a number.
func (w *weighing) applyMarks(mark string) {
	w.refuseIf(mark != "empty" && scan.Match(mark, "%d", "-%d") < len(mark), span{},
		"{} cannot mark a priceable vertex. Choose empty, or a whole number.", scan.Quote(mark))
	p := w.make("p", span{})
	for v := 0; mark != "" && v < len(w.cells); v++ {
		if wholeOf(cmp.Or(w.value(w.cells[v]), "empty")) == mark {
			w.cells[v] = p
		}
	}
	for _, c := range w.columnsThat(func(c *column) bool { return c.role == rolePriceable }) {
		heading := c.heading
		if !w.hasFlags(c) { // the user chose it
			heading = rolePriceable
		}
		for v, cell := range c.cells {
			switch flag := flagIn(heading, w.value(cell)); {
			case flag == unclear:
				w.refuse(cell, "{it} under {} does not say if the vertex is priceable. Write yes or no.", w.title(c))
			case flag == priceable:
				w.cells[v] = p
			case flag == fixed && w.column(roleWeight) != nil && weigh.IsPriceable(cmp.Or(w.value(w.cells[v]), "p")):
				w.refuse(cell, "{it} makes the vertex fixed, but it has no weight. Give it one, or make it priceable.")
			}
		}
	}
}

func (w *weighing) readValues() {
	var blanks []int
	marks, misnumbered := 0, occurrences{}
	for v, cell := range w.cells {
		text := w.value(cell)
		value, convention := weigh.Read(text)
		switch {
		case text == "":
			blanks = append(blanks, v)
		case convention == weigh.NotANumber && weigh.IsEllipsis(text):
			w.refuseValue(v, leftOut)
		case convention == weigh.NotANumber && weigh.IsInfinity(strings.TrimPrefix(text, "-")):
			w.refuseValue(v, "is infinite. Write a finite weight, or p for a priceable vertex.")
		case convention == weigh.NotANumber:
			w.refuseValue(v, "is not a number. Write a weight like 9 or 2.5, p for priceable, or # before a note.")
		case value.Priceable:
			marks++
			// The number of a mark like p9 counts the priceable vertices or all, from 1 or from 0.
			number := plainNumber(strings.TrimLeft(text, "pPiπ"))
			misnumbered.addIf(!slices.Contains([]int{-1, marks - 1, marks, v, v + 1}, number) && !w.hasEdges(), v)
		}
		w.values[v] = value
		w.shown[convention].addIf(true, v)
	}
	meaning, _ := weigh.Read(w.meaningOf(blanks, marks))
	for _, v := range blanks {
		w.values[v] = meaning
	}
	w.noticeAll("Read {} as one priceable vertex. Add a space if the number is a weight.", misnumbered, w.cells)
}

// meaningOf takes empty cells for priceable, as pandas saves NaN, unless the input has marks of its own for that.
// In a graph where no vertex has a number, they are 1.
func (w *weighing) meaningOf(blanks []int, marks int) string {
	hasNumbers := len(blanks)+marks < len(w.rows)
	switch {
	case len(blanks) == 0:
		return ""
	case !hasNumbers && w.hasEdges() && marks > 0:
		w.notice("No fixed vertex has a weight, so each weighs 1.")
		return "1"
	case !hasNumbers && w.hasEdges():
		w.toldOfMarks = true
		w.notice("No vertex has a weight, so each weighs 1. To make one priceable, add a last line such as {}=p.",
			string(scan.AppendName(nil, w.idOf(0))))
		return "1"
	}
	for _, v := range blanks {
		if w.cells[v].isAbsent() && !w.absentIsEmpty || marks > 0 && w.hasEdges() {
			w.refuse(w.rows[v], "The vertex {} ({here}) has no weight. Give it a number, or p.", w.called(v))
		} else if !hasNumbers || marks > 0 {
			w.refuse(w.cells[v], emptyValue, v+1)
		}
	}
	w.notice("Took an empty cell for a priceable vertex: v{}{}.", blanks[0]+1, andMore(len(blanks)-1))
	return "p"
}

const (
	emptyValue = "Value {} ({here}) is empty. Write a weight or p there, or remove the gap."
	marksApart = "{it} lists priceable vertices apart from the weights. Write p among those for each."
	leftOut    = "shows that values are left out. Print or save the whole list."
)

func (w *weighing) refuseValue(v int, complaint string) {
	if w.hasEdges() {
		w.refuse(w.cells[v], "The weight of {}, {it}, {}", w.called(v), complaint)
	}
	w.refuse(w.cells[v], "Value {}, {it}, {}", v+1, complaint)
}

// settleDecimalMark reads 1,500 and 1.500 as the other weights show, or else as the other columns do.
func (w *weighing) settleDecimalMark() {
	points, commas := w.shown[weigh.DecimalPoint].count > 0, w.shown[weigh.DecimalComma].count > 0
	isOpen := !points && !commas && w.origin != ""
	for _, c := range w.columns {
		for v := 0; isOpen && c.role != roleWeight && v < len(c.cells); v++ {
			_, shown := weigh.Read(w.at(c.cells[v]))
			points, commas = points || shown == weigh.DecimalPoint, commas || shown == weigh.DecimalComma
		}
	}
	if unclear := w.shown[weigh.UnclearComma]; unclear.count > 0 && points == commas {
		w.refuseValue(unclear.first, weigh.CommaAdvice(w.value(w.cells[unclear.first])))
	}
	mark := byte('.')
	if commas && !points {
		mark = ','
	}
	// Semicolons come from a locale with decimal commas, and few write 2.5 as 2.500.
	hasSemicolons, doubtful := !w.linked && strings.Contains(w.text, ";"), occurrences{}
	for v, text := range mapped(w.cells, w.value) {
		if _, convention := weigh.Read(text); convention >= weigh.UnclearPoint {
			w.values[v], _ = weigh.ReadWithMark(text, mark)
			doubtful.addIf(points == commas && (commas || hasSemicolons || strings.HasSuffix(text, "0")), v)
		}
	}
	w.noticeAll("Read a decimal point in {}. Remove the point if it separates thousands.", doubtful, w.cells)
}

// fitToScale takes the smallest scale that holds all values. If their sum is then too large, it rounds them to as
// many decimal places as fit.
func (w *weighing) fitToScale() (weights []int64, scale int) {
	var commas, groups occurrences
	for v, value := range w.values {
		scale = max(scale, min(value.Scale(), weigh.MaxScale))
		commas.addIf(value.Comma, v)
		groups.addIf(value.Grouped, v)
	}
	w.noticeAll("Read a decimal comma in {}.", commas, w.cells)
	w.noticeAll("Read a thousands separator in {}.", groups, w.cells)
	weights = make([]int64, len(w.values))
	rounded, fits := w.fill(weights, scale)
	for ; !fits; rounded, fits = w.fill(weights, scale) {
		scale--
	}
	if rounded.count > 0 {
		w.notice("Rounded {} to {}{}. The weights and their sum are limited to 18 digits.", w.cells[rounded.first],
			string(weigh.Append(nil, weights[rounded.first], scale)), andMore(rounded.count-1))
	}
	for scale > 0 && !slices.ContainsFunc(weights, func(w int64) bool { return w != solver.Priceable && w%10 != 0 }) {
		scale--
		w.fill(weights, scale)
	}
	return weights, scale
}

func (w *weighing) fill(weights []int64, scale int) (rounded occurrences, fits bool) {
	var total int64
	for v, value := range w.values {
		units, exact, fits := value.Units(scale)
		total += max(units, -units)
		if scale == 0 && (!fits || total > solver.MaxTotal) {
			w.refuseValue(v, "takes the sum of the absolute weights past the limit of 10^18. Scale them all down.")
		} else if !fits || total > solver.MaxTotal {
			return rounded, false
		}
		weights[v] = units
		if value.Priceable {
			weights[v] = solver.Priceable
		}
		rounded.addIf(!exact, v)
	}
	return rounded, true
}

// remarksOn gives the notices on weights that are valid, but may not be what was meant.
func remarksOn(weights []int64) (notices []string) {
	var negatives occurrences
	for v, weight := range weights {
		if uint64(weight) > 1<<63 { // one comparison that is nearly always false is fast among many priceable vertices
			negatives.addIf(true, v)
		}
	}
	if negatives.count > 0 {
		notices = append(notices, fmt.Sprint("A vertex of negative weight is always in the cover: v",
			negatives.first+1, andMore(negatives.count-1), "."))
	}
	if !slices.Contains(weights, solver.Priceable) {
		notices = append(notices, "No vertex is priceable, so there is nothing to earn. "+
			"Write p for a vertex that the leader prices.")
	}
	return notices
}
