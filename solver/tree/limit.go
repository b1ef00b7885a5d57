package tree

import "fmt"

// The limits count ramps before pruning, which bounds both time and memory and is known before the
// work is done. They may rise but never fall, since a link that opens must keep opening.
const (
	maxPerSum      = 1 << 20
	maxInAll       = 3_000_000
	extraPerVertex = 4
)

// LimitError reports a tree whose ramps multiply beyond what [Solve] takes on.
//
// Adding a child pairs each of its ramps with each ramp of the sum so far. One such sum may form
// 2^20 ramps, and all sums together three million and four more per vertex of the tree.
type LimitError struct {
	Vertex int  // where the sweep stopped
	Limit  int  // the number of ramps that would have been exceeded
	Total  bool // whether that is the limit for the whole tree, not for one sum
}

func (e *LimitError) Error() string {
	scope := "in one sum"
	if e.Total {
		scope = "in all"
	}
	return fmt.Sprintf("the branches multiply at v%d: solving this tree takes more than %d ramps %s", e.Vertex+1, e.Limit, scope)
}

// A meter counts the ramps that a sweep forms, to stop it at the limits and to report progress.
type meter struct {
	formed, budget  int64
	nextLook        int64 // the count at which to look at the limits and report
	edges, allEdges int
	progress        func(done float64)
}

// rampsPerLook is below maxPerSum, so a sum that is too large always gets a look.
const rampsPerLook = 1 << 16

func newMeter(vertices int, progress func(done float64)) meter {
	return meter{budget: maxInAll + extraPerVertex*int64(vertices), nextLook: rampsPerLook, allEdges: vertices - 1, progress: progress}
}

// admit counts the ramps that one more child of v is about to form in v's two sums.
func (m *meter) admit(v int32, bought, skipped int64) error {
	m.edges++
	if m.formed += bought + skipped; m.formed <= m.nextLook {
		return nil
	}
	return m.look(int(v), max(bought, skipped))
}

func (m *meter) look(v int, inOneSum int64) error {
	switch {
	case inOneSum > maxPerSum:
		return &LimitError{Vertex: v, Limit: maxPerSum}
	case m.formed > m.budget:
		return &LimitError{Vertex: v, Limit: int(m.budget), Total: true}
	case m.progress != nil:
		// The sweep ends when either the edges or the budget run out.
		m.progress(max(float64(m.edges)/float64(m.allEdges), float64(m.formed)/float64(m.budget)))
	}
	m.nextLook = min(m.formed+rampsPerLook, m.budget)
	return nil
}
