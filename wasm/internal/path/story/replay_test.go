package story

import (
	"testing"

	"stackvc/solver"
	"stackvc/solver/notation"
)

func TestEachPromiseOfTheBadgeIsChecked(t *testing.T) {
	instance, _ := notation.Read([]byte("1 5 p 9 8 p 3 2 6"))
	for name, spoil := range map[string]func(s *solver.Solution, optimum *int64){
		"": func(*solver.Solution, *int64) {},
		// The follower still pays 27 here, but only 11 of it to the leader.
		"prices that do not earn the revenue": func(s *solver.Solution, _ *int64) { s.Prices[0] = 14 },
		"a revenue that is not the optimum":   func(s *solver.Solution, _ *int64) { s.Revenue-- },
		"an optimum that is higher":           func(_ *solver.Solution, optimum *int64) { *optimum++ },
		"a cover that is not cheapest":        func(s *solver.Solution, _ *int64) { s.Cost++ },
		"a price that is no price":            func(s *solver.Solution, _ *int64) { s.Prices[1] = -1 },
	} {
		solution, optimum := solver.Solve(instance.Path, solver.Corrected), int64(13)
		spoil(&solution, &optimum)
		if _, agree := checkAnswer(instance.Path, solution, optimum); agree != (name == "") {
			t.Errorf("wrong verdict on %q", name)
		}
	}
}
