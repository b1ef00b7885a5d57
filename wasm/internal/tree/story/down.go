package story

import (
	"slices"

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
	branch := s.BranchTaken(v)
	plot := s.finishedPlot(v, branch)
	earns := plot.mark(s.Shares[v])
	shot := shape.Shot{Focus: v, Sentence: s.arrival(v) + " " + s.decision(v, earns)}
	shot.Mark = func(u int) shape.Mark {
		mark, parent := s.Mark(u), s.Parent(u)
		if s.Ranks[u] > s.Ranks[v] {
			mark.Price, mark.Covered, mark.Faded = "", false, true
		}
		if parent >= 0 && s.Ranks[parent] > s.Ranks[v] {
			mark.Share = ""
		}
		mark.Active, mark.Lit = u == v, u == v || parent == v
		return mark
	}
	note := say.Fill("at share {} it earns {}", s.Number(s.Shares[v]), s.Number(earns))
	shot.Cards = []shape.Card{Lane{Branch: branch, Title: branchName(branch), Note: note, Result: plot}, s.split(v)}
	shot.Listing = shape.Listing{Title: "Down from the root", Lines: downCode, Lit: 4, Values: []shape.Value{{"v", s.Name(v)}, s.Value("share", s.Shares[v]), s.Value("earns", earns)}}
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
		return say.Fill("The best ramp is traced back from the root, {}.", s.Name(v))
	}
	return say.Fill("{} is {}, so {} is {}, with share {} from above.",
		s.Name(parent), say.Either(s.Cover[parent], "bought", "skipped"), s.Name(v), branchName(s.BranchTaken(v)), s.Number(s.Shares[v]))
}

func (s *Story) decision(v int, earns int64) string {
	shares := s.Equation(s.sharesAt(v), tell.Total(s.sharesAt(v)))
	switch {
	case s.IsPriceable(v):
		return say.Fill("It {}, and its price is the shares at it: {}.", say.Either(s.Cover[v], "is sold", "goes unsold"), shares)
	case s.Charge(v) < 0:
		return "Its weight is negative, so it is always bought and has nothing to spread."
	case len(s.Tree.Children(v)) > 1 && earns > 0:
		given, earned := s.parts(v)
		return say.Fill("It is {}. Its ramp came from one per child, with shares {} and revenue {}.",
			say.Either(s.Cover[v], "bought", "skipped"), s.AddUp(slices.Values(given)), s.Equation(slices.Values(earned), earns))
	case s.Cover[v]:
		return say.Fill("It is bought and spreads all its weight, {}{}.", shares, say.Either(earns == 0, "", ", which earns "+s.Number(earns)+" below it"))
	}
	return say.Fill("It is skipped, and its shares take {} of its {}{}.", shares, s.Number(s.Room(v)), say.Either(earns == 0, "", ", which earns "+s.Number(earns)+" below it"))
}

// parts lists the shares and the revenues of a vertex's first children, one more than a sum spells out.
func (s *Story) parts(v int) (shares, revenues []int64) {
	children := s.Tree.Children(v)
	for _, child := range children[:min(len(children), tell.MostTerms+1)] {
		revenue, _ := s.Finished(child, s.BranchTaken(child)).At(s.Shares[child])
		shares, revenues = append(shares, s.Shares[child]), append(revenues, revenue)
	}
	return shares, revenues
}
