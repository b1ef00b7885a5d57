package trip

import (
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var gapArgument = []string{
	"a cover that holds its last vertex",
	"  fits any cover of the rest",
	"below α, one with pᵢ is cheapest",
	"above β, one without pᵢ is cheapest",
	"in between, pᵢ₊₁ decides:",
	"  if it is bought, one tie counts",
	"  if it is not, the other",
	"a mixed cover brings no new tie",
}

// gap shows why the ties of roomy priceable vertex i are its bounds, and what happens between them.
func (g *Guide) gap(i int) shape.Trip {
	return newTrip("gap", "Why these bounds?", 5, func(index int) Case {
		f := pairCase(g.Story, i, shape.Listing{Title: "Why ties are bounds", Lines: gapArgument, Lit: [...]int{2, 3, 5, 6, 7}[index]})
		if index == 4 {
			return g.mixed(i, f)
		}
		opposite, nextBought := g.Path.Opposite(i), index == 2
		upper := index == 1 || index >= 2 && opposite != nextBought
		duel, bound, symbol := g.BoundDuel(i, upper), g.Bounds[i].Lower, say.Indexed("α", i)
		if upper {
			bound, symbol = g.Bounds[i].Upper, say.Indexed("β", i)
		}
		last, tie := g.Name(duel.Split), symbol+" = "+g.Number(bound)
		if f.Focus = duel.Split; index >= 2 {
			duel.Last, f.Focus = f.To, f.To
		}
		f.Rivals, f.Panel = g.TiedCovers(duel, f.Asked), g.fateTable(i, index)
		switch index {
		case 0, 1:
			f.Rivals[index].Remark = "holds " + last + ", so it fits whatever follows"
			f.Sentence = say.Fill("{} {} the cover {} {} is the cheaper one. It holds {} and so covers the edge that leads on: whatever he buys further right, {} {} sells.",
				say.Either(upper, "Above", "Below"), tie, say.Either(upper, "without", "with"), say.P(i), last, say.P(i), say.Either(upper, "never", "always"))
		case 2:
			f.Sentence = say.Fill("Between the bounds neither of those covers wins, so {} decides. If he buys {}, these are his best covers up to it, and they tie at {}.",
				say.P(i+1), say.P(i+1), tie)
		default:
			f.Sentence = say.Fill("If he does not buy {}, both covers need {}, and they tie at {}. So between the bounds he buys {}.",
				say.P(i+1), g.Name(f.To-1), tie, betweenBounds(g.Story, i))
		}
		return f
	})
}

// mixed extends the earlier of the two ties by one vertex, so that one of its covers changes parts.
func (g *Guide) mixed(i int, f Case) Case {
	duel := g.GapDuel(i, min(g.BoundDuel(i, false).Split, g.BoundDuel(i, true).Split))
	duel.Last++
	first, second := g.Name(duel.Split), g.Name(duel.Last)
	f.Focus, f.Rivals, f.Panel = duel.Last, g.TiedCovers(duel, f.Asked), g.fateTable(i, 4)
	f.Rivals[bit(!f.Rivals[0].Holds(duel.Split))].Remark = "mixed: holds " + first + " and " + second
	f.Sentence = say.Fill("A cover that mixes the parts holds two neighbours, here {} and {}. Up to {} it is one part alone, so the tie there has compared it already: it brings no new bound.", first, second, first)
	return f
}

// betweenBounds is what the follower buys of a pair while the first one's price lies between its bounds.
func betweenBounds(s *story.Story, i int) string {
	return say.Fill(say.Either(s.Path.Opposite(i), "{} or {}, never both", "both {} and {}, or neither"), say.P(i), say.P(i+1))
}

// fateTable says whether priceable vertex i sells, as far as the frames up to index have shown.
func (g *Guide) fateTable(i, index int) Table {
	table := Table{Title: "Does " + say.P(i) + " sell?", Explanation: "by its price",
		Header: []string{"", "below " + g.Number(g.Bounds[i].Lower), "between", "above " + g.Number(g.Bounds[i].Upper)}}
	for row, fate := range []string{" is bought", " is not"} {
		cell := func(shownFrom int, sold bool) Cell {
			if index < shownFrom {
				return Cell{"?", Unsold}
			}
			return [...]Cell{{"no", Shifted}, {"yes", Sold}}[bit(sold)]
		}
		table.Rows = append(table.Rows, Row{Key: row, Lit: index == 2+row,
			Cells: []Cell{{"if " + say.P(i+1) + fate, Plain}, cell(0, true), cell(2+row, g.Path.Opposite(i) == (row == 1)), cell(1, false)}})
	}
	return table
}
