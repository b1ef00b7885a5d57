package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// A Trip is a side trip: a few shots that give the reason behind a step.
type Trip struct {
	Key, Title    string
	After, Frames int
	Shot          func(frame int, predicting bool) Shot
}

// newTrip has a frame for each line of its argument.
func newTrip(key, title string, after int, lines []string, shoot func(frame int, predicting bool) Shot) Trip {
	return Trip{key, title, after, len(lines), func(frame int, predicting bool) Shot {
		shot := shoot(frame, predicting)
		shot.Title, shot.Listing = title, shape.Listing{Title: title, Lines: lines, Lit: frame}
		return shot
	}}
}

// TripsAt lists the trips that a step offers.
func (s *Story) TripsAt(step Step) (trips []Trip) {
	fixed := !s.IsPriceable(step.V)
	switch {
	case step.Kind == Total:
		trips = append(trips, s.bestTrip(step.Index))
	case s.N() == 1:
	case step.Kind == Proof || step.Kind == Buy:
		trips = append(trips, s.sharesTrip(step.Index))
	case step.Kind == Plan:
		trips = append(trips, s.branchesTrip(step.Index, s.Tree.Children(step.V)[0]))
	case step.Kind == Leaf:
		trips = append(trips, s.rampTrip(step), s.branchesTrip(step.Index, step.V))
	case step.Kind == Forced && fixed && step.V != s.Tree.Root() && !s.isLevel(step.V):
		trips = append(trips, s.turnTrip(step))
	case step.Kind == Add && fixed:
		trips = append(trips, s.sumTrip(step))
	}
	if s.puzzle != nil && (step.Kind == Solved || step.Kind == Total) {
		trips = slices.Insert(trips, 0, s.subsetTrip(step.Index))
	}
	return trips
}

// isLevel reports whether a fixed vertex's forced branch earns the same at every possible share. Its
// turning then shows nothing.
func (s *Story) isLevel(v int) bool {
	forced := s.Finished(v, tree.Forced)
	most, _ := forced.At(s.Room(v))
	return forced.Ramps[0].Revenue == most
}

// Trips lists those that play in line. Like the steps, they are part of the link format.
func (s *Story) Trips() []Trip { return s.trips() }

func (s *Story) placeTrips() []Trip {
	trips := append(s.TripsAt(s.Step(int(Proof))), s.TripsAt(s.Step(int(Plan)))...)
	if s.N() > 1 {
		trips = append(trips, s.rampTrip(s.Step(s.numbers.phaseStarts[Up])))
	}
	// The trip on sums waits for one that drops a ramp, if there is any.
	var turn, sum []Trip
	for index, dropping := s.numbers.phaseStarts[Up], false; index < s.numbers.phaseStarts[Down] && (turn == nil || !dropping); index++ {
		switch step := s.Step(index); {
		case step.Kind == Forced && turn == nil:
			turn = s.TripsAt(step)
		case step.Kind == Add && !dropping && !s.IsPriceable(step.V):
			if _, beaten := s.trace.Beaten(tree.Stage{Vertex: step.V, Branch: tree.Free, Added: step.Added}, 0); sum == nil || beaten > 0 {
				sum, dropping = s.TripsAt(step), beaten > 0
			}
		}
	}
	trips = slices.Concat(trips, turn, sum)
	slices.SortStableFunc(trips, func(a, b Trip) int { return a.After - b.After })
	return append(trips, s.TripsAt(s.Step(s.Len()-1))...)
}

// sharesTrip holds the shares against another cover: one part of the bipartition.
func (s *Story) sharesTrip(after int) Trip {
	lines := []string{"take any other cover", "each edge has an end in it", "a weight is at least the shares at it", "such shares always exist"}
	return newTrip("shares", "Why is none cheaper?", after, lines, func(frame int, predicting bool) Shot {
		e := s.exhibit(predicting && after < s.numbers.phaseStarts[Up])
		inPart, extra := e.otherCover(s.Depths), -1
		inRival := func(v int) bool { return v == extra || inPart(v) }
		weights := e.each(func(v int) (int64, bool) { return max(0, e.Weight(v)), inRival(v) })
		// A tie would hide which side is which, so the cover then takes one more vertex.
		for v, tied := 0, total(weights) == e.shared; tied && extra < 0 && v < s.N(); v++ {
			if !inPart(v) && s.Room(v) > 0 {
				extra = v
			}
		}
		cost := total(weights)
		rival := Entry{Title: "The ringed cover costs", Total: s.Number(cost), Terms: s.addUp(weights), Rival: true}
		if e.shared != e.Cost {
			rival.Note = "negative weights count as 0"
		}
		shot := Shot{Focus: s.Tree.Root(), Cards: []Card{rival, e.sharesEntry(), e.costEntry()}}
		shot.Mark = func(v int) Mark {
			mark := e.Mark(v)
			mark.Covered, mark.Rival, mark.Lit = frame >= 2 && mark.Covered, frame < 3 && inRival(v), frame%2 == 1
			return mark
		}
		shot.Sentence = [...]string{
			say.Fill("Take any cover, such as the vertices with a blue ring. They cost {}.", s.Number(cost)),
			say.Fill("Every edge has a ringed end, so hand each share to that end. Together the ringed vertices then hold all the shares, {}.", s.Number(e.shared)),
			say.Fill("No vertex holds more shares than its weight, so {} ≥ {}, and likewise for every cover. His own cover pays exactly the shares, so it is a cheapest one.", s.Number(cost), s.Number(e.shared)),
			"On a tree every cheapest cover has such shares, by a theorem on bipartite graphs. To find some, go in from the leaves and give each edge all that both its ends have left.",
		}[frame]
		if frame == 3 {
			shot.Cards = shot.Cards[1:]
		}
		return shot
	})
}

