package weigh

import (
	"strconv"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
)

// fitToScale turns the values into units on the smallest scale that holds them all. If their sum
// is then too large, it rounds them to as many decimal places as fit.
func fitToScale(values []decimal, cells Cells) (weights []int64, scale int, err error) {
	for _, value := range values {
		scale = max(scale, min(value.scale(), MaxScale))
	}
	weights = make([]int64, len(values))
	rounded, overflow := toUnits(weights, values, scale)
	for overflow >= 0 {
		if scale == 0 {
			return nil, 0, cells.Refuse(overflow, "takes the sum of the absolute weights past the limit of 10^18. "+
				"Divide all weights by a power of ten.")
		}
		scale--
		rounded, overflow = toUnits(weights, values, scale)
	}
	if rounded.Count == 0 {
		return weights, scale, nil
	}
	cells.Notice("Rounded " + cells.Quote(rounded.First) + " to " + string(Append(nil, weights[rounded.First], scale)) +
		rounded.Others() + ". The weights and their sum are limited to 18 digits, which leaves " +
		strconv.Itoa(scale) + " after the point.")
	return weights, dropSpareZeros(weights, scale), nil
}

// toUnits fills in the weights. The overflow is the vertex at which their sum passes the limit, or -1.
func toUnits(weights []int64, values []decimal, scale int) (rounded scan.Occurrences, overflow int) {
	var total int64
	for v, value := range values {
		if value.priceable {
			weights[v] = solver.Priceable
			continue
		}
		units, exact, fits := value.units(scale)
		total += max(units, -units)
		if !fits || total > solver.MaxTotal {
			return rounded, v
		}
		weights[v] = units
		if !exact {
			rounded.Add(v)
		}
	}
	return rounded, -1
}

// dropSpareZeros lowers the scale where rounding has left every weight with trailing zeros.
func dropSpareZeros(weights []int64, scale int) int {
	spare := scale
	for _, weight := range weights {
		for weight != solver.Priceable && weight%int64(powersOfTen[spare]) != 0 {
			spare--
		}
	}
	for v, weight := range weights {
		if weight != solver.Priceable {
			weights[v] /= int64(powersOfTen[spare])
		}
	}
	return scale - spare
}
