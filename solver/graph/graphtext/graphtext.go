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
	"stackvc/solver/internal/scan"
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
	ids, namesAreIDs := in.ids()
	for v, weight := range in.Graph.Weights() {
		text = scan.AppendName(append(text, ' '), ids[v])
		if !namesAreIDs && v < len(in.Names) && in.Names[v] != "" {
			text = scan.AppendName(append(text, ':'), in.Names[v])
		}
		text = weigh.AppendWeight(append(text, '='), weight, in.Scale)
		if v < len(in.Positions) && math.Abs(in.Positions[v][0])+math.Abs(in.Positions[v][1]) < math.Inf(1) {
			text = strconv.AppendFloat(append(text, '@'), in.Positions[v][0], 'f', -1, 64)
			text = strconv.AppendFloat(append(text, ','), in.Positions[v][1], 'f', -1, 64)
		}
	}
	last := -1
	for _, edge := range in.Graph.Edges() {
		if edge[0] != last {
			text = scan.AppendName(append(text, ' '), ids[edge[0]])
		}
		text, last = scan.AppendName(append(text, '-'), ids[edge[1]]), edge[1]
	}
	return string(text)
}

// ids are the names if those tell the vertices apart and would not pass for their numbers, and else v1, v2 and so on.
func (in Instance) ids() (ids []string, areNames bool) {
	var numbered []string
	taken, countsFromZero, countsFromOne := map[string]bool{}, true, true
	for v := range in.Graph.Weights() {
		numbered = append(numbered, "v"+strconv.Itoa(v+1))
		ids = append(ids, numbered[v])
		if v < len(in.Names) && in.Names[v] != "" {
			ids[v] = in.Names[v]
			taken[numbered[v]] = taken[numbered[v]] || ids[v] == numbered[v]
		}
		countsFromZero = countsFromZero && ids[v] == strconv.Itoa(v)
		countsFromOne = countsFromOne && ids[v] == strconv.Itoa(v+1)
		areNames = (v == 0 || areNames) && !taken[ids[v]]
		taken[ids[v]] = true
	}
	if !areNames || countsFromZero || countsFromOne {
		return numbered, false
	}
	return ids, true
}
