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
	beaten, shape := t.beaten(s)
	sample := beaten[:max(0, min(limit, len(beaten)))]
	for i := range sample {
		sample[i] = beaten[int64(i)*int64(len(beaten))/int64(len(sample))]
	}
	return rampsOf(sample, shape), len(beaten)
}

func (t *Trace) beaten(s Stage) (terms []term, shape Branch) {
	at, end, finished := t.locate(s)
	if s.Added == 0 || finished && s.Branch == Forced {
		return nil, Forced
	}
	var bench workbench
	if finished {
		return bench.rejects(withBuying(t.sweep.turn(&bench, at, t.parentWeight(at))), 0), Free
	}
	sum, shape := t.sweep.sumBefore(at, s.Branch, end-1), s.Branch.other()
	child := t.finished(&bench, end-1, shape)
	if !t.sweep.priceable(at) {
		window := t.sweep.window(at, s.Branch)
		return bench.rejects(bench.pairs(sum, child, window), window.last), shape
	}
	best := bestForPriceable(s.Branch, child)
	for i := range child {
		child[i].rise = rise{revenue: sum[0].revenue + forPriceable(s.Branch, child[i].rise).revenue}
	}
	return slices.Delete(child, best, best+1), shape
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
		return t.finished(new(workbench), at, s.Branch), s.Branch
	}
	terms = t.sweep.sumBefore(at, s.Branch, end)
	if t.sweep.priceable(at) {
		terms = []term{{rise: rise{revenue: terms[0].revenue}}}
	}
	return terms, s.Branch.other()
}

func (t *Trace) finished(bench *workbench, at int, branch Branch) []term {
	forced, free := t.sweep.finish(bench, at, t.parentWeight(at))
	if branch == Forced {
		return forced
	}
	return free
}

func (t *Trace) parentWeight(at int) int64 {
	if parent := t.tree.parents[t.sweep.vertex[at]]; parent >= 0 {
		return t.sweep.weight[t.place[parent]]
	}
	return 0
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
