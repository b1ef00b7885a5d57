// Package lp writes the game on any bipartite graph as a mixed-integer program, in CPLEX LP format.
package lp

import (
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/say"
)

const preamble = `\ Stackelberg Vertex Cover. The optimum is the leader's best revenue.
\ x<v> is 1 if the follower buys vertex v, and y<e> is the share of edge e. The shares prove his cover
\ cheapest. A priceable vertex's price is the sum of the shares at it.
\ A negative weight is always bought and acts as 0.
`

// longestLine keeps well within what readers of the format take.
const longestLine = 100

// Write takes a valid instance whose weights have this many decimal places. The program numbers
// vertices and edges as given, from 1.
func Write(weights []int64, edges [][2]int, scale int) string {
	p := program{weights: weights, edges: edges, scale: scale}
	p.WriteString(preamble + "Maximize")
	p.objective()
	p.WriteString("\nSubject To")
	edgesAt := make([][]int, len(weights))
	for e, edge := range edges {
		p.edgeRows(e)
		for _, v := range edge {
			edgesAt[v] = append(edgesAt[v], e)
		}
	}
	for v, at := range edgesAt {
		p.vertexRows(v, at)
	}
	p.WriteString("\nBinary")
	p.line("")
	for v := range weights {
		p.word(name("x", v))
	}
	p.WriteString("\nEnd\n")
	return p.String()
}

type program struct {
	strings.Builder
	weights   []int64
	edges     [][2]int
	scale     int
	lineStart int
}

// objective is all that the follower pays, less what he pays for fixed vertices.
func (p *program) objective() {
	p.line(" revenue:")
	for e := range p.edges {
		p.word("+ " + name("y", e))
	}
	for v, weight := range p.weights {
		p.term("-", max(weight, 0), v)
	}
}

// edgeRows say that an edge has a bought end, and no share if it has two.
func (p *program) edgeRows(e int) {
	u, v := p.edges[e][0], p.edges[e][1]
	p.line(name(" cover", e) + ":")
	p.word(name("x", u) + " + " + name("x", v) + " >= 1")

	most := min(p.room(u), p.room(v))
	p.line(name(" share", e) + ":")
	p.word(name("y", e))
	p.term("+", most, u)
	p.term("+", most, v)
	p.word("<= " + p.number(2*most))
}

// vertexRows say that the shares at a fixed vertex fit its weight, and fill it if it is bought.
func (p *program) vertexRows(v int, edges []int) {
	weight := p.weights[v]
	negative := weight < 0 && weight != solver.Priceable
	if negative || len(edges) == 0 {
		p.line(name(" fix", v) + ":")
		p.word(name("x", v) + say.Either(negative, " = 1", " = 0"))
	}
	if weight <= 0 || len(edges) == 0 {
		return // it is priceable, or no share at it can be positive
	}
	p.line(name(" fit", v) + ":")
	p.shares(edges)
	p.word("<= " + p.number(weight))

	p.line(name(" fill", v) + ":")
	p.shares(edges)
	p.term("-", weight, v)
	p.word(">= 0")
}

// room is the most that the shares at a vertex can sum to.
func (p *program) room(v int) int64 {
	if p.weights[v] == solver.Priceable {
		return solver.Inf
	}
	return max(p.weights[v], 0)
}

func (p *program) shares(edges []int) {
	for _, e := range edges {
		p.word("+ " + name("y", e))
	}
}

func (p *program) term(sign string, units int64, v int) {
	p.word(sign + " " + p.number(units) + " " + name("x", v))
}

func (p *program) line(start string) {
	p.lineStart = p.Len()
	p.WriteString("\n" + start)
}

func (p *program) word(text string) {
	if p.Len()-p.lineStart+len(text) > longestLine {
		p.line("  ")
	}
	p.WriteString(" " + text)
}

func (p *program) number(units int64) string { return notation.FormatNumber(units, p.scale) }

func name(prefix string, index int) string { return prefix + strconv.Itoa(index+1) }
