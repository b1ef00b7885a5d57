package trip

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var shiftArgument = []string{
	"a bound of pᵢ₊₁ is a tie of two covers",
	"πᵢ is a term in one of them",
	"opposite parts: in the rival cover",
	"  so the tie rises with πᵢ",
	"same part: in the cover with pᵢ₊₁",
	"  so the tie falls as πᵢ rises",
	"shift = ±(βᵢ − αᵢ)",
}

// samples stand in for what a path lacks. Each has three priceable vertices, the first two in the same part
// or opposite.
var samples = [2][]int64{
	{1, 5, solver.Priceable, 9, solver.Priceable, 8, 3, solver.Priceable},
	{1, 5, solver.Priceable, 9, 8, solver.Priceable, 3, 2, solver.Priceable},
}

func sample(kind int) *story.Story {
	path, _ := solver.NewPath(samples[kind]) // they are valid
	return story.New(notation.Instance{Path: path}, solver.Corrected, func() {})
}

// otherKind finds a roomy pair in the same part if that of priceable vertex i is opposite, and the reverse.
func (g *Guide) otherKind(i int) (*story.Story, int) {
	kind := 1 - bit(g.Path.Opposite(i))
	if j := g.firstRoomy()[kind]; j < g.K() {
		return g.Story, j
	}
	return sample(kind), 0
}

// shift slides the price of roomy priceable vertex i from α to β, and then does so on a pair of the
// other kind.
func (g *Guide) shift(i int) shape.Trip {
	const ownFrames = 3
	return newTrip("shift", "Why a shift?", ownFrames+2, func(index int) Case {
		if index < ownFrames {
			return slide(g.Story, i, index, say.Fill("The {} of {} is the tie of these two covers.", say.Either(g.Roomy(i+1), "lower bound", "bound"), say.P(i+1)))
		}
		other, j := g.otherKind(i)
		opening := say.Either(other == g.Story, "Now a pair of the other kind.", "For contrast, here is another path.")
		return slide(other, j, 2*(index-ownFrames), opening)
	})
}

// slide shows the price of priceable vertex i at α, midway or at β, for stage 0, 1 or 2.
func slide(s *story.Story, i, stage int, opening string) Case {
	bounds, next, opposite := s.Bounds[i], s.Bounds[i+1], s.Path.Opposite(i)
	price, sign := [...]int64{bounds.Lower, midway(bounds), bounds.Upper}[stage], int64(2*bit(opposite)-1)
	moved, symbol, tie := price-bounds.Lower, say.Indexed("π", i), say.Indexed("α", i+1)
	f := pairCase(s, i, shape.Listing{Title: "Why the bounds shift", Lines: shiftArgument, Lit: [...]int{4 - 2*bit(opposite), 5 - 2*bit(opposite), 6}[stage]})

	// Between the bounds no carry is cut off, so the stretch reaches back past the vertex.
	duel := s.BoundDuel(i+1, false)
	duel.First = s.StretchStart(f.From)
	f.Asked = story.Priced(i, price)
	f.Rivals = s.TiedCovers(duel, f.Asked)
	f.Rivals[bit(opposite)].Remark, f.Rivals[1-bit(opposite)].Remark = "holds "+say.P(i), ""

	dials := []Dial{{symbol, bounds.Lower, 1}, {"carry to " + say.P(i+1), s.Carry(f.To - 1), sign}, {tie, next.Lower, sign}}
	if s.Roomy(i + 1) {
		dials = append(dials, Dial{say.Indexed("β", i+1), next.Upper, sign})
	} else {
		dials[2].Name += " = " + say.Indexed("β", i+1)
	}
	title, explanation := "Opposite parts", "all move the same way"
	if !opposite {
		title, explanation = "Same part", "they move against the price"
	}
	f.Panel = Dials{Title: title, Explanation: explanation, Moved: moved, Range: bounds.Upper - bounds.Lower, Dials: dials}

	sum := say.Numbers(s.Scale).Addition(next.Lower, sign*moved) + " = " + s.Number(next.Lower+sign*moved)
	switch {
	case stage == 0:
		f.Sentence = opening + say.Fill(" {} is in {} part, so its price, {} = {}, is a term of the cover {} {}.",
			say.P(i), say.Either(opposite, "the opposite", "the same"), symbol, s.Number(price), say.Either(opposite, "without", "with"), say.P(i+1))
	case stage == 1:
		f.Sentence = say.Fill("Raise {} by {}, and the cover {} {} costs {} more. To tie again, {} {} by as much: {}.",
			symbol, s.Number(moved), say.Either(opposite, "without", "with"), say.P(i+1), s.Number(moved), say.Indexed("π", i+1), say.Either(opposite, "can rise", "must fall"), sum)
	default:
		f.Sentence = say.Fill("At {} = {} the tie has moved to {}: the shift is {}. {}", say.Indexed("β", i), s.Number(price), sum, s.Signed(s.Shift(i)),
			say.Either(opposite, "Opposite vertices are rivals, so a dearer one lets the other ask more.", "In one part they share a bill, so what one gains the other loses."))
	}
	return f
}

// shiftEnds shows that the shift of priceable vertex i does not reach the vertex after the next, whether
// that next one is sold at its lower bound or given up at its upper one.
func (g *Guide) shiftEnds(i int, nextSold bool, argument shape.Listing) Case {
	s := g.Story
	if !s.Roomy(i) || i+2 >= s.K() {
		s, i = sample(1), 0
	}
	f, bounds, sign := pairCase(s, i, argument), s.Bounds[i], int64(2*bit(s.Path.Opposite(i))-1)
	price, third := s.Bounds[i+1].Lower, s.Bounds[i+2].Lower
	if !nextSold {
		price, third = s.Bounds[i+1].Upper, third+s.Shift(i+1)
	}
	carry, next, after := s.Carry(f.To-1), say.P(i+1), say.P(i+2)
	f.Asked = story.Priced(i, bounds.Upper, price+s.Shift(i))
	f.Rivals = s.Covers(story.Duel{Vertex: f.To, First: s.StretchStart(f.From), Split: f.To, Last: f.To}, f.Asked)
	f.Rivals[0].Verdict = s.Number(price-carry) + " more: the carry"
	f.Focus, f.To = f.To, s.Position(i+2)
	f.Panel = Dials{Title: "A shift ends", Explanation: "at the next vertex", Moved: bounds.Upper - bounds.Lower, Range: bounds.Upper - bounds.Lower, Dials: []Dial{
		{say.Indexed("π", i), bounds.Lower, 1}, {"carry to " + next, carry, sign}, {say.Indexed("π", i+1), price, sign}, {say.Indexed("α", i+2), third, 0},
	}}
	difference := func(moved int64) string { return s.Number(price+moved) + " − " + s.Number(carry+moved) }
	if nextSold {
		f.Sentence = say.Fill("But a shift ends at the next vertex. Sold at α, {} shifts with the carry that reaches it, so it hands on the same carry, {} = {}, and {} notices nothing.",
			next, difference(0), difference(s.Shift(i)), after)
	} else {
		f.Sentence = say.Fill("The same holds if {} is given up: β shifts too, and any higher price acts like β. So {} feels only the shift of {}, and never that of {}.", next, after, next, say.P(i))
	}
	return f
}
