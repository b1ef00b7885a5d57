package storytest

import (
	"regexp"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/path/story"
)

// Each visits seeded stories under both rules, and names the first on which the test fails.
func Each(t *testing.T, count, maxLength int, visit func(s *story.Story)) {
	t.Helper()
	for _, text := range Varied(count, maxLength) {
		for _, rule := range Rules {
			if visit(Tell(t, text, rule)); t.Failed() {
				t.Fatalf("on %s, rule %d", text, rule)
			}
		}
	}
}

// Add does a sum as a picture writes it, such as "1 + π₁ − 2". It returns the symbols apart.
func Add(s *story.Story, sum string) (total int64, symbols string) {
	for _, term := range strings.Fields(strings.NewReplacer("+ ", "", "− ", "−").Replace(sum)) {
		units, scale, err := notation.ParseNumber(term)
		if err != nil {
			symbols += term
		}
		units, _ = notation.Rescale(units, scale, s.Scale)
		total += units
	}
	return total, symbols
}

var equation = regexp.MustCompile(`(−?[\d.]+(?: [+−] [\d.]+)+) = (−?[\d.]*\d)`)

// AssertArithmetic does the sums that a text shows.
func AssertArithmetic(t *testing.T, s *story.Story, text string) {
	t.Helper()
	for _, match := range equation.FindAllStringSubmatch(text, -1) {
		terms, _ := Add(s, match[1])
		if result, _ := Add(s, match[2]); terms != result {
			t.Errorf("wrong sum in %q", text)
		}
	}
}

// AssertCovers checks that a cover touches every edge between its ends, and returns what it costs.
func AssertCovers(t *testing.T, s *story.Story, c story.Cover) (cost int64, symbols string) {
	t.Helper()
	for v := c.First; v <= c.Last; v++ {
		if v < c.Last && !c.Holds(v) && !c.Holds(v+1) {
			t.Errorf("%q leaves the edge after v%d open", c.Title, v+1)
		}
		if !c.Holds(v) {
			continue
		}
		if i, priceable := s.Index(v); !priceable {
			cost += max(0, s.Weight(v))
		} else if price, known := c.Prices(i); known {
			cost += price
		} else {
			symbols += s.Term(v, c.Prices)
		}
	}
	return cost, symbols
}

// AssertSum checks that a cover is one, and that each side of the sum which it shows is its cost.
func AssertSum(t *testing.T, s *story.Story, c story.Cover) {
	t.Helper()
	cost, symbols := AssertCovers(t, s, c)
	for _, side := range append(strings.Split(c.Sum, " = "), c.Total) {
		if total, shown := Add(s, side); total != cost || shown != symbols || c.Cost != cost {
			t.Errorf("%q from v%d to v%d shows %q, but costs %d and %q",
				c.Title, c.First+1, c.Last+1, side, cost, symbols)
		}
	}
}

// Ask returns the follower's answer on the whole path. Vertices without a price get the one given.
func Ask(t *testing.T, s *story.Story, asked story.Pricing, otherwise func(i int) int64) solver.Response {
	t.Helper()
	prices := make([]int64, s.K())
	for i := range prices {
		price, known := asked(i)
		if !known {
			price = otherwise(i)
		}
		prices[i] = price
	}
	response, err := solver.Respond(s.Path, prices)
	if err != nil {
		t.Fatal(err)
	}
	return response
}
