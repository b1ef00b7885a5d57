package check_test

import (
	"fmt"
	"log"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/solver/tree"
)

// The tests of package tree compare TreeOptimum with a grid of prices and with the sweep.
func ExampleTreeOptimum() {
	const p = solver.Priceable
	// 9 (5 6 p) (2 p 1) 4 p 3
	t, err := tree.New([]int64{9, 5, 6, p, 2, p, 1, 4, p, 3}, []int{-1, 0, 1, 2, 0, 4, 5, 0, 7, 8})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(check.TreeOptimum(t))
	// Output: 9
}
