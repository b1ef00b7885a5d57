package play_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/play"
)

func newGame(t *testing.T, text, spec string) (*play.Game, error) {
	s := storytest.Tell(t, text, solver.Corrected)
	return play.New(path.New(s.Instance, func(string, float64) {}).Market(), s.Landmarks(), spec)
}

func game(t *testing.T, text, spec string) *play.Game {
	t.Helper()
	g, err := newGame(t, text, spec)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestSpecs(t *testing.T) {
	for spec, want := range map[string]string{
		"": "8", "lower": "8", "best": "13", "13,∞": "13", "12.75,inf": "12.75", "14,11": "11", "best,1:6": "6",
	} {
		if g := game(t, storytest.Figure1, spec); g.Number(g.Revenue) != want || g.Number(g.Optimum) != "13" || g.Number(g.AtLower) != "8" {
			t.Errorf("%q: %s", spec, g.Sentence())
		}
	}
	for spec, want := range map[string]string{
		"1": "2, not 1", "1,x": "price of p2", "-1,2": "p1 is negative", "best,3:1": "from 1 to 2", "1e-18,1": "18 digits",
	} {
		if _, err := newGame(t, storytest.Figure1, spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", spec, err, want)
		}
	}
}

func TestManyPricesAreWrittenAsChanges(t *testing.T) {
	g := game(t, storytest.Text(random.Typical(300, 1), 0), "best,9:1.50,4:∞")
	if got, want := g.With(map[int]string{8: "2", 0: "7"}), "best,1:7,4:inf,9:2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWhyNamesTheCostOfTheCoverWithTheVertex(t *testing.T) {
	if got, want := game(t, storytest.Figure1, "15,11").Why(0), "Unsold: the cheapest cover with it would cost 29, not 27."; got != want {
		t.Errorf("got %q", got)
	}
}

func TestSlidersSnapToTheBounds(t *testing.T) {
	g := game(t, "100 503 p 907 800 p 300", "") // p1 has bounds 510 and 1310, on ticks of 20
	for _, c := range []struct {
		position float64
		pointer  bool
		want     int64
	}{{27, true, 510}, {27, false, 540}, {26, false, 510}, {64, true, 1310}, {40, true, 800}, {-3, true, 0}, {81, false, solver.Inf}} {
		if got := g.PriceAt(0, c.position, c.pointer); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestPlotAndMapAreExactOnTheWholeGrid(t *testing.T) {
	for seed := range 150 {
		text := storytest.Text(random.Recipe{Seed: uint64(seed), Length: 12, Density: 70, Min: -1, Max: 5}, 0)
		g := game(t, text, []string{"lower", "best", "best,1:inf"}[seed%3])
		x, y := seed%g.K(), (seed+1+seed/2%2)%g.K()
		if x == y {
			continue
		}
		plot, m := g.Plot(x), g.Map(x, y)
		var best int64
		for priceX := range int64(12) {
			prices := slices.Clone(g.Prices)
			prices[x] = priceX
			want := []int64{plot.AtZero + priceX, plot.AtThreshold, plot.Beyond}[1+min(1, max(-1, priceX-plot.Threshold))]
			if response, _ := g.Respond(prices); response.Revenue != want {
				t.Fatalf("%s: the plot gives %d at %v, the follower %d", text, want, prices, response.Revenue)
			}
			for prices[y] = 0; prices[y] < 12; prices[y]++ {
				saving, revenue := int64(-1), int64(0)
				for sold, region := range m.Regions {
					paid := int64(sold&1)*prices[x] + int64(sold>>1)*prices[y]
					if region.Saving-paid > saving || region.Saving-paid == saving && region.Others+paid > revenue {
						saving, revenue = region.Saving-paid, region.Others+paid
					}
				}
				if response, _ := g.Respond(prices); response.Revenue != revenue {
					t.Fatalf("%s: the map gives %d at %v, the follower %d", text, revenue, prices, response.Revenue)
				}
				best = max(best, revenue)
			}
		}
		if m.Corners[0].Revenue != best {
			t.Fatalf("%s: the best corner earns %d, the grid %d", text, m.Corners[0].Revenue, best)
		}
	}
}

func TestFigure1HasTheTwoTellingCorners(t *testing.T) {
	if got, want := game(t, storytest.Figure1, "").Map(0, 1).Corners, []play.Corner{{X: 13, Y: 11, Revenue: 13}, {X: 5, Y: 3, Revenue: 8}}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestAPositionThatIsNoNumberLeavesThePrice(t *testing.T) {
	g := game(t, storytest.Figure1, "7,inf")
	for i, want := range g.Prices {
		for _, pointer := range []bool{false, true} {
			if got := g.PriceAt(i, math.NaN(), pointer); got != want {
				t.Errorf("p%d goes from %d to %d", i+1, want, got)
			}
		}
	}
	if low, high := g.PriceAt(0, math.Inf(-1), true), g.PriceAt(0, math.Inf(1), true); low != 0 || high != solver.Inf {
		t.Errorf("the ends of the axis give %d and %d", low, high)
	}
}

func TestAfterASearchThatWasCutShortOnlyTheCeilingIsCalledOptimal(t *testing.T) {
	s := storytest.Tell(t, storytest.Figure1, solver.Corrected)
	landmarks := s.Landmarks()
	landmarks.Optimum, landmarks.Doubt = 11, 2
	for spec, want := range map[string]string{
		"lower": "at least 3 short", "14,11": "best known", "12.5,inf": "best known", "13,inf": "optimal",
	} {
		g, err := play.New(path.New(s.Instance, nil).Market(), landmarks, spec)
		if err != nil {
			t.Fatal(err)
		}
		if g.Standing() != want || strings.Contains(g.Sentence(), "none earn more than 13") == g.Optimal() {
			t.Errorf("%s is %s: %s", spec, g.Standing(), g.Sentence())
		}
	}
}
