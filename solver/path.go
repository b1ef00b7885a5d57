package solver

import (
	"errors"
	"fmt"
	"math"
)

const (
	// Priceable stands in place of a weight for a vertex that the leader prices.
	Priceable int64 = math.MinInt64
	// Inf is a price that the follower never pays.
	Inf int64 = math.MaxInt64
	// MaxTotal limits the sum of the absolute weights. No sum in the game exceeds four times this,
	// so none overflows.
	MaxTotal int64 = 1e18
)

// ErrTooHeavy reports weights whose absolute values sum to more than [MaxTotal].
var ErrTooHeavy = errors.New("the weights sum to more than 10^18")

// AdjacentError reports two priceable neighbours. Every cover holds one of them, whatever it costs.
type AdjacentError struct {
	Vertex int // the left one of the pair
}

func (e *AdjacentError) Error() string {
	return fmt.Sprintf("v%d and v%d are adjacent priceable vertices, so revenue is unbounded", e.Vertex+1, e.Vertex+2)
}

// A Path is a valid instance of the game. The zero value has no vertices.
type Path struct {
	weights   []int64
	priceable []int
}

// NewPath checks the weights, given left to right with [Priceable] for the leader's vertices.
// The error is an [*AdjacentError] or [ErrTooHeavy]. The path keeps the slice: do not change it.
func NewPath(weights []int64) (Path, error) {
	var total uint64
	count := 0
	for _, weight := range weights {
		size := uint64(max(weight, -weight))
		if weight == Priceable {
			size = 0
		}
		count += bit(weight == Priceable)
		if total += size; total > uint64(MaxTotal) {
			return Path{}, ErrTooHeavy
		}
	}
	// Always writing, and advancing only on a hit, avoids a branch that cannot be predicted.
	priceable := make([]int, count+1)
	i := 0
	for v, weight := range weights {
		priceable[i] = v
		i += bit(weight == Priceable)
	}
	for i := 1; i < count; i++ {
		if priceable[i] == priceable[i-1]+1 {
			return Path{}, &AdjacentError{Vertex: priceable[i-1]}
		}
	}
	return Path{weights, priceable[:count:count]}, nil
}

// Weights returns the weights as given to [NewPath]. Do not change them.
func (p Path) Weights() []int64 { return p.weights }

// Priceable returns the positions of the priceable vertices, left to right. Do not change them.
func (p Path) Priceable() []int { return p.priceable }

// Opposite reports whether priceable vertex i has a successor i+1 in the other part of the bipartition.
func (p Path) Opposite(i int) bool {
	return i >= 0 && i < len(p.priceable)-1 && (p.priceable[i+1]-p.priceable[i])&1 == 1
}

// runAfter returns the fixed weights between priceable vertex i and the next, or the path's end.
// With i = -1 they are those before the first.
func (p Path) runAfter(i int) []int64 {
	start, end := 0, len(p.weights)
	if i >= 0 {
		start = p.priceable[i] + 1
	}
	if i+1 < len(p.priceable) {
		end = p.priceable[i+1]
	}
	return p.weights[start:end]
}

func checkPrices(prices []int64) error {
	for i, price := range prices {
		if price < 0 {
			return fmt.Errorf("the price of p%d is negative", i+1)
		}
	}
	return nil
}

func bit(set bool) int {
	if set {
		return 1
	}
	return 0
}