// otherCover is a part of the bipartition that differs from the follower's cover at the root. A vertex
// that is not for sale is replaced by its neighbours.
func (o Outcome) otherCover(depths []int) func(v int) bool {
	inPart := func(v int) bool { return (depths[v]%2 == 1) == o.Cover[o.Tree.Root()] }
	lacking := func(v int) bool { return v >= 0 && inPart(v) && o.Weight(v) == solver.Inf }
	return func(v int) bool {
		if inPart(v) {
			return !lacking(v)
		}
		return lacking(o.Parent(v)) || slices.ContainsFunc(o.Tree.Children(v), lacking)
	}
}

func (s *Story) branchesTrip(after, v int) Trip {
	parent := s.Parent(v)
	name, above := s.Name(v), s.Name(parent)
	lines := []string{"one edge ties a subtree to the rest", "parent skipped: forced", "parent bought: free"}
	return newTrip("branches", "Why two branches?", after, lines, func(frame int, _ bool) Shot {
		shot := Shot{Focus: v, Mark: func(u int) Mark {
			mark := Mark{Faded: u != parent && !s.Holds(v, u), Active: u == v, Covered: frame == 1 && u == v || frame == 2 && u == parent}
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
		shot.Cards = []Card{
			Entry{Title: "All that matters of the rest", Note: say.Fill("Is {} bought? What is the share y?", above)},
			Entry{Title: "forced", Note: say.Fill("{} is skipped, so {} is bought.", above, name)},
			Entry{Title: "free", Note: say.Fill("{} is bought, so {} is skipped, or bought too with y = 0.", above, name)},
		}[:frame+1]
		return shot
	})
}

func (s *Story) rampTrip(step Step) Trip {
	lines := []string{"one way to buy and skip", "its dot is its limit", "open while it is best somewhere"}
	return newTrip("ramp", "Why “ramps”?", step.Index, lines, func(frame int, _ bool) Shot {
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
func (s *Story) turnTrip(step Step) Trip {
	v := step.V
	lines := []string{"little to the parent leaves much", "more to the parent leaves less", "all to the parent leaves nothing"}
	return newTrip("turn", "Why mirrored?", step.Index, lines, func(frame int, _ bool) Shot {
		shot := s.upShot(step)
		lane, weight := shot.Cards[0].(Lane), s.Room(v)
		least := lane.Result.Ramps[0].Low
		up := least + (weight-least)*int64(frame)/2
		lane.Source.mark(weight - up)
		revenue := lane.Result.mark(up)
		shot.Cards = []Card{lane, Split{Title: "Weight of " + s.Name(v), Total: s.Number(weight), Whole: weight, Parts: []Part{{Edge: v, Name: "to the parent", Size: up}, {Edge: -1, Name: "left", Size: weight - up}}}}
		shot.Mark = func(u int) Mark {
			mark := Mark{Faded: !s.Holds(v, u), Active: u == v, Covered: u == v, Lit: u == v || s.Parent(u) == v}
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

func (s *Story) sumTrip(step Step) Trip {
	lines := []string{"pick a ramp on each side, and add", "every pair gives a ramp", "only the highest can ever matter"}
	return newTrip("sum", "Why add ramps?", step.Index, lines, func(frame int, _ bool) Shot {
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
		shot.Cards = []Card{lane, Entry{Title: "Pairs of ramps", Total: say.Count(len(sum.Ramps) + beaten), Note: say.Fill("{} open, {} dropped", say.Count(len(sum.Ramps)), say.Count(beaten))}}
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

func (s *Story) bestTrip(after int) Trip {
	lines := []string{"any prices have a cover and shares", "the follower is asked afresh", "a second method, if it is affordable"}
	return newTrip(shape.BestTrip, "Why is it the best?", after, lines, func(frame int, _ bool) Shot {
		revenue := s.Number(s.Revenue)
		replay := Entry{Title: "The follower pays her", Total: say.Either(s.Confirmed, revenue, "differs"), Note: "at these prices, asked afresh"}
		second := Entry{Title: "A second method", Total: "not run", Note: say.Fill("it would try all sets of {} priceable vertices", say.Count(s.K()))}
		last := say.Fill("A second method would try every set of the {} priceable vertices, which is too many here. So the prices are confirmed, but that none earn more rests on the charts.", say.Count(s.K()))
		if s.Optimum != nil {
			second.Total, second.Note = s.Number(*s.Optimum), "with no shares and no ramps"
			last = say.Fill("A second method compared plain cheapest covers, for {} that she could sell, and found at most {}. {}", plural(1<<s.K(), "set", "sets"), second.Total,
				say.Either(s.Checked(), "All three agree, which is what “checked” means.", "That disagrees, so the answer failed its check."))
		}
		return Shot{Focus: s.Tree.Root(), Mark: s.Mark, Cards: []Card{Entry{Title: "The root’s chart", Total: revenue, Note: "the best of all covers and shares"}, replay, second}[:frame+1], Sentence: [...]string{
			say.Fill("Whatever she asks, his cover comes with shares, and she earns the shares at her sold vertices. The charts dropped only what was beaten, so nothing tops {}.", revenue),
			say.Fill("As a first check, the follower was given these prices and nothing else. {}", say.Either(s.Confirmed, "His cheapest cover pays her "+revenue+".", "His answer differs, so the check failed.")),
			last,
		}[frame]}
	})
}
