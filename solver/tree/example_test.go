package tree_test

import (
	"fmt"
	"log"

	"stackvc/solver"
	"stackvc/solver/tree"
)

// spider returns the tree 9 (5 6 p) (2 p 1) 4 p 3.
func spider() tree.Tree {
	const p = solver.Priceable
	t, err := tree.New([]int64{9, 5, 6, p, 2, p, 1, 4, p, 3}, []int{-1, 0, 1, 2, 0, 4, 5, 0, 7, 8})
	if err != nil {
		log.Fatal(err)
	}
	return t
}

func ExampleSolve() {
	const p = solver.Priceable
	// 9 (5 6 p) (2 p 1) 4 p 3
	t, err := tree.New([]int64{9, 5, 6, p, 2, p, 1, 4, p, 3}, []int{-1, 0, 1, 2, 0, 4, 5, 0, 7, 8})
	if err != nil {
		log.Fatal(err)
	}
	solution, err := tree.Solve(t)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("revenue", solution.Revenue, "at prices", solution.Prices)
	for _, child := range t.Children(t.Root()) {
		fmt.Println("share", solution.Shares[child], "on the edge to vertex", child)
	}
	// Output:
	// revenue 9 at prices [6 3 3]
	// share 5 on the edge to vertex 1
	// share 0 on the edge to vertex 4
	// share 4 on the edge to vertex 7
}

func ExampleRespond() {
	response, err := tree.Respond(spider(), []int64{6, solver.Inf, 2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the follower pays", response.Cost, "and the leader earns", response.Revenue)
	// Output: the follower pays 20 and the leader earns 8
}

func ExampleThresholds() {
	thresholds, err := tree.Thresholds(spider(), []int64{6, solver.Inf, 2})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(thresholds)
	// Output: [6 3 3]
}

func ExampleTrace() {
	trace, err := tree.NewTrace(spider(), nil)
	if err != nil {
		log.Fatal(err)
	}
	// Skipping the root: its children's forced ramps are added one by one.
	for added := 1; added <= 3; added++ {
		stage := tree.Stage{Vertex: 0, Branch: tree.Free, Added: added}
		_, beaten := trace.Beaten(stage, 0)
		fmt.Println(trace.Ramps(stage), "and", beaten, "beaten")
	}
	// Output:
	// [{0 5 1}] and 0 beaten
	// [{0 5 1} {2 7 2}] and 0 beaten
	// [{0 5 1} {4 9 4}] and 2 beaten
}
