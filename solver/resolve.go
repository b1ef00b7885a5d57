package solver

// ResolvePrices turns a scheme into prices: the true lower bound for [O2], else the true upper
// bound. It takes the path's [BenchmarkBounds] and one option per priceable vertex. The cost is
// linear in their number. With the wrong number of either there are no prices.
//
// The paper's Algorithm 4 runs ComputeBounds again with the true prices. The result is the same
// without that second sweep: true bounds are benchmark bounds, moved by the shift of the vertex
// before if that one is priced at its upper bound.
func ResolvePrices(path Path, bounds []Bounds, scheme []Option) []int64 {
	if len(bounds) != len(path.priceable) || len(scheme) != len(path.priceable) {
		return nil
	}
	prices := make([]int64, len(scheme))
	var moved int64
	for i, option := range scheme {
		atUpper := int64(bit(option != O2))
		prices[i] = bounds[i].Lower + moved + atUpper*(bounds[i].Upper-bounds[i].Lower)
		moved = atUpper * shift(bounds[i], path.Opposite(i))
	}
	return prices
}
