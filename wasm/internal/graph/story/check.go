package story

import (
	"math/bits"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// checkBudget is the most that is spent on trying every set: 2^k times the vertices and edges.
const checkBudget = 1 << 16

// Verdict is what the checks found. A search that was cut short is never more than replayed.
func (s *Story) Verdict() shape.Verdict { return shape.Judge(s.Revenue, s.ReplayAgrees, s.Optimum) }

func (s *Story) cutShort() bool { return s.Ceiling > s.Revenue }

// promised is what the searches found, and what the pieces without one save.
func (s *Story) promised() (revenue int64) {
	var unsearched []int
	for _, piece := range s.pieces {
		if piece.Search != nil {
			revenue += piece.Search.Best
		} else {
			unsearched = append(unsearched, piece.Sold...)
		}
	}
	if unsearched != nil {
		revenue += s.offering(nil).Cost - s.offering(unsearched).Cost
	}
	return revenue
}

// sharesProveCover needs only additions, so it does not rely on the flows.
func (o Outcome) sharesProveCover() bool {
	loads := make([]int64, o.N())
	for edge, ends := range o.Graph.Edges() {
		if o.Shares[edge] < 0 || !o.Cover[ends[0]] && !o.Cover[ends[1]] {
			return false
		}
		loads[ends[0]] += o.Shares[edge]
		loads[ends[1]] += o.Shares[edge]
	}
	least := o.shared()
	for v, load := range loads {
		if load > max(o.Charge(v), 0) {
			return false
		}
		least += min(o.Charge(v), 0)
	}
	return least == o.Cost && least == tell.Total(o.Charges(func(v int) bool { return o.Cover[v] }))
}

// tryAllSets finds the most of saving less rivalry with no pieces and no ceilings, or gives nil if that
// is too much work.
func (s *Story) tryAllSets() *int64 {
	if s.cutShort() || s.K() >= bits.Len(checkBudget) || s.N()+len(s.Shares) > checkBudget>>s.K() {
		return nil
	}
	roundSide := 0
	for _, v := range s.hers[graph.A] {
		i, _ := s.Index(v)
		roundSide |= 1 << i
	}
	costs := make([]int64, 1<<s.K())
	var best int64
	for set := range costs {
		var free []int
		for i, v := range s.Graph.Priceable() {
			if set>>i&1 == 1 {
				free = append(free, v)
			}
		}
		costs[set] = s.offering(free).Cost
		best = max(best, costs[set&roundSide]+costs[set&^roundSide]-2*costs[set])
	}
	return &best
}

// Trips lists those that play in line. Like the steps, they are part of the link format.
func (s *Story) Trips() []shape.Trip { return []shape.Trip{s.bestTrip(s.Len() - 1)} }

// TripsAt lists the trips that a step offers.
func (s *Story) TripsAt(step Step) []shape.Trip {
	if step.Kind != Total {
		return nil
	}
	return s.Trips()
}

func (s *Story) bestTrip(after int) shape.Trip {
	title := say.Either(s.cutShort(), "How good is it?", "Why is it the best?")
	lines := []string{
		"no set earns more than its ceiling", "the follower is asked afresh",
		"every set is tried, if that is affordable",
	}
	return tell.NewTrip(shape.BestTrip, title, after, lines, func(frame int, _ bool) shape.Shot {
		var cards []shape.Card
		var sentence string
		for _, tellCheck := range []func() (shape.Entry, string){s.tellProof, s.tellReplay, s.tellAllSets}[:frame+1] {
			var entry shape.Entry
			entry, sentence = tellCheck()
			cards = append(cards, entry)
		}
		return shape.Shot{Focus: nowhere, Mark: s.Mark, EdgeMark: s.EdgeMark, Cards: cards, Sentence: sentence}
	})
}

func (s *Story) tellProof() (shape.Entry, string) {
	const rule = "Whatever she asks, the set that he buys earns at most its saving minus its rivalry. "
	entry := shape.Entry{Title: "No prices earn more than", Total: s.Number(s.Ceiling)}
	switch {
	case s.cutShort():
		entry.Note = "the ceilings of the branches that were left"
		return entry, rule + say.Fill("The search ran out of work, but the branches that it left cannot top {}.",
			entry.Total)
	case s.searches == nil:
		entry.Note = "all that her vertices save him"
		return entry, rule + say.Fill("All her vertices together save {}, and she earns just that.", entry.Total)
	}
	entry.Note = "no dropped branch had a higher ceiling"
	return entry, rule + say.Fill("The search dropped only what could not beat its best, so nothing tops {}.",
		entry.Total)
}

func (s *Story) tellReplay() (shape.Entry, string) {
	const lead = "As a check, the follower was given these prices and nothing else. "
	entry := shape.Entry{
		Title: "The follower pays her", Total: s.Number(s.Revenue), Note: "at these prices, asked afresh",
	}
	if !s.ReplayAgrees {
		return entry, lead + "His answer is not what was promised, so the check failed."
	}
	return entry, lead + say.Fill("His cover pays her {}, and its shares prove that it is a cheapest one.", entry.Total)
}

func (s *Story) tellAllSets() (shape.Entry, string) {
	entry := shape.Entry{Title: "Trying every set", Total: "not run"}
	if s.Optimum == nil {
		entry.Note = "too much work for " + say.Plural(s.K(), "priceable vertex", "priceable vertices")
		return entry, say.Fill("Trying every set of her vertices is too much work here. "+
			"So the prices are confirmed, but that none earn more than {} rests on the method alone.",
			s.Number(s.Ceiling))
	}
	entry.Total, entry.Note = s.Number(*s.Optimum), "with no pieces and no ceilings"
	return entry, say.Fill("A second run worked out saving minus rivalry for every set, {} in all, "+
		"and found at most {}. {}",
		say.Count(1<<s.K()), entry.Total, say.Either(s.Verdict() == shape.Checked,
			"All three agree, which is what “checked” means.", "That disagrees, so the answer failed its check."))
}
