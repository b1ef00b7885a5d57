// Package tree gives the engine a tree as a [shape.Instance]. Its sub-packages tell and draw the story.
package tree

import (
	"errors"
	"sync"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
	"stackvc/wasm/internal/tree/story"
)

type instance struct {
	source link.Link
	terms  story.Terms
	story  func() (*story.Story, error)
	market market
}

var errPublished = errors.New("the published rule is for paths; a tree has one method, so leave the rule out")

// New takes a link that holds a tree. It does no work yet.
func New(source link.Link, progress shape.Progress) shape.Instance {
	t := &instance{source: source, terms: story.NewTerms(*source.Tree)}
	t.market = newMarket(t.terms, sync.OnceValue(func() story.Outline { return story.NewOutline(t.terms.Tree) }))
	t.story = sync.OnceValues(func() (*story.Story, error) { return story.New(t.terms, t.market.outline(), progress) })
	return t
}

func (t *instance) Facts() shape.Facts {
	return shape.Facts{Shape: "tree", Vertices: t.terms.N(), Priceable: t.terms.K(), Generated: t.source.Recipe != nil, Notices: t.terms.Notices}
}

func (t *instance) Text() string { return t.terms.String() }

func (t *instance) LinkHead() string { return t.source.Head() }

func (t *instance) Market() play.Market { return t.market }

func (t *instance) Story(rule solver.Rule) (shape.Story, error) {
	if rule == solver.Published {
		return nil, errPublished
	}
	s, err := t.story()
	return lesson{tell.Lesson[story.Step]{Script: s}, s, t}, err
}

func (t *instance) Solution(rule solver.Rule) (any, error) {
	if rule == solver.Published {
		return nil, errPublished
	}
	solved, err := tree.Solve(t.terms.Tree)
	if err != nil {
		return nil, t.terms.Explain(err)
	}
	return solutionOf(t.terms, solved), nil
}
