package reading_test

import "testing"

const (
	star      = "tree: p (5) (9) 8"
	namedStar = "tree: a=p (b=5) (c=9) d=8"
	starRows  = "\n1,,p\n2,1,5\n3,1,9\n4,1,8"
	starLinks = `"links":[{"source":"a","target":"b"},{"source":"a","target":"c"},{"source":"a","target":"d"}]`
	starLeafs = `{"id":"b","weight":5},{"id":"c","weight":9},{"id":"d","weight":8}`
	starPairs = `"edges":[["a","b"],["a","c"],["a","d"]]`
)

var treeTables = []sure{
	{"vertex,parentNode,weight" + starRows, star, ""},
	{"vertex,parent_idx,weight" + starRows, star, ""},
	{"vertex,parent #,weight" + starRows, star, ""},
	{"Knoten,Vorgänger,Gewicht" + starRows, star, ""},
	{"# vertex,parent,weight" + starRows, star, ""},
	{"parent,weight\n,p\n1,5\n1,9\n1,8", star, ""},
	{"parent,weight\n-1,p\n0,5\n0,9\n0,8", star, "from 0"},
	{"\\begin{tabular}{lrrl}\n\\toprule\n & vertex & parent & weight \\\\\n\\midrule\n0 & 1 & NaN & p \\\\\n" +
		"1 & 2 & 1.000000 & 5 \\\\\n2 & 3 & 1.000000 & 9 \\\\\n" +
		"3 & 4 & 1.000000 & 8 \\\\\n\\bottomrule\n\\end{tabular}", star, ""},
	{"\"the\nvertex\",parent,weight" + starRows, star, ""},
	{"vertex,parent,weight\n1,,\n2,1.0,5.0\n3,1.0,9.0\n4,1.0,8.0", star, "empty cell for a priceable vertex: v1"},
	{"  vertex parent weight\n1      1     NA     NA\n2      2      1      5\n" +
		"3      3      1      9\n4      4      1      8", star, ""},
	{"        parent  weight\nvertex\n1          NaN     NaN\n2          1.0     5.0\n" +
		"3          1.0     9.0\n4          1.0     8.0", star, ""},
	{"vertex,name,parent,weight\n1,parent: x,,p\n2,,1,5\n3,,1,9\n4,,1,8", `tree: "parent: x"=p (5) (9) 8`, ""},
	{"vertex,parent,weight\n1,#N/A,p\n2,1,5\n3,1,9\n4,1,8", star, ""},
	{"vertex,weight,neighbours\n1,p,2 3 4\n2,5,1\n3,9,1\n4,8,1", star, ""},
	{"name;parent;weight\nO’Brien (NY);;p\nsource;O’Brien (NY);5\n#2;O’Brien (NY);9\nsum;O’Brien (NY);8",
		`tree: "O’Brien (NY)"=p (source=5) ("#2"=9) sum=8`, ""},
	{"4\np 5 9 8\n1 2\n1 3\n1 4", star, "Skipped “4”"},
}

