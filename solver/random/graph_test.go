package random_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/random"
)

func TestGraphsFollowTheRecipe(t *testing.T) {
	for _, c := range []struct {
		name  string
		make  func(random.Recipe) ([]int64, [][2]int)
		sizes map[int][2]int // vertices and edges by length
	}{
		{"random", random.Recipe.Graph, map[int][2]int{-1: {0, 0}, 1: {1, 0}, 4: {4, 4}, 2000: {2000, 3000}}},
		{"grid", random.Recipe.Grid, map[int][2]int{-1: {0, 0}, 1: {1, 0}, 4: {4, 4}, 12: {12, 17}, 100: {100, 180}}},
		{"cycle", random.Recipe.Cycle, map[int][2]int{-1: {4, 4}, 1: {4, 4}, 7: {8, 8}, 2000: {2000, 2000}}},
	} {
		for length, want := range c.sizes {
			g, err := graph.New(c.make(random.Typical(length, 7)))
			distinct := map[[2]int]bool{}
			for _, edge := range g.Edges() {
				distinct[edge] = true
			}
			if got := [2]int{len(g.Weights()), len(distinct)}; err != nil || got != want {
				t.Errorf("%s of length %d: %v vertices and edges, want %v; %v", c.name, length, got, want, err)
			}
		}
	}
}

// Links carry recipes, so these must never change.
func TestGraphRecipesArePinned(t *testing.T) {
	recipe := random.Typical(8, 1)
	got := fmt.Sprintln(recipe.Graph()) + fmt.Sprintln(recipe.Grid()) + fmt.Sprintln(recipe.Cycle())
	got = strings.ReplaceAll(got, fmt.Sprint(solver.Priceable), "p")
	want := `[22 5 10 9 p 19 p 30] [[2 7] [4 7] [1 2] [2 3] [0 5] [2 5] [0 7] [3 6] [1 4] [6 7] [5 6] [1 6]]
[20 6 9 p 4 p 11 p] [[0 1] [1 2] [0 3] [3 4] [1 4] [4 5] [2 5] [3 6] [6 7] [4 7]]
[20 6 9 p 4 p 11 p] [[0 1] [1 2] [2 3] [3 4] [4 5] [5 6] [6 7] [7 0]]
`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestOddRecipes(t *testing.T) {
	negative := random.Typical(-3, 1)
	if weights, parents := negative.Tree(); len(weights)+len(parents)+len(negative.Weights()) > 0 {
		t.Error("a negative length gave vertices")
	}
	for _, ends := range [][2]int64{{math.MinInt64, math.MaxInt64}, {math.MinInt64, math.MinInt64}, {5, 4}, {9, -9}} {
		weights := random.Recipe{Length: 100, Min: ends[0], Max: ends[1]}.Weights()
		low, high := slices.Min(ends[:]), max(slices.Max(ends[:]), solver.Priceable+1)
		if slices.Contains(weights, solver.Priceable) || slices.Min(weights) < low || slices.Max(weights) > high {
			t.Errorf("the range %v gave %v", ends, weights)
		}
	}
}
