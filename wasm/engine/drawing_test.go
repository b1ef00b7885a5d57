package engine_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"stackvc/wasm/engine"
)

func TestEditsOfAGraph(t *testing.T) {
	const (
		chain  = "graph: a=p@0,0 b=2@100,0 c=0.5@100,100 d=p@0,100 a-b-c-d"
		sketch = "view=draw&camera=-100 -100 1 1 986&"
	)
	assertReplies(t, chain, []exchange{
		{"edit", sketch + "action=addAt&x=400&y=150.3", "", `d=p@0,100 e=1@300,50 a-b-c-d"`, true},
		{"edit", sketch + "action=move&vertex=2&x=250&y=80", "", "b=2@150,-20 c=0.5@100,100", true},
		{"edit", sketch + "action=cut&vertex=3&other=2", "", ` a-b c-d"`, true},
		{"edit", sketch + "action=cut&vertex=1&other=3", "", "no such edge", false},
		{"edit", sketch + "action=rejoin&vertex=3&other=4&text=4 2", "", ` a-b-c d-b"`, true},
		{"edit", sketch + "action=rejoin&vertex=3&other=4&text=4 4", "", "two different vertices", false},
		{"edit", sketch + "action=join&vertex=2&other=1", "", "between b and a already", false},
		{"edit", sketch + "action=join&vertex=1&other=3", "", "a cycle of 3: a–b–c–a", false},
		{"edit", sketch + "action=join&vertex=1&other=4", "", "buy a or d", false},
		{"edit", sketch + "action=tidy", "", `"graph: a=p b=2 c=0.5 d=p a-b-c-d"`, true},
		{"edit", sketch + "action=blank", "", `"text":"graph:"`, true},
		{"edit", "action=toggle&vertex=2", "", "buy a or b", false},
		{"edit", "action=delete&vertex=2", "", `"graph: a=p@0,0 c=0.5@100,100 d=p@0,100 c-d"`, true},
		{"edit", "action=delete&vertex=1", "", `"reordered":true`, true},
		{"edit", "action=neighbour&vertex=4", "", ` e=1 a-b-c-d-e"`, true},
		{"edit", "action=move&vertex=1", "", "no sheet", false},
		{"edit", "action=delete&vertex=5", "", "no vertex 5", false},
		{"frame", sketch + "refusedFrom=1&refusedTo=3", "", `data-key=\"refused.sign\"`, true},
		{"frame", sketch + "refusedFrom=1&refusedTo=9", "", "Drag a vertex", true},
		{"export", sketch + "format=svg", "", "The follower pays", true},
		{"open", "view=draw", figure1, `"view":"watch"`, true},
		{"open", "", "#graph=a=1&view=draw&embed=1", `"view":"watch"`, true},
	})
	assertReplies(t, "#shape=grid&length=161", []exchange{
		{"frame", "view=draw", "", "too large to draw on", true},
		{"edit", "view=draw&action=blank", "", `"text":"graph:"`, true},
	})
	assertReplies(t, "#shape=grid&length=160", []exchange{{"edit", "view=draw&action=add", "", "sheet is full", false}})
}

func TestTheEmptyGraphWorksEverywhere(t *testing.T) {
	e := &engine.Engine{}
	must(t, e, "open", "", "graph:")
	must(t, e, "open", "", "#"+must(t, e, "link", "view=draw", ""))
	steps := decode[engine.Frame](t, must(t, e, "frame", "table=1&why=1", "")).Steps
	for step := range steps {
		must(t, e, "frame", fmt.Sprint("why=1&at=1&predict=1&step=", step), "")
	}
	for _, view := range []string{"play", "draw"} {
		must(t, e, "frame", "view="+view, "")
	}
	for _, format := range []string{"svg", "tikz", "beamer", "text", "csv", "json", "dot", "lp"} {
		must(t, e, "export", "format="+format, "")
	}
}

// A sketcher edits as the page does: it opens each edit's text, and hands the camera on.
type sketcher struct {
	*testing.T
	engine *engine.Engine
	width  int
	frame  engine.Frame
}

func (s *sketcher) params() string {
	return fmt.Sprintf("view=draw&width=%d&camera=%s&", s.width, s.frame.Camera)
}

func (s *sketcher) open(text string) []engine.Spot {
	must(s.T, s.engine, "open", "", text)
	s.frame = decode[engine.Frame](s.T, must(s.T, s.engine, "frame", s.params(), ""))
	return slices.DeleteFunc(s.frame.Figure.Spots, func(spot engine.Spot) bool { return spot.Kind != "vertex" })
}

func TestNoOtherVertexMovesWhileOneIsDrawn(t *testing.T) {
	for seed, start := range []string{
		"graph:", "graph:", exampleGraph, "#shape=graph&length=30", "#shape=cycle&length=60",
		"graph: a=1@0.001,-0.002 b=p@0.004,0 c=3@0,0.003 d=4 a-b-c", "graph: a=1@5,5 b=2@5,5 c=3@5,5 d=p@9e6,-4e6",
	} {
		s := &sketcher{T: t, engine: &engine.Engine{}, width: []int{1000, 400}[seed%2]}
		dice, before := rand.New(rand.NewPCG(uint64(seed), 0)), s.open(start)
		for range 50 {
			action := []string{"addAt", "add", "neighbour", "move", "move", "join", "join", "delete"}[dice.IntN(8)]
			v, other := 1+dice.IntN(max(1, len(before))), 1+dice.IntN(max(1, len(before)))
			edit := fmt.Sprintf("action=%s&vertex=%d&other=%d&x=%d&y=%d",
				action, v, other, dice.IntN(s.width+40)-20, dice.IntN(508)-20)
			reply, ok := call(s.engine, "edit", s.params()+edit, "")
			if !ok {
				if strings.Contains(reply, "engine failed") || action != "join" && len(before) > 0 {
					t.Fatalf("%s, %s: %s", start, edit, reply)
				}
				continue
			}
			after := s.open(decode[struct{ Text string }](t, reply).Text)
			if action == "delete" {
				before = slices.Delete(before, v-1, v)
			}
			for i, was := range before {
				now := after[i]
				shift := math.Hypot(now.X+now.Width/2-was.X-was.Width/2, now.Y-was.Y)
				if now.Height != was.Height || shift > 2.5 && (action != "move" || i != v-1) {
					t.Fatalf("%s, %s: %v became %v", start, edit, was, now)
				}
			}
			before = after
		}
	}
}

func TestADrawingSurvivesItsLink(t *testing.T) {
	s := &sketcher{T: t, engine: &engine.Engine{}, width: 1000}
	s.open(exampleGraph)
	text := decode[struct{ Text string }](t, must(t, s.engine, "edit", s.params()+"action=add", "")).Text
	s.open(text)
	opened := decode[engine.Opened](t, must(t, s.engine, "open", "", "#"+must(t, s.engine, "link", "view=draw", "")))
	if strings.Count(text, "@") != 10 || opened.Text != text || opened.State.View != "draw" {
		t.Errorf("%s came back as %s, in view %s", text, opened.Text, opened.State.View)
	}
}
