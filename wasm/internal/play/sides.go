package play

import "stackvc/solver"

// This file serves the markets whose prices have no order: those of trees and graphs.

// BoundsBySide gives each of k priceable vertices its lowest and highest threshold over all other prices.
// A threshold rises with the prices on the other side, 0 or 1, and falls with those on its own. So two
// settings give them all.
func BoundsBySide(k int, side func(i int) int, thresholds func(prices []int64) []int64) []solver.Bounds {
	bounds := make([]solver.Bounds, k)
	for dear := range 2 {
		prices := make([]int64, k)
		for i := range prices {
			if side(i) == dear {
				prices[i] = solver.Inf
			}
		}
		for i, threshold := range thresholds(prices) {
			if side(i) == dear {
				bounds[i].Lower = threshold
			} else {
				bounds[i].Upper = threshold
			}
		}
	}
	return bounds
}

// ListedMargins are [Margins] that are worked out for all vertices at once.
type ListedMargins struct {
	Thresholds []int64
	AllBounds  []solver.Bounds
}

func (m ListedMargins) Threshold(i int) int64 { return m.Thresholds[i] }

func (m ListedMargins) Bounds(i int) solver.Bounds { return m.AllBounds[i] }

// NewLandmarks asks the follower what the lower bounds earn.
func NewLandmarks(market Market, bounds []solver.Bounds, best []int64, optimum int64) Landmarks {
	marks := Landmarks{Best: best, Optimum: optimum}
	for _, own := range bounds {
		marks.Lower = append(marks.Lower, own.Lower)
	}
	response, _ := market.Respond(marks.Lower) // thresholds are valid prices
	marks.AtLower = response.Revenue
	return marks
}
