package solver

// markEvery is the distance between the states that a Trace keeps. Others are replayed from them.
const markEvery = 32

// A Trace is a [Solution] that can show any moment of its making in constant time. It replays the
// solver's own functions from a few kept states. Index i counts priceable vertices, v all vertices.
type Trace struct {
	Solution
	path      Path
	carries   []int64
	scanEnds  []int
	scans     []Scan
	rounds    []Round
	published []PublishedRound
}

// NewTrace solves the path like [Solve], also in linear time and memory.
func NewTrace(path Path, rule Rule) *Trace {
	t := &Trace{Solution: Solve(path, rule), path: path}
	t.carries = carriesAt(path, func(i int) int64 { return t.Bounds[i].Lower })
	t.scanEnds = make([]int, len(t.Bounds))
	t.scans = make([]Scan, len(path.weights)/markEvery+1)
	round, published := Round{}, beforePublished
	for i, p := range path.priceable {
		_, read := scanRun(t.Carry(p-1), path.runAfter(i), false)
		t.scanEnds[i] = p + read
		for v := (p/markEvery + 1) * markEvery; v <= p+read; v += markEvery {
			t.scans[v/markEvery] = t.Scan(i, v-1).step(path.weights[v], (v-p)&1 == 0)
		}
		if i%markEvery == 0 {
			t.rounds, t.published = append(t.rounds, round), append(t.published, published)
		}
		round = nextRound(round, t.Bounds[i], path.Opposite(i))
		published = nextPublishedRound(published, path, t.Bounds, i)
	}
	return t
}

// Carry is the carry at vertex v under the benchmark prices, and 0 before the path. The paper's
// cover condition holds where it is 0.
func (t *Trace) Carry(v int) int64 {
	if v < 0 {
		return 0
	}
	return t.carries[v]
}

// ScanEnd is the last vertex that ComputeBounds reads for priceable vertex i.
func (t *Trace) ScanEnd(i int) int { return t.scanEnds[i] }

// Scan is the state of ComputeBounds for priceable vertex i at vertex v, which runs from that
// vertex itself to ScanEnd(i).
func (t *Trace) Scan(i, v int) Scan {
	p := t.path.priceable[i]
	from, scan := p, startScan(t.Carry(p-1))
	if mark := v / markEvery; mark*markEvery > p {
		from, scan = mark*markEvery, t.scans[mark]
	}
	for u := from + 1; u <= v; u++ {
		scan = scan.step(t.path.weights[u], (u-p)&1 == 0)
	}
	return scan
}

// Round is the corrected rule's comparison at priceable vertex i. Round(-1) is the start.
func (t *Trace) Round(i int) Round {
	if i < 0 {
		return Round{}
	}
	round := t.rounds[i/markEvery]
	for j := i - i%markEvery; j <= i; j++ {
		round = nextRound(round, t.Bounds[j], t.path.Opposite(j))
	}
	return round
}

// PublishedRound is the published rule's comparison at priceable vertex i, or the start for -1.
func (t *Trace) PublishedRound(i int) PublishedRound {
	if i < 0 {
		return beforePublished
	}
	round := t.published[i/markEvery]
	for j := i - i%markEvery; j <= i; j++ {
		round = nextPublishedRound(round, t.path, t.Bounds, j)
	}
	return round
}

// Shift is how far the next vertex's bounds move when priceable vertex i is priced at its upper bound.
func (t *Trace) Shift(i int) int64 { return shift(t.Bounds[i], t.path.Opposite(i)) }

// TrueBounds are the bounds of priceable vertex i under the solution's prices.
func (t *Trace) TrueBounds(i int) Bounds {
	var moved int64
	if i > 0 && t.Scheme[i-1] != O2 {
		moved = t.Shift(i - 1)
	}
	return Bounds{t.Bounds[i].Lower + moved, t.Bounds[i].Upper + moved}
}
