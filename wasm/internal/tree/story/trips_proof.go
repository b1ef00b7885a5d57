package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// This file holds the trips that say why the cover is cheapest and the prices best.

// bar lays pieces end to end: those of each index in turn. If they are too many it is all of a piece.
func (t Terms) bar(title string, whole, scale int64, pieces func(index int) []shape.Part) shape.Split {
	const mostParts = 16
	bar := shape.Split{Title: title, Total: t.Number(whole), Whole: whole, Scale: scale}
	for index, left := 0, whole; left > 0; index++ {
		if len(bar.Parts) >= mostParts {
			bar.Parts = []shape.Part{{Size: whole}}
			break
		}
		for _, piece := range pieces(index) {
			if piece.Size > 0 {
				piece.Edge = len(bar.Parts)
				bar.Parts = append(bar.Parts, piece)
				left -= piece.Size
			}
		}
	}
	return bar
}

func (e exhibit) sharesBar(scale int64) shape.Split {
	return e.bar("All the shares", e.shared, scale, func(v int) []shape.Part {
		return []shape.Part{{Size: e.Shares[v]}}
	})
}

func (e exhibit) paidBar(scale int64) shape.Split {
	title := say.Either(e.shared == e.Cost, "His cover costs", "His cover, negative weights as 0")
	return e.bar(title, e.shared, scale, func(v int) []shape.Part {
		if !e.Cover[v] {
			return nil
		}
		return []shape.Part{{Name: "at " + e.Name(v), Size: e.Charge(v)}}
	})
}

// rivalBar shows the weights of a cover, empty or with the shares that are handed to each.
func (e exhibit) rivalBar(inRival func(v int) bool, cost int64, filled bool) shape.Split {
	bar := e.bar("The ringed cover costs", cost, cost, func(v int) []shape.Part {
		if !inRival(v) {
			return nil
		}
		var held int64
		for edge := range e.edgesAt(v) {
			if filled && (edge == v || !inRival(edge)) {
				held += e.Shares[edge]
			}
		}
		spare := shape.Part{Name: say.Either(filled, "spare", "at "+e.Name(v)), Size: e.Charge(v) - held, Unused: true}
		return []shape.Part{{Name: "at " + e.Name(v), Size: held}, spare}
	})
	if len(bar.Parts) == 1 && filled {
		bar.Parts = []shape.Part{{Size: e.shared}, {Edge: 1, Name: "spare", Size: cost - e.shared, Unused: true}}
	}
	bar.Rival = true
	return bar
}

// showFinding gives each leaf's edge its share, as the first move in finding them all.
func (e exhibit) showFinding(shot *shape.Shot, leaf int) {
	found := NewOutcome(e.Terms, e.Prices, e.Response)
	shot.Focus, shot.Mark = leaf, func(v int) shape.Mark {
		mark := found.Mark(v)
		mark.Active, mark.Lit = v == leaf, len(e.Tree.Children(v)) == 0
		mark.Share = say.Either(mark.Lit, mark.Share, "")
		return mark
	}
	shot.Cards = []shape.Card{shape.Entry{
		Title: "The edge of leaf " + e.Name(leaf) + " gets", Total: e.Number(found.Shares[leaf]),
		Note: "all that both its ends have left",
	}, found.split(e.Parent(leaf))}
	if e.Charge(e.Parent(leaf)) == solver.Inf {
		shot.Cards = shot.Cards[:1]
	}
}

// sharesTrip holds the shares against another cover: one part of the bipartition.
func (s *Story) sharesTrip(after int) shape.Trip {
	lines := []string{
		"take any other cover", "each edge has an end in it", "a weight is at least the shares at it",
		"such shares always exist",
	}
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
		bars := []shape.Card{e.rivalBar(inRival, cost, frame > 0), e.sharesBar(cost), e.paidBar(cost)}
		shot := shape.Shot{Focus: s.Tree.Root(), Cards: bars[:min(frame+1, len(bars))]}
		shot.Mark = func(v int) shape.Mark {
			mark := e.Mark(v)
			mark.Covered, mark.Rival, mark.Lit = frame == 2 && mark.Covered, inRival(v), frame == 1
			return mark
		}
		shot.Sentence = [...]string{
			say.Fill("Take any cover, such as the vertices with a blue ring. They cost {}.", s.Number(cost)),
			say.Fill("Every edge has a ringed end, so hand its share to that end. "+
				"The ringed vertices then hold all the shares, {}.", s.Number(e.shared)),
			say.Fill("No vertex holds more than its weight, so every cover costs at least {}. "+
				"His cover costs just that, so it is a cheapest one.", s.Number(e.shared)),
			"Every cheapest cover of a tree has such shares. To find some, go in from the leaves " +
				"and give each edge all that both its ends have left.",
		}[frame]
		if frame == 3 {
			e.showFinding(&shot, s.Step(s.Start(Up)).V)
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
	lines := []string{
		"any prices have a cover and shares", "the follower is asked afresh", "a second method, if it is affordable",
	}
	return tell.NewTrip(shape.BestTrip, "Why is it the best?", after, lines, func(frame int, _ bool) shape.Shot {
		revenue := s.Number(s.Revenue)
		replay := shape.Entry{
			Title: "The follower pays her", Total: say.Either(s.ReplayAgrees, revenue, "differs"),
			Note: "at these prices, asked afresh",
		}
		second := shape.Entry{
			Title: "A second method",
			Total: "no result", Note: say.Fill("too much work for {} priceable vertices", say.Count(s.K())),
		}
		last := say.Fill("A second method would search the sets of the {} priceable vertices, "+
			"which are too many here. So the prices are confirmed, but that none earn more rests on the charts.",
			say.Count(s.K()))
		if s.Optimum != nil {
			second.Total, second.Note = s.Number(*s.Optimum), "from cheapest covers alone"
			last = say.Fill("A second method compared plain cheapest covers, for the sets that she could sell, "+
				"and found at most {}. {}", second.Total,
				say.Either(s.Verdict() == shape.Checked, "All three agree, which is what “checked” means.",
					"That disagrees, so the answer failed its check."))
		}
		charts := shape.Entry{Title: "The root’s charts", Total: revenue, Note: "the best of all covers and shares"}
		shot := shape.Shot{Focus: s.Tree.Root(), Mark: s.Mark, Cards: []shape.Card{charts, replay, second}[:frame+1]}
		if frame == 0 && s.N() > 1 {
			shot.Cards = s.rootCards(true)
		}
		shot.Sentence = [...]string{
			say.Fill("Whatever she asks, his cover comes with shares, and she earns those at her sold vertices. "+
				"The charts dropped only what was beaten, so nothing tops {}.", revenue),
			"As a first check, the follower was given these prices and nothing else. " +
				say.Either(s.ReplayAgrees, "His cheapest cover pays her "+revenue+".",
					"His answer differs, so the check failed."),
			last,
		}[frame]
		return shot
	})
}
