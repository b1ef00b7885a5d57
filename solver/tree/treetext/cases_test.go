package treetext_test

const example = "tree: 9 (5 6 p) (2 p 1) 4 p 3"

// A reading is an input, its bracket notation, and a part of each notice in order, joined by " | ".
type reading struct{ input, want, notices string }

// A refusal is an input, a part of the message, and the text that the error selects.
type refusal struct{ input, message, selected string }

var readings = map[string][]reading{
	"brackets": {
		{example, example, ""},
		{"TREE:9(5,6,p)(2,p,1)4,p,3", example, ""},
		{"# ten vertices\ntree: 9, (5 6 π1), # left\n  (2 ? 1)\n  (4 (None\u00a03))", example, ""},
		{"Exercise 3\ntree: 1 p", "tree: 1 p", "Skipped “Exercise 3”"},
		{"```\ntree: 1 p\n```", "tree: 1 p", ""},
		{`tree: hub = 9 (5 "New \"York\"\n"=p) 7=2 "p"=1`, `tree: hub=9 (5 "New \"York\"\n"=p) 7=2 p=1`, ""},
		{"tree: 0.1 (−2e-1) p", "tree: 0.1 (-0.2) p", "always in the cover: v2"},
		{"tree: 0.30000000000000004 (p) 123456789.5", "tree: 0.3 (p) 123456789.5", "Rounded"},
		{"tree: 1,5 p", "tree: 1 5 p", "comma in “1,5” as a separator"},
		{"tree: 1 (2) 3", "tree: 1 (2) 3", "No vertex is priceable"},
	},
	"tables": {
		{"vertex,parent,weight\n1,,p\n2,1,5\n3,1,9\n4,1,8\n", "tree: p (5) (9) 8", ""},
		{"Network,,\n\nweight,parent,id,note\n5,b,a,\"x,\ny\"\np,,b,\n9,b,c,\n,,,\n", "tree: b=p (a=5) c=9",
			"Skipped “Network” | Ignored “note”"},
		{"sep=;\nKnoten;Vater;Gewicht\nv1;-;1,5\nv2;v1;p", "tree: 1.5 p", "decimal comma"},
		{"id;parent;weight;price\n1;0;1,125;\n2;1;p;5,25", "tree: 1.125 p", "decimal comma | Ignored “price”"},
		{",vertex,parent,weight\n0,0,,4.0\n1,1,0.0,NaN", "tree: 4 p", "from 0"},
		{"\tparent\tweight\na\ta\t4\nb\ta\tp", "tree: a=4 b=p", ""},
		{"   id  parent  weight\n0   1     NaN     4.0\n1   2     1.0     NaN", "tree: 4 p", ""},
		{"| vertex | parent | weight |\n|---|---|--:|\n| a | | 4 |\n| b | a | p |", "tree: a=4 b=p", ""},
		{"vertex,name,parent,weight,priceable\n1,\"a \"\"b\"\"\",-1,4,no\n2,,1,0,yes", `tree: "a \"b\""=4 p`,
			"from “priceable”"},
	},
	"JSON": {
		{`{"weights":[1,5,null,9],"edges":[[0,1],[1,2],[1,3]]}`, "tree: 1 5 (p) 9", "from 0"},
		{`{"edges":[[2,1],[2,3],[4,2]],"weights":["1",5,"p",9],"seed":4}`, "tree: 1 5 (p) 9", "Ignored “seed”"},
		{"g = {'weights': {'a': 4, 'b': None}, 'edges': [('a', 'b', 7),], 'root': 'b'}", "tree: b=p a=4",
			"Skipped “g” | weights on the edges"},
		{`{"weights":[4,null],"names":["a","\ud83d\ude00"],"edges":[["a","😀"]]}`, `tree: a=4 "😀"=p`, ""},
		{`{"nodes":[{"id":"a","w":4,"x":1},{"id":"b","priceable":true}],"links":[{"source":0,"target":1}]}`,
			"tree: a=4 b=p", "from “priceable”. Ignored “x”"},
		{`{"nodes":[{"id":[0, 1],"weight":4},{"id":[1, 1],"weight":NaN}],"links":[{"source":[0,1],"target":[1,1]}]}`,
			`tree: "[0,1]"=4 "[1,1]"=p`, ""},
		{`{"directed":true,"nodes":[{"id":1,"weight":4},{"id":2,"weight":"p"}],"edges":[{"source":2,"target":1}]}`,
			"tree: p 4", ""},
		{"```json\n[{\"id\":7,\"parent\":3,\"weight\":4},{\"id\":3,\"parent\":null,\"weight\":null}]\n```",
			"tree: 3=p 7=4", ""},
	},
	"DOT": {
		{"/* c */ digraph { node [weight=2] b; a -> {b c}; c [weight=p] // c\n" +
			" { node [weight=3] d } a:n -> d:s:e; d -> e }", "tree: a=2 (b=2) (c=p) d=3 e=2", ""},
		{"digraph { b, c [label=5]; a [label=p]; b -> a; c -> a }", "tree: a=p (b=5) c=5", ""},
		{"digraph { node [label=1] c [label=p] a -> b; c -> b; c -> d }", "tree: c=p (b=1 a=1) d=1", "directions"},
		{`graph { graph [root=b]; a [label="New " + "York", weight=4]; b [weight=p label=7]; a -- b [weight=3] }`,
			`tree: b=p "New York"=4`, "weights on the edges"},
		{"graph { a [label=<4>]; a -- p1 -- a }", "tree: a=4 p1=p", "repeated edge"},
		{"graph G {\n1 -- 5 -- p; 5 -- 9\n}", "tree: 1 5 (p) 9", "id for its weight"},
	},
}

