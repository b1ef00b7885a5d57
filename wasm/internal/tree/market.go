package tree

import (
	"sync"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/draw"
	"stackvc/wasm/internal/tree/story"
)

type market struct {
	story.Terms
	outline func() story.Outline
	bounds  func() []solver.Bounds
}

func newMarket(terms story.Terms, outline func() story.Outline) market {
	m := market{Terms: terms, outline: outline}
	side := func(i int) int { return outline().Depths[m.Position(i)] % 2 }
	m.bounds = sync.OnceValue(func() []solver.Bounds { return play.BoundsBySide(m.K(), side, m.thresholds) })
	return m
}

func (m market) thresholds(prices []int64) []int64 {
	thresholds, _ := tree.Thresholds(m.Tree, prices) // the callers' prices are valid
	return thresholds
}

func (m market) Places() int { return m.Scale }

func (m market) Rescaled(places int) (play.Market, bool) {
	weights, fits := play.RescaledWeights(m.Tree.Weights(), m.Scale, places)
	finer, err := tree.New(weights, m.Tree.Parents())
	terms := story.NewTerms(treetext.Instance{Tree: finer, Scale: places, Names: m.Names})
	return newMarket(terms, m.outline), fits && err == nil
}

func (m market) Priceable() []int { return m.Tree.Priceable() }

func (m market) PriceName(i int) string { return m.Name(m.Position(i)) }

func (m market) Reach(i int) (sum int64) {
	v := m.Position(i)
	for _, child := range m.Tree.Children(v) {
		sum += m.Room(child)
	}
	if m.Parent(v) >= 0 {
		sum += m.Room(m.Parent(v))
	}
	return sum
}

func (m market) Respond(prices []int64) (solver.Response, error) { return tree.Respond(m.Tree, prices) }

func (m market) Margins(prices []int64) play.Margins {
	return play.ListedMargins{Thresholds: m.thresholds(prices), AllBounds: m.bounds()}
}

func (m market) Draw(g *play.Game, selection play.Selection, options fig.Options) (fig.Figure, *scene.Scene) {
	outcome := story.NewOutcome(m.Terms, g.Prices, g.Response)
	return draw.Leader(draw.Tree{Outcome: outcome, Outline: m.outline()}, g, selection, options)
}
