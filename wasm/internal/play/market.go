// Package play lets a person be the leader: their prices, the follower's answer, and how revenue
// depends on one price or two. It knows an instance only as a [Market].
package play

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
)

// A Market is an instance as the follower sees it. Index i counts priceable vertices.
type Market interface {
	// Places is the number of decimal places of all its weights and prices.
	Places() int
	// Rescaled is the same market with more places. It fails if the weights then do not fit.
	Rescaled(places int) (Market, bool)
	Priceable() []int
	PriceName(i int) string
	// Reach is the sum of the weights next to priceable vertex i, above which it never sells.
	Reach(i int) int64
	Respond(prices []int64) (solver.Response, error)
	// Margins takes prices that Respond accepts.
	Margins(prices []int64) Margins
	// Draw draws a game on this market. The charts come as a scene of their own if the page is to put
	// the sliders between them and the figure.
	Draw(g *Game, selection Selection, options fig.Options) (figure fig.Figure, charts *scene.Scene)
}

// Margins tell how close the follower is to changing his mind about each priceable vertex.
type Margins interface {
	// Threshold is the price at which the covers with and without it tie, the other prices held.
	Threshold(i int) int64
	// Bounds are the prices up to which it always sells, and above which it never does.
	Bounds(i int) solver.Bounds
}

// Landmarks are the prices and revenues that a person's own are held against.
type Landmarks struct {
	Best, Lower      []int64
	Optimum, AtLower int64
	// Doubt is how much more than Optimum may be possible, after a search that was cut short.
	Doubt int64
}

// RescaledWeights helps a market to implement Rescaled.
func RescaledWeights(weights []int64, from, to int) (rescaled []int64, fits bool) {
	rescaled = make([]int64, len(weights))
	for v, weight := range weights {
		if rescaled[v], fits = notation.Rescale(weight, from, to); !fits {
			return nil, false
		}
	}
	return rescaled, true
}

// A Selection is the pair of priceable vertices that the charts are about.
type Selection struct {
	Picked, Paired int
}
