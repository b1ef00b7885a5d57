package solver_test

import (
	"math"
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/solver/tree"
)

func TestArgumentsThatDoNotFitThePath(t *testing.T) {
	path, err := solver.NewPath([]int64{1, 5, solver.Priceable, 9, 8, solver.Priceable, 3, 2, 6})
	if err != nil {
		t.Fatal(err)
	}
	for _, count := range []int{0, 1, 3} {
		bounds, scheme := make([]solver.Bounds, count), make([]solver.Option, count)
		for _, rule := range []solver.Rule{solver.Corrected, solver.Published} {
			if got, _ := solver.CompareOptions(path, bounds, rule); got != nil {
				t.Errorf("%d bounds gave the scheme %v", count, got)
			}
		}
		withBounds := solver.ResolvePrices(path, bounds, make([]solver.Option, 2))
		withScheme := solver.ResolvePrices(path, make([]solver.Bounds, 2), scheme)
		if withBounds != nil || withScheme != nil {
			t.Errorf("%d bounds or options gave the prices %v and %v", count, withBounds, withScheme)
		}
	}
	want := solver.NewMargins(path, []int64{0, solver.Inf})
	for _, prices := range [][]int64{{0}, {-5}, {math.MinInt64, solver.Inf, 7}} {
		got := solver.NewMargins(path, prices)
		if got.Threshold(0) != want.Threshold(0) || got.Threshold(1) != want.Threshold(1) {
			t.Errorf("the prices %v have other thresholds than 0 and ∞", prices)
		}
	}
	if first, last := want.Rival(make([]bool, 20), 0); first != 2 || last != 2 {
		t.Errorf("a long cover gave the stretch %d to %d", first, last)
	}
	if slices.ContainsFunc([]int{math.MinInt, -1, 1, math.MaxInt}, path.Opposite) {
		t.Error("a pair that does not exist is opposite")
	}
}

func TestZeroValuesEarnNothing(t *testing.T) {
	var path solver.Path
	var empty tree.Tree
	onTree, solveErr := tree.NewTrace(empty, nil)
	response, respondErr := tree.Respond(empty, nil)
	thresholds, thresholdsErr := tree.Thresholds(empty, nil)
	if solveErr != nil || respondErr != nil || thresholdsErr != nil {
		t.Fatal(solveErr, respondErr, thresholdsErr)
	}
	got := []int64{
		solver.NewTrace(path, solver.Corrected).Revenue, solver.NewTrace(path, solver.Published).Revenue,
		check.Optimum(path), onTree.Revenue, response.Revenue, check.TreeOptimum(empty),
		int64(len(thresholds)), int64(len(empty.Children(0))), int64(len(empty.Children(-1))),
	}
	if slices.Min(got) != 0 || slices.Max(got) != 0 {
		t.Errorf("got %v", got)
	}
}
