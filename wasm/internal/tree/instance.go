// Package tree gives the engine a tree as a [shape.Instance]. Its sub-packages tell and draw the story.
package tree

import (
	"fmt"
	"sync"

	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
	"stackvc/wasm/internal/tree/story"
)

type instance struct {
	terms  story.Terms
	story  func() (*story.Story, error)
	market market
}

// New opens a tree. It does no work yet.
func New(read treetext.Instance, progress shape.Progress) shape.Instance {
	t := &instance{terms: story.NewTerms(read)}
	t.market = newMarket(t.terms, sync.OnceValue(func() story.Outline { return story.NewOutline(t.terms.Tree) }))
	t.story = sync.OnceValues(func() (*story.Story, error) { return story.New(t.terms, t.market.outline(), progress) })
	return t
}

func (t *instance) Facts() shape.Facts {
	return shape.Facts{Vertices: t.terms.N(), Priceable: t.terms.K(), Notices: t.terms.Notices}
}

func (t *instance) Text() string { return t.terms.String() }

func (t *instance) Network() shape.Network {
	edges := make([][2]int, 0, t.terms.N()-1)
	for v, parent := range t.terms.Tree.Parents() {
		if parent >= 0 {
			edges = append(edges, [2]int{parent, v})
		}
	}
	return shape.Network{Weights: t.terms.Tree.Weights(), Edges: edges, Scale: t.terms.Scale, Names: t.terms.Names}
}

func (t *instance) Market() play.Market { return t.market }

func (t *instance) Story() (shape.Story, error) {
	s, err := t.story()
	if err != nil {
		return nil, tooHard(err)
	}
	return lesson{tell.Lesson[story.Step]{Script: s}, s, t}, nil
}

func (t *instance) Solution() (any, error) {
	solved, err := tree.Solve(t.terms.Tree)
	if err != nil {
		return nil, tooHard(t.terms.Explain(err))
	}
	return solutionOf(t.terms, solved), nil
}

// tooHard adds the way out to the solver's only refusal, that of its limit.
func tooHard(err error) error { return fmt.Errorf("%w; %w", err, shape.ErrTooHard) }
