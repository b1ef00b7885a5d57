package main

import (
	"fmt"
	"log"
	"runtime"
	"slices"

	"stackvc/solver"
	"stackvc/solver/random"
)

func typicalPath(length int, seed uint64) solver.Path {
	path, err := solver.NewPath(random.Typical(length, seed).Weights())
	if err != nil {
		log.Fatal(err)
	}
	return path
}

// plainCover is the yardstick: a cheapest cover with no leader, found and read back without branches.
func plainCover(weights []int64) []bool {
	cover := make([]bool, len(weights))
	var holds, skips int64
	for v, weight := range weights {
		holds, skips = min(holds, skips)+weight, holds
		cover[v] = holds <= skips
	}
	bought := 1
	for v := len(cover) - 1; v >= 0; v-- {
		bought = bit(cover[v]) | (bought ^ 1)
		cover[v] = bought == 1
	}
	return cover
}

func printPathSpeed() {
	small, large := tenOf(typicalPath, 1e6), typicalPath(1e7, 1)
	priced := make([][]int64, len(small))
	for i, path := range small {
		priced[i] = withPrices(path.Weights(), path.Priceable(), solver.Solve(path, solver.Corrected).Prices)
	}
	solve := func(path solver.Path) { solver.Solve(path, solver.Corrected) }
	ms := medians(
		each(priced, func(weights []int64) { runtime.KeepAlive(plainCover(weights)) }),
		each(small, solve),
		func() { solve(large) },
	)
	fmt.Println("Paths")
	fmt.Printf("solve / plain cover, n = 10^6: %.1f× (%.1f ms / %.1f ms); target ≤ 10, aim 4\n", ms[1]/ms[0], ms[1]/10, ms[0]/10)
	fmt.Printf("time per vertex, 10^7 / 10^6: %.2f×; target ≤ 1.3\n", ms[2]/ms[1])
	few := allocated(func() { solve(typicalPath(1e6, 1)) }) / 1e6
	many := allocated(func() { solve(typicalPath(1e7, 1)) }) / 1e7
	fmt.Printf("memory per vertex, 10^7 / 10^6: %.2f× (%.1f bytes); target ≤ 1.3 and ≤ 40 bytes\n", many/few, many)
}

func withPrices(weights []int64, priceable []int, prices []int64) []int64 {
	priced := slices.Clone(weights)
	for i, v := range priceable {
		priced[v] = prices[i]
	}
	return priced
}
