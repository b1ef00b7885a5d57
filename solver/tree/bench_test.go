package tree_test

import (
	"testing"

	"stackvc/solver/internal/treetest"
	"stackvc/solver/random"
	"stackvc/solver/tree"
)

func BenchmarkSolve(b *testing.B) {
	r := newRandom()
	items, total := make([]int64, 18), int64(0)
	for i := range items {
		items[i] = 2 + 2*r.Int64N(500)
		total += items[i]
	}
	var subsetSum, atTheLimit treetest.Builder
	subsetSum.HangSubsetSum(-1, items, total/2|1)
	atTheLimit.HangPowers(-1, 20)
	for _, c := range []struct {
		name string
		tree tree.Tree
	}{
		{"random", treetest.Must(random.Typical(1e6, 1).Tree())},
		{"star", treetest.Star(random.Typical(1e6, 1).Weights())},
		{"caterpillar", treetest.Caterpillar(random.Typical(1e6, 1).Weights())},
		{"subset sum", subsetSum.Tree()},
		{"at the limit", atTheLimit.Tree()},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := tree.Solve(c.tree); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
