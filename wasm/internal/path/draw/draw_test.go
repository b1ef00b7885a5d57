package draw_test

import (
	"fmt"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
)

var widths = []float64{400, 720, 1000}

func awkwardPaths() []string {
	return append(storytest.Varied(12, 12),
		storytest.Figure1, storytest.Counterexample1, storytest.Counterexample2,
		"p", "7", "0 p 0", "3 1 4 1 5", "4 p", "p 1 p 1 p 1 p 1 p", "1 9999999 p 1 0.25 p 1234567.75 -3 p",
		"999999999999999999 p 1", "0.000000000000000001 p 0.5 p", "2 p 9"+strings.Repeat(" 2", 30)+" p 1",
		storytest.Text(random.Typical(40, 3), 0),
		storytest.Text(random.Recipe{Seed: 1, Length: 40, Density: 70, Min: 1e6, Max: 9999999}, 0),
		storytest.Text(random.Recipe{Seed: 2, Length: 40, Density: 40, Min: 1, Max: 99999}, 3),
	)
}

// assertTidy checks that keys are unique, numbers are finite, and labels stay in the figure and apart.
func assertTidy(t *testing.T, s *scene.Scene, where string) {
	t.Helper()
	keys, whole := map[string]bool{}, scene.Rect{W: s.Width, H: s.Height}
	var labels []scene.Item
	for _, item := range s.Items {
		if keys[item.Key] {
			t.Fatalf("%s: two items have the key %s", where, item.Key)
		}
		keys[item.Key] = true
		if item.Text == "" {
			continue
		}
		if !whole.Holds(item.Bounds()) {
			t.Fatalf("%s: %s %q at %v leaves %v", where, item.Key, item.Text, item.Bounds(), whole)
		}
		if strings.Count(scene.TeX(item.Text), "?") != strings.Count(item.Text, "?") {
			t.Fatalf("%s: TeX cannot spell %q", where, item.Text)
		}
		for _, other := range labels {
			if other.Bounds().Overlaps(item.Bounds()) {
				t.Fatalf("%s: %s %q overlaps %s %q", where, item.Key, item.Text, other.Key, other.Text)
			}
		}
		labels = append(labels, item)
	}
	if svg := s.ScreenSVG(); strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") || strings.Contains(svg, `height="-`) {
		t.Fatalf("%s: a bad number in %s", where, svg)
	}
}

func TestEveryStepIsTidyAndInView(t *testing.T) {
	for n, text := range awkwardPaths() {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			t.Parallel()
			for _, rule := range storytest.Rules {
				s := storytest.Tell(t, text, rule)
				for index := range s.Len() {
					for _, width := range widths {
						step, where := s.Step(index), fmt.Sprintf("%s, rule %d, step %d, width %v", text, rule, index, width)
						options := draw.Options{Width: width, Overview: draw.NewOverview(s.Path)}
						figure := draw.Step(s, step, options)
						assertTidy(t, figure.WithCaption(s.Sentence(step, false)), where)
						if step.V < figure.First || step.V > figure.Last {
							t.Fatalf("%s: vertex %d is out of view", where, step.V)
						}
						options.At, options.Predicting = 1+index*7%s.N(), true
						options.Peek = draw.BranchOf(s, draw.BranchID(story.Branch{I: step.I, Offer: index % 4}))
						assertTidy(t, draw.Step(s, step, options).Scene, where+", looking elsewhere")
					}
				}
			}
		})
	}
}

func TestTheLeadersChartsAreTidy(t *testing.T) {
	for _, text := range awkwardPaths() {
		s := storytest.Tell(t, text, solver.Corrected)
		for _, spec := range []string{"", "best", strings.TrimSuffix(strings.Repeat("inf,", s.K()), ",")} {
			g, err := play.New(s, spec)
			if err != nil {
				t.Fatal(err)
			}
			for _, width := range widths {
				for picked := range max(1, s.K()) {
					options := draw.Options{Width: width, Stacked: true, Overview: draw.NewOverview(s.Path)}
					figure, charts := draw.Leader(g, draw.Selection{Picked: picked, Paired: (picked + 1) % max(1, s.K())}, options)
					where := fmt.Sprintf("%s at %q, p%d, width %v", text, spec, picked+1, width)
					if assertTidy(t, figure.WithCaption(g.Sentence()), where); charts != nil {
						assertTidy(t, charts, where)
					}
				}
			}
		}
	}
}

func TestAFrameOfALongPathDrawsOnlyItsWindow(t *testing.T) {
	s := storytest.Tell(t, storytest.Text(random.Typical(100_000, 1), 0), solver.Corrected)
	options := draw.Options{Width: 1000, Overview: draw.NewOverview(s.Path)}
	for index := 0; index < s.Len(); index += 4999 {
		figure := draw.Step(s, s.Step(index), options)
		if assertTidy(t, figure.Scene, fmt.Sprint("step ", index)); len(figure.Items) > 300 || figure.Width > 1100 {
			t.Errorf("step %d has %d items and is %v wide", index, len(figure.Items), figure.Width)
		}
	}
}
