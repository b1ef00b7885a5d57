package path_test

import (
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tour"
)

func lessonOf(t *testing.T, instance notation.Instance, rule solver.Rule) shape.Story {
	opened := path.New(instance, func(string, float64) {})
	if rule == solver.Published {
		opened = opened.(shape.Ruled).Published()
	}
	lesson, err := opened.Story()
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

// While predicting, a trip that starts before the last question shows either another path, or only what the
// story has dealt with.
func TestPredictsTripsGiveNoAnswerAway(t *testing.T) {
	var borrowed, own int
	visit := func(s *story.Story) {
		lesson := lessonOf(t, s.Instance, s.Rule)
		trips := lesson.Trips()
		for index := range s.Len() {
			trips = append(trips, lesson.TripsAt(index)...)
		}
		for _, told := range trips {
			step := s.Step(told.After)
			if step.Phase == story.Follower || step.Kind == story.Land && step.I == s.K()-1 {
				continue
			}
			for frame := range told.Frames {
				shot := told.Shot(frame, true)
				switch shown, isCase := shot.Cards[0].(*trip.Case); {
				case !isCase: // the step itself
				case !slices.Equal(shown.Path.Weights(), s.Path.Weights()):
					borrowed++
				default:
					own++
					assertOnlyThePast(t, s, step, told, frame)
				}
			}
		}
	}
	storytest.Each(t, 45, 14, visit)
	for _, text := range []string{storytest.Figure1, storytest.Counterexample1, "2 p 7 p 3", "2 p 7 4 p 1"} {
		for _, rule := range storytest.Rules {
			visit(storytest.Tell(t, text, rule))
		}
	}
	if borrowed < 100 || own < 100 {
		t.Errorf("only %d frames on other paths and %d on their own", borrowed, own)
	}
}

// assertOnlyThePast checks that a frame is about what its step has settled, and reads the same whatever the weights
// after that are.
func assertOnlyThePast(t *testing.T, s *story.Story, step story.Step, told shape.Trip, frame int) {
	settled := s.N() - 1
	switch {
	case step.Kind == story.Carry:
		settled = step.V
	case step.Kind == story.Settle && told.Key == "gap", step.Kind == story.KeepSecond && told.Key != "shift":
		settled = s.Position(step.I + 1)
	case step.Kind != story.KeepFirst || step.I < s.K()-1 || told.Key != "stretch":
		t.Errorf("%s runs ahead of step %d", told.Key, step.Index)
	}
	weights := slices.Clone(s.Path.Weights())
	for v := settled + 1; v < len(weights); v++ {
		if weights[v] != solver.Priceable {
			weights[v] = int64(v * 7 % 10)
		}
	}
	changed, _ := solver.NewPath(weights)
	other := story.New(notation.Instance{Path: changed, Scale: s.Scale}, s.Rule, func() {})
	index := step.Index
	if step.Phase == story.Compare {
		index += other.Start(story.Compare) - s.Start(story.Compare)
	}
	read := func(s *story.Story, index int) (texts []string) {
		lesson := lessonOf(t, s.Instance, s.Rule)
		shot := tour.New(lesson, false).Detour(index, told.Key, frame).Trip.Shot(frame, true)
		for _, item := range lesson.Draw(shot, fig.Options{Width: 2400, Zoom: 1, Peek: -1, Predicting: true}).Items {
			if item.Text != "" && !strings.HasPrefix(item.Key, "value.") {
				texts = append(texts, item.Text)
			}
		}
		return append(texts, shot.Sentence)
	}
	if got, want := read(s, step.Index), read(other, index); !slices.Equal(got, want) {
		t.Errorf("%s %d at step %d depends on what lies ahead:\n%q\n%q", told.Key, frame, step.Index, got, want)
	}
}

func TestAQuestionStandsBesideItsOwnPath(t *testing.T) {
	storytest.Each(t, 200, 30, func(s *story.Story) {
		lesson := lessonOf(t, s.Instance, s.Rule)
		inLine := tour.New(lesson, true)
		for step := 1; step < s.Len(); step++ {
			shown, isCase := inLine.Shot(inLine.Place(inLine.Index(step)-1), true).Cards[0].(*trip.Case)
			if lesson.Asks(step) && isCase && !slices.Equal(shown.Path.Weights(), s.Path.Weights()) {
				t.Errorf("step %d is asked beside another path", step)
			}
		}
	})
}
