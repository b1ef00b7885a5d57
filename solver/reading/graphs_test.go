package reading_test

import (
	"fmt"
	"strings"
	"testing"
)

const (
	square      = "graph: a=4 b=p c=7 d=5 a-b-c-d-a"
	plainSquare = "graph: v1=1 v2=1 v3=1 v4=1 v1-v2-v3-v4-v1"
	namedSquare = "graph: a=1 b=1 c=1 d=1 a-b-c-d-a"
	weighsOne   = "each weighs 1"
)

var typedGraphs = []sure{
	{square, square, ""},
	{"Graph: a-b, b -- c; c → d\nd<->a # a ring\na = 4, b=π, c=7, d=5", square, ""},
	{"graph: a=4-b=p-c=7-d=5-a", square, ""},
	{"Exercise 3\ngraph:\n a-b-c-d-a\n a=4 b=p c=7 d=5", square, "Skipped “Exercise 3”"},
	{"graph:", "graph:", ""},
	{"graph: a=1 b=p a-b", "graph: a=1 b=p a-b", ""},
	{"graph: a=1e-1 b=p c=-2", "graph: a=0.1 b=p c=-2", "negative"},
	{`graph: "New York"=1@-1.5,2e1 v2=p v3:"New York"=3`, `graph: v1:"New York"=1@-1.5,20 v2=p v3:"New York"=3`, ""},
	{"graph: a-b-c b=p", "graph: a=1 b=p c=1 a-b-c", weighsOne},
	{"graph: a=1 b=p a-b b-a", "graph: a=1 b=p a-b", "repeated edge"},
	{"graph: 1-2 2-3 3-4 4-1", plainSquare, weighsOne},
	{"cycle: 4 p 7 5", "graph: v1=4 v2=p v3=7 v4=5 v1-v2-v3-v4-v1", ""},
	{"Ring = [4, None, 7, 5]", "graph: v1=4 v2=p v3=7 v4=5 v1-v2-v3-v4-v1", ""},
	{"cycle: a=4 b=p c=7 d=5", square, ""},
	{"graph: 1 5 p", "1 5 p", "“graph” as a name"},
	{"graph: 1-5-p", "1 5 p", "“graph” as a name | dashes"},
	{"Graph: a well-known one\n1 5 p", "1 5 p", "title"},
	{"Cycle: the third\n1 5 p 9", "1 5 p 9", "title"},
}

