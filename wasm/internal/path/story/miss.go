package story

import "stackvc/solver"

// A Miss is the place where the published rule booked a shift for a vertex that is not sold.
type Miss struct {
	Step   int
	Branch Branch // the offer that holds the shift
	Unsold int    // the priceable vertex that the shift was booked for
	Shift  int64
	Chosen bool // the offer is in the rule's own scheme; else in a better one that it discarded
}

// Miss is nil unless the rule misses the optimum or misjudges its revenue.
func (s *Story) Miss() *Miss { return s.miss }

func (s *Story) findMiss() *Miss {
	if s.Rule != solver.Published || s.Claimed == s.Optimum && s.Revenue == s.Optimum {
		return nil
	}
	best, _ := solver.CompareOptions(s.Path, s.Bounds, solver.Corrected)
	// A false shift often changes no decision. To find one that does, cut both schemes where both
	// sell, since there they are independent, and look in a stretch where the best one earns more.
	start, lead := 0, int64(0)
	for i := range s.K() {
		lead += s.gain(best, i) - s.gain(s.Scheme, i)
		if i+1 < s.K() && !(best[i+1].Sold() && s.Scheme[i+1].Sold()) {
			continue
		}
		if lead > 0 {
			if miss := s.falseShift(best, start, i); miss != nil {
				return miss
			}
		}
		start, lead = i+1, 0
	}
	return s.falseShift(s.Scheme, 0, s.K()-1)
}

// gain is what a scheme really adds at priceable vertex i.
func (s *Story) gain(scheme []solver.Option, i int) int64 {
	switch {
	case scheme[i] == solver.O2:
		return s.Bounds[i].Lower
	case scheme[i] == solver.O3:
		return s.Bounds[i].Upper
	case i+1 < s.K() && scheme[i+1].Sold():
		return s.Shift(i)
	}
	return 0
}

// falseShift looks for a gain that flatters the chosen scheme, then for a loss that hurts the other.
func (s *Story) falseShift(other []solver.Option, first, last int) *Miss {
	for _, chosen := range []bool{true, false} {
		scheme := other
		if chosen {
			scheme = s.Scheme
		}
		for i := first; i <= last && i+1 < s.K(); i++ {
			shift, pushedOut := s.Shift(i), i > 0 && scheme[i-1] == solver.O3
			if scheme[i].Sold() || scheme[i+1].Sold() || chosen && shift <= 0 || !chosen && (shift >= 0 || !pushedOut) {
				continue
			}
			branch := Branch{I: i, Offer: int(solver.O1) - 1}
			if pushedOut {
				branch = Branch{I: i - 1, Offer: int(solver.O3) - 1}
			}
			inOwnScheme := chosen || s.Scheme[i-1] == solver.O3 && !s.Scheme[i+1].Sold()
			return &Miss{Step: s.FanStep(branch.I), Branch: branch, Unsold: i + 1, Shift: shift, Chosen: inOwnScheme}
		}
	}
	return nil
}
