package graph

import (
	"fmt"
	"slices"

	"stackvc/solver"
)

// An Answer is the follower's response, with the shares that prove its cover a cheapest one.
type Answer struct {
	solver.Response
	// Shares has an amount for each edge. Those at a vertex sum to at most what it costs, so no cover
	// costs less than all of them together. They sum to Cost, leaving negative weights aside.
	Shares []int64
}

// Respond returns a cheapest cover that, among the cheapest, pays the leader most. It holds every
// vertex that costs 0 or less, and otherwise as few of side A as it can. Respond needs one price per
// priceable vertex, from 0 to [solver.Inf]. The cost is two maximum flows.
func Respond(g Graph, prices []int64) (Answer, error) {
	if err := g.checkPrices(prices); err != nil {
		return Answer{}, err
	}
	return respond(g, prices), nil
}

// Thresholds returns for each priceable vertex the highest price at which it is in a cheapest cover,
// while the other prices stay as given.
func Thresholds(g Graph, prices []int64) ([]int64, error) {
	if err := g.checkPrices(prices); err != nil {
		return nil, err
	}
	f := newFlow(newScout(g), g.capacities(prices))
	start := f.now()
	thresholds := make([]int64, len(prices))
	for i, v := range g.priceable {
		f.offer(v)
		thresholds[i] = f.withdraw(v)
		f.goBack(start)
	}
	return thresholds, nil
}

func respond(g Graph, prices []int64) Answer {
	costs := g.capacities(prices)
	cheapest := newFlow(newScout(g), slices.Clone(costs))
	answer := Answer{Shares: cheapest.shares}
	answer.Cover = breakTies(cheapest, prices).cover()
	answer.Cost = cheapest.total
	for v, weight := range g.weights {
		answer.Cover[v] = answer.Cover[v] || costs[v] == 0
		if weight != solver.Priceable {
			answer.Cost += min(weight, 0)
		}
	}
	for i, v := range g.priceable {
		if answer.Cover[v] {
			answer.Revenue += prices[i]
		}
	}
	return answer
}

// breakTies returns a second flow, whose cheapest covers are those of the first that pay the leader
// most. One flow with slightly lowered prices would do, but its scaled weights would overflow.
//
// The first flow's cheapest covers hold no vertex with slack, and just one end of each edge with a
// share. Unlimited amounts keep both rules. So to miss a priceable vertex is to buy the other end of
// such an edge, and that end is charged the price that the leader would lose.
func breakTies(cheapest *flow, prices []int64) *flow {
	ties := cheapest.clone()
	for _, amounts := range [][]int64{ties.shares, ties.slack} {
		for i, amount := range amounts {
			amounts[i] = min(amount, 1) * unlimited
		}
	}
	for i, v := range ties.priceable {
		shared := slices.IndexFunc(ties.arcs[v], func(a arc) bool { return ties.shares[a.edge] > 0 })
		if shared >= 0 && cheapest.slack[v] == 0 {
			ties.slack[ties.arcs[v][shared].to] += prices[i]
		}
	}
	ties.maximise()
	return ties
}

// capacities returns what each vertex costs. A negative weight is always bought, and acts as 0.
func (g Graph) capacities(prices []int64) []int64 {
	capacities := make([]int64, len(g.weights))
	for v, weight := range g.weights {
		capacities[v] = max(weight, 0)
	}
	for i, v := range g.priceable {
		capacities[v] = min(prices[i], unlimited)
	}
	return capacities
}

func (g Graph) checkPrices(prices []int64) error {
	if len(prices) != len(g.priceable) {
		return fmt.Errorf("the graph needs one price per priceable vertex: %d, not %d", len(g.priceable), len(prices))
	}
	for i, price := range prices {
		if price < 0 {
			return fmt.Errorf("the price of p%d is negative", i+1)
		}
	}
	return nil
}
