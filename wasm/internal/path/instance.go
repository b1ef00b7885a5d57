// Package path gives the engine a path as a [shape.Instance]. Its sub-packages tell and draw the story.
package path

import (
	"sync"

	"stackvc/solver"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

type instance struct {
	source   link.Link
	terms    story.Terms
	progress shape.Progress
	stories  [2]*story.Story
	guides   [2]*trip.Guide
	overview func() *draw.Overview
}

// New takes a link that holds a path. It does no work yet.
func New(source link.Link, progress shape.Progress) shape.Instance {
	overview := sync.OnceValue(func() *draw.Overview { return draw.NewOverview(source.Instance.Path) })
	return &instance{source: source, terms: story.NewTerms(source.Instance), progress: progress, overview: overview}
}

func (p *instance) Facts() shape.Facts {
	return shape.Facts{Shape: "path", HasRules: true, Vertices: p.terms.N(), Priceable: p.terms.K(), Generated: p.source.Recipe != nil, Notices: p.terms.Notices}
}

func (p *instance) Text() string { return p.terms.String() }

func (p *instance) LinkHead() string { return p.source.Head() }

func (p *instance) Market() play.Market { return market{p.terms, p.overview} }

func (p *instance) Story(rule solver.Rule) (shape.Story, error) {
	told := p.story(rule)
	return lesson{tell.Lesson[story.Step]{Script: p.guides[rule]}, told, p.overview()}, nil
}

func (p *instance) story(rule solver.Rule) *story.Story {
	if p.stories[rule] == nil {
		p.progress("Solving", 0.4)
		p.stories[rule] = story.New(p.terms.Instance, rule, func() { p.progress("Checking", 0.75) })
		p.guides[rule] = trip.NewGuide(p.stories[rule])
	}
	return p.stories[rule]
}

func (p *instance) Solution(rule solver.Rule) (any, error) {
	return solutionOf(p.terms.Instance, solver.Solve(p.terms.Path, rule), rule), nil
}
