package notation

import "stackvc/solver/internal/weigh"

// A tally counts the kinds of cells in a column, or in the row of labels above a path.
type tally struct {
	numbers, priceable, stars, texts int
	miscounted                       bool // some cell is out of the sequence 0, 1, 2, … or 1, 2, 3, …
	firstNumber                      int64
}

func (t *tally) add(cell string) {
	value := weigh.Parse(cell)
	switch {
	case cell == "":
		t.miscounted = true
	case value.Priceable:
		t.priceable++
		if cell == "*" {
			t.stars++
		}
	case value.IsNumber:
		number, exact := value.Whole, value.IsWhole
		if t.numbers == 0 {
			t.firstNumber = number
		}
		t.miscounted = t.miscounted || !exact || number != t.firstNumber+int64(t.numbers)
		t.numbers++
	default:
		t.texts++
	}
}

func (t tally) filled() int { return t.numbers + t.priceable + t.texts }

// counts reports whether the cells number the vertices.
func (t tally) counts() bool {
	return !t.miscounted && t.numbers > 1 && t.numbers == t.filled() && (t.firstNumber == 0 || t.firstNumber == 1)
}

// labels reports whether the cells are names, among which p1 may be one, or bullets.
func (t tally) labels() bool {
	return t.numbers == 0 && t.texts > 0 && t.texts >= t.priceable || t.stars > 1 && t.stars == t.filled()
}

func (t tally) isIndex() bool { return t.counts() || t.labels() }

func (t tally) mayHoldWeights() bool { return t.filled() > 0 && !t.isIndex() }
