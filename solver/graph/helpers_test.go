package graph_test

import (
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph"
)

const (
	p       = solver.Priceable
	example = "a=6 b=p c=3 d=8 e=p f=1 g=6 h=p i=p a-b-c-d-e-f-a c-f-g-h f-i"
)

func must(weights []int64, edges [][2]int) graph.Graph {
	g, err := graph.New(weights, edges)
	if err != nil {
		panic(err)
	}
	return g
}

// parse reads name=weight for every vertex, and then chains of edges.
func parse(text string) (weights []int64, edges [][2]int) {
	numbers := map[string]int{}
	for _, field := range strings.Fields(text) {
		if name, value, found := strings.Cut(field, "="); found {
			weight, err := strconv.ParseInt(value, 10, 64)
			if err != nil {
				weight = p
			}
			numbers[name] = len(weights)
			weights = append(weights, weight)
			continue
		}
		chain := strings.Split(field, "-")
		for i := 1; i < len(chain); i++ {
			edges = append(edges, [2]int{numbers[chain[i-1]], numbers[chain[i]]})
		}
	}
	return weights, edges
}

func describe(g graph.Graph) string {
	return strings.ReplaceAll(fmt.Sprintf("weights %v, edges %v", g.Weights(), g.Edges()), fmt.Sprint(p), "p")
}

// someGraphs yields seeded graphs from sparse to dense, repeated edges included, with weights from low to high.
func someGraphs(count, maxSize int, low, high int64) iter.Seq[graph.Graph] {
	return func(yield func(graph.Graph) bool) {
		r := rand.New(rand.NewPCG(20, 23))
		for range count {
			n := 1 + r.IntN(maxSize)
			weights, sides := make([]int64, n), make([]int, n)
			for v := range weights {
				sides[v] = r.IntN(2)
				weights[v] = low + r.Int64N(high-low+1)
				if r.IntN(5) < 2 {
					weights[v] = p
				}
			}
			var edges [][2]int
			for range n * (2 + r.IntN(6)) {
				u, v := r.IntN(n), r.IntN(n)
				if sides[u] != sides[v] && (weights[u] != p || weights[v] != p) {
					edges = append(edges, [2]int{u, v})
				}
			}
			if !yield(must(weights, edges)) {
				return
			}
		}
	}
}

// tuples yields every list of n of the values, in one slice that it reuses.
func tuples(n int, values []int64) iter.Seq[[]int64] {
	return func(yield func([]int64) bool) {
		tuple := make([]int64, n)
		for code := range int(math.Pow(float64(len(values)), float64(n))) {
			for i := range tuple {
				tuple[i] = values[code%len(values)]
				code /= len(values)
			}
			if !yield(tuple) {
				return
			}
		}
	}
}

func costsAt(g graph.Graph, prices []int64) []int64 {
	costs := slices.Clone(g.Weights())
	for i, v := range g.Priceable() {
		costs[v] = prices[i]
	}
	return costs
}

// tryAllCovers is the follower by brute force.
func tryAllCovers(g graph.Graph, prices []int64) (cost, revenue int64) {
	costs := costsAt(g, prices)
	cost = math.MaxInt64
	for set := range 1 << len(costs) {
		if slices.ContainsFunc(g.Edges(), func(e [2]int) bool { return (set>>e[0]|set>>e[1])&1 == 0 }) {
			continue
		}
		paid, earned, affordable := bill(g, costs, func(v int) bool { return set>>v&1 == 1 })
		if affordable && (paid < cost || paid == cost && earned > revenue) {
			cost, revenue = paid, earned
		}
	}
	return cost, revenue
}

func bill(g graph.Graph, costs []int64, bought func(v int) bool) (paid, earned int64, affordable bool) {
	for v, cost := range costs {
		if !bought(v) {
			continue
		}
		if cost > solver.MaxTotal || paid+cost > solver.MaxTotal {
			return 0, 0, false
		}
		paid += cost
		if g.Weights()[v] == p {
			earned += cost
		}
	}
	return paid, earned, true
}

// tryAllSets is the most of saving less rivalry, with a follower who starts anew for each set.
func tryAllSets(g graph.Graph) (best int64) {
	costs := make([]int64, 1<<len(g.Priceable()))
	sideA := 0
	for set := range costs {
		prices := make([]int64, len(g.Priceable()))
		for i, v := range g.Priceable() {
			if set>>i&1 == 0 {
				prices[i] = solver.Inf
			}
			if g.Sides()[v] == graph.A {
				sideA |= 1 << i
			}
		}
		answer, _ := graph.Respond(g, prices)
		costs[set] = answer.Cost
		best = max(best, costs[set&sideA]+costs[set&^sideA]-2*costs[set])
	}
	return best
}

// checkProof fails unless the cover is one, its bill is right, and the shares prove it a cheapest one.
func checkProof(t *testing.T, g graph.Graph, prices []int64, answer graph.Answer) {
	t.Helper()
	costs := costsAt(g, prices)
	loads := make([]int64, len(costs))
	var floor int64
	for i, edge := range g.Edges() {
		share := answer.Shares[i]
		if share < 0 || !answer.Cover[edge[0]] && !answer.Cover[edge[1]] {
			t.Fatalf("%s at %v: edge %v is uncovered or has a negative share: %v", describe(g), prices, edge, answer)
		}
		loads[edge[0]] += share
		loads[edge[1]] += share
		floor += share
	}
	for v, cost := range costs {
		if loads[v] > max(cost, 0) {
			t.Fatalf("%s at %v: vertex %d has the load %d", describe(g), prices, v, loads[v])
		}
		floor += min(cost, 0)
	}
	paid, earned, _ := bill(g, costs, func(v int) bool { return answer.Cover[v] })
	if paid != floor || paid != answer.Cost || earned != answer.Revenue {
		t.Fatalf("%s at %v: %v costs %d and earns %d, and its shares prove %d",
			describe(g), prices, answer, paid, earned, floor)
	}
}
