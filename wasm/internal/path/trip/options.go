package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var optionsArgument = []string{
	"O₁: give pᵢ up, and pᵢ₊₁ shifts",
	"O₂: sell pᵢ at α, and nothing shifts",
	"O₃: sell pᵢ at β, if pᵢ₊₁ is opposite and out",
}

// options plays O1, O2 and O3 at roomy priceable vertex i. A vertex that is to stay out costs ∞: at
// its upper bound the follower would be on a tie, and might settle it the other way.
func (g *Guide) options(i int) shape.Trip {
	return newTrip("options", "Why these options?", optionsArgument, func(index int, _ bool) *Case {
		f := pairCase(g.Story, i)
		bounds, next, opposite := g.Bounds[i], g.Bounds[i+1].Lower, g.Path.Opposite(i)
		own, other, lower, upper := say.P(i), say.P(i+1), g.Number(bounds.Lower), g.Number(bounds.Upper)
		outcomes := Outcomes{
			g.outcome(i, false, true, solver.Inf, next+g.Shift(i)),
			g.outcome(i, true, true, bounds.Lower, next),
			g.outcome(i, opposite, false, bounds.Upper, solver.Inf),
		}
		add := say.Numbers(g.Scale).Addition
		sums := [...]string{add(next, g.Shift(i)) + " = ", add(bounds.Lower, next) + " = ", ""}
		titles := [...]string{"give up " + own, "sell " + own + " at α",
			say.Either(opposite, "sell "+own+" at β", "fails")}
		remarks := [...]string{other + "’s bound, shifted", "both at their lower bounds", other + " is out"}
		if !opposite {
			remarks[2] = "he buys neither"
		}
		for j := range outcomes {
			o := &outcomes[j]
			o.Option, o.Total = solver.Option(j+1), "earns "+g.Number(o.Revenue)
			o.Title, o.Sum, o.Remark = story.OptionName(o.Option)+" "+titles[j], "earns "+
				""+sums[j]+g.Number(o.Revenue), remarks[j]
		}
		switch {
		case index == 0:
			f.Sentence = say.Fill("O₁ gives {} up: above {} he never buys it. It earns nothing itself, "+
				"but the shift of {} moves the price of {} to {}.",
				own, upper, g.Signed(g.Shift(i)), other, sums[0]+g.Number(outcomes[0].Revenue))
		case index == 1:
			f.Sentence = say.Fill("O₂ sells {} at its lower bound, {}, which needs no help from later prices. "+
				"Nothing shifts, so {} can sell too, at {}.", own, lower, other, g.Number(next))
		case opposite:
			f.Sentence = say.Fill("O₃ sells {} at its upper bound, {}. He pays that only if {} is out, "+
				"so she prices {} out and earns nothing from it.", own, upper, other, other)
		default:
			f.Sentence = say.Fill("O₃ would ask {} for {} and price {} out. "+
				"But in one part they are bought together, so he drops both: there is no O₃ here.", upper, own, other)
		}
		f.Asked, f.Bought, f.Panel = outcomes[index].Prices, &outcomes[index].Cover, outcomes[:index+1]
		return f
	})
}
