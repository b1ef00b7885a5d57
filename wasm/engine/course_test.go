package engine_test

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"stackvc/wasm/engine"
	"stackvc/wasm/internal/course"
)

// frameAtStop draws a stop after a reply to it. Prices are the reply to a task with sliders.
func frameAtStop(t *testing.T, index int, reply string) engine.Frame {
	t.Helper()
	stop := course.Load().Stops[index]
	params := map[string]string{"learn": "1", "step": fmt.Sprint(index)}
	if stop.Task.HasSliders() {
		params["prices"] = reply
	} else {
		params["replies"] = "other=1\n" + stop.Name + "=" + reply + "\nlater=2"
	}
	frame, ok := new(engine.Engine).Handle(engine.Request{Op: "frame", Params: params})
	if !ok {
		t.Fatalf("stop %s: %s", stop.Name, frame)
	}
	return decode[engine.Frame](t, string(frame))
}

func TestEveryStopHasALinkThatOpensIt(t *testing.T) {
	for index, stop := range course.Load().Stops {
		e := &engine.Engine{}
		opened := decode[engine.Opened](t, must(t, e, "open", "fragment=1", "learn="+stop.Name+"&step=3&why=1"))
		frame := frameAtStop(t, opened.State.Step, "")
		if opened.State.Step != index || opened.Head+frame.Tail != "learn="+stop.Name {
			t.Errorf("%s opens stop %d, whose link is %s", stop.Name, opened.State.Step, opened.Head+frame.Tail)
		}
	}
}

// A link with a step or a side trip that does not exist would quietly show another picture.
func TestEveryStopShowsThePlaceThatItNames(t *testing.T) {
	for _, stop := range course.Load().Stops {
		wanted, _ := url.ParseQuery(stop.Show)
		state := decode[engine.Opened](t, must(t, &engine.Engine{}, "open", "fragment=1", stop.Show)).State
		got := map[string]string{"step": fmt.Sprint(state.Step), "trip": state.Trip, "frame": fmt.Sprint(state.Frame)}
		for key, value := range got {
			if wanted.Has(key) && wanted.Get(key) != value {
				t.Errorf("%s asks for %s=%s, and gets %q", stop.Name, key, wanted.Get(key), value)
			}
		}
	}
}

func TestEveryTaskIsOpenUntilItsAnswerIsGiven(t *testing.T) {
	for index, stop := range course.Load().Stops {
		task := stop.Task
		if frameAtStop(t, index, "").Stop.Done {
			t.Errorf("%s is done before it is tried", stop.Name)
		}
		if task.Answer != "" && !frameAtStop(t, index, task.Answer).Stop.Done {
			t.Errorf("%s refuses its own answer", stop.Name)
		}
		rightOptions := 0
		for _, option := range task.Options {
			judged := frameAtStop(t, index, option).Stop
			if judged.Done {
				rightOptions++
			}
			if judged.Remark == "" {
				t.Errorf("%s says nothing to %q", stop.Name, option)
			}
		}
		if task.Options != nil && rightOptions != 1 {
			t.Errorf("%s has %d right options", stop.Name, rightOptions)
		}
	}
}

func TestTheCourseAsARequest(t *testing.T) {
	assertReplies(t, figure1, []exchange{
		{"open", "fragment=1", "learn=1", `"step":0`, true},
		{"open", "", "https://example.org/#learn=leader", `"step":1`, true},
		{"open", "fragment=1", "learn=nowhere", "no stop named “nowhere”", false},
		{"open", "learn=leader", "4 p", `"learn":""`, true},
		{"link", "learn=1&step=1&theme=dark&embed=1", "", "learn=leader&theme=dark&embed=1", true},
		{"frame", "learn=1&step=1&prices=5", "", `"done":false`, true},
		{"frame", "learn=1&step=1&prices=inf", "", `"done":true`, true},
		{"frame", "learn=1&step=1&prices=5.5", "", "whole prices", false},
		{"frame", "learn=1&step=9999", "", `"name":"end"`, true},
	})
}

// Slides and course pages link to these.
func TestReleasedStopsKeepTheirNames(t *testing.T) {
	const released = `follower leader ties rivals saving rivalry gap bounds shift shift-down ends plan stretch
		stretch-rivals table branches totals compare limit best slip shares cheapest exist design
		charts ramp turn turn-again sold dot several skip add join falling root split down subset-sum
		legs hard graph ceiling search prices end`
	for name := range strings.FieldsSeq(released) {
		if _, err := course.Load().Find(name); err != nil {
			t.Error(err)
		}
	}
}
