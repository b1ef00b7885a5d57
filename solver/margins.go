package solver

// Margins tell how close the follower is to changing his mind about each vertex, at given prices.
type Margins struct {
	path        Path
	left, right []int64 // the carries, coming from either end
}

// NewMargins takes linear time and memory. A missing price counts as [Inf], and a negative one as 0.
func NewMargins(path Path, prices []int64) *Margins {
	m := &Margins{path: path, right: make([]int64, len(path.weights))}
	price := func(i int) int64 {
		if i < len(prices) {
			return prices[i]
		}
		return Inf
	}
	m.left = carriesAt(path, price)
	carry, i := int64(0), len(path.priceable)
	for v := len(path.weights) - 1; v >= 0; v-- {
		weight := path.weights[v]
		if weight == Priceable {
			i--
			weight = price(i)
		}
		carry = nextCarry(carry, weight)
		m.right[v] = carry
	}
	return m
}

func carryAt(carries []int64, v int) int64 {
	if v < 0 || v >= len(carries) {
		return 0
	}
	return carries[v]
}

// Threshold is the price of priceable vertex i at which the cheapest covers with and without it
// cost the same, the other prices held.
func (m *Margins) Threshold(i int) int64 {
	v := m.path.priceable[i]
	return carryAt(m.left, v-1) + carryAt(m.right, v+1)
}

// Bounds is [ComputeBounds] for priceable vertex i, without going over the path before it again.
func (m *Margins) Bounds(i int) Bounds {
	carry := carryAt(m.left, m.path.priceable[i]-1)
	bounds, _ := scanRun(carry, m.path.runAfter(i), i == len(m.path.priceable)-1)
	return bounds
}

// Rival takes a cheapest cover and returns the stretch of vertices, first to last, to swap in and
// out of it to get the cheapest cover that decides otherwise on priceable vertex i.
// The cost is linear in the stretch. With a cover of the wrong length the stretch is the vertex alone.
func (m *Margins) Rival(cover []bool, i int) (first, last int) {
	if len(cover) != len(m.path.weights) {
		return m.path.priceable[i], m.path.priceable[i]
	}
	reach := func(carries []int64, direction int) int {
		v := m.path.priceable[i]
		for next := v + direction; next >= 0 && next < len(cover); next += direction {
			rivalHolds := cover[v] || carries[next] == 0
			if rivalHolds == cover[next] {
				break
			}
			v = next
		}
		return v
	}
	return reach(m.left, -1), reach(m.right, +1)
}
