package story

import (
	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var upCode = []string{
	"for each v, children first:",
	"  for each child:",
	"    add its ramps to the sums",
	"    drop the beaten ramps",
	"  if v has a weight ω:",
	"    forced(y) = free sum at ω − y",
	"    free(y) = forced sum at ω − y",
	"  else:",
	"    forced(y) = y + best from below",
	"    free(y) = best forced below",
	"  free(0) = max(free(0), forced(0))",
}

// mostBeaten is how many beaten ramps a chart shows.
const mostBeaten = 12

func (s *Story) upShot(step Step) shape.Shot {
	v, children := step.V, s.Tree.Children(step.V)
	shot := shape.Shot{Focus: v}
	joining := -1
	if step.Kind == Add {
		joining = children[step.Added-1]
		shot.Focus = joining
	}
	shot.Mark = func(u int) shape.Mark {
		mark := shape.Mark{Active: u == v, Faded: u != v && s.finishedAt(u) > step.Index, Lit: u == joining}
		if u == v && step.Kind != Add {
			mark.Share, mark.Lit = "y", true
		}
		if step.Kind == Forced && u == v {
			mark.Covered = true
		} else if step.Kind == Free && s.Parent(u) == v {
			mark.Covered = true
		}
		return mark
	}
	var open, beaten int
	for _, branch := range []tree.Branch{tree.Forced, tree.Free} {
		lane, dropped := s.lane(step, branch)
		shot.Cards, beaten = append(shot.Cards, lane), beaten+dropped
		if lane.Result.Pending {
			open += len(lane.Source.Ramps)
		} else {
			open += len(lane.Result.Ramps)
		}
	}
	shot.Status = say.Plural(open, "ramp", "ramps") + " open at " + s.Name(v)
	shot.Listing = shape.Listing{Title: "Up from the leaves", Lines: upCode, Lit: s.upLine(step), Values: []shape.Value{{"v", s.Name(v)}}}
	if !s.IsPriceable(v) {
		shot.Listing.Values = append(shot.Listing.Values, s.Value("ω", s.Room(v)))
	}
	shot.Listing.Values = append(shot.Listing.Values, shape.Value{"open ramps", say.Count(open)})
	shot.Sentence = s.upSentence(step, open, beaten)
	if s.puzzle != nil && step.Kind == Add {
		s.showLeg(&shot, step)
	}
	return shot
}

func (s *Story) upLine(step Step) int {
	line := [...]int{Leaf: 5, Add: 2, Forced: 5, Free: 6}[step.Kind]
	switch {
	case step.Kind == Free && (step.V == s.Tree.Root() || s.buysAtZero(step.V)):
		return 10
	case step.Kind != Add && s.IsPriceable(step.V):
		return line + 3
	}
	return line
}

func (s *Story) buysAtZero(v int) bool {
	bought, skipped := s.atZero(v)
	return bought > skipped
}

// reach is the largest share that the edge above a vertex can carry.
func (s *Story) reach(v int) int64 {
	switch {
	case !s.IsPriceable(v):
		return s.Room(v)
	case s.Parent(v) < 0:
		return 0
	}
	return s.Room(s.Parent(v))
}

func (s *Story) finishedPlot(v int, branch tree.Branch) *Plot {
	return &Plot{Function: s.Finished(v, branch), Title: s.Name(v) + " " + branchName(branch), Axis: "share y", Reach: s.reach(v)}
}

// lane also returns how many ramps were beaten in it.
func (s *Story) lane(step Step, branch tree.Branch) (lane Lane, beaten int) {
	v, below := step.V, opposite(branch)
	lane = Lane{Branch: branch, Title: branchName(branch), Note: s.Name(v) + say.Either(branch == tree.Forced, " is bought", " may be skipped")}
	lane.Aside = step.Kind != Leaf && (step.Kind == Forced) == (branch == tree.Free)
	lane.Result = s.finishedPlot(v, branch)
	if step.Kind == Leaf {
		return lane, 0
	}
	lane.Note += say.Either(step.Added == 1, ", its child is ", ", its children are ") + branchName(below)
	sum := &Plot{Function: s.sum(v, branch, step.Added), Title: say.Count(step.Added) + " children " + branchName(below), Axis: "their shares", Reach: s.Room(v)}
	child := s.finishedPlot(s.Tree.Children(v)[step.Added-1], below)
	child.Axis = "its share"
	if !s.IsPriceable(v) {
		if child.Reach = s.Room(v); branch == tree.Free {
			child.Axis, sum.Axis = "at most", "at most"
		}
	} else {
		sum.Title, sum.Axis = "best of "+say.Count(step.Added), ""
		child.mark(child.bestShare())
	}
	lane.Source, lane.Operation = sum, say.Either(s.IsPriceable(v), "best", "turn")
	switch {
	case step.Kind == Add:
		lane.Source, lane.Result, lane.Operation = child, sum, "add"
		if !s.IsPriceable(v) {
			child.Earlier = s.sum(v, branch, step.Added-1).Ramps
		}
	case step.Added == 1:
		lane.Source = child
	}
	if lane.Result.Pending = step.Kind == Forced && branch == tree.Free; !lane.Result.Pending {
		lane.Result.Beaten, beaten = s.trace.Beaten(lane.Result.Stage, mostBeaten)
	}
	if step.Kind != Add && v == s.Tree.Root() {
		lane.Result.mark(0)
	}
	return lane, beaten
}

func (s *Story) upSentence(step Step, open, beaten int) string {
	v, name, weight := step.V, s.Name(step.V), s.Number(s.Room(step.V))
	children := say.Either(step.Added == 1, "its child", "its children")
	below := func(branch tree.Branch) string { return s.Number(s.sum(v, branch, step.Added).Ramps[0].Revenue) }
	switch priceable := s.IsPriceable(v); {
	case s.N() == 1:
		return name + " has no edge, so there is nothing to cover and no share to earn."
	case step.Kind == Leaf && priceable:
		return say.Fill("If leaf {} is sold it earns the share y on its edge, so its chart is a ramp that rises one for one, up to its parent’s {}. Skipped, it earns 0.", name, s.Number(s.reach(v)))
	case step.Kind == Leaf:
		return say.Fill("Leaf {} earns her nothing. Bought, it must put all its weight on its one edge, so y = {}. Skipped, it allows any share y ≤ {}.", name, weight, weight)
	case step.Kind == Add && priceable:
		return say.Fill("{} has no weight to split, so each child counts at its best. With {} they bring {} if {} is sold, and {} if not.",
			name, s.Name(s.Tree.Children(v)[step.Added-1]), below(tree.Forced), name, below(tree.Free))
	case step.Kind == Add:
		return say.Fill("{} joins the {} before it: each of its ramps is added to each earlier one, shares and revenue alike. {} open{}.",
			s.Name(s.Tree.Children(v)[step.Added-1]), say.Either(step.Added == 2, "child", "children"), say.Plural(open, "ramp stays", "ramps stay"),
			say.Either(beaten == 0, "", ", and "+say.Plural(beaten, "is", "are")+" beaten and dropped"))
	case step.Kind == Forced && priceable:
		best := "The best from below, shares and revenue together, is " + below(tree.Forced)
		if step.Added == 1 {
			child := s.sum(v, tree.Forced, 1).Ramps[0].Revenue
			share := s.Finished(s.Tree.Children(v)[0], tree.Free).bestShare()
			best = say.Fill("Its child’s share and revenue together are largest at {} + {}", s.Number(share), s.Number(child-share))
		}
		return say.Fill("If {} is sold it earns every share at it. {}. So its own chart is {} + y.", name, best, below(tree.Forced))
	case step.Kind == Forced:
		return say.Fill("If {} is bought it must spread its {}: if y goes to its parent, {} − y is left for {}, which {} free. So the left chart is turned into its mirror image.",
			name, weight, weight, children, say.Either(step.Added == 1, "is", "are"))
	}
	const rootLead = "The root has no edge up, so its share is 0. "
	bought, skipped := s.atZero(v)
	switch isRoot := v == s.Tree.Root(); {
	case skipped == solver.Unavailable:
		return say.Fill("{} cannot be skipped: {} would have to be bought, and need more than its {} in shares. So it is bought, with y = 0, {} {}.",
			name, children, weight, say.Either(isRoot, "and the best revenue is", "which earns"), s.Number(bought))
	case isRoot && bought == solver.Unavailable:
		return rootLead + say.Fill("Its weight is too much for {} to take, so it is skipped, and the best revenue is {}.", children, s.Number(skipped))
	case isRoot:
		return rootLead + say.Fill("Buying it earns {} and skipping it {}, so the best revenue is {}.", s.Number(bought), s.Number(skipped), s.Number(max(bought, skipped)))
	}
	atZero := ""
	if bought > skipped {
		atZero = say.Fill(" At y = 0, buying {} instead earns {}, not {}.", name, s.Number(bought), s.Number(skipped))
	} else if bought != solver.Unavailable {
		atZero = say.Fill(" Buying {} at y = 0 gains nothing.", name)
	}
	if s.IsPriceable(v) {
		return say.Fill("If {} is skipped, {} must be bought, and the best from below is {} whatever y is.{}", name, children, below(tree.Free), atZero)
	}
	return say.Fill("If {} is skipped, {} must be bought, with at most {} − y in shares, so that chart is mirrored too.{}", name, children, weight, atZero)
}
