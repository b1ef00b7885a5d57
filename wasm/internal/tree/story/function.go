package story

import (
	"cmp"
	"slices"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
)

// A Function is revenue against a share: the upper envelope of the ramps of one stage of the sweep.
type Function struct {
	Stage  tree.Stage
	Ramps  []tree.Ramp
	Rising bool // its ramps have the shape of a forced branch
}

// On is what one ramp of the function's shape earns at a share, if that share is possible on it.
func (f Function) On(ramp tree.Ramp, share int64) (revenue int64, possible bool) {
	if f.Rising {
		return ramp.Revenue + min(share, ramp.High) - ramp.Low, share >= ramp.Low
	}
	return ramp.Revenue + ramp.High - max(share, ramp.Low), share <= ramp.High
}

// Foot is the share at which a ramp earns its Revenue, and beyond which it is impossible.
func (f Function) Foot(ramp tree.Ramp) int64 {
	if f.Rising {
		return ramp.Low
	}
	return ramp.High
}

// At returns the revenue at a share and the ramp that earns it, or solver.Unavailable and -1.
func (f Function) At(share int64) (revenue int64, ramp int) {
	revenue, ramp = solver.Unavailable, -1
	for j, candidate := range f.Ramps {
		if earned, possible := f.On(candidate, share); possible && earned > revenue {
			revenue, ramp = earned, j
		}
	}
	return revenue, ramp
}

// bestShare is where a child's function serves a priceable parent best. If the child is free, the
// parent is sold and earns the share too.
func (f Function) bestShare() int64 {
	worth := func(r tree.Ramp) int64 {
		if f.Rising {
			return r.Revenue + r.High - r.Low
		}
		return r.Revenue + r.High
	}
	return slices.MaxFunc(f.Ramps, func(a, b tree.Ramp) int { return cmp.Compare(worth(a), worth(b)) }).High
}

// Finished is a branch of a vertex.
func (s *Story) Finished(v int, branch tree.Branch) Function {
	stage := tree.Stage{Vertex: v, Branch: branch, Added: len(s.Tree.Children(v)) + 1}
	return Function{stage, s.trace.Ramps(stage), branch == tree.Forced}
}

// sum is what the first children of a vertex bring to one of its branches.
func (s *Story) sum(v int, branch tree.Branch, added int) Function {
	if added == 1 && !s.IsPriceable(v) {
		return s.Finished(s.Tree.Children(v)[0], opposite(branch))
	}
	stage := tree.Stage{Vertex: v, Branch: branch, Added: added}
	return Function{stage, s.trace.Ramps(stage), branch == tree.Free}
}

// opposite is the children's branch that feeds a branch of their parent.
func opposite(branch tree.Branch) tree.Branch { return branchIf(branch == tree.Free) }

// branchIf is the branch that a vertex's sums feed, by whether it is bought.
func branchIf(bought bool) tree.Branch {
	if bought {
		return tree.Forced
	}
	return tree.Free
}

func branchName(branch tree.Branch) string {
	return say.Either(branch == tree.Forced, "forced", "free")
}

// atZero is what a subtree earns with share 0 on its edge up, if its vertex is bought and if it is
// skipped. One of the two may be impossible, and then is solver.Unavailable.
func (s *Story) atZero(v int) (bought, skipped int64) {
	bought, _ = s.Finished(v, tree.Forced).At(0)
	skipped, _ = s.sum(v, tree.Free, len(s.Tree.Children(v))).At(s.Room(v))
	return bought, skipped
}

func (s *Story) buysAtZero(v int) bool {
	bought, skipped := s.atZero(v)
	return bought > skipped
}

// Meaning returns what a ramp does with each vertex that it covers, and says whom it sells.
func (s *Story) Meaning(stage tree.Stage, ramp int) (bought map[int]bool, words string) {
	const mostNamed = 4
	bought = s.trace.Bought(stage, ramp)
	var sold []int
	for v, isBought := range bought {
		if isBought && s.IsPriceable(v) {
			sold = append(sold, v)
		}
	}
	slices.Sort(sold)
	var names []string
	for _, v := range sold[:min(len(sold), mostNamed)] {
		names = append(names, s.Name(v))
	}
	if len(sold) > mostNamed {
		names = append(names, say.Count(len(sold)-mostNamed)+" more")
	}
	return bought, "This ramp sells " + cmp.Or(say.List(names), "nothing")
}
