package layout

import "math"

// What counts as a fault, and how much. A distance costs by the square of what it is out by.
const (
	crowdingCost = 40.0 // of two vertices nearer than 1
	clearance    = 0.5  // between a vertex and an edge that is not its own
	grazingCost  = 40.0
	shortestEdge = 1.2 // leaves room for a share
	shortCost    = 3.0
	longestEdge  = 1.8
	longCost     = 0.25
	crossingCost = 1.0
	strayingCost = 0.3 // of a move, which keeps a vertex without real faults in its place
)

// mend moves one vertex at a time to where it has fewer faults, within a budget of work.
// It returns the faults that are left, or 0 for a graph too large to count them.
func (g graph) mend(places []Point, box Point, d *dice) float64 {
	const (
		budget     = 5_000_000
		mostSweeps = 30
		tries      = 6
	)
	n, m := g.size(), len(g.edges)
	sweeps := min(mostSweeps, budget/(n+m)/(n+2*m))
	if sweeps == 0 {
		return 0
	}
	for sweep := range sweeps {
		reach := 1.3 - float64(sweep)*1.2/float64(sweeps)
		for v, from := range places {
			least := g.faultsAt(v, from, places, math.Inf(1))
			for try := 0; try < tries && least > 0.02; try++ {
				to := places[v].Plus(d.point().Times(reach / float64(max(try, 1))))
				if try == 0 { // a leap to a neighbour gets past edges in the way
					to = places[g.neighbours[v][d.below(len(g.neighbours[v]))]].Plus(d.point().Times(shortestEdge))
				}
				to = within(box, to)
				effort := product(strayingCost, min(to.Minus(from).Length(), 1))
				if cost := effort + g.faultsAt(v, to, places, least-effort); cost < least {
					places[v], least = to, cost
				}
			}
		}
	}
	return g.faults(places)
}

func (g graph) faults(places []Point) (sum float64) {
	for v, at := range places {
		sum += g.faultsAt(v, at, places, math.Inf(1))
	}
	return sum
}

// isClear reports whether no vertex is much too near to another, or to an edge.
func (g graph) isClear(places []Point) bool {
	const tolerance = 0.62
	for v, at := range places {
		for _, other := range places[:v] {
			if other.Minus(at).Length() < tolerance {
				return false
			}
		}
		for _, edge := range g.edges {
			if edge[0] != v && edge[1] != v && at.DistanceTo(places[edge[0]], places[edge[1]]) < tolerance*clearance {
				return false
			}
		}
	}
	return true
}

func excess(cost, by float64) float64 {
	if by <= 0 {
		return 0
	}
	return product(cost, by*by)
}

// faultsAt adds up the faults that v would have at a place. It stops counting once they are past enough.
func (g graph) faultsAt(v int, at Point, places []Point, enough float64) (faults float64) {
	for u, other := range places {
		if apart := other.Minus(at); u != v && apart.dot(apart) < 1 {
			faults += excess(crowdingCost, 1-apart.Length())
		}
	}
	if faults > enough {
		return faults
	}
	for _, edge := range g.edges {
		if edge[0] != v && edge[1] != v {
			faults += grazing(at, places[edge[0]], places[edge[1]])
		}
	}
	for _, u := range g.neighbours[v] {
		if faults > enough {
			break
		}
		end := places[u]
		length := end.Minus(at).Length()
		faults += excess(shortCost, shortestEdge-length) + excess(longCost, length-longestEdge)
		for w, other := range places {
			if w != v && w != u {
				faults += grazing(other, at, end)
			}
		}
		for _, edge := range g.edges {
			if edge[0] != v && edge[1] != v && crosses(at, end, places[edge[0]], places[edge[1]]) {
				faults += crossingCost
			}
		}
	}
	return faults
}

func grazing(vertex, from, to Point) float64 {
	along := to.Minus(from)
	// Most vertices are far from the edge's whole line, which takes no root to see.
	if area := along.cross(vertex.Minus(from)); area*area > clearance*clearance*along.dot(along) {
		return 0
	}
	return excess(grazingCost, clearance-vertex.DistanceTo(from, to))
}
