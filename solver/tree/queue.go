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

// A queue is a binary heap. container/heap would allocate for every entry, in the sweep's innermost
// loop. While entries arrive in order, as they do for Subset Sum, it is also a sorted list, and
// taking the least costs nothing.
type queue struct {
	heap     []entry
	unsorted bool
}

func (q *queue) empty() bool   { return len(q.heap) == 0 }
func (q *queue) least() *entry { return &q.heap[0] }

func (q *queue) push(e entry) {
	i := len(q.heap)
	q.unsorted = i > 0 && (q.unsorted || e.before(q.heap[i-1]))
	q.heap = append(q.heap, e)
	if q.unsorted {
		for ; i > 0 && e.before(q.heap[(i-1)/2]); i = (i - 1) / 2 {
			q.heap[i] = q.heap[(i-1)/2]
		}
		q.heap[i] = e
	}
}

func (q *queue) pop() {
	if !q.unsorted || len(q.heap) == 1 {
		q.heap = q.heap[1:]
		return
	}
	last := q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	q.replaceLeast(last)
}

func (q *queue) replaceLeast(e entry) {
	heap, i := q.heap, 0
	for child := 1; child < len(heap); child = 2*i + 1 {
		if child+1 < len(heap) && heap[child+1].before(heap[child]) {
			child++
		}
		if !heap[child].before(e) {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], q.unsorted = e, true
}
