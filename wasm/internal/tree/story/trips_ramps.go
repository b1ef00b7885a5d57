package story

import (
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// This file holds the trips of the way up.

func (s *Story) branchesTrip(after, v int) shape.Trip {
	parent := s.Parent(v)
	name, above := s.Name(v), s.Name(parent)
	lines := []string{"one edge ties a subtree to the rest", "parent skipped: forced", "parent bought: free"}
	return tell.NewTrip("branches", "Why two branches?", after, lines, func(frame int, _ bool) shape.Shot {
		shot := shape.Shot{Focus: v, Mark: func(u int) shape.Mark {
			mark := shape.Mark{Faded: u != parent && !s.Holds(v, u), Active: u == v, Covered: frame == 1 && u == v || frame == 2 && u == parent}
			if u == v {
				mark.Share, mark.Lit = "y", true
			}
			return mark
		}}
		shot.Sentence = [...]string{
			say.Fill("Only one edge ties {} and all below it to the rest of the tree. So just two things matter to them: whether {} is bought, and the share y on that edge.", name, above),
			say.Fill("If {} is skipped, {} is forced to cover the edge. One chart holds the most that can then be earned, for each y.", above, name),
			say.Fill("If {} is bought, {} is free, and a second chart holds that case. Whatever happens further up picks one point on one of the two.", above, name),
		}[frame]
		shot.Cards = []shape.Card{
			shape.Entry{Title: "All that matters of the rest", Note: say.Fill("Is {} bought? What is the share y?", above)},
			shape.Entry{Title: "forced", Note: say.Fill("{} is skipped, so {} is bought.", above, name)},
			shape.Entry{Title: "free", Note: say.Fill("{} is bought, so {} is skipped, or bought too with y = 0.", above, name)},
		}[:frame+1]
		return shot
	})
}

func (s *Story) rampTrip(step Step) shape.Trip {
	lines := []string{"one way to buy and skip", "its dot is its limit", "open while it is best somewhere"}
	return tell.NewTrip("ramp", "Why “ramps”?", step.Index, lines, func(frame int, _ bool) shape.Shot {
		shot := s.upShot(step)
		shot.Sentence = [...]string{
			"Each line in these charts is a ramp: her revenue from one way of buying and skipping, against the share y. It slopes by one per unit of share, is level, or does both.",
			"Beyond its dot a ramp is impossible, so a lone dot allows just one share. And a chart ends where the share would pass the weight at a fixed end of the edge.",
			"Higher in the tree a chart has several ramps, and the highest counts at each share. A ramp stays open as long as it is the highest somewhere.",
		}[frame]
		return shot
	})
}

// turnTrip slides the share on the edge up over all that is possible.
func (s *Story) turnTrip(step Step) shape.Trip {
	v := step.V
	lines := []string{"little to the parent leaves much", "more to the parent leaves less", "all to the parent leaves nothing"}
	return tell.NewTrip("turn", "Why mirrored?", step.Index, lines, func(frame int, _ bool) shape.Shot {
		shot := s.upShot(step)
		lane, weight := shot.Cards[0].(Lane), s.Room(v)
		least := lane.Result.Ramps[0].Low
		up := least + (weight-least)*int64(frame)/2
		lane.Source.mark(weight - up)
		revenue := lane.Result.mark(up)
		shot.Cards = []shape.Card{lane, shape.Split{Title: "Weight of " + s.Name(v), Total: s.Number(weight), Whole: weight, Parts: []shape.Part{{Edge: v, Name: "to the parent", Size: up}, {Edge: -1, Name: "left", Size: weight - up}}}}
		shot.Mark = func(u int) shape.Mark {
			mark := shape.Mark{Faded: !s.Holds(v, u), Active: u == v, Covered: u == v, Lit: u == v || s.Parent(u) == v}
			if u == v {
				mark.Share = s.Number(up)
			} else if mark.Lit && step.Added == 1 {
				mark.Share = s.Number(weight - up)
			}
			return mark
		}
		shot.Sentence = say.Fill("With y = {} to the parent, {} − {} = {} is left, where the left chart reads {}. ", s.Number(up), s.Number(weight), s.Number(up), s.Number(weight-up), s.Number(revenue)) + [...]string{
			"So the right chart has that revenue at " + s.Number(up) + ".",
			"As one dot moves right, the other moves left.",
			"So the right chart is the left one in a mirror.",
		}[frame]
		return shot
	})
}

// origins finds a pair of ramps that add up to one of a sum.
func origins(source *Plot, sum tree.Ramp) (earlier, own tree.Ramp) {
	for _, earlier = range source.Earlier {
		for _, own = range source.Ramps {
			if earlier.Revenue+own.Revenue == sum.Revenue && source.Foot(earlier)+source.Foot(own) == source.Foot(sum) {
				return earlier, own
			}
		}
	}
	return source.Earlier[0], source.Ramps[0] // the sum was clipped to the weight, so any pair must do
}

func (s *Story) sumTrip(step Step) shape.Trip {
	lines := []string{"pick a ramp on each side, and add", "every pair gives a ramp", "only the highest can ever matter"}
	return tell.NewTrip("sum", "Why add ramps?", step.Index, lines, func(frame int, _ bool) shape.Shot {
		lane, beaten := s.lane(step, tree.Free)
		if len(lane.Result.Ramps) == 0 {
			lane, beaten = s.lane(step, tree.Forced)
		}
		shot, sum := s.upShot(step), lane.Result
		earlier, own := origins(lane.Source, sum.Ramps[len(sum.Ramps)-1])
		point := func(revenue, share int64) string { return s.Number(revenue) + " at share " + s.Number(share) }
		together := sum.Foot(earlier) + sum.Foot(own)
		if frame == 0 && together <= sum.Reach {
			lane.Source.Probe, sum.Probe = &Point{sum.Foot(own), own.Revenue}, &Point{together, earlier.Revenue + own.Revenue}
		}
		lane.Aside, shot.Status = false, ""
		shot.Cards = []shape.Card{lane, shape.Entry{Title: "Pairs of ramps", Total: say.Count(len(sum.Ramps) + beaten), Note: say.Fill("{} open, {} dropped", say.Count(len(sum.Ramps)), say.Count(beaten))}}
		shot.Sentence = [...]string{
			say.Fill("Children have nothing in common but their parent. An earlier ramp earns {}, and one of {} earns {}, so together they earn {}.",
				point(earlier.Revenue, sum.Foot(earlier)), s.Name(shot.Focus), point(own.Revenue, sum.Foot(own)), point(earlier.Revenue+own.Revenue, together)),
			"A further unit of share is worth one unit of revenue while either of the two still slopes. So their sum is a ramp again, and every pair of ramps gives one.",
			"The parent sees only the total share and the revenue. So a ramp that is nowhere the highest can never help, " +
				say.Either(beaten > 0, "and is dropped: those are dashed.", "and would be dropped. Here there is none."),
		}[frame]
		return shot
	})
}
