package graphtext_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
)

func ExampleRead() {
	instance, _ := graphtext.Read([]byte("cycle: 4 p 7.5 5"))
	fmt.Println(instance)
	fmt.Println(instance.Graph.Edges(), instance.Scale)
	// Output:
	// graph: v1=4 v2=p v3=7.5 v4=5 v1-v2-v3-v4-v1
	// [[0 1] [1 2] [2 3] [3 0]] 1
}

func TestAPathOrTreeReadsAsAGraph(t *testing.T) {
	for text, want := range map[string]string{
		"1 5 p":         "graph: v1=1 v2=5 v3=p v1-v2-v3",
		"tree: 1 (p) 3": "graph: v1=1 v2=p v3=3 v1-v2 v1-v3",
	} {
		if got, err := graphtext.Read([]byte(text)); err != nil || got.String() != want {
			t.Errorf("%s gives %s, %v", text, got, err)
		}
	}
}

func TestWrittenGraphsReadBack(t *testing.T) {
	names := []string{
		"", "", "a", "b", "p", "0", "1", "2", "1.0", "1e", "v1", "v2", "a b", `"`, "-", ":", "@", "#", "é", "😀",
	}
	points := [][2]float64{{math.NaN(), math.NaN()}, {0, 0}, {-1.5, 1e-7}, {1e21, -3}}
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		var want graphtext.Instance
		var weights []int64
		var edges [][2]int
		for v := range 1 + random.IntN(5) {
			weights = append(weights, random.Int64N(30)-5)
			want.Names = append(want.Names, names[random.IntN(len(names))])
			want.Positions = append(want.Positions, points[random.IntN(len(points))])
			for u := 1 - v%2; u < v; u += 2 {
				edges = append(edges, [][][2]int{nil, {{u, v}}, {{v, u}}}[random.IntN(3)]...)
			}
		}
		want.Graph, _ = graph.New(weights, edges)
		got, err := graphtext.Read([]byte(want.String()))
		gotNames := append(got.Names, make([]string, len(weights)-len(got.Names))...)
		if err != nil || got.String() != want.String() || !slices.Equal(gotNames, want.Names) ||
			!slices.Equal(got.Graph.Edges(), edges) {
			t.Fatalf("%s reads back as %s with the names %q, %v", want, got, got.Names, err)
		}
	}
}

func TestOddInstancesAreWritten(t *testing.T) {
	g, _ := graph.New([]int64{1, 2}, nil)
	in := graphtext.Instance{Graph: g, Scale: -1, Names: []string{"a"}, Positions: [][2]float64{{math.Inf(1), 0}}}
	if got := in.String(); got != "graph: a=1 v2=2" {
		t.Errorf("got %s", got)
	}
}
