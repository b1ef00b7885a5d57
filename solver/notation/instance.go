package notation

import (
	"stackvc/solver"
	"stackvc/solver/internal/read"
	"stackvc/solver/internal/weigh"
)

const (
	// MaxVertices is the length of the longest path that [Read] accepts.
	MaxVertices = read.MaxVertices
	// MaxBytes is the size of the largest input that [Read] accepts.
	MaxBytes = read.MaxBytes
	// MaxScale is the largest number of decimal places.
	MaxScale = weigh.MaxScale
)

// An Instance is a path with the decimal scale of its weights.
type Instance struct {
	// Path holds the weights as whole units: a weight is units / 10^Scale.
	Path solver.Path
	// Scale is the smallest number of decimal places that holds all the weights.
	Scale int
	// Notices tell the user what [Read] had to interpret, and of negative weights.
	Notices []string
}

// String returns the canonical form, such as "1 5 p 9.5", which [Read] has no need to interpret.
func (in Instance) String() string {
	weights := in.Path.Weights()
	text := make([]byte, 0, 4*len(weights))
	for v, weight := range weights {
		if v > 0 {
			text = append(text, ' ')
		}
		text = weigh.AppendWeight(text, weight, in.Scale)
	}
	return string(text)
}
