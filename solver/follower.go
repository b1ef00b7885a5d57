package solver

import "fmt"

// A Response is the follower's answer to a set of prices.
type Response struct {
	Cover   []bool // for each vertex, whether the follower buys it
	Cost    int64  // what the follower pays in all
	Revenue int64  // the part of Cost that goes to the leader
}

// unaffordable is dearer than any two neighbours together, and small enough to add and subtract.
const unaffordable = 2 * MaxTotal

// Respond returns a cheapest cover that, among the cheapest, pays the leader most. It needs one
// price per priceable vertex, from 0 to [Inf]. The cost is linear.
func Respond(path Path, prices []int64) (Response, error) {
	if len(prices) != len(path.priceable) {
		return Response{}, fmt.Errorf("the path needs one price per priceable vertex: %d, not %d", len(path.priceable), len(prices))
	}
	if err := checkPrices(prices); err != nil {
		return Response{}, err
	}
	return respond(path, prices), nil
}

func respond(path Path, prices []int64) Response {
	// The carry becomes a pair: the extra cost of holding the vertex, and the revenue that it brings.
	worthHolding := make([]bool, len(path.weights))
	var cost, revenue int64
	i := 0
	for v, weight := range path.weights {
		var earns int64
		if weight == Priceable {
			weight = min(prices[i], unaffordable)
			earns = weight
			i++
		}
		cost, revenue = weight-cost, earns-revenue
		if cost < 0 || cost == 0 && revenue >= 0 {
			worthHolding[v], cost, revenue = true, 0, 0
		}
	}
	return buy(path, prices, worthHolding)
}

// coverSelling returns the cheapest cover that holds exactly the vertices which the scheme sells.
func coverSelling(path Path, prices []int64, scheme []Option) Response {
	givenUp := make([]bool, len(path.weights))
	for i, v := range path.priceable {
		givenUp[v] = !scheme[i].Sold()
	}
	worthHolding := make([]bool, len(path.weights))
	var carry int64
	for v, weight := range path.weights {
		weight = max(weight, 0) // a vertex that is to be sold counts as free
		if givenUp[v] {
			weight = unaffordable
		}
		worthHolding[v] = weight <= carry
		carry = max(0, weight-carry)
	}
	return buy(path, prices, worthHolding)
}

// buy reads a cover off from the right, in place: a vertex is bought if that pays for the path up
// to it, or if its successor is not bought.
func buy(path Path, prices []int64, worthHolding []bool) Response {
	response := Response{Cover: worthHolding}
	bought := 1
	for v := len(path.weights) - 1; v >= 0; v-- {
		bought = bit(worthHolding[v]) | (bought ^ 1)
		response.Cover[v] = bought == 1
		weight := path.weights[v]
		if weight == Priceable {
			weight = 0
		}
		response.Cost += weight * int64(bought)
	}
	for i, v := range path.priceable {
		response.Revenue += prices[i] * int64(bit(response.Cover[v]))
	}
	response.Cost += response.Revenue
	return response
}
