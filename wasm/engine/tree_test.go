package engine_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"stackvc/solver/random"
	"stackvc/wasm/engine"
	"stackvc/wasm/internal/tree/treetest"
)

const (
	exampleTree = treetest.Example
	// Its root is not first, and its numbers are not those of the bracket notation.
	namedTree = "vertex,parent,weight\n\"=leaf, \"\"one\"\"\",hub,p\nhub,,9.5\n<b>&amp;\\,mid,p\nmid,hub,-2\nMünchen,hub,4"
)

func TestRequestsAboutATree(t *testing.T) {
	assertReplies(t, exampleTree, []exchange{
		{"solve", "", exampleTree, `{"cover":[2,4,5,7,8,9],"edges":[[1,2],[2,3],[3,4],[1,5],[5,6],[6,7],[1,8],[8,9],[9,10]],"notices":[],"prices":["6","3","3"],` +
			`"revenue":"9","shape":"tree","shares":["5","0","6","0","2","1","4","0","3"],"weights":["9","5","6","p","2","p","1","4","p","3"]}`, true},
		{"solve", "", namedTree, `"edges":[[2,1],[4,3],[2,4],[2,5]]`, true},
		{"solve", "", "#tree=7(p)(p)", `"revenue":"7"`, true},
		{"solve", "method=published", exampleTree, "is for paths", false},
		{"bounds", "prices=", exampleTree, "only on a path", false},
		{"respond", "prices=5.5\ninf\n3\n", exampleTree, `"revenue":"8.5"`, true},
		{"open", "rule=published", exampleTree, `"rule":"corrected"`, true},
		{"open", "", "#tree=7(p)p&rule=published", "is for paths", false},
		{"open", "", "1 5 (p 3) 9", `"mayBeTree":true`, true},
		{"open", "", "7 (p) (p) p", `"mayBeTree":true`, false},
		{"link", "", "", "v=2&zt=t200GDmI5urK48bHxQ98&n=10", true},
		{"edit", "action=set&vertex=2&text=2,5", "", `"tree: 9 (2.5 6 p) (2 p 1) 4 p 3","vertex":2`, true},
		{"edit", "action=toggle&vertex=4", "", `"tree: 9 (5 6 6) (2 p 1) 4 p 3"`, true},
		{"edit", "action=child&vertex=2", "", `"tree: 9 (5 (6 p) 1) (2 p 1) 4 p 3","vertex":5,"reordered":false`, true},
		{"edit", "action=delete&vertex=6", "", `"tree: 9 (5 6 p) (2) 4 p 3","vertex":5`, true},
		{"edit", "action=root&vertex=9", "", `"tree: p (4 9 (5 6 p) 2 p 1) 3","vertex":1,"reordered":true`, true},
		{"edit", "action=delete&vertex=1", "", "another vertex the root", false},
		{"edit", "action=toggle&vertex=3", "", "make v₃ and p₁ adjacent", false},
		{"edit", "action=set&vertex=1&text=1e18", "", "10^18", false},
		{"edit", "action=reverse", "", "no edit", false},
		{"subsetSum", "items=2, 3, 7&target=9", "", treetest.SubsetSum, true},
		{"subsetSum", "items=2 x&target=9", "", "Item 2, “x”", false},
		{"subsetSum", "items=2&target=0", "", "The target", false},
		{"subsetSum", "items=1e17&target=1", "", "10^18", false},
		{"frame", "step=22&peek=1", "", "This ramp sells p", true},
		{"export", "format=beamer&phase=down", "", "Down from the root", true},
	})
}

func TestATreesLinkAndExportsReadBackAsTheTree(t *testing.T) {
	type held struct {
		Weights, Names, Prices []string
		Edges                  [][]int
	}
	for _, input := range append(treetest.Varied(30, 30)[8:], namedTree, "#shape=tree&seed=4&length=500", treetest.Text(random.Typical(300, 2), 1)) {
		e := &engine.Engine{}
		text := decode[struct{ Text string }](t, must(t, e, "open", "", input)).Text
		want := decode[held](t, must(t, e, "solve", "", input))
		files := map[string]string{"link": "#" + must(t, e, "link", "", "")}
		for _, format := range []string{"csv", "json", "dot"} {
			files[format] = must(t, e, "export", "format="+format, "")
		}
		for format, file := range files {
			if got := decode[held](t, must(t, e, "solve", "", file)); !reflect.DeepEqual(got, want) {
				t.Errorf("%s of %.80s reads back as %+v, not %+v", format, input, got, want)
			}
		}
		if got := decode[struct{ Text string }](t, must(t, e, "open", "", must(t, e, "export", "format=text", ""))).Text; got != text {
			t.Errorf("the text of %.80s reads back as %s", input, got)
		}
	}
}

func TestATreePastTheLimitLeavesTheInstanceOnShow(t *testing.T) {
	e, items := &engine.Engine{}, ""
	for bit := range 30 {
		items += fmt.Sprint(4<<bit, " ")
	}
	must(t, e, "open", "", exampleTree)
	hard := strings.Replace(must(t, e, "subsetSum", "target=4000000001&items="+items, ""), "tree: ", "tree: hub=", 1)
	if reply, ok := call(e, "open", "", hard); ok || !strings.Contains(reply, "v1 is the vertex named “hub”") || !strings.Contains(reply, "ramps") {
		t.Errorf("got %.300s", reply)
	}
	if reply, _ := call(e, "open", "", hard); !strings.Contains(reply, `from the LP export.","empty":false`) ||
		!decode[struct{ TooHard bool }](t, reply).TooHard || !strings.Contains(must(t, e, "lp", "", hard), "Maximize") {
		t.Errorf("no way leads to its LP: %.300s", reply)
	}
	if got := must(t, e, "export", "format=text", ""); got != exampleTree+"\n" {
		t.Errorf("%s is on show", got)
	}
}

func TestPredictingOnATreeGivesNothingAway(t *testing.T) {
	e := &engine.Engine{}
	must(t, e, "open", "", "tree: 900 (500 677 p) (200 p 100) 400 p 300") // the best revenue is 977
	for step := 0; ; step++ {
		frame := decode[map[string]any](t, must(t, e, "frame", fmt.Sprint("predict=1&why=1&step=", step), ""))
		if strings.Contains(fmt.Sprint(frame["question"]), "What is the best revenue") {
			return
		}
		if shown := fmt.Sprint(frame["sentence"], frame["listing"]); strings.Contains(shown, "revenue is 977") || step < 12 && strings.Contains(fmt.Sprint(shown, frame["figure"]), ">977<") || step > 60 {
			t.Fatalf("step %d shows the answer, or it is never asked for", step)
		}
	}
}
