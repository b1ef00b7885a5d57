package fig

import (
	"cmp"

	"stackvc/wasm/internal/scene"
)

// The height of a vertex, and how far the ring of a priceable one stands off.
const (
	VertexSize = 46.0
	RingGap    = 4.5
)

// A Vertex is how one vertex appears.
type Vertex struct {
	Index              int
	At                 scene.Point
	Name               string
	WholeName          string // for screen readers and the editor, if Name is shortened
	NameAt             scene.Point
	Text               string // its weight or price
	Editable           string // its value as the editor shows it
	Square             bool   // one part of the bipartition is round and the other square, as in the paper
	Priceable, Covered bool
	Moves              [4]int // as in scene.Spot
	Rival              bool   // in the other cover under discussion
	Faded              bool
	Shrink             float64 // how much smaller than usual it is, from 0 to below 1
}

// VertexWidth is the width of a vertex that holds the text.
func VertexWidth(text string) float64 { return max(VertexSize, Value.Strong().Width(text)+18) }

// CornerRadius makes a box of this height square or round.
func CornerRadius(square bool, height float64) float64 {
	if square {
		return height / 8
	}
	return height / 2
}

// Vertex draws a vertex with its name, and makes it a spot.
func (s Sheet) Vertex(v Vertex) {
	scale := 1 - v.Shrink
	box := scene.Around(v.At.X, v.At.Y, scale*VertexWidth(v.Text), scale*VertexSize)
	style, font, nameFont := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2}, Value, Note.In(scene.Muted)
	name := cmp.Or(v.WholeName, v.Name)
	spot := scene.Spot{Kind: "vertex", ID: v.Index + 1, Box: box, Label: name + ", weight " + v.Text, Value: v.Editable, Moves: v.Moves}
	if v.Priceable {
		ring := box.Grown(scale * RingGap)
		s.Box(Key("ring", v.Index), ring, CornerRadius(v.Square, ring.H)+2, scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 2})
		style.Fill, font, nameFont = scene.Peach, font.Strong(), Note.Strong()
		spot.Label, spot.Value = name+", priceable", "p"
	}
	if v.Faded {
		style.Stroke, font = scene.Wire, font.In(scene.Muted)
	}
	if v.Covered {
		style.Fill, style.Stroke, font = scene.Magenta, scene.Magenta, font.Strong().In(scene.Paper)
		spot.Label += ", in the cover"
	}
	font.Size, nameFont.Size = scale*font.Size, scale*nameFont.Size
	s.Box(Key("vertex", v.Index), box, CornerRadius(v.Square, box.H), style)
	s.Label(Key("value", v.Index), v.At.X, v.At.Y, v.Text, font)
	s.Label(Key("name", v.Index), v.NameAt.X, v.NameAt.Y, v.Name, nameFont)
	if v.Rival {
		ring := box.Grown(scale * 5.5)
		s.Box(Key("rival", v.Index), ring, CornerRadius(v.Square, ring.H)+2, Stroke(scene.Blue, 4.5*scale))
	}
	s.Spots = append(s.Spots, spot)
}

// Miniature draws a vertex of a thumbnail.
func (s Sheet) Miniature(v Vertex, size float64) {
	box := scene.Around(v.At.X, v.At.Y, size, size)
	style, font := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 1.2}, scene.Font{Size: 0.58 * size, Colour: scene.Ink}
	if v.Priceable {
		v.Text, style.Fill = "p", scene.Peach
		s.Box(Key("ring", v.Index), box.Grown(size/9), CornerRadius(v.Square, size*11/9), scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 1.2})
	}
	if v.Covered {
		style.Fill, style.Stroke, font = scene.Magenta, scene.Magenta, font.Strong().In(scene.Paper)
	}
	s.Box(Key("vertex", v.Index), box, CornerRadius(v.Square, size), style)
	s.Label(Key("value", v.Index), v.At.X, v.At.Y, v.Text, font)
}
