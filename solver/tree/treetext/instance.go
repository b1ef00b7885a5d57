package treetext

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
)

// instance checks the shape first, since no weight mends a cycle.
func (g *graph) instance() (Instance, error) {
	parents, err := g.parents()
	if err != nil {
		return Instance{}, err
	}
	for v, vertex := range g.vertices {
		if scan.Keyboard(vertex.weight.text) == "" {
			return Instance{}, g.errorAt(vertex.place, "The vertex "+g.called(v)+" ("+g.position(vertex.place)+") has no weight. "+
				"Give each vertex a weight: a number, or p if it is priceable.")
		}
	}
	weights, scale, err := weigh.Read(weightCells{g}, g.around)
	if err != nil {
		return Instance{}, err
	}
	t, err := tree.New(weights, parents)
	if adjacent, found := errors.AsType[*tree.AdjacentError](err); found {
		return Instance{}, g.adjacentError(adjacent)
	} else if err != nil {
		return Instance{}, err
	}
	if g.flagKey != "" {
		g.notice("Took the priceable vertices from " + scan.Quote(g.flagKey) + ".")
	}
	if g.edgeWeights {
		g.notice("Ignored the weights on the edges. Only vertices have weights in this game.")
	}
	if len(g.ignored) > 0 {
		g.notice("Ignored " + scan.QuoteAll(g.ignored) + ".")
	}
	in := Instance{Tree: t, Scale: scale, Notices: slices.Clip(g.notices)}
	var fromZero bool
	if in.Names, fromZero = g.names(); fromZero {
		in.Notices = append(in.Notices, "The input counts its vertices from 0. Here they count from 1, so its vertex 0 is v1.")
	}
	in.Notices = append(in.Notices, weigh.Remarks(weights)...)
	if !g.isTree {
		in.path, err = g.path(in)
	}
	return in, err
}

func (g *graph) adjacentError(pair *tree.AdjacentError) error {
	i := slices.IndexFunc(g.edges, func(e edge) bool { return e.ends() == edge{from: pair.Parent, to: pair.Child}.ends() })
	return g.errorAt(g.edges[i].place, g.called(pair.Parent)+" and "+g.called(pair.Child)+
		" are adjacent priceable vertices, so revenue is unbounded. Put a fixed weight between them, or remove one.")
}

// names returns the vertices' own names or, without any, ids that say more than their order.
func (g *graph) names() (names []string, fromZero bool) {
	hasNames := slices.ContainsFunc(g.vertices, func(v vertex) bool { return v.name != "" && (g.isTree || v.name != v.id) })
	if !hasNames {
		switch {
		case g.vertices[0].id == "" && len(g.index) == 0, g.idsWeigh, g.idsCount("", 1), g.idsCount("v", 1):
			return nil, false
		case g.idsCount("", 0):
			return nil, true
		}
	}
	keepsIDs := !hasNames || !g.isTree && !g.idsCount("", 0) && !g.idsCount("", 1) && !g.idsCount("v", 1)
	names = make([]string, len(g.vertices))
	for v, vertex := range g.vertices {
		if names[v] = vertex.name; vertex.name == "" && keepsIDs {
			names[v] = vertex.id
		}
	}
	return names, false
}

func (g *graph) idsCount(prefix string, first int) bool {
	for v, vertex := range g.vertices {
		if number, found := strings.CutPrefix(vertex.id, prefix); !found || number != strconv.Itoa(first+v) {
			return false
		}
	}
	return true
}

// path returns the tree as a path, or nil if it has a branch.
func (g *graph) path(in Instance) (*notation.Instance, error) {
	order := g.pathOrder(in.Tree)
	if order == nil {
		return nil, nil
	}
	weights := make([]int64, len(order))
	for i, v := range order {
		weights[i] = in.Tree.Weights()[v]
	}
	notice := "The graph is a path, so it opens as one, from " + g.called(order[0]) + " to " + g.called(order[len(order)-1]) + ". Its vertices count from 1"
	if in.Names != nil {
		notice += ", and their names are not kept"
	}
	path, err := solver.NewPath(weights)
	return &notation.Instance{Path: path, Scale: in.Scale, Notices: slices.Concat(g.notices, []string{notice + "."}, weigh.Remarks(weights))}, err
}

// weightCells are the [weigh.Cells] of a graph.
type weightCells struct{ *graph }

func (c weightCells) Len() int           { return len(c.vertices) }
func (c weightCells) Text(v int) string  { return scan.Keyboard(c.vertices[v].weight.text) }
func (c weightCells) Quote(v int) string { return scan.Quote(c.vertices[v].weight.text) }
func (c weightCells) Notice(text string) { c.notice(text) }

func (c weightCells) Refuse(v int, predicate string) error {
	place := c.vertices[v].weight.span
	return c.errorAt(place, "The weight of "+c.called(v)+", "+c.Quote(v)+" ("+c.position(place)+"), "+predicate)
}
