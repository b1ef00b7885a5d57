package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// This file holds the trips that say why the cover is cheapest and the prices best.

// sharesTrip holds the shares against another cover: one part of the bipartition.
func (s *Story) sharesTrip(after int) shape.Trip {
	lines := []string{"take any other cover", "each edge has an end in it", "a weight is at least the shares at it", "such shares always exist"}
	return tell.NewTrip("shares", "Why is none cheaper?", after, lines, func(frame int, predicting bool) shape.Shot {
		e := s.exhibit(predicting && after < s.Start(Up))
		inPart, extra := e.otherCover(s.Depths), -1
		inRival := func(v int) bool { return v == extra || inPart(v) }
		weights := e.Each(func(v int) (int64, bool) { return max(0, e.Charge(v)), inRival(v) })
		// A tie would hide which side is which, so the cover then takes one more vertex.
		for v, tied := 0, tell.Total(weights) == e.shared; tied && extra < 0 && v < s.N(); v++ {
			if !inPart(v) && s.Room(v) > 0 {
				extra = v
			}
		}
		cost := tell.Total(weights)
		rival := shape.Entry{Title: "The ringed cover costs", Total: s.Number(cost), Terms: s.AddUp(weights), Rival: true}
		if e.shared != e.Cost {
			rival.Note = "negative weights count as 0"
		}
		shot := shape.Shot{Focus: s.Tree.Root(), Cards: []shape.Card{rival, e.sharesEntry(), e.purchase().CostEntry()}}
		shot.Mark = func(v int) shape.Mark {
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
	lacking := func(v int) bool { return v >= 0 && inPart(v) && o.Charge(v) == solver.Inf }
	return func(v int) bool {
		if inPart(v) {
			return !lacking(v)
		}
		return lacking(o.Parent(v)) || slices.ContainsFunc(o.Tree.Children(v), lacking)
	}
}

func (s *Story) bestTrip(after int) shape.Trip {
	lines := []string{"any prices have a cover and shares", "the follower is asked afresh", "a second method, if it is affordable"}
	return tell.NewTrip(shape.BestTrip, "Why is it the best?", after, lines, func(frame int, _ bool) shape.Shot {
		revenue := s.Number(s.Revenue)
		replay := shape.Entry{Title: "The follower pays her", Total: say.Either(s.ReplayAgrees, revenue, "differs"), Note: "at these prices, asked afresh"}
		second := shape.Entry{Title: "A second method", Total: "no result", Note: say.Fill("too much work for {} priceable vertices", say.Count(s.K()))}
		last := say.Fill("A second method would search the sets of the {} priceable vertices, which are too many here. So the prices are confirmed, but that none earn more rests on the charts.", say.Count(s.K()))
		if s.Optimum != nil {
			second.Total, second.Note = s.Number(*s.Optimum), "from cheapest covers alone"
			last = say.Fill("A second method compared plain cheapest covers, for the sets that she could sell, and found at most {}. {}", second.Total,
				say.Either(s.Verdict() == shape.Checked, "All three agree, which is what “checked” means.", "That disagrees, so the answer failed its check."))
		}
		return shape.Shot{Focus: s.Tree.Root(), Mark: s.Mark, Cards: []shape.Card{shape.Entry{Title: "The root’s chart", Total: revenue, Note: "the best of all covers and shares"}, replay, second}[:frame+1], Sentence: [...]string{
			say.Fill("Whatever she asks, his cover comes with shares, and she earns the shares at her sold vertices. The charts dropped only what was beaten, so nothing tops {}.", revenue),
			say.Fill("As a first check, the follower was given these prices and nothing else. {}", say.Either(s.ReplayAgrees, "His cheapest cover pays her "+revenue+".", "His answer differs, so the check failed.")),
			last,
		}[frame]}
	})
}
