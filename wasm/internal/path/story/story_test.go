package story_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
)

func TestTheNumbersInTheStepsAreTheSolvers(t *testing.T) {
	storytest.Each(t, 300, 45, func(s *story.Story) {
		solution := solver.Solve(s.Path, s.Rule)
		var lowers []int64
		for _, bounds := range solution.Bounds {
			lowers = append(lowers, bounds.Lower)
		}
		for index := range s.Len() {
			step := s.Step(index)
			sentence, shown, i := s.Sentence(step, false), map[string]string{}, step.I
			for _, value := range s.Listing(step, false).Values {
				shown[value[0]] = value[1]
			}
			var want map[string]int64
			switch last := i == s.K()-1; {
			case step.Kind == story.Settle:
				bounds, _ := solver.ComputeBounds(s.Path, lowers[:i])
				want = map[string]int64{"α": bounds.Lower, "β": bounds.Upper}
			case step.Kind == story.Slide:
				bounds, _ := solver.ComputeBounds(s.Path, solution.Prices[:i])
				want = map[string]int64{"α": bounds.Lower, "β": bounds.Upper}
			case step.Kind == story.Fan:
				for _, offer := range s.Offers(i) {
					storytest.AssertArithmetic(t, s, offer.Sum)
				}
			case step.Kind == story.KeepFirst && last && s.Rule == solver.Corrected:
				want = map[string]int64{"sell′": solution.Claimed}
			case step.Kind == story.KeepSecond && last:
				want = map[string]int64{"AGR2": solution.Claimed}
			case step.Kind == story.Land:
				want = map[string]int64{"πᵢ": solution.Prices[i]}
			case step.Kind == story.Buy:
				want = map[string]int64{"cost of C": solution.Cost}
			case step.Kind == story.Total, step.Kind == story.Solved, step.Kind == story.Tie && last && s.Sold(i):
				want = map[string]int64{"revenue": solution.Revenue}
			}
			for name, units := range want {
				if text := s.Number(units); shown[name] != text || !strings.Contains(sentence, text) {
					t.Errorf("step %d shows %s = %s and says %q; the solver has %s",
						index, name, shown[name], sentence, text)
				}
			}
			storytest.AssertArithmetic(t, s, sentence)
		}
	})
}

func TestEveryOptimalSaleSitsOnATie(t *testing.T) {
	storytest.Each(t, 300, 45, func(s *story.Story) {
		for i := range s.K() {
			if s.Checked && s.Sold(i) && s.RivalCost(i) != s.Cost {
				t.Errorf("p%d could be dearer", i+1)
			}
		}
		if s.Checked != (s.Revenue == s.Optimum) {
			t.Errorf("checked is %v at revenue %d of %d", s.Checked, s.Revenue, s.Optimum)
		}
	})
}

func TestTheWinningBranchIsTheScheme(t *testing.T) {
	storytest.Each(t, 300, 45, func(s *story.Story) {
		last := s.K() - 1
		if last < 1 {
			return
		}
		branch, _ := s.Kept(last, true)
		if s.Rule == solver.Published {
			if branch = int(s.PublishedRound(last).AGR2Option()) - 1; s.Scheme[last-1] == solver.O3 {
				last--
			}
		}
		options := s.Options(story.Branch{I: last, Offer: branch}, 0)
		if !maps.Equal(options, maps.Collect(slices.All(s.Scheme[:last+1]))) {
			t.Errorf("the branch takes %v, the scheme is %v", options, s.Scheme)
		}
	})
}

func TestAMissIsAlwaysTracedToAFalseShift(t *testing.T) {
	found := map[bool]int{}
	storytest.Each(t, 6000, 70, func(s *story.Story) {
		miss := s.Miss()
		if wrong := s.Claimed != s.Optimum || s.Revenue != s.Optimum; wrong != (miss != nil) {
			t.Errorf("claims %d, earns %d of %d, but the miss is %v", s.Claimed, s.Revenue, s.Optimum, miss)
		}
		if miss == nil {
			return
		}
		found[miss.Chosen]++
		scheme := s.Scheme
		if !miss.Chosen {
			scheme = solver.Solve(s.Path, solver.Corrected).Scheme
		}
		offer, step := s.Offers(miss.Branch.I)[miss.Branch.Offer], s.Step(miss.Step)
		if scheme[miss.Branch.I] != offer.Option || offer.Total == solver.Unavailable || scheme[miss.Unsold].Sold() ||
			miss.Shift == 0 ||
			step.Kind != story.Fan || step.I != miss.Branch.I {
			t.Errorf("%+v is no false shift in %v", miss, scheme)
		}
	})
	if found[true] < 20 || found[false] < 20 {
		t.Errorf("too few misses to trust this test: %v", found)
	}
}

func TestJumpingToAVertexStaysInThePhase(t *testing.T) {
	storytest.Each(t, 60, 20, func(s *story.Story) {
		for index := range s.Len() {
			from := s.Step(index)
			for v := range s.N() {
				to := s.Step(s.StepAt(from, v))
				if i, priceable := s.Index(v); to.Phase != from.Phase || priceable && from.Phase != story.Game &&
					to.I != i {
					t.Errorf("from %+v to vertex %d: %+v", from, v, to)
				}
			}
		}
	})
}

func TestQuestionsTakeAnySpellingOfTheAnswer(t *testing.T) {
	s := storytest.Tell(t, storytest.Figure1, solver.Corrected)
	question := s.Question(s.Step(5))
	for reply, want := range map[string]bool{"13": true, " 13,0 ": true, "1.3e1": true, "12": false, "inf": false} {
		if got, err := question.Accepts(reply); err != nil || got != want {
			t.Errorf("%q: %v, %v", reply, got, err)
		}
	}
	if _, err := question.Accepts("lots"); err == nil {
		t.Error("a word passed for a number")
	}
}
