package read

import (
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
	shown  [weigh.UnclearComma + 1]scan.Occurrences
}

func (r *reader) weigh(mark string) (weights []int64, scale int) {
	w := &weighing{reader: r, cells: make([]span, len(r.rows)), values: make([]weigh.Decimal, len(r.rows))}
	copy(w.cells, r.column(roleWeight).all())
	if mark != "" {
		r.applyMark(mark, w.cells)
	}
	for _, c := range r.columns {
		if c.role == rolePriceable {
			r.applyFlags(c, w.cells)
		}
	}
	w.readValues()
	if w.shown[weigh.UnclearComma].Count+w.shown[weigh.UnclearPoint].Count > 0 {
		w.settleDecimalMark()
	}
	weights, scale = w.fitToScale()
	if r.unreadMarks != nil && !slices.Contains(weights, solver.Priceable) {
		fail(r.unreadMarks)
	}
	return weights, scale
}

func (w *weighing) readValues() {
	var blanks []int
	var marks, misnumbered scan.Occurrences
	for v, cell := range w.cells {
		text := w.value(cell)
		value, convention := weigh.Read(text)
		switch {
		case text == "":
			blanks = append(blanks, v)
		case convention == weigh.NotANumber:
			w.refuseValue(v, complaintOf(text))
		case value.Priceable:
			marks.Add(v)
			if !indexFits(text, marks.Count, v+1) && !w.hasEdges() {
				misnumbered.Add(v)
			}
		}
		w.values[v] = value
		w.shown[convention].Add(v)
	}
	if len(blanks) > 0 {
		meaning := w.meaningOf(blanks, marks.Count)
		for _, v := range blanks {
			w.values[v], _ = weigh.Read(meaning)
		}
	}
	w.noticeAll("Read {} as one priceable vertex. Add a space if the number is a weight.", misnumbered, w.cells)
}

// meaningOf takes empty cells for priceable, as pandas saves NaN, unless the input has marks of its own for that.
// In a graph where no vertex has a number, they are 1.
func (w *weighing) meaningOf(blanks []int, marks int) string {
	hasNumbers := len(blanks)+marks < len(w.rows)
	if !hasNumbers && w.hasEdges() {
		w.toldOfMarks = marks == 0
		if w.toldOfMarks {
			w.notice("No vertex has a weight, so each weighs 1. To make one priceable, add a last line such as {}=p.",
				string(AppendName(nil, w.idOf(0))))
		} else {
			w.notice("No fixed vertex has a weight, so each weighs 1.")
		}
		return "1"
	}
	isUnexplained := !hasNumbers || marks > 0
	for _, v := range blanks {
		if w.cells[v].isAbsent() && !w.absentIsEmpty || isUnexplained && w.hasEdges() {
			w.refuse(w.rows[v], "The vertex {} ({here}) has no weight. "+
				"Give each vertex a weight: a number, or p if it is priceable.", w.called(v))
		} else if isUnexplained {
			w.refuseEmpty(v, w.cells[v])
		}
	}
	w.notice("Took an empty cell for a priceable vertex: v{}{}.", blanks[0]+1, scan.AndMore(len(blanks)-1))
	return "p"
}

func (s *source) refuseEmpty(v int, place span) {
	s.refuse(place, "Value {} ({here}) is empty. Write a weight or p there, or remove the gap.", v+1)
}

func (w *weighing) refuseValue(v int, complaint string) {
	if w.hasEdges() {
		w.refuse(w.cells[v], "The weight of {}, {it}, {}", w.called(v), complaint)
	}
	w.refuse(w.cells[v], "Value {}, {it}, {}", v+1, complaint)
}

const leftOut = "shows that values are left out. Print or save the whole list."

func complaintOf(text string) string {
	switch _, unsigned := weigh.CutSign(text); {
	case weigh.IsEllipsis(unsigned):
		return leftOut
	case weigh.IsInfinity(unsigned):
		return "is infinite. Write a finite weight, or p for a priceable vertex."
	}
	return "is not a number. Write a weight like 9 or 2.5, p for a priceable vertex, or # before a note."
}

