package play

import (
	"errors"
	"fmt"

	"stackvc/solver/notation"
)

// ReadPrices puts typed prices and a market on one scale. Errors call text j the price of
// priceable vertex owner(j).
func ReadPrices(market Market, texts []string, owner func(j int) int) (Market, []int64, error) {
	prices, scales, scale := make([]int64, len(texts)), make([]int, len(texts)), market.Places()
	for j, text := range texts {
		var err error
		if prices[j], scales[j], err = notation.ParseNumber(text); err != nil {
			return nil, nil, fmt.Errorf("the price of p%d cannot be read. %w", owner(j)+1, err)
		}
		if prices[j] < 0 {
			return nil, nil, fmt.Errorf("the price of p%d is negative; prices start at 0", owner(j)+1)
		}
		scale = max(scale, scales[j])
	}
	fits := true
	for j := 0; fits && j < len(prices); j++ {
		prices[j], fits = notation.Rescale(prices[j], scales[j], scale)
	}
	if fits && scale > market.Places() {
		market, fits = market.Rescaled(scale)
	}
	if !fits {
		return nil, nil, errors.New("the prices and weights together need more than 18 digits; " +
			"use fewer decimals, or inf for a very high price")
	}
	return market, prices, nil
}
