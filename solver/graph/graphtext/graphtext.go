// Package graphtext reads and writes bipartite graphs, with the numbers of package notation.
//
// In "graph: a=6 b=p@120,40 c=3 a-b-c", a=6 gives a weight, @120,40 a position, and a-b-c a chain of edges.
// Vertices are numbered as first named. "cycle: 4 p 7 5" is short for a ring.
package graphtext

import (
	"math"
	"strconv"

	"stackvc/solver/graph"
	"stackvc/solver/internal/read"
	"stackvc/solver/internal/weigh"
)

// An Instance is a graph as it was written.
type Instance struct {
	// Graph holds the weights as whole units: a weight is units / 10^Scale.
	Graph graph.Graph
	Scale int
	// Names is nil if no vertex has a name. Otherwise a vertex without one has "".
	Names []string
	// Positions has x and y for each vertex, with y downwards, or NaN for none. It is nil if no vertex has one.
	Positions [][2]float64
	// Notices tell the user what [Read] had to interpret or left aside, and of negative weights.
	Notices []string
}

// Read reads any form of package reading as a graph, even a path or a tree. Any error is a
// [*stackvc/solver/notation.Error], or wraps [stackvc/solver/notation.ErrEmpty].
func Read(input []byte) (Instance, error) {
	result, err := read.Read(input, read.Graph, read.Choices{})
	return Instance{result.Graph, result.Scale, result.Names, result.Positions, result.Notices}, err
}

// String returns the notation: the vertices in order, then the edges in order, as chains.
func (in Instance) String() string {
	text := []byte("graph:")
	namesAreIDs := in.namesAreIDs()
	appendID := func(before byte, v int) {
		text = append(text, before)
		if namesAreIDs && in.name(v) != "" {
			text = read.AppendName(text, in.name(v))
		} else {
			text = append(text, numbered(v)...)
		}
	}
	for v, weight := range in.Graph.Weights() {
		appendID(' ', v)
		if !namesAreIDs && in.name(v) != "" {
			text = read.AppendName(append(text, ':'), in.name(v))
		}
		text = in.appendPosition(weigh.AppendWeight(append(text, '='), weight, in.Scale), v)
	}
	last := -1
	for _, edge := range in.Graph.Edges() {
		if edge[0] != last {
			appendID(' ', edge[0])
		}
		appendID('-', edge[1])
		last = edge[1]
	}
	return string(text)
}

func numbered(v int) string { return "v" + strconv.Itoa(v+1) }

func (in *Instance) name(v int) string {
	if v < len(in.Names) {
		return in.Names[v]
	}
	return ""
}

// namesAreIDs reports whether the names tell the vertices apart, and would not pass for their numbers.
func (in *Instance) namesAreIDs() bool {
	if len(in.Names) == 0 {
		return true
	}
	taken := map[string]bool{}
	countsFromZero, countsFromOne := true, true
	for v := range in.Graph.Weights() {
		id := in.name(v)
		if id == numbered(v) {
			return false
		}
		if id == "" {
			id = numbered(v)
		}
		if taken[id] {
			return false
		}
		taken[id] = true
		countsFromZero = countsFromZero && id == strconv.Itoa(v)
		countsFromOne = countsFromOne && id == strconv.Itoa(v+1)
	}
	return !countsFromZero && !countsFromOne
}

func (in *Instance) appendPosition(text []byte, v int) []byte {
	if v >= len(in.Positions) {
		return text
	}
	x, y := in.Positions[v][0], in.Positions[v][1]
	if math.IsNaN(x+y) || math.IsInf(x, 0) || math.IsInf(y, 0) {
		return text
	}
	text = strconv.AppendFloat(append(text, '@'), x, 'f', -1, 64)
	return strconv.AppendFloat(append(text, ','), y, 'f', -1, 64)
}
