package graph_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/internal/treetest"
	"stackvc/solver/random"
	"stackvc/solver/tree"
)

func checkOptimum(t *testing.T, g graph.Graph, want int64) {
	t.Helper()
	solution := graph.Solve(g)
	if solution.Revenue != want || solution.Ceiling != want {
		t.Fatalf("%s: got %d to %d, want %d", describe(g), solution.Revenue, solution.Ceiling, want)
	}
	checkProof(t, g, solution.Prices, solution.Answer)
}

func TestKnownOptima(t *testing.T) {
	table, err := os.ReadFile("testdata/optima.tsv")
	if err != nil {
		t.Fatal(err)
	}
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	if len(rows) != 120 {
		t.Fatalf("%d rows", len(rows))
	}
	for _, row := range rows {
		text, optimum, _ := strings.Cut(row, "\t")
		var want int64
		if _, err := fmt.Sscan(optimum, &want); err != nil {
			t.Fatal(err)
		}
		checkOptimum(t, must(parse(text)), want)
	}
}

func TestTheZeroGraph(t *testing.T) { checkOptimum(t, graph.Graph{}, 0) }

// This check knows only the game. It takes every graph with sides of up to 3 and 3, or 2 and 4.
// Vertices of one side can change places, so their weights need only ascend.
func TestEverySmallGraphAgainstAGridOfPrices(t *testing.T) {
	for _, sides := range [][2]int{{3, 3}, {2, 4}} {
		for weights := range tuples(6, []int64{p, 1, 2}) {
			if !slices.IsSorted(weights[:sides[0]]) || !slices.IsSorted(weights[sides[0]:]) {
				continue
			}
			for present := range tuples(sides[0]*sides[1], []int64{0, 1}) {
				var edges [][2]int
				for i := range present {
					if present[i] == 1 {
						edges = append(edges, [2]int{i / sides[1], sides[0] + i%sides[1]})
					}
				}
				if g, err := graph.New(weights, edges); err == nil {
					checkOptimum(t, g, tryAllPrices(g))
				}
			}
		}
	}
}

// tryAllPrices goes up to the weight of each vertex's neighbours, above which it cannot sell.
func tryAllPrices(g graph.Graph) (best int64) {
	reach := make([]int64, len(g.Weights()))
	for _, edge := range g.Edges() {
		reach[edge[0]] += max(g.Weights()[edge[1]], 0)
		reach[edge[1]] += max(g.Weights()[edge[0]], 0)
	}
	var try func(prices []int64)
	try = func(prices []int64) {
		if len(prices) == len(g.Priceable()) {
			_, revenue := tryAllCovers(g, prices)
			best = max(best, revenue)
			return
		}
		for price := range reach[g.Priceable()[len(prices)]] + 2 {
			try(append(prices, price))
		}
	}
	try(nil)
	return best
}

func TestSeededGraphsAgainstAllSets(t *testing.T) {
	for _, weights := range [][2]int64{{-1, 3}, {1, 30}, {solver.MaxTotal / 50, solver.MaxTotal / 20}} {
		for g := range someGraphs(700, 20, weights[0], weights[1]) {
			checkOptimum(t, g, tryAllSets(g))
		}
	}
}

func TestTheHeaviestGraph(t *testing.T) {
	const half = solver.MaxTotal / 2
	checkOptimum(t, must([]int64{p, half, p, half}, [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 0}}), solver.MaxTotal)
	checkOptimum(t, must([]int64{p, half, half, p}, [][2]int{{0, 1}, {1, 2}, {2, 3}}), half)
}

func TestPathsAndTreesAgainstTheirOwnSolvers(t *testing.T) {
	for seed := range uint64(300) {
		recipe := random.Recipe{Seed: seed, Length: 1 + int(seed)/3, Density: 60, Min: -2, Max: 30}
		path, err := solver.NewPath(recipe.Weights())
		if err != nil {
			t.Fatal(err)
		}
		var edges [][2]int
		for v := 1; v < recipe.Length; v++ {
			edges = append(edges, [2]int{v - 1, v})
		}
		checkOptimum(t, must(path.Weights(), edges), solver.Solve(path, solver.Corrected).Revenue)

		weights, parents := recipe.Tree()
		solution, err := tree.Solve(treetest.Must(weights, parents))
		if err != nil {
			t.Fatal(err)
		}
		for v := 1; v < recipe.Length; v++ {
			edges[v-1][0] = parents[v]
		}
		checkOptimum(t, must(weights, edges), solution.Revenue)
	}
}

func TestTheCeilingHoldsWhenTheWorkIsCutShort(t *testing.T) {
	cut, beaten := 0, 0
	for seed := range uint64(100) {
		g := must(random.Typical(70, seed).Graph())
		optimum := graph.Solve(g).Revenue
		for _, work := range []int64{-1, 0, 3000, 10_000, 30_000} {
			solution := graph.SolveWithin(g, work, nil)
			if solution.Revenue > optimum || solution.Ceiling < optimum || 2*solution.Revenue < optimum {
				t.Fatalf("seed %d, work %d: %d to %d, but the optimum is %d",
					seed, work, solution.Revenue, solution.Ceiling, optimum)
			}
			checkProof(t, g, solution.Prices, solution.Answer)
			if solution.Revenue < solution.Ceiling {
				cut++
			}
			if solution.Revenue < optimum {
				beaten++
			}
		}
	}
	if cut < 200 || beaten < 100 {
		t.Errorf("only %d searches were cut short, and %d missed the optimum", cut, beaten)
	}
}

func oneSided(seed uint64) graph.Graph {
	weights, edges := random.Typical(graph.MaxVertices, seed).Graph()
	for v := 1; v < len(weights); v += 2 {
		weights[v] = max(weights[v], 1)
	}
	return must(weights, edges)
}

func TestOneSideNeedsNoWork(t *testing.T) {
	g := oneSided(1)
	solution := graph.SolveWithin(g, 0, nil)
	if solution.Revenue != solution.Ceiling || slices.Contains(solution.Prices, solver.Inf) {
		t.Errorf("got %d to %d, or gave a vertex up", solution.Revenue, solution.Ceiling)
	}
	checkProof(t, g, solution.Prices, solution.Answer)
}

func TestProgressRisesToTheLimit(t *testing.T) {
	var reports []float64
	graph.SolveWithin(must(random.Typical(600, 1).Graph()), 30_000_000, func(done float64) {
		reports = append(reports, done)
	})
	if len(reports) < 5 || !slices.IsSorted(reports) || reports[0] <= 0 || slices.Max(reports) > 1 {
		t.Errorf("reports %v", reports)
	}
}
