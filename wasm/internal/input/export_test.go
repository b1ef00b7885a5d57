package input_test

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/shapes"
)

// hardPieces mean something to some syntax.
var hardPieces = []string{
	"a", "p", "1", "2", "1.0", "v1", "v2", " ", ",", ";", "\t", "\n", "\r", "\r\n", `"`, "'", `\`, `\\`,
	`\n`, `\N`, `\l`, "#", " # ", "//", "%", "=", "-", "@", "+", "&", "&amp;", "|", "<", "(", "[", "{", "}",
	"“", "’", "→", "\u00a0", "\u2028", "\x00", "\x01", "é", "😀", "$", "```", "parent: x",
	"\ntree: 1\n", "\ngraph {", "\nedges: [[1,2]]\n", "\na=p", "└── 5", "\n#\n", "total", "null",
	"https://example.org/#v=1&path=1,p", " more rows", " columns]",
}

func drawNames(t *rapid.T, count int) []string {
	piece := rapid.SampledFrom(hardPieces)
	names := make([]string, count)
	for v := range names {
		names[v] = strings.Join(rapid.SliceOfN(piece, 0, 3).Draw(t, "name"), "")
	}
	if strings.Join(names, "") == "" {
		return nil
	}
	return names
}

// drawTree puts priceable vertices at odd depths only, and numbers the vertices in preorder.
func drawTree(t *rapid.T) (weights []int64, parents, depths []int) {
	weights, parents, depths = []int64{5}, []int{-1}, []int{0}
	for v := range rapid.IntRange(0, 6).Draw(t, "edges") {
		parent := v
		for parent > 0 && rapid.Bool().Draw(t, "up") {
			parent = parents[parent]
		}
		weight := rapid.Int64Range(-10, 3000).Draw(t, "weight")
		if depths[parent]%2 == 0 && rapid.Bool().Draw(t, "priceable") {
			weight = solver.Priceable
		}
		weights, parents, depths = append(weights, weight), append(parents, parent), append(depths, depths[parent]+1)
	}
	return weights, parents, depths
}

func drawInstance(t *rapid.T) any {
	weights, parents, depths := drawTree(t)
	scale := rapid.IntRange(0, 3).Draw(t, "scale")
	switch rapid.SampledFrom([]string{"path", "tree", "graph"}).Draw(t, "shape") {
	case "path":
		path, _ := solver.NewPath(slices.Compact(weights))
		return notation.Instance{Path: path, Scale: scale}
	case "tree":
		made, _ := tree.New(weights, parents)
		return treetext.Instance{Tree: made, Scale: scale, Names: drawNames(t, len(weights))}
	}
	in := graphtext.Instance{Scale: scale, Names: drawNames(t, len(weights))}
	points := rapid.SampledFrom([][2]float64{{math.NaN(), math.NaN()}, {0, 0}, {-1.5, 120}, {1e-7, -3}})
	var edges [][2]int // in the order that CSV gives them
	for u := range weights {
		in.Positions = append(in.Positions, points.Draw(t, "position"))
		for v := u + 1; v < len(weights); v++ {
			if (depths[u]+depths[v])%2 == 1 && rapid.Bool().Draw(t, "joined") {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	in.Graph, _ = graph.New(weights, edges)
	return in
}

func TestEveryDataExportReadsBack(t *testing.T) {
	if err := errors.Join(flag.Set("rapid.seed", "2023"), flag.Set("rapid.checks", "1000")); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		want := drawInstance(t)
		opened := shapes.Open(want, func(string, float64) {})
		story, err := opened.Story()
		if err != nil {
			t.Fatal(err)
		}
		files := [][]byte{[]byte(opened.Text())}
		for _, format := range opened.Kind.Exports {
			file, err := story.Export(format)
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, file)
		}
		for _, file := range files {
			if got, err := read(file); err != nil || fmt.Sprint(got.Instance) != fmt.Sprint(want) || got.Doubt != "" {
				t.Fatalf("%q reads back as %v (%q, %v), not as %v", file, got.Instance, got.Doubt, err, want)
			}
		}
	})
}
