package trip

import (
	"slices"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var branchesArgument = []string{
	"a plan says which vertices to sell",
	"a shift ends at the next vertex,",
	"  whose price moves with its bounds",
	"so plans that agree on that vertex",
	"  have the same future",
	"keep the best where it is sold: sell",
	"keep the best where it is not: out",
}

// branches collapses the plans up to the vertex after priceable vertex i into the two that leave i.
func (g *Guide) branches(i int) shape.Trip {
	return newTrip("branches", "Why two branches?", 5, func(index int) Case {
		plans, next, round := Plans(g.Story, i+1), say.P(i+1), g.Round(i)
		f := g.plansFrame(plans[0])
		f.Argument = shape.Listing{Title: "Why two branches", Lines: branchesArgument, Lit: [...]int{0, 1, 2, 3, 5}[index]}
		switch index {
		case 0:
			table, _ := g.planTable(plans, g.priceCells, "earns")
			table.Explanation = "with its best prices" + say.Either(g.Roomy(i+1), ", but "+next+" at its lower bound", "")
			f.Panel = table
			f.Sentence = say.Fill("She could try every plan, that is, every choice of vertices to sell. For {} {} {} that makes {}, and each further vertex doubles the number.",
				say.P(plans[0].First), say.Either(len(plans) == 4, "and", "to"), next, say.Count(len(plans)))
		case 1, 2:
			return g.shiftEnds(i, index == 1, f.Argument)
		case 3:
			f.Panel = g.groupTable(i, plans, false)
			counted, lower := "at the vertex that causes it", g.Bounds[i+1].Lower
			if g.Roomy(i) {
				counted = "so that its " + g.Number(lower+g.Shift(i)) + " is " + say.Numbers(g.Scale).Addition(g.Shift(i), lower)
			}
			f.Sentence = say.Fill("So group the plans by the fate of {}, and count a shift early, {}. Within a group, {} and all after it add the same, whatever came before.", next, counted, next)
		default:
			f.Panel = g.groupTable(i, plans, true)
			f.Sentence = say.Fill("So a plan that is behind in its group can never catch up. One per group is enough, however long the path: “sell” with {} and “out” with {}.",
				g.Number(round.Sell()), g.Number(round.Out()))
		}
		return f
	})
}

// groupTable sorts plans by the fate of their last vertex, and may strike all but the best of each group.
func (g *Guide) groupTable(i int, plans []Plan, collapsed bool) Table {
	last, half := len(plans[0].Sold)-1, len(plans)/2
	table := Table{Title: "Two groups", Explanation: "by the fate of " + say.P(i+1),
		Header: append(planHeader(plans[0], last), "so far", say.P(i+1), say.Either(collapsed, "branch", "earns"))}
	for group, name := range []string{"sell", "out"} {
		start, best := (1-group)*half, [...]int64{g.Round(i).Sell(), g.Round(i).Out()}[group]
		members := plans[start : start+half]
		soFar := func(p Plan) int64 { return p.Revenue - p.Booked[last] }
		// Of equal plans the rule keeps the one that sells, and those come last.
		kept := half - 1
		for kept > 0 && soFar(members[kept]) != best {
			kept--
		}
		for j, p := range members {
			row := Row{Key: start + j, StartsGroup: j == 0 && group > 0, Lit: collapsed && j == kept, Struck: collapsed && j != kept}
			end := Cell{g.Number(p.Revenue), Plain}
			if collapsed {
				end = Cell{say.Either(row.Lit, name, ""), Strong}
			}
			cells := g.bookedCells(p)
			row.Cells = append(slices.Insert(cells, len(cells)-1, Cell{g.Number(soFar(p)), Strong}), end)
			table.Rows = append(table.Rows, row)
		}
	}
	return table
}
