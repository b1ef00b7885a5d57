package story_test

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"stackvc/solver/random"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/graph/storytest"
	"stackvc/wasm/internal/shape"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// Links hold step numbers. A change of wording may change these files, but no step may move.
func TestTranscripts(t *testing.T) {
	for name, text := range map[string]string{
		"example":      storytest.Example,
		"ring":         storytest.Ring,
		"one-side":     "graph: a=4 b=p c=7 d=p e=-2 f=p a-b-c-d-a c-f-e",
		"pieces":       "graph: a=p b=5 c=3 d=p e=2 f=9 g=1 h=p i=4 j=p k=2 l=6 m=p a-b-c-d b-e f-g h-i j-k-l-m",
		"no-priceable": "graph: a=1 b=2 a-b",
	} {
		s, file := storytest.Tell(t, text), "testdata/"+name+".txt"
		got := text + "\n\n" + transcript(s)
		if *update {
			if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(file); err != nil || string(want) != got {
			t.Errorf("%s differs (%v). If that is meant, run this package's tests with -update. Got:\n%s",
				file, err, got)
		}
	}
}

func transcript(s *story.Story) string {
	var out strings.Builder
	for index := range s.Len() {
		step := s.Step(index)
		if question := s.Question(step); question != nil {
			fmt.Fprintf(&out, "? %s %v → %s\n", question.Prompt, question.Choices, question.Answer)
		}
		shot := s.Shot(step, false)
		line := strings.TrimSpace(shot.Listing.Lines[shot.Listing.Lit])
		fmt.Fprintf(&out, "%d: %s\n    %s  %v  (%s)\n", index, shot.Sentence, line, shot.Listing.Values, shot.Status)
	}
	for _, trip := range s.Trips() {
		for frame := range trip.Frames {
			fmt.Fprintf(&out, "after %d, %s %s\n", trip.After, trip.Title, trip.Shot(frame, false).Sentence)
		}
	}
	return out.String()
}

// Each frame's cover is a cover, and its amounts are those of that cover.
func TestPricesAreTheRisesThatTheFramesShow(t *testing.T) {
	for _, s := range storytest.Varied(150, 24) {
		var before, total int64
		for index := s.Start(story.Pricing); index < s.Start(story.Follower); index++ {
			step := s.Step(index)
			shot := s.Shot(step, false)
			var cost int64
			for v := range s.N() {
				if shot.Mark(v).Covered && !s.IsPriceable(v) {
					cost += s.Weight(v)
				}
			}
			for _, edge := range s.Graph.Edges() {
				if !shot.Mark(edge[0]).Covered && !shot.Mark(edge[1]).Covered {
					t.Fatalf("%s, step %d: %v is not covered", s, index, edge)
				}
			}
			rows := shot.Cards[0].(story.Bars).Rows
			row := rows[0]
			if step.Kind == story.Withdraw {
				row = rows[len(rows)-1]
				total += cost - before
				if shown := shot.Mark(shot.Focus).Price; shown != s.Number(cost-before) {
					t.Fatalf("%s, step %d: the price is %s, but the cover rises by %d", s, index, shown, cost-before)
				}
			}
			if !strings.HasSuffix(row.Label, "he pays "+s.Number(cost)) {
				t.Fatalf("%s, step %d: the bar says %q, but the cover costs %d", s, index, row.Label, cost)
			}
			before = cost
		}
		if total != s.Revenue {
			t.Fatalf("%s: the rises sum to %d, not %d", s, total, s.Revenue)
		}
	}
}

func TestPointingAtANodeShowsWhatItsOwnStepShowed(t *testing.T) {
	pointed := 0
	for _, s := range storytest.Varied(100, 30) {
		own := map[int]shape.Shot{}
		for index := s.Start(story.Searching); index < s.Start(story.Pricing); index++ {
			step := s.Step(index)
			if step.Kind != story.Visit {
				continue
			}
			shot := s.Shot(step, false)
			own[step.At] = shot
			got, want := s.Pointed(shot, step.At/2), own[step.At/2]
			for v := range s.N() {
				if got.Mark(v) != want.Mark(v) || got.Status != want.Status {
					t.Fatalf("%s, step %d: vertex %d is %+v, want %+v", s, index, v, got.Mark(v), want.Mark(v))
				}
			}
			if s.Pointed(shot, step.At+1).Status != shot.Status {
				t.Fatalf("%s, step %d shows a node that is still to come", s, index)
			}
			pointed++
		}
	}
	if pointed < 300 {
		t.Errorf("only %d nodes", pointed)
	}
}

func TestTheGameKeepsItsAnswerWhilePredicting(t *testing.T) {
	s := storytest.Tell(t, storytest.Example)
	for index := range s.Start(story.Saving) {
		shot := s.Shot(s.Step(index), true)
		if text := fmt.Sprint(shot.Sentence, shot.Cards); strings.Contains(text, "17") || strings.Contains(text, "21") {
			t.Errorf("step %d tells: %s", index, text)
		}
		for _, v := range s.Graph.Priceable() {
			if mark := shot.Mark(v); mark.Covered || mark.Price != "" && mark.Price != "∞" {
				t.Errorf("step %d shows %+v", index, mark)
			}
		}
	}
}

func TestTheVerdictSaysWhatWasChecked(t *testing.T) {
	for _, s := range storytest.Varied(150, 20) {
		if s.Verdict() != shape.Checked {
			t.Fatalf("%s: %s", s, s.Verdict())
		}
	}
	large := storytest.Of(random.Typical(100, 1).Graph())
	if last := large.Shot(large.Step(large.Len()), false).Sentence; large.Verdict() != shape.Replayed {
		t.Errorf("%s: %s", large.Verdict(), last)
	}
	s := storytest.Tell(t, storytest.Example)
	*s.Optimum++
	if s.Verdict() != shape.Failed {
		t.Error("a different optimum passed")
	}
}

func TestASearchThatIsCutShortSaysSo(t *testing.T) {
	s := storytest.Of(random.Typical(400, 1).Graph())
	finish := s.Shot(s.Step(s.Start(story.Pricing)-1), false).Sentence
	last := s.Shot(s.Step(s.Len()), false).Sentence
	if s.Verdict() != shape.Replayed || !strings.Contains(last, "at least 1656 and at most 2000") ||
		!strings.HasPrefix(finish, "Skip the other 949,475 nodes. The search is out of work") {
		t.Errorf("%s\n%s\n%s", s.Verdict(), finish, last)
	}
	if s.Len() != 50_173 {
		t.Errorf("%d steps, but links hold their numbers", s.Len())
	}
}

func TestLocate(t *testing.T) {
	s := storytest.Tell(t, storytest.Example)
	const a, h = 0, 7
	var got []string
	for _, phase := range []story.Phase{story.Game, story.Searching, story.Pricing} {
		for _, v := range []int{a, h} {
			step, priceable := s.Locate(s.Start(phase), v)
			got = append(got, fmt.Sprint(step-s.Start(phase), priceable))
		}
	}
	if want := []string{"0 0", "0 2", "0 0", "5 2", "0 0", "4 2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
