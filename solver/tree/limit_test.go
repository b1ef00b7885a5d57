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

func TestTwentyItemsOfAnySizeAreSolved(t *testing.T) {
	var b treetest.Builder
	_, want := b.HangPowers(-1, 20)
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
			centre, _ := b.HangPowers(b.Hang(-1, 1, 1), 40)
			return tree.LimitError{Vertex: centre, Limit: 1 << 20}
		},
		"two big children": func(b *treetest.Builder) tree.LimitError {
			root := b.Hang(-1, 1e15)
			b.HangPowers(root, 19)
			b.HangPowers(root, 19)
			return tree.LimitError{Vertex: root, Limit: 1 << 20}
		},
		"a big function handed up": func(b *treetest.Builder) tree.LimitError {
			parent := b.Hang(-1, 1e15, 1e15, 1e15)
			b.HangPowers(parent, 20)
			return tree.LimitError{Vertex: parent, Limit: 3e6 + 4*len(b.Tree().Weights()), Total: true}
		},
		"three that each fit": func(b *treetest.Builder) tree.LimitError {
			root := b.Hang(-1, p)
			b.HangPowers(root, 20)
			second, _ := b.HangPowers(root, 20)
			b.HangPowers(root, 20)
			return tree.LimitError{Vertex: second, Limit: 3e6 + 4*len(b.Tree().Weights()), Total: true}
		},
	} {
		var b treetest.Builder
		want := build(&b)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := tree.NewTrace(b.Tree(), nil)
		runtime.ReadMemStats(&after)
		if got, ok := errors.AsType[*tree.LimitError](err); !ok || *got != want || !strings.Contains(err.Error(), "multiply at v") {
			t.Errorf("%s: %v, want %v", name, err, &want)
		}
		if megabytes := (after.TotalAlloc - before.TotalAlloc) / 1e6; megabytes > 220 {
			t.Errorf("%s: allocated %d MB", name, megabytes)
		}
	}
}
