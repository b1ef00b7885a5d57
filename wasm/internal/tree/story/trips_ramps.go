package story

import (
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// This file holds the trips that say what the charts mean.

// example marks a point of a subtree's chart, and shows in the tree what it stands for.
func (s *Story) example(v int, chart *Chart) (marks func(v int) shape.Mark, words string) {
	branch, ramp := chart.Stage.Branch, chart.Ramps[len(chart.Ramps)-1]
	share := min(ramp.High-(ramp.High-ramp.Low)/3, chart.Reach)
	revenue := chart.mark(share)
	bought := branch == tree.Forced || share == 0 && s.buysAtZero(v)
	return s.subtreeMarks(v, branch, s.plan(v, bought, share)),
		say.Fill("At share {} the subtree earns {}.", s.Number(share), s.Number(revenue))
}

func (s *Story) branchesTrip(after, v int) shape.Trip {
	name, above := s.Name(v), s.Name(s.Parent(v))
	lines := []string{"one edge ties a subtree to the rest", "parent skipped: forced", "parent bought: free"}
	return s.newTrip("branches", "Why two charts?", after, lines, func(frame int, predicting bool) shape.Shot {
		shot := shape.Shot{Focus: v, Mark: s.openShare(v)}
		charts := []*Chart{s.chartOf(v, tree.Forced), s.chartOf(v, tree.Free)}
		secret := predicting && after < s.finishedAt(v)
		for j, chart := range charts {
			chart.Pending = secret || j >= frame
		}
		card := Charts{Charts: charts, Sums: []string{say.Fill("Is {} bought? What is the share?", above)}}
		card.Title = [...]string{
			"A subtree sees only the edge above it",
			say.Fill("{} is skipped, so {} is forced", above, name),
			say.Fill("{} is bought, so {} is free", above, name),
		}[frame]
		if frame > 0 && secret {
			shot.Mark = s.subtreeMarks(v, tree.Branch(frame-1), func(u int) shape.Mark {
				return shape.Mark{Share: say.Either(u == v, "share", ""), Covered: u == v && frame == 1}
			})
		} else if frame > 0 {
			shot.Mark, card.Sums[0] = s.example(v, charts[frame-1])
		}
		shot.Cards = []shape.Card{card}
		shot.Sentence = [...]string{
			say.Fill("One edge ties the subtree of {} to the rest. "+
				"So only two things matter to it: whether {} is bought, and the share on that edge.", name, above),
			say.Fill("If {} is skipped, {} is forced: it must be bought. One chart holds the most that the subtree "+
				"then earns, at each share.", above, name),
			say.Fill("If {} is bought, {} is free: it may be skipped. A second chart holds that case. "+
				"The rest of the tree needs to know nothing more.", above, name),
		}[frame]
		return shot
	})
}

// sketch is a made-up chart with two ramps, each of which is the higher somewhere.
func sketch() *Chart {
	ramps := []tree.Ramp{{Low: 3, High: 6, Revenue: 1}, {Low: 9, High: 11, Revenue: 5}}
	return &Chart{Function: Function{Ramps: ramps, Rising: true}, Reach: 13, Sketch: true,
		Title: "Some forced chart", Note: "a ramp for each way", Reason: " to buy and skip", Axis: "share"}
}

func (s *Story) rampTrip(step Step) shape.Trip {
	lines := []string{"one way to buy and skip", "its dot is its limit", "the highest ramp counts"}
	return s.newTrip("ramp", "What is a ramp?", step.Index, lines, func(frame int, _ bool) shape.Shot {
		v, forced := step.V, s.chartOf(step.V, tree.Forced)
		shot, card := shape.Shot{Focus: v, Mark: s.openShare(v)}, Charts{Charts: []*Chart{forced}}
		switch frame {
		case 0:
			var reading string
			shot.Mark, reading = s.example(v, forced)
			card.Title, card.Sums = "A ramp is one way to buy and skip", []string{reading}
			shot.Sentence = "A ramp is the revenue of one way to buy and skip, against the share. Here " + s.Name(v) +
				say.Either(s.IsPriceable(v), " is sold, so each unit of share earns 1.",
					" is bought and allows just one share, so its ramp is a lone dot.")
		case 1:
			card.Title, card.Charts = "The dot is a ramp’s limit", append(card.Charts, s.chartOf(v, tree.Free))
			least, most := s.Number(forced.Ramps[0].Low), s.Number(forced.Reach)
			card.Sums = []string{"Forced: share ≥ " + least + ".", "Free: share ≤ " + most + "."}
			shot.Sentence = say.Fill("A forced ramp starts at its dot, the least share that it needs: here {}. "+
				"A free ramp ends at its dot, the most that it can take: here {}.", least, most)
		default:
			card.Title, card.Charts = "At each share, the highest ramp counts", []*Chart{sketch()}
			shot.Sentence = "A larger subtree has several ways to buy and skip, so its chart has several ramps. " +
				"At each share the highest one counts."
		}
		shot.Cards = []shape.Card{card}
		return shot
	})
}

// turnTrip slides the share on the edge up over all that is possible.
func (s *Story) turnTrip(step Step) shape.Trip {
	lines := []string{"little up leaves much down", "more up leaves less down", "all up leaves nothing down"}
	return s.newTrip("turn", "Why turned?", step.Index, lines, func(frame int, _ bool) shape.Shot {
		least := s.Finished(step.V, tree.Forced).Ramps[0].Low
		shot := s.turnShot(step, least+(s.Room(step.V)-least)*int64(frame)/2)
		card := shot.Cards[0].(Charts)
		shot.Sentence = card.Sums[0] + " " + [...]string{
			say.Fill("The chart below reads {} there, and so does that of {}.",
				s.Number(card.Charts[0].Probe.Revenue), s.Name(step.V)),
			"As one mark moves right, the other moves left.",
			"So one chart is the other, turned left to right.",
		}[frame]
		return shot
	})
}
