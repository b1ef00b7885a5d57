package graph

// A basket is a set of priceable vertices, with the follower's cost when he gets them for nothing and
// may use no others. It keeps that cost for each side of the set alone as well.
type basket struct {
	both  *flow
	alone [2]*flow // by side
}

func newBasket(s *scout, vertices []int) basket {
	b := basket{both: newFlow(s, s.offering(vertices))}
	for side := range b.alone {
		b.alone[side] = newFlow(s, s.offering(s.onSide(Side(side), vertices)))
	}
	return b
}

// rivalry needs the follower's cost with nothing on offer.
func (b basket) rivalry(unaided int64) int64 { return b.saving(unaided) - b.revenue() }

func (b basket) saving(unaided int64) int64 { return unaided - b.both.total }

// revenue is the most that selling exactly this set earns: what he would lose without either side.
// That equals saving less rivalry.
func (b basket) revenue() int64 {
	return b.alone[A].total + b.alone[B].total - 2*b.both.total
}

func (b basket) add(v int) edit {
	e := b.edit(v)
	e.both.offer(v)
	e.side.offer(v)
	return e
}

func (b basket) remove(v int) edit {
	e := b.edit(v)
	e.both.withdraw(v)
	e.side.withdraw(v)
	return e
}

// An edit holds the two flows that one vertex matters to, and where they stood before it changed.
type edit struct {
	both, side       *flow
	bothWas, sideWas moment
}

func (b basket) edit(v int) edit {
	side := b.alone[b.both.sides[v]]
	return edit{b.both, side, b.both.now(), side.now()}
}

func (e edit) undo() {
	e.both.goBack(e.bothWas)
	e.side.goBack(e.sideWas)
}
