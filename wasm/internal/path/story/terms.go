package story

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tell"
)

// Terms are a path with the words for it.
type Terms struct {
	notation.Instance
	tell.Terms
}

// NewTerms does no work that grows with the path.
func NewTerms(instance notation.Instance) Terms {
	return Terms{instance, tell.NewTerms(instance.Path, instance.Scale, nil)}
}

// Owner is the last priceable vertex up to v, or -1.
func (t Terms) Owner(v int) int {
	i, _ := t.Index(v + 1)
	return i - 1
}

// OptionName is "O₁", "O₂" or "O₃".
func OptionName(option solver.Option) string { return "O" + scene.Subscript(int(option)) }
