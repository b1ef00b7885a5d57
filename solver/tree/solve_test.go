package tree_test

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/solver/internal/pathtest"
	"stackvc/solver/internal/treetest"
	"stackvc/solver/random"
	"stackvc/solver/tree"
)

func TestKnownOptima(t *testing.T) {
	text, err := os.ReadFile("testdata/optima.tsv")
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")[1:]
	if len(lines) != 120 {
		t.Fatalf("%d cases", len(lines))
	}
	for _, line := range lines {
		written, want, _ := strings.Cut(line, "\t")
		instance := treetest.Parse(written)
		if got := proven(t, instance).Revenue; strconv.FormatInt(got, 10) != want {
			t.Errorf("%s: revenue %d, want %s", written, got, want)
		}
		if len(instance.Priceable()) > 12 {
			continue
		}
		if got := check.TreeOptimum(instance); strconv.FormatInt(got, 10) != want {
			t.Errorf("%s: the check gives %d, want %s", written, got, want)
		}
	}
}

func TestEverySmallTreeAgainstAGridOfPrices(t *testing.T) {
	against := func(instance tree.Tree) {
		var total, best int64
		for _, weight := range instance.Weights() {
			total += max(0, weight)
		}
		prices := make([]int64, len(instance.Priceable()))
		pathtest.EveryPrices(prices, 0, total+1, func() {
			response, _ := tree.Respond(instance, prices)
			best = max(best, response.Revenue)
		})
		if got, checked := proven(t, instance).Revenue, check.TreeOptimum(instance); got != best || checked != best {
			t.Fatalf("%s: revenue %d, check %d, grid %d", describe(instance), got, checked, best)
		}
	}
	treetest.Every(5, -1, 3, against)
	treetest.Every(6, 1, 2, against)
}

func TestRandomTreesAgainstTheCheckFromEveryRoot(t *testing.T) {
	for _, weights := range [][2]int64{{-2, 6}, {1, 30}, {1, 1e9}, {solver.MaxTotal / 25, solver.MaxTotal / 20}} {
		for instance := range someTrees(500, 20, weights[0], weights[1]) {
			want := check.TreeOptimum(instance)
			for root := range instance.Weights() {
				if got := proven(t, rootedAt(instance, root)).Revenue; got != want {
					t.Fatalf("%s from %d: revenue %d, want %d", describe(instance), root, got, want)
				}
			}
		}
	}
}

func TestPathsAgainstThePathSolver(t *testing.T) {
	for seed := range uint64(1000) {
		weights := random.Recipe{Seed: seed, Length: 1 + int(seed%200), Density: 50, Min: -1, Max: 30}.Weights()
		var b treetest.Builder
		b.Hang(-1, weights...)
		want := solver.Solve(pathtest.Must(weights), solver.Corrected).Revenue
		if got := proven(t, rootedAt(b.Tree(), int(seed*seed)%len(weights))).Revenue; got != want {
			t.Fatalf("%v: revenue %d, want %d", weights, got, want)
		}
	}
}

func TestSubsetSum(t *testing.T) {
	r := newRandom()
	for range 300 {
		items, sums := make([]int64, 1+r.IntN(9)), []int64{0}
		for i := range items {
			items[i] = 1 + r.Int64N(60)
			for _, sum := range sums {
				sums = append(sums, sum+items[i])
			}
		}
		target := r.Int64N(2*slices.Max(sums) + 1)
		distance := target
		for _, sum := range sums {
			distance = min(distance, max(sum-target, target-sum))
		}
		var b treetest.Builder
		_, ifHit := b.HangSubsetSum(-1, items, target)
		if got := proven(t, b.Tree()).Revenue; got != ifHit-distance {
			t.Fatalf("items %v, target %d: revenue %d, want %d", items, target, got, ifHit-distance)
		}
	}
}

func TestTheHeaviestWeights(t *testing.T) {
	for written, want := range map[string]int64{
		"1000000000000000000" + strings.Repeat(" (p)", 40):   1e18,
		"p 1000000000000000000" + strings.Repeat(" (p)", 40): 1e18,
		"1000000000000000000" + strings.Repeat(" (p 0)", 40): 1e18,
		"p (500000000000000000) 500000000000000000":          1e18,
		"p -1000000000000000000 (p) p":                       0,
	} {
		if got := proven(t, treetest.Parse(written)).Revenue; got != want {
			t.Errorf("%s: revenue %d, want %d", written, got, want)
		}
	}
}

func TestAMillionDeepOrWide(t *testing.T) {
	weights := random.Typical(1e6, 1).Weights()
	var deep treetest.Builder
	deep.Hang(-1, weights...)
	want := solver.Solve(pathtest.Must(weights), solver.Corrected).Revenue
	if got := proven(t, rootedAt(deep.Tree(), len(weights)-1)).Revenue; got != want {
		t.Errorf("deep: revenue %d, want %d", got, want)
	}
	weights[0] = 1e9
	want = weights[0]
	for _, weight := range weights[1:] {
		want -= max(0, weight)
	}
	if got := proven(t, treetest.Star(weights)).Revenue; got != want {
		t.Errorf("wide: revenue %d, want %d", got, want)
	}
}

func TestTheZeroTree(t *testing.T) {
	if s := proven(t, tree.Tree{}); s.Revenue != 0 || len(s.Cover) != 0 {
		t.Errorf("solution %v", s)
	}
}
