package trip

import (
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var stretchArgument = []string{
	"cover a stretch without its ends",
	"it earns what they save, less rivalry",
	"do so for every stretch",
}

// stretch works out what stretch j earns. The stretch must not be empty.
func (g *Guide) stretch(j int) shape.Trip {
	return newTrip("stretch", "Why stretches?", stretchArgument, func(frame int, predicting bool) *Case {
		f := g.stretchCase(j)
		savings := f.Panel.(Savings)
		switch frame {
		case 0:
			savings.Shown, f.Free = 1, true
			f.Panel, f.Asked, f.Bought = savings, savings.Covers[0].Prices, &savings.Covers[0]
			f.Notes = []string{"Without her vertex at an end,", "he must buy the fixed one beside it."}
			f.Sentence = say.Fill("Her vertices cut the path into stretches of fixed ones. "+
				"Without her vertex at an end, "+
				"he must buy the one beside it. This stretch then costs him {}.", g.Number(savings.Covers[0].Cost))
		case 2:
			f.Panel, f.Notes = Stretches{Known: g.known(j, predicting)}, nil
			f.Sentence = "Do the same for every stretch. A plan says which vertices to sell, " +
				"so it picks one number under each. " +
				"Their sum is what it earns."
		}
		return f
	})
}

// known is the last stretch whose numbers may show, once the story has dealt with stretch j.
func (g *Guide) known(j int, predicting bool) int {
	if predicting {
		return j
	}
	return g.K()
}

// stretchCase shows all the cheapest covers of stretch j, and what it earns.
func (g *Guide) stretchCase(j int) *Case {
	stretch, covers := g.Stretch(j), g.freeCovers(j, j, j-1)
	f := &Case{Story: g.Story, From: covers[0].First, To: covers[0].Last, Focus: stretch.Last, Asked: story.Priced(0)}
	f.Panel = Savings{Covers: covers, Shown: len(covers)}
	left, right, both := stretch.Saving(true, false), stretch.Saving(false, true), stretch.Saving(true, true)
	alone := say.Fill("One end earns its saving, {} or {}.", g.Number(left), g.Number(right))
	switch {
	case j == 0 || j == g.K():
		end := say.P(min(j, g.K()-1))
		f.Notes = []string{"This stretch has only one end to sell.",
			say.Fill("{} earns its saving: {}.", end, g.Number(both))}
		f.Sentence = say.Fill("With {} for free he saves {} on this stretch. "+
			"So selling {} earns her that much from it.",
			end, g.Number(both), end)
	case stretch.Rivalry() == 0:
		f.Notes = []string{alone, say.Fill("Both earn their saving, {}: no rivalry.", g.Number(both))}
		f.Sentence = say.Fill("Alone, the ends save him {} and {}, and together {}. These savings do not overlap, "+
			"so she can ask for all that he saves.", g.Number(left), g.Number(right), g.Number(both))
	default:
		overlap, earns := g.sum(left, right, -both), g.difference(both, stretch.Rivalry())
		f.Notes = []string{alone, say.Fill("Both: saving {} − rivalry ({}) = {}.", g.Number(both),
			say.Numbers(g.Scale).Addition(left, right, -both), g.Number(both-stretch.Rivalry()))}
		f.Sentence = say.Fill("One end earns what it saves him. But the two savings overlap by {}, "+
			"and he can do without either end. So both together earn only {}.", overlap, earns)
	}
	return f
}

// termsUpTo is the most stretches whose numbers are written as a sum.
const termsUpTo = 6

// planSum adds up what the stretches from first to last earn under a plan. It is empty if they are many.
func (g *Guide) planSum(first, last int, sold func(i int) bool) string {
	if last-first >= termsUpTo {
		return ""
	}
	var terms []int64
	for j := first; j <= last; j++ {
		if stretch := g.Stretch(j); !stretch.Empty() {
			terms = append(terms, stretch.Earns(j > 0 && sold(j-1), j < g.K() && sold(j)))
		}
	}
	if terms == nil {
		return "0"
	}
	return g.sum(terms...)
}

func sellsAll(int) bool { return true }
