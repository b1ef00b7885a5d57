package shape

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
)

// AppendValue writes a weight, price or sum as the script API and the data exports spell it.
func AppendValue(out []byte, units int64, scale int) []byte {
	if units == solver.Priceable {
		return append(out, 'p')
	}
	return notation.AppendNumber(out, units, scale)
}

// ValueText is [AppendValue] as a string.
func ValueText(units int64, scale int) string { return string(AppendValue(nil, units, scale)) }

// The lists below are written straight into the reply: building them first took most of a call's time.

// Values lists weights or prices as strings.
func Values(values []int64, scale int) jsonout.List {
	return jsonout.List{Len: len(values), AppendItem: func(out []byte, i int) []byte {
		return append(AppendValue(append(out, '"'), values[i], scale), '"')
	}}
}

// Cover lists the vertices that are bought, counted from 1.
func Cover(cover []bool) jsonout.List {
	vertices := make([]int64, 0, len(cover))
	for v, bought := range cover {
		if bought {
			vertices = append(vertices, int64(v+1))
		}
	}
	return jsonout.List{Len: len(vertices), AppendItem: func(out []byte, i int) []byte {
		return AppendValue(out, vertices[i], 0)
	}}
}

// AppendBounds writes an object with the keys lower and upper.
func AppendBounds(out []byte, bounds solver.Bounds, scale int) []byte {
	out = AppendValue(append(out, `{"lower":"`...), bounds.Lower, scale)
	out = AppendValue(append(out, `","upper":"`...), bounds.Upper, scale)
	return append(out, `"}`...)
}

// Edges lists pairs of vertices, counted from 1.
func Edges(edges [][2]int) jsonout.List {
	return jsonout.List{Len: len(edges), AppendItem: func(out []byte, i int) []byte {
		out = AppendValue(append(out, '['), int64(edges[i][0]+1), 0)
		return append(AppendValue(append(out, ','), int64(edges[i][1]+1), 0), ']')
	}}
}
