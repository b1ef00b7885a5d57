package story_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func transcript(s *story.Story) string {
	var out strings.Builder
	for index := range s.Len() {
		step := s.Step(index)
		if question := s.Question(step); question != nil {
			fmt.Fprintf(&out, "? %s %v → %s\n", question.Prompt, question.Choices, question.Answer)
		}
		listing := s.Listing(step, false)
		fmt.Fprintf(&out, "%d %s: %s\n    %s  %v\n", index, story.Phases[step.Phase].Key, s.Sentence(step, false),
			strings.TrimSpace(listing.Lines[listing.Lit]), listing.Values)
	}
	return out.String()
}

func TestTranscripts(t *testing.T) {
	for name, text := range map[string]string{
		"figure1": storytest.Figure1, "counterexample1": storytest.Counterexample1,
		"counterexample2": storytest.Counterexample2,
		"early-stop":      "2 p 5 1 -1 4 1 3 p 3 2 6 1 4", "no-priceable": "3 1 4",
	} {
		for rule, ruleName := range []string{solver.Corrected: "corrected", solver.Published: "published"} {
			file := "testdata/" + name + "-" + ruleName + ".txt"
			got := text + "\n\n" + transcript(storytest.Tell(t, text, solver.Rule(rule)))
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
}
