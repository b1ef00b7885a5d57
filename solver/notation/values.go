package notation

import "strings"

// readValues reads the cells as decimals. An empty cell is priceable, as pandas saves NaN,
// unless the input has a mark of its own for that.
func (s *source) readValues(cells []span) ([]decimal, error) {
	values := make([]decimal, len(cells))
	var shown [unclearComma + 1]occurrences
	var empty, priceable, misnumbered occurrences
	for v, cell := range cells {
		if cell.isEmpty() {
			values[v].priceable = true
			empty.add(v)
			continue
		}
		value, convention := parseValue(s.at(cell))
		if convention == notANumber {
			return nil, s.valueError(v, cell)
		}
		if value.priceable {
			if priceable.add(v); !indexFits(s.at(cell), priceable.count, v+1) {
				misnumbered.add(v)
			}
		}
		values[v] = value
		shown[convention].add(v)
	}
	if empty.count > 0 {
		if priceable.count > 0 || empty.count == len(cells) {
			return nil, s.emptyError(empty.first, cells[empty.first])
		}
		s.notice("Took an empty cell for a priceable vertex: v" + itoa(empty.first+1) + empty.others() + ".")
	}
	if misnumbered.count > 0 {
		s.notice("Read " + s.quote(cells[misnumbered.first]) + misnumbered.others() + " as one priceable vertex. Add a space if the number is a weight.")
	}
	if err := s.settleUnclearMarks(values, cells, shown[:]); err != nil {
		return nil, err
	}
	s.noticeMarks(values, cells)
	return values, nil
}

// indexFits is false for a mark like p9 whose number counts neither the priceable vertices nor all,
// from 1 or from 0. A space may be missing there.
func indexFits(mark string, ordinal, position int) bool {
	name := strings.TrimRight(mark, "0123456789")
	if name == mark || strings.HasSuffix(name, "_") {
		return true
	}
	return isOneOf(mark[len(name):], itoa(ordinal), itoa(ordinal-1), itoa(position), itoa(position-1))
}

// settleUnclearMarks reads 1,500 and 1.500 by the convention that the other numbers show.
func (s *source) settleUnclearMarks(values []decimal, cells []span, shown []occurrences) error {
	points, commas := shown[decimalPoint].count > 0, shown[decimalComma].count > 0
	if unclear := shown[unclearComma]; unclear.count > 0 && points == commas {
		cell := cells[unclear.first]
		return s.errorAt(cell, s.citeValue(unclear.first, cell)+" is ambiguous. "+commaAdvice(numberText(s.at(cell))))
	}
	if shown[unclearComma].count+shown[unclearPoint].count == 0 {
		return nil
	}
	mark := byte('.')
	if commas && !points {
		mark = ','
	}
	// Semicolons come from a locale with decimal commas, and few write 2.5 as 2.500.
	foreign := commas || strings.Contains(s.text, ";")
	var doubtful occurrences
	for v, cell := range cells {
		text := numberText(s.at(cell))
		if _, convention := parseValue(text); convention >= unclearPoint {
			values[v], _ = parseDecimal(text, mark)
			if convention == unclearPoint && points == commas && (foreign || strings.HasSuffix(text, "0")) {
				doubtful.add(v)
			}
		}
	}
	if doubtful.count > 0 {
		s.notice("Read a decimal point in " + s.quote(cells[doubtful.first]) + doubtful.others() + ". Remove the point if it separates thousands.")
	}
	return nil
}

func (s *source) noticeMarks(values []decimal, cells []span) {
	var commas, groups occurrences
	for v, value := range values {
		if value.grouped {
			groups.add(v)
		}
		if value.comma {
			commas.add(v)
		}
	}
	if commas.count > 0 {
		s.notice("Read a decimal comma in " + s.quote(cells[commas.first]) + commas.others() + ".")
	}
	if groups.count > 0 {
		s.notice("Read a thousands separator in " + s.quote(cells[groups.first]) + groups.others() + ".")
	}
}

func (s *source) citeValue(v int, cell span) string {
	return "Value " + itoa(v+1) + ", " + s.cite(cell) + ","
}

func (s *source) valueError(v int, cell span) error {
	switch _, unsigned := cutSign(s.at(cell)); {
	case isEllipsis(unsigned):
		return s.shortenedError(cell)
	case isInfinity(unsigned):
		return s.errorAt(cell, s.citeValue(v, cell)+" is infinite. Write a finite weight, or p for a priceable vertex.")
	}
	return s.errorAt(cell, s.citeValue(v, cell)+" is not a number. Write a weight like 9 or 2.5, p for a priceable vertex, or # before a note.")
}

func (s *source) emptyError(v int, place span) error {
	return s.errorAt(place, "Value "+itoa(v+1)+" ("+s.position(place)+") is empty. Write a weight or p there, or remove the gap.")
}

func (s *source) shortenedError(place span) error {
	return s.errorAt(place, s.cite(place)+" shows that values are left out. Print or save the whole list.")
}
