package play

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/notation"
)

// A spec is prices as links hold them. It lists every price ("13,inf"), or names a base, "lower" or
// "best", and changes to it ("lower,2:inf"). An empty spec is "lower".
type spec struct {
	base    string
	changed []int
}

// listUpTo is the most prices that are written out in full. More become a base and its changes.
const listUpTo = 24

// readSpec also returns the text of each changed price. There are k priceable vertices.
func readSpec(text string, k int) (s spec, prices []string, err error) {
	if text == "" {
		return spec{base: "lower"}, nil, nil
	}
	prices = strings.Split(text, ",")
	if prices[0] == "lower" || prices[0] == "best" {
		s.base, prices = prices[0], prices[1:]
	} else if len(prices) != k {
		return s, nil, fmt.Errorf("there must be one price per priceable vertex: %d, not %d", k, len(prices))
	}
	for i, entry := range prices {
		if s.base != "" {
			index, price, _ := strings.Cut(entry, ":")
			number, err := strconv.Atoi(index)
			if err != nil || number < 1 || number > k {
				return s, nil, fmt.Errorf("price change %d does not name a priceable vertex from 1 to %d", i+1, k)
			}
			i, prices[i] = number-1, price
		}
		s.changed = append(s.changed, i)
	}
	return s, prices, nil
}

// Text writes a price as specs and fields hold it.
func (g *Game) Text(price int64) string { return notation.FormatNumber(price, g.Places()) }

// With returns the spec of these prices with some replaced by text.
func (g *Game) With(replaced map[int]string) string {
	text := func(i int) string {
		if own, isReplaced := replaced[i]; isReplaced {
			return own
		}
		return g.Text(g.Prices[i])
	}
	var entries []string
	if g.base == "" || g.K() <= listUpTo {
		for i := range g.Prices {
			entries = append(entries, text(i))
		}
		return strings.Join(entries, ",")
	}
	changed := slices.Clone(g.changed)
	for i := range replaced {
		changed = append(changed, i)
	}
	slices.Sort(changed)
	entries = append(entries, g.base)
	for _, i := range slices.Compact(changed) {
		entries = append(entries, strconv.Itoa(i+1)+":"+text(i))
	}
	return strings.Join(entries, ",")
}

// Spec returns the spec of these prices in canonical form.
func (g *Game) Spec() string {
	if g.base != "" && len(g.changed) == 0 {
		return g.base
	}
	return g.With(nil)
}