// indexFits is false for a mark like p9 whose number counts neither the priceable vertices nor all,
// from 1 or from 0. A space may be missing there.
func indexFits(mark string, ordinal, position int) bool {
	name := scan.Stem(mark)
	number := plainNumber(mark[len(name):])
	return number < 0 || strings.HasSuffix(name, "_") ||
		number == ordinal || number == ordinal-1 || number == position || number == position-1
}

// settleDecimalMark reads 1,500 and 1.500 as the other weights show, or else as the other columns do.
func (w *weighing) settleDecimalMark() {
	points, commas := w.shown[weigh.DecimalPoint].Count > 0, w.shown[weigh.DecimalComma].Count > 0
	isOpen := !points && !commas && w.origin != ""
	for _, c := range w.columns {
		for v := 0; isOpen && c.role != roleWeight && v < len(c.cells); v++ {
			_, shown := weigh.Read(w.at(c.cells[v]))
			points, commas = points || shown == weigh.DecimalPoint, commas || shown == weigh.DecimalComma
		}
	}
	if unclear := w.shown[weigh.UnclearComma]; unclear.Count > 0 && points == commas {
		w.refuseValue(unclear.First, "is ambiguous. "+weigh.CommaAdvice(w.value(w.cells[unclear.First])))
	}
	mark := byte('.')
	if commas && !points {
		mark = ','
	}
	var doubtful scan.Occurrences
	hasSemicolons := !w.linked && strings.Contains(w.text, ";")
	for v, cell := range w.cells {
		text := w.value(cell)
		if _, convention := weigh.Read(text); convention >= weigh.UnclearPoint {
			w.values[v] = weigh.ReadWithMark(text, mark)
			// Semicolons come from a locale with decimal commas, and few write 2.5 as 2.500.
			doubtful.AddIf(points == commas && (commas || hasSemicolons || strings.HasSuffix(text, "0")), v)
		}
	}
	w.noticeAll("Read a decimal point in {}. Remove the point if it separates thousands.", doubtful, w.cells)
}

// fitToScale takes the smallest scale that holds all values. If their sum is then too large, it rounds them to as
// many decimal places as fit.
func (w *weighing) fitToScale() (weights []int64, scale int) {
	var commas, groups scan.Occurrences
	for v, value := range w.values {
		scale = max(scale, min(value.Scale(), weigh.MaxScale))
		commas.AddIf(value.Comma, v)
		groups.AddIf(value.Grouped, v)
	}
	w.noticeAll("Read a decimal comma in {}.", commas, w.cells)
	w.noticeAll("Read a thousands separator in {}.", groups, w.cells)
	weights = make([]int64, len(w.values))
	rounded, fits := w.fill(weights, scale)
	for !fits {
		scale--
		rounded, fits = w.fill(weights, scale)
	}
	if rounded.Count == 0 {
		return weights, scale
	}
	w.notice("Rounded {} to {}{}. The weights and their sum are limited to 18 digits, which leaves {} after the point.",
		w.cells[rounded.First], string(weigh.Append(nil, weights[rounded.First], scale)), rounded.Others(), scale)
	for scale > 0 && !slices.ContainsFunc(weights, func(w int64) bool { return w != solver.Priceable && w%10 != 0 }) {
		scale--
		w.fill(weights, scale)
	}
	return weights, scale
}

func (w *weighing) fill(weights []int64, scale int) (rounded scan.Occurrences, fits bool) {
	var total int64
	for v, value := range w.values {
		units, exact, fits := value.Units(scale)
		total += max(units, -units)
		if !fits || total > solver.MaxTotal {
			if scale == 0 {
				w.refuseValue(v, "takes the sum of the absolute weights past the limit of 10^18. "+
					"Divide all weights by a power of ten.")
			}
			return rounded, false
		}
		weights[v] = units
		if value.Priceable {
			weights[v] = solver.Priceable
		}
		rounded.AddIf(!exact, v)
	}
	return rounded, true
}
