package engine

import (
	"fmt"
	"strings"

	"stackvc/solver/notation"
	"stackvc/solver/reading"
	"stackvc/wasm/internal/input"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/shapes"
)

// A source is what an input turned out to be.
type source struct {
	shapes.Instance
	state     *link.State // set only if the input is a link
	mayBeTree bool        // as in input.Input, and set beside an error too
}

// read is the one way in for the page and the script API.
func (e *Engine) read(data []byte, isFragment bool) (s source, err error) {
	in := input.Input{IsLink: isFragment && len(data) <= notation.MaxBytes}
	if in.IsLink {
		in.Fragment = strings.TrimPrefix(string(data), "#")
	} else {
		in, err = input.Read(data, reading.Choices{})
	}
	s.mayBeTree = in.MayBeTree
	switch {
	case err != nil:
	case in.IsLink:
		s.state = new(link.State)
		s.Instance, *s.state, err = shapes.OpenLink(in.Fragment, e.progress)
	default:
		s.Instance = shapes.Open(in.Instance, e.progress)
	}
	return s, err
}

// under gives an instance under the published rule, or else as it is.
func under(instance shapes.Instance, published bool) (shape.Instance, error) {
	if !published {
		return instance.Instance, nil
	}
	if ruled, hasRules := instance.Instance.(shape.Ruled); hasRules {
		return ruled.Published(), nil
	}
	return nil, fmt.Errorf("the published rule is for paths; a %s has one method, so leave the rule out",
		instance.Kind.Name)
}

type rewriteParams struct {
	Shape    string
	Fragment bool // as in openParams
}

// rewrite gives an input in the notation of a shape that holds all others.
func (e *Engine) rewrite(request Request, params rewriteParams) ([]byte, error) {
	instance, err := e.read(request.Input, params.Fragment)
	if err != nil {
		return nil, err
	}
	for _, kind := range shapes.All {
		if kind.Name == params.Shape && kind.Rewrite != nil {
			text, err := kind.Rewrite(instance.Network())
			return []byte(text), err
		}
	}
	return nil, fmt.Errorf("a %s cannot be opened as a %.30q", instance.Kind.Name, params.Shape)
}
