package engine

import (
	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/scene"
)

// This file serves the build, which draws into the HTML what must show before the engine has loaded.

// An Opening is the first frame of Figure 1.
type Opening struct {
	Path, SVG, Sentence, Revenue string
	Checked                      bool
}

func tell(text string) (*story.Story, error) {
	instance, err := notation.Read([]byte(text))
	if err != nil {
		return nil, err
	}
	return story.New(instance, solver.Corrected, func() {}), nil
}

// DrawOpening draws what the page shows first.
func DrawOpening() (Opening, error) {
	s, err := tell(link.Figure1)
	if err != nil {
		return Opening{}, err
	}
	figure := draw.Step(s, s.Step(0), draw.Options{Width: defaultWidth, Overview: draw.NewOverview(s.Path)})
	return Opening{link.Figure1, figure.ScreenSVG(), s.Sentence(s.Step(0), false), s.Number(s.Revenue), s.Checked}, nil
}

// DrawThumbnail draws an example for the gallery.
func DrawThumbnail(text string) (string, error) {
	s, err := tell(text)
	if err != nil {
		return "", err
	}
	return draw.Thumbnail(s).ScreenSVG(), nil
}

// PaletteCSS gives the page the figures' colours.
func PaletteCSS() string { return scene.PaletteCSS() }
