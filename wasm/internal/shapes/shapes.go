// Package shapes is the table of shapes, and the one place that picks among them.
package shapes

import (
	"fmt"
	"slices"
	"sync"

	"stackvc/wasm/internal/graph"

	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree"
)

// All lists the shapes as the page does. The first is that of a link that names none.
var All = []*shape.Kind{&path.Kind, &tree.Kind, &graph.Kind}

// An Instance is one of any shape, with its row of the table.
type Instance struct {
	shape.Instance
	Kind   *shape.Kind
	recipe string // the link's keys, if it was generated
}

// Open takes what a shape's reader gave. It does no work yet.
func Open(read any, progress shape.Progress) Instance {
	for _, kind := range All {
		if opened := kind.Open(read, progress); opened != nil {
			return Instance{Instance: opened, Kind: kind}
		}
	}
	panic(fmt.Sprintf("no shape opens a %T", read))
}

// PhaseKeys lists those of every shape, each once.
var PhaseKeys = sync.OnceValue(func() (keys []string) {
	for _, kind := range All {
		for _, phase := range kind.Phases {
			if !slices.Contains(keys, phase.Key) {
				keys = append(keys, phase.Key)
			}
		}
	}
	return keys
})
