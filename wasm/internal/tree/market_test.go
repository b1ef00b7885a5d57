package tree

import (
	"math"
	"slices"
	"testing"

	"stackvc/solver"
	"stackvc/solver/random"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/fig/figtest"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/treetest"
)

func open(t *testing.T, text string) (shape.Instance, shape.Story) {
	instance := New(treetest.Read(t, text).Instance, func(string, float64) {})
	told, err := instance.Story()
	if err != nil {
		t.Fatal(err)
	}
	return instance, told
}

func TestTheBoundsAreTheLowestAndHighestThreshold(t *testing.T) {
	for _, text := range treetest.Varied(150, 11) {
		instance, _ := open(t, text)
		market := instance.Market()
		k := len(market.Priceable())
		prices, seen := make([]int64, k), slices.Repeat([]solver.Bounds{{Lower: solver.Inf}}, k)
		for setting := range int(math.Pow(3, float64(k))) {
			for i := range prices {
				prices[i], setting = []int64{0, 3, solver.Inf}[setting%3], setting/3
			}
			margins := market.Margins(prices)
			for i := range seen {
				seen[i] = solver.Bounds{Lower: min(seen[i].Lower, margins.Threshold(i)), Upper: max(seen[i].Upper, margins.Threshold(i))}
			}
		}
		for i, want := range seen {
			if got := market.Margins(prices).Bounds(i); got != want || got.Upper > market.Reach(i) {
				t.Fatalf("%s: p%d has bounds %v, and its threshold spans %v", text, i+1, got, want)
			}
		}
	}
}

func TestTheMapFindsTheBestPairAndIsDrawnTidily(t *testing.T) {
	for seed := range 60 {
		text := treetest.Text(random.Recipe{Seed: uint64(seed), Length: 9, Density: 80, Min: 0, Max: 4}, 0)
		instance, told := open(t, text)
		g, err := play.New(instance.Market(), told.Landmarks(), []string{"lower", "best"}[seed%2])
		if err != nil {
			t.Fatal(err)
		}
		for _, width := range []float64{400, 1000} {
			figure, charts := g.Draw(g, play.Selection{Paired: min(1, g.K()-1)}, fig.Options{Width: width, Zoom: 1, Stacked: true})
			if figtest.AssertTidy(t, figure.Scene, text); charts != nil {
				figtest.AssertTidy(t, charts, text)
			}
		}
		if g.K() < 2 {
			continue
		}
		var best int64
		prices := slices.Clone(g.Prices)
		for prices[0] = 0; prices[0] <= g.Reach(0)+1; prices[0]++ {
			for prices[1] = 0; prices[1] <= g.Reach(1)+1; prices[1]++ {
				response, _ := g.Respond(prices)
				best = max(best, response.Revenue)
			}
		}
		if got := g.Map(0, 1).Corners[0].Revenue; got != best {
			t.Errorf("%s: the best corner earns %d, the grid %d", text, got, best)
		}
	}
}
