package layout

import (
	"math"
	"slices"
)

// cellsPerUnit is how finely blocks are packed.
const cellsPerUnit = 4

// pack returns the top left corner of each block. Of several widths it takes the one that suits the aspect best.
func pack(blocks [][]Point, aspect float64) (best []Point) {
	const widthsTried = 16
	sizes, area, widest := make([]Point, len(blocks)), 0.0, 0.0
	for b, block := range blocks {
		_, size := Bounds(block)
		size = size.Plus(Point{1, 1}).Times(cellsPerUnit)
		sizes[b] = Point{math.Ceil(size.X - 0.01), math.Ceil(size.Y - 0.01)}
		area += sizes[b].X * sizes[b].Y
		widest = max(widest, sizes[b].X)
	}
	order := UpTo(len(blocks))
	SortBy(order, func(b int) float64 { return -sizes[b].X * sizes[b].Y })
	least := math.Inf(1)
	for try := range widthsTried {
		width := max(widest, math.Sqrt(area*aspect)*float64(12+try)/widthsTried)
		corners, size := stack(order, sizes, int(width))
		if height := max(size.X/aspect, size.Y); height < least {
			best, least = corners, height
		}
	}
	return best
}

// stack puts each block as high as there is room for it, and then as far left.
func stack(order []int, sizes []Point, width int) (corners []Point, whole Point) {
	corners = make([]Point, len(sizes))
	filled := make([]int, width) // from the top, in each column
	for _, b := range order {
		wide, left, top := int(sizes[b].X), 0, math.MaxInt
		for x := 0; x+wide <= width; x++ {
			if x > 0 && filled[x-1] == filled[x] {
				continue
			}
			if y := slices.Max(filled[x : x+wide]); y < top {
				left, top = x, y
			}
		}
		for x := range wide {
			filled[left+x] = top + int(sizes[b].Y)
		}
		corners[b] = Point{float64(left), float64(top)}.Times(1.0 / cellsPerUnit)
		whole = Point{max(whole.X, float64(left+wide)), max(whole.Y, float64(filled[left]))}
	}
	return corners, whole
}
