package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var bestArgument = []string{
	"three results are compared",
	"any prices make him buy some plan",
	"  ties cap what each vertex adds to it",
	"  caps add up to a limit per plan",
	"prices that earn the highest are best",
}

// best says what was checked, and then why no prices earn more.
func (g *Guide) best() shape.Trip {
	frames := []func() Case{g.checks, g.caps, g.highestCap, g.capReached}
	switch g.K() {
	case 0:
		frames = frames[:1]
	case 1: // caps is about a pair
		frames = append(frames[:1], frames[2:]...)
	}
	return newTrip(shape.BestTrip, say.Either(g.Checked, "Why is this best?", "What is best?"), len(frames), func(index int) Case { return frames[index]() })
}

func bestListing(lit int) shape.Listing {
	return shape.Listing{Title: "Why nothing earns more", Lines: bestArgument, Lit: lit}
}

// solved starts a frame that shows the story's own prices and cover.
func (g *Guide) solved(lit int) Case {
	cover := wholeCover(g.Solution)
	return Case{Story: g.Story, Argument: bestListing(lit), Asked: cover.Prices, Bought: &cover}
}

func wholeCover(s solver.Solution) story.Cover {
	return story.Cover{Last: len(s.Cover) - 1, SharedFrom: len(s.Cover), Holds: func(v int) bool { return s.Cover[v] }, Prices: story.Priced(0, s.Prices...), Cost: s.Cost}
}

func (g *Guide) checks() Case {
	f, table := g.solved(0), Table{Title: "What was checked", Explanation: "on this very path"}
	for key, check := range []struct {
		name, how string
		revenue   int64
	}{
		{"The algorithm’s answer", "Her prices in the cover above, added up.", g.Revenue},
		{"The follower, asked afresh", "He sees only the prices, and finds his own cheapest cover.", g.Paid},
		{"An independent optimum", "No bounds or options: it compares covers of each run of fixed vertices.", g.Optimum},
	} {
		result := Cell{g.Number(check.revenue), Good}
		if check.revenue != g.Optimum {
			result.Tone = Bad
		}
		table.Rows = append(table.Rows, Row{Key: key, Cells: []Cell{{check.name, Strong}, result}, Note: check.how})
	}
	switch f.Panel = table; {
	case !g.Checked:
		f.Sentence = say.Fill("The check fails: these prices earn {}, but an independent method finds that {} is possible.", g.Number(g.Paid), g.Number(g.Optimum))
	case g.K() == 0:
		f.Sentence = "The leader has no vertex, so she earns 0 whatever he buys. All three results agree on that, and his fresh cover costs the same as the one above."
	default:
		f.Sentence = say.Fill("Three results were worked out separately, and all are {}: that is what “checked” means. The next frames show why no prices can earn more.", g.Number(g.Optimum))
	}
	return f
}

// caps lists the most that one priceable vertex can add, for each fate of it and the next.
func (g *Guide) caps() Case {
	i := g.firstPair() % g.K() // any pair will do if none is roomy
	f, own, next, opposite := pairCase(g.Story, i, bestListing(2)), say.P(i), say.P(i+1), g.Path.Opposite(i)
	drops := func(symbol string) string { return "Above " + say.Indexed(symbol, i) + " he would drop " + own + "." }
	notes := [4]string{"Neither is sold.", drops("α"), next + " loses the shift before he drops " + own + ".", "Any more for " + own + " comes off " + next + "."}
	if opposite {
		notes[1], notes[2], notes[3] = drops("β"), "The bounds of "+next+" rise by the shift at most.", drops("α")
	}
	table := Table{Title: "Caps", Explanation: "whatever the prices; the last vertex adds its one bound", Header: []string{own, next, own + " adds at most"}}
	for set, note := range notes {
		fates := [...]Cell{{"out", Unsold}, {"sold", Sold}}
		limit := g.Number(booking(g.Story, i, set&1 == 1, set > 1))
		if set == 2 {
			limit = "shift " + g.Signed(g.Shift(i))
		}
		table.Rows = append(table.Rows, Row{Key: set, Cells: []Cell{fates[set&1], fates[set>>1], {limit, Strong}}, Note: note})
	}
	f.Benchmarks, f.Panel = true, table
	f.Sentence = "Take any prices at all, and look at which of her vertices he buys. For each fate of a vertex and the next, a tie between two covers caps what that vertex can add."
	return f
}

func (g *Guide) highestCap() Case {
	plans := Plans(g.Story, g.K()-1)
	f := g.plansFrame(plans[0])
	table, best := g.planTable(plans, g.bookedCells, "at most")
	table.Explanation = "with its caps added up"
	f.Argument, f.Panel = bestListing(3), table
	switch {
	case g.K() == 1:
		f.Sentence = say.Fill("Whatever she asks, he buys p₁ or he does not. Above {} a cover without it is cheaper, so no price earns more than that.", g.Number(best))
	case plans[0].First > 0:
		table.Title, table.Explanation = "The last vertices", "after the best earlier plan"
		f.Panel = table
		f.Sentence = say.Fill("Adding up the caps limits each plan, and the {}branches find the highest limit of all. Whatever she asks, he follows some plan, so she earns at most {}.",
			say.Either(g.Rule == solver.Published, "corrected ", ""), g.Number(best))
	default:
		f.Sentence = say.Fill("Adding up the caps limits each plan, that is, each choice of vertices to sell. Whatever she asks, he follows one of these plans, so she earns at most {}.", g.Number(best))
	}
	return f
}

func (g *Guide) capReached() Case {
	f := g.solved(4)
	f.Panel = Receipts{}
	f.Sentence = say.Fill("At her prices he really buys a plan with the highest limit, and she earns all of it, {}. No prices earn more, so these are best.", g.Number(g.Revenue))
	if !g.Checked {
		f.Sentence = say.Fill("These prices earn only {}. The corrected rule’s prices reach the limit of {}, so those are best.", g.Number(g.Revenue), g.Number(g.Optimum))
	}
	return f
}
