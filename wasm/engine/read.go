package engine

import (
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/input"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree"
)

// A source is what an input turned out to be.
type source struct {
	shape.Instance
	state     *link.State // set only if the input is a link
	mayBeTree bool        // as in input.Input, and set beside an error too
}

// read is the one way in for the page and the script API, and the one place that picks a shape.
func (e *Engine) read(data []byte, isFragment bool) (s source, err error) {
	in := input.Input{IsLink: isFragment && len(data) <= notation.MaxBytes}
	if in.IsLink {
		in.Fragment = strings.TrimPrefix(string(data), "#")
	} else {
		in, err = input.Read(data)
	}
	held := link.Link{Tree: in.Tree}
	if in.Path != nil {
		held.Instance = *in.Path
	} else if in.IsLink && err == nil {
		held, err = link.Read(in.Fragment)
		s.state = &held.State
	}
	if s.mayBeTree = in.MayBeTree; err != nil {
		return s, err
	}
	if s.Instance = path.New(held, e.progress); held.Tree != nil {
		s.Instance = tree.New(held, e.progress)
	}
	return s, nil
}
