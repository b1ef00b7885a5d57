package tree

// A Branch is one of the two cases that stay open at a vertex.
type Branch uint8

const (
	// Forced means that the vertex is bought, as it must be if its parent is not.
	Forced Branch = iota
	// Free means that the parent is bought. The vertex is skipped or, at share 0 only, bought too.
	Free
)

func (b Branch) other() Branch { return 1 - b }

// A Ramp gives the revenue of one way to buy and skip vertices, as a function of a share.
//
// A forced ramp is impossible below Low, earns Revenue at Low, one more per unit up to High, and no
// more after that. A free ramp is the mirror image: impossible above High, Revenue at High, and one
// more per unit down to Low.
type Ramp struct {
	Low, High, Revenue int64
}

// A rise is a ramp as the sweep holds it. A free ramp is held over the negated share, where it has
// the shape of a forced one, so that one piece of code serves both.
type rise struct {
	start, end, revenue int64
}

// ramp undoes the mirroring, for a rise that has the shape of the given branch.
func (r rise) ramp(shape Branch) Ramp {
	if shape == Free {
		return Ramp{Low: -r.end, High: -r.start, Revenue: r.revenue}
	}
	return Ramp{Low: r.start, High: r.end, Revenue: r.revenue}
}

// offset is the revenue less the position, anywhere from start to end.
func (r rise) offset() int64 { return r.revenue - r.start }

// top is the revenue from end on.
func (r rise) top() int64 { return r.offset() + r.end }

func (r rise) plus(s rise) rise {
	return rise{r.start + s.start, r.end + s.end, r.revenue + s.revenue}
}

func (r rise) shifted(by int64) rise { return rise{r.start + by, r.end + by, r.revenue} }

// covers reports whether r is nowhere below s.
func (r rise) covers(s rise) bool {
	return r.start <= s.start && r.offset() >= s.offset() && r.top() >= s.top()
}

// A window is the range of positions over which a function matters.
type window struct {
	first, last int64
}

// clip returns the rise that equals r in the window and ends inside it. One that starts after the
// window is impossible there, and stays outside.
func (w window) clip(r rise) rise {
	start := max(r.start, w.first)
	return rise{start, max(start, min(r.end, w.last)), r.revenue + min(start, r.end) - r.start}
}

// A term is a rise and where it came from.
type term struct {
	rise
	before int32  // in a sum: which term of the sum without the latest child it extends
	choice choice // in a sum: what the latest child does; in a finished branch: what the vertex does
}

// A choice settles a whole subtree. It names a branch of the subtree's root, and so whether that is
// bought, and a term in that branch's sum over all children.
type choice int32

func choose(branch Branch, index int) choice { return choice(2*index) + choice(branch) }

func (c choice) branch() Branch { return Branch(c & 1) }
func (c choice) index() int     { return int(c >> 1) }
