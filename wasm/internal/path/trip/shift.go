package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var shiftArgument = []string{
	"πᵢ is in one of the covers that tie for pᵢ₊₁",
	"so that tie moves with πᵢ",
	"from α to β it moves by the shift",
	"a pair of the other kind",
	"shifts the other way",
}

// shift slides the price of roomy priceable vertex i from α to β, and then does so on a pair of the other kind.
func (g *Guide) shift(i int) shape.Trip {
	const ownFrames = 3
	return newTrip("shift", "Why a shift?", shiftArgument, func(frame int, _ bool) *Case {
		if frame < ownFrames {
			return g.slide(i, frame, say.Fill("The {}bound of {} is the tie of these two covers.",
				say.Either(g.Roomy(i+1), "lower ", ""), say.P(i+1)))
		}
		kind, stage := 1-bit(g.Path.Opposite(i)), 2*(frame-ownFrames)
		if j := g.firstRoomy()[kind]; j < g.K() {
			return g.slide(j, stage, "Now a pair of the other kind.")
		}
		return g.sample(pairSamples[kind], solver.Corrected).slide(0, stage, "For contrast, here is another path.")
	})
}

// slide shows the price of priceable vertex i at α, midway or at β, for stage 0, 1 or 2.
func (g *Guide) slide(i, stage int, opening string) *Case {
	bounds, next, opposite := g.Bounds[i], g.Bounds[i+1], g.Path.Opposite(i)
	room, sign := bounds.Upper-bounds.Lower, int64(2*bit(opposite)-1)
	moved := [...]int64{0, (room + 1) / 2, room}[stage]
	own, other, price := say.P(i), say.P(i+1), bounds.Lower+moved

	// Between the bounds no carry is cut off, so the covers reach back past the vertex.
	f, duel := pairCase(g.Story, i), g.BoundDuel(i+1, false)
	duel.First = g.AfterCut(f.From)
	f.Asked = story.Priced(i, price)
	f.Rivals = g.TiedCovers(duel, f.Asked)
	f.Rivals[0].Remark, f.Rivals[1].Remark = "", ""
	f.Rivals[bit(opposite)].Remark = "holds " + own

	dials := Dials{Title: "Opposite parts", Explanation: "both rise", Moved: moved, Range: room}
	if !opposite {
		dials.Title, dials.Explanation = "Same part", "one rises, one falls"
	}
	dials.Dials = []Dial{{"price of " + own, bounds.Lower, 1}, {"bound of " + other, next.Lower, sign}}
	if g.Roomy(i + 1) {
		dials.Dials[1].Name = "α of " + other
		dials.Dials = append(dials.Dials, Dial{"β of " + other, next.Upper, sign})
	}
	cover, tie := say.Either(opposite, "without ", "with ")+other, g.sum(next.Lower, sign*moved)
	switch stage {
	case 0:
		f.Sentence = say.Fill("{} {} is in the {} part, so its price, {}, counts in the cover {}.",
			opening, own, say.Either(opposite, "opposite", "same"), g.Number(price), cover)
	case 1:
		f.Sentence = say.Fill("Ask {} more for {}, and the cover {} costs that much more. So {} {} by as much, to {}.",
			g.Number(moved), own, cover, other, say.Either(opposite, "can rise", "must fall"), tie)
	default:
		dials.Title += ": shift " + g.Signed(g.Shift(i))
		f.Sentence = say.Fill("At {} = {} the tie has moved to {}: the shift is {}. {}",
			say.Indexed("β", i), g.Number(price), tie, g.Signed(g.Shift(i)),
			say.Either(opposite, "Opposite vertices are rivals, so a dearer one lets the other ask more.",
				"In one part they share a bill, so what one gains the other loses."))
	}
	f.Panel = dials
	return f
}
