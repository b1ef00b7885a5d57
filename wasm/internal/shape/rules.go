package shape

import "stackvc/solver"

// This file holds what only paths have. The engine asks for it by type assertion.

// Ruled is an instance that has the published rule beside the corrected one.
type Ruled interface {
	// Published is the same instance under the published rule.
	Published() Instance
}

// Fallible is the story of a rule that can go wrong.
type Fallible interface {
	// Miss returns nil if it does not.
	Miss() *Miss
}

// A Miss is where the published rule goes wrong, with what it claims and what is best.
type Miss struct {
	Step             int
	Claimed, Optimum string
}

// Bounded is a market whose prices are set from left to right.
type Bounded interface {
	// BoundsAfter returns the bounds of the first priceable vertex after those that have prices.
	BoundsAfter(prices []int64) (solver.Bounds, error)
}
