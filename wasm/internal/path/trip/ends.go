package trip

import (
	"strings"

	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var endsArgument = []string{
	"below α: pᵢ sells and nothing shifts",
	"  so α earns more",
	"between: revenue is a straight line",
	"  so one of its ends is best",
	"above β: pᵢ is out and the shift stops",
	"  so β does as well",
}

// ends shows that no price of roomy priceable vertex i beats both of its bounds, and then the same for
// a pair of the other kind.
func (g *Guide) ends(i int) shape.Trip {
	return newTrip("ends", "Why only α or β?", 4, func(zone int) Case {
		if zone == 3 {
			other, j := g.otherKind(i)
			f := CaseOf(NewGuide(other).ends(j), 1)
			f.Sentence = strings.Replace(f.Sentence, "Between the bounds", say.Either(other.Path.Opposite(j), "In opposite parts, between α and β", "In the same part, between α and β"), 1)
			return f
		}
		f := pairCase(g.Story, i, shape.Listing{Title: "Why only α or β", Lines: endsArgument, Lit: 2 * zone})
		plot, bounds, opposite := g.pairPlot(i), g.Bounds[i], g.Path.Opposite(i)
		price, nextPrice, symbol := [...]int64{(plot.Low + bounds.Lower) / 2, midway(bounds), plot.High}[zone], g.Bounds[i+1].Lower, say.Indexed("π", i)
		lower, upper := say.Indexed("α", i)+" = "+g.Number(bounds.Lower), say.Indexed("β", i)+" = "+g.Number(bounds.Upper)
		switch {
		case zone == 0 && bounds.Lower == 0:
			f.Sentence = say.Fill("What could {} and {} earn together, as {} varies? There is no price below {}, so the lines start there.", say.P(i), say.P(i+1), symbol, lower)
		case zone == 0:
			f.Sentence = say.Fill("Below {} he buys {} in any case, so its price is in both covers that tie for {}, and nothing shifts. A lower price only gives money away.", lower, say.P(i), say.P(i+1))
		case zone == 1 && opposite:
			nextPrice = solver.Inf
			f.Sentence = say.Fill("Between the bounds he buys {}. Whichever it is, its price rises in step with {}: revenue is a straight line, so its end, β, is best.", betweenBounds(g.Story, i), symbol)
		case zone == 1:
			nextPrice -= price - bounds.Lower
			f.Sentence = say.Fill("Between the bounds he buys {}. What she adds to {} comes off {}: revenue is a level line, so α is as good as β, and there is no O₃.",
				betweenBounds(g.Story, i), symbol, say.Indexed("π", i+1))
		default:
			nextPrice += g.Shift(i)
			f.Sentence = say.Fill("Above {} he has dropped {}, so its price no longer matters. Every line is at its best at α or β, and those points are her options {}.", upper, say.P(i),
				say.Either(opposite, "O₁, O₂ and O₃", "O₁ and O₂"))
		}
		outcome := g.outcome(i, zone < 2, nextPrice != solver.Inf, price, nextPrice)
		plot.Zone, plot.Present = zone, Point{price, outcome.Revenue}
		f.Asked, f.Bought, f.Panel = outcome.Prices, &outcome.Cover, plot
		return f
	})
}

// pairPlot prices the next vertex at its true lower bound wherever it is sold.
func (g *Guide) pairPlot(i int) Plot {
	alpha, beta, next := g.Bounds[i].Lower, g.Bounds[i].Upper, g.Bounds[i+1].Lower
	reach := (beta - alpha + 1) / 2
	plot := Plot{I: i, Low: max(0, alpha-reach), High: beta + reach}
	shifted := Point{beta, next + g.Shift(i)}
	both := Line{Name: "both sold", Sold: true, NextSold: true, Option: solver.O2, Best: Point{alpha, alpha + next}}
	own := Line{Name: "only " + say.P(i), Sold: true, Option: solver.O2, Best: Point{alpha, alpha}}
	other := Line{Name: "only " + say.P(i+1), NextSold: true, Option: solver.O1, Best: shifted, Points: []Point{shifted, {plot.High, shifted.Revenue}}}
	both.Points = []Point{{plot.Low, plot.Low + next}, both.Best}
	if g.Path.Opposite(i) {
		own.Option, own.Best = solver.O3, Point{beta, beta}
		other.Points = append([]Point{{alpha, next}}, other.Points...)
	} else {
		both.Points = append(both.Points, Point{beta, alpha + next})
	}
	own.Points = []Point{{plot.Low, plot.Low}, own.Best}
	plot.Lines = []Line{both, own, other}
	return plot
}

// outcome is the follower's answer to two prices that make him buy as given.
func (g *Guide) outcome(i int, sold, nextSold bool, price, nextPrice int64) Outcome {
	return Outcome{
		Cover:   g.PairCover(i, sold, nextSold, story.Priced(i, price, nextPrice)),
		Revenue: int64(bit(sold))*price + int64(bit(nextSold))*nextPrice,
	}
}
