package story

import (
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

var downCode = []string{
	"the root is free, with share 0",
	"for each v, parents first:",
	"  take v’s best ramp at its share",
	"  buy or skip v, as that ramp does",
	"  give each child its part of the ramp",
	"  if v is priceable:",
	"    π = the sum of the shares at v",
}

// BranchTaken is the branch of a vertex that the solution uses.
func (s *Story) BranchTaken(v int) tree.Branch {
	if parent := s.Parent(v); parent >= 0 && !s.Cover[parent] {
		return tree.Forced
	}
	return tree.Free
}

func (s *Story) downShot(v int) shape.Shot {
	chart := s.chartOf(v, s.BranchTaken(v))
	earns := chart.mark(s.Shares[v])
	reading := say.Fill("At share {} the subtree earns {}.", s.Number(s.Shares[v]), s.Number(earns))
	card := Charts{Charts: []*Chart{chart}, Sums: []string{reading}}
	shares := s.Equation(s.sharesAt(v), tell.Total(s.sharesAt(v)))
	state, passed := say.Either(s.Cover[v], "bought", "skipped"), tell.Total(s.sharesBelow(v))
	card.Title = say.Fill("{} is {}. Shares at it: {}", s.Name(v), state, shares)
	var decision string
	switch {
	case s.IsPriceable(v):
		card.Title = say.Fill("{} asks for the shares at it: {}", s.Name(v), shares)
		decision = say.Fill("It {}, and its price is the shares at it: {}.",
			say.Either(s.Cover[v], "is sold", "goes unsold"), shares)
	case s.Charge(v) < 0:
		decision = "Its weight is negative, so it is always bought and has nothing to spread."
	case len(s.Tree.Children(v)) > 1 && earns > 0:
		card = s.dealtCharts(v)
		decision = say.Fill("It is {}. Each child gets its dot, {} its part of the slope: {}.",
			state, say.Either(s.Cover[v], "less", "plus"), s.Equation(s.sharesBelow(v), passed))
	case s.Sizes[v] == 1:
		decision = say.Fill("It is {}.", state)
	default:
		decision = say.Fill("It is {}, and passes {} of its {} down.", state, s.Number(passed), s.Number(s.Room(v)))
	}
	shot := shape.Shot{Focus: v, Sentence: s.arrival(v) + " " + decision, Cards: []shape.Card{card}}
	if s.IsPriceable(v) && v == s.Tree.Root() { // its chart is one dot
		shot.Cards = []shape.Card{s.split(v)}
	} else if card.Charts[0] == chart {
		shot.Cards = append(shot.Cards, s.split(v))
	}
	shot.Mark = func(u int) shape.Mark {
		mark, parent := s.Mark(u), s.Parent(u)
		if s.Ranks[u] > s.Ranks[v] {
			forced := s.Ranks[parent] <= s.Ranks[v] && !s.Cover[parent]
			mark.Price, mark.Covered, mark.Faded = "", forced, !forced
		}
		if parent >= 0 && s.Ranks[parent] > s.Ranks[v] {
			mark.Share = ""
		}
		mark.Active, mark.Lit = u == v, u == v || parent == v
		return mark
	}
	shot.Listing = shape.Listing{
		Title: "Down from the root", Lines: downCode, Lit: 4,
		Values: []shape.Value{{"v", s.Name(v)}, s.Value("share", s.Shares[v]), s.Value("earns", earns)},
	}
	if s.IsPriceable(v) {
		shot.Listing.Lit, shot.Listing.Values = 6, append(shot.Listing.Values, s.Value("π", s.Charge(v)))
	} else if s.Sizes[v] == 1 {
		shot.Listing.Lit = 3
	}
	return shot
}

func (s *Story) arrival(v int) string {
	parent := s.Parent(v)
	if parent < 0 {
		return say.Fill("Now walk down from the root, {}.", s.Name(v))
	}
	return say.Fill("{} is {}, so {} is {}, with share {} from above.",
		s.Name(parent), say.Either(s.Cover[parent], "bought", "skipped"), s.Name(v), branchName(s.BranchTaken(v)),
		s.Number(s.Shares[v]))
}
