// Package pathtest supplies paths and brute-force answers to the solver's tests.
package pathtest

import (
	"errors"
	"flag"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"stackvc/solver"
)

// Seed fixes rapid's seed and effort. Call it from TestMain; flags on the command line still win.
func Seed() {
	if err := errors.Join(flag.Set("rapid.seed", "2023"), flag.Set("rapid.checks", "1000")); err != nil {
		panic(err)
	}
}

// Must returns the path with these weights.
func Must(weights []int64) solver.Path {
	path, err := solver.NewPath(weights)
	if err != nil {
		panic(err)
	}
	return path
}

// Parse reads integers and p, separated by spaces.
func Parse(text string) solver.Path {
	var weights []int64
	for _, field := range strings.Fields(text) {
		weight := solver.Priceable
		if field != "p" {
			var err error
			if weight, err = strconv.ParseInt(field, 10, 64); err != nil {
				panic(err)
			}
		}
		weights = append(weights, weight)
	}
	return Must(weights)
}

// Every visits each valid path of up to maxLength vertices with weights from 0 to maxWeight.
func Every(maxLength int, maxWeight int64, visit func(solver.Path)) {
	var grow func(weights []int64)
	grow = func(weights []int64) {
		visit(Must(weights))
		if len(weights) == maxLength {
			return
		}
		for weight := range maxWeight + 1 {
			grow(append(weights, weight))
		}
		if len(weights) == 0 || weights[len(weights)-1] != solver.Priceable {
			grow(append(weights, solver.Priceable))
		}
	}
	grow(nil)
}

// Draw draws a path with weights from low to high.
func Draw(t *rapid.T, maxLength int, low, high int64) solver.Path {
	weights := make([]int64, rapid.IntRange(1, maxLength).Draw(t, "length"))
	for v := range weights {
		if (v == 0 || weights[v-1] != solver.Priceable) && rapid.Bool().Draw(t, "priceable") {
			weights[v] = solver.Priceable
		} else {
			weights[v] = rapid.Int64Range(low, high).Draw(t, "weight")
		}
	}
	return Must(weights)
}

// Bill returns what a set of vertices costs and earns, and whether it is a cover at finite prices.
func Bill(path solver.Path, prices []int64, set []bool) (cost, revenue int64, isCover bool) {
	i := -1
	for v, weight := range path.Weights() {
		if weight == solver.Priceable {
			i++
		}
		switch {
		case !set[v] && v > 0 && !set[v-1]:
			return 0, 0, false
		case !set[v]:
		case weight != solver.Priceable:
			cost += weight
		case prices[i] == solver.Inf:
			return 0, 0, false
		default:
			cost, revenue = cost+prices[i], revenue+prices[i]
		}
	}
	return cost, revenue, true
}

// Cheapest tries every set of vertices that allowed accepts, and returns the follower's choice.
func Cheapest(path solver.Path, prices []int64, allowed func(set []bool) bool) (cost, revenue int64) {
	cost = solver.Inf
	set := make([]bool, len(path.Weights()))
	for mask := range 1 << len(set) {
		for v := range set {
			set[v] = mask>>v&1 == 1
		}
		c, r, isCover := Bill(path, prices, set)
		if isCover && (allowed == nil || allowed(set)) && (c < cost || c == cost && r > revenue) {
			cost, revenue = c, r
		}
	}
	return cost, revenue
}

// EveryPrices visits each way to fill prices[from:] with whole numbers from 0 to top.
func EveryPrices(prices []int64, from int, top int64, visit func()) {
	if from == len(prices) {
		visit()
		return
	}
	for price := range top + 1 {
		prices[from] = price
		EveryPrices(prices, from+1, top, visit)
	}
}
