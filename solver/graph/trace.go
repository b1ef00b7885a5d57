package graph

// maxNodes is the number of nodes that a trace keeps, over all pieces.
const maxNodes = 50_000

// A Trace is the run of [Solve], with what it met on the way.
type Trace struct {
	Solution
	Pieces []Piece // in the order of solving: by their number of priceable vertices, then by the first of those
}

// NewTrace solves the graph as [Solve] does, and reports progress as [SolveWithin] does.
func NewTrace(g Graph, progress func(done float64)) *Trace {
	r := run{allowed: Work, room: maxNodes, progress: progress}
	return r.solve(g)
}

// A Piece is a connected part of what is left without the fixed vertices that no price can move.
// The pieces' optima add up to the graph's. With priceable vertices on one side only, the graph is one piece.
type Piece struct {
	Vertices []int   // ascending
	Sold     []int   // its best set of priceable vertices, ascending
	Search   *Search // nil if its priceable vertices lie on one side, so that all are sold
}

// A Search is the branch and bound on one piece. Its amounts are those of the piece alone.
type Search struct {
	Order []int    // the priceable vertices: a node of depth d has decided the first d
	Alone [2]int64 // by [Side]: what its priceable vertices save. The larger is the first best.
	// Nodes are in the order of visiting: depth first, and selling before giving up. A trace keeps only
	// the first 50,000 of all its searches, while Visited counts every one.
	Nodes   []Node
	Visited int
	// Best is what the piece's Sold earn. Ceiling is higher only if the search was cut short.
	Best, Ceiling int64
}

// A Node has sold some vertices and given some up. The others are open.
type Node struct {
	Depth   int
	GivesUp bool  // whether it gives the latest vertex up
	Saving  int64 // of the sold and open vertices
	Rivalry int64 // of the sold ones
	Offer   int64 // what selling the sold and open vertices earns
	Best    int64 // the best so far, before this offer
}

// Ceiling is the most that any set below the node can earn.
func (n Node) Ceiling() int64 { return n.Saving - n.Rivalry }

// Dropped reports whether nothing below the node can beat the best, its own offer included.
func (n Node) Dropped() bool { return n.Ceiling() <= max(n.Best, n.Offer) }
