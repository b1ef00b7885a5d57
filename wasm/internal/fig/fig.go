// Package fig is the visual language that all figures share: type, strokes, panels and vertices.
package fig

import (
	"math"
	"strconv"

	"stackvc/wasm/internal/scene"
)

// Sizes and type are in figure units. A laptop shows a figure about 1,000 units wide.
const (
	Height = 468.0
	Inset  = 4.0 // from the figure's edge to a panel
)

// The type, from largest to smallest.
var (
	Value = scene.Font{Size: 22, Colour: scene.Ink}
	Sum   = scene.Font{Size: 20, Colour: scene.Ink}
	Note  = scene.Font{Size: 18, Colour: scene.Ink}
	Small = scene.Font{Size: 16, Colour: scene.Muted}
)

// Options say how to look at an instance.
type Options struct {
	Width      float64 // the figure is wider only if its numbers need it
	Zoom       float64 // 1 shows the graph at its usual size
	At         int     // the vertex to look at, counted from 1; 0 follows the action
	Peek       int     // the ID of the branch spot being pointed at, or -1
	Predicting bool
	Stacked    bool // the page has room below the figure rather than beside it
}

// A Figure is a scene with the range of vertices that it shows.
type Figure struct {
	*scene.Scene
	First, Last int
}

// Key names an item so that it keeps its name from frame to frame.
func Key(name string, indices ...int) string {
	for _, index := range indices {
		name += "." + strconv.Itoa(index)
	}
	return name
}

// Pt is a point.
func Pt(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

// Stroke is a solid line.
func Stroke(colour scene.Colour, width float64) scene.Style {
	return scene.Style{Stroke: colour, Width: width}
}

// Dashed is a broken line.
func Dashed(colour scene.Colour, width float64) scene.Style {
	return scene.Style{Stroke: colour, Width: width, Dashed: true}
}

// Growing is a line that draws itself when it first appears.
func Growing(colour scene.Colour, width float64) scene.Style {
	return scene.Style{Stroke: colour, Width: width, Grows: true}
}

// A Sheet is a scene with the means to draw the shared elements on it.
type Sheet struct{ *scene.Scene }

// Panel draws a tinted area.
func (s Sheet) Panel(name string, left, right, top, bottom float64) {
	s.Box(name, scene.Rect{X: left, Y: top, W: right - left, H: bottom - top}, 12, scene.Style{Fill: scene.Band})
}

// Band draws a panel across the figure.
func (s Sheet) Band(name string, top, bottom float64) {
	s.Panel(name, Inset, s.Width-Inset, top, bottom)
}

// Caption heads a band.
func (s Sheet) Caption(name string, y float64, title, explanation string) {
	s.CaptionWithin(name, Inset, s.Width-Inset, y, title, explanation)
}

// CaptionWithin writes a title at the left, and its explanation if there is room.
func (s Sheet) CaptionWithin(name string, left, right, y float64, title, explanation string) {
	titleFont, x := Note.Strong().From(scene.Start), left+14
	s.Label(name+".title", x, y, title, titleFont)
	if x += titleFont.Width(title) + 10; x+Small.Width(explanation) <= right-10 {
		s.Label(name+".explanation", x, y+0.7, explanation, Small.From(scene.Start))
	}
}

// Arrowhead draws a tip at a point, coming from another.
func (s Sheet) Arrowhead(name string, from, tip scene.Point, colour scene.Colour) {
	length := math.Hypot(tip.X-from.X, tip.Y-from.Y)
	dx, dy := (tip.X-from.X)/length, (tip.Y-from.Y)/length
	s.Polygon(name, scene.Style{Fill: colour}, tip, Pt(tip.X-10*dx-5*dy, tip.Y-10*dy+5*dx), Pt(tip.X-10*dx+5*dy, tip.Y-10*dy-5*dx))
}
