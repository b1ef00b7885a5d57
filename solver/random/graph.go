package random

import "stackvc/solver"

// Graph returns the recipe's bipartite graph in the form that graph.New takes. The edges join even
// vertices to odd ones. There are three for every two vertices, as far as that many exist, and they are
// chosen uniformly, so the graph need not be connected.
func (r Recipe) Graph() (weights []int64, edges [][2]int) {
	source := splitMix(r.Seed)
	n := r.length()
	evens, odds := (n+1)/2, n/2
	count := int(min(int64(n)*3/2, int64(evens)*int64(odds)))
	chosen := make(map[[2]int]bool, count)
	for len(edges) < count {
		even := 2 * int(source.next()%uint64(evens))
		odd := 2*int(source.next()%uint64(odds)) + 1
		edge := [2]int{min(even, odd), max(even, odd)}
		if !chosen[edge] {
			chosen[edge] = true
			edges = append(edges, edge)
		}
	}
	return r.weigh(&source, n, edges), edges
}

// Grid returns the recipe's grid in the form that graph.New takes. It is filled row by row, and is as
// wide as the smallest square that holds it.
func (r Recipe) Grid() (weights []int64, edges [][2]int) {
	source := splitMix(r.Seed)
	n := r.length()
	width := 1
	for width*width < n {
		width++
	}
	for v := range n {
		if v%width > 0 {
			edges = append(edges, [2]int{v - 1, v})
		}
		if v >= width {
			edges = append(edges, [2]int{v - width, v})
		}
	}
	return r.weigh(&source, n, edges), edges
}

// Cycle returns the recipe's ring in the form that graph.New takes. Its length is rounded up to an
// even number of at least 4.
func (r Recipe) Cycle() (weights []int64, edges [][2]int) {
	source := splitMix(r.Seed)
	n := max(r.Length+r.Length&1, 4)
	for v := range n {
		edges = append(edges, [2]int{v, (v + 1) % n})
	}
	return r.weigh(&source, n, edges), edges
}

// weigh goes through the vertices in order. One that has a priceable neighbour by then is fixed.
func (r Recipe) weigh(source *splitMix, n int, edges [][2]int) []int64 {
	earlier := make([][]int, n)
	for _, edge := range edges {
		later := max(edge[0], edge[1])
		earlier[later] = append(earlier[later], min(edge[0], edge[1]))
	}
	weights := make([]int64, n)
	for v := range weights {
		afterPriceable := false
		for _, u := range earlier[v] {
			afterPriceable = afterPriceable || weights[u] == solver.Priceable
		}
		weights[v] = r.weight(source, afterPriceable)
	}
	return weights
}
