package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/scene"
)

// Thumbnail draws a short solved path in miniature.
func Thumbnail(s *story.Story) *scene.Scene {
	const width, y = 300.0, 24.0
	t := &scene.Scene{Width: width, Height: 2 * y, Title: s.Instance.String()}
	pitch := min(46, width/float64(s.N()))
	size, left := 0.7*pitch, (width-pitch*float64(s.N()-1))/2
	t.Line("edges", fig.Stroke(scene.Ink, 1.2), fig.Pt(left, y), fig.Pt(width-left, y))
	for v, weight := range s.Path.Weights() {
		fig.Sheet{Scene: t}.Miniature(fig.Vertex{
			Index: v, At: fig.Pt(left+pitch*float64(v), y), Text: s.Number(weight), Square: v%2 == 1,
			Priceable: weight == solver.Priceable, Covered: s.Cover[v],
		}, size)
	}
	return t
}
