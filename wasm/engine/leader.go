package engine

import (
	"errors"
	"math"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/play"
)

// slidersPerPage is how many prices have a slider at once. Whole pages keep a slider in its place
// when touching it picks it.
const slidersPerPage = 8

func (v view) selection() play.Selection {
	k := v.Facts().Priceable
	s := play.Selection{Picked: min(v.state.Pick, k) - 1, Paired: v.state.Pair - 1}
	if s.Paired < 0 || s.Paired >= k || s.Paired == s.Picked {
		s.Paired = s.Picked + 1
		if s.Paired == k {
			s.Paired = s.Picked - 1
		}
	}
	return s
}

// Leader is the panel in which a person sets the prices.
type Leader struct {
	Sliders            []Slider
	Pick, Pair         int
	Revenue, AtLower   string
	Standing           string // against the best prices, in a few words
	Optimal, Short     bool   // neither, if the search was cut short and found nothing better
	PickName, PairName string // if the user gave them
}

// A Slider is one price in that panel.
type Slider struct {
	Index                                  int
	Name, Price, Why, Lower, Upper         string
	Sold                                   bool
	End                                    int // the position that stands for ∞
	Position, LowerPosition, UpperPosition float64
}

func leaderOf(g *play.Game, selection play.Selection) *Leader {
	leader := &Leader{
		Pick: selection.Picked + 1, Pair: selection.Paired + 1,
		Revenue: g.Number(g.Revenue), AtLower: g.Number(g.AtLower), Standing: g.Standing(), Optimal: g.Optimal(),
		Short: g.Revenue < g.Optimum,
	}
	if g.K() > 1 {
		leader.PickName, leader.PairName = g.GivenName(selection.Picked), g.GivenName(selection.Paired)
	}
	first := selection.Picked / slidersPerPage * slidersPerPage
	for i := first; i < min(first+slidersPerPage, g.K()); i++ {
		axis, bounds := g.Axis(i), g.Margins.Bounds(i)
		leader.Sliders = append(leader.Sliders, Slider{
			Index: i + 1, Name: g.PriceName(i), Price: g.Number(g.Prices[i]), Sold: g.Sold(i), Why: g.Why(i),
			Lower: g.Number(bounds.Lower), Upper: g.Number(bounds.Upper), End: axis.Ticks + 1,
			Position:      axis.Position(g.Prices[i]),
			LowerPosition: axis.Position(bounds.Lower), UpperPosition: axis.Position(bounds.Upper),
		})
	}
	return leader
}

type priceParams struct {
	Gesture string `is:"text key slide plot map"`
	Text    string
	X, Y    float64
}

// price turns a gesture into the state's new prices. The gesture is text typed for the picked vertex,
// a place on its slider, or a point on a chart as shares of the axes.
func (v view) price(params priceParams) ([]byte, error) {
	g, err := v.game(v.state.Prices)
	if err != nil {
		return nil, err
	}
	if g.K() == 0 {
		return nil, errors.New("no vertex is priceable")
	}
	selection := v.selection()
	onChart := func(i int, share float64) string {
		ticks := float64(g.Axis(i).Ticks)
		return g.Text(g.PriceAt(i, math.Min(share, 1)*ticks, true))
	}
	i, changes := selection.Picked, map[int]string{}
	switch params.Gesture {
	case "text":
		market, prices, err := play.ReadPrices(v.Market(), []string{params.Text}, func(int) int { return i })
		if err != nil {
			return nil, err
		}
		changes[i] = notation.FormatNumber(prices[0], market.Places())
	case "key", "slide":
		changes[i] = g.Text(g.PriceAt(i, params.X, params.Gesture == "slide"))
	case "plot":
		changes[i] = onChart(i, params.X)
	case "map":
		x, y := min(i, max(0, selection.Paired)), max(i, selection.Paired)
		// The later vertex snaps to bounds that depend on the earlier price, so set that first.
		if g, err = v.game(g.With(map[int]string{x: onChart(x, params.X)})); err != nil {
			return nil, err
		}
		changes[y] = onChart(y, params.Y)
	}
	spec := g.With(changes)
	if params.Gesture == "text" {
		// Each price may fit the scale while all together do not.
		if _, err := v.game(spec); err != nil {
			return nil, err
		}
	}
	return []byte(spec), nil
}
