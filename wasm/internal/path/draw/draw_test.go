package draw_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/fig/figtest"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/play"
)

var widths = []float64{400, 720, 1000}

func awkwardPaths() []string {
	return append(storytest.Varied(12, 12),
		storytest.Figure1, storytest.TrailingWins, "p 5 3 p", storytest.Counterexample1, storytest.Counterexample2,
		"p", "7", "0 p 0", "3 1 4 1 5", "4 p", "p 1 p 1 p 1 p 1 p", "1 9999999 p 1 0.25 p 1234567.75 -3 p",
		"999999999999999999 p 1", "0.000000000000000001 p 0.5 p", "2 p 9"+strings.Repeat(" 2", 30)+" p 1",
		storytest.Text(random.Typical(40, 3), 0),
		storytest.Text(random.Recipe{Seed: 1, Length: 40, Density: 70, Min: 1e6, Max: 9999999}, 0),
		storytest.Text(random.Recipe{Seed: 2, Length: 40, Density: 40, Min: 1, Max: 99999}, 3),
	)
}

func TestEveryStepIsTidyAndInView(t *testing.T) {
	for n, text := range awkwardPaths() {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			t.Parallel()
			for _, rule := range storytest.Rules {
				s := storytest.Tell(t, text, rule)
				for index := range s.Len() {
					for _, width := range widths {
						step, where := s.Step(index), fmt.Sprintf("%s, rule %d, step %d, width %v", text, rule, index,
							width)
						options := draw.Options{Width: width, Overview: draw.NewOverview(s.Path)}
						figure := draw.Step(s, step, options)
						figtest.AssertTidy(t, figure.WithCaption(s.Sentence(step, false)), where)
						if s.K() > 0 && (step.Phase == story.Bounds || step.Phase == story.Prices) {
							assertDrawn(t, s, figure, s.Rivals(step), where)
						}
						if step.V < figure.First || step.V > figure.Last {
							t.Fatalf("%s: vertex %d is out of view", where, step.V)
						}
						options.At, options.Predicting = 1+index*7%s.N(), true
						options.Peek = draw.BranchOf(s, draw.BranchID(story.Branch{I: step.I, Offer: index % 4}))
						figtest.AssertTidy(t, draw.Step(s, step, options).Scene, where+", looking elsewhere")
					}
				}
			}
		})
	}
}

func TestEveryTripIsTidy(t *testing.T) {
	for n, text := range awkwardPaths() {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			t.Parallel()
			for _, rule := range storytest.Rules {
				s := storytest.Tell(t, text, rule)
				guide := trip.NewGuide(s)
				trips := slices.Concat(guide.Trips(), guide.TripsAt(s.Step(2)), guide.TripsAt(s.Step(3)))
				for i := 1; i < s.K() && rule == solver.Corrected; i += 3 {
					trips = slices.Concat(trips, guide.TripsAt(s.Step(s.FanStep(i))),
						guide.TripsAt(s.Step(s.FanStep(i)+2)))
				}
				for _, told := range trips {
					for index := range told.Frames {
						for j, width := range widths {
							frame, isCase := told.Shot(index, j == 1).Cards[0].(*trip.Case)
							if !isCase {
								continue
							}
							where := fmt.Sprintf("%s %d, width %v, rule %d, %s", told.Key, index, width, rule, text)
							options := draw.Options{Width: width, Overview: draw.NewOverview(s.Path)}
							figure := draw.Trip(s, frame, told.Title, options)
							figtest.AssertTidy(t, figure.WithCaption(frame.Sentence), where)
							if assertDrawn(t, frame.Story, figure, frame.Rivals, where); j == index%len(widths) {
								options.At = 1 + index*7%s.N()
								figtest.AssertTidy(t, draw.Trip(s, frame, told.Title, options).Scene,
									"looking elsewhere, "+where)
							}
						}
					}
				}
			}
		})
	}
}

// assertDrawn checks that the vertices in view are written out exactly where the covers hold them.
func assertDrawn(t *testing.T, s *story.Story, figure fig.Figure, covers []story.Cover, where string) {
	t.Helper()
	texts := map[string]string{}
	for _, item := range figure.Items {
		texts[item.Key] = item.Text
	}
	for _, cover := range covers {
		name := fig.Key("cover", cover.Part)
		for v := range s.N() {
			want := ""
			if _, inView := texts[fig.Key("vertex", v)]; inView && cover.Holds(v) {
				want = s.Term(v, cover.Prices)
			}
			if got, sum := texts[fig.Key(name+".text", v)], texts[name+".sum"]; got != want || sum != cover.Sum &&
				sum != cover.Total {
				t.Fatalf("%s: %s has %q at v%d, not %q, and the sum %q", where, cover.Title, got, v+1, want, sum)
			}
		}
	}
}

func TestTheLeadersChartsAreTidy(t *testing.T) {
	for _, text := range awkwardPaths() {
		s := storytest.Tell(t, text, solver.Corrected)
		for _, spec := range []string{"", "best", strings.TrimSuffix(strings.Repeat("inf,", s.K()), ",")} {
			g, err := play.New(path.New(s.Instance, func(string, float64) {}).Market(), s.Landmarks(), spec)
			if err != nil {
				t.Fatal(err)
			}
			for _, width := range widths {
				for picked := range max(1, s.K()) {
					options := draw.Options{Width: width, Stacked: true, Overview: draw.NewOverview(s.Path)}
					figure, charts := draw.Leader(s.Terms, g,
						play.Selection{Picked: picked, Paired: (picked + 1) % max(1, s.K())}, options)
					where := fmt.Sprintf("%s at %q, p%d, width %v", text, spec, picked+1, width)
					if figtest.AssertTidy(t, figure.WithCaption(g.Sentence()), where); charts != nil {
						figtest.AssertTidy(t, charts, where)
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
		if figtest.AssertTidy(t, figure.Scene, fmt.Sprint("step ", index)); len(figure.Items) > 300 ||
			figure.Width > 1100 {
			t.Errorf("step %d has %d items and is %v wide", index, len(figure.Items), figure.Width)
		}
	}
}

// Memory stands in for time, which a test cannot measure steadily.
func TestAFrameOfATripDoesNotGrowWithItsStretch(t *testing.T) {
	allocated := func(repeats int) uint64 {
		run := strings.Repeat(" 2", repeats)
		s := storytest.Tell(t, "1"+run+" p 9"+run+" p 3 1 p 2 2 p 2 5 p"+run, solver.Corrected)
		guide, options := trip.NewGuide(s), draw.Options{Width: 1000, Overview: draw.NewOverview(s.Path)}
		var before, after runtime.MemStats
		for range 2 { // the first round fills the caches
			runtime.ReadMemStats(&before)
			for _, told := range guide.Trips() {
				for index := range told.Frames {
					draw.Trip(s, told.Shot(index, false).Cards[0].(*trip.Case), told.Title, options)
				}
			}
			runtime.ReadMemStats(&after)
		}
		return after.TotalAlloc - before.TotalAlloc
	}
	if short, long := allocated(1000), allocated(200_000); long > short+short/10 {
		t.Errorf("%d bytes on a long path, %d on a short one", long, short)
	}
}
