package scene

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	svg "github.com/ajstarks/svgo/float"
)

// ScreenSVG returns an element for the page. Its items carry their keys, and classes that follow the theme.
func (s *Scene) ScreenSVG() string {
	markup := s.writeSVG(svgWriter{onScreen: true})
	return string(markup[bytes.Index(markup, []byte("<svg")):])
}

// FileSVG returns a document that needs no style sheet: every colour is a plain hex attribute.
func (s *Scene) FileSVG(dark bool) []byte { return s.writeSVG(svgWriter{dark: dark}) }

type svgWriter struct {
	*svg.SVG
	onScreen, dark bool
}

func (s *Scene) writeSVG(w svgWriter) []byte {
	var out bytes.Buffer
	w.SVG = svg.New(&out)
	w.Decimals = 1
	attributes := []string{
		attribute("viewBox", "0 0 "+number(s.Width)+" "+number(s.Height)),
		attribute("font-family", fontFamily),
		`stroke-linecap="round" stroke-linejoin="round" role="img"`,
		attribute("aria-label", s.Title),
	}
	w.Start(s.Width, s.Height, attributes...)
	if !w.onScreen {
		w.Title(legible(s.Title))
		w.Rect(0, 0, s.Width, s.Height, w.paint(Item{}, Style{Fill: Paper}))
	}
	for _, item := range s.Items {
		switch item.kind {
		case boxKind:
			w.Roundrect(item.box.X, item.box.Y, item.box.W, item.box.H, item.radius, item.radius, w.paint(item, item.style))
		case textKind:
			w.label(item)
		default:
			w.Path(pathData(item), w.paint(item, item.style))
		}
	}
	w.End()
	return out.Bytes()
}

func (w svgWriter) label(item Item) {
	font, x, runs := item.font, item.points[0].X, runs(item.Text)
	if !w.onScreen && len(runs) > 1 {
		// LibreOffice aligns each run of a centred text on its own, so that they overprint.
		font.Anchor, x = Start, item.Bounds().X
	}
	attributes := w.paint(item, Style{Fill: font.Colour}) + ` font-size="` + number(font.Size) + `"` +
		[...]string{Middle: ` text-anchor="middle"`, Start: "", End: ` text-anchor="end"`}[font.Anchor]
	if font.Bold {
		attributes += ` font-weight="bold"`
	}
	if !w.onScreen {
		attributes += ` xml:space="preserve"` // or librsvg drops the space after a subscript
	}
	w.Textspan(x, item.points[0].Y+baselineDrop*font.Size, "", attributes)
	drop := number(subscriptDrop * font.Size)
	for i, run := range runs {
		switch {
		case run.lowered:
			w.Span(run.text, `dy="`+drop+`" font-size="`+number(subscriptScale*font.Size)+`"`)
		case i > 0:
			w.Span(run.text, `dy="-`+drop+`"`)
		default:
			w.Span(run.text)
		}
	}
	w.TextEnd()
}

func (w svgWriter) paint(item Item, style Style) string {
	attributes, classes := `fill="none"`, ""
	if style.Fill != None {
		attributes, classes = `fill="#`+style.Fill.hex(w.dark)+`"`, " f-"+palette[style.Fill].name
	}
	if style.Stroke != None {
		attributes += ` stroke="#` + style.Stroke.hex(w.dark) + `" stroke-width="` + number(style.Width) + `"`
		classes += " s-" + palette[style.Stroke].name
	}
	if style.Dashed {
		attributes += ` stroke-dasharray="4 6"`
	} else if style.Grows {
		classes += " grows"
	}
	if style.Opacity > 0 {
		attributes += ` opacity="` + number(style.Opacity) + `"`
	}
	if w.onScreen {
		attributes += " " + attribute("data-key", item.Key) + ` class="` + strings.TrimSpace(classes) + `"`
		if item.fall > 0 {
			attributes += ` data-fall="` + number(item.fall) + `"`
		}
	}
	return attributes
}

func pathData(item Item) string {
	data := []byte("M")
	for i, point := range item.points {
		switch {
		case i == 1 && item.kind == curveKind:
			data = append(data, 'C')
		case i == 1:
			data = append(data, 'L')
		case i > 1:
			data = append(data, ' ')
		}
		data = append(data, number(point.X)+" "+number(point.Y)...)
	}
	if item.kind == polygonKind {
		data = append(data, 'Z')
	}
	return string(data)
}

var attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// attribute escapes the value, which svgo leaves to its caller.
func attribute(name, value string) string {
	return name + `="` + attributeEscaper.Replace(legible(value)) + `"`
}

func number(x float64) string {
	return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64)
}
