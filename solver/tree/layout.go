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
	for at := range n {
		l.firstChild[at] = int32(len(l.vertex))
		for _, child := range t.Children(int(l.vertex[at])) {
			l.vertex = append(l.vertex, int32(child))
		}
	}
	l.firstChild[n] = int32(n)
	for at, v := range l.vertex {
		if l.weight[at] = t.weights[v]; l.weight[at] != solver.Priceable {
			l.weight[at] = max(0, l.weight[at])
		}
	}
	return l
}

// children returns the places of a vertex's children, from first up to but not including end.
func (l *layout) children(at int) (first, end int) {
	return int(l.firstChild[at]), int(l.firstChild[at+1])
}

func (l *layout) priceable(at int) bool { return l.weight[at] == solver.Priceable }
