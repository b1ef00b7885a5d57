package tree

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

// roomFor grows in large steps, so that the space outgrown on the way to the largest sum is under
// a tenth of that. A finished branch can have one term more than a sum.
func roomFor(length int) int {
	for size := 16; size <= maxPerSum/16; size *= 4 {
		if length < size {
			return size
		}
	}
	return maxPerSum + 2
}

// newQueue returns an empty queue with room for so many pushes.
func (b *workbench) newQueue(pushes int) queue {
	return queue{heap: resized(&b.entries, pushes)[:0]}
}
