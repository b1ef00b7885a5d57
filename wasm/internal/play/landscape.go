package play

import "stackvc/solver"

// A Plot is revenue against one price, the others held. It rises with the price up to Threshold,
// where the follower drops the vertex, and is level from there on.
type Plot struct {
	Threshold   int64
	AtZero      int64
	AtThreshold int64 // the better of the two sides, since the tie goes to the leader
	Beyond      int64
}

// Plot returns the exact plot for priceable vertex i.
func (g *Game) Plot(i int) Plot {
	at := func(price int64) int64 { return g.respond(map[int]int64{i: price}).Revenue }
	threshold := g.Margins.Threshold(i)
	return Plot{Threshold: threshold, AtZero: at(0), AtThreshold: at(threshold), Beyond: at(solver.Inf)}
}

// A Region of a Map holds the price pairs at which the follower buys the same of the two vertices.
type Region struct {
	SoldX, SoldY bool
	Saving       int64 // how much less than the cover with neither it costs, before the two prices
	Others       int64 // the revenue from the other vertices
}

// A Corner is a point where regions meet. Revenue is highest at one of them.
type Corner struct{ X, Y, Revenue int64 }

// A Map is revenue over two prices, the others held.
type Map struct {
	Regions [4]Region
	Corners []Corner // the best comes first
}

// Map returns the exact map with the price of priceable vertex x across and that of y upwards.
func (g *Game) Map(x, y int) Map {
	var m Map
	var neitherCost int64
	for sold := range m.Regions {
		// A free vertex is as good as in the cover, and an infinitely dear one is out.
		price := [2]int64{solver.Inf, 0}
		response := g.respond(map[int]int64{x: price[sold&1], y: price[sold>>1]})
		if sold == 0 {
			neitherCost = response.Cost
		}
		m.Regions[sold] = Region{
			SoldX: sold&1 == 1, SoldY: sold>>1 == 1, Saving: neitherCost - response.Cost, Others: response.Revenue,
		}
	}
	onlyX, onlyY, both := m.Regions[1].Saving, m.Regions[2].Saving, m.Regions[3].Saving
	points := [][2]int64{{onlyX, onlyY}, {both - onlyY, both - onlyX}}
	if both > onlyX+onlyY { // the two help each other, so "both" borders on "neither"
		points = [][2]int64{{onlyX, both - onlyX}, {both - onlyY, onlyY}}
	}
	if points[0] == points[1] {
		points = points[:1]
	}
	for _, point := range points {
		response := g.respond(map[int]int64{x: point[0], y: point[1]})
		m.Corners = append(m.Corners, Corner{point[0], point[1], response.Revenue})
	}
	if len(m.Corners) == 2 && m.Corners[1].Revenue > m.Corners[0].Revenue {
		m.Corners[0], m.Corners[1] = m.Corners[1], m.Corners[0]
	}
	return m
}
