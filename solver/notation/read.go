package notation

import (
	"strings"

	"stackvc/solver"
)

// Read reads an instance. Any error is [ErrEmpty] or an [*Error].
func Read(input []byte) (Instance, error) {
	words := strings.Fields(Decode(input))
	if len(words) == 0 {
		return Instance{}, ErrEmpty
	}
	weights, scales, scale := make([]int64, len(words)), make([]int, len(words)), 0
	for v, word := range words {
		var err error
		if word == "p" {
			weights[v] = solver.Priceable
		} else if weights[v], scales[v], err = ParseNumber(word); err != nil {
			return Instance{}, err
		}
		scale = max(scale, scales[v])
	}
	for v := range weights {
		var fits bool
		if weights[v], fits = Rescale(weights[v], scales[v], scale); !fits {
			return Instance{}, &Error{Message: solver.ErrTooHeavy.Error()}
		}
	}
	path, err := solver.NewPath(weights)
	if err != nil {
		return Instance{}, &Error{Message: err.Error()}
	}
	return Instance{Path: path, Scale: scale}, nil
}
