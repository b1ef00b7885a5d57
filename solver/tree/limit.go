package tree

import "fmt"

// The limits count ramps before pruning, which bounds both time and memory and is known before the
// work is done. They may rise but never fall, since a link that opens must keep opening.
const (
	maxPerSum      = 1 << 20
	maxInAll       = 1 << 22
	extraPerVertex = 4
)

// LimitError reports a tree whose ramps multiply beyond what [Solve] takes on.
//
// Adding a child pairs each of its ramps with each ramp of the sum so far. One such sum may form
// 2^20 ramps, and all sums together 2^22 and four more per vertex of the tree.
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
	formed, budget int
	sums, allSums  int
	nextReport     int
	progress       func(done float64)
}

const rampsPerReport = 1 << 16

func newMeter(vertices int, progress func(done float64)) meter {
	return meter{budget: maxInAll + extraPerVertex*vertices, allSums: 2 * (vertices - 1), nextReport: rampsPerReport, progress: progress}
}

// admit counts a sum at vertex v that is about to pair lists of these lengths.
func (m *meter) admit(v int32, left, right int) error {
	ramps := int64(left) * int64(right)
	if ramps > maxPerSum {
		return &LimitError{Vertex: int(v), Limit: maxPerSum}
	}
	if m.formed += int(ramps); m.formed > m.budget {
		return &LimitError{Vertex: int(v), Limit: m.budget, Total: true}
	}
	if m.formed >= m.nextReport && m.progress != nil {
		// The sweep ends when either the sums or the budget run out.
		m.progress(max(float64(m.sums)/float64(m.allSums), float64(m.formed)/float64(m.budget)))
		m.nextReport = m.formed + rampsPerReport
	}
	m.sums++
	return nil
}
