// Package export writes the parts of data files that trees and graphs share.
package export

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

// Cell quotes a name for CSV, and keeps a spreadsheet from running it as a formula.
func Cell(name string) string {
	if name == "" {
		return ""
	}
	if strings.ContainsAny(name[:1], "=+-@'\t") {
		name = "'" + name
	}
	return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
}

// Coordinate writes one so that it reads back the same.
func Coordinate(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// A DOT is a Graphviz file being written. It keeps the instance in the attributes weight and name, and the
// picture in the others.
type DOT struct {
	purchase tell.Purchase
	out      []byte
}

// NewDOT starts a file with these attributes of the whole graph.
func NewDOT(purchase tell.Purchase, attributes ...string) *DOT {
	return &DOT{purchase, fmt.Appendf(nil, "graph stackvc {\n  %s;\n"+
		"  node [style=filled, fillcolor=white, fontname=Helvetica];\n  edge [fontname=Helvetica, fontcolor=%q];\n",
		strings.Join(attributes, ";\n  "), scene.Violet.Hex())}
}

var quoted = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func (d *DOT) value(units int64) string { return shape.ValueText(units, int(d.purchase.Numbers)) }

// Vertex adds one, with any further attributes.
func (d *DOT) Vertex(v int, square bool, further ...string) {
	p := d.purchase
	attributes := []string{`weight="` + d.value(p.Weight(v)) + `"`}
	name := quoted.Replace(p.GivenName(v))
	if name != "" {
		attributes = append(attributes, `name="`+name+`"`)
	}
	// Graphviz reads entities in labels.
	caption := strings.ReplaceAll(cmp.Or(name, p.Name(v)), "&", "&amp;")
	attributes = append(attributes,
		`label="`+d.value(p.Charge(v))+`"`, `xlabel="`+caption+`"`, "shape="+say.Either(square, "square", "circle"))
	if p.IsPriceable(v) {
		attributes = append(attributes, "peripheries=2", `color="`+scene.Orange.Hex()+`"`)
	}
	if p.Cover[v] {
		// A node's fontcolor is also that of its name beside it, so the fill is one that black shows on.
		attributes = append(attributes, `fillcolor="`+scene.Magenta.Hex()+`55"`, `fontname="Helvetica-Bold"`)
	}
	d.out = fmt.Appendf(d.out, "  v%d [%s];\n", v+1, strings.Join(append(attributes, further...), ", "))
}

// Edge adds one, with its share.
func (d *DOT) Edge(from, to int, share int64) {
	d.out = fmt.Appendf(d.out, "  v%d -- v%d [label=\"%s\"];\n", from+1, to+1, d.value(share))
}

// Close returns the file.
func (d *DOT) Close() []byte { return append(d.out, "}\n"...) }
