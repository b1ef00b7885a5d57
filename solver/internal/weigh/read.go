// Package weigh turns written values into exact weights on one decimal scale, for every shape.
package weigh

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
)

// Cells are the values of the vertices as a reader found them.
type Cells interface {
	Len() int
	// Text is the value in keyboard characters.
	Text(v int) string
	// Quote sets off the value as the user wrote it.
	Quote(v int) string
	// Refuse makes an error that names the value and goes on with the predicate, such as "is infinite.".
	Refuse(v int, predicate string) error
	Notice(text string)
	// Surroundings is asked only if the values leave their decimal mark open.
	Surroundings() Surroundings
}

// Surroundings are what the rest of the input shows about its decimal mark.
type Surroundings struct {
	Semicolons     bool
	points, commas bool
}

// See takes note of a cell of another column.
func (s *Surroundings) See(cell string) {
	if strings.ContainsAny(cell, ".,") {
		_, shown := parseValue(cell)
		s.points, s.commas = s.points || shown == decimalPoint, s.commas || shown == decimalComma
	}
}

// Remarks are the notices on weights that are valid, but may not be what was meant.
func Remarks(weights []int64) (notices []string) {
	var negatives scan.Occurrences
	for v, weight := range weights {
		// One comparison that is nearly always false keeps this fast among many priceable vertices.
		if uint64(weight) > 1<<63 {
			negatives.Add(v)
		}
	}
	if negatives.Count > 0 {
		notices = append(notices, "A vertex of negative weight is always in the cover: v"+
			strconv.Itoa(negatives.First+1)+negatives.Others()+".")
	}
	if !slices.Contains(weights, solver.Priceable) {
		notices = append(notices, "No vertex is priceable, so there is nothing to earn. "+
			"Write p for a vertex that the leader prices.")
	}
	return notices
}

// Read settles the decimal mark for the cells as a whole, and fits them to the smallest scale.
func Read(cells Cells) (weights []int64, scale int, err error) {
	values := make([]decimal, cells.Len())
	var shown [unclearComma + 1]scan.Occurrences
	for v := range values {
		value, convention := parseValue(cells.Text(v))
		if convention == notANumber {
			return nil, 0, valueError(cells, v)
		}
		values[v] = value
		shown[convention].Add(v)
	}
	if err := settleUnclearMarks(values, cells, shown[:]); err != nil {
		return nil, 0, err
	}
	noticeMarks(values, cells)
	return fitToScale(values, cells)
}

// settleUnclearMarks reads 1,500 and 1.500 by the convention that the other numbers show.
func settleUnclearMarks(values []decimal, cells Cells, shown []scan.Occurrences) error {
	if shown[unclearComma].Count+shown[unclearPoint].Count == 0 {
		return nil
	}
	around := cells.Surroundings()
	points, commas := shown[decimalPoint].Count > 0, shown[decimalComma].Count > 0
	if !points && !commas {
		points, commas = around.points, around.commas
	}
	if unclear := shown[unclearComma]; unclear.Count > 0 && points == commas {
		return cells.Refuse(unclear.First, "is ambiguous. "+commaAdvice(numberText(cells.Text(unclear.First))))
	}
	mark := byte('.')
	if commas && !points {
		mark = ','
	}
	// Semicolons come from a locale with decimal commas, and few write 2.5 as 2.500.
	foreign := commas || around.Semicolons
	var doubtful scan.Occurrences
	for v := range values {
		text := numberText(cells.Text(v))
		if _, convention := parseValue(text); convention >= unclearPoint {
			values[v], _ = parseDecimal(text, mark)
			if convention == unclearPoint && points == commas && (foreign || strings.HasSuffix(text, "0")) {
				doubtful.Add(v)
			}
		}
	}
	if doubtful.Count > 0 {
		cells.Notice("Read a decimal point in " + cells.Quote(doubtful.First) + doubtful.Others() +
			". Remove the point if it separates thousands.")
	}
	return nil
}

func noticeMarks(values []decimal, cells Cells) {
	var commas, groups scan.Occurrences
	for v, value := range values {
		if value.grouped {
			groups.Add(v)
		}
		if value.comma {
			commas.Add(v)
		}
	}
	if commas.Count > 0 {
		cells.Notice("Read a decimal comma in " + cells.Quote(commas.First) + commas.Others() + ".")
	}
	if groups.Count > 0 {
		cells.Notice("Read a thousands separator in " + cells.Quote(groups.First) + groups.Others() + ".")
	}
}

func valueError(cells Cells, v int) error {
	switch _, unsigned := CutSign(cells.Text(v)); {
	case IsEllipsis(unsigned):
		return cells.Refuse(v, "shows that values are left out. Print or save the whole list.")
	case IsInfinity(unsigned):
		return cells.Refuse(v, "is infinite. Write a finite weight, or p for a priceable vertex.")
	}
	return cells.Refuse(v, "is not a number. "+
		"Write a weight like 9 or 2.5, p for a priceable vertex, or # before a note.")
}
