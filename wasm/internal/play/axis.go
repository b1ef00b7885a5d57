package play

import (
	"math"

	"stackvc/solver"
)

// An Axis is the range over which a price slides. It depends on no price, so it holds still in a drag.
type Axis struct {
	Tick  int64
	Ticks int // one tick past the last stands for ∞
}

// Axis returns a range that ends a little above all that priceable vertex i can ever fetch.
func (g *Game) Axis(i int) Axis {
	neighbours := g.Reach(i) / g.unit
	top, tick := max(4, neighbours+neighbours/8+1), int64(1)
	for round := 0; top/tick > 100; round++ {
		tick = tick * [...]int64{4, 5, 4}[round%3] / 2 // 1, 2, 5, 10, 20, …
	}
	return Axis{Tick: tick * g.unit, Ticks: int((top + tick - 1) / tick)}
}

// Top is the highest finite price on the axis.
func (a Axis) Top() float64 { return float64(a.Tick) * float64(a.Ticks) }

// Position is where a price lies, in ticks.
func (a Axis) Position(price int64) float64 {
	if price == solver.Inf {
		return float64(a.Ticks + 1)
	}
	return min(float64(price)/float64(a.Tick), float64(a.Ticks))
}

// PriceAt returns the price for a position in ticks. It snaps to the vertex's bounds and to the
// follower's tie: from a little way off for a pointer, from the nearest tick for keys. A position
// that is no number, as from a slider without width, leaves the price as it is.
func (g *Game) PriceAt(i int, position float64, pointer bool) int64 {
	axis, bounds := g.Axis(i), g.Margins.Bounds(i)
	if math.IsNaN(position) {
		return g.Prices[i]
	}
	tick := max(0, math.Round(position))
	if tick > float64(axis.Ticks) {
		return solver.Inf
	}
	price, reach := min(int64(tick)*axis.Tick, solver.MaxTotal), 0.5
	if pointer {
		reach = max(reach, 0.025*float64(axis.Ticks))
	}
	for _, target := range []int64{g.Margins.Threshold(i), bounds.Lower, bounds.Upper} {
		distance := math.Abs(axis.Position(target) - position)
		if distance < reach || reach == 0.5 && math.Round(axis.Position(target)) == tick {
			price, reach = target, distance
		}
	}
	return price
}
