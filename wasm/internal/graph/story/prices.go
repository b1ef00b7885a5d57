package story

import (
	"slices"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var priceCode = []string{
	"price each p that is given up at ∞",
	"for each side:",
	"  give him the whole set for free",
	"  for each sold p on that side:",
	"    take p away from him",
	"    π = the rise in his cost",
}

// mostRises is how many of the latest prices have a bar.
const mostRises = 3

func (s *Story) priceShot(step Step) shape.Shot {
	sold := s.sold[step.Side]
	withdrawn := sold[:0]
	if step.Kind == Withdraw {
		withdrawn = sold[:step.At+1]
	}
	priced := withdrawn
	if step.Side == graph.B {
		priced = slices.Concat(s.sold[graph.A], withdrawn)
	}
	v := s.subject(step)
	now := s.offering(slices.DeleteFunc(s.allSold(), func(u int) bool { return contains(withdrawn, u) }))
	shot := shape.Shot{Focus: v, Cards: []shape.Card{s.riseBars(priced)}}
	shot.Mark = func(u int) shape.Mark {
		mark := now.Mark(u)
		if contains(withdrawn, u) {
			mark.Price = s.Mark(u).Price
		}
		mark.Active = u == v
		return mark
	}
	shot.Listing = shape.Listing{Title: "The prices", Lines: priceCode, Lit: 2}
	shot.Listing.Values = []shape.Value{s.Value("cost", now.Cost)}
	switch {
	case step.Kind == Withdraw:
		price := s.Charge(v)
		shot.Status = "taken away: " + s.list(withdrawn)
		if step.Side == graph.B && s.sold[graph.A] != nil {
			shot.Status += "  ·  free again: " + s.list(s.sold[graph.A])
		}
		shot.Listing.Lit = 5
		shot.Listing.Values = append(shot.Listing.Values, s.Value("π", price))
		shot.Sentence = s.tellRise(v, step.At > 0, now.Cost)
		if len(priced) > 1 && len(priced) == len(s.allSold()) {
			shot.Sentence += " Whichever he drops now, replacing them costs at least their prices."
		}
	case len(priced) == 0:
		shot.Status = "for free: " + s.list(s.allSold())
		shot.Sentence = say.Fill("Now for the prices{}. Give him all that she will sell for free, and he pays {}. "+
			"She takes her {} vertices away one by one, in any order.",
			s.tellUnsold(), s.Number(now.Cost), sideNames[step.Side])
	default:
		shot.Status = "free again: " + s.list(s.sold[graph.A])
		shot.Sentence = say.Fill("A side may charge only for what it adds to the other. So give the round side back "+
			"for free, and he pays {} again; now the square side takes its turn.", s.Number(now.Cost))
	}
	return shot
}

func (s *Story) tellUnsold() string {
	unsold := slices.DeleteFunc(slices.Clone(s.Graph.Priceable()), func(v int) bool { return s.Cover[v] })
	if len(unsold) == 0 {
		return ""
	}
	return say.Fill(": she asks ∞ for {}", s.list(unsold))
}

func (s *Story) tellRise(v int, afterOthers bool, cost int64) string {
	name, price := s.Name(v), s.Charge(v)
	lead := say.Either(afterOthers, "Also take away ", "Take away ") + name
	if price == 0 {
		return say.Fill("{}, and his cheapest cover still costs {}. He does not miss it, so its price is 0.",
			lead, s.Number(cost))
	}
	return say.Fill("{}, and his cheapest cover goes up from {} to {}. He would pay that rise to keep it, "+
		"so the price of {} is {}.",
		lead, s.Number(cost-price), s.Number(cost), name, s.Number(price))
}

// riseBars is a staircase of his costs, which starts anew for the second side.
func (s *Story) riseBars(priced []int) Bars {
	var totals [2]int64
	for side, sold := range s.sold {
		for _, v := range sold {
			totals[side] += s.Charge(v)
		}
	}
	// He buys the whole set at its prices, so with it for free he pays just the revenue less.
	base, baseCost := s.shared()-s.Revenue, s.Cost-s.Revenue
	var rows []Row
	var risen [2]int64
	for i, v := range priced {
		side, price := s.Graph.Sides()[v], s.Charge(v)
		before := risen[side]
		risen[side] += price
		if i < len(priced)-mostRises {
			continue
		}
		key := fig.Key("rise", v)
		without := say.Either(v == s.sold[side][0], "without ", "also without ") + s.Name(v)
		rows = append(rows, Row{
			Key: key, Label: without + " he pays " + s.Number(baseCost+risen[side]),
			Value: "price " + s.Number(price), ValueTone: Earned,
			Bars: []Bar{
				{Key: key + ".before", To: base + before, Tone: Paid, Text: s.Number(baseCost + before)},
				{
					Key:  key + ".price",
					From: base + before, To: base + risen[side], Tone: Earned, Text: "+" + s.Number(price),
				},
			},
		})
	}
	first := Row{
		Key: "set", Label: "with the set for free he pays " + s.Number(baseCost),
		Bars: []Bar{{Key: "paid.set", To: base, Tone: Paid, Text: s.Number(baseCost)}},
	}
	return Bars{
		Key: "bars", Title: "Her prices so far", Total: s.Number(risen[graph.A] + risen[graph.B]), Tone: Earned,
		Whole: base + max(totals[graph.A], totals[graph.B]), Rows: append([]Row{first}, rows...),
		Room: 1 + min(len(s.allSold()), mostRises),
	}
}
