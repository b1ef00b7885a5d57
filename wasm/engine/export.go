package engine

import (
	"fmt"

	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tour"
)

// seriesUpTo limits a zip or a Beamer file, beyond which nobody would page through it.
const seriesUpTo = 400

// The room for a picture in an article, in points.
const articleWidth, articleHeight = 345, 500

type exportParams struct {
	Format string `is:"svg tikz beamer text csv json dot lp"`
	Bare   bool   // without the sentence
}

func (v view) export(params exportParams) ([]byte, error) {
	switch params.Format {
	case "svg", "tikz":
		picture, err := v.exportScene(v.place(), params.Bare)
		if err != nil {
			return nil, err
		}
		if params.Format == "svg" {
			return picture.FileSVG(v.state.Theme == "dark"), nil
		}
		const comment = "% Made with stackvc. Needs \\usepackage{tikz}; place it with \\input.\n"
		return []byte(comment + picture.TikZ(articleWidth, articleHeight)), nil
	case "beamer":
		return v.beamer(params.Bare)
	case "lp":
		return writeLP(v.Instance)
	case "text":
		return []byte(v.Text() + "\n"), nil
	}
	result, err := v.result()
	if err != nil {
		return nil, err
	}
	return result.Export(params.Format)
}

// exportScene is the screen's scene with its sentence. A phone's narrow layout is not worth keeping.
func (v view) exportScene(place tour.Place, bare bool) (*scene.Scene, error) {
	options := v.drawOptions()
	options.Peek = -1
	if options.Width < 800 {
		options.Width = float64(defaultLens.Width)
	}
	if v.state.View == "draw" { // the sketch is a tool, and the story has the picture
		v.state.View = "watch"
	}
	d, err := v.draw(place, options)
	if err != nil || bare {
		return d.Scene, err
	}
	return d.WithCaption(d.Sentence), nil
}

// A Series is a run of steps to export.
type Series struct{ First, Last int }

// series returns the steps of the state's phase, or all.
func (v view) series(none) (Series, error) {
	first, last := v.phaseSpan()
	if last-first >= seriesUpTo {
		return Series{}, fmt.Errorf("that is %s steps, and a series holds at most %d; "+
			"choose one phase or a smaller instance", say.Count(last-first+1), seriesUpTo)
	}
	return Series{first, last}, nil
}

func (v view) beamer(bare bool) ([]byte, error) {
	series, err := v.series(none{})
	if err != nil {
		return nil, err
	}
	v.state.View, v.state.At = "watch", 0
	var slides []scene.Slide
	for _, phase := range v.tour.Phases() {
		if phase.First < series.First || phase.First > series.Last {
			continue
		}
		slide := scene.Slide{Title: phase.Title, Scenes: make([]*scene.Scene, phase.Count)}
		for overlay := range slide.Scenes {
			if slide.Scenes[overlay], err = v.exportScene(v.tour.Place(phase.First+overlay), bare); err != nil {
				return nil, err
			}
		}
		slides = append(slides, slide)
	}
	return scene.Beamer(slides), nil
}
