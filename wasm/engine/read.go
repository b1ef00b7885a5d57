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
	state *link.State // set only if the input is a link
	// These are as in input.Input, and set beside an error too.
	mayBeTree bool
	doubt     string
	table     *reading.Table
}

// openParams say how to read an input.
type openParams struct {
	Fragment bool   // it is a link's fragment, whatever it looks like
	Ask      bool   // a person gave it, so an unsure reading is not opened
	Roles    string // of its columns as chosen in the preview, joined by commas
	Mark     string
}

func (p openParams) choices() reading.Choices {
	if p.Roles == "" {
		return reading.Choices{Mark: p.Mark}
	}
	return reading.Choices{Roles: strings.Split(p.Roles, ","), Mark: p.Mark}
}

// A refusal is an input that did not open, with what the page can offer for it.
type refusal struct {
	error
	mayBeTree, tabular, unsure bool
}

// read is the one way in for the page and the script API.
func (e *Engine) read(data []byte, params openParams) (s source, err error) {
	in := input.Input{IsLink: params.Fragment && len(data) <= notation.MaxBytes}
	if in.IsLink {
		in.Fragment = strings.TrimPrefix(string(data), "#")
	} else {
		in, err = input.Read(data, params.choices())
	}
	s = source{mayBeTree: in.MayBeTree, doubt: in.Doubt, table: in.Table}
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
	Shape string // beside the openParams
}

// rewrite gives an input in the notation of a shape that holds all others.
func (e *Engine) rewrite(request Request, params rewriteParams) ([]byte, error) {
	var how openParams
	fill(&how, request.Params)
	instance, err := e.read(request.Input, how)
	if err != nil {
		return nil, err
	}
	if how.Fragment || how.Roles != "" {
		request.Input = nil // the shape's own reader would not read it the same
	}
	for _, kind := range shapes.All {
		if kind.Name == params.Shape && kind.Rewrite != nil {
			text, err := kind.Rewrite(instance.Network(), request.Input)
			return []byte(text), err
		}
	}
	return nil, fmt.Errorf("a %s cannot be opened as a %.30q", instance.Kind.Name, params.Shape)
}
