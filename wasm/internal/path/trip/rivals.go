package trip

import (
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var rivalsArgument = []string{
	"what he pays with neither on offer",
	"what pᵢ alone saves him",
	"what pᵢ₊₁ alone saves him",
	"what both save him",
	"rivalry = the overlap of the savings",
	"both earn their saving less the rivalry",
}

// rivals shows what selling both of an opposite, roomy pair loses. No other priceable vertex is on offer.
func (g *Guide) rivals(i int) shape.Trip {
	return newTrip("rivals", "What if both sell?", rivalsArgument, func(frame int, _ bool) *Case {
		f, covers := pairCase(g.Story, i), g.freeCovers(i, i+2, i)
		own, other := say.P(i), say.P(i+1)
		saving := func(row int) int64 { return covers[0].Cost - covers[row].Cost }
		bars := Overlap{I: i, Alone: [2]int64{saving(1), saving(2)}, Both: saving(3), Priced: frame == 5}
		rivalry := saving(1) + saving(2) - bars.Both
		shown := covers[min(frame, 3)]
		f.Panel = bars
		switch frame {
		case 0:
			f.Sentence = say.Fill("With none of her vertices on offer, his cheapest cover around {} and {} costs {}.",
				own, other, g.Number(shown.Cost))
		case 1, 2:
			f.Sentence = say.Fill("Give him {} for free, and it saves him {}. Selling it alone, she can ask that much.",
				say.P(i+frame-1), g.difference(covers[0].Cost, shown.Cost))
		case 3:
			f.Sentence = say.Fill("With both free he saves {}. That is less than {} + {}.",
				g.difference(covers[0].Cost, shown.Cost), g.Number(saving(1)), g.Number(saving(2)))
		case 4:
			overlap := g.sum(saving(1), saving(2), -bars.Both)
			f.Notes = []string{"They overlap by " + overlap + ".", "Either vertex alone gives him that part."}
			f.Sentence = say.Fill("The two savings overlap by {}. This is their rivalry: "+
				"either vertex alone gives him that part.",
				overlap)
		default:
			adds := [...]int64{bars.Both - saving(2), bars.Both - saving(1)}
			shown.Prices = withPair(shown.Prices, i, adds)
			earns := g.difference(bars.Both, rivalry)
			f.Notes = []string{
				own + " adds only " + g.difference(bars.Both, saving(2)) + " to " + other + ".",
				other + " adds only " + g.difference(bars.Both, saving(1)) + " to " + own + ".",
				"Saving − rivalry: she earns " + earns + ".",
			}
			f.Sentence = say.Fill("He can always do without one of them, so she can ask only what each adds: "+
				"{} and {}. "+
				"Together they earn their saving less the rivalry, {}.", g.Number(adds[0]), g.Number(adds[1]), earns)
		}
		if frame < len(covers) {
			f.Panel = Savings{Covers: covers, Shown: frame + 1}
		}
		f.Asked, f.Bought, f.Free = shown.Prices, &shown, !bars.Priced
		return f
	})
}

func withPair(prices story.Pricing, i int, pair [2]int64) story.Pricing {
	return func(j int) (int64, bool) {
		if j == i || j == i+1 {
			return pair[j-i], true
		}
		return prices(j)
	}
}

// freeCovers covers some stretches with neither of priceable vertex i and the next free, with each, and with both.
// It leaves out the cases of a vertex that the path does not have.
func (g *Guide) freeCovers(first, last, i int) (covers []story.Cover) {
	for ends, title := range []string{"None", say.P(i), say.P(i + 1), "Both"} {
		left, right := ends&1 != 0, ends&2 != 0
		if left && i < 0 || right && i+1 == g.K() {
			continue
		}
		c := paid(g.FreeCover(first, last, func(j int) bool { return left && j == i || right && j == i+1 }),
			title+" free")
		if ends > 0 {
			c.Verdict = "saves " + g.difference(covers[0].Cost, c.Cost)
		}
		covers = append(covers, c)
	}
	return covers
}

func paid(c story.Cover, title string) story.Cover {
	c.Title, c.Sum, c.Total = title, "pays "+c.Sum, "pays "+c.Total
	return c
}
