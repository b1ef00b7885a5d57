package trip

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
)

// plansAcross is how many priceable vertices a table of plans tries out.
const plansAcross = 3

// A Plan says which of a few consecutive priceable vertices to sell, after the best choices before them.
type Plan struct {
	First   int
	Sold    []bool
	Prices  []int64 // the best for this plan; ∞ where it does not sell
	Booked  []int64 // as the branches count: a bound, or the shift that a vertex hands to the next
	Entry   int64   // the total of the branch on which it enters its first vertex
	Earlier int64   // what the vertices before it earn: Entry without the shift that they hand on
	Revenue int64
}

// Plans lists every plan that ends at priceable vertex last, which is sold at its lower bound or not at all.
func Plans(s *story.Story, last int) []Plan {
	first := max(0, last+1-plansAcross)
	plans := make([]Plan, 1<<(last+1-first))
	for set := range plans {
		sold := func(i int) bool { return i <= last && set>>(i-first)&1 == 1 }
		p, before, moved := Plan{First: first}, s.Round(first-1), int64(0)
		if p.Entry = before.Out(); sold(first) {
			if p.Entry = before.Sell(); !before.Sells(true) {
				moved = s.Shift(first - 1)
			}
		}
		p.Earlier, p.Revenue = p.Entry-moved, p.Entry
		for i := first; i <= last; i++ {
			booked, price := booking(s, i, sold(i), sold(i+1) || i == last && sold(i)), solver.Inf
			if sold(i) {
				price, moved = booked+moved, 0
			} else {
				moved = booked
			}
			p.Sold, p.Prices, p.Booked, p.Revenue = append(p.Sold, sold(i)), append(p.Prices, price), append(p.Booked, booked), p.Revenue+booked
		}
		plans[set] = p
	}
	return plans
}

// booking is the most that priceable vertex i adds to the revenue, given its fate and the next one's.
func booking(s *story.Story, i int, sold, nextSold bool) int64 {
	switch {
	case sold && !nextSold && s.Path.Opposite(i):
		return s.Bounds[i].Upper
	case sold:
		return s.Bounds[i].Lower
	case nextSold:
		return s.Shift(i)
	}
	return 0
}

// planTable lists plans with their revenues, and lights the best.
func (g *Guide) planTable(plans []Plan, cells func(Plan) []Cell, outcome string) (table Table, best int64) {
	table.Title, table.Header = "Every plan", append(planHeader(plans[0], len(plans[0].Sold)), outcome)
	for _, p := range plans {
		best = max(best, p.Revenue)
	}
	for key, p := range plans {
		table.Rows = append(table.Rows, Row{Key: key, Lit: p.Revenue == best, Cells: append(cells(p), Cell{g.Number(p.Revenue), Strong})})
	}
	return table, best
}

// priceCells is what each vertex of a plan earns.
func (g *Guide) priceCells(p Plan) (cells []Cell) {
	if p.First > 0 {
		cells = []Cell{{g.Number(p.Earlier), Plain}}
	}
	for j, price := range p.Prices {
		cells = append(cells, g.fateCell(p.Sold[j], price))
	}
	return cells
}

// bookedCells is the same revenue, with each shift counted at the vertex that causes it.
func (g *Guide) bookedCells(p Plan) (cells []Cell) {
	if p.First > 0 {
		cells = []Cell{{g.Number(p.Entry), Plain}}
	}
	for j, booked := range p.Booked {
		cell := g.fateCell(p.Sold[j], booked)
		if !p.Sold[j] && booked != 0 {
			cell = Cell{say.Either(len(p.Sold) < plansAcross, "out, shift ", "shift ") + g.Signed(booked), Shifted}
		}
		cells = append(cells, cell)
	}
	return cells
}

func planHeader(p Plan, vertices int) (header []string) {
	if p.First > 0 {
		header = []string{"earlier"}
	}
	for j := range vertices {
		header = append(header, say.P(p.First+j))
	}
	return header
}

func (g *Guide) fateCell(sold bool, amount int64) Cell {
	if sold {
		return Cell{g.Number(amount), Sold}
	}
	return Cell{"out", Unsold}
}

// plansFrame starts a frame about the vertices of some plans.
func (g *Guide) plansFrame(p Plan) Case {
	last := g.Position(p.First + len(p.Sold) - 1)
	return Case{Story: g.Story, From: g.Position(p.First), To: last, Focus: last, Asked: story.Priced(0), Benchmarks: true}
}
