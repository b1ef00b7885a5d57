package trip_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/shape"
)

func caseOf(told shape.Trip, frame int) *trip.Case {
	return told.Shot(frame, false).Cards[0].(*trip.Case)
}

// eachFrame visits every frame of every trip that a step offers, once, and checks that it saw enough.
func eachFrame(t *testing.T, count int, key string, visit func(f *trip.Case, index int)) {
	visited := 0
	storytest.Each(t, count, 40, func(s *story.Story) {
		guide, seen := trip.NewGuide(s), map[string]bool{}
		trips := guide.Trips()
		for index := range s.Len() {
			trips = append(trips, guide.TripsAt(s.Step(index))...)
		}
		for _, offered := range trips {
			if key != "" && offered.Key != key {
				continue
			}
			first := caseOf(offered, 0)
			if name := fmt.Sprint(offered.Key, first.From, first.To); !seen[name] {
				seen[name] = true
				for index := range offered.Frames {
					visit(caseOf(offered, index), index)
					visited++
				}
			}
		}
	})
	if visited < 40 {
		t.Errorf("only %d frames", visited)
	}
}

// around prices what a trip at priceable vertex i leaves open: the benchmark before it, and after it as given.
func around(s *story.Story, i int, later int64) func(int) int64 {
	return func(j int) int64 {
		if j < i {
			return s.Bounds[j].Lower
		}
		return later
	}
}

// onExtent asks the follower about a cover's vertices alone.
func onExtent(t *testing.T, s *story.Story, c story.Cover, prices ...int64) solver.Response {
	weights := slices.Clone(s.Path.Weights()[c.First : c.Last+1])
	for v, weight := range weights {
		if weight != solver.Priceable {
			weights[v] = max(0, weight)
		}
	}
	path, _ := solver.NewPath(weights)
	response, err := solver.Respond(path, prices)
	if err != nil {
		t.Fatal(err)
	}
	return response
}

func TestTheTripsInLineKeepTheirPlaces(t *testing.T) {
	for _, c := range []struct {
		path string
		rule solver.Rule
		want string
	}{
		{storytest.Figure1, solver.Corrected, "gap 7+5, shift 13+5, ends 13+4, options 14+3, branches 17+5, best 29+4"},
		{storytest.Figure1, solver.Published, "gap 7+5, shift 13+5, ends 13+4, options 14+3, best 30+4"},
		{storytest.Counterexample1, solver.Published,
			"gap 7+5, shift 11+5, ends 11+4, options 20+3, miss 21+2, best 50+4"},
		{"p 0 p 3 p 4", solver.Corrected, "gap 10+5, shift 14+5, ends 14+4, options 18+3, branches 21+5, best 37+4"},
		{"p 0 p", solver.Corrected, "branches 13+5, best 25+4"},
		{"4 p 6", solver.Corrected, "best 15+3"},
		{"3 1 4", solver.Corrected, "best 5+1"},
	} {
		var places []string
		for _, inLine := range trip.NewGuide(storytest.Tell(t, c.path, c.rule)).Trips() {
			places = append(places, fmt.Sprintf("%s %d+%d", inLine.Key, inLine.After, inLine.Frames))
		}
		if got := strings.Join(places, ", "); got != c.want {
			t.Errorf("%s, rule %d: %s", c.path, c.rule, got)
		}
	}
}

func TestFramesAreShortAndTheirSumsAreRight(t *testing.T) {
	eachFrame(t, 200, "", func(f *trip.Case, _ int) {
		if utf8.RuneCountInString(f.Sentence) > 185 {
			t.Errorf("too long: %q", f.Sentence)
		}
		texts := append([]string{f.Sentence}, f.Notes...)
		for _, cover := range f.Rivals {
			storytest.AssertSum(t, f.Story, cover)
			texts = append(texts, cover.Verdict)
		}
		for _, text := range texts {
			storytest.AssertArithmetic(t, f.Story, text)
		}
	})
}

func TestTheGapTripsTiesAreWhereTheFollowerSwitches(t *testing.T) {
	eachFrame(t, 300, "gap", func(f *trip.Case, index int) {
		if index == 2 || index == 3 {
			return // these show the bounds, and the covers of the step that settles them
		}
		i := f.Owner(f.From)
		bounds, tie := f.Bounds[i], f.Rivals[1].Cost-f.Rivals[0].Cost
		if index == 4 {
			mixed := slices.IndexFunc(f.Rivals, func(c story.Cover) bool {
				return c.Holds(c.Last-1) &&
					c.Holds(c.Last)
			})
			if mixed < 0 || !strings.HasPrefix(f.Rivals[mixed].Remark, "mixed") || tie != bounds.Lower &&
				tie != bounds.Upper {
				t.Errorf("cover %d is the mixed one, and the tie is %d for %v", mixed, tie, bounds)
			}
			return
		}
		next, drawn := [...]int64{0, solver.Inf}[index], bounds.Lower
		if f.Path.Opposite(i) == (index == 1) {
			drawn = bounds.Upper
		}
		if best := onExtent(t, f.Story, f.Rivals[0], tie, next); best.Cost != f.Rivals[1].Cost || tie != drawn {
			t.Errorf("frame %d: the best cover costs %d, not %d, or %d is not %d",
				index, best.Cost, f.Rivals[1].Cost, tie, drawn)
		}
		for price := max(0, bounds.Lower-2); price <= bounds.Upper+2; price++ {
			sold := storytest.Ask(t, f.Story, story.Priced(i, price), around(f.Story, i, next)).Cover[f.From]
			if price != tie && sold != (price < tie) {
				t.Errorf("p%d at %d, the next at %d: sold is %v, but the tie is %d", i+1, price, next, sold, tie)
			}
		}
	})
}

