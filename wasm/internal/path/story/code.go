package story

import (
	"stackvc/solver"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var (
	gameCode = []string{
		"the leader sets a price π on each p",
		"the follower buys a cheapest cover",
		"  on a tie, the one that pays her most",
		"revenue = her prices in that cover",
	}
	boundsCode = []string{
		"for each priceable pᵢ:",
		"  find the carry up to pᵢ",
		"  gap = α = carry,  β = ∞",
		"  for each fixed v before pᵢ₊₁:",
		"    if v is in the other part:",
		"      gap += weight,  β = min(β, gap)",
		"    else:",
		"      gap −= weight,  α = max(α, gap)",
		"    if α > β: both = the older one, stop",
		"  path ends in pᵢ’s part: β = α, else α = β",
		"  αᵢ, βᵢ = α, β;  assume πᵢ = αᵢ",
	}
	correctedCode = []string{
		"sell = out = 0",
		"for each priceable pᵢ:",
		"  shift = ±(βᵢ − αᵢ), + if opposite",
		"  sell′ = max(O₂: sell + αᵢ, O₁: out + shift)",
		"  out′ = max(O₃: sell + βᵢ, O₁: out)",
		"    same part: O₂ in place of O₃",
		"  sell, out = sell′, out′",
		"walk back from sell",
	}
	publishedCode = []string{
		"AGR2 = 0",
		"for each priceable pᵢ:",
		"  O₂ = AGR2 + αᵢ",
		"  if pᵢ₊₁ is opposite:",
		"    O₁ = AGR2 + shiftᵢ",
		"    O₃ = AGR2 + βᵢ + shiftᵢ₊₁",
		"  AGR1 = max(O₁, O₂)",
		"  AGR2 = max(AGR1, O₃ of pᵢ₋₁)",
		"walk back from AGR2",
	}
	pricesCode = []string{
		"for each priceable pᵢ:",
		"  α, β = its bounds at the true prices",
		"  if its option is O₂:",
		"    πᵢ = α",
		"  else:",
		"    πᵢ = β",
	}
	followerCode = []string{
		"C = a cheapest cover",
		"for each priceable pᵢ:",
		"  if pᵢ is in C:",
		"    revenue += πᵢ",
		"return revenue",
	}
)

// Listing returns the pseudocode for a step. While predicting, it keeps later answers to itself.
func (s *Story) Listing(step Step, predicting bool) shape.Listing {
	switch {
	case step.Phase == Game:
		l := shape.Listing{Title: "The game", Lines: gameCode, Lit: [...]int{Solved: 3, Boycott: 1, Plan: 0}[step.Kind]}
		l.Values = []shape.Value{{"vertices", say.Count(s.N())}, {"priceable", say.Count(s.K())}}
		if step.Kind == Solved && !predicting {
			l.Values = append(l.Values, s.value("revenue", s.Revenue))
		}
		return l
	case step.Phase == Bounds:
		return s.boundsListing(step)
	case step.Phase == Compare && s.Rule == solver.Published:
		return s.publishedListing(step, predicting)
	case step.Phase == Compare:
		return s.correctedListing(step)
	case step.Phase == Prices:
		return s.pricesListing(step)
	}
	return s.followerListing(step)
}

func (s *Story) value(name string, units int64) shape.Value {
	return shape.Value{name, s.Number(units)}
}

func indexValue(i int) shape.Value { return shape.Value{"i", say.Count(i + 1)} }

func (s *Story) boundsListing(step Step) shape.Listing {
	l := shape.Listing{Title: "ComputeBounds", Lines: boundsCode, Lit: 1}
	if s.K() == 0 {
		return l
	}
	i := step.I
	l.Values = []shape.Value{indexValue(i), s.value("carry", s.Carry(s.Position(i)-1))}
	scan := s.Scan(i, step.V)
	switch step.Kind {
	case Carry:
		return l
	case StartScan:
		l.Lit = 2
	case ScanVertex:
		if l.Lit = 5; s.SamePart(i, step.V) {
			l.Lit = 7
		}
		l.Values = append(l.Values, shape.Value{"v", s.Name(step.V)}, s.value("weight", max(0, s.Weight(step.V))))
	default:
		l.Lit = [...]int{Open: 10, Crossed: 8, PathEnd: 9}[s.Ending(i)]
		scan.Alpha, scan.Beta = s.Bounds[i].Lower, s.Bounds[i].Upper
	}
	l.Values = append(l.Values, s.value("gap", scan.Gap), s.value("α", scan.Alpha), s.value("β", scan.Beta))
	return l
}

func (s *Story) roundValues(i int) []shape.Value {
	return []shape.Value{indexValue(i), s.value("αᵢ", s.Bounds[i].Lower), s.value("βᵢ", s.Bounds[i].Upper),
		s.value("shift", s.Shift(i))}
}

func (s *Story) walkBackValues(i int) []shape.Value {
	return []shape.Value{indexValue(i), {"option", OptionName(s.Scheme[i])}, s.value("total", s.Claimed)}
}

func (s *Story) correctedListing(step Step) shape.Listing {
	l := shape.Listing{Title: "CompareOptions", Lines: correctedCode}
	before, round := s.Round(step.I-1), s.Round(step.I)
	l.Values = []shape.Value{s.value("sell", before.Sell()), s.value("out", before.Out())}
	switch step.Kind {
	case OpenBranches:
		return l
	case WalkBack:
		l.Lit, l.Values = 7, s.walkBackValues(step.I)
		return l
	}
	l.Lit, l.Values = 2+int(step.Kind-Fan), append(s.roundValues(step.I), l.Values...)
	after := []shape.Value{s.value("sell′", round.Sell()), s.value("out′", round.Out())}
	l.Values = append(l.Values, after[:step.Kind-Fan]...)
	return l
}

func (s *Story) publishedListing(step Step, predicting bool) shape.Listing {
	l := shape.Listing{Title: "CompareOptions, as published", Lines: publishedCode}
	round := s.PublishedRound(step.I)
	switch step.Kind {
	case OpenBranches:
		l.Values = []shape.Value{s.value("AGR2", 0)}
		return l
	case WalkBack:
		l.Lit, l.Values = 8, s.walkBackValues(step.I)
		return l
	}
	l.Lit, l.Values = 5+int(step.Kind-Fan), s.roundValues(step.I)
	if step.Kind == Fan && !s.Path.Opposite(step.I) {
		l.Lit = 2
	}
	if step.Kind != Fan || !predicting {
		totals := []shape.Value{s.value("O₁", round.O1), s.value("O₂", round.O2), s.value("O₃", round.O3),
			s.value("AGR1", round.AGR1()), s.value("AGR2", round.AGR2())}
		l.Values = append(l.Values, totals[:3+step.Kind-Fan]...)
	}
	return l
}

func (s *Story) pricesListing(step Step) shape.Listing {
	i, bounds := step.I, s.TrueBounds(step.I)
	l := shape.Listing{Title: "ResolvePrices", Lines: pricesCode, Lit: 1}
	l.Values = []shape.Value{indexValue(i), s.value("α", bounds.Lower), s.value("β", bounds.Upper),
		{"option", OptionName(s.Scheme[i])}}
	if step.Kind == Land {
		if l.Lit = 5; s.Scheme[i] == solver.O2 {
			l.Lit = 3
		}
		l.Values = append(l.Values, s.value("πᵢ", s.Prices[i]))
	}
	return l
}

func (s *Story) followerListing(step Step) shape.Listing {
	l := shape.Listing{Title: "The follower", Lines: followerCode, Values: []shape.Value{s.value("cost of C", s.Cost)}}
	switch step.Kind {
	case Tie:
		if l.Lit = 2; s.Sold(step.I) {
			l.Lit = 3
		}
		l.Values = append(l.Values, indexValue(step.I), s.value("πᵢ", s.Prices[step.I]),
			s.value("revenue", s.EarnedBefore(step.I+1)))
	case Total:
		l.Lit, l.Values = 4, append(l.Values, s.value("revenue", s.Revenue))
	}
	return l
}
