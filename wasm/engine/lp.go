package engine

import (
	"fmt"

	"stackvc/wasm/internal/lp"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// lpUpTo keeps the file within what a page can hold. No MILP solver would take on more.
const lpUpTo = 200_000

// lp writes an input as a mixed-integer program. It solves nothing, so it serves an instance that is too hard to open.
func (e *Engine) lp(request Request, params openParams) ([]byte, error) {
	instance, err := e.read(request.Input, params)
	if err != nil {
		return nil, err
	}
	return writeLP(instance)
}

func writeLP(instance shape.Instance) ([]byte, error) {
	if vertices := instance.Facts().Vertices; vertices > lpUpTo {
		return nil, fmt.Errorf("the LP export takes up to %s vertices, not %s", say.Count(lpUpTo), say.Count(vertices))
	}
	network := instance.Network()
	return []byte(lp.Write(network.Weights, network.Edges, network.Scale)), nil
}
