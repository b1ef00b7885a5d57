package tree_test

import (
	"errors"
	"runtime"
	"slices"
	"strings"
	"testing"

	"stackvc/solver/internal/treetest"
	"stackvc/solver/tree"
)

// hangPowers adds a Subset Sum spider whose 2^items subsets all have different sums within the target.
func hangPowers(b *treetest.Builder, parent, items int) (centre int, optimum int64) {
	powers := make([]int64, items)
	for i := range powers {
		powers[i] = 1000 << i
	}
	return b.HangSubsetSum(parent, powers, 1000<<items-1000)
}

func TestTwentyItemsOfAnySizeAreSolved(t *testing.T) {
	var b treetest.Builder
	_, want := hangPowers(&b, -1, 20)
	var reports []float64
	trace, err := tree.NewTrace(b.Tree(), func(done float64) { reports = append(reports, done) })
	if err != nil {
		t.Fatal(err)
	}
	if fault := faultIn(b.Tree(), trace.Solution); fault != "" || trace.Revenue != want {
		t.Errorf("revenue %d, want %d; %s", trace.Revenue, want, fault)
	}
	if got := len(trace.Ramps(tree.Stage{Branch: tree.Free, Added: 21})); got != 1<<20 {
		t.Errorf("%d ramps at the centre, want 2^20", got)
	}
	if len(reports) < 4 || !slices.IsSorted(reports) || reports[0] < 0 || slices.Max(reports) > 1 {
		t.Errorf("progress %v", reports)
	}
}

func TestRefusalsNameTheVertexAndNeedLittleMemory(t *testing.T) {
	for name, build := range map[string]func(b *treetest.Builder) tree.LimitError{
		"one heavy vertex": func(b *treetest.Builder) tree.LimitError {
			centre, _ := hangPowers(b, b.Hang(-1, 1, 1), 40)
			return tree.LimitError{Vertex: centre, Limit: 1 << 20}
		},
		"two big children": func(b *treetest.Builder) tree.LimitError {
			root := b.Hang(-1, 1e15)
			hangPowers(b, root, 19)
			hangPowers(b, root, 19)
			return tree.LimitError{Vertex: root, Limit: 1 << 20}
		},
		"three that each fit": func(b *treetest.Builder) tree.LimitError {
			root := b.Hang(-1, p)
			first, _ := hangPowers(b, root, 20)
			hangPowers(b, root, 20)
			hangPowers(b, root, 20)
			return tree.LimitError{Vertex: first, Limit: 1<<22 + 4*len(b.Tree().Weights()), Total: true}
		},
	} {
		var b treetest.Builder
		want := build(&b)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := tree.Solve(b.Tree())
		runtime.ReadMemStats(&after)
		if got, ok := errors.AsType[*tree.LimitError](err); !ok || *got != want || !strings.Contains(err.Error(), "multiply at v") {
			t.Errorf("%s: %v, want %v", name, err, &want)
		}
		if megabytes := (after.TotalAlloc - before.TotalAlloc) / 1e6; megabytes > 250 {
			t.Errorf("%s: allocated %d MB", name, megabytes)
		}
	}
}
