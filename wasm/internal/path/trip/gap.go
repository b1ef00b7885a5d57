package trip

import (
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var gapArgument = []string{
	"if he buys pᵢ₊₁, two covers tie at a gap",
	"if he does not, two others do",
	"α is the smaller gap, β the larger",
	"the scan finds both",
	"a mixed cover ties at a known gap",
}

// gap shows that roomy priceable vertex i has two ties, one for each fate of the next, and that the scan finds them.
func (g *Guide) gap(i int) shape.Trip {
	return newTrip("gap", "Why these bounds?", gapArgument, func(frame int, _ bool) *Case {
		f, bounds := pairCase(g.Story, i), g.Bounds[i]
		own, next := say.P(i), say.P(i+1)
		lower, upper := g.Number(bounds.Lower), g.Number(bounds.Upper)
		f.Panel = PriceLine{I: i, Cases: min(2, frame+1), Bounded: frame >= 2}
		switch frame {
		case 0, 1:
			duel := g.BoundDuel(i, g.Path.Opposite(i) == (frame == 1))
			duel.Last = f.To
			f.Focus, f.Rivals = f.To, g.TiedCovers(duel, f.Asked)
			gap := g.difference(f.Rivals[1].Cost, f.Rivals[0].Cost)
			f.Rivals[1].Verdict = "gap " + gap
			f.Sentence = say.Fill("Say he buys {}. These are his best covers with and without {}. "+
				"They tie when its price fills the gap between them, {}, so up to there it sells.", next, own, gap)
			if frame == 1 {
				f.Sentence = say.Fill("If he does not buy {}, both covers need {}. Now the gap is {}, "+
					"and {} sells up to that.",
					next, g.Name(f.To-1), gap, own)
			}
		case 2:
			f.Sentence = say.Fill("So {} always sells up to the smaller gap, {} = {}, and never above the larger, "+
				"{} = {}. "+
				"In between he buys {}.", own, say.Indexed("α", i), lower, say.Indexed("β", i), upper,
				say.Fill(say.Either(g.Path.Opposite(i), "{} or {}, never both", "both {} and {}, or neither"), own,
					next))
		case 3:
			f.Rivals = g.Rivals(g.Step(g.SettleStep(i)))
			f.Sentence = say.Fill("The scan finds both without asking about {}. "+
				"Each of these covers holds its last vertex, "+
				"so it fits whatever follows. One wins below {}, the other above {}.", next, lower, upper)
		default:
			g.mixed(i, f)
		}
		return f
	})
}

// mixed extends the earlier of the two ties by one vertex, so that one of its covers changes parts.
func (g *Guide) mixed(i int, f *Case) {
	duel := g.GapDuel(i, min(g.BoundDuel(i, false).Split, g.BoundDuel(i, true).Split))
	duel.Last++
	first, second := g.Name(duel.Split), g.Name(duel.Last)
	f.Focus, f.Rivals = duel.Last, g.TiedCovers(duel, f.Asked)
	f.Rivals[bit(!f.Rivals[0].Holds(duel.Split))].Remark = "mixed: holds " + first + " and " + second
	f.Sentence = say.Fill("His best cover may mix the parts, as with {} and {} here. "+
		"Its rival then ends the same way, "+
		"and the dashed ends cancel. So they tie at a gap that the scan has met, {}.",
		first, second, g.Number(f.Rivals[1].Cost-f.Rivals[0].Cost))
}
