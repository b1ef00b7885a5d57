package layout

import (
	"cmp"
	"math"
	"slices"
)

// A Point is a place or a direction, with y downwards.
//
// Some processors fuse a product with a sum, and round once less. The search for a layout would make much of that
// last digit, so every product that is added to goes through [product].
type Point struct{ X, Y float64 }

func product(a, b float64) float64 { return float64(a * b) }

// Plus adds.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus subtracts.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times scales.
func (p Point) Times(factor float64) Point { return p.Stretched(Point{factor, factor}) }

// Stretched scales each axis on its own.
func (p Point) Stretched(by Point) Point { return Point{product(p.X, by.X), product(p.Y, by.Y)} }

// Towards goes a share of the way to q.
func (p Point) Towards(q Point, share float64) Point { return p.Plus(q.Minus(p).Times(share)) }

// Length does without math.Hypot, which differs between processors.
func (p Point) Length() float64 { return math.Sqrt(p.dot(p)) }

func (p Point) dot(q Point) float64 { return product(p.X, q.X) + product(p.Y, q.Y) }

func (p Point) cross(q Point) float64 { return product(p.X, q.Y) - product(p.Y, q.X) }

func (p Point) transposed() Point { return Point{p.Y, p.X} }

// DistanceTo measures to the nearest point of a segment.
func (p Point) DistanceTo(from, to Point) float64 {
	along := to.Minus(from)
	reach, whole := p.Minus(from).dot(along), along.dot(along)
	switch {
	case reach <= 0:
		return p.Minus(from).Length()
	case reach >= whole:
		return p.Minus(to).Length()
	}
	return math.Abs(along.cross(p.Minus(from))) / math.Sqrt(whole)
}

func crosses(a, b, c, d Point) bool {
	ab, cd := b.Minus(a), d.Minus(c)
	return ab.cross(c.Minus(a))*ab.cross(d.Minus(a)) < 0 && cd.cross(a.Minus(c))*cd.cross(b.Minus(c)) < 0
}

// Bounds returns the top left corner and the size of the box around the points.
func Bounds(points []Point) (low, size Point) {
	if len(points) == 0 {
		return low, size
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low = Point{min(low.X, p.X), min(low.Y, p.Y)}
		high = Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	return low, high.Minus(low)
}

// heightNeeded is that of the least area of this aspect that holds points of this size, with their surroundings.
func heightNeeded(size Point, aspect float64) float64 { return max((size.X+1)/aspect, size.Y+1) }

func transpose(points []Point) {
	for i, p := range points {
		points[i] = p.transposed()
	}
}

// startTopLeft mirrors the points so that the first lies in the top left quarter, where reading starts.
func startTopLeft(points []Point) {
	low, size := Bounds(points)
	offset := points[0].Minus(low).Minus(size.Times(0.5))
	mirror := Point{-math.Copysign(1, offset.X), -math.Copysign(1, offset.Y)}
	for i, p := range points {
		points[i] = p.Stretched(mirror)
	}
}

// SortBy orders vertices by a key, and keeps the order of equal ones.
func SortBy(vertices []int, key func(v int) float64) {
	slices.SortStableFunc(vertices, func(u, v int) int { return cmp.Compare(key(u), key(v)) })
}

// UpTo lists the numbers from 0 to n − 1.
func UpTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

// dice are a linear congruential generator, with Knuth's constants.
type dice uint64

func (d *dice) below(n int) int {
	*d = *d*6364136223846793005 + 1442695040888963407
	return int(uint64(*d>>32) * uint64(n) >> 32)
}

// point is within 1 of the origin on each axis.
func (d *dice) point() Point {
	const steps = 1 << 16
	return Point{float64(d.below(2*steps) - steps), float64(d.below(2*steps) - steps)}.Times(1.0 / steps)
}
