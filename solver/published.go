package solver

// Unavailable is the total of an option that the published rule does not offer: the paper's −∞.
const Unavailable = -Inf

// A PublishedRound holds the running totals that the published rule compares at one priceable vertex.
type PublishedRound struct {
	O1, O2, O3 int64
	EarlierO3  int64 // O3 of the vertex before, which has skipped this one
}

var beforePublished = PublishedRound{O1: Unavailable, O3: Unavailable, EarlierO3: Unavailable}

func nextPublishedRound(before PublishedRound, path Path, bounds []Bounds, i int) PublishedRound {
	total := before.AGR2()
	round := PublishedRound{O1: Unavailable, O2: total + bounds[i].Lower, O3: Unavailable, EarlierO3: before.O3}
	if path.Opposite(i) {
		// Both book a shift without knowing whether the vertex that it moves will be sold.
		round.O1 = total + shift(bounds[i], true)
		round.O3 = total + bounds[i].Upper + shift(bounds[i+1], path.Opposite(i+1))
	}
	return round
}

// AGR1 is the better of O1 and O2.
func (r PublishedRound) AGR1() int64 { return max(r.O1, r.O2) }

// AGR2 is the better of AGR1 and the earlier O3.
func (r PublishedRound) AGR2() int64 { return max(r.AGR1(), r.EarlierO3) }

// AGR1Option is the option behind AGR1. A tie goes to O2.
func (r PublishedRound) AGR1Option() Option {
	if r.O1 > r.O2 {
		return O1
	}
	return O2
}

// AGR2Option is the option behind AGR2, where O3 is that of the vertex before. The paper leaves
// ties open; giving them to O3 loses revenue a little less often.
func (r PublishedRound) AGR2Option() Option {
	if r.EarlierO3 >= r.AGR1() {
		return O3
	}
	return r.AGR1Option()
}

func comparePublished(path Path, bounds []Bounds) ([]Option, int64) {
	scheme := make([]Option, len(bounds))
	round := beforePublished
	for i := range bounds {
		round = nextPublishedRound(round, path, bounds, i)
		scheme[i] = round.AGR2Option()
	}
	for i := len(scheme) - 1; i > 0; i-- {
		if scheme[i] == O3 {
			scheme[i-1], scheme[i] = O3, O1
			i--
		}
	}
	return scheme, round.AGR2()
}
