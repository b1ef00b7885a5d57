package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/scene"
)

// Thumbnail draws a short solved path in miniature.
func Thumbnail(s *story.Story) *scene.Scene {
	const width, y = 300.0, 24.0
	t := &scene.Scene{Width: width, Height: 2 * y, Title: s.Instance.String()}
	pitch := min(46, width/float64(s.N()))
	size, left := 0.7*pitch, (width-pitch*float64(s.N()-1))/2
	t.Line("edges", stroke(scene.Ink, 1.2), pt(left, y), pt(width-left, y))
	for v, weight := range s.Path.Weights() {
		box, text := scene.Around(left+pitch*float64(v), y, size, size), s.Number(weight)
		style, font := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 1.2}, scene.Font{Size: 0.58 * size, Colour: scene.Ink}
		if weight == solver.Priceable {
			text, style.Fill = "p", scene.Peach
			t.Box(key("ring", v), box.Grown(size/9), cornerRadius(v, size*11/9), scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 1.2})
		}
		if s.Cover[v] {
			style.Fill, style.Stroke, font = scene.Magenta, scene.Magenta, font.Strong().In(scene.Paper)
		}
		t.Box(key("vertex", v), box, cornerRadius(v, size), style)
		t.Label(key("value", v), box.Centre().X, y, text, font)
	}
	return t
}
