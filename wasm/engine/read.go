package engine

import (
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/shape"
)

// read is the one way in for the page and the script API, and the one place that picks a shape.
// The state is set only if the input is a link.
func (e *Engine) read(data []byte, isFragment bool) (shape.Instance, *link.State, error) {
	fragment, isLink := "", false
	if len(data) <= notation.MaxBytes {
		if fragment, isLink = link.Find(data); isFragment {
			fragment, isLink = strings.TrimPrefix(string(data), "#"), true
		}
	}
	if isLink {
		source, err := link.Read(fragment)
		return path.New(source, e.progress), &source.State, err
	}
	instance, err := notation.Read(data)
	return path.New(link.Link{Instance: instance}, e.progress), nil, err
}
