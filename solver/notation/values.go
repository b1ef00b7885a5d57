package notation

import (
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readWeights reads the cells as decimals. An empty cell is priceable, as pandas saves NaN,
// unless the input has a mark of its own for that.
func (s *source) readWeights(cells []span) (weights []int64, scale int, err error) {
	var empty, priceable, misnumbered scan.Occurrences
	for v, cell := range cells {
		if text := s.at(cell); s.isFlagged(v) {
			continue
		} else if text == "" {
			empty.Add(v)
		} else if !scan.IsDigit(text[0]) && weigh.IsPriceable(text) {
			if priceable.Add(v); !indexFits(text, priceable.Count, v+1) {
				misnumbered.Add(v)
			}
		}
	}
	if empty.Count > 0 {
		if priceable.Count > 0 || s.flagged != nil || empty.Count == len(cells) {
			return nil, 0, s.emptyError(empty.First, cells[empty.First])
		}
		s.notice("Took an empty cell for a priceable vertex: v" + strconv.Itoa(empty.First+1) + empty.Others() + ".")
	}
	if misnumbered.Count > 0 {
		s.notice("Read " + s.quote(cells[misnumbered.First]) + misnumbered.Others() + " as one priceable vertex. Add a space if the number is a weight.")
	}
	s.around.Semicolons = strings.Contains(s.text, ";")
	return weigh.Read(valueCells{s, cells}, s.around)
}

func (s *source) isFlagged(v int) bool { return v < len(s.flagged) && s.flagged[v] }

// indexFits is false for a mark like p9 whose number counts neither the priceable vertices nor all,
// from 1 or from 0. A space may be missing there.
func indexFits(mark string, ordinal, position int) bool {
	name := strings.TrimRight(mark, "0123456789")
	if name == mark || strings.HasSuffix(name, "_") {
		return true
	}
	return scan.IsOneOf(mark[len(name):], strconv.Itoa(ordinal), strconv.Itoa(ordinal-1), strconv.Itoa(position), strconv.Itoa(position-1))
}

// valueCells are the [weigh.Cells] of a path.
type valueCells struct {
	*source
	cells []span
}

func (c valueCells) Len() int           { return len(c.cells) }
func (c valueCells) Quote(v int) string { return c.quote(c.cells[v]) }
func (c valueCells) Notice(text string) { c.notice(text) }

func (c valueCells) Text(v int) string {
	if c.cells[v].isEmpty() || c.isFlagged(v) {
		return "p"
	}
	return c.at(c.cells[v])
}

func (c valueCells) Refuse(v int, predicate string) error {
	return c.errorAt(c.cells[v], "Value "+strconv.Itoa(v+1)+", "+c.cite(c.cells[v])+", "+predicate)
}

func (s *source) emptyError(v int, place span) error {
	return s.errorAt(place, "Value "+strconv.Itoa(v+1)+" ("+s.position(place)+") is empty. Write a weight or p there, or remove the gap.")
}

func (s *source) shortenedError(place span) error {
	return s.errorAt(place, s.cite(place)+" shows that values are left out. Print or save the whole list.")
}
