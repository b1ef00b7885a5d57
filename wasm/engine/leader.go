package engine

import (
	"errors"
	"math"
	"strconv"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/say"
)

// slidersPerPage is how many prices have a slider at once. Whole pages keep a slider in its place
// when touching it picks it.
const slidersPerPage = 8

func (v view) selection() draw.Selection {
	k := v.terms.K()
	s := draw.Selection{Picked: min(v.state.Pick, k) - 1, Paired: v.state.Pair - 1}
	if s.Paired < 0 || s.Paired >= k || s.Paired == s.Picked {
		if s.Paired = s.Picked + 1; s.Paired == k {
			s.Paired = s.Picked - 1
		}
	}
	return s
}

func leaderOf(g *play.Game, selection draw.Selection) jsonout.Object {
	var sliders []jsonout.Object
	first := selection.Picked / slidersPerPage * slidersPerPage
	for i := first; i < min(first+slidersPerPage, g.K()); i++ {
		axis, bounds := g.Axis(i), g.Margins.Bounds(i)
		sliders = append(sliders, jsonout.Object{
			"index": i + 1, "name": say.P(i), "price": g.Number(g.Prices[i]), "sold": g.Sold(i), "why": g.Why(i),
			"lower": g.Number(bounds.Lower), "upper": g.Number(bounds.Upper), "end": axis.Ticks + 1,
			"position": axis.Position(g.Prices[i]), "lowerPosition": axis.Position(bounds.Lower), "upperPosition": axis.Position(bounds.Upper),
		})
	}
	return jsonout.Object{
		"sliders": sliders, "pick": selection.Picked + 1, "pair": selection.Paired + 1,
		"revenue": g.Number(g.Revenue), "shortfall": g.Number(g.Optimum - g.Revenue), "atLower": g.Number(g.AtLower),
	}
}

// price turns a gesture into the state's new prices. The gesture is text typed for the picked vertex,
// a place on its slider, or a point on a chart as shares of the axes.
func (v view) price() (any, error) {
	g, err := v.game()
	if err != nil {
		return nil, err
	}
	if g.K() == 0 {
		return nil, errors.New("this path has no priceable vertex")
	}
	params, selection := v.request.Params, v.selection()
	coordinate := func(key string) float64 {
		value, _ := strconv.ParseFloat(params[key], 64)
		return value
	}
	onChart := func(i int, share float64) string {
		ticks := float64(g.Axis(i).Ticks)
		return g.Text(g.PriceAt(i, math.Min(share, 1)*ticks, true))
	}
	i, changes := selection.Picked, map[int]string{}
	switch params["gesture"] {
	case "text":
		instance, prices, err := play.ReadPrices(v.source.Instance, []string{params["text"]}, func(int) int { return i })
		if err != nil {
			return nil, err
		}
		changes[i] = notation.FormatNumber(prices[0], instance.Scale)
	case "key", "slide":
		changes[i] = g.Text(g.PriceAt(i, coordinate("x"), params["gesture"] == "slide"))
	case "plot":
		changes[i] = onChart(i, coordinate("x"))
	case "map":
		x, y := min(i, max(0, selection.Paired)), max(i, selection.Paired)
		// The later vertex snaps to bounds that depend on the earlier price, so set that first.
		if g, err = play.New(v.loaded.story(solver.Corrected), g.With(map[int]string{x: onChart(x, coordinate("x"))})); err != nil {
			return nil, err
		}
		changes[y] = onChart(y, coordinate("y"))
	}
	spec := g.With(changes)
	if params["gesture"] == "text" {
		// Each price may fit the scale while all together do not.
		if _, err := play.New(v.loaded.story(solver.Corrected), spec); err != nil {
			return nil, err
		}
	}
	return []byte(spec), nil
}
