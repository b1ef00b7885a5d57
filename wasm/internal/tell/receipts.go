package tell

import (
	"iter"

	"stackvc/solver"
	"stackvc/wasm/internal/shape"
)

// MostTerms is how many terms of a sum are written out.
const MostTerms = 7

// AddUp writes a sum without its result, and shortens a long one. It stops reading where it does.
func (t Terms) AddUp(values iter.Seq[int64]) string {
	var terms []int64
	for value := range values {
		if len(terms) == MostTerms {
			return t.Addition(terms[0], terms[1:MostTerms-1]...) + " + …"
		}
		terms = append(terms, value)
	}
	if terms == nil {
		return "0"
	}
	return t.Addition(terms[0], terms[1:]...)
}

// Equation writes "2 + 7 = 9", or just "9" for a single term.
func (t Terms) Equation(values iter.Seq[int64], total int64) string {
	if terms := t.AddUp(values); terms != t.Number(total) {
		return terms + " = " + t.Number(total)
	}
	return t.Number(total)
}

// Total adds up.
func Total(values iter.Seq[int64]) (sum int64) {
	for value := range values {
		sum += value
	}
	return sum
}

// Pays heads the follower's receipt.
func Pays(total string) shape.Entry {
	return shape.Entry{Title: "The follower pays", Total: total, Note: "for a cheapest cover"}
}

// Earns heads the leader's receipt.
func Earns(total string) shape.Entry {
	return shape.Entry{Title: "The leader earns", Total: total, Note: "the prices of her vertices in it"}
}

// A Purchase is a set of prices with the follower's answer to them.
type Purchase struct {
	Terms
	Prices []int64
	solver.Response
}

// Charge is a fixed vertex's weight, or a priceable one's price.
func (p Purchase) Charge(v int) int64 {
	if i, priceable := p.Index(v); priceable {
		return p.Prices[i]
	}
	return p.Weight(v)
}

// Charges yields those of some vertices.
func (p Purchase) Charges(holds func(v int) bool) iter.Seq[int64] {
	return p.Each(func(v int) (int64, bool) {
		if !holds(v) {
			return 0, false
		}
		return p.Charge(v), true
	})
}

// Mark shows a vertex with its price and its place in the cover.
func (p Purchase) Mark(v int) shape.Mark {
	return shape.Mark{Price: p.Number(p.Charge(v)), Covered: p.Cover[v]}
}

// CostEntry is the follower's receipt, with its terms.
func (p Purchase) CostEntry() shape.Entry {
	entry := Pays(p.Number(p.Cost))
	entry.Terms = p.AddUp(p.Charges(func(v int) bool { return p.Cover[v] }))
	return entry
}

// RevenueEntry is the leader's receipt, with its terms.
func (p Purchase) RevenueEntry() shape.Entry {
	entry := Earns(p.Number(p.Revenue))
	entry.Terms = p.AddUp(p.Charges(func(v int) bool { return p.Cover[v] && p.IsPriceable(v) }))
	return entry
}

// SharesEntry is the receipt that proves a cover cheapest. It takes the shares that are not 0, and their sum.
func (t Terms) SharesEntry(shares iter.Seq[int64], total int64) shape.Entry {
	return shape.Entry{
		Title: "The shares add up to", Total: t.Number(total), Note: "no cover can cost less", Terms: t.AddUp(shares),
	}
}

// Split shows how a vertex's weight or price is made up of the shares at it. It takes the edges at the
// vertex, each with its other end, and the share of every edge.
func (p Purchase) Split(v int, edges iter.Seq2[int, int], shares []int64) shape.Split {
	const mostParts = 6
	unused := max(0, p.Charge(v))
	split := shape.Split{Title: "Weight of " + p.Name(v), Whole: unused, Total: p.Number(unused)}
	if p.IsPriceable(v) {
		split.Title = "Price of " + p.Name(v)
	}
	var others int64
	for edge, end := range edges {
		share := shares[edge]
		unused -= share
		if len(split.Parts) == mostParts {
			others += share
		} else if share > 0 {
			split.Parts = append(split.Parts, shape.Part{Edge: edge, Name: "to " + p.Name(end), Size: share})
		}
	}
	if others > 0 {
		split.Parts = append(split.Parts, shape.Part{Edge: -1, Name: "others", Size: others})
	}
	if unused > 0 {
		split.Parts = append(split.Parts, shape.Part{Edge: -2, Name: "unused", Size: unused, Unused: true})
	}
	return split
}
