package tree

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func valueOf(r rise, at int64) int64 {
	if at < r.start {
		return -1
	}
	return r.revenue + min(at, r.end) - r.start
}

// addByTheBook follows the words of docs/trees.md, one position after another.
func addByTheBook(sum, child []term, w window) []term {
	var pairs []term
	for i := range sum {
		for _, c := range child {
			pairs = append(pairs, term{sum[i].plus(c.rise), int32(i), c.choice})
		}
	}
	slices.SortStableFunc(pairs, func(a, b term) int { return cmp.Compare(a.start, b.start) })
	needed := make([]bool, len(pairs))
	for at := w.first; at <= w.last; at++ {
		best, reached := 0, int64(-1)
		for i, t := range pairs {
			if needed[i] {
				reached = max(reached, valueOf(t.rise, at))
			}
			here := cmp.Compare(valueOf(t.rise, at), valueOf(pairs[best].rise, at))
			if cmp.Or(here, cmp.Compare(valueOf(t.rise, w.last), valueOf(pairs[best].rise, w.last))) > 0 {
				best = i
			}
		}
		needed[best] = needed[best] || valueOf(pairs[best].rise, at) > reached
	}
	kept := filter(pairs, needed, true)
	for i := range kept {
		kept[i].rise = w.clip(kept[i].rise)
	}
	return kept
}

// Trees seldom give long lists that cross and tie in every way, so this test makes them up.
func TestAddingKeepsWhatTheRuleSays(t *testing.T) {
	r := rand.New(rand.NewPCG(20, 23))
	someTerms := func(size int64) []term {
		terms := make([]term, 1+r.IntN(1+r.IntN(9)))
		start := -size
		for i := range terms {
			start += r.Int64N(size)
			terms[i] = term{rise: rise{start, start + r.Int64N(3*size), start + size + r.Int64N(size)}, choice: choice(i)}
		}
		return terms
	}
	var bench workbench
	for range 20000 {
		size := 1 + r.Int64N(8)
		sum, child, w := someTerms(size), someTerms(size), window{-r.Int64N(2 * size), r.Int64N(8 * size)}
		if got, want := bench.prune(bench.pairs(sum, child, w), w.last), addByTheBook(sum, child, w); !slices.Equal(got, want) {
			t.Fatalf("%v + %v in %v: %v, want %v", sum, child, w, got, want)
		}
	}
}
