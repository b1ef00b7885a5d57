package treetext

import (
	"cmp"
	"slices"
	"strconv"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/notation"
)

// A graph is what a grammar found in the text, before anyone asks whether it is a tree.
type graph struct {
	text     string
	vertices []vertex
	edges    []edge
	index    map[string]int // of each id
	root     int            // -1 unless the input names it

	directed    bool
	isTree      bool // the input calls itself a tree
	simple      bool // a repeated edge is a cycle
	idsWeigh    bool // the ids serve as the weights
	around      weigh.Surroundings
	ignored     []string // the names of fields that play no part
	flagKey     string   // the field that marks the priceable vertices, if any
	edgeWeights bool
	notices     []string
}

// A span is a range of bytes in the text.
type span struct{ start, end int }

// A field is a value with its quotes and escapes undone.
type field struct {
	span
	text string
}

type vertex struct {
	id, name string
	place    span
	weight   field
}

type edge struct {
	from, to int
	place    span
}

// reserve spares a large tree the copies of a growing list, which would take five times its memory.
func (g *graph) reserve(vertices int) {
	vertices = min(vertices, notation.MaxVertices)
	g.vertices, g.edges = slices.Grow(g.vertices, vertices), slices.Grow(g.edges, vertices)
}

func (g *graph) add(v vertex) error {
	if len(g.vertices) == notation.MaxVertices {
		return &notation.Error{Message: "The input has more vertices than the limit of 5,000,000. Use a smaller tree."}
	}
	g.vertices = append(g.vertices, v)
	return nil
}

// declare adds a vertex that edges can refer to by its id.
func (g *graph) declare(v vertex) error {
	if g.index == nil {
		g.index = make(map[string]int, cap(g.vertices))
	}
	if earlier, found := g.index[v.id]; found {
		return g.errorAt(v.place, "The vertex "+scan.Quote(v.id)+" is given twice: at "+g.position(g.vertices[earlier].place)+
			" and at "+g.position(v.place)+". Keep one, or rename the other.")
	}
	g.index[v.id] = len(g.vertices)
	return g.add(v)
}

func (g *graph) find(id field) (int, error) {
	v, found := g.index[id.text]
	if !found {
		return 0, g.errorAt(id.span, scan.Quote(id.text)+" ("+g.position(id.span)+") is not among the vertices. Add it with its weight, or correct the name.")
	}
	return v, nil
}

func (g *graph) connect(from, to field, place span) error {
	u, err := g.find(from)
	if err != nil {
		return err
	}
	v, err := g.find(to)
	g.edges = append(g.edges, edge{u, v, place})
	return err
}

// An attribute is a named field of a vertex: a column, a key or an attribute of DOT.
type attribute struct {
	key string
	field
}

// describe gives the vertex its weight and name. A flag such as priceable=yes wins over a number.
func (g *graph) describe(v *vertex, attributes []attribute) error {
	weight := bestWeight(attributes)
	if weight >= 0 {
		v.weight = attributes[weight].field
	}
	for i, a := range attributes {
		switch flag := weigh.ReadFlag(a.key, a.text); {
		case i == weight:
		case flag.Conflict(v.weight.text) != "":
			return g.errorAt(a.span, g.cite(a.span)+" under "+scan.Quote(a.key)+" "+flag.Conflict(v.weight.text))
		case flag == weigh.Priceable:
			v.weight, g.flagKey = field{a.span, "p"}, a.key
		case scan.IsOneOf(a.key, "name") || scan.IsOneOf(a.key, "label") && v.name == "":
			v.name = a.text
		case flag == weigh.Silent && !weigh.AsksPriceable(a.key):
			g.ignore(a.key)
		}
	}
	return nil
}

// bestWeight returns the attribute whose key best names a weight, or -1.
func bestWeight(attributes []attribute) int {
	best, bestRank := -1, 0
	for i, a := range attributes {
		if rank := weigh.Rank(a.key); rank > bestRank {
			best, bestRank = i, rank
		}
	}
	return best
}

func (g *graph) ignore(key string) {
	const mostKept = 100
	if key != "" && len(g.ignored) < mostKept && !slices.Contains(g.ignored, key) {
		g.ignored = append(g.ignored, key)
	}
}

// called is how messages refer to a vertex: as the input does, or else by its number.
func (g *graph) called(v int) string {
	if name := cmp.Or(g.vertices[v].id, g.vertices[v].name); name != "" {
		return scan.Quote(name)
	}
	return "v" + strconv.Itoa(v+1)
}
