package story_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
)

func eachStep(t *testing.T, visit func(s *story.Story, step story.Step)) {
	storytest.Each(t, 300, 45, func(s *story.Story) {
		for index := range s.Len() {
			visit(s, s.Step(index))
		}
	})
}

func TestEveryNumberIsTheTieOfTheTwoCoversShown(t *testing.T) {
	eachStep(t, func(s *story.Story, step story.Step) {
		if s.K() == 0 || step.Phase != story.Bounds && step.Phase != story.Prices {
			return
		}
		i, covers := step.I, s.Rivals(step)
		for _, cover := range covers {
			storytest.AssertSum(t, s, cover)
		}
		got, want := covers[1].Cost-covers[0].Cost, int64(0)
		switch step.Kind {
		case story.Carry:
			got, want = max(0, got), s.Carry(step.V-1)
		case story.StartScan, story.ScanVertex:
			want = s.Scan(i, step.V).Gap
		case story.Slide:
			want = s.Prices[i]
		case story.Settle:
			if want = s.Bounds[i].Lower; s.Ending(i) == story.PathEnd {
				break
			}
			if !covers[0].Holds(covers[0].Last) || !covers[1].Holds(covers[1].Last) {
				t.Errorf("step %d: a cover that settles a bound leaves the next edge open", step.Index)
			}
			if s.Ending(i) == story.Open {
				return // its two covers win different duels
			}
		}
		if verdict := covers[0].Verdict; got != want || verdict != "" &&
			!strings.HasSuffix(verdict, " = "+s.Number(want)) {
			t.Errorf("step %d: %q and %q differ by %d, not %d (%s)",
				step.Index, covers[0].Sum, covers[1].Sum, got, want, verdict)
		}
	})
}

// Whatever follows lies between the next price being 0 and its being infinite.
func TestATieSettlesTheVertexWhateverFollows(t *testing.T) {
	eachStep(t, func(s *story.Story, step story.Step) {
		if step.Kind != story.StartScan && step.Kind != story.ScanVertex || s.Rule != solver.Corrected ||
			s.Scan(step.I, step.V).Crossed() {
			return
		}
		i, price, sells := step.I, s.Scan(step.I, step.V).Gap+1, s.SamePart(step.I, step.V)
		if sells {
			price -= 2
		}
		for _, later := range []int64{0, solver.Inf} {
			if price < 0 {
				break
			}
			response := storytest.Ask(t, s, story.Priced(i, price), func(j int) int64 {
				if j < i {
					return s.Bounds[j].Lower
				}
				return later
			})
			if response.Cover[s.Position(i)] != sells {
				t.Errorf("step %d: at %d, with later prices %d, sold is not %v", step.Index, price, later, sells)
			}
		}
	})
}

func TestSentencesAreShort(t *testing.T) {
	eachStep(t, func(s *story.Story, step story.Step) {
		if sentence := s.Sentence(step, false); utf8.RuneCountInString(sentence) > 180 ||
			strings.Contains(sentence, ";") || strings.Count(sentence, ". ") > 2 {
			t.Errorf("step %d: %s", step.Index, sentence)
		}
	})
}

func TestPredictAsksForACarryAShiftAndAReason(t *testing.T) {
	s := storytest.Tell(t, storytest.Figure1, solver.Corrected)
	for step, reply := range map[int]string{7: "A cheaper cover fits whatever follows", 8: "0", 15: "+8"} {
		if right, err := s.Question(s.Step(step)).Accepts(reply); !right || err != nil {
			t.Errorf("step %d: %q is wrong (%v)", step, reply, err)
		}
	}
	eachStep(t, func(s *story.Story, step story.Step) {
		q := s.Question(step)
		if q == nil {
			return
		}
		if right, err := q.Accepts(q.Answer); q.Choices == nil && (!right || err != nil) || q.Choices != nil &&
			!slices.Contains(q.Choices, q.Right[0]) {
			t.Errorf("step %d: %+v does not take its own answer", step.Index, q)
		}
	})
	if allocations := testing.AllocsPerRun(1, func() {
		for index := range s.Len() {
			s.Asks(s.Step(index))
		}
	}); allocations > 0 {
		t.Errorf("counting the questions allocates %v times", allocations)
	}
}
