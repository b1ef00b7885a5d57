package story

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/tree"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var followerCode = []string{
	"C = a cheapest cover",
	"for each priceable p:",
	"  if p is in C:",
	"    revenue += its price",
	"return revenue",
}

// rivalUpTo is the largest tree on which a step draws the rival cover, which takes a pass over it all.
const rivalUpTo = 2000

func (s *Story) followerShot(step Step) shape.Shot {
	shot := shape.Shot{Focus: step.V, Mark: s.Mark}
	shot.Cards = []shape.Card{s.purchase().CostEntry(), s.exhibit(false).sharesEntry(), s.purchase().RevenueEntry()}
	shot.Listing = shape.Listing{
		Title: "The follower", Lines: followerCode, Values: []shape.Value{s.Value("cost of C", s.Cost)},
	}
	switch step.Kind {
	case Buy:
		shot.Sentence = say.Fill("At these prices the follower buys this cover, for {}. "+
			"The shares show that he can do no better.", s.Number(s.Cost))
		shot.Cards[2] = shape.Legend{}
	case Sale:
		s.showSale(&shot, step.V)
	default:
		shot.Listing.Lit, shot.Listing.Values = 4, append(shot.Listing.Values, s.Value("revenue", s.Revenue))
		shot.Sentence = s.verdict()
		if s.puzzle != nil {
			s.showSubsetSum(&shot)
		}
	}
	return shot
}

func (s *Story) verdict() string {
	revenue := s.Number(s.Revenue)
	switch {
	case s.Verdict() == shape.Failed:
		return say.Fill("The root promised {}, but this answer failed its check.", revenue)
	case s.K() == 0:
		return "None of these vertices is the leader’s, so her revenue is 0."
	case s.Verdict() == shape.Checked:
		return say.Fill("The leader earns {}, just as the root promised. "+
			"An independent method confirms that no prices earn more.", revenue)
	}
	return say.Fill("The leader earns {}, just as the root promised. "+
		"The tree is too large for a second method, so that no prices earn more rests on the charts.", revenue)
}

// Rival is the cheapest cover that decides otherwise on a priceable vertex.
func (s *Story) Rival(v int) []bool {
	i, _ := s.Index(v)
	prices := slices.Clone(s.Prices)
	prices[i] = 0
	if s.Cover[v] {
		prices[i] = solver.Inf
	}
	rival, _ := tree.Respond(s.Tree, prices) // still valid prices
	rival.Cover[v] = !s.Cover[v]
	return rival.Cover
}

func (s *Story) showSale(shot *shape.Shot, v int) {
	i, _ := s.Index(v)
	slack, before, earned := s.thresholds()[i]-s.Prices[i], s.earned()[i], s.earned()[i+1]
	rivalCost := s.Cost + max(slack, -slack)
	other := shape.Entry{
		Title: say.Either(s.Cover[v], "Without ", "With ") + s.Name(v), Total: s.Number(rivalCost),
		Note: "his next best cover", Rival: true,
	}
	inRival := func(int) bool { return false }
	if s.N() <= rivalUpTo {
		rival := s.Rival(v)
		inRival = func(u int) bool { return rival[u] }
		other.Note, other.Terms = "his next best cover, ringed in the tree", s.AddUp(s.purchase().Charges(inRival))
	}
	shot.Mark = func(u int) shape.Mark {
		mark := s.Mark(u)
		mark.Active, mark.Rival = u == v, inRival(u)
		return mark
	}
	soFar := shape.Entry{Title: "The leader earns", Total: s.Number(earned), Note: "so far"}
	if earned > before && before > 0 {
		soFar.Terms = s.Addition(before, earned-before)
	}
	shot.Cards = []shape.Card{s.purchase().CostEntry(), other, soFar}
	shot.Listing.Lit = 2
	shot.Listing.Values = append(shot.Listing.Values, s.Value("price", s.Prices[i]), s.Value("revenue", earned))

	name, price, rival := s.Name(v), s.Number(s.Prices[i]), s.Number(rivalCost)
	switch {
	case s.Cover[v]:
		shot.Listing.Lit = 3
		shot.Sentence = say.Fill("{} sells for {}, which brings the revenue to {}. A cover without it costs {}{}.",
			name, price, s.Number(earned), rival,
			say.Either(slack == 0, " too, so at any higher price he would switch", ""))
	case slack == 0:
		shot.Sentence = say.Fill("{} stays unsold at {}. A cover with it also costs {}, but pays the leader no more.",
			name, price, rival)
	default:
		shot.Sentence = say.Fill("{} stays unsold at {}. The cheapest cover with it costs {}, more than {}.",
			name, price, rival, s.Number(s.Cost))
	}
}
