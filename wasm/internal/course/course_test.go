package course

import (
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/fig/figtest"
)

func pathOf(t *testing.T, text string) solver.Path {
	t.Helper()
	instance, err := notation.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return instance.Path
}

func TestAPlanGetsItsBestPricesAndTheFollowerAgrees(t *testing.T) {
	for text, plans := range map[string]map[string]int64{
		"p 5 3 p":             {"": 0, "1": 5, "4": 3, "1,4": 2},
		"4 p 3 3 3 p 9 9 p 5": {"2": 4, "6": 9, "9": 14, "2,6": 16, "2,9": 18, "6,9": 5, "2,6,9": 12},
	} {
		for reply, want := range plans {
			work := Work{Path: pathOf(t, text), Reply: reply}
			sale := Task{Kind: plan}.purchase(work)
			_, earned := sale.bill()
			response, err := solver.Respond(work.Path, sale.prices)
			if err != nil || sum(earned) != want || response.Revenue != want || response.Cost != sale.cost() {
				t.Errorf("%s, selling %q: %v at %v, and he answers %+v; want %d",
					text, reply, earned, sale.prices, response, want)
			}
			for _, width := range []float64{380, 1000} {
				figtest.AssertTidy(t, Task{Kind: plan}.Draw(work, width), text)
			}
		}
	}
}

func TestOnlyTheCheapestCoverDoesTheFollowersTask(t *testing.T) {
	task := Task{Kind: buy, Answer: "2"}
	for reply, want := range map[string]bool{"": false, "1": false, "1,3": false, "2": true, "2,3": false,
		"x,9": false} {
		if done, _ := task.Judge(Work{pathOf(t, "2 p 3"), []int64{4}, reply}); done != want {
			t.Errorf("buying %q: done is %v", reply, done)
		}
	}
}

func TestStopsAreShortAndTheirNamesSurviveALink(t *testing.T) {
	seen := map[string]bool{}
	for _, stop := range Load().Stops {
		if seen[stop.Name] || strings.Trim(stop.Name, "abcdefghijklmnopqrstuvwxyz-") != "" {
			t.Errorf("%q is not a name of its own in small letters", stop.Name)
		}
		seen[stop.Name] = true
		sentences := strings.Count(stop.Text+" ", ". ") + strings.Count(stop.Text, "?")
		if words := len(strings.Fields(stop.Text)); sentences < 2 || sentences > 3 || words > 62 {
			t.Errorf("%s has %d sentences and %d words", stop.Name, sentences, words)
		}
	}
}
