package story

import (
	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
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

func (s *Story) upShot(step Step) (shot shape.Shot) {
	v := step.V
	switch {
	case step.Kind == Leaf:
		shot = s.leafShot(v)
	case step.Kind == Add && s.IsPriceable(v):
		shot = s.addBestShot(step)
	case step.Kind == Add:
		shot = s.addShot(step)
	case v == s.Tree.Root():
		shot = s.rootShot(step.Kind == Free)
	case s.IsPriceable(v):
		shot = s.priceableShot(step)
	default:
		shot = s.turnShot(step, s.tellingShare(step))
	}
	values := []shape.Value{{"v", s.Name(v)}}
	if !s.IsPriceable(v) {
		values = append(values, s.Value("ω", s.Room(v)))
	}
	shot.Listing = shape.Listing{Title: "Up from the leaves", Lines: upCode, Lit: s.upLine(step), Values: values}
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

// branch is the chart that a step of kind Forced or Free makes.
func (step Step) branch() tree.Branch { return branchIf(step.Kind == Forced) }

// openShare marks a subtree with nothing decided, and an unknown share on its edge up.
func (s *Story) openShare(top int) func(v int) shape.Mark {
	return s.subtreeMarks(top, tree.Forced, func(v int) shape.Mark {
		return shape.Mark{Share: say.Either(v == top, "share", "")}
	})
}

func (s *Story) leafShot(v int) shape.Shot {
	name, reach := s.Name(v), s.Number(s.reach(v))
	shot := shape.Shot{Focus: v, Mark: s.openShare(v)}
	card := Charts{Charts: []*Chart{s.chartOf(v, tree.Forced), s.chartOf(v, tree.Free)}}
	switch {
	case s.N() == 1:
		shot.Sentence = name + " has no edge, so there is nothing to cover and no share to earn."
		shot.Cards = []shape.Card{tell.Earns("0")}
		return shot
	case s.IsPriceable(v):
		card.Title = say.Fill("Leaf {} earns its share, if it is sold", name)
		card.Sums = []string{"Sold: revenue = share.", "Skipped: revenue 0."}
		shot.Sentence = say.Fill("Sold, leaf {} earns the share y on its edge, which is at most its parent’s {}. "+
			"Skipped, it earns 0.", name, reach)
	default:
		card.Title = say.Fill("Leaf {} is fixed, so it earns her nothing", name)
		card.Sums = []string{"Bought: share = " + reach + ".", "Skipped: share ≤ " + reach + "."}
		shot.Sentence = say.Fill("Leaf {} earns her nothing. "+
			"Bought, it puts all its weight on its one edge, so y = {}. "+
			"Skipped, it allows any share y ≤ {}.", name, reach, reach)
	}
	shot.Cards = []shape.Card{card}
	return shot
}

// tellingShare is a share up at which to explain a turn: on the last ramp, and off the middle, where a
// turn changes nothing.
func (s *Story) tellingShare(step Step) int64 {
	weight := s.Room(step.V)
	least, most := int64(0), weight
	if step.Kind == Forced {
		ramps := s.Finished(step.V, tree.Forced).Ramps
		least = ramps[len(ramps)-1].Low
	} else if below := s.sum(step.V, tree.Free, step.Added).Ramps; len(below) > 0 {
		most = weight - below[0].Low
	}
	return most - (most-least)/3
}

// turnShot makes a chart of a fixed vertex from its children's, and marks one share up in both.
func (s *Story) turnShot(step Step, up int64) shape.Shot {
	v, name, weight, bought := step.V, s.Name(step.V), s.Room(step.V), step.Kind == Forced
	below, chart := s.chartBelow(v, step.branch(), step.Added), s.chartOf(v, step.branch())
	card := Charts{Charts: []*Chart{below, chart}}
	if _, skipped := s.atZero(v); !bought && skipped == solver.Unavailable {
		card.Title = name + " cannot be skipped"
		return shape.Shot{Focus: v, Mark: s.subtreeMarks(v, tree.Free, s.plan(v, true, 0)), Cards: []shape.Card{card},
			Sentence: say.Fill("{} cannot be skipped: what is then forced below it needs more than its {} in shares. "+
				"So it is bought too, with share 0.", name, s.Number(weight))}
	}
	revenue := below.mark(weight - up)
	if up == 0 { // the ring may be on a way to skip that buying beats
		chart.Beaten, _ = s.trace.Beaten(chart.Stage, mostBeaten)
	}
	chart.Arrow, chart.Probe = "turn", &Point{up, revenue}
	whole, rest := s.Number(weight), say.Either(bought, "", "at most ")
	card.Title = say.Fill("{} is {}: {}{} goes up or down",
		name, say.Either(bought, "bought", "skipped"), say.Either(bought, "all its ", rest), whole)
	card.Sums = []string{
		say.Fill("Weight {} = {} up + {}{} down.", whole, s.Number(up), rest, s.Number(weight-up)),
		"Both read " + s.Number(revenue) + ".",
	}
	split := shape.Split{Title: "Weight of " + name, Total: whole, Whole: weight, Parts: []shape.Part{
		{Edge: v, Name: "up", Size: up},
		{Edge: -1, Name: rest + "down", Size: weight - up},
	}}
	sentence := say.Fill("Bought, {} splits all its {}: y goes up, and {} − y down. "+
		"So it takes the free chart below it, turned left to right.", name, whole, whole)
	if !bought {
		sentence = say.Fill("Skipped, {} has at most {} − y to pass down. "+
			"So it takes the forced chart below it, turned.{}",
			name, whole, s.boughtToo(v, &card))
	}
	if s.Weight(v) < 0 {
		sentence = name + " is always bought, as its weight is negative. " +
			"In both its charts it counts as a vertex of weight 0."
	}
	marks := s.subtreeMarks(v, step.branch(), s.plan(v, bought, up))
	return shape.Shot{Focus: v, Mark: marks, Cards: []shape.Card{card, split}, Sentence: sentence}
}

// boughtToo explains the extra dot that a free chart has at share 0, if buying earns more there.
func (s *Story) boughtToo(v int, card *Charts) string {
	if !s.buysAtZero(v) {
		return ""
	}
	bought, _ := s.atZero(v)
	words := say.Fill("At share 0, buying {} too earns {}.", s.Name(v), s.Number(bought))
	card.Sums = append(card.Sums[:1], words)
	return " " + words
}

// markBest marks where a child serves its priceable parent best, and writes what it brings.
func (s *Story) markBest(child *Chart) string {
	share := child.bestShare()
	revenue := child.mark(share)
	if child.Rising {
		return s.Number(revenue)
	}
	return say.Fill("share {} + revenue {}", s.Number(share), s.Number(revenue))
}

// broughtTo is the most that the first children bring to a priceable vertex.
func (s *Story) broughtTo(v int, branch tree.Branch, added int) string {
	return s.Number(s.sum(v, branch, added).Ramps[0].Revenue)
}

func (s *Story) addBestShot(step Step) shape.Shot {
	v, name := step.V, s.Name(step.V)
	shot := s.joinShot(step, tree.Forced)
	free, forced := s.chartOf(shot.Focus, tree.Free), s.chartOf(shot.Focus, tree.Forced)
	shot.Cards = []shape.Card{Charts{
		Title:  "Under " + name + ", each child counts at its best",
		Charts: []*Chart{free, forced},
		Sums:   []string{name + " sold: " + s.markBest(free) + ".", name + " skipped: " + s.markBest(forced) + "."},
	}}
	shot.Sentence = say.Fill("{} has no weight to split, so each child counts at its best. "+
		"With {} they bring {} if {} is sold, "+
		"and {} if not.", name, s.Name(shot.Focus), s.broughtTo(v, tree.Forced, step.Added), name,
		s.broughtTo(v, tree.Free, step.Added))
	return shot
}

func (s *Story) priceableShot(step Step) shape.Shot {
	v, name, sold := step.V, s.Name(step.V), step.Kind == Forced
	below, chart := s.chartBelow(v, step.branch(), step.Added), s.chartOf(v, step.branch())
	brought := s.broughtTo(v, step.branch(), step.Added)
	best := brought
	if step.Added == 1 {
		best = s.markBest(below)
	}
	chart.Arrow = "best"
	chart.mark(chart.Reach)
	card := Charts{Charts: []*Chart{below, chart}, Sums: []string{"Best below: " + best + "."}}
	plan := s.plan(v, sold || chart.Reach == 0 && s.buysAtZero(v), chart.Reach)
	shot := shape.Shot{Focus: v, Mark: s.subtreeMarks(v, step.branch(), plan)}
	if sold {
		card.Title = name + " is sold: it earns every share at it"
		card.Sums = append(card.Sums, say.Fill("Revenue = {} + share.", brought))
		shot.Sentence = say.Fill("Sold, {} earns every share at it. "+
			"The best from below, share and revenue together, is {}. So its chart is {} + y.", name, brought, brought)
	} else {
		card.Title = name + " is skipped: its share earns nothing"
		shot.Sentence = say.Fill("Skipped, {} earns nothing itself, and the best from below is {} at any share.{}",
			name, brought, s.boughtToo(v, &card))
	}
	shot.Cards = []shape.Card{card}
	return shot
}
