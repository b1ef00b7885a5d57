package engine_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"stackvc/wasm/engine"
	"stackvc/wasm/internal/graph"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/tree/treetest"
)

const (
	exampleGraph = "graph: a=6 b=p c=3 d=8 e=p f=1 g=6 h=p i=p a-b-c-d-e-f-a c-f-g-h f-i"
	// hardGraph is past the limit of the search.
	hardGraph = "#shape=graph&length=400&seed=1"
)

func TestRequestsAboutAGraph(t *testing.T) {
	assertReplies(t, exampleGraph, []exchange{
		{"solve", "", exampleGraph, `{"ceiling":"17","cover":[2,3,5,6,8],` +
			`"edges":[[1,2],[2,3],[3,4],[4,5],[5,6],[6,1],[3,6],[6,7],[7,8],[6,9]],` +
			`"names":["a","b","c","d","e","f","g","h","i"],"notices":[],"prices":["6","5","6","inf"],"revenue":"17",` +
			`"shape":"graph","shares":["6","0","3","5","0","0","0","0","6","1"],` +
			`"weights":["6","p","3","8","p","1","6","p","p"]}`, true},
		{"solve", "", "#graph=a=0.5,b=p,a-b", `"revenue":"0.5"`, true},
		{"solve", "method=published", exampleGraph, "a graph has one method", false},
		{"bounds", "prices=", exampleGraph, "only on a path", false},
		{"respond", "prices=5.5\n5\n6\ninf\n", exampleGraph, `"revenue":"16.5"`, true},
		{"respond", "prices=1\n", exampleGraph, "4, not 1", false},
		{"open", "rule=published", exampleGraph, `"rule":"corrected"`, true},
		{"open", "", "#shape=grid&length=2001", "at most 2,000 vertices, not 2,001", false},
		{"open", "", "#shape=cycle&length=5", `"head":"v=3&shape=cycle&seed=1&length=5&`, true},
		{"link", "", "", "v=3&graph=a=6,b=p,c=3,d=8,e=p,f=1,g=6,h=p,i=p,a-b-c-d-e-f-a,c-f-g-h,f-i&n=9", true},
		{"frame", "view=play&prices=best", "", `"standing":"optimal"`, true},
		{"frame", "view=play&prices=5.5,5,6,inf", "", `"standing":"0.5 short"`, true},
		{"frame", "view=play&prices=best,1:5.5", "", `"name":"i","price":"∞"`, true},
		{"frame", "view=play&pick=2", "", "Revenue against π(e)", true},
		{"frame", "table=1", "", `["b","2","square","a and c","6 + 0","6","yes"]`, true},
		{"export", "format=lp", "", "Maximize", true},
		{"export", "format=beamer", "", `\end{document}`, true},
		{"rewrite", "shape=tree", exampleGraph, "cannot be opened as", false},
	})
}

// A network is what the script API tells of a graph.
type network struct {
	Shape, Revenue string
	Weights, Names []string
	Edges          [][]int
	Positions      [][]float64
}

func TestAnyPathOrTreeOpensAsAGraphWithTheSameOptimum(t *testing.T) {
	named := []string{namedTree, "tree: hub=4 (p) leaf=3", "tree: 4 (v1=p) 3"}
	for _, input := range slices.Concat(named, storytest.Varied(30, 30), treetest.Varied(30, 30)) {
		e := &engine.Engine{}
		want := decode[network](t, must(t, e, "solve", "", input))
		got := decode[network](t, must(t, e, "solve", "", must(t, e, "rewrite", "shape=graph", input)))
		if got.Shape != "graph" || got.Revenue != want.Revenue || !slices.Equal(got.Names, want.Names) {
			t.Errorf("%s opens as %+v", input, got)
		}
	}
	assertReplies(t, figure1, []exchange{{"rewrite", "shape=graph", "#length=2001", "2000 vertices, not 2001", false}})
}

func TestASearchThatIsCutShortGivesBothBoundsAndNoTick(t *testing.T) {
	var done []float64
	e := &engine.Engine{Progress: func(_ string, part float64) { done = append(done, part) }}
	must(t, e, "open", "", hardGraph)
	if len(done) < 10 || !slices.IsSorted(done) || slices.Max(done) > 1 {
		t.Errorf("the progress was %v", done)
	}
	frame := decode[struct {
		Result struct{ Revenue, Ceiling, Verdict string }
		Leader struct{ Standing string }
	}](t, must(t, e, "frame", "view=play&prices=best", ""))
	revenue, _ := strconv.Atoi(frame.Result.Revenue)
	ceiling, _ := strconv.Atoi(frame.Result.Ceiling)
	if revenue == 0 || ceiling <= revenue || frame.Result.Verdict != "replayed" ||
		frame.Leader.Standing != "best known" {
		t.Errorf("got %+v", frame)
	}
}

func TestEachGraphOfTheGalleryTeachesWhatItSays(t *testing.T) {
	want := map[string]string{"Rivals": "6 5 6 inf", "One side only": "8 2", "A ring": "7 2"}
	prices := func(text string) string {
		reply := must(t, &engine.Engine{}, "solve", "", text)
		return strings.Join(decode[struct{ Prices []string }](t, reply).Prices, " ")
	}
	for _, example := range graph.Kind.Examples {
		if got := prices(example.Text); got != want[example.Title] {
			t.Errorf("%s: %s", example.Title, got)
		}
		if opened, isRing := strings.CutSuffix(example.Text, "-h-a"); isRing && prices(opened+"-h") != "8 2" {
			t.Errorf("the ring's path has the prices %s", prices(opened+"-h"))
		}
	}
}

func TestEveryShapeExportsItsProgram(t *testing.T) {
	assertReplies(t, "4 p", []exchange{
		{"export", "format=lp", "", "revenue: + y1 - 4 x1", true},
		{"lp", "", "tree: 4 p", "revenue: + y1 - 4 x1", true},
		{"lp", "fragment=1", "graph=a=4,b=p,a-b", "revenue: + y1 - 4 x1", true},
		{"lp", "", "#length=200001", "up to 200,000 vertices", false},
	})
}
