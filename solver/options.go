package solver

// An Option says how one priceable vertex is priced and whether it is sold.
type Option uint8

// The paper's three options.
const (
	O1 Option = iota + 1 // priced at the upper bound and not sold
	O2                   // sold at the lower bound
	O3                   // sold at the upper bound, which pushes the next priceable vertex out
)

// Sold reports whether the option means to sell its vertex.
func (o Option) Sold() bool { return o != O1 }

// A Rule is a way to compare the options.
type Rule uint8

const (
	// Corrected books a shift only when the next priceable vertex is sold. It is always optimal.
	Corrected Rule = iota
	// Published is the paper's Algorithm 3 as printed. From four priceable vertices on, it can
	// miss the optimum and misjudge its own revenue.
	Published
)

// CompareOptions picks an option for each priceable vertex from the [BenchmarkBounds] of the path,
// and returns the revenue that the rule expects of them. The cost is linear in their number.
// With the wrong number of bounds there is no scheme.
func CompareOptions(path Path, bounds []Bounds, rule Rule) (scheme []Option, claimed int64) {
	if len(bounds) != len(path.priceable) {
		return nil, 0
	}
	if rule == Published {
		return comparePublished(path, bounds)
	}
	return compareCorrected(path, bounds)
}

// shift is how far both bounds of the next priceable vertex move when this one's price goes from
// its lower to its upper bound.
func shift(bounds Bounds, opposite bool) int64 {
	return (bounds.Upper - bounds.Lower) * int64(2*bit(opposite)-1)
}
