package lp

import (
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
)

// That HiGHS finds the revenue in such programs is tested in e2e/tests/lp.spec.js.
func TestEveryKindOfVertex(t *testing.T) {
	got := Write([]int64{solver.Priceable, 25, -3, 7}, [][2]int{{0, 1}, {1, 2}}, 1)
	want := preamble + `Maximize
 revenue: + y1 + y2 - 0 x1 - 2.5 x2 - 0 x3 - 0.7 x4
Subject To
 cover1: x1 + x2 >= 1
 share1: y1 + 2.5 x1 + 2.5 x2 <= 5
 cover2: x2 + x3 >= 1
 share2: y2 + 0 x2 + 0 x3 <= 0
 fit2: + y1 + y2 <= 2.5
 fill2: + y1 + y2 - 2.5 x2 >= 0
 fix3: x3 = 1
 fix4: x4 = 0
Binary
 x1 x2 x3 x4
End
`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLongSumsAreWrapped(t *testing.T) {
	weights, edges := random.Typical(500, 1).Graph()
	for line := range strings.Lines(strings.TrimPrefix(Write(weights, edges, 0), preamble)) {
		if len(line) > longestLine+1 {
			t.Fatalf("a line has %d characters", len(line))
		}
	}
}
