package story

import (
	"slices"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// This file holds the trip that says why trees are hard.

func (s *Story) subsetTrip(after int) shape.Trip {
	lines := []string{
		"the question", "a sold item earns its size", "past the target it costs twice that",
		"revenue peaks at the target",
	}
	return tell.NewTrip("subset", "Why Subset Sum?", after, lines, func(frame int, predicting bool) shape.Shot {
		switch {
		case frame == 0:
			return s.questionShot()
		case predicting && after < s.Start(Up):
			shot := s.questionShot()
			shot.Sentence = "How the tree answers this would give her best prices away. The last step offers it again."
			return shot
		case frame == 1:
			return s.sellingShot(1)
		case frame == 2:
			return s.sellingShot(len(s.puzzle.items))
		}
		return s.peakShot()
	})
}

// itemsBar shows the first items, as far as they make up a sum.
func (s *Story) itemsBar(title string, sum int64) shape.Split {
	p := s.puzzle
	return s.bar(title, sum, p.target, func(item int) []shape.Part { return []shape.Part{{Size: p.items[item]}} })
}

// questionShot has no tree yet, and so no marks.
func (s *Story) questionShot() shape.Shot {
	p := s.puzzle
	sum := tell.Total(slices.Values(p.items))
	items := s.itemsBar("The items", sum)
	items.Total = ""
	target := shape.Split{Title: "The target", Whole: p.target, Scale: sum}
	target.Parts = []shape.Part{{Size: p.target, Unused: true}}
	question := shape.Entry{
		Title: "Do some items add up to the target?",
		Note:  "No fast method is known. Each further item doubles the subsets to try.",
	}
	return shape.Shot{
		Cards:    []shape.Card{items, target, question},
		Sentence: s.question() + " With a few items that is easy. For many large ones, no fast method is known.",
	}
}

// sellingMarks skip the centre, and sell the first few items. The first leg gets a share of what they leave.
func (s *Story) sellingMarks(count int, left int64) func(v int) shape.Mark {
	p := s.puzzle
	return func(v int) shape.Mark {
		if v == 0 {
			return shape.Mark{Active: true}
		}
		// The shares of a leg and which of its vertices are bought, from the centre outwards.
		shares, bought := [legSize]int64{left, p.big - left, left}, [legSize]bool{true, false, true}
		item, place := (v-1)/legSize-1, (v-1)%legSize
		if item >= count {
			shares = [legSize]int64{0, 2 * p.items[item], p.items[item]}
		} else if item >= 0 {
			shares, bought = [legSize]int64{2 * p.items[item], 0, p.items[item]}, [legSize]bool{true, true, false}
		}
		price := shares[legSize-1]
		if item >= 0 {
			price += shares[1]
		}
		return shape.Mark{
			Price: s.Number(price), Share: s.Number(shares[place]), Covered: bought[place],
			Lit: item < count && place == 0,
		}
	}
}

// sellingShot shows what selling the first few items earns.
func (s *Story) sellingShot(count int) shape.Shot {
	p, q := s.puzzle, s.Name(vertexQ)
	sum, centre := tell.Total(slices.Values(p.items[:count])), s.Room(0)
	left := min(p.big, centre-2*sum)
	shot := shape.Shot{Focus: itemVertex(0) - 1, Mark: s.sellingMarks(count, left)}
	split := shape.Split{Title: "Weight of the centre", Total: s.Number(centre), Whole: centre, Parts: []shape.Part{
		{Edge: 0, Name: "for items", Size: 2 * sum},
		{Edge: 1, Name: "for " + q, Size: left},
		{Edge: 2, Name: "unused", Size: centre - 2*sum - left, Unused: true},
	}}
	earns := shape.Entry{Title: "She earns", Total: s.Number(sum + left)}
	earns.Terms = say.Fill("{} from items + {} from {}", s.Number(sum), s.Number(left), q)
	sold := s.itemsBar("Sold items, for the target "+s.Number(p.target), sum)
	shot.Cards = []shape.Card{sold, split, earns}
	switch {
	case count == 1 && sum <= p.target:
		shot.Sentence = say.Fill("Each item has a leg. Sold, it earns the item, here {}, "+
			"and uses twice as much of the "+
			"centre’s weight. {} earns what is left, up to {}.", s.Number(sum), q, s.Number(p.big))
	case sum > p.target:
		shot.Sentence = say.Fill("The centre has room for items up to {}. Selling {} leaves {} only {}: "+
			"each unit past the target earns 1 and costs 2.", s.Number(p.target), s.Number(sum), q, s.Number(left))
	default:
		shot.Sentence = say.Fill("The centre has room for items up to {}, and all of them make {}. "+
			"Each unit past the target would earn 1 and cost {} 2.", s.Number(p.target), s.Number(sum), q)
	}
	return shot
}

func (s *Story) peak() Peak { return Peak{Top: Point{s.puzzle.target, s.puzzle.big + s.puzzle.target}} }

func (s *Story) peakShot() shape.Shot {
	const mostItems = 5 // whose subsets all get a dot
	p, peak := s.puzzle, s.peak()
	sold, hits := s.Subset()
	chart := &Chart{Title: "Her revenue", Axis: "sum of the sold items", Peak: &peak}
	chart.Reach = max(p.target, tell.Total(slices.Values(p.items)))
	chart.Probe = new(peak.At(tell.Total(slices.Values(sold))))
	if chart.Probe.Revenue != s.Revenue { // the centre is bought, which earns as much as selling no item
		chart.Probe = new(peak.At(0))
	}
	if len(p.items) <= mostItems {
		chart.Note, peak.Subsets = "a dot for each subset", []int64{0}
		for _, item := range p.items {
			for _, sum := range peak.Subsets {
				peak.Subsets = append(peak.Subsets, sum+item)
			}
		}
	}
	top, target := s.Number(peak.Top.Revenue), s.Number(p.target)
	answer := say.Fill("Her best is {}, so no subset makes {}.", s.Number(s.Revenue), target)
	if hits {
		answer = say.Fill("Her best is {}, by selling {}.", top, s.Equation(slices.Values(sold), p.target))
	}
	return shape.Shot{
		Cards: []shape.Card{Charts{"Revenue peaks at the target", []*Chart{chart}, []string{answer}}},
		Sentence: say.Fill("She earns {} just if the sold items add up to {}. "+
			"So a fast way to price every tree would solve Subset Sum fast.", top, target),
	}
}
