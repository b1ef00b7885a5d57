package tree

import (
	"fmt"

	"stackvc/solver"
)

const (
	// unaffordable stands for any higher price: it exceeds all fixed weights by all fixed weights.
	unaffordable = 2 * solver.MaxTotal
	// overwhelming caps a sum of carries. Without any one of them it still exceeds every weight.
	overwhelming = 2 * unaffordable
)

// Respond returns a cheapest cover that, among the cheapest, pays the leader most. It needs one
// price per priceable vertex, from 0 to [solver.Inf]. The cost is linear.
func Respond(t Tree, prices []int64) (solver.Response, error) {
	costs, err := t.costsAt(prices)
	if err != nil {
		return solver.Response{}, err
	}
	// A vertex's carry is what it costs, and earns, extra to have it in the best cover of its subtree.
	type carry struct{ cost, revenue int64 }
	below := make([]carry, len(costs))
	cover := make([]bool, len(costs))
	for i := len(t.order) - 1; i >= 0; i-- {
		v := t.order[i]
		extra := carry{costs[v] - below[v].cost, -below[v].revenue}
		if t.weights[v] == solver.Priceable {
			extra.revenue += costs[v]
		}
		cover[v] = extra.cost < 0 || extra.cost == 0 && extra.revenue >= 0
		if parent := t.parents[v]; parent >= 0 && !cover[v] {
			// The revenue can wrap around only where the cost is far from a tie.
			below[parent] = carry{min(below[parent].cost+extra.cost, overwhelming), below[parent].revenue + extra.revenue}
		}
	}
	response := solver.Response{Cover: cover}
	for _, v := range t.order {
		if parent := t.parents[v]; parent >= 0 && !cover[parent] {
			cover[v] = true
		}
		if cover[v] {
			response.Cost += costs[v]
			if t.weights[v] == solver.Priceable {
				response.Revenue += costs[v]
			}
		}
	}
	return response, nil
}

// Thresholds returns, for each priceable vertex, the price at which the cheapest covers with and
// without it cost the same, the other prices held. It takes prices as [Respond] does. The cost is
// linear for all of them together.
func Thresholds(t Tree, prices []int64) ([]int64, error) {
	costs, err := t.costsAt(prices)
	if err != nil {
		return nil, err
	}
	// around[v] sums the carries that reach v: first from its children, then from its parent too.
	around := make([]int64, len(costs))
	for i := len(t.order) - 1; i > 0; i-- {
		v := t.order[i]
		parent := t.parents[v]
		around[parent] = min(around[parent]+max(0, costs[v]-around[v]), overwhelming)
	}
	for i := 1; i < len(t.order); i++ {
		v := t.order[i]
		parent := t.parents[v]
		fromOthers := around[parent] - max(0, costs[v]-around[v])
		around[v] = min(around[v]+max(0, costs[parent]-fromOthers), overwhelming)
	}
	thresholds := make([]int64, len(t.priceable))
	for i, v := range t.priceable {
		thresholds[i] = around[v]
	}
	return thresholds, nil
}

// costsAt returns the weights with the prices filled in.
func (t Tree) costsAt(prices []int64) ([]int64, error) {
	if len(prices) != len(t.priceable) {
		return nil, fmt.Errorf("the tree needs one price per priceable vertex: %d, not %d", len(t.priceable), len(prices))
	}
	costs := append([]int64(nil), t.weights...)
	for i, v := range t.priceable {
		if prices[i] < 0 {
			return nil, fmt.Errorf("the price of p%d is negative", i+1)
		}
		costs[v] = min(prices[i], unaffordable)
	}
	return costs, nil
}
