package engine

import (
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/shapes"
)

// This file serves the build, which draws into the HTML what must show before the engine has loaded.

// Shapes is the table of shapes, from which the build makes the switch, the gallery and the generator's form.
func Shapes() []*shape.Kind { return shapes.All }

// An Opening is the first frame of Figure 1.
type Opening struct {
	Path, SVG, Sentence, Revenue string
	Checked                      bool
}

func tell(text string) (shape.Story, error) {
	instance, err := new(Engine).read([]byte(text), openParams{})
	if err != nil {
		return nil, err
	}
	return instance.Story()
}

// DrawOpening draws what the page shows first.
func DrawOpening() (Opening, error) {
	text := shapes.All[0].Examples[0].Text
	s, err := tell(text)
	if err != nil {
		return Opening{}, err
	}
	first := s.Shot(0, false)
	figure := s.Draw(first, view{lens: defaultLens, state: link.Default()}.drawOptions())
	result := s.Result()
	return Opening{text, figure.ScreenSVG(), first.Sentence, result.Revenue, result.Verdict == shape.Checked}, nil
}

// PaletteCSS gives the page the figures' colours.
func PaletteCSS() string { return scene.PaletteCSS() }
