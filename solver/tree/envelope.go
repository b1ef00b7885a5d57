package tree

import "math"

// A workbench adds functions and prunes them. It holds only space that is used again and again, so
// a result lasts until the method is next called.
type workbench struct {
	forced, free []term // of the vertex that was finished last
	candidates   []term
	needed       []bool
	entries      []entry
}

// resized returns a slice of the given length, with any content and room for one more.
func resized[T any](space *[]T, length int) []T {
	if length >= cap(*space) {
		*space = make([]T, roomFor(length))
	}
	return (*space)[:length]
}

// roomFor goes through the powers of four up to the largest sum, so that the space outgrown on the
// way is only a third of that.
func roomFor(length int) int {
	size := 16
	for size < length {
		size *= 4
	}
	return size + 1
}

// pairs adds each term of a sum to each of a child's, and clips the results. They come in the order
// of their starts before clipping, then of the sum's terms, then of the child's.
func (b *workbench) pairs(sum, child []term, w window) []term {
	pairs := resized(&b.candidates, len(sum)*len(child))
	if len(sum) > 1 && len(child) > 1 {
		b.merge(pairs, sum, child, w)
		return pairs
	}
	for i := range sum {
		for j := range child {
			pairs[i+j] = term{w.clip(sum[i].plus(child[j].rise)), int32(i), child[j].choice}
		}
	}
	return pairs
}

func (b *workbench) merge(pairs, sum, child []term, w window) {
	// Each term of the shorter list shifts the longer one, which is sorted: merge those copies.
	pair := func(i, j int) entry { return entry{sum[i].start + child[j].start, int64(i), j} }
	stepI, stepJ := 1, 0
	if len(sum) < len(child) {
		stepI, stepJ = 0, 1
	}
	fronts := queue(resized(&b.entries, min(len(sum), len(child)))[:0])
	for k := range min(len(sum), len(child)) {
		fronts.push(pair(k*stepJ, k*stepI))
	}
	for k := range pairs {
		i, j := int(fronts[0].minor), fronts[0].id
		pairs[k] = term{w.clip(sum[i].plus(child[j].rise)), int32(i), child[j].choice}
		if i, j = i+stepI, j+stepJ; i < len(sum) && j < len(child) {
			fronts.replaceLeast(pair(i, j))
		} else {
			fronts.pop()
		}
	}
}

// envelope marks the terms that the upper envelope needs. They must be clipped and sorted by start.
//
// It goes through the whole positions up to last. Wherever the terms marked so far fall short of
// the envelope, it marks the best one there; of several, the one that rises highest, then the
// first. Each marked term is thus the only best one of them somewhere.
func (b *workbench) envelope(terms []term, last int64) []bool {
	needed := resized(&b.needed, len(terms))
	clear(needed)
	rising := queue(resized(&b.entries, len(terms))[:0]) // the terms that have started, highest line first
	at, level := int64(math.MinInt64), int64(-1)         // a position, and the envelope just before it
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
		needed[rising[0].id] = true
		rising[0].minor = math.MinInt64 // from now on it wins its ties
		at = min(best.end+1, nextStart)
		level = best.offset() + at - 1
	}
	return needed
}

// prune drops, in place, the terms that the envelope does not need.
func (b *workbench) prune(terms []term, last int64) []term {
	for len(terms) > 0 && terms[len(terms)-1].start > last {
		terms = terms[:len(terms)-1]
	}
	// Nearly all functions have one term or two, and those need no queue.
	switch {
	case len(terms) <= 1:
		return terms
	case len(terms) > 2:
	case terms[0].covers(terms[1].rise):
		return terms[:1]
	case terms[1].covers(terms[0].rise):
		terms[0] = terms[1]
		return terms[:1]
	default:
		return terms
	}
	return filter(terms, b.envelope(terms, last), true)
}

// rejects keeps, in place, just the terms that prune drops.
func (b *workbench) rejects(terms []term, last int64) []term {
	return filter(terms, b.envelope(terms, last), false)
}

func filter(terms []term, marks []bool, wanted bool) []term {
	kept := terms[:0]
	for i, mark := range marks {
		if mark == wanted {
			kept = append(kept, terms[i])
		}
	}
	return kept
}
