package main

import (
	"fmt"
	"log"
	"runtime"

	"stackvc/solver/internal/treetest"
	"stackvc/solver/random"
	"stackvc/solver/tree"
)

// A pricedTree is a tree with the costs that its follower sees at the best prices.
type pricedTree struct {
	tree.Tree
	costs []int64
}

func mustSolve(t tree.Tree) tree.Solution {
	solution, err := tree.Solve(t)
	if err != nil {
		log.Fatal(err)
	}
	return solution
}

// plainTreeCover is the yardstick: a cheapest cover with no leader, in two passes without branches.
// It relies on parents being numbered before their children, which the solver may not.
func plainTreeCover(costs []int64, parents []int) []bool {
	below, cover := make([]int64, len(costs)), make([]bool, len(costs))
	for v := len(costs) - 1; v > 0; v-- {
		extra := costs[v] - below[v]
		below[parents[v]] += max(0, extra)
		cover[v] = extra <= 0
	}
	cover[0] = costs[0] <= below[0]
	for v := 1; v < len(costs); v++ {
		cover[v] = bit(cover[v])|(bit(cover[parents[v]])^1) == 1
	}
	return cover
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}

// checkYardstick makes sure that the plain cover does the follower's work.
func checkYardstick(t pricedTree, want int64) {
	var cost int64
	for v, bought := range plainTreeCover(t.costs, t.Parents()) {
		cost += t.costs[v] * int64(bit(bought))
	}
	if cost != want {
		log.Fatalf("the plain cover costs %d, the solver's %d", cost, want)
	}
}

func printTreeSpeed() {
	fmt.Println("\nTrees")
	printShape("random tree", "; target ≤ 25, aim 10", func(r random.Recipe) tree.Tree { return treetest.Must(r.Tree()) })
	printShape("star", "", func(r random.Recipe) tree.Tree { return treetest.Star(r.Weights()) })
	printShape("caterpillar", "", func(r random.Recipe) tree.Tree { return treetest.Caterpillar(r.Weights()) })
}

func printShape(name, target string, shape func(random.Recipe) tree.Tree) {
	instance := func(size int, seed uint64) pricedTree {
		t := shape(random.Typical(size, seed))
		solution := mustSolve(t)
		priced := pricedTree{t, withPrices(t.Weights(), t.Priceable(), solution.Prices)}
		checkYardstick(priced, solution.Cost)
		return priced
	}
	small, large := tenOf(instance, 1e5), instance(1e6, 1)
	solve := func(t pricedTree) { mustSolve(t.Tree) }
	cover := func(t pricedTree) { runtime.KeepAlive(plainTreeCover(t.costs, t.Parents())) }
	jobs := []func(){each(small, solve), func() { solve(large) }, each(small, cover), func() { cover(large) }}
	ms, bytes := medians(jobs...), make([]float64, len(jobs))
	for j, job := range jobs {
		bytes[j] = allocated(job)
	}
	growth := func(of []float64) string {
		own, plain := of[1]/of[0], of[3]/of[2]
		return fmt.Sprintf("%.2f× the plain cover's growth (%.2f× / %.2f×)", own/plain, own, plain)
	}
	fmt.Printf("%s: solve / plain cover, n = 10^6: %.1f× (%.1f ms / %.1f ms)%s\n", name, ms[1]/ms[3], ms[1], ms[3], target)
	fmt.Printf("%s: time per vertex, 10^6 / 10^5: %s; target ≤ 1.5\n", name, growth(ms))
	fmt.Printf("%s: memory per vertex, 10^6 / 10^5: %s, %.0f bytes; target ≤ 1.5\n", name, growth(bytes), bytes[1]/1e6)
}

// printTreeLimit shows what the heaviest trees cost, solved or refused.
func printTreeLimit() {
	var solved, refused treetest.Builder
	solved.HangPowers(-1, 20)
	root := refused.Hang(-1, 1e15)
	for range 3 {
		refused.HangPowers(root, 20)
	}
	for _, t := range []tree.Tree{solved.Tree(), refused.Tree()} {
		var err error
		start := processorTime()
		bytes := allocated(func() { _, err = tree.Solve(t) })
		outcome := "solved"
		if err != nil {
			outcome = err.Error()
		}
		fmt.Printf("%d vertices at the limit: %d ms, %.0f MB; %s\n", len(t.Weights()), (processorTime() - start).Milliseconds(), bytes/1e6, outcome)
	}
}
