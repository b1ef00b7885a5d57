package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var endsArgument = []string{
	"to sell both, α is best",
	"to sell only pᵢ, ask up to its tie",
	"to sell only pᵢ₊₁, β is enough",
	"so α or β is best for every plan",
}

// ends takes each plan for roomy priceable vertex i and the next in turn, and shows that its revenue is highest
// at a bound.
func (g *Guide) ends(i int) shape.Trip {
	return newTrip("ends", "Why only α or β?", endsArgument, func(frame int, _ bool) *Case {
		f, plot := pairCase(g.Story, i), g.pairPlot(i)
		bounds, opposite, next := g.Bounds[i], g.Path.Opposite(i), g.Bounds[i+1].Lower
		own, other := say.P(i), say.P(i+1)
		lower := say.Indexed("α", i) + " = " + g.Number(bounds.Lower)
		upper := say.Indexed("β", i) + " = " + g.Number(bounds.Upper)
		var outcome Outcome
		switch frame {
		case 0:
			outcome = g.outcome(i, true, true, bounds.Lower, next)
			past := say.Either(opposite, "he drops one of the two", "what "+own+" gains, "+other+" loses")
			f.Notes = []string{"A higher price earns more, up to α.", "Above α " + past + "."}
			f.Sentence = say.Fill("Say she wants to sell both {} and {}. Up to {}, "+
				"a higher price for {} just earns more. "+
				"Above it {}, so α is best.", own, other, lower, own, past)
			if bounds.Lower == 0 {
				f.Notes[0] = "α is 0, so " + own + " is a gift."
				f.Sentence = say.Fill("Say she wants to sell both {} and {}. Above {}, {}. "+
					"So α is best, and she does well to give {} away.", own, other, lower, past, own)
			}
		case 1:
			outcome = g.outcome(i, true, false, plot.Lines[1].Best.Price, solver.Inf)
			bound := say.Either(opposite, "β", "α")
			f.Notes = []string{"A higher price earns more, up to " + bound + ".",
				"Above " + bound + " he drops " + own + "."}
			f.Sentence = say.Fill("Say she wants to sell only {}, and prices {} out. "+
				"A higher price earns more until he drops {}, "+
				"just above {}. So {} is best.", own, other, own, say.Either(opposite, upper, lower), bound)
		case 2:
			outcome = g.outcome(i, false, true, plot.High, next+g.Shift(i))
			below := say.Either(opposite, "a dearer "+own+" lets "+other+" ask more",
				"he would take "+own+" along with "+other)
			f.Notes = []string{"Below β " + below + ".", "Above β nothing changes any more."}
			f.Sentence = say.Fill("Say she wants to sell only {}. Below {}, {}. Above it nothing changes, "+
				"so β is as good as any.",
				other, upper, below)
		default:
			f.Notes = []string{"Whichever plan she picks,", "α or β is the best price for " + own + "."}
			f.Sentence = say.Fill("Whichever plan she picks, its line is highest at {} or at {}. "+
				"So only these two prices are worth asking for {}.", lower, upper, own)
		}
		if frame < len(plot.Lines) {
			f.Asked, f.Bought = outcome.Prices, &outcome.Cover
		}
		plot.Lit = frame
		f.Panel = plot
		return f
	})
}

// pairPlot prices the next vertex at its true lower bound wherever it is sold.
func (g *Guide) pairPlot(i int) Plot {
	alpha, beta, next := g.Bounds[i].Lower, g.Bounds[i].Upper, g.Bounds[i+1].Lower
	reach := (beta - alpha + 1) / 2
	plot := Plot{I: i, Low: max(0, alpha-reach), High: beta + reach}
	if alpha <= 4*reach { // then the bounds stay apart on an axis that starts at 0
		plot.Low = 0
	}
	both := Line{Name: "both", Best: Point{alpha, alpha + next}}
	own := Line{Name: "only " + say.P(i), Best: Point{alpha, alpha}}
	other := Line{Name: "only " + say.P(i+1), Best: Point{beta, next + g.Shift(i)}}
	both.Points = []Point{{plot.Low, plot.Low + next}, both.Best}
	other.Points = []Point{other.Best, {plot.High, other.Best.Revenue}}
	if g.Path.Opposite(i) {
		own.Best = Point{beta, beta}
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
