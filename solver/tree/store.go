package tree

// A store keeps lists of terms in blocks, so that growing never copies and leaves no garbage.
type store struct {
	blocks [][]term
	open   int // the block that takes short lists
}

// A span is where a list lies in the store. It has no pointer for the garbage collector to follow.
type span struct {
	block, start, end int32
}

const (
	blockSize = 1 << 15
	longList  = blockSize / 16 // gets a block of its own, so that little of a block stays empty
)

func newStore(expected int) store {
	return store{blocks: [][]term{make([]term, 0, min(expected, blockSize))}}
}

// put returns where a copy of the terms lies, and that copy.
func (s *store) put(terms []term) (span, []term) {
	block := s.open
	if open := s.blocks[block]; len(terms) > cap(open)-len(open) {
		block = s.newBlock(len(terms))
	}
	start := len(s.blocks[block])
	s.blocks[block] = append(s.blocks[block], terms...)
	return span{int32(block), int32(start), int32(start + len(terms))}, s.blocks[block][start:]
}

// putOne is put without the call that copies.
func (s *store) putOne(t term) (span, []term) {
	if open := s.blocks[s.open]; len(open) == cap(open) {
		s.newBlock(1)
	}
	open := &s.blocks[s.open]
	start := len(*open)
	*open = append(*open, t)
	return span{int32(s.open), int32(start), int32(start + 1)}, (*open)[start:]
}

func (s *store) newBlock(size int) int {
	if size < longList {
		s.open, size = len(s.blocks), max(size, min(2*cap(s.blocks[s.open]), blockSize))
	}
	s.blocks = append(s.blocks, make([]term, 0, size))
	return len(s.blocks) - 1
}

func (s *store) get(where span) []term { return s.blocks[where.block][where.start:where.end] }
