package reading_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/notation"
)

// itemsOf lists the vertices and edges by name, in an order that no program changes.
func itemsOf(in graphtext.Instance) string {
	var items []string
	for v, weight := range in.Graph.Weights() {
		if weight == solver.Priceable {
			items = append(items, in.Names[v]+"=p")
		} else {
			items = append(items, in.Names[v]+"="+notation.FormatNumber(weight, in.Scale))
		}
	}
	for _, edge := range in.Graph.Edges() {
		a, b := in.Names[edge[0]], in.Names[edge[1]]
		items = append(items, min(a, b)+"-"+max(a, b))
	}
	slices.Sort(items)
	return strings.Join(items, " ")
}

// testdata/write.py and write.R made these with networkx 2.8.8, igraph 0.10.2, pandas 1.5.3, R 4.2.2 and
// Graphviz 2.43.
func TestFilesOfOtherPrograms(t *testing.T) {
	for pattern, want := range map[string]string{
		"weighted-*": "Zürich-c Zürich-hub Zürich=p c-d c=7 d-hub d-leaf d=5 hub=4.5 leaf=2",
		"bare-*":     "Zürich-c Zürich-hub Zürich=1 c-d c=1 d-hub d-leaf d=1 hub=1 leaf=1",
	} {
		files, _ := filepath.Glob("testdata/" + pattern)
		if len(files) < 9 {
			t.Errorf("%s matches only %q", pattern, files)
		}
		for _, file := range files {
			data, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			got, err := read(string(data))
			in, isGraph := got.Instance.(graphtext.Instance)
			hasPositions := in.Positions != nil
			if !isGraph || itemsOf(in) != want || got.Doubt != "" || hasPositions != strings.Contains(file, "neato") {
				t.Errorf("%s gives %+v, %v", file, got, err)
			}
		}
	}
}
