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
	Faint              bool    // out of play: its ring and the cover's colour fade too
	Shrink             float64 // how much smaller than usual it is, from 0 to below 1
	// Widest, if set, limits its width. Such a vertex is snug: its type shrinks less than its box.
	Widest float64
}

// VertexWidth is the width of a vertex that holds the text.
func VertexWidth(text string) float64 { return max(VertexSize, Value.Strong().Width(text)+18) }

// SnugType is the scale of the type in a snug vertex of this scale.
func SnugType(scale float64) float64 { return 0.25 + 0.75*scale }

func snugPadding(scale float64) float64 { return 18 * scale * scale }

// SnugWidth is the width of a snug vertex that holds the text.
func SnugWidth(text string, scale float64) float64 {
	return max(scale*VertexSize, SnugType(scale)*Value.Strong().Width(text)+snugPadding(scale))
}

// NameFont writes the name of a vertex.
func NameFont(priceable bool) scene.Font {
	if priceable {
		return Note.Strong()
	}
	return Note.In(scene.Muted)
}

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
	style, font := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2}, Value
	name := cmp.Or(v.WholeName, v.Name)
	font.Size *= scale
	if v.Widest > 0 {
		box = scene.Around(v.At.X, v.At.Y, min(v.Widest, SnugWidth(v.Text, scale)), box.H)
		font.Size, style.Width = Value.Size*SnugType(scale), 1+scale
		font.Size = font.Strong().Fitted(v.Text, box.W-snugPadding(scale)/2).Size
	}
	spot := scene.Spot{
		Kind: "vertex", ID: v.Index + 1, Box: box,
		Label: name + ", weight " + v.Text, Value: v.Editable, Moves: v.Moves,
	}
	if v.Priceable {
		ring := box.Grown(scale * RingGap)
		ringStyle := scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: style.Width}
		if v.Faint {
			ringStyle.Fill, ringStyle.Stroke = scene.Paper, scene.Wire
		}
		s.Box(Key("ring", v.Index), ring, CornerRadius(v.Square, ring.H)+2, ringStyle)
		style.Fill, font = ringStyle.Fill, font.Strong()
		spot.Label, spot.Value = name+", priceable", "p"
	}
	if v.Faded {
		style.Stroke, font = scene.Wire, font.In(scene.Muted)
	}
	if v.Covered {
		style.Fill, style.Stroke, font = scene.Magenta, scene.Magenta, font.Strong().In(scene.Paper)
		spot.Label += ", in the cover"
	}
	if v.Faint {
		style.Stroke, font = scene.Rule, font.In(scene.Muted)
		if v.Covered {
			style.Fill = scene.MagentaTint
		}
	}
	nameFont := NameFont(v.Priceable)
	nameFont.Size *= scale
	s.Box(Key("vertex", v.Index), box, CornerRadius(v.Square, box.H), style)
	s.Label(Key("value", v.Index), v.At.X, v.At.Y, v.Text, font)
	s.Label(Key("name", v.Index), v.NameAt.X, v.NameAt.Y, v.Name, nameFont)
	if v.Rival {
		ring := box.Grown(scale * 5.5)
		ringStyle := Stroke(scene.Blue, 4.5*scale)
		if v.Priceable { // outside its own ring
			ring, ringStyle.Width = box.Grown(scale*8.5), 3.5*scale
		}
		if v.Faint {
			ringStyle.Stroke = scene.BlueTint
		}
		s.Box(Key("rival", v.Index), ring, CornerRadius(v.Square, ring.H)+2, ringStyle)
	}
	s.Spots = append(s.Spots, spot)
}

// Miniature draws a vertex of a thumbnail.
func (s Sheet) Miniature(v Vertex, size float64) {
	box := scene.Around(v.At.X, v.At.Y, size, size)
	style := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 1.2}
	font := scene.Font{Size: 0.58 * size, Colour: scene.Ink}
	if v.Priceable {
		v.Text, style.Fill = "p", scene.Peach
		ringStyle := scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 1.2}
		s.Box(Key("ring", v.Index), box.Grown(size/9), CornerRadius(v.Square, size*11/9), ringStyle)
	}
	if v.Covered {
		style.Fill, style.Stroke, font = scene.Magenta, scene.Magenta, font.Strong().In(scene.Paper)
	}
	s.Box(Key("vertex", v.Index), box, CornerRadius(v.Square, size), style)
	s.Label(Key("value", v.Index), v.At.X, v.At.Y, v.Text, font)
}
