package tree_test

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"iter"
	"maps"
	"reflect"
	"slices"
	"testing"

	"stackvc/solver/internal/treetest"
	"stackvc/solver/tree"
)

const impossible = -1 << 40

func traceOf(t *testing.T, instance tree.Tree) *tree.Trace {
	t.Helper()
	trace, err := tree.NewTrace(instance, nil)
	if err != nil {
		t.Fatal(err)
	}
	return trace
}

func finished(t tree.Tree, v int, branch tree.Branch) tree.Stage {
	return tree.Stage{Vertex: v, Branch: branch, Added: len(t.Children(v)) + 1}
}

func stagesOf(t tree.Tree) iter.Seq[tree.Stage] {
	return func(yield func(tree.Stage) bool) {
		for v := range t.Weights() {
			for i := range 2 * (len(t.Children(v)) + 2) {
				if !yield(tree.Stage{Vertex: v, Branch: tree.Branch(i % 2), Added: i / 2}) {
					return
				}
			}
		}
	}
}

func hasForcedShape(t tree.Tree, s tree.Stage) bool {
	return (s.Branch == tree.Forced) == (s == finished(t, s.Vertex, s.Branch))
}

// valueAt evaluates the upper envelope of ramps.
func valueAt(share int64, forcedShape bool, ramps ...tree.Ramp) int64 {
	best := int64(impossible)
	for _, r := range ramps {
		if forcedShape && share >= r.Low {
			best = max(best, r.Revenue+min(share, r.High)-r.Low)
		} else if !forcedShape && share <= r.High {
			best = max(best, r.Revenue+r.High-max(share, r.Low))
		}
	}
	return best
}

// tabulate follows the recurrence of docs/trees.md share by share. A non-nil bought restricts it to
// those decisions, except at negative weights.
func tabulate(t tree.Tree, bought map[int]bool) map[tree.Stage][]int64 {
	tables := map[tree.Stage][]int64{}
	for _, v := range slices.Backward(t.Order()) {
		weight := max(0, t.Weights()[v])
		widest := weight
		if parent := t.Parents()[v]; t.Weights()[v] == p && parent >= 0 {
			widest = max(0, t.Weights()[parent])
		}
		for _, branch := range []tree.Branch{tree.Forced, tree.Free} {
			sum := make([]int64, weight+1)
			if branch == tree.Forced {
				copy(sum[1:], slices.Repeat([]int64{impossible}, int(weight)))
			}
			tables[tree.Stage{Vertex: v, Branch: branch}] = sum
			for i, child := range t.Children(v) {
				sum = addChild(sum, tables[finished(t, child, 1-branch)], t.Weights()[v] == p, branch)
				tables[tree.Stage{Vertex: v, Branch: branch, Added: i + 1}] = sum
			}
			table := make([]int64, widest+1)
			for y := range widest + 1 {
				switch buys, decided := bought[v]; {
				case decided && buys != (branch == tree.Forced) && (t.Weights()[v] >= 0 || t.Weights()[v] == p):
					table[y] = impossible
				case t.Weights()[v] != p:
					table[y] = sum[weight-y]
				case branch == tree.Forced && sum[0] >= 0:
					table[y] = sum[0] + y
				default:
					table[y] = sum[0]
				}
			}
			tables[finished(t, v, branch)] = table
		}
		free := tables[finished(t, v, tree.Free)]
		free[0] = max(free[0], tables[finished(t, v, tree.Forced)][0])
	}
	return tables
}

func addChild(sum, child []int64, priceable bool, branch tree.Branch) []int64 {
	next := slices.Repeat([]int64{impossible}, len(sum))
	for used, before := range sum {
		for share, earned := range child {
			switch {
			case before < 0 || earned < 0:
			case priceable && branch == tree.Forced:
				next[0] = max(next[0], before+earned+int64(share))
			case priceable:
				next[0] = max(next[0], before+earned)
			case used+share < len(sum):
				next[used+share] = max(next[used+share], before+earned)
			}
		}
	}
	return next
}

func TestRampsAreTheTabulatedEnvelopeAndAllNeeded(t *testing.T) {
	most := 0
	for _, high := range []int64{4, 12, 90} {
		for instance := range someTrees(400, 30, -1, high) {
			trace, tables := traceOf(t, instance), tabulate(instance, nil)
			for stage := range stagesOf(instance) {
				ramps := trace.Ramps(stage)
				if fault := faultInRamps(ramps, hasForcedShape(instance, stage), tables[stage]); fault != "" {
					t.Fatalf("%s, stage %v: ramps %v %s; table %v", describe(instance), stage, ramps, fault, tables[stage])
				}
				most = max(most, len(ramps))
			}
		}
	}
	if most < 10 {
		t.Errorf("no function had more than %d ramps, so pruning was hardly tried", most)
	}
}

func faultInRamps(ramps []tree.Ramp, forcedShape bool, table []int64) string {
	for share, want := range table {
		if valueAt(int64(share), forcedShape, ramps...) != want {
			return fmt.Sprint("are wrong at ", share)
		}
	}
	for i, ramp := range ramps {
		others, needed := slices.Delete(slices.Clone(ramps), i, i+1), false
		for share, want := range table {
			needed = needed || valueAt(int64(share), forcedShape, others...) < want
		}
		if !needed || ramp.Low < 0 || ramp.Low > ramp.High || ramp.High >= int64(len(table)) {
			return fmt.Sprint("hold the needless or unclipped ", ramp)
		}
	}
	if !slices.IsSortedFunc(ramps, func(a, b tree.Ramp) int {
		if forcedShape {
			return cmp.Compare(a.Low, b.Low)
		}
		return cmp.Compare(a.High, b.High)
	}) {
		return "are out of order"
	}
	return ""
}

