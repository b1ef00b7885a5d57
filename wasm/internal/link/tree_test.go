package link_test

import (
	"strings"
	"testing"

	"stackvc/solver/random"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/tree/treetest"
)

func treeSamples(t testing.TB) (links []link.Link) {
	for _, text := range []string{
		treetest.Example, "tree: -1.25 (p) p", `tree: "a&b=%41"=1 (ü=p) 3`, treetest.Text(random.Typical(150, 1), 2),
		`{"weights":[1,5,null,9,2],"edges":[[0,4],[4,2],[1,4],[3,1]]}`,
	} {
		links = append(links, link.Link{Tree: new(treetest.Read(t, text).Instance), State: link.Default()})
	}
	generated, err := link.Read("shape=tree&seed=9&length=120")
	if err != nil {
		t.Fatal(err)
	}
	return append(links, generated)
}

func TestATreesLinkHasVersion2(t *testing.T) {
	for _, l := range treeSamples(t) {
		if !strings.HasPrefix(l.Head(), "v=2&") {
			t.Errorf("got %s", l.Head())
		}
	}
}
