package story

import (
	"iter"
	"slices"
	"strings"

	"stackvc/solver"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/say"
)

// longestName is how many characters of a user's name show in figures and sentences.
const longestName = 16

// Terms name a tree's vertices and write its numbers. Index i counts priceable vertices and v all
// vertices, both from 0; names count from 1.
type Terms struct {
	treetext.Instance
	say.Numbers
}

// NewTerms does no work that grows with the tree.
func NewTerms(instance treetext.Instance) Terms { return Terms{instance, say.Numbers(instance.Scale)} }

// N is the number of vertices.
func (t Terms) N() int { return len(t.Tree.Weights()) }

// K is the number of priceable vertices.
func (t Terms) K() int { return len(t.Tree.Priceable()) }

// Position is the vertex that is priceable vertex i.
func (t Terms) Position(i int) int { return t.Tree.Priceable()[i] }

// Index counts the priceable vertices before v, and reports whether v is one.
func (t Terms) Index(v int) (i int, priceable bool) {
	return slices.BinarySearch(t.Tree.Priceable(), v)
}

// IsPriceable reports whether v is the leader's.
func (t Terms) IsPriceable(v int) bool { return t.Tree.Weights()[v] == solver.Priceable }

// Parent is -1 for the root.
func (t Terms) Parent(v int) int { return t.Tree.Parents()[v] }

// Room is the weight that a fixed vertex has for shares: a negative one acts as 0.
func (t Terms) Room(v int) int64 { return max(0, t.Tree.Weights()[v]) }

// GivenName is the user's name for a vertex, if it has one.
func (t Terms) GivenName(v int) string {
	if t.Names == nil {
		return ""
	}
	return t.Names[v]
}

// Name is the user's name, shortened, or else "p₂" for a priceable vertex and "v₅" for a fixed one.
func (t Terms) Name(v int) string {
	name := []rune(strings.Join(strings.Fields(t.GivenName(v)), " "))
	switch i, priceable := t.Index(v); {
	case len(name) > longestName:
		return string(name[:longestName-1]) + "…"
	case len(name) > 0:
		return string(name)
	case priceable:
		return say.P(i)
	}
	return say.Indexed("v", v)
}

// mostTerms is how many terms of a sum are written out.
const mostTerms = 7

// addUp writes a sum without its result, and shortens a long one. It stops reading where it does.
func (t Terms) addUp(values iter.Seq[int64]) string {
	var terms []int64
	for value := range values {
		if len(terms) == mostTerms {
			return t.Addition(terms[0], terms[1:mostTerms-1]...) + " + …"
		}
		terms = append(terms, value)
	}
	if terms == nil {
		return "0"
	}
	return t.Addition(terms[0], terms[1:]...)
}

// equation writes "2 + 7 = 9", or just "9" for a single term.
func (t Terms) equation(values iter.Seq[int64], total int64) string {
	if terms := t.addUp(values); terms != t.Number(total) {
		return terms + " = " + t.Number(total)
	}
	return t.Number(total)
}

// each yields the value of every vertex that has one.
func (t Terms) each(value func(v int) (int64, bool)) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for v := range t.N() {
			if units, has := value(v); has && !yield(units) {
				return
			}
		}
	}
}

// plural writes a count with its noun.
func plural(count int, one, many string) string {
	return say.Count(count) + " " + say.Either(count == 1, one, many)
}
