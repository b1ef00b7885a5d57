package story

import (
	"strings"

	"stackvc/wasm/internal/say"
)

// A Pricing gives the price of priceable vertex i, if it has one.
type Pricing func(i int) (price int64, known bool)

// Priced gives prices to consecutive priceable vertices, from i on.
func Priced(i int, prices ...int64) Pricing {
	return func(j int) (int64, bool) {
		if j < i || j >= i+len(prices) {
			return 0, false
		}
		return prices[j-i], true
	}
}

// BenchmarkBefore prices the priceable vertices before i at their lower bounds.
func (s *Story) BenchmarkBefore(i int) Pricing {
	return func(j int) (int64, bool) { return s.Bounds[j].Lower, j < i }
}

// A Cover is one way to cover the edges from one vertex to another.
type Cover struct {
	First, Last   int
	SharedFrom    int  // from this vertex on its rival holds the same
	Part          int  // in which it starts: 0 for the round vertices, 1 for the square ones
	Closed        bool // the edge after its last vertex is of no concern
	Holds         func(v int) bool
	Prices        Pricing
	Cost          int64  // leaving out the prices that are not known
	Sum, Total    string // "1 + π₁ + 8 = 9 + π₁", and its end alone
	Title, Remark string
	Verdict       string // what comes of it, such as the price at which it ties
}

// Term is what vertex v adds to a cover: its price or the symbol for that, or its weight. A negative
// weight is bought in any case, so it adds 0.
func (t Terms) Term(v int, prices Pricing) string {
	i, priceable := t.Index(v)
	if !priceable {
		return t.Number(max(0, t.Weight(v)))
	}
	if price, known := prices(i); known {
		return t.Number(price)
	}
	return say.Indexed("π", i)
}

// A piece is every other vertex from first to last: those in the part of one vertex, which may lie outside.
type piece struct{ first, last, partOf int }

func (p piece) holds(v int) bool { return v >= p.first && v <= p.last && (v-p.partOf)&1 == 0 }

// cuts lets a cover of any length be summed at once. It is made when first needed.
type cuts struct {
	starts   []int32 // for each vertex, the one after the last cut before it, at the benchmark prices
	partSums []int64 // at v+2, the fixed weights up to v in the part of v
}

func (s *Story) measured() *cuts {
	if s.cuts == nil {
		m, start := &cuts{make([]int32, s.N()), make([]int64, s.N()+2)}, 0
		for v, weight := range s.Path.Weights() {
			m.starts[v], m.partSums[v+2] = int32(start), m.partSums[v]+max(0, weight)
			if s.Carry(v) == 0 {
				start = v + 1
			}
		}
		s.cuts = m
	}
	return s.cuts
}

// AfterCut is the vertex after the last cut before v, at the benchmark prices.
func (s *Story) AfterCut(v int) int { return int(s.measured().starts[v]) }

// spelledUpTo is the longest cover whose sum is written term by term.
const spelledUpTo = 12

// coverOf joins pieces that follow each other. Only the last may be empty.
func (s *Story) coverOf(prices Pricing, pieces ...piece) Cover {
	c := Cover{First: pieces[0].first, Last: pieces[len(pieces)-1].last, Part: pieces[0].partOf & 1, Prices: prices}
	c.SharedFrom = c.Last + 1
	c.Holds = func(v int) (held bool) {
		for _, p := range pieces {
			held = held || p.holds(v)
		}
		return held
	}
	sums := s.measured().partSums
	for _, p := range pieces {
		c.Cost += sums[p.last+2-(p.last-p.partOf)&1] - sums[p.first+(p.first-p.partOf)&1]
	}
	var unknown []string
	for i, _ := s.Index(c.First); i < s.K() && s.Position(i) <= c.Last; i++ {
		if price, known := prices(i); known && c.Holds(s.Position(i)) {
			c.Cost += price
		} else if c.Holds(s.Position(i)) {
			unknown = append(unknown, say.Indexed("π", i))
		}
	}
	return s.spelled(c, unknown)
}

// spelled writes out the sum of a cover that holds these unknown prices.
func (s *Story) spelled(c Cover, unknown []string) Cover {
	var terms []string
	if c.Cost > 0 || unknown == nil {
		unknown = append([]string{s.Number(c.Cost)}, unknown...)
	}
	c.Total = strings.Join(unknown, " + ")
	for v := c.First; v <= c.Last && c.Last-c.First < spelledUpTo; v++ {
		if c.Holds(v) {
			terms = append(terms, s.Term(v, c.Prices))
		}
	}
	switch c.Sum = strings.Join(terms, " + "); {
	case terms == nil:
		c.Sum = c.Total
	case len(terms) > len(unknown):
		c.Sum += " = " + c.Total
	}
	return c
}
