package graph

import (
	"slices"

	"stackvc/solver"
)

// unlimited is a capacity that no flow uses up, and small enough to add every weight to.
const unlimited = 4 * solver.MaxTotal

// A flow gives each edge a share, so that the shares at no vertex sum to more than its capacity.
// When their total is the largest possible, it equals the cost of a cheapest cover.
//
// A flow stays largest while single capacities change, and can take such changes back.
type flow struct {
	*scout
	shares []int64 // by edge
	slack  []int64 // by vertex: its capacity, less the shares at it
	total  int64
	trail  []change
}

// A change is a share or a slack with the value that it had before.
type change struct {
	cell *int64
	was  int64
}

// A moment is a state that a flow can go back to.
type moment struct {
	changes int
	total   int64
}

// newFlow returns a largest flow. It keeps the slice of capacities and changes it.
func newFlow(s *scout, capacities []int64) *flow {
	f := &flow{scout: s, shares: make([]int64, len(s.edges)), slack: capacities}
	// Filling each edge as far as it goes leaves few paths to look for.
	for i, edge := range s.edges {
		share := min(f.slack[edge[0]], f.slack[edge[1]])
		f.shares[i] = share
		f.slack[edge[0]] -= share
		f.slack[edge[1]] -= share
		f.total += share
	}
	f.maximise()
	return f
}

func (f *flow) clone() *flow {
	return &flow{scout: f.scout, shares: slices.Clone(f.shares), slack: slices.Clone(f.slack), total: f.total}
}

func (f *flow) maximise() {
	f.forget()
	for v, side := range f.sides {
		if side == A {
			f.pushFrom(int32(v))
			f.commit()
		}
	}
}

// withdraw lifts the limit on v, as when the follower may not buy it. It returns the rise in his cost.
func (f *flow) withdraw(v int) int64 {
	f.forget()
	return f.withdrawNext(v)
}

// withdrawNext is for a run of withdrawals on one side, during which dead ends stay dead.
func (f *flow) withdrawNext(v int) int64 {
	before := f.total
	f.set(&f.slack[v], unlimited)
	f.pushFrom(int32(v))
	return f.total - before
}

// offer takes v's capacity to 0, as when the follower gets it for nothing. It returns the fall in his cost.
func (f *flow) offer(v int) int64 {
	before := f.total
	f.set(&f.slack[v], 0)
	for _, a := range f.arcs[v] {
		if share := f.shares[a.edge]; share > 0 {
			f.set(&f.shares[a.edge], 0)
			f.set(&f.slack[a.to], f.slack[a.to]+share)
			f.total -= share
		}
	}
	// Only the neighbours have gained slack, so any new path starts at one of them.
	if f.total < before {
		f.forget()
		for _, a := range f.arcs[v] {
			f.pushFrom(a.to)
		}
	}
	return before - f.total
}

// pushFrom uses up the slack of source along shortest paths, as far as any are left.
func (f *flow) pushFrom(source int32) {
	for f.slack[source] > 0 {
		end, found := f.findPath(source)
		if !found {
			return
		}
		f.push(source, end)
	}
}

// push raises and lowers the shares in turn along the path just found, by as much as it allows.
func (f *flow) push(source, end int32) {
	amount := min(f.slack[source], f.slack[end])
	for v := f.back[end].to; v != source; v = f.back[f.back[v].to].to {
		amount = min(amount, f.shares[f.back[v].edge])
	}
	f.set(&f.slack[source], f.slack[source]-amount)
	f.set(&f.slack[end], f.slack[end]-amount)
	f.total += amount
	for v := end; v != source; v = f.back[v].to {
		share := &f.shares[f.back[v].edge]
		f.set(share, *share+amount)
		amount = -amount
	}
}

func (f *flow) set(cell *int64, value int64) {
	f.trail = append(f.trail, change{cell, *cell})
	*cell = value
}

// commit gives up the means to go back, so that the trail stays short.
func (f *flow) commit() { f.trail = f.trail[:0] }

func (f *flow) now() moment { return moment{len(f.trail), f.total} }

func (f *flow) goBack(to moment) {
	for _, c := range slices.Backward(f.trail[to.changes:]) {
		*c.cell = c.was
	}
	f.trail = f.trail[:to.changes]
	f.total = to.total
}

// cover returns the cheapest cover with the fewest vertices of side A.
//
// A vertex with slack is in no cheapest cover. So its neighbours are in all of them, whoever shares
// a positive amount with those is in none, and so on: just what a search for a path reaches.
func (f *flow) cover() []bool {
	f.forget()
	for v, side := range f.sides {
		if side == B && f.slack[v] > 0 {
			f.findPath(int32(v))
		}
	}
	cover := make([]bool, len(f.sides))
	for v, side := range f.sides {
		cover[v] = (f.seen[v] == f.deadEnd) == (side == A)
	}
	return cover
}
