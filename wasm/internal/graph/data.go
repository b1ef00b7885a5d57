package graph

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/export"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// This file writes a solved graph as data. docs/script-api.md is the contract of the solution.

type solution struct {
	Ceiling   string
	Cover     jsonout.List
	Edges     jsonout.List
	Names     []string `wire:"optional"`
	Notices   []string
	Positions *jsonout.List `wire:"optional"`
	Prices    jsonout.List
	Revenue   string
	Shape     string
	Shares    jsonout.List
	Weights   jsonout.List
}

func solutionOf(t story.Terms, s graph.Solution) solution {
	result := solution{
		Shape: "graph", Weights: shape.Values(t.Graph.Weights(), t.Scale), Edges: shape.Edges(t.Graph.Edges()),
		Names: t.Names, Notices: t.Notices,
		Revenue: shape.ValueText(s.Revenue, t.Scale), Ceiling: shape.ValueText(s.Ceiling, t.Scale),
		Prices: shape.Values(s.Prices, t.Scale), Cover: shape.Cover(s.Cover), Shares: shape.Values(s.Shares, t.Scale),
	}
	if t.Positions != nil {
		result.Positions = &jsonout.List{Len: t.N(), AppendItem: func(out []byte, v int) []byte {
			if !isGiven(t.Positions[v]) {
				return append(out, "null"...)
			}
			at := t.Positions[v]
			return fmt.Appendf(out, "[%s,%s]", export.Coordinate(at[0]), export.Coordinate(at[1]))
		}}
	}
	return result
}

func (l lesson) Export(format string) ([]byte, error) {
	switch s := l.story; format {
	case "csv":
		return l.csv(), nil
	case "json":
		return append(jsonout.Append(nil, solutionOf(s.Terms, s.Solution())), '\n'), nil
	case "dot":
		return l.dot(), nil
	}
	return nil, fmt.Errorf("a graph has no export format %.30q", format)
}

// neighbours lists those of every vertex, each with the edge that leads there.
func neighbours(g graph.Graph) (ends, edges [][]int) {
	ends, edges = make([][]int, len(g.Weights())), make([][]int, len(g.Weights()))
	for edge, pair := range g.Edges() {
		for j, v := range pair {
			ends[v], edges[v] = append(ends[v], pair[1-j]), append(edges[v], edge)
		}
	}
	return ends, edges
}

// position returns the one that the user or a file gave, if any.
func (l lesson) position(v int) (at [2]float64, given bool) {
	if l.story.Positions == nil {
		return at, false
	}
	return l.story.Positions[v], isGiven(l.story.Positions[v])
}

func (l lesson) csv() []byte {
	s := l.story
	out := []byte("vertex,name,weight,x,y,price,bought,neighbours\r\n")
	ends, _ := neighbours(s.Graph)
	for v, weight := range s.Graph.Weights() {
		var x, y, price string
		if at, given := l.position(v); given {
			x, y = export.Coordinate(at[0]), export.Coordinate(at[1])
		}
		if i, priceable := s.Index(v); priceable {
			price = shape.ValueText(s.Prices[i], s.Scale)
		}
		var numbers []string
		for _, end := range ends[v] {
			numbers = append(numbers, strconv.Itoa(end+1))
		}
		out = fmt.Appendf(out, "%d,%s,%s,%s,%s,%s,%s,%s\r\n", v+1, export.Cell(s.GivenName(v)),
			shape.ValueText(weight, s.Scale), x, y, price, say.Either(s.Cover[v], "yes", "no"),
			strings.Join(numbers, " "))
	}
	return out
}

// dot is laid out by neato, which keeps positions. The attribute stackvc keeps a graph without cycles a graph.
func (l lesson) dot() []byte {
	s := l.story
	file := export.NewDOT(tell.Purchase{Terms: s.Terms.Terms, Prices: s.Prices, Response: s.Response},
		`stackvc="graph"`, "layout=neato", "overlap=scale", fmt.Sprintf(`inputscale="%.3g"`, l.unitsPerInch()))
	for v, side := range s.Graph.Sides() {
		var pinned []string
		if at, given := l.position(v); given {
			// Graphviz's y grows upwards.
			pinned = []string{fmt.Sprintf(`pos="%s,%s!"`, export.Coordinate(at[0]), export.Coordinate(0-at[1]))}
		}
		file.Vertex(v, side == graph.B, pinned...)
	}
	for edge, ends := range s.Graph.Edges() {
		file.Edge(ends[0], ends[1], s.Shares[edge])
	}
	return file.Close()
}

// unitsPerInch gives a typical edge between placed vertices room for its ends and its share.
func (l lesson) unitsPerInch() float64 {
	const inchesPerEdge = 1.2
	var lengths []float64
	for _, ends := range l.story.Graph.Edges() {
		from, fromGiven := l.position(ends[0])
		to, toGiven := l.position(ends[1])
		if fromGiven && toGiven && from != to {
			lengths = append(lengths, math.Hypot(to[0]-from[0], to[1]-from[1]))
		}
	}
	if lengths == nil {
		return 72 // Graphviz's own points
	}
	slices.Sort(lengths)
	return lengths[len(lengths)/2] / inchesPerEdge
}

func (l lesson) Table(rows int) shape.Table {
	const mostNamed = 6
	s := l.story
	table := shape.Table{
		Columns: []string{"Vertex", "Number", "Side", "Neighbours", "Shares", "Price", "Sold"},
		Note:    "A sold vertex’s price is the sum of the shares on its edges. One that she gives up costs ∞.",
	}
	ends, edges := neighbours(s.Graph)
	for i, v := range s.Graph.Priceable()[:min(s.K(), rows)] {
		var names []string
		var shares []int64
		for j, end := range ends[v] {
			names, shares = append(names, s.Name(end)), append(shares, s.Shares[edges[v][j]])
		}
		if len(names) > mostNamed+1 {
			names = append(names[:mostNamed], say.Count(len(names)-mostNamed)+" more")
		}
		table.Rows = append(table.Rows, []string{
			s.WholeName(v), say.Count(v + 1), say.Either(s.Graph.Sides()[v] == graph.B, "square", "round"),
			cmp.Or(say.List(names), "none"), s.AddUp(slices.Values(shares)),
			s.Number(s.Prices[i]), say.Either(s.Cover[v], "yes", "no"),
		})
	}
	return table
}
