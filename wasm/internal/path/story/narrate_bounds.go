package story

import "stackvc/wasm/internal/say"

// An Ending is the way in which the scan for one priceable vertex ends.
type Ending uint8

// The endings.
const (
	Open    Ending = iota // at the next priceable vertex, with the bounds as they stand
	Crossed               // early, because α passed β
	PathEnd               // at the last vertex of the path
)

// Ending tells how the scan for priceable vertex i ends.
func (s *Story) Ending(i int) Ending {
	switch {
	case s.Scan(i, s.ScanEnd(i)).Crossed():
		return Crossed
	case i == s.K()-1:
		return PathEnd
	}
	return Open
}

// SamePart reports whether vertex v lies in the part of priceable vertex i.
func (s *Story) SamePart(i, v int) bool { return (v-s.Position(i))%2 == 0 }

func (s *Story) boundsSentence(step Step) string {
	switch {
	case s.K() == 0:
		return "The carry is what it costs extra to hold a vertex in the cover up to it. " +
			"Where it is 0 he takes that vertex, and the path is cut."
	case step.Kind == Carry:
		return s.carrySentence(step.I)
	case step.Kind == StartScan:
		return s.startSentence(step.I, step.V)
	case step.Kind == ScanVertex:
		return s.scanSentence(step.I, step.V)
	}
	return s.settleSentence(step.I, step.V)
}

func (s *Story) carrySentence(i int) string {
	v := s.Position(i) - 1
	if v < 0 {
		return "The carry is what buying a vertex saves the follower on its left. Nothing lies left of p₁, " +
			"so its carry is 0."
	}
	covers := s.CarryCovers(v, s.BenchmarkBefore(i))
	opening := ""
	if i > 0 {
		opening = say.Fill("For now, assume that {} costs {} = {}. ",
			say.P(i-1), say.Indexed("α", i-1), s.Number(s.Bounds[i-1].Lower))
	}
	opening += say.Fill("Unless he buys {}, he needs the cover with {}. ", say.P(i), s.Name(v))
	if s.Carry(v) == 0 {
		return opening + say.Fill("That is no dearer, so {} saves him nothing on its left: its carry is 0.", say.P(i))
	}
	return opening + say.Fill("So {} saves him {} − {} = {} on its left: its carry.",
		say.P(i), covers[1].Total, covers[0].Total, s.Number(s.Carry(v)))
}

func (s *Story) startSentence(i, v int) string {
	if v > 0 && s.Carry(v-1) == 0 {
		return say.Fill("With a carry of 0 he holds {} anyway, so the path is cut there and the scan starts afresh. "+
			"He takes {} at least if it is free: α starts at 0.", s.Name(v-1), say.P(i))
	}
	carry := s.Number(s.Carry(v - 1))
	return say.Fill("The two covers tie at {} = {}, called the gap. Up to that price he buys {} whatever follows, "+
		"so its lower bound α starts at {}.", say.Indexed("π", i), carry, say.P(i), carry)
}

func (s *Story) scanSentence(i, v int) string {
	before, now, own := s.Scan(i, v-1), s.Scan(i, v), s.SamePart(i, v)
	name, gap := s.Name(v), s.Number(now.Gap)
	tie := say.Fill("Up to {} the covers tie at {} {} {} = {}. ",
		name, s.Number(before.Gap), say.Either(own, "−", "+"), s.Number(max(0, s.Weight(v))), gap)
	onward := " and also covers the edge after " + name
	if v+1 == s.N() {
		onward = ""
	}
	switch anyway := say.Either(onward == "", "", " regardless"); {
	case now.Crossed() && own:
		return tie + say.Fill("That lifts α to {}, past β = {}: the bounds have crossed.", gap, s.Number(now.Beta))
	case now.Crossed():
		return tie + say.Fill("That lowers β to {}, under α = {}: the bounds have crossed.", gap, s.Number(now.Alpha))
	case now.Alpha > before.Alpha:
		return tie + say.Fill("Below that the one with {} is cheaper{}, so he buys {}{}: α rises to {}.",
			say.P(i), onward, say.P(i), anyway, gap)
	case now.Beta < before.Beta:
		return tie + say.Fill("Above that the one without {} is cheaper{}, so it wins{}: β falls to {}.",
			say.P(i), onward, anyway, gap)
	case own:
		return tie + say.Fill("An earlier tie already sells {} below {}, so α stays.", say.P(i), s.Number(now.Alpha))
	}
	return tie + say.Fill("An earlier tie already rules {} out above {}, so β stays.", say.P(i), s.Number(now.Beta))
}

func (s *Story) settleSentence(i, v int) string {
	bounds, samePart := s.boundsText(i, s.Bounds[i]), s.SamePart(i, v)
	switch ending := s.Ending(i); {
	case ending == Crossed:
		return say.Fill("The scan stops early and keeps the older bound, {}: {}. "+
			"At that price these two covers tie, and both hold {}, so nothing beyond it matters.",
			say.Either(samePart, "β", "α"), bounds, s.Name(v))
	case ending == PathEnd && v == s.Position(i):
		return say.Fill("{} ends the path, so the carry is all that it can save the follower: {}.", say.P(i), bounds)
	case ending == PathEnd:
		return say.Fill("The path ends, so the tie of his best covers with and without {} decides. {}, "+
			"it is the gap at {}. So {}: {}.",
			say.P(i), say.Either(s.BoundDuel(i, false).Split < v, "As their dashed ends cancel", "As the scan found"),
			s.Name(s.BoundDuel(i, false).Split),
			say.Either(samePart, "β takes the value of α", "α takes the value of β"), bounds)
	case !s.Roomy(i):
		return say.Fill("The scan reaches {} with {}. Below that price {} always sells, and above it never.",
			say.P(i+1), bounds, say.P(i))
	}
	return say.Fill("The scan reaches {} with {}. So {} always sells below {} and never above {}, "+
		"and in between it depends on whether he buys {}.",
		say.P(i+1), bounds, say.P(i), s.Number(s.Bounds[i].Lower), s.Number(s.Bounds[i].Upper), say.P(i+1))
}