var treeLiterals = []sure{
	{`{"columns":["vertex","parent","weight"],"data":[[1,null,"p"],[2,1.0,5],[3,1.0,9],[4,1.0,8]]}`, star, ""},
	{`{"schema":{"fields":[{"name":"parent"},{"name":"weight"}],"primaryKey":["id"]},"data":[{"id":1,"weight":"p"},` +
		`{"id":2,"parent":1,"weight":5},{"id":3,"parent":1,"weight":9},{"id":4,"parent":1,"weight":8}]}`,
		star, "key “data” | Skipped “schema”"},
	{`{"vertex":{"0":1,"1":2,"2":3,"3":4},"parent":{"0":null,"1":1.0,"2":1.0,"3":1.0},` +
		`"weight":{"0":null,"1":5,"2":9,"3":8}}`, star, ""},
	{"{\"weights\":[\"p\",5,9,8],\"edges\"\n:[[1,2],[1,3],[1,4]]}", star, ""},
	{"{“weights”:[“p”,5,9,8],“edges”:[[1,2],[1,3],[1,4]]}", star, ""},
	{`{"nodes":[{"id":"a","weight":"p","note":"\" # x"},` + starLeafs + `],` + starLinks + `}`, namedStar, "“note”"},
	{`{"nodes":[{"id":"a","weight":"p","note":'a # x'},` + starLeafs + `],` + starLinks + `}`, namedStar, "“note”"},
	{`{"nodes":[{"key":"b","id":"a","weight":"p"},` + starLeafs + `],` + starLinks + `}`, namedStar, "“key”"},
	{`{"nodes":[{"id":"a","weight":"p"},` + starLeafs + `],"edges":[{"from":"c","source":"a","target":"b"},` +
		`{"source":"a","to":"b","target":"c"},{"source":"a","target":"d"}]}`, namedStar, ""},
	{`[[{"weight":"p"},{"weight":5},{"weight":9},{"weight":8}],` +
		`[{"source":0,"target":1},{"source":0,"target":2},{"source":0,"target":3}]]`, star, "from 0"},
	{"weights = {0: 'p', 1: 5, 2: 9, 3: 8}\nedges = [(0, 1), (0, 2), (0, 3)]", star, "from 0"},
	{"w <- c(NA, 5, 9, 8)\nedges <- c(1,2, 1,3, 1,4)", star, ""},
	{"w = [None, 5, 9, 8]\nparents = [-1, 0, 0, 0]", star, "from 0"},
	{"w = [None, 5, 9, 8]\nadj = [[1, 2, 3], [0], [0], [0]]", star, "from 0"},
	{`Out[3]: {"weights":["p",5,9,8],"edges":[[1,2],[1,3],[1,4]]}`, star, "Skipped “Out[3]:”"},
	{"p 5 9 8\nEdges: 1-2, 1-3, 1-4", star, ""},
	{`{"id":1,"parent":null,"weight":"p"}` + "\n" + `{"id":2,"parent":1,"weight":5}` + "\n" +
		`{"id":3,"parent":1,"weight":9}` + "\n" + `{"id":4,"parent":1,"weight":8}`, star, ""},
	{`{"nodes":[["a",{"weight":"p"}],["b",{"weight":5}],["c",{"weight":9}],["d",{"weight":8}]],` + starPairs + `}`,
		namedStar, ""},
	{`{"elements":{"nodes":[{"data":{"id":"a","weight":"p"}},` + starLeafs + `],` + starPairs + `}}`, namedStar, ""},
	{"{'weights': array([nan, 5., 9., 8.], dtype=float32), 'edges': [(1.0, 2.0), (1, 3), (1, 4)]}", star, ""},
	{`{"name":"x","weight":"p","children":[{"name":"y","weight":5},{"name":"y","weight":9},{"name":"z","weight":8}]}`,
		"tree: x=p (y=5) (y=9) z=8", ""},
	{`{"nodes":[{"id":1,"label":"p"},{"id":2,"label":5},{"id":3,"label":9},{"id":4,"label":8}],` +
		`"edges":[[1,2],[1,3],[1,4]]}`, star, "from “label”"},
	{"nodes:\n- id: a\n  weight: p\n- id: b\n  weight: 5\n- {id: c, weight: 9}\n- id: d\n  weight: 8\n" +
		"edges:\n  - [a, b]\n  - source: a\n    target: c\n  - - a\n    - d", namedStar, ""},
}

var typedTrees = []sure{
	{"a-b, a-c, a-d\na=p, b=5, c=9, d=8", namedStar, ""},
	{"tree：p（5）（9）8", star, ""},
	{"Tree 1: p (5) (9) 8", star, ""},
	{"Tree1: p (5) (9) 8", star, ""},
	{"tree: p [5] [9] 8", star, ""},
	{"tree p (5) (9) 8", star, ""},
	{"tree: p (5) (9) 8;", star, ""},
	{"tree: “New York”=p (5) (9) 8", `tree: "New York"=p (5) (9) 8`, ""},
	{"tree: 9(5(p),2(p),4)", "tree: 9 5 (p) 2 (p) 4", "does not start a sibling"},
	{"tree: p(5,9,8)", "tree: p 5 9 8", "does not start a sibling"},
	{"tree:\np\n5\n9", "tree: p 5 9", ""},
	{"Tree 1: 5 p 9", "5 p 9", "“Tree 1”"},
	{"Tree 3 (easy)\n1 5 p", "1 5 p", "title"},
}

var treesInDOT = []sure{
	{"graph { node [weight=1]; subgraph s { node [weight=p]; a } h [weight=9]; subgraph s { b } h -- {a b c} }",
		"tree: a=p h=9 (b=p) c=1", ""},
	{"graph { node [weight=1]; h [weight=p]; subgraph s { a b } h -- subgraph s { c } }",
		"tree: h=p (a=1) (b=1) c=1", ""},
	{"graph { a [weight=p]; b [label=5]; c [weight=9]; d [weight=8]; a -- {b c d} }", namedStar,
		"label for the weight of “b”"},
	{"graph { a [node_weight=p]; b [node_weight=5]; c [node_weight=9]; d [node_weight=8]; a -- {b c d} }",
		namedStar, ""},
	{`graph 1.5 { a [label=p]; b [label="5\l"]; c [label=9]; d [label=8]; a -- {b c d} }`, namedStar, ""},
	{`graph "a" + "b" { a [label=p]; b [label=5]; c [label=9]; d [label=8]; a -- {b c d} }`, namedStar, ""},
}

func TestTreesInTables(t *testing.T)   { checkSure(t, treeTables) }
func TestTreesInLiterals(t *testing.T) { checkSure(t, treeLiterals) }
func TestTypedTrees(t *testing.T)      { checkSure(t, typedTrees) }
func TestTreesInDOT(t *testing.T)      { checkSure(t, treesInDOT) }
