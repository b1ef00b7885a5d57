package play

import (
	"slices"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/say"
)

// A Game is a market at a person's own prices. Its scale is finer than the instance's if they are.
type Game struct {
	Market
	say.Numbers
	solver.Response
	Margins Margins
	Prices  []int64
	Optimum int64
	Doubt   int64 // as in [Landmarks]
	AtLower int64 // the revenue with every price at its lower bound

	spec
	unit int64 // one unit of the instance, on the game's scale
}

// New answers the prices that a spec gives.
func New(market Market, landmarks Landmarks, text string) (*Game, error) {
	s, texts, err := readSpec(text, len(market.Priceable()))
	if err != nil {
		return nil, err
	}
	finer, own, err := ReadPrices(market, texts, func(j int) int { return s.changed[j] })
	if err != nil {
		return nil, err
	}
	g := &Game{Market: finer, Numbers: say.Numbers(finer.Places()), spec: s}
	g.unit, _ = notation.Rescale(1, market.Places(), finer.Places())
	g.Optimum, g.AtLower = landmarks.Optimum*g.unit, landmarks.AtLower*g.unit
	g.Doubt = landmarks.Doubt * g.unit
	base := landmarks.Lower
	if s.base == "best" {
		base = landmarks.Best
	}
	g.Prices = make([]int64, len(base))
	for i, price := range base {
		g.Prices[i] = price
		if price != solver.Inf {
			g.Prices[i] *= g.unit
		}
	}
	for j, i := range s.changed {
		g.Prices[i] = own[j]
	}
	g.Response, g.Margins = g.respond(nil), finer.Margins(g.Prices)
	return g, nil
}

// respond asks the follower with some prices replaced.
func (g *Game) respond(replaced map[int]int64) solver.Response {
	prices := slices.Clone(g.Prices)
	for i, price := range replaced {
		prices[i] = price
	}
	response, _ := g.Respond(prices) // ReadPrices has checked them
	return response
}

// Goal is what a person's revenue is held against. It is the optimum only if that is proved.
func (g *Game) Goal() string { return say.Either(g.Doubt == 0, "optimum", "best found") }

// Optimal reports whether it is proved that no prices earn more than these.
func (g *Game) Optimal() bool { return g.Revenue == g.Optimum+g.Doubt }

// GivenName is the name of priceable vertex i, or empty if that is only its number, as in "p₂".
func (g *Game) GivenName(i int) string {
	return say.Either(g.PriceName(i) == say.P(i), "", g.PriceName(i))
}

// Symbol stands for the price of priceable vertex i on a chart: "π₂", or "π(b)" if it has a short name.
func (g *Game) Symbol(i int) string {
	const longestName = 3
	if name := g.GivenName(i); name != "" && utf8.RuneCountInString(name) <= longestName {
		return "π(" + name + ")"
	}
	return say.Indexed("π", i)
}

// K is the number of priceable vertices.
func (g *Game) K() int { return len(g.Prices) }

// Sold reports whether the follower buys priceable vertex i.
func (g *Game) Sold(i int) bool { return g.Cover[g.Priceable()[i]] }
