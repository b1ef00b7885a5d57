package tree

// pairs adds each term of a sum to each of a child's, and clips the results. They come in the order
// of their starts before clipping, then of the sum's terms, then of the child's.
func (b *workbench) pairs(sum, child []term, w window) []term {
	pairs := resized(&b.candidates, len(sum)*len(child))
	if len(sum) > 1 && len(child) > 1 {
		b.merge(pairs, sum, child, w)
		return pairs
	}
	for i := range sum { // i or j stays 0
		for j := range child {
			pairs[i+j] = term{w.clip(sum[i].plus(child[j].rise)), int32(i), child[j].choice}
		}
	}
	return pairs
}

// merge fills pairs without sorting: each term of the shorter list gives a shifted copy of the
// longer one, and those copies are sorted already.
func (b *workbench) merge(pairs, sum, child []term, w window) {
	pair := func(i, j int) entry { return entry{sum[i].start + child[j].start, int64(i), j} }
	stepI, stepJ := 1, 0
	if len(sum) < len(child) {
		stepI, stepJ = 0, 1
	}
	fronts := b.newQueue(min(len(sum), len(child)))
	for k := range min(len(sum), len(child)) {
		fronts.push(pair(k*stepJ, k*stepI))
	}
	for k := range pairs {
		i, j := int(fronts.least().minor), fronts.least().id
		pairs[k] = term{w.clip(sum[i].plus(child[j].rise)), int32(i), child[j].choice}
		if i, j = i+stepI, j+stepJ; i < len(sum) && j < len(child) {
			fronts.replaceLeast(pair(i, j))
		} else {
			fronts.pop()
		}
	}
}
