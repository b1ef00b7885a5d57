package scene

import (
	"fmt"
	"strings"
)

// A Slide is a Beamer frame: a title, and a scene for each overlay.
type Slide struct {
	Title  string // set in the talk's own font, which may lack the rarer letters that a label can have
	Scenes []*Scene
}

const beamerPreamble = `% Made with stackvc: a frame per phase, an overlay per step. Compile with pdflatex.
% The frames can be copied into any talk that loads tikz. A handout shows the last step of each.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4mm, text margin right=4mm}
\begin{document}
`

// Beamer sets a frame's title only after its body, so the body sets it once more to learn its height.
// The 5 mm are for the skip above the body, and for the navigation symbols below it.
const beamerFrameStart = `\begin{frame}[t]
\frametitle{%s}
%% The pictures take the room that the theme leaves.
\setbox0=\vbox{\vbox{}\parskip0pt\usebeamertemplate***{frametitle}\vskip0.25em}%%
\edef\svcroom{\the\dimexpr\textheight-\ht0-\dp0-5mm\relax}%%
\pgfmathsetlengthmacro\svcwidth{min(\linewidth,%.4f*\svcroom)}%%
\centering
`

// Beamer returns a whole document. Each of its frames stands on its own, and fits any theme and aspect ratio.
func Beamer(slides []Slide) []byte {
	var out strings.Builder
	out.WriteString(beamerPreamble)
	for _, slide := range slides {
		if len(slide.Scenes) > 0 {
			slide.write(&out)
		}
	}
	return []byte(out.String() + "\\end{document}\n")
}

func (s Slide) write(out *strings.Builder) {
	// One size for all overlays, so that nothing jumps between them.
	var width, height float64
	for _, picture := range s.Scenes {
		width, height = max(width, picture.Width), max(height, picture.Height)
	}
	fmt.Fprintf(out, beamerFrameStart, TeX(s.Title), width/height)
	for i, picture := range s.Scenes {
		otherModes := "| handout:0| trans:0| article:0"
		if i == len(s.Scenes)-1 {
			otherModes = ""
		}
		const typicalWidth, typicalHeight = 430, 212 // in points; drawing near the final size keeps rounding small
		padded := Scene{Width: width, Height: height, Items: picture.Items}
		fmt.Fprintf(out, "\\only<%d%s>{\\resizebox{\\svcwidth}{!}{%%\n%s}}%%\n", i+1, otherModes, padded.TikZ(typicalWidth, typicalHeight))
	}
	out.WriteString("\\end{frame}\n")
}
