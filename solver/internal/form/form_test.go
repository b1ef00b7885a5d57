package form

import (
	"strings"
	"testing"
)

func TestFormsAreNamed(t *testing.T) {
	for _, c := range []struct {
		want   Form
		inputs []string
	}{
		{brackets, []string{"tree: 9", "TREE :9(5)", "# a note\nExercise 3\ntree: 9", "```\ntree: 9\n```"}},
		{parentTable, []string{"vertex,parent,weight\n1,,p", "\"Knoten\";\"Vater\";\"Gewicht\"\n1;;p", "id parent_id w\n1 - 4\n2 1 p", "| v | parent | w |\n|-|-|-|"}},
		{jsonGraph, []string{`{"weights":[1],"edges":[]}`, "g = {'nodes': [], 'links': []}", `[{"id":1,"parent":null}]`, `{"id":1,"children":[]}`}},
		{dot, []string{"graph{a}", "/* c */\nstrict digraph \"a b\" {}", "graph G\n{\n1 -- 2\n}"}},
		{cycle, []string{"cycle: 1 5 p 9 8", "Ring = [1, 5, None]"}},
		{namedGraph, []string{"star: p 5 9 8"}},
		{drawing, []string{"9\n├── 5\n│   └── p\n└── 2", "9\n|-- 5\n`-- p", "v1=9 ─┬─ v2=5"}},
		{newick, []string{"((1,5)p,(3,2)8)9;", "(1,p)9", "((1,5),(p,9));", "(A:0.1,B:0.2);"}},
		{mermaid, []string{"graph TD\nA[5] --> B[p]", "```mermaid\nflowchart LR\n1 --> p\n```"}},
		{dimacs, []string{"c a comment\np edge 3 2\ne 1 2\ne 2 3", "p tw 2 1\n1 2"}},
		{tgf, []string{"1 5\n2 p\n3 9\n#\n1 2\n1 3", "a\r\nb\r\n#\r\na b label\r\n"}},
		{metis, []string{"3 2 10\n7 2\n5 1 3\n9 2", "% a path\n3 2\n2\n1 3\n2", "3 2 010\n7 2\np 1 3\n9 2"}},
		{matrixMarket, []string{"%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 1"}},
		{matrix, []string{"0 1 1\n1 0 0\n1 0 0", "[[0. 4. 7.]\n [4. 0. 0.]\n [7. 0. 0.]]", ",a,b,c\na,0,1,1\nb,0,0,0\nc,0,0,0", "p 1 1\n1 5 0\n1 0 9"}},
		{adjacency, []string{"0 1 2\n1 3\n2\n3", "a: b c\nb: a\nc: a", "{0: [1, 2], 1: [0], 2: [0]}", "{0: {1: {'weight': 4}}, 1: {0: {'weight': 4}}}",
			"vertex,weight,neighbours\n1,5,2 3\n2,p,1", "w = [1, None]\nadj = [[1], [0]]"}},
		{parentList, []string{"vertex,1,2,3\nparent,,1,1\nweight,p,5,9", "w = [1, None]\nparents = [-1, 0]", "- id: 1\n  parent: 0"}},
		{edgeList, []string{"source,target,weight\na,b,4\nb,c,7", "u v w\n1 2 4\n2 3 7", "From\tTo\n1\t2", "1 2 {}\n2 3 {}\n3 1 {}", "1 2 {'weight': 4}",
			"[(0, 1, {'weight': 4})]", `[{"source":1,"target":2,"weight":4}]`, "E = {{1,2},{2,3}}", "w <- c(1, NA)\nedges <- c(1, 2)", "1 5 p\nEdges: 1-2, 1-3"}},
		{pairs, []string{"(1,2),(2,3),(3,1)", "1-2 2-3 3-1", "1 2; 2 3; 2 4", "[[0,1],[1,2],[1,3]]", "G = [(1,2),(2,3)]", "EdgeView([(0, 1), (0, 2)])",
			"a → b\nb → c", "1,2\n2,3\n2,4", "4\n1 5 p 9\n1 2\n2 3\n2 4"}},
		{triples, []string{"a b 4\nb c 7", "1 2 4\n2 3 7\n2 4 1", "1,,p\n2,1,5\n3,1,9\n4,1,8", "1 p -1\n2 5 1\n3 9 1", "a,-,p\nb,a,5\nc,a,9"}},
		{gml, []string{"graph [\n  node [ id 0 ]\n]", "Creator \"igraph\"\ngraph\n[\n  directed 0"}},
		{graphML, []string{"<?xml version='1.0'?>\n<graphml></graphml>"}},
		{gexf, []string{"<gexf version=\"1.2\"></gexf>"}},
		{pajek, []string{"*Vertices 2\n1 a\n2 b\n*Edges\n1 2"}},
		{leda, []string{"LEDA.GRAPH\nstring\nint"}},
		{graph6, []string{">>graph6<<EkE?"}},
		{picture, []string{"<svg></svg>", "% Made with stackvc.\n\\begin{tikzpicture}"}},
		{markup, []string{"<!doctype html><html><svg></svg></html>"}},
	} {
		for _, text := range c.inputs {
			if got := Of(text); got.Refusal() != c.want.Refusal() || got.Start >= got.End || got.End > len(text) {
				t.Errorf("%q at %d to %d: %s\nwant: %s", text, got.Start, got.End, got.Refusal(), c.want.Refusal())
			}
		}
	}
}

func TestALongEdgeListIsNamed(t *testing.T) {
	if got := Of("[" + strings.Repeat("(1, 2), (2, 3), ", 20_000) + "(3, 4)]"); got.name != pairs.name {
		t.Errorf("got %q", got.name)
	}
}
