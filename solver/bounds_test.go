package solver_test

import (
	"testing"

	"pgregory.net/rapid"

	"stackvc/solver"
	"stackvc/solver/internal/pathtest"
)

// The definition: α is the highest price at which the vertex is in a cheapest cover for all later
// prices, and β the highest at which it is for some.
func TestBoundsMatchTheirDefinition(t *testing.T) {
	const top = 7 // above the sum of any two neighbours
	rapid.Check(t, func(t *rapid.T) {
		path := pathtest.Draw(t, 8, -1, 3)
		k := len(path.Priceable())
		if k == 0 {
			return
		}
		prices := drawPrices(t, k)
		i := rapid.IntRange(max(0, k-3), k-1).Draw(t, "i")
		var want solver.Bounds
		for price := range int64(top + 1) {
			prices[i] = price
			always, sometimes := true, false
			pathtest.EveryPrices(prices, i+1, top, func() {
				cheapest, _ := pathtest.Cheapest(path, prices, nil)
				with, _ := pathtest.Cheapest(path, prices, func(set []bool) bool { return set[path.Priceable()[i]] })
				always, sometimes = always && with == cheapest, sometimes || with == cheapest
			})
			if always {
				want.Lower = price
			}
			if sometimes {
				want.Upper = price
			}
		}
		if got, err := solver.ComputeBounds(path, prices[:i]); err != nil || got != want {
			t.Fatalf("got %v (%v), want %v", got, err, want)
		}
	})
}

// The paper's Algorithm 4: run ComputeBounds again with the true prices.
func TestResolvePricesMatchesTheSweepAsPrinted(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		path := pathtest.Draw(t, 40, -2, 9)
		k := len(path.Priceable())
		scheme := rapid.SliceOfN(rapid.SampledFrom([]solver.Option{solver.O1, solver.O2, solver.O3}), k, k).Draw(t, "scheme")
		prices := solver.ResolvePrices(path, solver.BenchmarkBounds(path), scheme)
		for i, option := range scheme {
			bounds, _ := solver.ComputeBounds(path, prices[:i])
			want := bounds.Upper
			if option == solver.O2 {
				want = bounds.Lower
			}
			if prices[i] != want {
				t.Fatalf("p%d: %d, want %d", i+1, prices[i], want)
			}
		}
	})
}
