package graph

// A scout finds the paths along which a flow can grow. All flows on one graph share a scout.
type scout struct {
	Graph
	work int64 // the arcs looked at so far

	// Marks count upwards, so that none has to be cleared: a vertex is marked if its seen is at least
	// the current search's. deadEnd is above every search, and stands for all until it is forgotten.
	seen            []int64
	search, deadEnd int64
	back            []arc // by vertex: the arc to the vertex from which it was reached
	queue           []int32
}

func newScout(g Graph) *scout {
	n := len(g.weights)
	return &scout{Graph: g, seen: make([]int64, n), back: make([]arc, n), queue: make([]int32, 0, n)}
}

// forget opens the dead ends again. It is due when a capacity has changed, or for another flow.
func (s *scout) forget() {
	const searchesAtMost = 1 << 32
	s.search = s.deadEnd
	s.deadEnd += searchesAtMost
}

// findPath looks breadth first for a vertex with slack on the other side from source. It goes there
// along any edge, whose share can rise, and comes back along one with a share that can fall.
//
// If there is none, no later push can open a way out of what it reached, so that is a dead end.
func (f *flow) findPath(source int32) (end int32, found bool) {
	// WebAssembly would load each of these anew in the inner loops.
	seen, back, arcs, shares, slack := f.seen, f.back, f.arcs, f.shares, f.slack
	if seen[source] == f.deadEnd {
		return 0, false
	}
	f.search++
	search := f.search
	seen[source] = search
	queue := append(f.queue[:0], source)
	for i := 0; i < len(queue); i++ {
		u := queue[i]
		f.work += int64(len(arcs[u]))
		for _, out := range arcs[u] {
			v := out.to
			if seen[v] >= search {
				continue
			}
			seen[v] = search
			back[v] = arc{to: u, edge: out.edge}
			if slack[v] > 0 {
				return v, true
			}
			f.work += int64(len(arcs[v]))
			for _, in := range arcs[v] {
				if shares[in.edge] > 0 && seen[in.to] < search {
					seen[in.to] = search
					back[in.to] = arc{to: v, edge: in.edge}
					queue = append(queue, in.to)
				}
			}
		}
	}
	for _, u := range queue {
		seen[u] = f.deadEnd
		for _, out := range arcs[u] {
			seen[out.to] = f.deadEnd
		}
	}
	return 0, false
}
