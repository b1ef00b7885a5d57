package tree

import "stackvc/solver"

// A layout puts the vertices in breadth-first order. Siblings are then neighbours, and both the
// sweep and the walk down read memory in sequence. A vertex's index here is its place.
type layout struct {
	vertex     []int32
	weight     []int64 // with 0 for a negative one
	firstChild []int32 // with one more entry for the end
}

func layOut(t Tree) layout {
	n := len(t.weights)
	l := layout{make([]int32, 1, n), make([]int64, n), make([]int32, n+1)}
	l.vertex[0] = int32(t.Root())
	// The scattered reads come in batches, in loops without branches, so that their cache misses overlap.
	var batch [256]struct{ first, end int32 }
	for at := 0; at < n; {
		families := batch[:min(len(batch), len(l.vertex)-at)]
		for i, v := range l.vertex[at : at+len(families)] {
			families[i].first, families[i].end = t.firstChild[v], t.firstChild[v+1]
		}
		known := len(l.vertex)
		for _, family := range families {
			l.firstChild[at] = int32(len(l.vertex))
			at++
			for slot := family.first; slot < family.end; slot++ {
				l.vertex = append(l.vertex, slot)
			}
		}
		for i, slot := range l.vertex[known:] {
			l.vertex[known+i] = int32(t.children[slot])
		}
	}
	l.firstChild[n] = int32(n)
	for at, v := range l.vertex {
		if l.weight[at] = t.weights[v]; isNegative(l.weight[at]) {
			l.weight[at] = 0
		}
	}
	return l
}

// children returns the places of a vertex's children, from first up to but not including end.
func (l *layout) children(at int) (first, end int) {
	return int(l.firstChild[at]), int(l.firstChild[at+1])
}

func (l *layout) priceable(at int) bool { return l.weight[at] == solver.Priceable }
