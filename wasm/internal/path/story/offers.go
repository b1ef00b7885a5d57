package story

import (
	"stackvc/solver"
	"stackvc/wasm/internal/say"
)

// An Offer is one option at one priceable vertex, as CompareOptions weighs it.
type Offer struct {
	Option solver.Option
	Name   string // such as "O₂ sell p₁"
	Recipe string // what it adds, shown until the total is
	Sum    string // the total in numbers: "5 + 3 = 8"
	Total  int64
}

// The corrected rule's offers, by the branch they come from and the branch they go to.
const (
	SellToSell = iota
	OutToSell
	SellToOut
	OutToOut
)

// Offers lists the options at priceable vertex i. The corrected rule has the four above, or the
// first two at the last vertex. The published rule has O1, O2 and O3, available or not.
func (s *Story) Offers(i int) []Offer {
	bounds := s.Bounds[i]
	if s.Rule == solver.Published {
		round, before := s.PublishedRound(i), s.PublishedRound(i-1).AGR2()
		return []Offer{
			s.offer(solver.O1, "+ shift", "+ shift", round.O1, before, s.Shift(i)),
			s.offer(solver.O2, "sell at α", "+ α", round.O2, before, bounds.Lower),
			s.offer(solver.O3, "sell at β", "+ β + shift", round.O3, before, bounds.Upper, s.Shift(min(i+1, s.K()-1))),
		}
	}
	round, before := s.Round(i), s.Round(i-1)
	sell, giveUp := "sell "+say.P(i), "give up "+say.P(i)
	atLower := "at α = " + s.Number(bounds.Lower)
	offers := []Offer{
		s.offer(solver.O2, sell, atLower, round.SellToSell, before.Sell(), bounds.Lower),
		s.offer(solver.O1, giveUp, "shift "+s.Signed(s.Shift(i)), round.OutToSell, before.Out(), s.Shift(i)),
		s.offer(solver.O2, sell, atLower, round.SellToOut, before.Sell(), bounds.Lower),
		s.offer(solver.O1, giveUp, "earns 0", round.OutToOut, before.Out(), 0),
	}
	switch {
	case i == s.K()-1:
		offers[OutToSell] = offers[OutToOut] // there is no vertex left to shift
		return offers[:2]
	case s.Path.Opposite(i):
		offers[SellToOut] = s.offer(solver.O3, sell, "at β = "+s.Number(bounds.Upper), round.SellToOut, before.Sell(),
			bounds.Upper)
	}
	return offers
}

func (s *Story) offer(option solver.Option, name, recipe string, total, before int64, gains ...int64) Offer {
	offer := Offer{Option: option, Name: OptionName(option) + " " + name, Total: total}
	if total == solver.Unavailable {
		offer.Sum, offer.Recipe = s.Number(total), s.Number(total)
	} else {
		offer.Sum, offer.Recipe = say.Numbers(s.Scale).Addition(before, gains...)+" = "+s.Number(total), recipe
	}
	return offer
}

// Kept returns which of the corrected rule's offers at i goes on along a branch, and which is dropped.
func (s *Story) Kept(i int, onSell bool) (kept, dropped int) {
	sells, givesUp := SellToOut, OutToOut
	if onSell {
		sells, givesUp = SellToSell, OutToSell
	}
	if s.Round(i).Sells(onSell) {
		return sells, givesUp
	}
	return givesUp, sells
}

// A Branch is an offer with the kept choices that lead to it.
type Branch struct {
	I, Offer int
}

// Options returns the option that a branch takes at each priceable vertex from first up to its own.
func (s *Story) Options(branch Branch, first int) map[int]solver.Option {
	options := map[int]solver.Option{branch.I: s.Offers(branch.I)[branch.Offer].Option}
	for i := branch.I - 1; i >= first; i-- {
		if s.Rule != solver.Published {
			kept, _ := s.Kept(i, options[i+1].Sold())
			options[i] = s.Offers(i)[kept].Option
		} else if options[i] = s.PublishedRound(i).AGR2Option(); options[i] == solver.O3 {
			options[i], options[i-1] = solver.O1, solver.O3
			i--
		}
	}
	return options
}

// Fate says in a few words what an option does with its vertex.
func Fate(option solver.Option) string {
	return [...]string{solver.O1: "given up", solver.O2: "sold at α", solver.O3: "sold at β"}[option]
}
