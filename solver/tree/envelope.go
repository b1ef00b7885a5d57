package tree

import "math"

// envelope marks the terms that the upper envelope needs. They must be clipped and sorted by start.
//
// It goes through the whole positions up to last. Wherever the terms marked so far fall short of
// the envelope, it marks the best one there; of several, the one that rises highest, then the
// first. Each marked term is thus the only best one of them somewhere.
func (b *workbench) envelope(terms []term, last int64) []bool {
	needed := resized(&b.needed, len(terms))
	clear(needed)
	rising := b.newQueue(len(terms))             // the terms that have started, highest line first
	at, level := int64(math.MinInt64), int64(-1) // a position, and the envelope just before it
	for next := 0; at <= last; {
		for ; next < len(terms) && terms[next].start <= at; next++ {
			if t := terms[next]; t.top() > level {
				rising.push(entry{-t.offset(), -t.top(), next})
			}
		}
		for !rising.empty() && terms[rising.least().id].top() <= level {
			rising.pop()
		}
		nextStart := last + 1
		if next < len(terms) {
			nextStart = terms[next].start
		}
		if rising.empty() || level-terms[rising.least().id].offset() >= nextStart-1 {
			at = nextStart // nothing rises above the level before then
			continue
		}
		best := terms[rising.least().id]
		needed[rising.least().id] = true
		rising.least().minor = math.MinInt64 // from now on it wins its ties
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
	case len(terms) > 2:
		return filter(terms, b.envelope(terms, last), true)
	case len(terms) == 2 && terms[0].covers(terms[1].rise):
		return terms[:1]
	case len(terms) == 2 && terms[1].covers(terms[0].rise):
		return terms[1:]
	default:
		return terms
	}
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
