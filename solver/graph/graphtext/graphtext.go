// Package graphtext reads and writes bipartite graphs as text.
package graphtext

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/solver/notation"
)

// An Instance is a graph as it was written.
type Instance struct {
	Graph graph.Graph
	Scale int      // the number of decimal places of its weights
	Names []string // nil if no vertex has one
	// Positions has x and y for each vertex, with y downwards, or NaN for none. It is nil if no vertex has one.
	Positions [][2]float64
	Notices   []string
}

// Read takes "graph:" with items such as a=6, b=p@120,40 and a-b.
func Read(data []byte) (in Instance, err error) {
	body, isGraph := strings.CutPrefix(strings.TrimSpace(string(data)), "graph:")
	if !isGraph || body != "" && !strings.Contains(body, "=") {
		return in, errors.New("a graph starts with “graph:”, and gives each vertex as name=weight")
	}
	var values, places []string
	var edges [][2]int
	number := func(name string) int {
		if !slices.Contains(in.Names, name) {
			in.Names, values, places = append(in.Names, name), append(values, ""), append(places, "")
		}
		return slices.Index(in.Names, name)
	}
	for item := range strings.FieldsSeq(body) {
		if name, value, isVertex := strings.Cut(item, "="); isVertex {
			v := number(name)
			values[v], places[v], _ = strings.Cut(value, "@")
			continue
		}
		chain := strings.Split(item, "-")
		for j := 1; j < len(chain); j++ {
			edges = append(edges, [2]int{number(chain[j-1]), number(chain[j])})
		}
	}
	weights, err := in.readWeights(values)
	if err != nil {
		return in, err
	}
	in.readPlaces(places)
	in.Graph, err = graph.New(weights, edges)
	for v, name := range in.Names {
		if name == (Instance{}).name(v) {
			in.Names[v] = ""
		}
	}
	if strings.Join(in.Names, "") == "" {
		in.Names = nil
	}
	return in, err
}

func (in *Instance) readWeights(values []string) ([]int64, error) {
	weights, scales := slices.Repeat([]int64{solver.Priceable}, len(values)), make([]int, len(values))
	for v, value := range values {
		if value == "p" {
			continue
		}
		var err error
		if weights[v], scales[v], err = notation.ParseNumber(value); err != nil {
			return nil, fmt.Errorf("the weight of %s cannot be read. %v", in.Names[v], err)
		}
	}
	in.Scale = slices.Max(append(scales, 0))
	for v := range weights {
		var fits bool
		if weights[v], fits = notation.Rescale(weights[v], scales[v], in.Scale); !fits {
			return nil, solver.ErrTooHeavy
		}
	}
	return weights, nil
}

func (in *Instance) readPlaces(places []string) {
	if strings.Join(places, "") == "" {
		return
	}
	for _, place := range places {
		xText, yText, _ := strings.Cut(place, ",")
		x, xErr := strconv.ParseFloat(xText, 64)
		y, yErr := strconv.ParseFloat(yText, 64)
		if xErr != nil || yErr != nil {
			x, y = math.NaN(), math.NaN()
		}
		in.Positions = append(in.Positions, [2]float64{x, y})
	}
}

func (in Instance) name(v int) string {
	if in.Names != nil && in.Names[v] != "" {
		return in.Names[v]
	}
	return "v" + strconv.Itoa(v+1)
}

// String returns the notation: the vertices in order, then the edges in order, as chains.
func (in Instance) String() string {
	text := []byte("graph:")
	for v, weight := range in.Graph.Weights() {
		text = append(text, " "+in.name(v)+"="...)
		if weight == solver.Priceable {
			text = append(text, 'p')
		} else {
			text = notation.AppendNumber(text, weight, in.Scale)
		}
		if in.Positions != nil && !math.IsNaN(in.Positions[v][0]) {
			text = fmt.Appendf(text, "@%v,%v", in.Positions[v][0], in.Positions[v][1])
		}
	}
	last := -1
	for _, edge := range in.Graph.Edges() {
		if edge[0] != last {
			text = append(text, " "+in.name(edge[0])...)
		}
		text = append(text, "-"+in.name(edge[1])...)
		last = edge[1]
	}
	return string(text)
}
