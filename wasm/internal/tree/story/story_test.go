package story_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/random"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/treetest"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func eachStory(t *testing.T, count, maxSize int, visit func(s *story.Story)) {
	for _, text := range treetest.Varied(count, maxSize) {
		if visit(treetest.Tell(t, text)); t.Failed() {
			t.Fatalf("on %s", text)
		}
	}
}

func TestTranscripts(t *testing.T) {
	for name, text := range map[string]string{"example": treetest.Example, "subset-sum": treetest.SubsetSum,
		"star": "tree: p (5) (-9) 1 2 (7 p) 3"} {
		s, file := treetest.Tell(t, text), "testdata/"+name+".txt"
		got := text + "\n\n"
		for index := range s.Len() {
			step := s.Step(index)
			if question := s.Question(step); question != nil {
				got += fmt.Sprintf("? %s %v → %s\n", question.Prompt, question.Choices, question.Answer)
			}
			shot := s.Shot(step, false)
			got += fmt.Sprintf("%d: %s\n    %s  %v\n", index, shot.Sentence,
				strings.TrimSpace(shot.Listing.Lines[shot.Listing.Lit]), shot.Listing.Values)
			for _, trip := range s.Trips() {
				for frame := 0; trip.After == index && frame < trip.Frames; frame++ {
					got += fmt.Sprintf("  %s %s\n", trip.Title, trip.Shot(frame, false).Sentence)
				}
			}
		}
		if *update {
			if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(file); err != nil || string(want) != got {
			t.Errorf("%s differs (%v). If that is meant, run this package's tests with -update. Got:\n%s", file, err,
				got)
		}
	}
}

// The recursion here is the plain statement of the order that links rely on.
func TestStepsGoUpInPostorder(t *testing.T) {
	eachStory(t, 200, 25, func(s *story.Story) {
		index := s.Phases()[story.Up].First
		expect := func(kind story.Kind, v, added int) {
			if got := s.Step(index); got.Kind != kind || got.V != v || got.Added != added {
				t.Errorf("step %d is %+v, want kind %d at %d with %d", index, got, kind, v, added)
			}
			index++
		}
		var visit func(v int)
		visit = func(v int) {
			children := s.Tree.Children(v)
			for j, child := range children {
				if visit(child); j > 0 {
					expect(story.Add, v, j+1)
				}
			}
			if len(children) == 0 {
				expect(story.Leaf, v, 0)
				return
			}
			expect(story.Forced, v, len(children))
			expect(story.Free, v, len(children))
		}
		if visit(s.Tree.Root()); index != s.Phases()[story.Down].First {
			t.Errorf("the way up ends at %d", index)
		}
	})
}

func TestEachChartOnTheWayDownReadsWhatItsSubtreeEarns(t *testing.T) {
	eachStory(t, 400, 25, func(s *story.Story) {
		for top := range s.N() {
			var earned int64
			for _, v := range s.Tree.Priceable() {
				if s.Cover[v] && s.Holds(top, v) {
					earned += s.Charge(v)
				}
			}
			if read, _ := s.Finished(top, s.BranchTaken(top)).At(s.Shares[top]); read != earned {
				t.Errorf("the chart of v%d reads %d, and its subtree earns %d", top+1, read, earned)
			}
		}
	})
}

func TestSharesAtAnyPricesProveTheCoverCheapest(t *testing.T) {
	eachStory(t, 400, 25, func(s *story.Story) {
		prices := make([]int64, s.K())
		for i := range prices {
			prices[i] = []int64{0, 2, solver.Inf, 7, 11}[(i+s.N())%5]
		}
		response, _ := tree.Respond(s.Tree, prices)
		o, loads := story.NewOutcome(s.Terms, prices, response), make([]int64, s.N())
		for _, v := range s.Tree.Order()[1:] {
			loads[v], loads[s.Parent(v)] = loads[v]+o.Shares[v], loads[s.Parent(v)]+o.Shares[v]
			if o.Shares[v] < 0 || o.Shares[v] > 0 && o.Cover[v] && o.Cover[s.Parent(v)] {
				t.Errorf("the edge above v%d has share %d", v+1, o.Shares[v])
			}
		}
		for v, load := range loads {
			if weight := max(0, o.Charge(v)); load > weight || o.Cover[v] && load != weight {
				t.Errorf("v%d has %d in shares and weighs %d", v+1, load, weight)
			}
		}
	})
}

func TestEveryRivalDrawnIsACoverWithTheSumShown(t *testing.T) {
	rivals := 0
	eachStory(t, 300, 20, func(s *story.Story) {
		for _, predicting := range []bool{false, true} {
			treetest.EachShot(s, predicting, func(shot shape.Shot, where string) {
				for _, card := range shot.Cards {
					entry, _ := card.(shape.Entry)
					bar, _ := card.(shape.Split)
					if !entry.Rival && !bar.Rival {
						continue
					}
					rivals++
					shown := entry.Total + bar.Total
					if cost, covers := ringedCost(s, shot, bar.Rival); !covers || s.Number(cost) != shown {
						t.Errorf("%s: the rival costs %d and is shown as %s; a cover: %v", where, cost, shown, covers)
					}
				}
			})
		}
	})
	if rivals < 1000 {
		t.Errorf("only %d rivals were drawn", rivals)
	}
}

func ringedCost(s *story.Story, shot shape.Shot, negativesAreZero bool) (cost int64, covers bool) {
	for v := range s.N() {
		if !shot.Mark(v).Rival {
			if s.Parent(v) >= 0 && !shot.Mark(s.Parent(v)).Rival {
				return 0, false
			}
		} else if s.Charge(v) > 0 || !negativesAreZero {
			cost += s.Charge(v)
		}
	}
	return cost, true
}

var sum = regexp.MustCompile(`(?:^|[a-z:,] )([\d.]+(?: [+−] [\d.]+)+) = ([\d.]*\d)`)

func TestSentencesAreShortAndTheirSumsRight(t *testing.T) {
	sums := 0
	eachStory(t, 200, 20, func(s *story.Story) {
		value := func(terms string) (total int64) {
			for term := range strings.FieldsSeq(strings.NewReplacer("+ ", "", "− ", "−").Replace(terms)) {
				units, scale, _ := notation.ParseNumber(term)
				units, _ = notation.Rescale(units, scale, s.Scale)
				total += units
			}
			return total
		}
		treetest.EachShot(s, false, func(shot shape.Shot, where string) {
			if utf8.RuneCountInString(shot.Sentence) > 185 || strings.Contains(shot.Sentence, "∞") {
				t.Errorf("%s: %s", where, shot.Sentence)
			}
			for _, match := range sum.FindAllStringSubmatch(shot.Sentence, -1) {
				if sums++; value(match[1]) != value(match[2]) {
					t.Errorf("%s: wrong sum in %q", where, shot.Sentence)
				}
			}
		})
	})
	if sums < 500 {
		t.Errorf("only %d sums were found", sums)
	}
}

func TestSubsetSumIsReadOffTheSoldVertices(t *testing.T) {
	for _, items := range [][]int64{{4}, {2, 3, 7}, {5, 5, 6}, {4, 6, 10, 14, 22}} {
		reachable := map[int64]bool{0: true}
		for _, item := range items {
			for _, sum := range slices.Collect(maps.Keys(reachable)) {
				reachable[sum+item] = true
			}
		}
		for target := int64(1); target < 70; target++ {
			built, _ := story.SubsetSumTree(items, target)
			s := treetest.Tell(t, treetext.Instance{Tree: built}.String())
			peak := chartsOf(s.TripsAt(s.Step(0))[0].Shot(3, false))[0]
			if peak.Probe.Revenue != s.Revenue {
				t.Errorf("%v for %d: the ring is at %v, and she earns %d", items, target, *peak.Probe, s.Revenue)
			}
			subset, hits := s.Subset()
			if sentence := s.Shot(s.Step(0), false).Sentence; hits != reachable[target] ||
				hits == strings.Contains(sentence, "no subset") {
				t.Errorf("%v for %d: %v, %s", items, target, subset, sentence)
			}
		}
	}
}

func TestRampsMultiplyOnASubsetSumTreeAndNotOnAPath(t *testing.T) {
	built, _ := story.SubsetSumTree([]int64{10, 20, 40, 80, 160, 320}, 625)
	s := treetest.Tell(t, treetext.Instance{Tree: built}.String())
	growth := s.Shot(s.Step(0), false).Cards[1].(story.Growth)
	if last := len(growth.Tree) - 1; last != 6 || growth.Tree[last] < 60 || growth.Tree[last-1] > 40 ||
		slices.Max(growth.Path) > 2 {
		t.Errorf("got %+v", growth)
	}
}

func TestOnlyASmallTreeIsCalledChecked(t *testing.T) {
	for size, checked := range map[int]bool{20: true, 60: true, 200: true, 600: false} {
		s := treetest.Tell(t, treetest.Text(random.Typical(size, 1), 0))
		last := s.Shot(s.Step(s.Len()-1), false).Sentence
		if !s.ReplayAgrees || (s.Verdict() == shape.Checked) != checked ||
			strings.Contains(last, "confirms") != checked {
			t.Errorf("%d vertices: %v, %s", size, s.Verdict(), last)
		}
	}
	s := treetest.Tell(t, treetest.Example)
	if *s.Optimum++; s.Verdict() != shape.Failed {
		t.Error("a different optimum passed")
	}
}
