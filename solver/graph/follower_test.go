package graph_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph"
)

func somePrices(r *rand.Rand, g graph.Graph, unit int64) []int64 {
	prices := make([]int64, len(g.Priceable()))
	choices := []int64{0, unit, unit, 2 * unit, 2 * unit, 3 * unit, 5 * unit, solver.Inf - 1, solver.Inf}
	for i := range prices {
		prices[i] = choices[r.IntN(len(choices))]
	}
	return prices
}

// Small multiples of one unit make ties common, and the large unit takes the sums near their limit.
func TestRespondAgreesWithAllCovers(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, unit := range []int64{1, solver.MaxTotal / 30} {
		for small := range someGraphs(3000, 10, -1, 3) {
			g := scaled(small, unit)
			prices := somePrices(r, g, unit)
			answer, err := graph.Respond(g, prices)
			cost, revenue := tryAllCovers(g, prices)
			if err != nil || answer.Cost != cost || answer.Revenue != revenue {
				t.Fatalf("%s at %v: got %v, %v, want cost %d and revenue %d",
					describe(g), prices, answer, err, cost, revenue)
			}
			checkProof(t, g, prices, answer)
		}
	}
}

func scaled(g graph.Graph, unit int64) graph.Graph {
	weights := slices.Clone(g.Weights())
	for v, weight := range weights {
		if weight != p {
			weights[v] *= unit
		}
	}
	return must(weights, g.Edges())
}

func TestAThresholdIsWhereTheFollowerTurns(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for g := range someGraphs(500, 20, -1, 6) {
		prices := somePrices(r, g, 2)
		thresholds, _ := graph.Thresholds(g, prices)
		for i, threshold := range thresholds {
			costAt := func(price int64) int64 {
				changed := slices.Clone(prices)
				changed[i] = price
				answer, _ := graph.Respond(g, changed)
				return answer.Cost
			}
			if want := costAt(solver.Inf) - costAt(0); threshold != want {
				t.Fatalf("%s at %v: p%d has the threshold %d, want %d", describe(g), prices, i+1, threshold, want)
			}
		}
	}
}

func TestBadPricesAreRefused(t *testing.T) {
	g := must(parse(example))
	for want, prices := range map[string][]int64{
		"the graph needs one price per priceable vertex: 4, not 1": {1},
		"the price of p3 is negative":                              {1, 2, -3, 4},
	} {
		_, fromRespond := graph.Respond(g, prices)
		_, fromThresholds := graph.Thresholds(g, prices)
		for _, err := range []error{fromRespond, fromThresholds} {
			if err == nil || err.Error() != want {
				t.Errorf("got %v, want %s", err, want)
			}
		}
	}
}