func TestBeatenAreTheRestOfWhatWasFormed(t *testing.T) {
	for instance := range someTrees(400, 30, -1, 40) {
		trace, tables := traceOf(t, instance), tabulate(instance, nil)
		for stage := range stagesOf(instance) {
			v, formed := stage.Vertex, 1
			if stage.Added > 0 {
				formed = len(trace.Ramps(tree.Stage{Vertex: v, Branch: stage.Branch, Added: stage.Added - 1}))
			}
			if children := instance.Children(v); stage.Added > 0 && stage.Added <= len(children) {
				formed *= len(trace.Ramps(finished(instance, children[stage.Added-1], 1-stage.Branch)))
			} else if stage == finished(instance, v, tree.Free) && tables[finished(instance, v, tree.Forced)][0] >= 0 {
				formed++
			}
			all, count := trace.Beaten(stage, formed)
			some, sameCount := trace.Beaten(stage, 2)
			if count != formed-len(trace.Ramps(stage)) || len(all) != count || sameCount != count || len(some) != min(2, count) {
				t.Fatalf("%s, stage %v: %d of %d beaten: %v, %v", describe(instance), stage, count, formed, all, some)
			}
			for share, best := range tables[stage] {
				if valueAt(int64(share), hasForcedShape(instance, stage), all...) > best {
					t.Fatalf("%s, stage %v: %v are not beaten at %d", describe(instance), stage, all, share)
				}
			}
		}
	}
}

func TestBoughtEarnsWhatItsRampSays(t *testing.T) {
	for instance := range someTrees(200, 16, -1, 20) {
		trace := traceOf(t, instance)
		for stage := range stagesOf(instance) {
			children := instance.Children(stage.Vertex)
			covered := slices.Clone(children[:min(stage.Added, len(children))])
			if stage.Added > len(children) {
				covered = []int{stage.Vertex}
			}
			for i := 0; i < len(covered); i++ {
				covered = append(covered, instance.Children(covered[i])...)
			}
			slices.Sort(covered)
			for i, ramp := range trace.Ramps(stage) {
				bought := trace.Bought(stage, i)
				if !slices.Equal(slices.Sorted(maps.Keys(bought)), covered) {
					t.Fatalf("%s, stage %v: %v, want the vertices %v", describe(instance), stage, bought, covered)
				}
				for v, buys := range bought {
					if weight := instance.Weights()[v]; weight < 0 && weight != p && !buys {
						t.Fatalf("%s, stage %v: %v skips a negative weight", describe(instance), stage, bought)
					}
				}
				for share, earned := range tabulate(instance, bought)[stage] {
					if earned < valueAt(int64(share), hasForcedShape(instance, stage), ramp) {
						t.Fatalf("%s, stage %v: %v does not earn %v at %d", describe(instance), stage, bought, ramp, share)
					}
				}
			}
		}
	}
}

func TestTheRampsOfTheExample(t *testing.T) {
	instance := treetest.Parse(example)
	trace := traceOf(t, instance)
	for v, want := range map[int]string{
		1: "[{0 5 1}] [{0 0 1} {5 5 0}]",
		4: "[{0 0 0} {2 2 1}] [{0 2 1}]",
		7: "[{0 0 0} {4 4 3}] [{0 4 3}]",
	} {
		if got := fmt.Sprint(trace.Ramps(finished(instance, v, tree.Forced)), trace.Ramps(finished(instance, v, tree.Free))); got != want {
			t.Errorf("v%d: %s, want %s", v+1, got, want)
		}
	}
}

// Links hold step numbers and the best prices, so this digest must never change.
func TestTieBreaksArePinned(t *testing.T) {
	digest := fnv.New64a()
	for _, high := range []int64{3, 10, 60} {
		for instance := range someTrees(300, 40, -1, high) {
			trace := traceOf(t, instance)
			if !reflect.DeepEqual(trace.Solution, proven(t, instance)) {
				t.Fatalf("%s: the trace and Solve differ", describe(instance))
			}
			fmt.Fprint(digest, trace.Prices, trace.Shares, trace.Cover)
			for stage := range stagesOf(instance) {
				for i, ramp := range trace.Ramps(stage) {
					fmt.Fprint(digest, ramp, trace.Bought(stage, i))
				}
			}
		}
	}
	if got := digest.Sum64(); got != 0xf103841fa6504fd1 {
		t.Errorf("digest %#x", got)
	}
}

func TestTieBreaks(t *testing.T) {
	for _, c := range []struct{ why, written, want string }{
		{"a tie skips", "0 0", "[] [0 0] [false true]"},
		{"the first child is filled first", "3 (p) p", "[3 0] [0 3 0] [false true true]"},
	} {
		s := proven(t, treetest.Parse(c.written))
		if got := fmt.Sprint(s.Prices, s.Shares, s.Cover); got != c.want {
			t.Errorf("%s: %s gives %s, want %s", c.why, c.written, got, c.want)
		}
	}
}
