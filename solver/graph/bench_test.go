package graph_test

import (
	"fmt"
	"testing"

	"stackvc/solver/graph"
	"stackvc/solver/random"
)

// Each round solves nine graphs. Those of 400 vertices are cut short.
func BenchmarkSolve(b *testing.B) {
	run := func(name string, build func(seed uint64) graph.Graph) {
		var graphs []graph.Graph
		for seed := range uint64(9) {
			graphs = append(graphs, build(seed+1))
		}
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				for _, g := range graphs {
					graph.Solve(g)
				}
			}
		})
	}
	for _, length := range []int{60, 100, 200, 400} {
		run(fmt.Sprint(length), func(seed uint64) graph.Graph { return must(random.Typical(length, seed).Graph()) })
	}
	run("one side", oneSided)
}
