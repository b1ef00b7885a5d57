package play

import (
	"stackvc/solver"
	"stackvc/wasm/internal/say"
)

// Sentence sums the game up.
func (g *Game) Sentence() string {
	revenue := g.Number(g.Revenue)
	switch {
	case g.K() == 0:
		return "No vertex is priceable, so there is nothing to price. Select a vertex to make it priceable."
	case g.Optimal():
		return say.Fill("Your prices earn {}, and no prices earn more; all at the lower bound would earn {}.",
			revenue, g.Number(g.AtLower))
	case g.Doubt > 0:
		return say.Fill("Your prices earn {}. The search was cut short: it found prices that earn {}, "+
			"and proved that none earn more than {}.", revenue, g.Number(g.Optimum), g.Number(g.Optimum+g.Doubt))
	}
	return say.Fill("Your prices earn {}, which is {} short of the optimum, {}; all at the lower bound earns {}.",
		revenue, g.Number(g.Optimum-g.Revenue), g.Number(g.Optimum), g.Number(g.AtLower))
}

// Why explains the follower's decision on priceable vertex i.
func (g *Game) Why(i int) string {
	price, threshold, cost := g.Prices[i], g.Margins.Threshold(i), g.Number(g.Cost)
	switch {
	case g.Sold(i) && price == threshold:
		return say.Fill("Sold on a tie: a cover without it also costs {}.", cost)
	case g.Sold(i):
		return say.Fill("Sold; it would still sell below {}.", g.Number(threshold))
	case price == solver.Inf:
		return say.Fill("Unsold: a cover with it would cost {} plus its price, not {}.",
			g.Number(g.Cost-threshold), cost)
	case price == threshold:
		return say.Fill("Unsold: a cover with it also costs {}, but pays you no more.", cost)
	}
	return say.Fill("Unsold: the cheapest cover with it would cost {}, not {}.", g.Number(g.Cost+price-threshold), cost)
}

// Standing holds the revenue against the best prices, in a few words.
func (g *Game) Standing() string {
	switch {
	case g.Optimal():
		return "optimal"
	case g.Revenue >= g.Optimum:
		return "best known"
	}
	return say.Either(g.Doubt > 0, "at least ", "") + g.Number(g.Optimum-g.Revenue) + " short"
}
