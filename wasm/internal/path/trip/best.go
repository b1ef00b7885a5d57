package trip

import (
	"slices"

	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var bestArgument = []string{
	"three results are compared",
	"he can do without either part",
	"so no plan earns more than its stretches",
	"prices that reach the top limit are best",
}

// best says what was checked, and then why no prices earn more.
func (g *Guide) best(int) shape.Trip {
	frames, argument := []func() *Case{g.checks, g.limit, g.highestLimit, g.limitReached}, bestArgument
	switch g.K() {
	case 0:
		argument = argument[:1]
	case 1:
		frames, argument = slices.Delete(frames, 1, 2), slices.Concat(argument[:1], argument[2:])
	}
	title := say.Either(g.Checked, "Why is this best?", "What is best?")
	return newTrip(shape.BestTrip, title, argument, func(frame int, _ bool) *Case { return frames[frame]() })
}

// solved starts a frame that shows the story's own prices and cover.
func (g *Guide) solved() *Case {
	cover := wholeCover(&g.Solution)
	return &Case{Story: g.Story, Asked: cover.Prices, Bought: &cover}
}

func (g *Guide) checks() *Case {
	f, table := g.solved(), Table{Title: "What was checked", Explanation: "on this very path"}
	for _, check := range []struct {
		name, how string
		revenue   int64
	}{
		{"The algorithm’s answer", "Her prices in the cover above, added up.", g.Revenue},
		{"The follower, asked afresh", "He sees only the prices, and finds his own cheapest cover.", g.Paid},
		{"An independent optimum", "No bounds or options: it compares the covers of each stretch.", g.Optimum},
	} {
		result := Cell{g.Number(check.revenue), Good}
		if check.revenue != g.Optimum {
			result.Tone = Bad
		}
		table.Rows = append(table.Rows, Row{Cells: []Cell{{check.name, Strong}, result}, Note: check.how})
	}
	f.Panel = table
	switch {
	case !g.Checked:
		f.Sentence = say.Fill("The check fails: these prices earn {}, "+
			"but an independent method finds that {} is possible.",
			g.Number(g.Paid), g.Number(g.Optimum))
	case g.K() == 0:
		f.Sentence = "The leader has no vertex, so she earns 0 whatever he buys. All three results agree on that."
	default:
		f.Sentence = say.Fill("Three results were worked out separately, and all are {}: "+
			"that is what “checked” means. "+
			"The next frames show why no prices can earn more.", g.Number(g.Optimum))
	}
	return f
}

// coverWithoutSides covers the path with all her vertices free, and then without those of each part that has any.
// If both have, it covers the path without all of them too.
func (g *Guide) coverWithoutSides() []story.Cover {
	covers := []story.Cover{paid(g.FreeCover(0, g.K(), sellsAll), "All free")}
	add := func(title string, part int, free func(i int) bool) {
		c := paid(g.FreeCover(0, g.K(), free), title)
		c.Part, c.Verdict = part, g.Number(c.Cost-covers[0].Cost)+" more"
		covers = append(covers, c)
	}
	for part := range 2 {
		if slices.ContainsFunc(g.Path.Priceable(), func(v int) bool { return v%2 == part }) {
			add("No "+story.Shape(part)+" p", part, func(i int) bool { return g.Position(i)%2 != part })
		}
	}
	if len(covers) > 2 {
		add("No p at all", 0, func(int) bool { return false })
	}
	return covers
}

// limit shows, for the plan that sells all, what the follower loses without each part.
func (g *Guide) limit() *Case {
	covers := g.sides()
	f := &Case{Story: g.Story, From: g.Position(0), To: g.Position(1), Focus: g.Position(0), Asked: story.Priced(0)}
	f.Panel = Savings{Covers: covers, Shown: len(covers)}
	loss := func(row int) int64 { return covers[row].Cost - covers[0].Cost }
	limit := g.Number(loss(1))
	f.Notes = []string{"Hers are all " + story.Shape(covers[1].Part) + ", so there is no rivalry.",
		"The limit is his saving, " + limit + "."}
	if len(covers) > 2 {
		limit = g.sum(loss(1), loss(2))
		total := loss(1) + loss(2)
		f.Notes = []string{
			say.Fill("Limit: round {} + square {} = {},", g.Number(loss(1)), g.Number(loss(2)), g.Number(total)),
			say.Fill("that is, saving {} − rivalry {} = {}.",
				g.Number(loss(3)), g.Number(loss(3)-total), g.Number(total)),
		}
	}
	f.Sentence = say.Fill("Take any plan, say selling all. He can always do without her vertices of one part, "+
		"so they earn at most what he would lose. That limits this plan to {}.", limit)
	return f
}

func (g *Guide) bestPlan(i int) bool { return g.ledgers()[1].Scheme[i].Sold() }

func (g *Guide) highestLimit() *Case {
	last := g.Position(g.K() - 1)
	f := &Case{Story: g.Story, From: g.Position(max(0, g.K()-plansAcross)), To: last, Focus: last,
		Asked: story.Priced(0)}
	f.Panel = Trellis{Last: g.K(), Route: g.bestPlan}
	highest := g.planSum(0, g.K(), g.bestPlan)
	if highest == "" {
		highest = g.Number(g.Optimum)
	}
	f.Notes = []string{g.contest(g.K(), true), "Highest limit: " + highest + "."}
	f.Sentence = say.Fill("Each plan is a route here, and its stretches add up to its limit. "+
		"Whatever she asks, he follows some plan. So she earns at most the highest limit, {}.", g.Number(g.Optimum))
	if g.K() == 1 {
		f.Sentence = say.Fill("He can always do without p₁, so she can ask at most what it saves him on its two "+
			"sides: {}.",
			highest)
	}
	return f
}

func (g *Guide) limitReached() *Case {
	f := g.solved()
	f.Panel = Receipts{Plan: g.bestPlan}
	f.Sentence = say.Fill("At her prices he really follows a plan with the highest limit, and she earns all of it, "+
		"{}. "+
		"No prices earn more, so these are best.", g.Number(g.Revenue))
	if !g.Checked {
		f.Sentence = say.Fill("These prices earn only {}. The corrected rule’s prices reach the limit of {}, "+
			"so those are best.",
			g.Number(g.Revenue), g.Number(g.Optimum))
	}
	return f
}
