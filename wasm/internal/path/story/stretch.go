package story

import "stackvc/solver"

// A Stretch is the fixed vertices between two priceable ones, or between one and an end of the path. Stretch j
// lies just before priceable vertex j, and stretch K after the last. Only the outer two can be empty.
type Stretch struct {
	First, Last int
	costs       [4]int64 // of its cheapest cover, by which ends are sold
}

func endsIndex(leftSold, rightSold bool) (index int) {
	if leftSold {
		index = 1
	}
	if rightSold {
		index += 2
	}
	return index
}

// Empty reports whether the stretch has no vertex.
func (s Stretch) Empty() bool { return s.Last < s.First }

// Saving is how much cheaper the stretch is to cover when the follower has these ends.
func (s Stretch) Saving(leftSold, rightSold bool) int64 {
	return s.costs[0] - s.costs[endsIndex(leftSold, rightSold)]
}

// Rivalry is the part of the saving that either end gives him without the other.
func (s Stretch) Rivalry() int64 {
	return max(0, s.Saving(true, false)+s.Saving(false, true)-s.Saving(true, true))
}

// Earns is what the stretch adds to the revenue of a plan that sells these ends.
func (s Stretch) Earns(leftSold, rightSold bool) int64 {
	if leftSold && rightSold {
		return s.Saving(true, true) - s.Rivalry()
	}
	return s.Saving(leftSold, rightSold)
}

// stretches holds the four cheapest covers of every stretch. It is made when first needed.
type stretches struct {
	costs [][4]int64
	held  []uint8 // for each vertex, a bit for each cover
}

func (s *Story) stretchSpan(j int) (first, last int) {
	last = s.N() - 1
	if j > 0 {
		first = s.Position(j-1) + 1
	}
	if j < s.K() {
		last = s.Position(j) - 1
	}
	return first, last
}

func (s *Story) covered() *stretches {
	if s.stretches == nil {
		s.stretches = &stretches{make([][4]int64, s.K()+1), make([]uint8, s.N())}
		for j := range s.stretches.costs {
			for ends := range 4 {
				s.stretches.costs[j][ends] = s.coverStretch(j, ends)
			}
		}
	}
	return s.stretches
}

// coverStretch marks a cheapest cover and returns its cost. An end of the path forces no vertex in, like a sold one.
func (s *Story) coverStretch(j, ends int) (cost int64) {
	first, last := s.stretchSpan(j)
	weights, held := s.Path.Weights(), s.stretches.held
	mark := uint8(1) << ends
	var carry int64
	if j > 0 && ends&1 == 0 {
		carry = solver.MaxTotal
	}
	for v := first; v <= last; v++ {
		if weights[v] <= carry {
			held[v] |= mark
		}
		carry = max(0, weights[v]-carry)
	}
	nextHeld := j == s.K() || ends&2 != 0
	for v := last; v >= first; v-- {
		nextHeld = !nextHeld || held[v]&mark != 0
		if nextHeld {
			held[v] |= mark
			cost += max(0, weights[v])
		}
	}
	return cost
}

// Stretch returns stretch j.
func (s *Story) Stretch(j int) Stretch {
	first, last := s.stretchSpan(j)
	return Stretch{first, last, s.covered().costs[j]}
}

// FreeCover is the cheapest cover of the stretches from first to last and their ends, when some priceable
// vertices are free and the rest are not on offer.
func (s *Story) FreeCover(first, last int, free func(i int) bool) Cover {
	c := Cover{First: max(0, s.Stretch(first).First-1), Last: min(s.N()-1, s.Stretch(last).Last+1), Closed: true}
	c.SharedFrom = c.Last + 1
	c.Prices = func(i int) (int64, bool) {
		if free(i) {
			return 0, true
		}
		return solver.Inf, i >= first-1 && i <= last
	}
	c.Holds = func(v int) bool {
		j, priceable := s.Index(v)
		switch {
		case v < c.First || v > c.Last:
			return false
		case priceable:
			return free(j)
		}
		return s.covered().held[v]>>endsIndex(j > 0 && free(j-1), j < s.K() && free(j))&1 == 1
	}
	for j := first; j <= last; j++ {
		c.Cost += s.Stretch(j).costs[endsIndex(j > 0 && free(j-1), j < s.K() && free(j))]
	}
	return s.spelled(c, nil)
}

// BestUpTo is the most that the stretches before priceable vertex i earn, if that is sold or not. The branches
// of CompareOptions hold the same totals, except that "sell" leaves the carry to be counted in the vertex's α.
func (s *Story) BestUpTo(i int, sold bool) int64 {
	if sold {
		return s.Round(i-1).Sell() + s.Carry(s.Position(i)-1)
	}
	return s.Round(i - 1).Out()
}