var graphFiles = []sure{
	{"graph { a [weight=4]; b [weight=p]; c [weight=7]; d [weight=5]; a -- b -- c -- d -- a }", square, ""},
	{`graph { a [weight=4, pos="1,2!"]; b [weight=p] }`, "graph: a=4@1,-2 b=p", ""},
	{`{"weights":[1,5,null],"edges":[[1,2]]}`, "graph: v1=1 v2=5 v3=p v1-v2", ""},
	{`{"nodes":[{"id":"a","w":4,"x":1,"y":2},{"id":"b","w":"p"}],"edges":[]}`, "graph: a=4@1,2 b=p", ""},
	{"vertex,parent,weight\n1,,p\n2,1,5\n3,,9", "graph: v1=p v2=5 v3=9 v1-v2", ""},
	{"id;weight;x;y;neighbours\na;4;1,5;2;\nb;p;;;", "graph: a=4@1.5,2 b=p", ""},
	{`graph [ node [ id 7 label "Z&#252;rich &amp; co" weight 4 graphics [ x 1 y 2 w 9 ] ] node [ id 8 weight "p" ] ]`,
		`graph: "Zürich & co"=4@1,2 8=p`, ""},
	{`<graphml><key id="w" for="node" attr.name="weight"><default>3</default></key><graph><!-- <node id="x"/> -->` +
		`<node id="a"/><node id='b'><data key="w"><![CDATA[p]]></data></node></graph></graphml>`, "graph: a=3 b=p", ""},
	{`{"nodes":[{"w":4,"x":0,"y":0},{"w":"p","x":0,"y":0}],"edges":[]}`, "graph: v1=4 v2=p", "from 0"},
	{"1 2\n2 3\n3 4\n4 1", plainSquare, weighsOne},
	{"4 4\n1 2\n2 3\n3 4\n4 1", plainSquare, "Skipped “4 4” | " + weighsOne},
	{"1 2; 2 3; 3 4; 4 1", plainSquare, weighsOne},
	{"1-2 2-3 3-4 4-1", plainSquare, weighsOne},
	{"G = [(1,2),(2,3),(3,4),(4,1)]", plainSquare, weighsOne},
	{"E = {{1,2},{2,3},{3,4},{4,1}}", plainSquare, weighsOne},
	{"EdgeView([(0, 1), (1, 2), (2, 3), (3, 0)])", plainSquare, weighsOne + " | from 0"},
	{"1 2 {}\n2 3 {}\n3 4 {}\n4 1 {'weight': 4}", plainSquare, weighsOne + " | weights on the edges"},
	{"1 2 0.5\n2 3 7\n3 4 1\n4 1 1", plainSquare, weighsOne + " | weights on the edges"},
	{`"","V1","V2"` + "\n\"1\",1,2\n\"2\",2,3\n\"3\",3,4\n\"4\",4,1\n\"5\",1,5",
		"graph: v1=1 v2=1 v3=1 v4=1 v5=1 v1-v2-v3-v4-v1-v5", weighsOne},
	{"a b\nb c\nc d\nd a", namedSquare, weighsOne},
	{"a → b\nb → c\nc → d\nd → a", namedSquare, weighsOne},
	{"[('a', 'b'), ('b', 'c'), ('c', 'd'), ('d', 'a')]", namedSquare, weighsOne},
	{`[{"source":"a","target":"b"},{"source":"b","target":"c"},` +
		`{"source":"c","target":"d"},{"source":"d","target":"a"}]`,
		namedSquare, weighsOne},
	{"Source;Target;Type;Weight\na;b;Undirected;1\nb;c;Undirected;1\nc;d;Undirected;1\nd;a;Undirected;1",
		namedSquare, weighsOne + " | weights on the edges | “Type”"},
	{"# source target\n1 2\n2 5\n2 7", "tree: 1=1 2=1 (5=1) 7=1", weighsOne},
	{"c a ring\np edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 4 1", plainSquare, weighsOne},
	{"p td 5 4\n1 2\nc more\n2 3\n3 4\n4 1", "graph: v1=1 v2=1 v3=1 v4=1 v5=1 v1-v2-v3-v4-v1", weighsOne},
	{"p edge 3 1\nn 1 4\nn 2 p\nn 3 7\ne 1 2", "graph: v1=4 v2=p v3=7 v1-v2", ""},
	{`{"nodes":[{"id":"1","value":1},{"id":"2","value":2}],"edges":[]}`, "graph: v1=1 v2=1", weighsOne + " | “value”"},
	{"{'a': ['b', 'd'], 'b': ['a', 'c'], 'c': ['d']}", "graph: a=1 b=1 c=1 d=1 a-b a-d b-c-d", weighsOne},
	{"a b\nb c\nc d\nd a\na=4 b=p\nc=7, d=5\n", square, ""},
}

