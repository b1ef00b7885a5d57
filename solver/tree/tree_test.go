package tree_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/tree"
)

func TestNewTakesAnyNumbering(t *testing.T) {
	got, err := tree.New([]int64{p, 1, 2, p, 4}, []int{4, 2, -1, 2, 2})
	if err != nil {
		t.Fatal(err)
	}
	if got.Root() != 2 || !slices.Equal(got.Order(), []int{2, 4, 0, 1, 3}) || !slices.Equal(got.Priceable(), []int{0, 3}) {
		t.Errorf("root %d, order %v, priceable %v", got.Root(), got.Order(), got.Priceable())
	}
	for v, want := range [][]int{nil, nil, {1, 3, 4}, nil, {0}} {
		if !slices.Equal(got.Children(v), want) {
			t.Errorf("children of %d: %v, want %v", v, got.Children(v), want)
		}
	}
}

func TestNewSaysWhyItIsNoTree(t *testing.T) {
	for _, c := range []struct {
		size    int
		parents []int
		want    string
	}{
		{0, nil, "at least one vertex"},
		{2, []int{-1}, "one parent per weight: 2, not 1"},
		{2, []int{-1, 2}, "parent of v2 is no vertex"},
		{2, []int{-1, -2}, "parent of v2 is no vertex"},
		{3, []int{-1, 0, -1}, "v1 and v3 both have no parent"},
		{3, []int{1, 2, 1}, "no root: v2 is its own ancestor"},
		{2, []int{-1, 1}, "v2 is its own ancestor"},
		{4, []int{-1, 2, 3, 2}, "v3 is its own ancestor"},
	} {
		if _, err := tree.New(make([]int64, c.size), c.parents); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("parents %v: %v, want %q", c.parents, err, c.want)
		}
	}
}

func TestNewChecksTheWeights(t *testing.T) {
	_, err := tree.New([]int64{p, 1, p}, []int{2, -1, 1})
	if adjacent, ok := errors.AsType[*tree.AdjacentError](err); !ok || *adjacent != (tree.AdjacentError{Parent: 2, Child: 0}) || !strings.HasPrefix(err.Error(), "v3 and v1 ") {
		t.Errorf("priceable neighbours: %v", err)
	}
	for _, weights := range [][]int64{{solver.MaxTotal, -1}, {solver.Inf, solver.Inf}, {p + 1, p}} {
		if _, err := tree.New(weights, []int{-1, 0}); !errors.Is(err, solver.ErrTooHeavy) {
			t.Errorf("%v: %v", weights, err)
		}
	}
}
