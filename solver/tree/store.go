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

func (s *store) put(terms []term) span {
	block := s.open
	if open := s.blocks[block]; len(terms) > cap(open)-len(open) {
		block = len(s.blocks)
		size := len(terms)
		if size < longList {
			s.open, size = block, max(size, min(2*cap(open), blockSize))
		}
		s.blocks = append(s.blocks, make([]term, 0, size))
	}
	start := len(s.blocks[block])
	s.blocks[block] = append(s.blocks[block], terms...)
	return span{int32(block), int32(start), int32(start + len(terms))}
}

func (s *store) get(where span) []term { return s.blocks[where.block][where.start:where.end] }
