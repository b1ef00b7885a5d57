package story

import (
	"iter"
	"slices"

	"stackvc/solver"
	"stackvc/solver/tree"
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

// Weight is a fixed vertex's weight, or a priceable one's price.
func (o Outcome) Weight(v int) int64 {
	if i, priceable := o.Index(v); priceable {
		return o.Prices[i]
	}
	return o.Tree.Weights()[v]
}

// Mark shows a vertex with its price, its place in the cover and the share on its edge up.
func (o Outcome) Mark(v int) Mark {
	return Mark{Price: o.Number(o.Weight(v)), Covered: o.Cover[v], Share: o.Number(o.Shares[v])}
}

// edgesAt yields the edges at a vertex, each as its lower end.
func (t Terms) edgesAt(v int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if t.Parent(v) >= 0 && !yield(v) {
			return
		}
		slices.Values(t.Tree.Children(v))(yield)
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

func total(values iter.Seq[int64]) (sum int64) {
	for value := range values {
		sum += value
	}
	return sum
}

func (o Outcome) weightsOf(holds func(v int) bool) iter.Seq[int64] {
	return o.each(func(v int) (int64, bool) {
		if !holds(v) {
			return 0, false
		}
		return o.Weight(v), true
	})
}

func (o Outcome) costEntry() Entry {
	return Entry{Title: "The follower pays", Total: o.Number(o.Cost), Note: "for a cheapest cover", Terms: o.addUp(o.weightsOf(func(v int) bool { return o.Cover[v] }))}
}

func (o Outcome) revenueEntry() Entry {
	sold := o.weightsOf(func(v int) bool { return o.Cover[v] && o.IsPriceable(v) })
	return Entry{Title: "The leader earns", Total: o.Number(o.Revenue), Note: "the prices of her vertices in it", Terms: o.addUp(sold)}
}

// positiveShares yields the shares that are not 0.
func (o Outcome) positiveShares() iter.Seq[int64] {
	return o.each(func(v int) (int64, bool) { return o.Shares[v], o.Shares[v] > 0 })
}

// split shows how a vertex's weight or price is made up of the shares at it.
func (o Outcome) split(v int) Split {
	const mostParts = 6
	whole := max(0, o.Weight(v))
	s := Split{Title: "Weight of " + o.Name(v), Whole: whole, Total: o.Number(whole)}
	if o.IsPriceable(v) {
		s.Title = "Price of " + o.Name(v)
	}
	var others int64
	for edge := range o.edgesAt(v) {
		share, end := o.Shares[edge], edge
		if whole -= share; edge == v {
			end = o.Parent(v)
		}
		if len(s.Parts) == mostParts {
			others += share
		} else if share > 0 {
			s.Parts = append(s.Parts, Part{Edge: edge, Name: "to " + o.Name(end), Size: share})
		}
	}
	if others > 0 {
		s.Parts = append(s.Parts, Part{Edge: -1, Name: "others", Size: others})
	}
	if whole > 0 {
		s.Parts = append(s.Parts, Part{Edge: -2, Name: "unused", Size: whole, Unused: true})
	}
	return s
}
