package story

import (
	"slices"
	"sync"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// A subsetSum is the puzzle that a tree encodes, as docs/trees.md builds it. It is recognised from the
// tree itself, so a link or a file needs nothing more to show it.
type subsetSum struct {
	items  []int64
	target int64
	big    int64 // D, three times the sum of the items
	growth func() Growth
}

// Vertices are numbered as written: the centre, then three for each leg. The first leg is D D q.
const (
	legSize = 3
	vertexQ = 3
)

func itemVertex(item int) int { return legSize*(item+1) + 2 }

// SubsetSumTree returns the tree in which the items and the target hide, with its weights on their scale.
func SubsetSumTree(items []int64, target int64) (tree.Tree, error) {
	var sum int64
	for _, item := range items {
		// The tree weighs 12 times the items and twice the target.
		if sum += item; sum > solver.MaxTotal/12 {
			return tree.Tree{}, solver.ErrTooHeavy
		}
	}
	big := 3 * sum
	weights, parents := []int64{big + 2*target, big, big, solver.Priceable}, []int{-1, 0, 1, 2}
	for _, item := range items {
		weights, parents = append(weights, 2*item, solver.Priceable, item), append(parents, 0, len(parents), len(parents)+1)
	}
	return tree.New(weights, parents)
}

func (s *Story) findSubsetSum() *subsetSum {
	weights, legs := s.Tree.Weights(), len(s.Tree.Children(0))
	if legs < 2 || s.N() != 1+legSize*legs || weights[1] <= 0 || weights[0] <= weights[1] {
		return nil
	}
	p := &subsetSum{big: weights[1], target: (weights[0] - weights[1]) / 2, growth: sync.OnceValue(s.countRamps)}
	for item := range legs - 1 {
		p.items = append(p.items, weights[itemVertex(item)+1])
	}
	if slices.Min(p.items) <= 0 || p.target == 0 {
		return nil
	}
	built, err := SubsetSumTree(p.items, p.target)
	if err != nil || !slices.Equal(built.Weights(), weights) || !slices.Equal(built.Parents(), s.Tree.Parents()) {
		return nil
	}
	return p
}

// countRamps also sweeps a path of the same vertices, in their written order, three at a time.
func (s *Story) countRamps() (g Growth) {
	parents := make([]int, s.N())
	for v := range parents {
		parents[v] = v + 1
	}
	parents[s.N()-1] = -1
	path, _ := tree.New(s.Tree.Weights(), parents) // no two priceable vertices are written next to each other
	trace, _ := tree.NewTrace(path, nil)           // a path stays far below the limit
	for legs := 1; legs <= len(s.puzzle.items)+1; legs++ {
		most := 0
		for v := legSize*legs - 2; v <= legSize*legs; v++ {
			for _, branch := range []tree.Branch{tree.Forced, tree.Free} {
				most = max(most, len(trace.Ramps(tree.Stage{Vertex: v, Branch: branch, Added: 2})))
			}
		}
		g.Tree, g.Path = append(g.Tree, len(s.sum(0, tree.Free, legs).Ramps)), append(g.Path, most)
	}
	g.Reached = len(g.Tree)
	return g
}

// Subset reads the items off the sold vertices, and reports whether they sum to the target. The tree
// must hide Subset Sum.
func (s *Story) Subset() (items []int64, hits bool) {
	for item, size := range s.puzzle.items {
		if s.Cover[itemVertex(item)] {
			items = append(items, size)
		}
	}
	return items, tell.Total(slices.Values(items)) == s.puzzle.target
}

func (s *Story) showSubsetSum(shot *shape.Shot) {
	p := s.puzzle
	items, hits := s.Subset()
	sum, target, perfect := tell.Total(slices.Values(items)), s.Number(p.target), p.big+p.target
	answer := shape.Entry{Title: "A subset for " + target, Total: "yes", Note: "the items whose legs are sold", Terms: s.Equation(slices.Values(items), sum)}
	shot.Sentence = say.Fill("Subset Sum hides in this tree, one leg per item. The leader earns the full {}, and the legs that she sells hit the target: {}.", s.Number(perfect), answer.Terms)
	if !hits {
		answer.Total, answer.Note = "none", "the legs that are sold come closest"
		if miss := perfect - s.Revenue; max(sum-p.target, p.target-sum) != miss {
			answer.Note, answer.Terms = "no items at all come as close as any", ""
		}
		shot.Sentence = say.Fill("Subset Sum hides in this tree, one leg per item. The leader earns {}, which is {} short of the full {}, so no subset sums to {}.",
			s.Number(s.Revenue), s.Number(perfect-s.Revenue), s.Number(perfect), target)
	}
	shot.Cards = []shape.Card{answer, p.growth()}
}

func (s *Story) showLeg(shot *shape.Shot, step Step) {
	growth, lane := s.puzzle.growth(), shot.Cards[1].(Lane)
	growth.Reached, lane.Aside = step.Added, true
	now := growth.Tree[step.Added-1]
	shot.Cards, shot.Status = []shape.Card{lane, growth}, say.Plural(now, "ramp", "ramps")+" open in the centre’s free branch"
	shot.Listing.Values[len(shot.Listing.Values)-1][1] = say.Count(now)
	shot.Sentence = say.Fill("The leg of item {} joins. Every ramp so far can sell it or not, and the open ones go from {} to {}. A path of as many vertices has {}.",
		s.Number(s.puzzle.items[step.Added-2]), say.Count(growth.Tree[step.Added-2]), say.Count(now), say.Count(growth.Path[step.Added-1]))
}

func (s *Story) subsetTrip(after int) shape.Trip {
	p := s.puzzle
	big, target, item, q := s.Number(p.big), s.Number(p.target), p.items[0], s.Name(vertexQ)
	lines := []string{q + " sells only if the centre is skipped", "a sold leg earns s, and puts 2s on it", q + " gets what is left, at most D", "revenue = D + B − distance to B"}
	facts := []shape.Card{
		shape.Entry{Title: "D", Total: big, Note: "three times the sum of the items, and the most that " + q + " can earn"},
		shape.Entry{Title: "B", Total: target, Note: "the target; the centre weighs D + 2B"},
		shape.Entry{Title: "t", Note: "the sum of the items whose legs are sold"},
	}
	leg := func(first int) func(v int) shape.Mark {
		return func(v int) shape.Mark {
			return shape.Mark{Faded: v != 0 && !s.Holds(first, v), Covered: s.Parent(v) == 0}
		}
	}
	sold := func(v int) shape.Mark {
		mark := leg(itemVertex(0) - 1)(v)
		switch v - itemVertex(0) {
		case -1:
			mark.Share, mark.Lit = s.Number(2*item), true
		case 0:
			mark.Price, mark.Share, mark.Covered = s.Number(item), "0", true
		case 1:
			mark.Share = s.Number(item)
		}
		return mark
	}
	shots := []shape.Shot{
		{Focus: 1, Mark: leg(1), Sentence: say.Fill("{} earns up to D = {}, as much as all the other legs could, but only if the centre is skipped and so every leg’s first vertex is bought.", q, big)},
		{Focus: itemVertex(0), Mark: sold, Sentence: say.Fill("To sell the leg of item {} she takes {}. Its first vertex then has only the centre to spread its {} on.", s.Number(item), s.Number(item), s.Number(2*item))},
		{Focus: 1, Mark: leg(1), Sentence: "Sold items of sum t put 2t on the centre, which leaves D + 2B − 2t for " + q + ". So up to t = B each item is pure gain, and beyond it costs her twice what it brings."},
		{Mark: s.Mark, Sentence: say.Fill("The revenue is D + B = {} less the distance from t to B. So a fast method for trees would also solve Subset Sum fast.", s.Number(p.big+p.target))},
	}
	return tell.NewTrip("subset", "Why Subset Sum?", after, lines, func(frame int, _ bool) shape.Shot {
		shot := shots[frame]
		shot.Cards = facts
		return shot
	})
}
