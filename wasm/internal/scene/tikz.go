package scene

import (
	"fmt"
	"strings"
)

// TikZ returns a tikzpicture that fits a box of the given size in points, in the light theme.
// It needs only \usepackage{tikz}, and is pure ASCII.
func (s *Scene) TikZ(maxWidth, maxHeight float64) string {
	unit := min(maxWidth/s.Width, maxHeight/s.Height)
	var out strings.Builder
	fmt.Fprintf(&out, "\\begin{tikzpicture}[x=%.4fpt, y=-%.4fpt, line cap=round, line join=round, every node/.style={inner sep=0pt}]\n", unit, unit)
	for _, c := range palette[1:] {
		fmt.Fprintf(&out, "\\definecolor{svc-%s}{HTML}{%s}\n", c.name, strings.ToUpper(c.light))
	}
	fmt.Fprintf(&out, "\\useasboundingbox (0,0) rectangle %s;\n", coordinate(Point{s.Width, s.Height}))
	for _, item := range s.Items {
		if item.kind == textKind {
			out.WriteString(tikzLabel(item, unit))
		} else {
			fmt.Fprintf(&out, "\\path[%s] %s;\n", tikzOptions(item, unit), tikzShape(item))
		}
	}
	out.WriteString("\\end{tikzpicture}%\n")
	return out.String()
}

func coordinate(p Point) string { return "(" + number(p.X) + "," + number(p.Y) + ")" }

func tikzOptions(item Item, unit float64) string {
	var options []string
	style := item.style
	if style.Fill != None {
		options = append(options, "fill=svc-"+palette[style.Fill].name)
	}
	if style.Stroke != None {
		options = append(options, "draw=svc-"+palette[style.Stroke].name, "line width="+number(style.Width*unit)+"pt")
	}
	if style.Dashed {
		options = append(options, "dash pattern=on "+number(4*unit)+"pt off "+number(6*unit)+"pt")
	}
	if style.Opacity > 0 {
		options = append(options, "opacity="+number(style.Opacity))
	}
	if item.radius > 0 {
		options = append(options, "rounded corners="+number(item.radius*unit)+"pt")
	}
	return strings.Join(options, ", ")
}

func tikzShape(item Item) string {
	if b := item.box; item.kind == boxKind {
		return coordinate(Point{b.X, b.Y}) + " rectangle " + coordinate(Point{b.X + b.W, b.Y + b.H})
	}
	shape := coordinate(item.points[0])
	for i, point := range item.points[1:] {
		joint := " -- "
		if item.kind == curveKind {
			joint = [...]string{" .. controls ", " and ", " .. "}[i%3]
		}
		shape += joint + coordinate(point)
	}
	if item.kind == polygonKind {
		shape += " -- cycle"
	}
	return shape
}

func tikzLabel(item Item, unit float64) string {
	font, series := item.font, "m"
	if font.Bold {
		series = "b"
	}
	anchor := [...]string{Middle: "base", Start: "base west", End: "base east"}[font.Anchor]
	at := Point{item.points[0].X, item.points[0].Y + baselineDrop*font.Size}
	text, unspelt := spell(item.Text)
	// Scaling 10 pt type avoids sizes that the maths fonts do not have.
	node := fmt.Sprintf("\\node[anchor=%s, scale=%.3f, text=svc-%s, font=\\fontsize{10}{12}\\usefont{T1}{phv}{%s}{n}\\frenchspacing] at %s {%s};",
		anchor, font.Size*unit/10, palette[font.Colour].name, series, coordinate(at), text)
	if len(unspelt) > 0 {
		node += fmt.Sprintf(" %% ? stands for %U", unspelt)
	}
	return node + "\n"
}
