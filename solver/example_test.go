package solver_test

import (
	"fmt"

	"stackvc/solver"
)

const p = solver.Priceable

func ExampleSolve() {
	path, _ := solver.NewPath([]int64{1, 5, p, 9, 8, p, 3, 2, 6})
	s := solver.Solve(path, solver.Corrected)
	fmt.Println(s.Revenue, s.Prices, s.Bounds)
	fmt.Println(s.Cover)
	// Output:
	// 13 [13 11] [{5 13} {3 3}]
	// [true false true false true false true true false]
}

func ExampleSolve_published() {
	path, _ := solver.NewPath([]int64{p, 3, 1, p, 2, 2, p, 2, 5, p})
	published := solver.Solve(path, solver.Published)
	fmt.Println("claims", published.Claimed, "earns", published.Revenue)
	fmt.Println("optimum", solver.Solve(path, solver.Corrected).Revenue)
	// Output:
	// claims 10 earns 8
	// optimum 9
}

func ExampleRespond() {
	path, _ := solver.NewPath([]int64{1, 5, p, 9, 8, p, 3, 2, 6})
	for _, prices := range [][]int64{{5, 3}, {13, solver.Inf}, {14, solver.Inf}} {
		response, _ := solver.Respond(path, prices)
		fmt.Println("pays", response.Cost, "of which the leader gets", response.Revenue)
	}
	// Output:
	// pays 19 of which the leader gets 8
	// pays 27 of which the leader gets 13
	// pays 27 of which the leader gets 0
}

func ExampleComputeBounds() {
	path, _ := solver.NewPath([]int64{1, 5, p, 9, 8, p, 3, 2, 6})
	for _, earlier := range [][]int64{{}, {5}, {13}} {
		bounds, _ := solver.ComputeBounds(path, earlier)
		fmt.Println(earlier, bounds)
	}
	// Output:
	// [] {5 13}
	// [5] {3 3}
	// [13] {11 11}
}

func ExampleNewPath() {
	_, err := solver.NewPath([]int64{1, 5, p, p, 3})
	fmt.Println(err)
	// Output: v3 and v4 are adjacent priceable vertices, so revenue is unbounded
}
