package solver_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"stackvc/solver"
	"stackvc/solver/internal/pathtest"
)

func drawPrices(t *rapid.T, count int) []int64 {
	return rapid.SliceOfN(rapid.SampledFrom([]int64{0, 1, 2, 3, 4, 5, 6, 9, solver.Inf}), count, count).Draw(t, "prices")
}

func TestRespondMatchesBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		path := pathtest.Draw(t, 10, -1, 4)
		prices := drawPrices(t, len(path.Priceable()))
		got, err := solver.Respond(path, prices)
		wantCost, wantRevenue := pathtest.Cheapest(path, prices, nil)
		cost, revenue, isCover := pathtest.Bill(path, prices, got.Cover)
		if err != nil || !isCover || cost != wantCost || revenue != wantRevenue || got.Cost != cost || got.Revenue != revenue {
			t.Fatalf("got %+v (%v), want cost %d and revenue %d", got, err, wantCost, wantRevenue)
		}
	})
}

func TestBadPricesAreRefused(t *testing.T) {
	path := pathtest.Parse("p 1 p")
	for _, prices := range [][]int64{{1}, {1, 2, 3}, {1, -1}} {
		if _, err := solver.Respond(path, prices); err == nil {
			t.Errorf("Respond accepted %v", prices)
		}
	}
	for _, prices := range [][]int64{{1, 2}, {-1}} {
		if _, err := solver.ComputeBounds(path, prices); err == nil {
			t.Errorf("ComputeBounds accepted %v", prices)
		}
	}
}

func TestMarginsMatchBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		path := pathtest.Draw(t, 10, -1, 4)
		prices := drawPrices(t, len(path.Priceable()))
		response, _ := solver.Respond(path, prices)
		margins := solver.NewMargins(path, prices)
		for i, p := range path.Priceable() {
			if want, _ := solver.ComputeBounds(path, prices[:i]); margins.Bounds(i) != want {
				t.Fatalf("bounds of p%d: %v, want %v", i+1, margins.Bounds(i), want)
			}
			free := slices.Clone(prices)
			free[i] = 0
			with, _ := pathtest.Cheapest(path, free, func(set []bool) bool { return set[p] })
			without, _ := pathtest.Cheapest(path, free, func(set []bool) bool { return !set[p] })
			if got := margins.Threshold(i); got != without-with {
				t.Fatalf("threshold of p%d: %d, want %d", i+1, got, without-with)
			}
			rival := slices.Clone(response.Cover)
			first, last := margins.Rival(response.Cover, i)
			for v := first; v <= last; v++ {
				rival[v] = !rival[v]
			}
			want := with
			if response.Cover[p] {
				want = without
			}
			if cost, _, isCover := pathtest.Bill(path, free, rival); !isCover || cost != want || rival[p] == response.Cover[p] {
				t.Fatalf("rival of p%d: %v costs %d, want %d", i+1, rival, cost, want)
			}
		}
	})
}
