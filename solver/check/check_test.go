package check_test

import (
	"testing"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/solver/internal/pathtest"
)

func TestOptimumMatchesBruteForce(t *testing.T) {
	// Some optimal prices are whole and at most the sum of two neighbours, so this grid holds them.
	pathtest.Every(7, 2, func(path solver.Path) {
		var best int64
		prices := make([]int64, len(path.Priceable()))
		pathtest.EveryPrices(prices, 0, 5, func() {
			_, revenue := pathtest.Cheapest(path, prices, nil)
			best = max(best, revenue)
		})
		if got := check.Optimum(path); got != best {
			t.Fatalf("%v: got %d, brute force %d", path.Weights(), got, best)
		}
	})
}
