// Package graph gives the engine a bipartite graph as a [shape.Instance]. Its sub-packages tell and draw the story.
package graph

import (
	"sync"

	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/wasm/internal/graph/draw"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

type instance struct {
	terms  story.Terms
	story  func() *story.Story
	drawn  func() *draw.Graph
	market market
}

// New opens a graph. It does no work yet.
func New(read graphtext.Instance, progress shape.Progress) shape.Instance {
	g := &instance{terms: story.NewTerms(read)}
	g.story = sync.OnceValue(func() *story.Story { return story.New(g.terms, progress) })
	g.drawn = sync.OnceValue(func() *draw.Graph { return draw.NewGraph(g.story()) })
	g.market = newMarket(g.terms, g.drawn)
	return g
}

func (g *instance) Facts() shape.Facts {
	return shape.Facts{Vertices: g.terms.N(), Priceable: g.terms.K(), Notices: g.terms.Notices}
}

func (g *instance) Text() string { return g.terms.String() }

func (g *instance) Network() shape.Network {
	t := g.terms
	return shape.Network{Weights: t.Graph.Weights(), Edges: t.Graph.Edges(), Scale: t.Scale, Names: t.Names}
}

func (g *instance) Market() play.Market { return g.market }

func (g *instance) Story() (shape.Story, error) {
	return lesson{tell.Lesson[story.Step]{Script: g.story()}, g.story(), g}, nil
}

func (g *instance) Solution() (any, error) {
	return solutionOf(g.terms, graph.Solve(g.terms.Graph)), nil
}
