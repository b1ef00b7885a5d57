package engine

import (
	"fmt"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// seriesUpTo limits a zip or a Beamer file, beyond which nobody would page through it.
const seriesUpTo = 400

// Sizes in points: the text width of an article, and the room on a 16:9 Beamer slide.
const (
	articleWidth, articleHeight = 345, 500
	slideWidth, slideHeight     = 430, 212
)

func (v view) export() (any, error) {
	switch format := v.request.Params["format"]; format {
	case "svg", "tikz":
		picture, err := v.exportScene(v.step())
		if err != nil {
			return nil, err
		}
		if format == "svg" {
			return picture.FileSVG(v.state.Theme == "dark"), nil
		}
		return []byte("% Made with stackvc. Needs \\usepackage{tikz}; place it with \\input.\n" + picture.TikZ(articleWidth, articleHeight)), nil
	case "series":
		first, last, err := v.series()
		return jsonout.Object{"first": first, "last": last}, err
	case "beamer":
		return v.beamer()
	case "text":
		return []byte(v.source.Instance.String() + "\n"), nil
	case "csv":
		return resultCSV(v.result()), nil
	case "json":
		return append(jsonout.Append(nil, solutionOf(v.source.Instance, v.result().Solution, v.result().Rule)), '\n'), nil
	default:
		return nil, fmt.Errorf("there is no export format %.30q", format)
	}
}

// exportScene is the screen's scene with its sentence. A phone's narrow layout is not worth keeping.
func (v view) exportScene(step story.Step) (*scene.Scene, error) {
	options := v.drawOptions()
	if options.Width < 800 {
		options.Width = defaultWidth
	}
	d, err := v.draw(step, options)
	if err != nil || v.request.Params["bare"] == "true" {
		return d.Scene, err
	}
	return d.WithCaption(d.sentence), nil
}

// series returns the steps of the state's phase, or all.
func (v view) series() (first, last int, err error) {
	if first, last = v.phaseSpan(); last-first >= seriesUpTo {
		err = fmt.Errorf("that is %s steps, and a series holds at most %d; choose one phase or a shorter path", say.Count(last-first+1), seriesUpTo)
	}
	return first, last, err
}

func (v view) beamer() (any, error) {
	first, last, err := v.series()
	if err != nil {
		return nil, err
	}
	v.state.View, v.state.At = "watch", 0
	var out strings.Builder
	out.WriteString("% Made with stackvc: a frame per phase, an overlay per step. Compile with pdflatex.\n" +
		"\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n" +
		"\\setbeamertemplate{navigation symbols}{}\n\\setbeamersize{text margin left=4mm, text margin right=4mm}\n\\begin{document}\n")
	for _, phase := range story.Phases {
		start, count := v.story().Span(phase)
		if count == 0 || start < first || start > last {
			continue
		}
		out.WriteString("\\begin{frame}[t]{" + scene.TeX(phase.Title()) + "}\n\\centering\n")
		for overlay := range count {
			picture, err := v.exportScene(v.story().Step(start + overlay))
			if err != nil {
				return nil, err
			}
			out.WriteString("\\only<" + strconv.Itoa(overlay+1) + ">{%\n" + picture.TikZ(slideWidth, slideHeight) + "}%\n")
		}
		out.WriteString("\\end{frame}\n")
	}
	return []byte(out.String() + "\\end{document}\n"), nil
}

func resultCSV(s *story.Story) []byte {
	out, i := []byte("vertex,weight,benchmark_lower,benchmark_upper,true_lower,true_upper,option,price,bought\r\n"), 0
	for v, weight := range s.Path.Weights() {
		cells := [...]string{strconv.Itoa(v + 1), valueText(weight, s.Scale), 8: "no"}
		if weight == solver.Priceable {
			cells[2], cells[3] = valueText(s.Bounds[i].Lower, s.Scale), valueText(s.Bounds[i].Upper, s.Scale)
			cells[4], cells[5] = valueText(s.TrueBounds(i).Lower, s.Scale), valueText(s.TrueBounds(i).Upper, s.Scale)
			cells[6], cells[7] = "O"+strconv.Itoa(int(s.Scheme[i])), valueText(s.Prices[i], s.Scale)
			i++
		}
		if s.Cover[v] {
			cells[8] = "yes"
		}
		out = append(append(out, strings.Join(cells[:], ",")...), "\r\n"...)
	}
	return out
}
