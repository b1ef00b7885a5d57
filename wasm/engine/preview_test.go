package engine_test

import (
	"strings"
	"testing"
)

func TestAPersonIsAskedWhereAScriptGetsANotice(t *testing.T) {
	const unsure = "vertex,up,weight\n1,,p\n2,1,5\n3,1,9\n4,1,8"
	const marked = "vertex,weight\n1,4\n2,-1\n3,3"
	long := "vertex,weight\n" + strings.Repeat("a,1\n", 30)
	assertReplies(t, figure1, []exchange{
		{"open", "ask=1", unsure, `"unsure":true`, false},
		{"open", "", unsure, `"text":"p 5 9 8"`, true},
		{"solve", "", unsure, `"path":["p","5","9","8"]`, true},
		{"open", "ask=1", "vertex,parent,weight\n1,,p\n2,1,5\n3,1,9\n4,1,8", `"tabular":true`, true},
		{"open", "ask=1", "vertex,weight\n1,4\n2,oops", `"tabular":true`, false},
		{"open", "ask=1", "4 oops", `"tabular":false`, false},
		{"preview", "", unsure, `"suggested":["id","parent","weight"]`, true},
		{"preview", "", unsure, "A path of 4 vertices, 1 priceable.", true},
		{"preview", "roles=id,parent,weight", unsure, "A tree of 4 vertices, 1 priceable.", true},
		{"preview", "roles=id,weight,parent", unsure, `"opens":false`, true},
		{"preview", "mark=-1", marked, "3 vertices, 1 priceable.", true},
		{"preview", "", long, "30 vertices, 0 priceable; the picture shows its start.", true},
		{"preview", "", "graph:", "A graph of 0 vertices", true},
		{"open", "roles=id,parent,weight", unsure, `"text":"tree: p (5) (9) 8"`, true},
		{"rewrite", "shape=graph&roles=id,parent,weight", unsure, "v1-v4", true},
		{"rewrite", "shape=graph", "id,parent,weight,x,y\na,,p,0,0\nb,a,5,70,0\nc,a,9,0,70", "b=5@70,0", true},
		{"lp", "mark=-1", marked, "Maximize", true},
	})
}
