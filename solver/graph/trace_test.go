package graph_test

import (
	"fmt"
	"hash/crc32"
	"reflect"
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/random"
)

// savingOf asks a fresh follower on the whole graph, so it also tests that pieces keep to themselves.
func savingOf(g graph.Graph, set []int, sides ...graph.Side) int64 {
	prices := slices.Repeat([]int64{solver.Inf}, len(g.Priceable()))
	unaided, _ := graph.Respond(g, prices)
	for i, v := range g.Priceable() {
		if slices.Contains(set, v) && slices.Contains(sides, g.Sides()[v]) {
			prices[i] = 0
		}
	}
	aided, _ := graph.Respond(g, prices)
	return unaided.Cost - aided.Cost
}

func savingAndRivalry(g graph.Graph, set []int) (saving, rivalry int64) {
	saving = savingOf(g, set, graph.A, graph.B)
	return saving, savingOf(g, set, graph.A) + savingOf(g, set, graph.B) - saving
}

func TestNodesHoldWhatTheirSetsEarn(t *testing.T) {
	nodes := 0
	for g := range someGraphs(400, 30, 0, 20) {
		trace := graph.NewTrace(g, nil)
		if !reflect.DeepEqual(trace.Solution, graph.Solve(g)) {
			t.Fatalf("%s: the trace has another solution", describe(g))
		}
		var revenue int64
		for _, piece := range trace.Pieces {
			saving, rivalry := savingAndRivalry(g, piece.Sold)
			revenue += saving - rivalry
			if piece.Search != nil {
				checkNodes(t, g, piece.Search)
				nodes += piece.Search.Visited
			}
		}
		if revenue != trace.Revenue {
			t.Fatalf("%s: the pieces earn %d, not %d", describe(g), revenue, trace.Revenue)
		}
	}
	if nodes < 1000 {
		t.Errorf("only %d nodes", nodes)
	}
}

func checkNodes(t *testing.T, g graph.Graph, search *graph.Search) {
	t.Helper()
	best := max(savingOf(g, search.Order, graph.A), savingOf(g, search.Order, graph.B))
	givenUp := map[int]bool{}
	for i, node := range search.Nodes {
		if node.Depth > 0 {
			givenUp[search.Order[node.Depth-1]] = node.GivesUp
		}
		sold := slices.DeleteFunc(slices.Clone(search.Order[:node.Depth]), func(v int) bool { return givenUp[v] })
		saving, keptRivalry := savingAndRivalry(g, slices.Concat(sold, search.Order[node.Depth:]))
		_, rivalry := savingAndRivalry(g, sold)
		want := graph.Node{
			Depth: node.Depth, GivesUp: node.GivesUp, Saving: saving, Rivalry: rivalry, Offer: saving - keptRivalry,
			Best: best,
		}
		branches := i+1 < len(search.Nodes) && search.Nodes[i+1].Depth > node.Depth
		if node != want || branches == node.Dropped() {
			t.Fatalf("%s: node %d is %+v, want %+v; branches: %v", describe(g), i, node, want, branches)
		}
		best = max(best, node.Offer)
	}
	if best != search.Best || search.Visited != len(search.Nodes) {
		t.Fatalf("%s: the nodes find %d in %+v", describe(g), best, search)
	}
}

// Links hold step numbers and best prices, so these must never change. The last search is cut short,
// which pins how work is counted.
func TestRunsArePinned(t *testing.T) {
	for length, want := range map[int]string{
		30:  "65 to 65, 1 pieces, 23 of 23 nodes, ee1de0f0",
		100: "379 to 379, 4 pieces, 547 of 547 nodes, 727af6d3",
		400: "1656 to 2000, 9 pieces, 50000 of 999475 nodes, 4f62eea7",
	} {
		trace := graph.NewTrace(must(random.Typical(length, 1).Graph()), nil)
		visited, kept := 0, 0
		sum := crc32.NewIEEE()
		fmt.Fprint(sum, trace.Prices, trace.Cover)
		for _, piece := range trace.Pieces {
			if piece.Search != nil {
				visited += piece.Search.Visited
				kept += len(piece.Search.Nodes)
				fmt.Fprint(sum, piece.Search.Order)
			}
		}
		got := fmt.Sprintf("%d to %d, %d pieces, %d of %d nodes, %08x",
			trace.Revenue, trace.Ceiling, len(trace.Pieces), kept, visited, sum.Sum32())
		if got != want {
			t.Errorf("%d vertices: got %q, want %q", length, got, want)
		}
	}
}
