package graph_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph"
)

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		weights []int64
		edges   [][2]int
		want    string
	}{
		{make([]int64, 2001), nil, "a graph may have 2000 vertices, not 2001"},
		{[]int64{1, 2}, make([][2]int, 20001), "a graph may have 20000 edges, not 20001"},
		{[]int64{1, 2}, [][2]int{{0, 1}, {1, 2}}, "edge 2 joins the indices 1 and 2, but there are 2 vertices"},
		{[]int64{1, 2}, [][2]int{{-1, 1}}, "edge 1 joins the indices -1 and 1, but there are 2 vertices"},
		{[]int64{1, 2}, [][2]int{{1, 1}}, "v2-v2 is an odd cycle, so the graph is not bipartite"},
		{
			[]int64{1, 2, 3, 4}, [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 1}},
			"v2-v3-v4-v2 is an odd cycle, so the graph is not bipartite",
		},
		{[]int64{1, p, p}, [][2]int{{1, 2}}, "v2 and v3 are adjacent priceable vertices, so revenue is unbounded"},
		{[]int64{solver.MaxTotal, -1}, nil, solver.ErrTooHeavy.Error()},
		{[]int64{solver.Inf, solver.Inf, 2}, nil, solver.ErrTooHeavy.Error()},
	} {
		if _, err := graph.New(c.weights, c.edges); err == nil || err.Error() != c.want {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestHerVerticesLieOnOneSideWheneverTheyCan(t *testing.T) {
	g := must(parse("a=1 b=2 c=p d=p e=3 f=4 g=5 h=p b-c d-e f-g"))
	want := []graph.Side{graph.A, graph.A, graph.B, graph.B, graph.A, graph.A, graph.B, graph.B}
	if !slices.Equal(g.Sides(), want) {
		t.Errorf("got %v, want %v", g.Sides(), want)
	}
}

func TestEachGraphGetsSidesOrAnOddCycle(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		n := 1 + r.IntN(20)
		edges := make([][2]int, r.IntN(n+3))
		for i := range edges {
			edges[i] = [2]int{r.IntN(n), r.IntN(n)}
		}
		g, err := graph.New(make([]int64, n), edges)
		odd, refused := errors.AsType[*graph.OddCycleError](err)
		if !refused {
			withinSide := func(e [2]int) bool { return g.Sides()[e[0]] == g.Sides()[e[1]] }
			if g.Sides()[0] != graph.A || slices.ContainsFunc(edges, withinSide) {
				t.Fatalf("%v has the sides %v", edges, g.Sides())
			}
			continue
		}
		cycle := odd.Cycle
		valid := len(cycle)%2 == 1 && len(slices.Compact(slices.Sorted(slices.Values(cycle)))) == len(cycle)
		for i, u := range cycle {
			v := cycle[(i+1)%len(cycle)]
			valid = valid && (slices.Contains(edges, [2]int{u, v}) || slices.Contains(edges, [2]int{v, u}))
		}
		if !valid {
			t.Fatalf("%v is no odd cycle of %v", cycle, edges)
		}
	}
}
