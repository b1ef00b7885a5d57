// Package play lets a person be the leader: their prices, the follower's answer, and how revenue
// depends on one price or two.
package play

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
)

// listUpTo is the most prices that are written out in full. More become a base and its changes.
const listUpTo = 24

// A Game is an instance at a person's own prices. Its scale is finer than the instance's if they are.
type Game struct {
	story.Terms
	solver.Response
	Margins *solver.Margins
	Prices  []int64
	Optimum int64
	AtLower int64 // the revenue with every price at its lower bound

	unit    int64 // one unit of the instance, on the game's scale
	base    string
	changed []int
}

// New answers the prices that spec gives, on a story told with the corrected rule. A spec lists
// every price ("13,inf"), or names a base, "lower" or "best", and changes to it ("lower,2:inf").
// An empty spec is "lower".
func New(s *story.Story, spec string) (*Game, error) {
	g := &Game{base: "lower"}
	var entries []string
	if spec != "" {
		entries = strings.Split(spec, ",")
		if g.base = ""; entries[0] == "lower" || entries[0] == "best" {
			g.base, entries = entries[0], entries[1:]
		} else if len(entries) != s.K() {
			return nil, fmt.Errorf("the path needs one price per priceable vertex: %d, not %d", s.K(), len(entries))
		}
	}
	for i, entry := range entries {
		if g.base != "" {
			index, price, _ := strings.Cut(entry, ":")
			number, err := strconv.Atoi(index)
			if err != nil || number < 1 || number > s.K() {
				return nil, fmt.Errorf("price change %d does not name a priceable vertex from 1 to %d", i+1, s.K())
			}
			i, entries[i] = number-1, price
		}
		g.changed = append(g.changed, i)
	}
	instance, own, err := ReadPrices(s.Instance, entries, func(j int) int { return g.changed[j] })
	if err != nil {
		return nil, err
	}
	g.Instance = instance
	g.unit, _ = notation.Rescale(1, s.Scale, g.Scale)
	g.Optimum, g.Prices = s.Optimum*g.unit, make([]int64, s.K())
	for i, bounds := range s.Bounds {
		g.AtLower += bounds.Lower * g.unit
		if g.Prices[i] = bounds.Lower * g.unit; g.base == "best" {
			g.Prices[i] = s.Prices[i] * g.unit
		}
	}
	for j, i := range g.changed {
		g.Prices[i] = own[j]
	}
	g.Response, g.Margins = g.respond(nil), solver.NewMargins(g.Path, g.Prices)
	return g, nil
}

// ReadPrices puts typed prices and an instance on one scale. Errors call text j the price of
// priceable vertex owner(j).
func ReadPrices(instance notation.Instance, texts []string, owner func(j int) int) (notation.Instance, []int64, error) {
	prices, scales, scale := make([]int64, len(texts)), make([]int, len(texts)), instance.Scale
	for j, text := range texts {
		var err error
		if prices[j], scales[j], err = notation.ParseNumber(text); err != nil {
			return instance, nil, fmt.Errorf("the price of p%d cannot be read. %w", owner(j)+1, err)
		}
		if prices[j] < 0 {
			return instance, nil, fmt.Errorf("the price of p%d is negative; prices start at 0", owner(j)+1)
		}
		scale = max(scale, scales[j])
	}
	fits := true
	rescale := func(units int64, from int) int64 {
		units, ok := notation.Rescale(units, from, scale)
		fits = fits && ok
		return units
	}
	for j := range prices {
		prices[j] = rescale(prices[j], scales[j])
	}
	if scale > instance.Scale {
		weights := slices.Clone(instance.Path.Weights())
		for v := range weights {
			weights[v] = rescale(weights[v], instance.Scale)
		}
		path, err := solver.NewPath(weights)
		instance.Path, instance.Scale, fits = path, scale, fits && err == nil
	}
	if !fits {
		return instance, nil, errors.New("the prices and weights together need more than 18 digits; use fewer decimals, or inf for a very high price")
	}
	return instance, prices, nil
}

// respond asks the follower with some prices replaced.
func (g *Game) respond(replaced map[int]int64) solver.Response {
	prices := slices.Clone(g.Prices)
	for i, price := range replaced {
		prices[i] = price
	}
	response, _ := solver.Respond(g.Path, prices) // ReadPrices has checked them
	return response
}

// Text writes a price as specs and fields hold it.
func (g *Game) Text(price int64) string { return notation.FormatNumber(price, g.Scale) }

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

// Sold reports whether the follower buys priceable vertex i.
func (g *Game) Sold(i int) bool { return g.Cover[g.Position(i)] }

// Sentence sums the game up.
func (g *Game) Sentence() string {
	revenue := g.Number(g.Revenue)
	switch {
	case g.K() == 0:
		return "This path has no priceable vertex, so there is nothing to price; select a vertex to make it priceable."
	case g.Revenue == g.Optimum:
		return say.Fill("Your prices earn {}, and no prices earn more; all at the lower bound would earn {}.", revenue, g.Number(g.AtLower))
	}
	return say.Fill("Your prices earn {}, which is {} short of the optimum, {}; all at the lower bound earns {}.",
		revenue, g.Number(g.Optimum-g.Revenue), g.Number(g.Optimum), g.Number(g.AtLower))
}

// Why explains the follower's decision on priceable vertex i.
func (g *Game) Why(i int) string {
	price, threshold, cost := g.Prices[i], g.Margins.Threshold(i), g.Number(g.Cost)
	switch {
	case g.Sold(i) && price == threshold:
		return say.Fill("Sold on a tie: a cover without it also costs {}.", cost)
	case g.Sold(i):
		return say.Fill("Sold; it would still sell below {}.", g.Number(threshold))
	case price == solver.Inf:
		return say.Fill("Unsold: a cover with it would cost {} plus its price, not {}.", g.Number(g.Cost-threshold), cost)
	case price == threshold:
		return say.Fill("Unsold: a cover with it also costs {}, but pays you no more.", cost)
	}
	return say.Fill("Unsold: the cheapest cover with it would cost {}, not {}.", g.Number(g.Cost+price-threshold), cost)
}

// Spec returns the spec of these prices in canonical form.
func (g *Game) Spec() string {
	if g.base != "" && len(g.changed) == 0 {
		return g.base
	}
	return g.With(nil)
}
