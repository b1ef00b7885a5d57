package random_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
	"stackvc/solver/tree"
)

func TestWeightsFollowTheRecipe(t *testing.T) {
	recipe := random.Recipe{Seed: 7, Length: 30000, Density: 50, Min: -2, Max: 3}
	weights := recipe.Weights()
	path, err := solver.NewPath(weights)
	if err != nil {
		t.Fatal(err)
	}
	if k := len(path.Priceable()); k < 9700 || k > 10300 {
		t.Errorf("%d priceable vertices, want about a third of 30000", k)
	}
	want := []int64{solver.Priceable, -2, -1, 0, 1, 2, 3}
	if got := slices.Compact(slices.Sorted(slices.Values(weights))); !slices.Equal(got, want) {
		t.Errorf("values %v, want %v", got, want)
	}
	recipe.Seed++
	if slices.Equal(weights, recipe.Weights()) {
		t.Error("another seed gave the same path")
	}
}

func TestTreesFollowTheRecipe(t *testing.T) {
	weights, parents := random.Typical(30000, 7).Tree()
	instance, err := tree.New(weights, parents)
	if err != nil {
		t.Fatal(err)
	}
	leaves := 0
	for v, parent := range parents {
		if parent >= v {
			t.Fatalf("%d hangs on %d", v, parent)
		}
		if len(instance.Children(v)) == 0 {
			leaves++
		}
	}
	if k := len(instance.Priceable()); k < 9700 || k > 10300 || leaves < 14700 || leaves > 15300 {
		t.Errorf("%d priceable vertices and %d leaves, want about a third and a half of 30000", k, leaves)
	}
}

// Links carry recipes, so these must never change.
func TestRecipesArePinned(t *testing.T) {
	recipe := random.Typical(10, 1)
	weights, parents := recipe.Tree()
	got := strings.ReplaceAll(fmt.Sprint(recipe.Weights(), weights, parents), fmt.Sprint(solver.Priceable), "p")
	if want := "[20 6 9 p 4 p 11 p 11 23] [20 p 9 p 28 23 p 12 13 25] [-1 0 1 0 0 0 4 6 6 1]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
