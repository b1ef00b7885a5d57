package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/graph/draw"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A draft is a copy of the instance, under one edit.
type draft struct {
	graphtext.Instance
	from    *instance
	weights []int64
	edges   [][2]int
	sketch  *draw.Sketch // nil unless the edit is made on one
	edited  shape.Edited
}

func (g *instance) has(v int) bool { return v >= 0 && v < g.terms.N() }

func (g *instance) Edit(change shape.Edit) (shape.Edited, error) {
	in := g.terms.Instance
	in.Names, in.Positions = slices.Clone(in.Names), slices.Clone(in.Positions)
	d := &draft{
		Instance: in, from: g, weights: slices.Clone(in.Graph.Weights()), edges: slices.Clone(in.Graph.Edges()),
		edited: shape.Edited{Vertex: change.Vertex + 1},
	}
	if change.Hand != nil {
		d.sketch = g.drawn().Sketch(*change.Hand)
	}
	err := d.apply(change)
	if err == nil {
		d.Graph, err = graph.New(d.weights, d.edges)
	}
	if reason, culprits := g.objection(err); culprits != nil {
		err = errors.New(reason)
	}
	if err == nil && d.sketch != nil && !draw.Holds(len(d.weights), len(d.edges)) {
		err = draw.ErrFull
	}
	if err != nil {
		return shape.Edited{}, err
	}
	d.edited.Text = d.String()
	return d.edited, nil
}

func (d *draft) apply(change shape.Edit) (err error) {
	v, onSketch := change.Vertex, slices.Contains([]string{"add", "addAt", "move"}, change.Action)
	if onSketch && d.sketch == nil {
		return errors.New("there is no sheet to draw on")
	}
	if !slices.Contains([]string{"add", "addAt", "tidy", "blank"}, change.Action) && !d.from.has(v) {
		return fmt.Errorf("the graph has no vertex %d", v+1)
	}
	// On a sketch, a change of structure must not move the other vertices.
	if d.sketch != nil && change.Action != "set" && change.Action != "toggle" {
		d.Positions = d.sketch.Positions()
	}
	switch change.Action {
	case "set":
		d.weights, d.Scale, err = change.Apply(d.weights, d.Scale)
	case "toggle":
		d.weights[v] = solver.Priceable
		if i, priceable := d.from.terms.Index(v); priceable {
			d.weights[v] = min(d.from.story().Prices[i], d.from.market.Reach(i))
		}
	case "delete":
		d.remove(v)
	case "add":
		err = d.place(d.add(), d.sketch.Clearing(-1))
	case "addAt":
		err = d.place(d.add(), change.At)
	case "neighbour":
		d.edges = append(d.edges, [2]int{v, d.add()})
		if d.sketch != nil {
			err = d.place(len(d.weights)-1, d.sketch.Clearing(v))
		}
	case "move":
		err = d.place(v, change.At)
	case "join":
		err = d.join(v, change.Other)
	case "cut":
		err = d.cut(v, change.Other)
	case "rejoin":
		err = d.rejoin(v, change.Other, change.Text)
	case "tidy":
		d.Positions = nil
	case "blank":
		d.Instance, d.weights, d.edges, d.edited.Reordered = graphtext.Instance{}, nil, nil, true
	default:
		err = fmt.Errorf("a graph has no edit called %q", change.Action)
	}
	return err
}

// add makes a vertex of weight 1. It gets a letter for a name, unless the others go by their numbers.
func (d *draft) add() (v int) {
	v = len(d.weights)
	one, _ := notation.Rescale(1, 0, d.Scale) // every scale holds it
	d.weights, d.edited.Vertex = append(d.weights, one), v+1
	if v == 0 || d.Names != nil {
		d.Names = append(d.Names, freeName(d.Names))
	}
	if d.Positions != nil || d.sketch != nil {
		d.Positions = append(d.Positions, [2]float64{math.NaN(), math.NaN()})
	}
	return v
}

func freeName(taken []string) string {
	const letters = "abcdefghijklmnoqrstuwxyz" // p and v start the names that vertices have by default
	for i := 0; ; i++ {
		name := string(letters[i%len(letters)])
		if i >= len(letters) {
			name += strconv.Itoa(1 + i/len(letters))
		}
		if !slices.Contains(taken, name) {
			return name
		}
	}
}

func (d *draft) place(v int, at scene.Point) (err error) {
	d.Positions[v], err = d.sketch.Drop(v, at)
	return err
}

func (d *draft) remove(v int) {
	d.edited = shape.Edited{Vertex: max(v, 1), Reordered: d.weights[v] == solver.Priceable}
	d.weights = slices.Delete(d.weights, v, v+1)
	if d.Names != nil {
		d.Names = slices.Delete(d.Names, v, v+1)
	}
	if d.Positions != nil {
		d.Positions = slices.Delete(d.Positions, v, v+1)
	}
	d.edges = slices.DeleteFunc(d.edges, func(edge [2]int) bool { return edge[0] == v || edge[1] == v })
	for e, edge := range d.edges {
		for end, u := range edge {
			if u > v {
				d.edges[e][end]--
			}
		}
	}
}

func (d *draft) find(u, v int) (edge int) {
	return slices.IndexFunc(d.edges, func(ends [2]int) bool { return ends == [2]int{u, v} || ends == [2]int{v, u} })
}

func (d *draft) join(u, v int) error {
	switch {
	case !d.from.has(u) || !d.from.has(v) || u == v:
		return errors.New("an edge needs two different vertices")
	case d.find(u, v) >= 0:
		return fmt.Errorf("there is an edge between %s and %s already", d.from.terms.Name(u), d.from.terms.Name(v))
	}
	d.edges = append(d.edges, [2]int{u, v})
	return nil
}

func (d *draft) cut(u, v int) error {
	edge := d.find(u, v)
	if edge < 0 {
		return errors.New("the graph has no such edge")
	}
	d.edges = slices.Delete(d.edges, edge, edge+1)
	return nil
}

// rejoin gives an edge new ends: two numbers from 1, with a space between.
func (d *draft) rejoin(u, v int, ends string) error {
	if err := d.cut(u, v); err != nil {
		return err
	}
	first, second, _ := strings.Cut(ends, " ")
	from, _ := strconv.Atoi(first)
	to, _ := strconv.Atoi(second)
	return d.join(from-1, to-1)
}
