package course

import (
	"slices"

	"stackvc/solver"
)

// A purchase is a set of vertices, bought at some prices. It need not be a cover.
type purchase struct {
	path   solver.Path
	prices []int64
	bought []bool
}

func answerTo(path solver.Path, prices []int64) purchase {
	response, _ := solver.Respond(path, prices) // there is a price per priceable vertex
	return purchase{path, prices, response.Cover}
}

// selling gives the best prices at which the follower buys exactly the chosen priceable vertices. Those of
// each part are withdrawn in turn, and each is worth what his cost then rises by.
func selling(path solver.Path, chosen []bool) purchase {
	offer := slices.Repeat([]int64{solver.Inf}, len(path.Priceable()))
	for i, v := range path.Priceable() {
		if chosen[v] {
			offer[i] = 0
		}
	}
	free := answerTo(path, offer)
	sale := purchase{path, slices.Clone(offer), free.bought}
	for part := range 2 {
		left := slices.Clone(offer)
		cost := free.cost()
		for i, v := range path.Priceable() {
			if chosen[v] && v%2 == part {
				left[i] = solver.Inf
				sale.prices[i] = answerTo(path, left).cost() - cost
				sale.bought[v] = true
				cost += sale.prices[i]
			}
		}
	}
	return sale
}

// value is the weight or the price of a vertex.
func (p purchase) value(v int) int64 {
	if i, priceable := slices.BinarySearch(p.path.Priceable(), v); priceable {
		return p.prices[i]
	}
	return p.path.Weights()[v]
}

func (p purchase) isHers(v int) bool { return p.path.Weights()[v] == solver.Priceable }

// bill lists what the follower pays for each vertex, and the part of that which goes to the leader.
func (p purchase) bill() (paid, earned []int64) {
	for v, bought := range p.bought {
		if bought {
			paid = append(paid, p.value(v))
		}
		if bought && p.isHers(v) {
			earned = append(earned, p.value(v))
		}
	}
	return paid, earned
}

func (p purchase) cost() int64 {
	paid, _ := p.bill()
	return sum(paid)
}

// equals holds if the same vertices are bought for the same total.
func (p purchase) equals(other purchase) bool {
	return slices.Equal(p.bought, other.bought) && p.cost() == other.cost()
}

func sum(values []int64) (total int64) {
	for _, value := range values {
		total += value
	}
	return total
}
