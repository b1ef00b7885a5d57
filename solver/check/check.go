// Package check finds the leader's optimal revenue by methods that share no logic with packages
// solver and tree: they know no bounds, options, shares or prices.
package check

import "stackvc/solver"

// impossible outweighs every cover, and can be added to a few times without overflow.
const impossible = 3 * solver.MaxTotal

// Optimum returns the best revenue on the path, in linear time and constant memory.
//
// The priceable vertices cut the path into runs of fixed ones. What a run lets the leader charge
// depends only on which of its two neighbours are sold, so a sweep over sold and unsold finds the best.
func Optimum(path solver.Path) int64 {
	weights, cuts := path.Weights(), path.Priceable()
	if len(cuts) == 0 {
		return 0
	}
	m := coversOf(weights[:cuts[0]])
	sold, unsold := m.leftOnly-m.both, int64(0)
	for i := 1; i < len(cuts); i++ {
		m = coversOf(weights[cuts[i-1]+1 : cuts[i]])
		ifBoth := min(m.neither-m.both, m.leftOnly+m.rightOnly-2*m.both)
		sold, unsold = max(sold+ifBoth, unsold+m.neither-m.rightOnly), max(sold+m.neither-m.leftOnly, unsold)
	}
	m = coversOf(weights[cuts[len(cuts)-1]+1:])
	return max(sold+m.rightOnly-m.both, unsold)
}

// covers holds the cost of a run's cheapest cover, by which of its neighbours are in the cover.
// An end of the path acts like a neighbour that is.
type covers struct {
	neither, leftOnly, rightOnly, both int64
}

func coversOf(run []int64) covers {
	if len(run) == 0 {
		return covers{}
	}
	// The cheapest cover so far that holds or skips the latest vertex, with the left neighbour in or out.
	var inHolds, inSkips, outHolds, outSkips int64 = 0, impossible, impossible, 0
	for _, weight := range run {
		weight = max(weight, 0)
		inHolds, inSkips = min(inHolds, inSkips)+weight, inHolds
		outHolds, outSkips = min(outHolds, outSkips)+weight, outHolds
	}
	return covers{neither: outHolds, leftOnly: inHolds, rightOnly: min(outHolds, outSkips), both: min(inHolds, inSkips)}
}
