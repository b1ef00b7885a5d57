package solver_test

import (
	"testing"

	"stackvc/solver"
	"stackvc/solver/internal/pathtest"
	"stackvc/solver/random"
)

func BenchmarkSolve(b *testing.B) {
	path := pathtest.Must(random.Typical(1e6, 1).Weights())
	for b.Loop() {
		solver.Solve(path, solver.Corrected)
	}
}
