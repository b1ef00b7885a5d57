package layout

import "math"

// layers grows a tree from left to right, with a row for each leaf. It grows from vertex 0, unless it fits much
// better from another or downwards. It returns nil if it takes far more room than an organic arrangement.
func (g graph) layers(aspect float64) (best []Point) {
	const (
		rootsTried = 40
		roomy      = 4.6 // an area this high shows its vertices at full size
	)
	least := max(roomy, 1.3*heightNeeded(organicBox(g.size(), aspect), aspect))
	for try := range 2 * min(g.size(), rootsTried) {
		places := g.layersFrom(try / 2)
		if try%2 == 1 {
			transpose(places)
		}
		_, size := Bounds(places)
		if height := max(roomy, heightNeeded(size, aspect)); height <= least {
			best, least = places, 0.85*height
		}
	}
	return best
}

func (g graph) layersFrom(root int) []Point {
	const rowHeight = 0.8
	places, leaves := make([]Point, g.size()), 0
	var place func(v, parent, depth int)
	place = func(v, parent, depth int) {
		var children []int
		for _, child := range g.neighbours[v] {
			if child != parent {
				place(child, v, depth+1)
				children = append(children, child)
			}
		}
		if children == nil {
			places[v].Y = rowHeight * float64(leaves)
			leaves++
		} else {
			places[v] = places[children[0]].Towards(places[children[len(children)-1]], 0.5)
		}
		places[v].X = float64(depth)
	}
	place(root, unreached, 0)
	// A wide fan needs longer edges, or they would graze the siblings.
	stretch := 1.0
	for _, edge := range g.edges {
		stretch = max(stretch, math.Abs(places[edge[0]].Y-places[edge[1]].Y)*0.65)
	}
	for v := range places {
		places[v] = places[v].Stretched(Point{stretch, 1})
	}
	return places
}
