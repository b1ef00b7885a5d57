package tree

import "slices"

// A Trace is a [Solution] together with the run that found it. It is safe for concurrent use. Its
// methods panic if the tree has no such stage or ramp.
type Trace struct {
	Solution
	tree  Tree
	sweep *sweep
	place []int32 // by vertex
}

// A Stage is one of a vertex's functions in the making.
//
// With Added from 0 to the number of children, it is the sum over that many children which feeds
// the branch. At a fixed vertex, the children's free ramps feed Forced and their forced ramps feed
// Free. The sum has the shape of what feeds it, over the children's shares in all, clipped to the
// vertex's weight. At a priceable vertex it is the one ramp {0, 0, total so far}.
//
// With Added one more than the number of children, it is the finished branch, over the share on the
// edge to the parent. That share goes up to the vertex's own weight or, if it is priceable, to its
// parent's (0 at the root). In a free branch, buying the vertex is a ramp {0, 0, revenue}.
type Stage struct {
	Vertex int
	Branch Branch
	Added  int
}

// NewTrace is [Solve], keeping what the sweep made. Unless progress is nil, long work calls it now
// and then with a fraction from 0 to 1 that never falls.
func NewTrace(t Tree, progress func(done float64)) (*Trace, error) {
	s, solution, err := solve(t, progress)
	if err != nil {
		return nil, err
	}
	place := make([]int32, len(s.vertex))
	for at, v := range s.vertex {
		place[v] = int32(at)
	}
	return &Trace{solution, t, s, place}, nil
}

// Ramps returns the ramps that a stage keeps, in ascending order of the share at which they earn
// their Revenue: Low if they have the forced shape, else High. Each is the only best one at some
// whole share. There are none where skipping the vertex is impossible. The cost depends on the
// vertex's ramps alone.
func (t *Trace) Ramps(s Stage) []Ramp {
	kept, shape := t.kept(s)
	return rampsOf(kept, shape)
}

// Beaten counts the ramps that a stage formed and dropped, and returns up to limit of them, evenly
// spread and ordered as in [Trace.Ramps]. They include forced sums whose Low exceeds the vertex's
// weight. It does the stage's work again.
func (t *Trace) Beaten(s Stage, limit int) (some []Ramp, count int) {
	at, end, finished := t.locate(s)
	var bench workbench
	var formed []term
	var last int64
	switch {
	case s.Added == 0 || finished && s.Branch == Forced:
		return nil, 0
	case finished:
		formed = t.sweep.unpruned(nil, at, Free, t.parentWeight(s.Vertex))
	default:
		window := t.sweep.window(at, s.Branch)
		offers := t.sweep.offers(nil, &bench, at, s.Branch, end-1)
		formed, last = bench.pairs(t.sweep.sumBefore(at, s.Branch, end-1), offers, window), window.last
	}
	beaten := formed[:0]
	for i, needed := range bench.envelope(formed, last) {
		if !needed {
			beaten = append(beaten, formed[i])
		}
	}
	count = len(beaten)
	sample := beaten[:max(0, min(limit, count))]
	for i := range sample {
		sample[i] = beaten[int64(i)*int64(count)/int64(len(sample))]
	}
	return rampsOf(sample, shapeOf(s, finished)), count
}

// Bought tells, for the ramp with this index in [Trace.Ramps], whether it buys each vertex that it
// covers: the subtrees of the children added, and the vertex itself once finished. A vertex of
// negative weight is always bought. The cost is linear in the size of the answer.
func (t *Trace) Bought(s Stage, ramp int) map[int]bool {
	kept, shape := t.kept(s)
	if shape == Free {
		ramp = len(kept) - 1 - ramp
	}
	chosen := kept[ramp].choice

	// A task is a choice among the sums at a place, over the children before end.
	type task struct {
		at, end int
		choice  choice
	}
	var tasks []task
	bought := map[int]bool{}
	settle := func(at int, c choice) {
		v := int(t.sweep.vertex[at])
		bought[v] = c.branch() == Forced || isNegative(t.tree.weights[v])
		tasks = append(tasks, task{at, int(t.sweep.firstChild[at+1]), c})
	}
	if at, end, finished := t.locate(s); finished {
		settle(at, chosen)
	} else {
		tasks = append(tasks, task{at, end, choose(s.Branch, ramp)})
	}
	for len(tasks) > 0 {
		next := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		index := next.choice.index()
		for end := next.end; end > int(t.sweep.firstChild[next.at]); end-- {
			term := t.sweep.sumBefore(next.at, next.choice.branch(), end)[index]
			settle(end-1, term.choice)
			index = int(term.before)
		}
	}
	return bought
}

// locate returns the place of a stage's vertex, and the place after the last child added.
func (t *Trace) locate(s Stage) (at, end int, finished bool) {
	at = int(t.place[s.Vertex])
	first, end := t.sweep.children(at)
	if s.Added < 0 || s.Added > end-first+1 || s.Branch > Free {
		panic("tree: no such stage")
	}
	return at, min(first+s.Added, end), first+s.Added > end
}

func (t *Trace) kept(s Stage) (terms []term, shape Branch) {
	at, end, finished := t.locate(s)
	if finished {
		terms = t.sweep.finished(nil, new(workbench), at, s.Branch, t.parentWeight(s.Vertex))
	} else {
		terms = t.sweep.sumBefore(at, s.Branch, end)
	}
	return terms, shapeOf(s, finished)
}

func (t *Trace) parentWeight(v int) int64 {
	if parent := t.tree.parents[v]; parent >= 0 {
		return t.sweep.weight[t.place[parent]]
	}
	return 0
}

func shapeOf(s Stage, finished bool) Branch {
	if finished {
		return s.Branch
	}
	return s.Branch.other()
}

func rampsOf(terms []term, shape Branch) []Ramp {
	ramps := make([]Ramp, len(terms))
	for i, t := range terms {
		ramps[i] = t.ramp(shape)
	}
	if shape == Free {
		slices.Reverse(ramps)
	}
	return ramps
}
