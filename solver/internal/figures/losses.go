package main

import (
	"fmt"

	"stackvc/solver"
)

func printLosses() {
	const paths = 5000
	fmt.Printf("\nThe published rule on %d random paths per length\n", paths)
	fmt.Println("| n | loses revenue on | mean loss | worst loss |")
	for _, length := range []int{10, 20, 50, 100, 300, 1000, 10000} {
		var losing, sum, worst float64
		for seed := range uint64(paths) {
			path := typicalPath(length, seed)
			best, earned := solver.Solve(path, solver.Corrected).Revenue, solver.Solve(path, solver.Published).Revenue
			if earned < best {
				loss := 100 * float64(best-earned) / float64(best)
				losing, sum, worst = losing+1, sum+loss, max(worst, loss)
			}
		}
		fmt.Printf("| %d | %.1f%% | %.3f%% | %.1f%% |\n", length, 100*losing/paths, sum/paths, worst)
	}
}
