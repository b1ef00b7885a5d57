package solver_test

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/solver/internal/pathtest"
)

func TestMain(m *testing.M) {
	pathtest.Seed()
	os.Exit(m.Run())
}

type fataler interface {
	Fatalf(format string, args ...any)
}

// assertSolved holds both rules against the independent optimum and the follower.
func assertSolved(t fataler, path solver.Path) {
	optimum := check.Optimum(path)
	for _, rule := range []solver.Rule{solver.Corrected, solver.Published} {
		s := solver.Solve(path, rule)
		replay, err := solver.Respond(path, s.Prices)
		cost, revenue, isCover := pathtest.Bill(path, s.Prices, s.Cover)
		if err != nil || !isCover || cost != replay.Cost || revenue != replay.Revenue || s.Cost != cost || s.Revenue != revenue {
			t.Fatalf("%v, rule %d: %+v, but the follower answers %+v (%v)", path.Weights(), rule, s, replay, err)
		}
		mustBeOptimal := rule == solver.Corrected || len(s.Prices) <= 3
		if s.Revenue > optimum || mustBeOptimal && (s.Revenue != optimum || s.Claimed != optimum) {
			t.Fatalf("%v, rule %d: claims %d, earns %d, optimum %d", path.Weights(), rule, s.Claimed, s.Revenue, optimum)
		}
		for i, v := range path.Priceable() {
			if rule == solver.Corrected && s.Cover[v] != s.Scheme[i].Sold() {
				t.Fatalf("%v: the cover and the scheme disagree on p%d", path.Weights(), i+1)
			}
		}
	}
}

func TestKnownOptima(t *testing.T) {
	table, err := os.ReadFile("testdata/optima.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSuffix(string(table), "\n"), "\n")[1:] {
		text, _, _ := strings.Cut(line, "\t")
		path := pathtest.Parse(text)
		s := solver.Solve(path, solver.Corrected)
		var bounds []string
		for _, b := range s.Bounds {
			bounds = append(bounds, fmt.Sprintf("%d..%d", b.Lower, b.Upper))
		}
		if got := fmt.Sprintf("%s\t%d\t%s", text, s.Revenue, strings.Join(bounds, " ")); got != line {
			t.Errorf("got  %s\nwant %s", got, line)
		}
		assertSolved(t, path)
	}
}

func TestEverySmallPath(t *testing.T) {
	pathtest.Every(9, 2, func(path solver.Path) { assertSolved(t, path) })
}

func TestRandomPaths(t *testing.T) {
	for _, high := range []int64{3, 30, solver.MaxTotal / 200} {
		rapid.Check(t, func(t *rapid.T) { assertSolved(t, pathtest.Draw(t, 200, -high/3, high)) })
	}
}

func TestReversingKeepsAndScalingScalesTheRevenue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		path := pathtest.Draw(t, 80, -3, 30)
		want := solver.Solve(path, solver.Corrected).Revenue
		weights := slices.Clone(path.Weights())
		slices.Reverse(weights)
		if got := solver.Solve(pathtest.Must(weights), solver.Corrected).Revenue; got != want {
			t.Fatalf("reversed: %d, want %d", got, want)
		}
		factor := rapid.Int64Range(0, 1e9).Draw(t, "factor")
		for v, weight := range weights {
			if weight != solver.Priceable {
				weights[v] *= factor
			}
		}
		if got := solver.Solve(pathtest.Must(weights), solver.Corrected).Revenue; got != want*factor {
			t.Fatalf("scaled: %d, want %d", got, want*factor)
		}
	})
}

func TestCounterexamples(t *testing.T) {
	for _, c := range []struct {
		path                     string
		claimed, earned, optimum int64
		prices                   []int64
	}{
		{"p 3 1 p 2 p 2 5 p", 7, 7, 8, []int64{3, 3, 2, 5}},
		{"p 3 1 p 2 2 p 2 5 p", 10, 8, 9, []int64{2, 2, 4, 5}},
	} {
		path := pathtest.Parse(c.path)
		if s := solver.Solve(path, solver.Published); s.Claimed != c.claimed || s.Revenue != c.earned {
			t.Errorf("%s as published: claims %d, earns %d", c.path, s.Claimed, s.Revenue)
		}
		if s := solver.Solve(path, solver.Corrected); s.Revenue != c.optimum || !slices.Equal(s.Prices, c.prices) {
			t.Errorf("%s corrected: earns %d at %v", c.path, s.Revenue, s.Prices)
		}
	}
}

func TestSumsDoNotOverflowAtTheLimit(t *testing.T) {
	const p, all = solver.Priceable, solver.MaxTotal
	for _, weights := range [][]int64{{p, all, p}, {all}, {-all, p}, {p, all / 2, p, all / 2, p}, {p, 0, all, p, 0, p}} {
		assertSolved(t, pathtest.Must(weights))
	}
	for _, weights := range [][]int64{{all, 1}, {-all, -1}, {solver.Inf, solver.Inf, 2}, {all, -solver.Inf}} {
		if _, err := solver.NewPath(weights); !errors.Is(err, solver.ErrTooHeavy) {
			t.Errorf("%v: got %v", weights, err)
		}
	}
}
