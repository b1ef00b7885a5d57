package engine_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"stackvc/wasm/engine"
	"stackvc/wasm/internal/graph"
)

// awkwardGraphs have isolated vertices, no cycle, no edge, hard names, and some or all positions.
func awkwardGraphs() []string {
	graphs := []string{
		exampleGraph, "graph: a=p", "graph: a=1 b=p c=2", "graph: a=1 b=p c=2 a-b-c",
		"graph: a=1 b=p c=2 d=3 a-b a-c a-d",
		"graph: a=-1.5@-0.125,1000 b=p@0.30000000000000004,0 c=3 d=2@7,80 alone=p a-b-c-d-a",
		`graph: "=a, \"b\""=1 "<b>&amp;\\"=p München=2 "3"=4 p=p ` +
			`"=a, \"b\""-"<b>&amp;\\"-München-"3"-"=a, \"b\"" "3"-p`,
		`graph: "2"=1 "1"=p v1=3 "2"-"1"-v1`,
	}
	for seed := range 12 {
		generator := graph.Kind.Generators[seed%len(graph.Kind.Generators)]
		graphs = append(graphs, fmt.Sprintf("#shape=%s&seed=%d&length=%d&min=-1", generator.Key, seed, 1+seed*seed))
	}
	return graphs
}

func TestAGraphsLinkAndExportsReadBackAsTheGraph(t *testing.T) {
	solve := func(input string, keepsEdgeOrder bool) network {
		solved := decode[network](t, must(t, &engine.Engine{}, "solve", "", input))
		if !keepsEdgeOrder {
			for _, edge := range solved.Edges {
				slices.Sort(edge)
			}
			slices.SortFunc(solved.Edges, slices.Compare)
		}
		return solved
	}
	for _, input := range awkwardGraphs() {
		e := &engine.Engine{}
		must(t, e, "open", "", input)
		files := map[string]string{"link": "#" + must(t, e, "link", "", "")}
		for _, format := range []string{"text", "csv", "json", "dot"} {
			files[format] = must(t, e, "export", "format="+format, "")
		}
		for format, file := range files {
			// A CSV file has a row per vertex.
			if got, want := solve(file, format != "csv"), solve(input, format != "csv"); !reflect.DeepEqual(got, want) {
				t.Errorf("%s of %.80s reads back as %+v, not %+v", format, input, got, want)
			}
		}
	}
}
