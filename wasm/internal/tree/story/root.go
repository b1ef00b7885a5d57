package story

import (
	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// rootCards read off what the tree earns with its root bought and, to compare, with it skipped.
func (s *Story) rootCards(comparing bool) (cards []shape.Card) {
	v := s.Tree.Root()
	bought, skipped := s.atZero(v)
	card := Charts{Title: "The root has no edge up: all its " + s.Number(s.Room(v)) + " goes down"}
	revenues := []int64{tree.Forced: bought}
	if comparing {
		card.Title, revenues = "Buy the root or skip it? Read both at "+s.Number(s.Room(v)), append(revenues, skipped)
	}
	for j, revenue := range revenues {
		branch := tree.Branch(j)
		state := say.Either(branch == tree.Forced, "Bought", "Skipped")
		earns := say.Either(revenue == solver.Unavailable, "impossible", s.Number(revenue))
		cards = append(cards, shape.Entry{Title: state + ", the tree earns", Total: earns,
			Note: "each child at its best"})
		below := s.chartBelow(v, branch, len(s.Tree.Children(v)))
		below.mark(s.Room(v))
		below.Title = state + ": " + below.Title
		card.Charts, card.Sums = append(card.Charts, below), append(card.Sums, state+": "+earns+".")
	}
	if s.IsPriceable(v) {
		return cards
	}
	return []shape.Card{card}
}

func (s *Story) rootShot(comparing bool) shape.Shot {
	v := s.Tree.Root()
	bought, skipped := s.atZero(v)
	buys, weight := !comparing || bought > skipped, s.Number(s.Room(v))
	shot := shape.Shot{Focus: v, Cards: s.rootCards(comparing)}
	shot.Mark = func(u int) shape.Mark {
		child := s.Parent(u) == v
		return shape.Mark{Active: u == v, Covered: u == v && buys || child && !buys, Lit: child}
	}
	if s.IsPriceable(v) {
		shot.Mark = s.subtreeMarks(v, tree.Forced, s.plan(v, buys, 0))
	}
	const noEdge = "The root has no edge up. "
	switch best := s.Number(max(bought, skipped)); {
	case s.IsPriceable(v) && !comparing:
		shot.Sentence = noEdge + say.Fill("Sold, it takes the best from each child, and the tree earns {}.",
			s.Number(bought))
	case !comparing && bought == solver.Unavailable:
		shot.Sentence = noEdge + say.Fill("Bought, it would pass all its {} down, which is more than can be taken.",
			weight)
	case !comparing:
		shot.Sentence = noEdge + say.Fill("Bought, it passes all its {} down, where the chart reads {}.",
			weight, s.Number(bought))
	case bought == solver.Unavailable:
		shot.Sentence = say.Fill("So the root is skipped. With at most {} to pass down, the best revenue is {}.",
			weight, best)
	case skipped == solver.Unavailable:
		shot.Sentence = say.Fill("Skipped, the root has too little for what is forced below it. "+
			"So it is bought, and the best revenue is {}.", best)
	default:
		shot.Sentence = say.Fill("Buying the root earns {} and skipping it {}, so the best revenue is {}.",
			s.Number(bought), s.Number(skipped), best)
	}
	return shot
}
