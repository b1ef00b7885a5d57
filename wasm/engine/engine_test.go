package engine_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/tree"

	"stackvc/wasm/engine"
)

const figure1 = "1 5 p 9 8 p 3 2 6"

// call takes its parameters as "key=value&…".
func call(e *engine.Engine, op, params, input string) (string, bool) {
	joined := strings.NewReplacer("&", "\x00", "=", "\x00").Replace(params)
	reply, ok := e.Handle(engine.Request{Op: op, Params: engine.ParseParams(joined), Input: []byte(input)})
	return string(reply), ok
}

func must(t *testing.T, e *engine.Engine, op, params, input string) string {
	t.Helper()
	reply, ok := call(e, op, params, input)
	if !ok {
		t.Fatalf("%s %s on %.60q: %s", op, params, input, reply)
	}
	return reply
}

func decode[T any](t *testing.T, reply string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(reply), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

type exchange struct {
	op, params, input, want string
	ok                      bool
}

// assertReplies makes each request of a fresh engine that has the instance on show.
func assertReplies(t *testing.T, instance string, exchanges []exchange) {
	t.Helper()
	for _, c := range exchanges {
		e := &engine.Engine{}
		must(t, e, "open", "", instance)
		if reply, ok := call(e, c.op, c.params, c.input); ok != c.ok || !strings.Contains(reply, c.want) {
			t.Errorf("%s %q on %q: %v, %.400s; want %s", c.op, c.params, c.input, ok, reply, c.want)
		}
	}
}

func TestRequestsAndAnswers(t *testing.T) {
	assertReplies(t, figure1, []exchange{
		{"solve", "", figure1,
			`{"bounds":[{"lower":"5","upper":"13"},{"lower":"3","upper":"3"}],"cover":[1,3,5,7,8],"notices":[],` +
				`"path":["1","5","p","9","8","p","3","2","6"],"prices":["13","11"],"revenue":"13"}`, true},
		{"solve", "method=published", "p 3 1 p 2 2 p 2 5 p", `"claimed":"10"`, true},
		{"solve", "", "0.1 0.2 p 0.3 0.1 p 0.2", `"revenue":"0.5"`, true},
		{"solve", "", "1,5; p; 2,25", `"revenue":"3.75"`, true},
		{"solve", "", "1e3 p 2.5e-1", `"revenue":"1000.25"`, true},
		{"solve", "", "4 −2 p 3", `"revenue":"3"`, true},
		{"solve", "", "https://example.org/#v=1&path=4,p&n=2", `"revenue":"4"`, true},
		{"solve", "method=other", figure1, `or \"published\"`, false},
		{"solve", "", "1 5 p 9o 8", `"message":"Value 4, “9o”`, false},
		{"solve", "", "1 5 p 9o 8", `"start":6,"end":8`, false},
		{"solve", "", "1 5 p p 3", `"message":"v3 and v4 are adjacent`, false},
		{"solve", "", "1 000 p 3", `"message":"“1 000”`, false},
		{"solve", "", " ", `"empty":true`, false},
		{"respond", "prices=12.5\ninf\n", figure1, `{"cost":"26.5","cover":[1,3,5,7,8],"revenue":"12.5"}`, true},
		{"respond", "prices=1\n", figure1, "2, not 1", false},
		{"respond", "prices=1\nx\n", figure1, "The price of p2 cannot be read", false},
		{"bounds", "prices=", figure1, `{"lower":"5","upper":"13"}`, true},
		{"bounds", "prices=6.5\n", figure1, `{"lower":"4.5","upper":"4.5"}`, true},
		{"bounds", "prices=1\n2\n", figure1, "No priceable vertex is left", false},
		{"edit", "action=set&vertex=2&text=2,5", "", "1 2.5 p 9 8 p 3 2 6", true},
		{"edit", "action=toggle&vertex=3", "", "1 5 13 9 8 p 3 2 6", true},
		{"edit", "action=after&vertex=9", "", figure1 + " 1", true},
		{"edit", "action=reverse", "", "6 2 3 p 8 9 p 5 1", true},
		{"edit", "action=toggle&vertex=2", "",
			"v2 and v3 would be adjacent priceable vertices (v₂ and p₁ in the picture)", false},
		{"edit", "action=set&vertex=4&text=P", "", "v3 and v4 would be adjacent", false},
		{"edit", "action=set&vertex=2&text=inf", "", "must be finite", false},
		{"price", "gesture=text&pick=2&text=∞", "", "5,inf", true},
		{"price", "gesture=map&x=0.8&y=0.84", "", "13,11", true},
		{"switch", "step=29&published=1", "", "30", true},
		{"export", "format=csv", "", "5,8,,,,,,,yes\r\n6,p,3,3,11,11,O1,11,no\r\n", true},
		{"export", "format=beamer&phase=prices", "", "\\only<4>", true},
		{"frame", "rule=published", "", `"miss":null`, true},
		{"dance", "", "", "no operation", false},
	})
}

func TestAPanicBecomesAnErrorAndTheNextCallWorks(t *testing.T) {
	e := &engine.Engine{Progress: func(string, float64) { panic("boom") }}
	if reply, ok := call(e, "open", "", figure1); ok || !strings.Contains(reply, "boom") {
		t.Errorf("got %s", reply)
	}
	e.Progress = nil
	must(t, e, "open", "", figure1)
}

func TestABadInstanceLeavesTheLastGoodOne(t *testing.T) {
	e := &engine.Engine{}
	must(t, e, "open", "", "4 p")
	for _, input := range []string{"4 p p", "#path=1,p&prices=1,2"} {
		if _, ok := call(e, "open", "", input); ok || must(t, e, "link", "", "") != "v=1&path=4,p&n=2" {
			t.Errorf("%s changed the instance", input)
		}
	}
}

func TestExportedDataReadsBackAsTheInstance(t *testing.T) {
	e := &engine.Engine{}
	const path = "1.5 -5 p 9 8 p 3 2 6"
	must(t, e, "open", "", path)
	for _, format := range []string{"text", "csv"} {
		opened := decode[struct{ Text string }](t, must(t, e, "open", "", must(t, e, "export", "format="+format, "")))
		if opened.Text != path {
			t.Errorf("%s reads back as %s", format, opened.Text)
		}
	}
}

func TestPredictingGivesNothingAway(t *testing.T) {
	e := &engine.Engine{}
	must(t, e, "open", "", "100 500 p 977 800 p 300 200 600") // the best price, 1377, is first worked out in step 5
	for step := range 5 {
		frame := decode[map[string]any](t, must(t, e, "frame", fmt.Sprint("predict=1&step=", step), ""))
		if shown := fmt.Sprint(frame["figure"], frame["sentence"], frame["listing"]); strings.Contains(shown, "1377") {
			t.Errorf("step %d shows the answer", step)
		}
	}
	if svg := must(t, e, "frame", "predict=1&step=15", ""); strings.Contains(svg, "1377 = 1377") ||
		!strings.Contains(svg, "sell + β") {
		t.Error("the options show their totals before the question")
	}
}

func TestEachExampleTeachesWhatItSays(t *testing.T) {
	want := map[string]string{
		"Figure 1": "O₃ O₁", "One priceable vertex": "O₂", "All in one part": "O₂ O₂ O₂", "O₁ wins": "O₁ O₂",
		"O₂ wins": "O₂ O₂", "O₃ wins": "O₃ O₁",
		"A long alternating chain": "O₃ O₁ O₃ O₁ O₂ O₂", "Counterexample 1": "misses", "Counterexample 2": "misses",
		"Three subtrees": "6 3 no 3", "The leader in the middle": "22", "Rivals for one weight": "7 0 0",
		"Subset Sum": "36 2 9 no 7",
	}
	for _, example := range slices.Concat(path.Kind.Examples, tree.Kind.Examples) {
		e := &engine.Engine{}
		must(t, e, "open", "", example.Text)
		frame := decode[struct {
			Table  struct{ Rows [][]string }
			Result struct{ Verdict string }
		}](t, must(t, e, "frame", "table=1&rule="+say.Either(example.Published, "published", ""), ""))
		var options []string
		for _, row := range frame.Table.Rows {
			if !strings.HasPrefix(example.Text, "tree:") {
				options = append(options, row[3])
			} else if options = append(options, row[5]); row[6] == "no" {
				options = append(options, "no")
			}
		}
		if frame.Result.Verdict != "checked" {
			options = []string{"misses"}
		}
		if got := strings.Join(options, " "); got != want[example.Title] {
			t.Errorf("%s: %s", example.Title, got)
		}
	}
}

func TestTheExportedResultIsTheOneOnShow(t *testing.T) {
	e := &engine.Engine{}
	must(t, e, "open", "", "p 3 1 p 2 p 2 5 p")
	for params, want := range map[string]string{"rule=published": "7", "rule=published&view=play": "8"} {
		shown := decode[struct{ Result struct{ Revenue string } }](t, must(t, e, "frame", params, "")).Result.Revenue
		saved := decode[struct{ Revenue string }](t, must(t, e, "export", params+"&format=json", "")).Revenue
		if shown != want || saved != want {
			t.Errorf("%s: shows %s and exports %s, want %s", params, shown, saved, want)
		}
	}
}
