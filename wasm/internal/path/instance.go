// Package path gives the engine a path as a [shape.Instance]. Its sub-packages tell and draw the story.
package path

import (
	"sync"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// An instance is a path under one rule.
type instance struct {
	terms     story.Terms
	rule      solver.Rule
	guide     func() *trip.Guide
	overview  func() *draw.Overview
	published *instance
}

// New opens a path under the corrected rule. It does no work yet.
func New(read notation.Instance, progress shape.Progress) shape.Instance {
	overview := sync.OnceValue(func() *draw.Overview { return draw.NewOverview(read.Path) })
	under := func(rule solver.Rule) *instance {
		guide := sync.OnceValue(func() *trip.Guide {
			progress("Solving", 0.4)
			return trip.NewGuide(story.New(read, rule, func() { progress("Checking", 0.75) }))
		})
		return &instance{terms: story.NewTerms(read), rule: rule, guide: guide, overview: overview}
	}
	corrected, published := under(solver.Corrected), under(solver.Published)
	corrected.published, published.published = published, published
	return corrected
}

func (p *instance) Published() shape.Instance { return p.published }

func (p *instance) Facts() shape.Facts {
	return shape.Facts{Vertices: p.terms.N(), Priceable: p.terms.K(), Notices: p.terms.Notices}
}

func (p *instance) Text() string { return p.terms.String() }

func (p *instance) Network() shape.Network {
	edges := make([][2]int, p.terms.N()-1)
	for v := range edges {
		edges[v] = [2]int{v, v + 1}
	}
	return shape.Network{Weights: p.terms.Path.Weights(), Edges: edges, Scale: p.terms.Scale}
}

func (p *instance) Market() play.Market { return market{p.terms, p.overview} }

func (p *instance) Story() (shape.Story, error) {
	guide := p.guide()
	return lesson{tell.Lesson[story.Step]{Script: guide}, guide.Story, p.overview()}, nil
}

func (p *instance) Solution() (any, error) {
	return solutionOf(p.terms.Instance, solver.Solve(p.terms.Path, p.rule), p.rule), nil
}
