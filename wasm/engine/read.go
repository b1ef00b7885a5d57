package engine

import (
	"errors"
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/input"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/shape"
)

// read is the one way in for the page and the script API, and the one place that picks a shape.
// The state is set only if the input is a link.
func (e *Engine) read(data []byte, isFragment bool) (shape.Instance, *link.State, error) {
	var in input.Input
	var err error
	if isFragment && len(data) <= notation.MaxBytes {
		in = input.Input{Fragment: strings.TrimPrefix(string(data), "#"), IsLink: true}
	} else if in, err = input.Read(data); err != nil {
		return nil, nil, err
	}
	switch {
	case in.IsLink:
		source, err := link.Read(in.Fragment)
		return path.New(source, e.progress), &source.State, err
	case in.Path != nil:
		return path.New(link.Link{Instance: *in.Path}, e.progress), nil, nil
	}
	return nil, nil, errors.New("this is a tree, and the page shows only paths")
}
