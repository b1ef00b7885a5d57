package path

import (
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/link"
)

// readSpelled takes commas as separators, so that 2,250 in a link is never one number.
func readSpelled(text string, _ bool) (any, error) {
	if !strings.Contains(text, ";") && !strings.Contains(text, ",,") {
		text = strings.ReplaceAll(text, ",", " ")
	}
	return notation.Read([]byte(text))
}

func (p *instance) LinkKeys() string {
	if p.terms.N() <= link.ReadableUpTo/2 {
		if text := p.Text(); len(text) <= link.ReadableUpTo {
			return "path=" + strings.ReplaceAll(text, " ", ",")
		}
	}
	var w link.Writer
	w.Weights(p.terms.Path.Weights(), p.terms.Scale)
	return "z=" + w.Sealed(p.terms.N())
}

func unpack(text string, vertices int) (any, error) {
	r := link.Unseal(text, vertices)
	weights, scale := r.Weights(vertices)
	if !r.Whole() {
		return nil, link.ErrCutShort
	}
	path, err := solver.NewPath(weights)
	return notation.Instance{Path: path, Scale: scale}, err
}
