package graph

import (
	"fmt"
	"slices"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/wasm/internal/shape"
)

func (g *instance) Edit(change shape.Edit) (shape.Edited, error) {
	in, v := g.terms.Instance, change.Vertex
	if v < 0 || v >= g.terms.N() {
		return shape.Edited{}, fmt.Errorf("the graph has no vertex %d", v+1)
	}
	weights := slices.Clone(in.Graph.Weights())
	var err error
	switch change.Action {
	case "set":
		weights, in.Scale, err = change.Apply(weights, in.Scale)
	case "toggle":
		weights[v] = solver.Priceable
		if i, priceable := g.terms.Index(v); priceable {
			weights[v] = min(g.story().Prices[i], g.market.Reach(i))
		}
	default:
		err = fmt.Errorf("a graph has no edit called %q", change.Action)
	}
	if err == nil {
		in.Graph, err = graph.New(weights, in.Graph.Edges())
	}
	if err != nil {
		return shape.Edited{}, err
	}
	return shape.Edited{Text: in.String(), Vertex: v + 1}, nil
}
