package graph

import (
	"slices"
	"sync"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/draw"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
)

type market struct {
	story.Terms
	drawn  func() *draw.Graph
	bounds func() []solver.Bounds
}

func newMarket(terms story.Terms, drawn func() *draw.Graph) market {
	m := market{Terms: terms, drawn: drawn}
	side := func(i int) int { return int(m.Graph.Sides()[m.Position(i)]) }
	m.bounds = sync.OnceValue(func() []solver.Bounds { return play.BoundsBySide(m.K(), side, m.thresholds) })
	return m
}

func (m market) thresholds(prices []int64) []int64 {
	thresholds, _ := graph.Thresholds(m.Graph, prices) // the callers' prices are valid
	return thresholds
}

func (m market) Places() int { return m.Scale }

// Rescaled keeps the layout, and the bounds that are known.
func (m market) Rescaled(places int) (play.Market, bool) {
	weights, fits := play.RescaledWeights(m.Graph.Weights(), m.Scale, places)
	if !fits {
		return nil, false
	}
	in := m.Instance
	var err error
	in.Graph, err = graph.New(weights, in.Graph.Edges())
	in.Scale = places
	bounds := sync.OnceValue(func() []solver.Bounds {
		unit, _ := notation.Rescale(1, m.Scale, places)
		finer := slices.Clone(m.bounds())
		for i := range finer {
			finer[i].Lower *= unit
			finer[i].Upper *= unit
		}
		return finer
	})
	return market{story.NewTerms(in), m.drawn, bounds}, err == nil
}

func (m market) Priceable() []int { return m.Graph.Priceable() }

func (m market) PriceName(i int) string { return m.Name(m.Position(i)) }

func (m market) Reach(i int) (sum int64) {
	v, counted := m.Position(i), map[int]bool{}
	for _, edge := range m.Graph.Edges() {
		if end := slices.Index(edge[:], v); end >= 0 && !counted[edge[1-end]] {
			counted[edge[1-end]] = true
			sum += m.Room(edge[1-end])
		}
	}
	return sum
}

func (m market) Respond(prices []int64) (solver.Response, error) {
	answer, err := graph.Respond(m.Graph, prices)
	return answer.Response, err
}

func (m market) Margins(prices []int64) play.Margins {
	return play.ListedMargins{Thresholds: m.thresholds(prices), AllBounds: m.bounds()}
}

func (m market) Draw(g *play.Game, selection play.Selection, options fig.Options) (fig.Figure, *scene.Scene) {
	answer, _ := graph.Respond(m.Graph, g.Prices) // the game has checked them
	return m.drawn().Leader(story.NewOutcome(m.Terms, g.Prices, answer), g, selection, options)
}
