package tree

// An entry is ranked by its fields in turn, the least first.
type entry struct {
	major, minor int64
	id           int
}

func (e entry) before(f entry) bool {
	if e.major != f.major {
		return e.major < f.major
	}
	if e.minor != f.minor {
		return e.minor < f.minor
	}
	return e.id < f.id
}

// A queue is a binary heap with its least entry at index 0. container/heap would allocate for every
// entry, in the sweep's innermost loop.
type queue []entry

func (q *queue) push(e entry) {
	*q = append(*q, e)
	heap := *q
	i := len(heap) - 1
	for ; i > 0 && e.before(heap[(i-1)/2]); i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i] = e
}

func (q *queue) pop() {
	last := (*q)[len(*q)-1]
	if *q = (*q)[:len(*q)-1]; len(*q) > 0 {
		q.replaceLeast(last)
	}
}

func (q queue) replaceLeast(e entry) {
	i := 0
	for child := 1; child < len(q); child = 2*i + 1 {
		if child+1 < len(q) && q[child+1].before(q[child]) {
			child++
		}
		if !q[child].before(e) {
			break
		}
		q[i], i = q[child], child
	}
	q[i] = e
}
