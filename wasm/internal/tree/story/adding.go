package story

import (
	"slices"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// This file holds the picture in which children's ramps are added: on the way up, in its trips, and
// again on the way down.

// mostBeaten is how many beaten ramps a chart shows.
const mostBeaten = 12

// firstChildren names the first few children of a vertex.
func (s *Story) firstChildren(v, count int) string {
	children := s.Tree.Children(v)
	switch count {
	case 1:
		return s.Name(children[0])
	case 2:
		return s.Name(children[0]) + " + " + s.Name(children[1])
	}
	return s.Name(children[0]) + " + … + " + s.Name(children[count-1])
}

func (s *Story) additionChart(v int, branch tree.Branch, addition Addition) *Chart {
	chart := &Chart{Function: Function{Rising: branch == tree.Free}, Reach: s.Room(v), Addition: &addition}
	chart.Reach = max(chart.Reach, chart.Foot(addition.Sum()))
	return s.headed(chart, "children", opposite(branch), v)
}

// pairChart shows the pair behind the ramp that a step's sum has at its largest share.
func (s *Story) pairChart(step Step, branch tree.Branch, shows Progress) *Chart {
	v, share := step.V, s.Room(step.V)
	if branch == tree.Forced {
		ramps := s.sum(v, branch, step.Added).Ramps
		share = ramps[len(ramps)-1].High
	}
	earlier, own := s.bestPair(v, branch, step.Added, share)
	addends := []Addend{{s.firstChildren(v, step.Added-1), earlier}, {s.Name(s.joining(step)), own}}
	return s.additionChart(v, branch, Addition{addends, shows})
}

func (s *Story) joining(step Step) int { return s.Tree.Children(step.V)[step.Added-1] }

// addedBranch is the case that a step shows: the vertex skipped, if that is possible.
func (s *Story) addedBranch(step Step) tree.Branch {
	return branchIf(len(s.sum(step.V, tree.Free, step.Added).Ramps) == 0)
}

// addedUp writes what the addends of a chart come to in one respect.
func (s *Story) addedUp(chart *Chart, respect func(ramp tree.Ramp) int64) string {
	var terms []int64
	for _, addend := range chart.Addition.Addends {
		terms = append(terms, respect(addend.Ramp))
	}
	return s.Equation(slices.Values(terms), tell.Total(slices.Values(terms)))
}

func (s *Story) dotsSum(chart *Chart) string {
	revenue := s.addedUp(chart, func(ramp tree.Ramp) int64 { return ramp.Revenue })
	return say.Fill("share {}, revenue {}", s.addedUp(chart, chart.Foot), revenue)
}

func (s *Story) slopesSum(chart *Chart) string {
	return s.addedUp(chart, func(ramp tree.Ramp) int64 { return ramp.High - ramp.Low })
}

func (s *Story) joinedSlope(chart *Chart) string {
	cut := chart.Rising && chart.Addition.Sum().High > chart.Reach
	return s.slopesSum(chart) + " long" + say.Either(cut, ", cut off at share "+s.Number(chart.Reach)+".", ".")
}

// joinShot marks the subtrees that are in a vertex's sum so far.
func (s *Story) joinShot(step Step, branch tree.Branch) shape.Shot {
	v, last := step.V, s.joining(step)
	return shape.Shot{Focus: last, Mark: func(u int) shape.Mark {
		joined := s.Holds(v, u) && s.Ranks[u] < s.Ranks[last]+s.Sizes[last]
		child := joined && s.Parent(u) == v
		covered := branch == tree.Forced && u == v || branch == tree.Free && child
		return shape.Mark{Active: u == v, Faded: !joined, Lit: child, Covered: covered}
	}}
}

func (s *Story) addShot(step Step) shape.Shot {
	branch := s.addedBranch(step)
	shot, pair := s.joinShot(step, branch), s.pairChart(step, branch, Slopes)
	all, beaten := s.chartBelow(step.V, branch, step.Added), 0
	all.Beaten, beaten = s.trace.Beaten(all.Stage, mostBeaten)
	all.Title, all.Note, all.Reason, all.Aside = "All pairs", "the highest counts", "", true
	dropped := ""
	if beaten > 0 {
		all.Reason = ", dashed ones are beaten"
		dropped = say.Fill(" Drop the {} nowhere highest.", say.Plural(beaten, "that is", "that are"))
	}
	shot.Cards = []shape.Card{Charts{
		Title:  "Two ramps add up to one ramp",
		Charts: []*Chart{pair, all},
		Sums:   []string{"Dots: " + s.dotsSum(pair) + ".", "Slopes: " + s.joinedSlope(pair)},
	}}
	shot.Sentence = say.Fill("Add {} to the {} before it. Take a ramp of each: the dots add, and the slopes join. "+
		"Every pair gives a ramp.{}", s.Name(shot.Focus), say.Either(step.Added == 2, "child", "children"), dropped)
	if s.puzzle != nil {
		s.showLeg(&shot, step)
	}
	return shot
}

// sumTrips build a step's pair in three frames, and then one for the other case.
func (s *Story) sumTrips(step Step) []shape.Trip {
	branch := s.addedBranch(step)
	trips := []shape.Trip{s.sumTrip("sum", "How do ramps add?", step, branch)}
	if branch == tree.Free {
		trips = append(trips, s.sumTrip("bought", "And if it is bought?", step, tree.Forced))
	}
	return trips
}

func (s *Story) sumTrip(key, title string, step Step, branch tree.Branch) shape.Trip {
	lines := []string{"take one ramp of each", "the dots add", "the slopes join"}
	return s.newTrip(key, title, step.Index, lines, func(frame int, _ bool) shape.Shot {
		shot, pair, name := s.joinShot(step, branch), s.pairChart(step, branch, Progress(frame)), s.Name(step.V)
		card := Charts{Charts: []*Chart{pair}}
		switch shows := Progress(frame); {
		case shows == Addends && pair.Rising:
			card.Title, card.Sums = "A dot becomes a line", []string{"Share may go unused, so a ramp runs on level."}
			shot.Sentence = say.Fill("Take one ramp of each. If {} is skipped, part of its {} may go unused. "+
				"So a ramp runs on level to the right, and a lone dot becomes a line.", name, s.Number(s.Room(step.V)))
		case shows == Addends:
			card.Title = "Take one ramp of each"
			card.Sums = []string{"No share may go unused, so each ends at its dot."}
			shot.Sentence = say.Fill("Take one ramp of each. If {} is bought, none of its {} may go unused. "+
				"A free ramp’s dot is the most share that it can take.", name, s.Number(s.Room(step.V)))
		case shows == Dots:
			card.Title, card.Sums = "The dots add", []string{"New dot: " + s.dotsSum(pair) + "."}
			shot.Sentence = say.Fill("A dot is the {}. Together they make a new dot: {}.",
				say.Either(pair.Rising, "least share that a ramp needs", "most share that a ramp can take"),
				s.dotsSum(pair))
		default:
			card.Title, card.Sums = "The slopes join", []string{"New slope: " + s.joinedSlope(pair)}
			shot.Sentence = say.Fill("Each unit of share {} earns 1 more while either ramp still slopes. "+
				"So the slopes join end to end, and the sum is a ramp again.", say.Either(pair.Rising, "more", "less"))
		}
		shot.Cards = []shape.Card{card}
		return shot
	})
}

// mostAddends is how many ramps one picture adds. The first children count as one if there are more.
const mostAddends = 4

// dealtCharts adds the ramps that the solution takes from a fixed vertex's children, each with as much
// of its slope as the solution uses.
func (s *Story) dealtCharts(v int) Charts {
	branch, children := s.BranchTaken(s.Tree.Children(v)[0]), s.Tree.Children(v)
	addition := Addition{Shows: Slopes}
	var given, earned []int64
	var share int64
	for j, child := range children {
		share += s.Shares[child]
		if j < len(children)-mostAddends {
			continue
		}
		function, name := s.Finished(child, branch), s.Name(child)
		if given == nil {
			function, name = s.sum(v, opposite(branch), j+1), s.firstChildren(v, j+1)
		}
		revenue, index := function.At(share)
		ramp := function.Ramps[index]
		if function.Rising {
			ramp.High = min(ramp.High, share)
		} else {
			ramp.Low = max(ramp.Low, share)
		}
		addition.Addends = append(addition.Addends, Addend{name, ramp})
		given, earned, share = append(given, share), append(earned, revenue), 0
	}
	chart := s.additionChart(v, opposite(branch), addition)
	chart.Probe = &Point{tell.Total(slices.Values(given)), tell.Total(slices.Values(earned))}
	shares := s.Equation(slices.Values(given), chart.Probe.Share)
	revenues := s.Equation(slices.Values(earned), chart.Probe.Revenue)
	card := Charts{Title: "Undo the sum to find each child’s share", Charts: []*Chart{chart}}
	dots := say.Either(chart.Rising, "Dots need {}, slopes take {}.", "Dots allow {}, slopes save {}.")
	card.Sums = []string{
		say.Fill(dots, s.addedUp(chart, chart.Foot), s.slopesSum(chart)),
		say.Fill("Shares {} earn {}.", shares, revenues),
	}
	return card
}
