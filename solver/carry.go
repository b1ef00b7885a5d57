package solver

// nextCarry returns the carry at a vertex from its weight and the carry at its predecessor.
//
// The carry is what it costs extra to have this vertex in a cover of the path up to it. It is 0
// exactly where the paper's cover condition holds, so it does all of the paper's cutting.
func nextCarry(carry, weight int64) int64 {
	return max(0, max(0, weight)-carry)
}

func carryOver(carry int64, weights []int64) int64 {
	for _, weight := range weights {
		carry = nextCarry(carry, weight)
	}
	return carry
}

// carriesAt returns the carry at every vertex, coming from the left, with the given prices filled in.
func carriesAt(path Path, price func(i int) int64) []int64 {
	carries := make([]int64, len(path.weights))
	carry, i := int64(0), 0
	for v, weight := range path.weights {
		if weight == Priceable {
			weight = price(i)
			i++
		}
		carry = nextCarry(carry, weight)
		carries[v] = carry
	}
	return carries
}
