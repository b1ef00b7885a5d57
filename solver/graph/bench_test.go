package graph_test

import (
	"fmt"
	"testing"

	"stackvc/solver/graph"
	"stackvc/solver/random"
)

// Each round solves nine graphs. The largest are cut short.
func BenchmarkSolve(b *testing.B) {
	for _, length := range []int{60, 100, 200, 2000} {
		var graphs []graph.Graph
		for seed := range uint64(9) {
			graphs = append(graphs, must(random.Typical(length, seed+1).Graph()))
		}
		b.Run(fmt.Sprint(length), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				for _, g := range graphs {
					graph.Solve(g)
				}
			}
		})
	}
}
