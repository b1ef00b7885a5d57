package story

import (
	"iter"
	"slices"

	"stackvc/solver"
	"stackvc/solver/graph"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// An Outcome is a set of prices on a graph, with the follower's cover and its shares.
type Outcome struct {
	tell.Purchase
	Graph  graph.Graph
	Shares []int64 // by edge
}

// NewOutcome takes the follower's answer to the prices.
func NewOutcome(t Terms, prices []int64, answer graph.Answer) Outcome {
	return Outcome{tell.Purchase{Terms: t.Terms, Prices: prices, Response: answer.Response}, t.Graph, answer.Shares}
}

// EdgeMark shows an edge with its share, unless that is 0.
func (o Outcome) EdgeMark(edge int) shape.Mark {
	if o.Shares[edge] == 0 {
		return shape.Mark{}
	}
	return shape.Mark{Share: o.Number(o.Shares[edge])}
}

// offering is the outcome when some of her vertices cost nothing, and the others are not to be had.
func (t Terms) offering(free []int) Outcome {
	prices := slices.Repeat([]int64{solver.Inf}, t.K())
	for _, v := range free {
		i, _ := t.Index(v)
		prices[i] = 0
	}
	answer, _ := graph.Respond(t.Graph, prices) // one valid price per vertex cannot fail
	return NewOutcome(t, prices, answer)
}

// shared is the sum of the shares: the cost, leaving negative weights aside.
func (o Outcome) shared() int64 { return tell.Total(slices.Values(o.Shares)) }

func (o Outcome) sharesEntry() shape.Entry {
	positive := slices.DeleteFunc(slices.Clone(o.Shares), func(share int64) bool { return share == 0 })
	return o.SharesEntry(slices.Values(positive), o.shared())
}

// edgesAt yields the edges at a vertex, each with its other end.
func (o Outcome) edgesAt(v int) iter.Seq2[int, int] {
	return func(yield func(edge, end int) bool) {
		for edge, ends := range o.Graph.Edges() {
			if slices.Contains(ends[:], v) && !yield(edge, ends[0]+ends[1]-v) {
				return
			}
		}
	}
}

// extremes are the outcomes with none, one side and all of her vertices on offer.
type extremes struct {
	none, all Outcome
	alone     [2]Outcome
}

func (s *Story) findExtremes() *extremes {
	alone := [2]Outcome{s.offering(s.hers[graph.A]), s.offering(s.hers[graph.B])}
	return &extremes{none: s.offering(nil), all: s.offering(s.Graph.Priceable()), alone: alone}
}

func (e *extremes) saving(o Outcome) int64 { return e.none.Cost - o.Cost }

func (e *extremes) rivalry() int64 {
	return e.saving(e.alone[graph.A]) + e.saving(e.alone[graph.B]) - e.saving(e.all)
}
