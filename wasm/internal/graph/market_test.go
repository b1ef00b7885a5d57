package graph

import (
	"math/rand/v2"
	"strings"
	"testing"

	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/random"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
)

func open(t *testing.T, recipe random.Recipe) (shape.Instance, play.Landmarks) {
	made, err := graph.New(recipe.Graph())
	if err != nil {
		t.Fatal(err)
	}
	instance := New(graphtext.Instance{Graph: made}, func(string, float64) {})
	told, _ := instance.Story()
	return instance, told.Landmarks()
}

func TestThePlotTheMapAndTheBoundsAgreeWithTheFollower(t *testing.T) {
	for seed := range uint64(200) {
		recipe := random.Recipe{Seed: seed, Length: 4 + int(seed%12), Density: 70, Min: -1, Max: 6}
		instance, landmarks := open(t, recipe)
		k, dice := len(landmarks.Best), rand.New(rand.NewPCG(seed, 0))
		if k < 2 {
			continue
		}
		var texts []string
		for range k {
			texts = append(texts, []string{"0", "1", "2.5", "4", "7", "inf"}[dice.IntN(6)])
		}
		g, err := play.New(instance.Market(), landmarks, strings.Join(texts, ","))
		if err != nil {
			t.Fatal(err)
		}
		earns := func(first, second int64) int64 {
			response, _ := g.Respond(append([]int64{first, second}, g.Prices[2:]...))
			return response.Revenue
		}
		plot, bounds, best := g.Plot(0), g.Margins.Bounds(0), g.Map(0, 1).Corners[0].Revenue
		if plot.Threshold < bounds.Lower || plot.Threshold > bounds.Upper ||
			bounds.Upper > g.Reach(0) || best > g.Optimum {
			t.Fatalf("%s at %v: %+v within %+v, and the map's best is %d", instance.Text(), texts, plot, bounds, best)
		}
		step := max(1, g.Axis(0).Tick/2)
		for first := int64(0); first <= g.Reach(0)+step; first += step {
			want := plot.Beyond
			if first < plot.Threshold {
				want = plot.AtZero + first
			} else if first == plot.Threshold {
				want = plot.AtThreshold
			}
			if got := earns(first, g.Prices[1]); got != want {
				t.Fatalf("%s at %v: the price %d earns %d, not %d", instance.Text(), texts, first, got, want)
			}
			if second := dice.Int64N(g.Reach(1) + 1); earns(first, second) > best {
				t.Fatalf("%s at %v: %d and %d beat the map's best", instance.Text(), texts, first, second)
			}
		}
	}
}
