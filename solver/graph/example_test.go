package graph_test

import (
	"errors"
	"fmt"
	"log"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/random"
)

// ring returns the cycle p 5 3 p 2 4. Its two priceable vertices lie on opposite sides.
func ring() graph.Graph {
	const p = solver.Priceable
	g, err := graph.New([]int64{p, 5, 3, p, 2, 4}, [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}})
	if err != nil {
		log.Fatal(err)
	}
	return g
}

func ExampleNew() {
	_, err := graph.New([]int64{1, 2, 3}, [][2]int{{0, 1}, {1, 2}, {2, 0}})
	if odd, found := errors.AsType[*graph.OddCycleError](err); found {
		fmt.Println(odd.Cycle)
	}
	// Output: [0 1 2]
}

func ExampleSolve() {
	const p = solver.Priceable
	square, err := graph.New([]int64{4, p, 7, 5}, [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 0}})
	if err != nil {
		log.Fatal(err)
	}
	solution := graph.Solve(square)
	fmt.Println("revenue", solution.Revenue, "at prices", solution.Prices)
	fmt.Println("proved best:", solution.Ceiling == solution.Revenue)
	// Output:
	// revenue 6 at prices [6]
	// proved best: true
}

func ExampleSolveWithin() {
	g, err := graph.New(random.Typical(100, 1).Graph())
	if err != nil {
		log.Fatal(err)
	}
	for _, work := range []int64{0, graph.Work} {
		solution := graph.SolveWithin(g, work, nil)
		fmt.Println("at least", solution.Revenue, "and at most", solution.Ceiling)
	}
	// Output:
	// at least 359 and at most 387
	// at least 379 and at most 379
}

func ExampleRespond() {
	answer, err := graph.Respond(ring(), []int64{2, solver.Inf})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("the follower pays", answer.Cost, "and the leader earns", answer.Revenue)
	fmt.Println("shares", answer.Shares)
	// Output:
	// the follower pays 7 and the leader earns 2
	// shares [2 3 0 2 0 0]
}

func ExampleTrace() {
	for _, node := range graph.NewTrace(ring(), nil).Pieces[0].Search.Nodes {
		fmt.Println("depth", node.Depth, "ceiling", node.Ceiling(), "best", node.Best, "dropped", node.Dropped())
	}
	// Output:
	// depth 0 ceiling 9 best 9 dropped true
}
