package tree

import "math"

// A workbench adds functions and prunes them. It holds only space that is used again and again, so
// a result lasts until the method is next called.
type workbench struct {
	candidates []term
	needed     []bool
	queue      queue
}

// resized returns a slice of the given length, with any content. It grows through the powers of
// four up to the largest sum, so that what it outgrows on the way is a third of that.
func resized[T any](space []T, length int) []T {
	if length <= cap(space) {
		return space[:length]
	}
	size := 16
	for size < min(length, maxPerSum) {
		size *= 4
	}
	return make([]T, length, max(length, size))
}

// pairs adds each term of a sum to each of a child's, and clips the results. They come in the order
// of their starts before clipping, then of the sum's terms, then of the child's.
func (b *workbench) pairs(sum, child []term, w window) []term {
	b.candidates = resized(b.candidates, len(sum)*len(child))
	pairs := b.candidates[:0]
	add := func(i, j int) {
		pairs = append(pairs, term{w.clip(sum[i].plus(child[j].rise)), int32(i), child[j].choice})
	}
	if len(sum) <= 1 || len(child) <= 1 {
		for i := range sum {
			for j := range child {
				add(i, j)
			}
		}
		return pairs
	}
	// Each term of the shorter list shifts the longer one, which is sorted: merge those copies.
	pair := func(i, j int) entry { return entry{sum[i].start + child[j].start, int64(i), j} }
	stepI, stepJ := 1, 0
	if len(sum) < len(child) {
		stepI, stepJ = 0, 1
	}
	b.queue = b.queue[:0]
	for k := range min(len(sum), len(child)) {
		b.queue.push(pair(k*stepJ, k*stepI))
	}
	for len(b.queue) > 0 {
		i, j := int(b.queue[0].minor), b.queue[0].id
		add(i, j)
		if i, j = i+stepI, j+stepJ; i < len(sum) && j < len(child) {
			b.queue.replaceLeast(pair(i, j))
		} else {
			b.queue.pop()
		}
	}
	return pairs
}

// envelope marks the terms that the upper envelope needs. They must be clipped and sorted by start.
//
// It goes through the whole positions up to last. Wherever the terms marked so far fall short of
// the envelope, it marks the best one there; of several, the one that rises highest, then the
// first. Each marked term is thus the only best one of them somewhere.
func (b *workbench) envelope(terms []term, last int64) []bool {
	b.needed = resized(b.needed, len(terms))
	clear(b.needed)
	rising := queue(resized(b.queue, len(terms))[:0]) // the terms that have started, highest line first
	at, level := int64(math.MinInt64), int64(-1)      // a position, and the envelope just before it
	for next := 0; at <= last; {
		for ; next < len(terms) && terms[next].start <= at; next++ {
			if t := terms[next]; t.top() > level {
				rising.push(entry{-t.offset(), -t.top(), next})
			}
		}
		for len(rising) > 0 && terms[rising[0].id].top() <= level {
			rising.pop()
		}
		nextStart := last + 1
		if next < len(terms) {
			nextStart = terms[next].start
		}
		if len(rising) == 0 || level-terms[rising[0].id].offset() >= nextStart-1 {
			at = nextStart // nothing rises above the level before then
			continue
		}
		best := terms[rising[0].id]
		b.needed[rising[0].id] = true
		rising[0].minor = math.MinInt64 // from now on it wins its ties
		at = min(best.end+1, nextStart)
		level = best.offset() + at - 1
	}
	b.queue = rising
	return b.needed
}

// prune drops, in place, the terms that the envelope does not need.
func (b *workbench) prune(terms []term, last int64) []term {
	kept := terms[:0]
	for i, needed := range b.envelope(terms, last) {
		if needed {
			kept = append(kept, terms[i])
		}
	}
	return kept
}
