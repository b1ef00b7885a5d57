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
	if s.K() == 0 {
		return "The carry is each weight less the carry before it, and never below 0; where it is 0, a cheapest cover takes that vertex and the path can be cut."
	}
	i := step.I
	carry := s.Number(s.Carry(s.Position(i) - 1))
	switch {
	case step.Kind == Carry && step.V == 0:
		return "First come the bounds, the range of sensible prices for each priceable vertex; nothing lies before p₁, so the carry, what buying it saves on the left, is 0."
	case step.Kind == Carry && i == 0:
		return say.Fill("Covering the edges left of p₁ costs the follower {} less if he buys p₁; this saving is the carry: each weight minus the carry before it, never below 0{}.",
			carry, s.cutClause(i))
	case step.Kind == Carry:
		return say.Fill("Suppose for now, as a benchmark, that {} is priced at {} = {}: then the carry runs on and reaches {} as {}{}.",
			say.P(i-1), say.Indexed("α", i-1), s.Number(s.Bounds[i-1].Lower), say.P(i), carry, s.cutClause(i))
	case step.Kind == StartScan:
		return say.Fill("The gap starts at the carry, {}: below that price {} surely sells, so its lower bound α starts at {}, and nothing caps it yet, so its upper bound β is ∞.", carry, say.P(i), carry)
	case step.Kind == ScanVertex:
		return s.scanSentence(i, step.V)
	}
	return s.settleSentence(i, step.V)
}

// cutClause explains cuts if the carry makes one shortly before priceable vertex i.
func (s *Story) cutClause(i int) string {
	const inView = 8
	for v := max(s.CarryStart(i), s.Position(i)-inView); v < s.Position(i); v++ {
		if s.Carry(v) == 0 {
			return "; where it is 0 he gladly buys that vertex, which cuts the path in two"
		}
	}
	return ""
}

func (s *Story) scanSentence(i, v int) string {
	before, now := s.Scan(i, v-1), s.Scan(i, v)
	name, weight := s.Name(v), s.Number(max(0, s.Weight(v)))
	if s.Weight(v) < 0 {
		name += ", whose negative weight counts as 0,"
	}
	if s.SamePart(i, v) {
		effect := say.Fill("α stays at {}", s.Number(now.Alpha))
		if now.Alpha > before.Alpha {
			effect = say.Fill("α rises to {}", s.Number(now.Alpha)) + say.Either(now.Crossed(), ", past β", ": below that price this part is the cheaper one")
		}
		return say.Fill("{} is in the part of {} and would be bought with it, so the gap shrinks, {} − {} = {}, and {}.",
			name, say.P(i), s.Number(before.Gap), weight, s.Number(now.Gap), effect)
	}
	effect := say.Fill("β stays at {}", s.Number(now.Beta))
	if now.Beta < before.Beta {
		effect = say.Fill("β falls to {}", s.Number(now.Beta)) + say.Either(now.Crossed(), ", below α", ": above that price the other part is cheaper")
	}
	return say.Fill("{} is in the other part, which buying {} can spare him, so the gap grows, {} + {} = {}, and {}.",
		name, say.P(i), s.Number(before.Gap), weight, s.Number(now.Gap), effect)
}

func (s *Story) settleSentence(i, v int) string {
	bounds, samePart := s.boundsText(i, s.Bounds[i]), s.SamePart(i, v)
	switch ending := s.Ending(i); {
	case ending == Crossed:
		return say.Fill("α and β have crossed, so the scan stops early: nothing beyond {} can matter to {}, and the bound that stood first, {}, holds: {}.",
			s.Name(v), say.P(i), say.Either(samePart, "β", "α"), bounds)
	case ending == PathEnd && v == s.Position(i):
		return say.Fill("{} ends the path, so the carry is all that it can save the follower: {}.", say.P(i), bounds)
	case ending == PathEnd:
		return say.Fill("No later price can sway the follower, so the last priceable vertex has one bound; the path ends in {}, which makes it {}: {}.",
			say.Either(samePart, "its own part", "the other part"), say.Either(samePart, "α", "β"), bounds)
	case s.Bounds[i].Lower == s.Bounds[i].Upper:
		return say.Fill("The scan reaches {} with no room left in the corridor, {}: below that price {} always sells, above it never.", say.P(i+1), bounds, say.P(i))
	}
	return say.Fill("The scan reaches {} with {}: {} always sells below {}, never above {}, and in between it depends on later prices.",
		say.P(i+1), bounds, say.P(i), say.Indexed("α", i), say.Indexed("β", i))
}
