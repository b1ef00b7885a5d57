package solver

import "fmt"

// Bounds are the paper's α and β for one priceable vertex, given the prices before it. Up to Lower
// the vertex is in a cheapest cover whatever the later prices are. Above Upper it never is.
type Bounds struct {
	Lower, Upper int64
}

// A Scan is the state of ComputeBounds at one vertex.
type Scan struct {
	Gap, Alpha, Beta int64
}

func startScan(carry int64) Scan {
	return Scan{Gap: carry, Alpha: carry, Beta: Inf}
}

// step moves the scan over a fixed vertex, in the priceable vertex's own part or in the other.
func (s Scan) step(weight int64, samePart bool) Scan {
	if samePart {
		s.Gap -= max(0, weight)
		s.Alpha = max(s.Alpha, s.Gap)
	} else {
		s.Gap += max(0, weight)
		s.Beta = min(s.Beta, s.Gap)
	}
	return s
}

// Crossed reports whether α has passed β, which stops the scan early.
func (s Scan) Crossed() bool { return s.Alpha > s.Beta }

// scanRun scans the fixed weights after a priceable vertex. It returns the bounds and the number
// of weights that it read.
func scanRun(carry int64, run []int64, endsPath bool) (Bounds, int) {
	s, samePart := startScan(carry), true
	for read, weight := range run {
		samePart = !samePart
		if s = s.step(weight, samePart); s.Crossed() {
			if samePart {
				return Bounds{s.Beta, s.Beta}, read + 1
			}
			return Bounds{s.Alpha, s.Alpha}, read + 1
		}
	}
	switch {
	case !endsPath:
		return Bounds{s.Alpha, s.Beta}, len(run)
	case samePart:
		return Bounds{s.Alpha, s.Alpha}, len(run)
	default:
		return Bounds{s.Beta, s.Beta}, len(run)
	}
}

// ComputeBounds returns the bounds of the first priceable vertex after those that have prices.
// It fails if a price is negative or no vertex is left. The cost is linear in the path up to the
// priceable vertex that follows.
//
// This is the paper's Algorithm 2 with its misprints mended: β is a minimum over β, not α, and
// the gap is signed by the priceable vertex's part.
func ComputeBounds(path Path, prices []int64) (Bounds, error) {
	i, k := len(prices), len(path.priceable)
	if i >= k {
		return Bounds{}, fmt.Errorf("no priceable vertex is left: the path has %d, and the number of prices is %d", k, i)
	}
	if err := checkPrices(prices); err != nil {
		return Bounds{}, err
	}
	carry := carryOver(0, path.runAfter(-1))
	for j, price := range prices {
		carry = carryOver(nextCarry(carry, price), path.runAfter(j))
	}
	bounds, _ := scanRun(carry, path.runAfter(i), i == k-1)
	return bounds, nil
}

// BenchmarkBounds returns the bounds of every priceable vertex when all those before it are priced
// at their lower bounds. The cost is linear.
func BenchmarkBounds(path Path) []Bounds {
	bounds := make([]Bounds, len(path.priceable))
	carry := carryOver(0, path.runAfter(-1))
	for i := range bounds {
		run := path.runAfter(i)
		bounds[i], _ = scanRun(carry, run, i == len(bounds)-1)
		// Every price up to α hands on the same carry. Taking 0 spares waiting for the scan.
		carry = carryOver(0, run)
	}
	return bounds
}
