package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/shape"
)

// mostPlanned is how many vertices of a plan are worked out. No picture shows more.
const mostPlanned = 300

// subtreeMarks fades all but a subtree and its parent, which is bought if the subtree is free.
func (s *Story) subtreeMarks(top int, branch tree.Branch, inside func(v int) shape.Mark) func(v int) shape.Mark {
	return func(v int) shape.Mark {
		if !s.Holds(top, v) {
			return shape.Mark{Faded: v != s.Parent(top), Covered: v == s.Parent(top) && branch == tree.Free}
		}
		mark := inside(v)
		mark.Active, mark.Lit = v == top, mark.Lit || v == top
		return mark
	}
}

// plan shows what a point of a chart stands for: the cover, shares and prices with which a subtree
// earns most, given the share on its edge up and whether its top is bought. That must be possible.
func (s *Story) plan(top int, bought bool, share int64) func(v int) shape.Mark {
	marks, shares := map[int]shape.Mark{top: {Covered: bought, Share: s.Number(share)}}, map[int]int64{top: share}
	for queue := []int{top}; len(queue) > 0; queue = queue[1:] {
		v := queue[0]
		children, mark, price := s.Tree.Children(v), marks[v], shares[v]
		if len(marks)+len(children) > mostPlanned {
			continue
		}
		for j, dealt := range s.deal(v, branchIf(mark.Covered), s.Room(v)-shares[v]) {
			child := children[j]
			covered := !mark.Covered || dealt == 0 && s.buysAtZero(child)
			marks[child], shares[child] = shape.Mark{Covered: covered, Share: s.Number(dealt), Lit: v == top}, dealt
			price += dealt
		}
		if mark.Covered {
			mark.Price = s.Number(price)
			marks[v] = mark
		}
		queue = append(queue, children...)
	}
	return func(v int) shape.Mark { return marks[v] }
}

// deal gives the children of a vertex the shares that earn most. A fixed vertex has an amount to deal.
func (s *Story) deal(v int, branch tree.Branch, amount int64) []int64 {
	children := s.Tree.Children(v)
	shares := make([]int64, len(children))
	for j, child := range slices.Backward(children) {
		if s.IsPriceable(v) {
			shares[j] = s.Finished(child, opposite(branch)).bestShare()
			continue
		}
		earlier, own := s.bestPair(v, branch, j+1, amount)
		kept := min(earlier.Low, amount) + min(earlier.High-earlier.Low, max(0, amount-earlier.Low-own.Low))
		shares[j], amount = min(amount-kept, own.High), kept
	}
	return shares
}

// bestPair finds the ramps that earn most together at a share: one of the last child added to a fixed
// vertex's sum, and one of the sum before it.
func (s *Story) bestPair(v int, branch tree.Branch, added int, share int64) (earlier, own tree.Ramp) {
	child, most := s.Finished(s.Tree.Children(v)[added-1], opposite(branch)), int64(solver.Unavailable)
	for _, a := range s.sum(v, branch, added-1).Ramps {
		for _, b := range child.Ramps {
			if revenue, possible := child.On(plus(a, b), share); possible && revenue > most {
				earlier, own, most = a, b, revenue
			}
		}
	}
	return earlier, own
}
