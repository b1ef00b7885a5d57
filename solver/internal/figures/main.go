// Command figures prints the native figures of docs/performance.md: speed, memory, and what the
// published rule loses.
package main

import (
	"fmt"
	"log"
	"runtime"
	"slices"
	"time"

	"stackvc/solver"
	"stackvc/solver/random"
)

func main() {
	printSpeed()
	printLosses()
}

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
		worth := 0
		if cover[v] {
			worth = 1
		}
		bought = worth | (bought ^ 1)
		cover[v] = bought == 1
	}
	return cover
}

// medians runs the jobs in turn, so that a busy moment slows them all, and gives each one's median.
func medians(jobs ...func()) []float64 {
	const rounds = 21
	samples := make([][]float64, len(jobs))
	for range rounds {
		for j, job := range jobs {
			runtime.GC()
			start := time.Now()
			job()
			samples[j] = append(samples[j], time.Since(start).Seconds()*1e3)
		}
	}
	result := make([]float64, len(jobs))
	for j := range jobs {
		slices.Sort(samples[j])
		result[j] = samples[j][rounds/2]
	}
	return result
}

// bytesPerVertex counts all that is allocated for the weights, the path and its solution.
func bytesPerVertex(length int) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	solver.Solve(typicalPath(length, 1), solver.Corrected)
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc-before.TotalAlloc) / float64(length)
}

func printSpeed() {
	small, large := typicalPath(1e6, 1), typicalPath(1e7, 1)
	priced, prices := slices.Clone(small.Weights()), solver.Solve(small, solver.Corrected).Prices
	for i, v := range small.Priceable() {
		priced[v] = prices[i]
	}
	ms := medians(
		func() { runtime.KeepAlive(plainCover(priced)) },
		func() { solver.Solve(small, solver.Corrected) },
		func() { solver.Solve(large, solver.Corrected) },
	)
	fmt.Printf("solve / plain cover, n = 10^6: %.1f× (%.1f ms / %.1f ms); target ≤ 10, aim 4\n", ms[1]/ms[0], ms[1], ms[0])
	fmt.Printf("time per vertex, 10^7 / 10^6: %.2f×; target ≤ 1.3\n", ms[2]/ms[1]/10)
	few, many := bytesPerVertex(1e6), bytesPerVertex(1e7)
	fmt.Printf("memory per vertex, 10^7 / 10^6: %.2f× (%.1f bytes); target ≤ 1.3 and ≤ 40 bytes\n", many/few, many)
}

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
