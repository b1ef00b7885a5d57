package trip

import (
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var branchesArgument = []string{
	"a stretch sees only its two ends",
	"a plan earns the sum of its stretches",
	"same next vertex, same future",
	"so keep two totals: sold and out",
	"“sell” counts the carry a step later",
}

// plansAcross is how many priceable vertices a frame tries out in every way.
const plansAcross = 3

// branches shows why two totals are enough to go on with, once the stretch after priceable vertex i is counted.
func (g *Guide) branches(i int) shape.Trip {
	last := i + 1
	first := max(0, last+1-plansAcross)
	return newTrip("branches", "Why two branches?", branchesArgument, func(frame int, predicting bool) *Case {
		f := &Case{Story: g.Story, From: g.Position(first), To: g.Position(last), Focus: g.Position(last),
			Asked: story.Priced(0)}
		next, sold, out := say.P(last), g.Number(g.BestUpTo(last, true)), g.Number(g.BestUpTo(last, false))
		switch frame {
		case 0:
			f = g.stretchCase(last)
			f.Sentence = "Once it is settled which of her vertices he takes, " +
				"he covers each stretch between them by itself. " +
				"So what a stretch earns her depends only on its two ends."
		case 1:
			known := g.known(last, predicting)
			f.Panel = Stretches{Known: known, Plan: sellsAll}
			f.Sentence = "A plan says which vertices to sell. It picks one number under each stretch, " +
				"and earns their sum."
			if sum := g.planSum(0, g.K(), sellsAll); sum != "" && known == g.K() {
				f.Notes = []string{"Selling all earns " + sum + "."}
				f.Sentence += " " + f.Notes[0]
			} else {
				f.Sentence += " Here she sells all."
			}
		case 2:
			f.Panel = g.plans(first, last)
			f.Sentence = say.Fill("The stretches after {} see only whether {} is sold. "+
				"So among plans that agree on that, "+
				"one that is behind never catches up. Keep the best of each kind: {} and {}.", next, next, sold, out)
		case 3:
			f.Panel = Trellis{Last: last}
			f.Notes = []string{g.contest(last, true), g.contest(last, false)}
			f.Sentence = say.Fill("So each vertex needs just two totals, "+
				"the best if it is sold and the best if it is out. "+
				"Each is the better of two ways to get there: for {}, {} and {}.", next, sold, out)
		default:
			f.Panel = g.branchTable(first, last)
			f.Notes = []string{"The carry is not lost: it is part of α,", "which “sell” adds in its next step."}
			f.Sentence = "These are the branches of CompareOptions, which counts vertex by vertex. " +
				"It leaves a sold vertex’s carry for the next step, as part of its price. The choices are the same."
		}
		return f
	})
}

// contest compares the two ways to one fate of priceable vertex i.
func (g *Guide) contest(i int, sold bool) string {
	way := func(before bool) (string, int64) {
		soFar, earns := g.BestUpTo(i-1, before), g.Stretch(i).Earns(before, sold)
		if g.Stretch(i).Empty() {
			return g.Number(soFar), soFar
		}
		return g.sum(soFar, earns), soFar + earns
	}
	keptBefore := g.Round(i - 1).Sells(sold)
	kept, keptTotal := way(keptBefore)
	dropped, droppedTotal := way(!keptBefore)
	fate := say.P(i) + say.Either(sold, " sold: ", " out: ")
	if i == g.K() {
		fate = "At the end: "
	}
	return fate + kept + say.Either(keptTotal == droppedTotal, " ties with ", " beats ") + dropped
}

// plans tries the priceable vertices from first to last in every way, after the best choices before them.
func (g *Guide) plans(first, last int) Plans {
	count := last + 1 - first
	plans := Plans{First: first}
	for set := 1<<count - 1; set >= 0; set-- {
		plan := Plan{Kept: true}
		for n := range count {
			sold := set>>n&1 == 1
			term := g.BestUpTo(first, sold)
			if n > 0 {
				term = g.Stretch(first+n).Earns(plan.Sold[n-1], sold)
				plan.Kept = plan.Kept && g.Round(first+n-1).Sells(sold) == plan.Sold[n-1]
			}
			plan.Sold = append(plan.Sold, sold)
			plan.Terms = append(plan.Terms, term)
			plan.Total += term
		}
		plans.Plans = append(plans.Plans, plan)
	}
	return plans
}

// branchTable turns the totals by stretches into those of CompareOptions.
func (g *Guide) branchTable(first, last int) Table {
	table := Table{Title: "The same two branches", Explanation: "as CompareOptions counts them", Header: []string{""}}
	for _, name := range []string{"sold, by stretches", "less its carry", "branch “sell”", "branch “out”, unchanged"} {
		table.Rows = append(table.Rows, Row{Cells: []Cell{{name, Plain}}, Lit: len(table.Rows) >= 2})
	}
	for i := first; i <= last; i++ {
		table.Header = append(table.Header, say.P(i))
		for row, cell := range []Cell{
			{g.Number(g.BestUpTo(i, true)), Sold},
			{"− " + g.Number(g.Carry(g.Position(i)-1)), Plain},
			{g.Number(g.Round(i - 1).Sell()), Strong},
			{g.Number(g.Round(i - 1).Out()), Strong},
		} {
			table.Rows[row].Cells = append(table.Rows[row].Cells, cell)
		}
	}
	return table
}
