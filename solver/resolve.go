package solver

// ResolvePrices turns a scheme into prices: the true lower bound for [O2], else the true upper
// bound. It needs one option per priceable vertex. The cost is linear.
func ResolvePrices(path Path, bounds []Bounds, scheme []Option) []int64 {
	prices := make([]int64, len(scheme))
	carry := carryOver(0, path.runAfter(-1))
	for i, option := range scheme {
		run := path.runAfter(i)
		b, _ := scanRun(carry, run, i == len(bounds)-1)
		prices[i] = b.Upper
		if option == O2 {
			prices[i] = b.Lower
		}
		carry = carryOver(nextCarry(carry, prices[i]), run)
	}
	return prices
}
