package graph

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/random"
)

func TestAPackedGraphKeepsItsNamesAndPositions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		recipe := random.Recipe{Density: 50, Min: -9, Max: 999}
		recipe.Seed, recipe.Length = rapid.Uint64().Draw(t, "seed"), rapid.IntRange(1, 40).Draw(t, "length")
		made, _ := graph.New(recipe.Graph())
		in := graphtext.Instance{Graph: made, Scale: rapid.IntRange(0, 3).Draw(t, "scale")}
		in.Names = rapid.SliceOfN(rapid.String(), recipe.Length, recipe.Length).Draw(t, "names")
		for range recipe.Length {
			// Adding 0 turns −0 into 0, which is the same place.
			position := [2]float64{rapid.Float64().Draw(t, "x") + 0, rapid.Float64().Draw(t, "y") + 0}
			if rapid.Bool().Draw(t, "unplaced") {
				position = [2]float64{math.NaN(), math.NaN()}
			}
			in.Positions = append(in.Positions, position)
		}
		got, err := unpack(pack(in), recipe.Length)
		if err != nil || fmt.Sprintf("%+v", got) != fmt.Sprintf("%+v", in) {
			t.Fatalf("%+v unpacks as %+v (%v)", in, got, err)
		}
	})
}
