package draw

import "stackvc/wasm/internal/graph/layout"

// A camera takes places to the figure.
type camera struct {
	origin layout.Point
	unit   float64
}
