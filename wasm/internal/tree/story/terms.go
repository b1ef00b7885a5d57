package story

import (
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/tell"
)

// Terms are a tree with the words for it.
type Terms struct {
	treetext.Instance
	tell.Terms
}

// NewTerms does no work that grows with the tree.
func NewTerms(instance treetext.Instance) Terms {
	return Terms{instance, tell.NewTerms(instance.Tree, instance.Scale, instance.Names)}
}

// Parent is -1 for the root.
func (t Terms) Parent(v int) int { return t.Tree.Parents()[v] }
