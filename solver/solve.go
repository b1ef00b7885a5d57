package solver

// A Solution holds the result of each stage. Its Response tells what the prices really earn.
type Solution struct {
	Bounds  []Bounds // the benchmark bounds
	Scheme  []Option
	Claimed int64 // the revenue that the rule expects; under Corrected it equals Revenue
	Prices  []int64
	Response
}

// Solve prices the path in linear time and memory. With no priceable vertex the revenue is 0 and
// the cover is a plain cheapest one.
//
// The follower usually has several best covers. Where one of them sells exactly the vertices that
// the scheme means to sell, as is always so under [Corrected], Solve returns that one.
func Solve(path Path, rule Rule) Solution {
	var s Solution
	s.Bounds = BenchmarkBounds(path)
	s.Scheme, s.Claimed = CompareOptions(path, s.Bounds, rule)
	s.Prices = ResolvePrices(path, s.Bounds, s.Scheme)
	s.Response = coverSelling(path, s.Prices, s.Scheme)
	if rule == Published {
		if best := respond(path, s.Prices); best.Revenue != s.Revenue {
			s.Response = best
		}
	}
	return s
}
