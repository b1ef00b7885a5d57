package random_test

import (
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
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
