package story

import (
	"iter"
	"slices"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// An Outcome is a set of prices with the follower's cover, and the shares that prove it cheapest.
type Outcome struct {
	Terms
	tree.Solution
}

// NewOutcome finds shares for the follower's answer to any prices, in linear time. From the leaves up,
// each edge takes all that both its ends have left, which on a tree makes the sum as large as can be.
func NewOutcome(t Terms, prices []int64, response solver.Response) Outcome {
	o := Outcome{t, tree.Solution{Prices: prices, Shares: make([]int64, t.N()), Response: response}}
	left := make([]int64, t.N())
	for v := range left {
		left[v] = t.Room(v)
	}
	for i, price := range prices {
		left[t.Position(i)] = price
	}
	for _, v := range slices.Backward(t.Tree.Order()[1:]) {
		o.Shares[v] = min(left[v], left[t.Parent(v)])
		left[t.Parent(v)] -= o.Shares[v]
	}
	return o
}

func (o Outcome) purchase() tell.Purchase {
	return tell.Purchase{Terms: o.Terms.Terms, Prices: o.Prices, Response: o.Response}
}

// Charge is a fixed vertex's weight, or a priceable one's price.
func (o Outcome) Charge(v int) int64 { return o.purchase().Charge(v) }

// Mark shows a vertex with its price, its place in the cover and the share on its edge up.
func (o Outcome) Mark(v int) shape.Mark {
	mark := o.purchase().Mark(v)
	mark.Share = o.Number(o.Shares[v])
	return mark
}

// edgesAt yields the edges at a vertex, each as its lower end, with the end that is not v.
func (t Terms) edgesAt(v int) iter.Seq2[int, int] {
	return func(yield func(edge, end int) bool) {
		if t.Parent(v) >= 0 && !yield(v, t.Parent(v)) {
			return
		}
		for _, child := range t.Tree.Children(v) {
			if !yield(child, child) {
				return
			}
		}
	}
}

func (o Outcome) sharesAt(v int) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for edge := range o.edgesAt(v) {
			if !yield(o.Shares[edge]) {
				return
			}
		}
	}
}

func (o Outcome) sharesBelow(v int) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for _, child := range o.Tree.Children(v) {
			if !yield(o.Shares[child]) {
				return
			}
		}
	}
}

// positiveShares yields the shares that are not 0.
func (o Outcome) positiveShares() iter.Seq[int64] {
	return o.Each(func(v int) (int64, bool) { return o.Shares[v], o.Shares[v] > 0 })
}

func (o Outcome) split(v int) shape.Split { return o.purchase().Split(v, o.edgesAt(v), o.Shares) }
