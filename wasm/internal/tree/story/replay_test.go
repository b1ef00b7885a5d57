package story

import (
	"testing"

	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
)

func TestEachPromiseOfTheBadgeIsChecked(t *testing.T) {
	instance, _ := treetext.Read([]byte("tree: 9 (5 6 p) (2 p 1) 4 p 3"))
	for name, spoil := range map[string]func(*tree.Solution){
		"":                             func(*tree.Solution) {},
		"a price that is not paid":     func(s *tree.Solution) { s.Prices[0]++ },
		"a revenue that is not paid":   func(s *tree.Solution) { s.Revenue++ },
		"a cover that is not cheapest": func(s *tree.Solution) { s.Cost++ },
		"a price that is no price":     func(s *tree.Solution) { s.Prices[1] = -1 },
	} {
		solution, _ := tree.Solve(instance.Tree)
		if spoil(&solution); replayAgrees(instance.Tree, solution) != (name == "") {
			t.Errorf("wrong verdict on %q", name)
		}
	}
}
