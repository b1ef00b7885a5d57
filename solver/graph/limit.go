package graph

// Work is the limit of [Solve], which takes a few seconds to reach in a browser. Its unit is one look
// at an edge. Where it cuts a search short, it decides the result, so it is the same in every release.
const Work = 300_000_000

const (
	workPerNode   = 64      // for what a node costs besides its paths
	workPerReport = 1 << 22 // between two reports of progress
)

// A meter holds the work on one piece to its limit.
type meter struct {
	*scout
	limit      int64
	nextReport int64
	report     func(work int64)
}

func (m *meter) exhausted() bool {
	if m.work >= m.nextReport {
		m.nextReport = m.work + workPerReport
		m.report(m.work)
	}
	return m.work >= m.limit
}
