package read

import "stackvc/solver/internal/weigh"

// A tally counts the kinds of cells in a column, or in the row of labels above a path.
type tally struct {
	numbers, wholes, priceable, stars, texts int
	miscounted                               bool // some cell is out of the sequence 0, 1, 2, … or 1, 2, 3, …
	firstNumber                              int64
}

// tally counts a column once. It is empty if there is no such column.
func (s *source) tally(c *column) *tally {
	if c == nil {
		return &tally{}
	}
	if c.tally == nil {
		c.tally = &tally{}
		for _, cell := range c.cells {
			c.tally.add(s.value(cell))
		}
	}
	return c.tally
}

func (t *tally) add(cell string) {
	switch value := weigh.Parse(cell); {
	case cell == "":
		t.miscounted = true
	case value.Priceable:
		t.priceable++
		if cell == "*" {
			t.stars++
		}
	case value.IsNumber:
		if t.numbers == 0 {
			t.firstNumber = value.Whole
		}
		if value.IsWhole {
			t.wholes++
		}
		t.miscounted = t.miscounted || !value.IsWhole || value.Whole != t.firstNumber+int64(t.numbers)
		t.numbers++
	default:
		t.texts++
	}
}

func (t *tally) values() int { return t.numbers + t.priceable }
func (t *tally) filled() int { return t.values() + t.texts }

// counts reports whether the cells number the vertices.
func (t *tally) counts() bool {
	return !t.miscounted && t.numbers > 1 && t.numbers == t.filled() && (t.firstNumber == 0 || t.firstNumber == 1)
}

// labels reports whether the cells are names, among which p1 may be one, or bullets.
func (t *tally) labels() bool {
	return t.numbers == 0 && t.texts > 0 && t.texts >= t.priceable || t.stars > 1 && t.stars == t.filled()
}

func (t *tally) isIndex() bool        { return t.counts() || t.labels() }
func (t *tally) mayHoldWeights() bool { return t.filled() > 0 && !t.isIndex() }
