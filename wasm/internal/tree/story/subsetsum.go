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

// Growth is a card that counts the ramps leg by leg, on a Subset Sum tree and on a path of the same vertices.
type Growth struct {
	Tree, Path []int
	Reached    int // how many legs to show
}

// A Peak is the revenue against the sum of the sold items. It falls by one per unit on both sides of Top.
type Peak struct {
	Top     Point
	Subsets []int64 // their sums
}

// At is the revenue at a sum.
func (p Peak) At(sum int64) Point {
	return Point{sum, p.Top.Revenue - max(sum-p.Top.Share, p.Top.Share-sum)}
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
		sum += item
		if sum > solver.MaxTotal/12 {
			return tree.Tree{}, solver.ErrTooHeavy
		}
	}
	big := 3 * sum
	weights, parents := []int64{big + 2*target, big, big, solver.Priceable}, []int{-1, 0, 1, 2}
	for _, item := range items {
		weights = append(weights, 2*item, solver.Priceable, item)
		parents = append(parents, 0, len(parents), len(parents)+1)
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

// question states the puzzle.
func (s *Story) question() string {
	const mostNamed = 6
	items := "the " + say.Count(len(s.puzzle.items)) + " items"
	if len(s.puzzle.items) <= mostNamed {
		var numbers []string
		for _, item := range s.puzzle.items {
			numbers = append(numbers, s.Number(item))
		}
		items = say.List(numbers)
	}
	return say.Fill("Subset Sum: do some of {} add up to {}?", items, s.Number(s.puzzle.target))
}

func (s *Story) showSubsetSum(shot *shape.Shot) {
	p := s.puzzle
	items, hits := s.Subset()
	sum, target, full := tell.Total(slices.Values(items)), s.Number(p.target), p.big+p.target
	answer := shape.Entry{Title: "A subset for " + target, Total: "yes", Note: "the items whose legs are sold"}
	answer.Terms = s.Equation(slices.Values(items), sum)
	words := say.Fill("She earns the full {}, so yes: she sells the legs of {}.", s.Number(full), answer.Terms)
	if !hits {
		answer.Total, answer.Note = "none", "the legs that are sold come closest"
		if s.peak().At(sum).Revenue != s.Revenue {
			answer.Note, answer.Terms = "no items at all come as close as any", ""
		}
		words = say.Fill("She earns {}, not the full {}, so no subset sums to {}.",
			s.Number(s.Revenue), s.Number(full), target)
	}
	shot.Sentence = s.question() + " This tree has a leg for each item. " + words
	shot.Cards = []shape.Card{answer, p.growth()}
}

// showLeg replaces the pair of ramps that a step adds, since here their number is the point.
func (s *Story) showLeg(shot *shape.Shot, step Step) {
	growth, all := s.puzzle.growth(), s.chartBelow(step.V, tree.Free, step.Added)
	growth.Reached = step.Added
	shot.Cards = []shape.Card{Charts{Title: "Each subset can have a ramp of its own", Charts: []*Chart{all}}, growth}
	shot.Sentence = say.Fill("The leg of item {} joins. "+
		"Every ramp so far can sell it or not, so they go from {} to {}. "+
		"A path of as many vertices has {}.", s.Number(s.puzzle.items[step.Added-2]),
		say.Count(growth.Tree[step.Added-2]), say.Count(growth.Tree[step.Added-1]),
		say.Count(growth.Path[step.Added-1]))
}