var refusals = map[string][]refusal{
	"brackets": {
		{"tree: 9 (5 (6) p", "line 1, column 9 is not closed", "("},
		{"tree: 9 5) p", "closes no branch", ")"},
		{"tree: 9 ( ) p", "is empty", "( )"},
		{"tree: (9 5) p", "no vertex before it", "("},
		{"tree: 9,,5", "missing before the comma", ","},
		{"tree: 😀=9\n(5 9o)", "The weight of v3, “9o” (line 2, column 4), is not a number", "9o"},
		{"tree: 9 (a=) p", "Expected a weight or p", ")"},
		{"tree: 9 =", "ends where a weight or p", ""},
		{`tree: "a=9`, "closing quote", `"`},
		{"tree: 1,000 p", "one number or two", "1,000"},
		{"tree: p (3) p", "v1 and v3 are adjacent priceable vertices", "p"},
		{"tree: 1e18 (p) 1", "limit of 10^18", "1"},
	},
	"no tree": {
		{"graph G {\n1 -- 5 -- p -- 9 -- 1;\n}", "cycle: “1” – “5” – “p” – “9” – “1”", "9 -- 1"},
		{"graph { 3 -- p -- 3 }", "joined twice", "p -- 3"},
		{"graph { a -- a }", "cycle: “a” – “a”", "a -- a"},
		{"graph { a--b--c--d--e--f--g--h--i--j--k--l--m--n--o--a }", "“l” – … – “o” – “a”, with 15 vertices", "o--a"},
		{"vertex,parent,weight\n1,2,p\n2,1,5", "joined twice", "2,1,5"},
		{"vertex,parent,weight\n1,,p\n2,1,5\n3,,9", "second component: no edges lead from “1” to “3”", "3,,9"},
		{`{"weights":[1,5,null],"edges":[[1,2]]}`, "second component", "null"},
		{`{"nodes":[],"links":[]}`, "no vertices", ""},
	},
	"vertices": {
		{"vertex,parent,weight\n1,,p\n2,1,\n3,1,4", "“2” (line 3, column 1) has no weight", "2,1,"},
		{`{"nodes":[{"id":"a","weight":1},{"id":"b"}],"links":[{"source":"a","target":"b"}]}`,
			"“b” (line 1, column 33) has no weight", `{"id":"b"}`},
		{"graph { 1 [label=5]; 2 [label=p]; 1 -- 2 -- 3 }", "“3” (line 1, column 45) has no weight", "3"},
		{"graph { a [label=hub]; b [label=p]; a -- b }", "The weight of “a”, “hub”", "hub"},
		{"vertex,parent,weight\na,,p\na,a,5", "given twice", "a,a,5"},
		{"vertex,parent,weight\na,,p\nb,c,5", "not among the vertices", "c"},
		{`{"weights":[1,null],"edges":[[1,3]]}`, "not among the vertices", "3"},
		{"vertex,parent,weight,priceable\na,,p,no", "makes the vertex fixed", "no"},
	},
	"grammar": {
		{"vertex,parent,weight\n1,,1,5", "3 columns", "1,,1,5"},
		{"vertex,parent,weight\n,,5", "does not name its vertex", ",,5"},
		{"vertex,parent,weight\n\"1,,5", "does not close its quote", `"1,,5`},
		{`{"weights":[1,,2],"edges":[]}`, "Expected a value or a closing bracket at line 1, column 15", ","},
		{`{"weights":[1,2],"edges":[[1,2]`, "cut short", ""},
		{`{"weights":[1,2],"edges":[[1]]}`, "needs two ends", "[1]"},
		{`{"weights":[1],"edges":[]} {}`, "nothing more", "{"},
		{`{"weights":[1],"names":["a","b"],"edges":[]}`, "does not match", "names"},
		{"graph { a -- ; }", "the other end of the edge", ";"},
		{"graph { a [weight] }", "Expected =", "]"},
		{"graph { a [weight=1]", "cut short", ""},
		{"graph { a [weight=1] } graph {}", "nothing more", "graph"},
		{"((1,5)p,(3,2)8)9;", "Newick", "((1,5)p,(3,2)8)9;"},
	},
}
