package story

import (
	"slices"

	"stackvc/solver/graph"
)

// A Search is that of one piece, with the shape of its tree.
type Search struct {
	*graph.Search
	// Parents has -1 for the root. The nodes below node i are those before Ends[i], and the first sells.
	Parents, Ends []int

	piece graph.Piece
}

func newSearch(piece graph.Piece) *Search {
	nodes := piece.Search.Nodes
	s := &Search{Search: piece.Search, piece: piece}
	s.Parents, s.Ends = make([]int, len(nodes)), slices.Repeat([]int{len(nodes)}, len(nodes))
	for at, node := range nodes {
		above := at - 1
		for ; above >= 0 && nodes[above].Depth >= node.Depth; above = s.Parents[above] {
			s.Ends[above] = at
		}
		s.Parents[at] = above
	}
	return s
}

// latest is the vertex that a node decides.
func (s *Search) latest(at int) int {
	if at == 0 {
		return nowhere
	}
	return s.Order[s.Nodes[at].Depth-1]
}

// A choice divides a piece's priceable vertices.
type choice struct {
	sold, givenUp, open []int
}

func (s *Search) choiceAt(at int) choice {
	c := choice{open: slices.Sorted(slices.Values(s.Order[s.Nodes[at].Depth:]))}
	for ; at > 0; at = s.Parents[at] {
		if s.Nodes[at].GivesUp {
			c.givenUp = append(c.givenUp, s.latest(at))
		} else {
			c.sold = append(c.sold, s.latest(at))
		}
	}
	slices.Sort(c.sold)
	slices.Sort(c.givenUp)
	return c
}

// selling gives up all other vertices.
func (s *Search) selling(sells func(v int) bool) (c choice) {
	for _, v := range slices.Sorted(slices.Values(s.Order)) {
		if sells(v) {
			c.sold = append(c.sold, v)
		} else {
			c.givenUp = append(c.givenUp, v)
		}
	}
	return c
}

// holder is the node that first offered this revenue as a new best, or -1.
func (s *Search) holder(best int64) int {
	return slices.IndexFunc(s.Nodes, func(node graph.Node) bool { return node.Offer == best && node.Best < best })
}

// abandoned reports whether the limit on work kept a node from branching.
func (s *Search) abandoned(at int) bool {
	lastKept := at == len(s.Nodes)-1 && s.Visited > len(s.Nodes)
	return !s.Nodes[at].Dropped() && s.Ends[at] == at+1 && !lastKept
}

func (s *Search) holds(v int) bool { return contains(s.piece.Vertices, v) }

func contains(ascending []int, v int) bool {
	_, found := slices.BinarySearch(ascending, v)
	return found
}
