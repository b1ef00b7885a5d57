package tree_test

import (
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/internal/treetest"
	"stackvc/solver/tree"
)

// cheapest tries every set of vertices that allowed accepts, and returns the follower's choice.
func cheapest(t tree.Tree, prices []int64, allowed func(set []bool) bool) (cost, revenue int64) {
	cost = solver.Inf
	costs, set := withPrices(t, prices), make([]bool, len(t.Weights()))
	for mask := range 1 << len(set) {
		for v := range set {
			set[v] = mask>>v&1 == 1
		}
		c, r, isCover := bill(t, costs, set)
		if isCover && allowed(set) && (c < cost || c == cost && r > revenue) {
			cost, revenue = c, r
		}
	}
	return cost, revenue
}

func TestTheFollowerAgainstBruteForce(t *testing.T) {
	r := newRandom()
	for instance := range someTrees(3000, 9, -1, 6) {
		prices := make([]int64, len(instance.Priceable()))
		for i := range prices {
			prices[i] = []int64{0, 1, 2, 3, 4, 5, 8, solver.MaxTotal, solver.Inf - 1, solver.Inf}[r.IntN(10)]
		}
		got, err := tree.Respond(instance, prices)
		cost, revenue := cheapest(instance, prices, func([]bool) bool { return true })
		billed, earned, isCover := bill(instance, withPrices(instance, prices), got.Cover)
		if err != nil || got.Cost != cost || got.Revenue != revenue || !isCover || billed != cost || earned != revenue {
			t.Fatalf("%s at %v: %v (%v), want cost %d and revenue %d", describe(instance), prices, got, err, cost, revenue)
		}

		thresholds, _ := tree.Thresholds(instance, prices)
		for i, v := range instance.Priceable() {
			held := prices[i]
			prices[i] = 0
			with, _ := cheapest(instance, prices, func(set []bool) bool { return set[v] })
			without, _ := cheapest(instance, prices, func(set []bool) bool { return !set[v] })
			prices[i] = held
			if thresholds[i] != without-with {
				t.Fatalf("%s at %v: thresholds %v, want %d at %d", describe(instance), prices, thresholds, without-with, i)
			}
		}
	}
}

func TestManyHugePricesDoNotOverflow(t *testing.T) {
	for leaves := 2; leaves < 40; leaves++ {
		star := treetest.Parse("1000000000000000000" + strings.Repeat(" (p)", leaves))
		for _, price := range []int64{solver.MaxTotal, solver.Inf} {
			prices := make([]int64, leaves)
			for i := range prices {
				prices[i] = price
			}
			got, _ := tree.Respond(star, prices)
			thresholds, _ := tree.Thresholds(star, prices)
			if got.Cost != solver.MaxTotal || got.Revenue != 0 || thresholds[0] != 0 || thresholds[leaves-1] != 0 {
				t.Fatalf("%d leaves at %d: %v, thresholds %v", leaves, price, got, thresholds)
			}
		}
	}
}

func TestBadPricesAreRefused(t *testing.T) {
	for want, prices := range map[string][]int64{"per priceable vertex: 3, not 1": {1}, "p2 is negative": {1, -1, 1}} {
		_, fromRespond := tree.Respond(treetest.Parse(example), prices)
		_, fromThresholds := tree.Thresholds(treetest.Parse(example), prices)
		for _, err := range []error{fromRespond, fromThresholds} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%v: %v, want %q", prices, err, want)
			}
		}
	}
}