var graphRefusals = []refusal{
	{"graph: a=1 b=p c=3 a-b-c-a", "odd cycle: “a” – “b” – “c” – “a”. The game is played on bipartite", "c-a"},
	{"graph: a-a", "odd cycle: “a” – “a”", "a-a"},
	{"cycle: 1 p 3", "odd cycle: v1 – v2 – v3 – v1", "1 p 3"},
	{"1 2\n2 3\n3 1", "add the header vertex,weight", "3 1"},
	{"graph: a=p b=p c=1 a-b", "“a” and “b” are adjacent priceable", "a-b"},
	{"graph: a=1 a-b", "“b” (line 1, column 14) has no weight", "b"},
	{"p edge 2 1\ne 1 2\n3=p", "“3” (line 3, column 1) is not among", "3"},
	{"[(1, 2), (2, 3)] # Köln – Ulm\n1=p 2=1e99 3=1", "The weight of “2”, “1e99” (line 2, column 7)", "1e99"},
	{"graph: a=1 a=2", "and also “2”", "2"},
	{"graph: a=9o", "The weight of “a”, “9o”", "9o"},
	{"graph: a=1 a-", "cut short", ""},
	{"graph: a=1@2,x", "no position", "2,x"},
	{"graph [ node [ id 1 ] edge [ source 1 ] ]", "needs two ends", "edge"},
	{"graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "not among the vertices", "2"},
	{`<graphml><graph><node id="a"/></graph>`, "cut short", ""},
	{"p edge 2 1\ne 1 3", "not among the vertices", "3"},
	{"vertex,weight\na,4\nb,p\n\nsource,target\na,b", "last lines such as a=4", "vertex,weight"},
	{"edge,weight\na-b,4\nb-c,7", "under source and target", "edge,weight"},
}

func TestTypedGraphs(t *testing.T)   { checkSure(t, typedGraphs) }
func TestGraphFiles(t *testing.T)    { checkSure(t, graphFiles) }
func TestGraphRefusals(t *testing.T) { checkRefusals(t, graphRefusals) }

var unreadForms = map[string][]string{
	"the name of its shape": {"star: p 5 9 8"},
	"a drawing":             {"9\n├── 5\n│   └── p\n└── 2", "9\n|-- 5\n`-- p", "v1=9 ─┬─ v2=5"},
	"Newick":                {"((1,5)p,(3,2)8)9;", "(1,p)9", "((1,5),(p,9));", "(A:0.1,B:0.2);"},
	"Mermaid":               {"graph TD\nA[5] --> B[p]", "```mermaid\nflowchart LR\n1 --> p\n```"},
	"each edge in one cell": {"edge\n\"(0, 1)\"\n\"(1, 2)\"", "     edge\n0  (0, 1)\n1  (1, 2)"},
	"Matrix Market":         {"%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 1"},
	"adjacency matrix": {
		"0 1 1\n1 0 0\n1 0 0", "[[0. 4. 7.]\n [4. 0. 0.]\n [7. 0. 0.]]", ",a,b,c\na,0,1,1\nb,0,0,0\nc,0,0,0",
		"p 1 1\n1 5 0\n1 0 9", "3\n5 3 4\n0 1 0\n1 0 1\n0 1 0",
	},
	"multi-line":  {"0 2\n1 {}\n2 {}\n1 0\n2 0"},
	"Trivial":     {"1 p\n2 5\n3 9\n4 8\n#\n1 2\n1 3\n1 4"},
	"LGL":         {"# 0\n1\n# 1\n2\n3\n"},
	"of networkx": {"#write.py\n# GMT Mon Jan  5 10:00:00 2026\n# \na b\nb c d\nc\nd"},
	"Transpose":   {"vertex,1,2,3,4\nparent,,1,1,1\nweight,p,5,9,8"},
	"GEXF":        {`<gexf version="1.2"></gexf>`},
	"Pajek":       {"*Vertices 2\n1 a\n2 b\n*Edges\n1 2"},
	"LEDA":        {"LEDA.GRAPH\nstring\nint"},
	"graph6":      {">>graph6<<EkE?"},
	"a picture":   {"<svg></svg>", "% Made with stackvc.\n\\begin{tikzpicture}"},
	"HTML or XML": {"<!doctype html><html><svg></svg></html>"},
}

func TestUnreadFormsAreNamedAndTheirAdviceReads(t *testing.T) {
	examples := 0
	for name, inputs := range unreadForms {
		for _, text := range inputs {
			_, err := read(text)
			if err == nil || !strings.Contains(err.Error(), name) {
				t.Errorf("%q gives %v, want %q", text, err, name)
				continue
			}
			for _, lead := range []string{" as in ", " becomes "} {
				if _, example, found := strings.Cut(err.Error(), lead); found {
					examples++
					if got, err := read(strings.TrimSuffix(example, ".")); err != nil || got.Doubt != "" {
						t.Errorf("the advice %q gives %q, %v", example, noticesOf(got), err)
					}
				}
			}
		}
	}
	if examples < 15 {
		t.Errorf("only %d refusals give an example", examples)
	}
}

func TestTheAdviceOnMarkingWorksInEveryForm(t *testing.T) {
	followed := 0
	for _, c := range append(graphFiles, typedGraphs...) {
		got, _ := read(c.input)
		if _, advice, found := strings.Cut(strings.Join(noticesOf(got), "\n")+"\n", "a last line such as "); found {
			followed++
			line, _, _ := strings.Cut(advice, ".\n")
			marked, err := read(c.input + "\n" + line)
			want := strings.Replace(c.want, "=1", "=p", 1)
			if err != nil || fmt.Sprint(marked.Instance) != want {
				t.Errorf("%q with %q gives %v, %v; want %s", c.input, line, marked.Instance, err, want)
			}
		}
	}
	if followed < 15 {
		t.Errorf("only %d readings give the advice", followed)
	}
}
