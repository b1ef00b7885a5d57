package fig

import (
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// This file has what the pictures of trees and graphs share.

// EdgeStyle paints an edge that is under discussion, out of play, or neither.
func EdgeStyle(lit, faded bool) scene.Style {
	switch {
	case lit:
		return Stroke(scene.Violet, 4)
	case faded:
		return Stroke(scene.Wire, 2)
	}
	return Stroke(scene.Ink, 2)
}

// FoldStyle paints the edge to a fold, which stands for vertices that do not show.
var FoldStyle = Dashed(scene.Wire, 2)

var foldFont = Note.In(scene.Muted)

func foldText(count int) string { return "+" + say.Count(count) }

// FoldBox is that of a fold of so many vertices.
func FoldBox(at scene.Point, count int, scale float64) scene.Rect {
	return scene.Around(at.X, at.Y, scale*(foldFont.Width(foldText(count))+16), scale*28)
}

// Fold draws a pill that leads to a hidden vertex.
func (s Sheet) Fold(key, hidden, count int, at scene.Point, scale float64) {
	box, font := FoldBox(at, count, scale), foldFont
	font.Size *= scale
	s.Box(Key("fold", key), box, box.H/2, scene.Style{Fill: scene.Band, Stroke: scene.Wire, Width: 1.5})
	s.Label(Key("fold.text", key), at.X, at.Y, foldText(count), font)
	// It takes no tab stop: the arrow keys lead from vertex to vertex, through every fold.
	s.Spots = append(s.Spots, scene.Spot{Kind: "fold", ID: hidden + 1, Box: box.Grown(3)})
}