func TestTheShiftTripsDialsAreTheTrueBounds(t *testing.T) {
	var signs []int64
	eachFrame(t, 300, "shift", func(f *trip.Case, index int) {
		i, panel := f.Owner(f.From), f.Panel.(trip.Dials)
		var shown, prices []int64
		for _, dial := range panel.Dials {
			shown = append(shown, dial.Start+dial.Sign*panel.Moved)
		}
		for _, bounds := range f.Bounds[:i] {
			prices = append(prices, bounds.Lower)
		}
		price, _ := f.Asked(i)
		bounds, _ := solver.ComputeBounds(f.Path, append(prices, price))
		tie := f.Rivals[1].Cost - f.Rivals[0].Cost
		if shown[0] != price || shown[1] != bounds.Lower || shown[len(shown)-1] != bounds.Upper || tie != bounds.Lower {
			t.Errorf("p%d at %d: the dials show %v, for bounds %v", i+1, price, shown, bounds)
		}
		signs = append(signs[:index], panel.Dials[1].Sign)
		if f.Rivals[0].Holds(f.From) != (signs[index] < 0) || (signs[index] == signs[0]) != (index < 3) {
			t.Errorf("frame %d has the wrong sign: %v", index, signs)
		}
	})
}

func TestEveryOutcomeIsTheFollowersAnswer(t *testing.T) {
	for _, key := range []string{"ends", "options"} {
		eachFrame(t, 300, key, func(f *trip.Case, index int) {
			i := f.Owner(f.From)
			price, _ := f.Asked(i)
			next, _ := f.Asked(i + 1)
			var shown int64
			switch panel := f.Panel.(type) {
			case trip.Plot:
				if f.Bought == nil {
					return
				}
				shown = panel.Lines[index].Best.Revenue
			case trip.Outcomes:
				for _, side := range strings.Split(strings.TrimPrefix(panel[index].Sum, "earns "), " = ") {
					if shown, _ = storytest.Add(f.Story, side); shown != panel[index].Revenue {
						t.Errorf("wrong sum in %q", panel[index].Sum)
					}
				}
			}
			cost, _ := storytest.AssertCovers(t, f.Story, *f.Bought)
			if answer := onExtent(t, f.Story, *f.Bought, price, next); answer.Cost != cost || answer.Revenue != shown {
				t.Errorf("%s %d at p%d shows cost %d and revenue %d, not %+v", key, index, i+1, cost, shown, answer)
			}
		})
	}
}

func TestThePlotHoldsTheBestRevenueAtEveryPrice(t *testing.T) {
	eachFrame(t, 150, "ends", func(f *trip.Case, index int) {
		plot := f.Panel.(trip.Plot)
		for price := plot.Low; price <= plot.High && index == 0; price++ {
			var drawn, best int64
			for _, line := range plot.Lines {
				for j, to := range line.Points[1:] {
					if from := line.Points[j]; from.Price <= price && price <= to.Price {
						revenue := from.Revenue + (price-from.Price)*(to.Revenue-from.Revenue)/max(1,
							to.Price-from.Price)
						if drawn = max(drawn, revenue); revenue > line.Best.Revenue {
							t.Errorf("%s earns more at %d than at its end", line.Name, price)
						}
					}
				}
			}
			for next := range f.Bounds[plot.I+1].Lower + plot.High + 1 {
				best = max(best, onExtent(t, f.Story, *f.Bought, price, next).Revenue)
			}
			if drawn != best {
				t.Errorf("p%d at %d: the plot has %d, the follower %d", plot.I+1, price, drawn, best)
			}
		}
	})
}

func TestTheBestTripOwnsUpToAFailedCheck(t *testing.T) {
	eachFrame(t, 1500, "best", func(f *trip.Case, index int) {
		if index > 0 {
			return
		}
		answer := storytest.Ask(t, f.Story, f.Asked, nil)
		shown, _ := storytest.Add(f.Story, f.Panel.(trip.Table).Rows[1].Cells[1].Text)
		if shown != answer.Revenue || strings.Contains(f.Sentence, "fails") != (answer.Revenue != f.Optimum) {
			t.Errorf("he pays her %d of %d, but the trip shows %d and says %q",
				answer.Revenue, f.Optimum, shown, f.Sentence)
		}
	})
}

func TestTheMissTripAddsUpAndMarksAFalseShift(t *testing.T) {
	eachFrame(t, 1500, "miss", func(f *trip.Case, index int) {
		faults := 0
		for side, scheme := range f.Panel.(trip.Schemes) {
			var total int64
			for i := range f.K() {
				amount, _ := storytest.Add(f.Story, scheme.Entry(i).Text)
				total += amount
			}
			storytest.AssertCovers(t, f.Story, scheme.Cover)
			earns := storytest.Ask(t, f.Story, scheme.Prices, nil).Revenue
			if scheme.Sum != "earns "+f.Number(earns) ||
				!strings.HasSuffix(scheme.Sum+scheme.Verdict, " "+f.Number(total)) ||
				side == 1 && earns != f.Optimum || side == 0 && index == 1 && total != f.Claimed {
				t.Errorf("%s shows %q, earns %d and adds up to %d", scheme.Title, scheme.Sum, earns, total)
			}
			if fault := scheme.Fault; fault != nil {
				faults++
				if cell := scheme.Entry(fault.Unsold - 1); cell.Tone != trip.Bad ||
					!strings.Contains(f.Sentence, strings.TrimPrefix(cell.Text, "shift")) {
					t.Errorf("%q marks %v", f.Sentence, cell)
				}
			}
		}
		if faults != index {
			t.Errorf("frame %d marks %d shifts", index, faults)
		}
	})
}
