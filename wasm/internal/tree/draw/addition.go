package draw

import (
	"math"
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/story"
)

var addendColours = [...]scene.Colour{scene.Green, scene.Orange, scene.Blue, scene.Violet}

// shownAddends leaves them out where the revenue is so large that their slopes would not show beside the sum.
func shownAddends(chart *story.Chart) []story.Addend {
	if chart.Addition.Shows == story.Slopes && chart.Addition.Sum().Revenue/4 > chart.Reach {
		return nil
	}
	return chart.Addition.Addends
}

// A caption names a stretch of line, once all lines are drawn and it can keep clear of them.
type caption struct {
	key, text string
	colour    scene.Colour
	from, to  scene.Point
}

// An addition is a plot in which ramps are added.
type addition struct {
	plot
	captions []caption
	lines    []scene.Rect // small boxes along all that is drawn
}

// drawAddition moves the first addend's dot by each of the others, and lays their slopes end to end from
// there. Each piece keeps the colour of its addend. It returns the points to label.
func (p plot) drawAddition() (marked []story.Point) {
	a, shows, addends := &addition{plot: p}, p.Addition.Shows, shownAddends(p.Chart)
	sum, _ := clip(p.Chart, p.Addition.Sum())
	if p.Probe != nil { // its guide
		a.lines = append(a.lines, scene.Rect{X: p.field.X, Y: p.at(*p.Probe).Y, W: p.field.W, H: 1})
	}
	if shows == story.Slopes {
		marked = append(marked, sum[1])
		a.drawSlopes(sum)
	}
	if shows >= story.Dots {
		marked = append(marked, sum[0])
		a.drawMoves(addends)
	}
	for j, addend := range addends {
		// On the way down the chart is read at a point, and the sum alone says where that comes from.
		if piece, visible := clip(p.Chart, addend.Ramp); visible && p.Probe == nil {
			a.drawAddend(j, piece)
			marked = append(marked, piece[0], piece[1])
		}
	}
	if shows >= story.Dots {
		a.drawDot("sum.dot", sum[0], 8, scene.Ink)
		from, to := a.at(sum[0]), a.at(sum[0])
		if shows == story.Slopes && p.Probe == nil { // along its line, away from the other dots
			from, to = between(from, a.at(sum[1]), 0.3), a.at(sum[2])
		}
		a.name("sum", "sum", scene.Ink, from, to)
		if from == to {
			slices.Reverse(a.captions) // a dot has fewer places for its caption than a line, so it goes first
		}
	}
	for _, caption := range a.captions {
		a.write(caption)
	}
	return marked
}

func (a *addition) name(key, text string, colour scene.Colour, from, to scene.Point) {
	a.captions = append(a.captions, caption{key, text, colour, from, to})
}

func (a *addition) drawAddend(j int, piece [3]story.Point) {
	key, colour, alone := fig.Key("addend", j), addendColours[j], a.Addition.Shows == story.Addends
	dot, knee, end := a.at(piece[0]), a.at(piece[1]), a.at(piece[2])
	style := fig.Stroke(colour, 2.5)
	if alone {
		style.Width = 4
	}
	a.stretch(key+".slope", style, dot, knee)
	a.drawDot(key+".dot", piece[0], 6.5, colour)
	style.Dashed = a.Rising
	style.Width = min(style.Width, 2.5)
	a.stretch(key+".level", style, knee, end)
	if dot == knee && !alone {
		knee = between(dot, end, 0.5) // a lone dot may be named along its line
	}
	a.name(key, a.Addition.Addends[j].Name, colour, dot, knee)
	if alone && a.Rising && knee != end {
		a.name(key+".unused", "unused share", colour, knee, end)
	}
}

// drawMoves draws an arrow for each dot after the first.
func (a *addition) drawMoves(addends []story.Addend) {
	var tip story.Point
	for j, addend := range addends {
		key, colour, from := fig.Key("move", j), addendColours[j], a.at(tip)
		dot := story.Point{Share: a.Foot(addend.Ramp), Revenue: addend.Revenue}
		tip = story.Point{Share: tip.Share + dot.Share, Revenue: tip.Revenue + dot.Revenue}
		to := a.at(tip)
		switch {
		case j == 0:
			from = to
			a.drawDot(key, tip, 6.5, colour)
		case a.Addition.Shows == story.Dots:
			a.drawArrow(key+".own", colour, a.at(story.Point{}), a.at(dot))
			fallthrough
		default:
			a.drawArrow(key, colour, from, to)
		}
		if a.Probe != nil && (j == 0 || from != to) {
			a.name(key, addend.Name+say.Either(a.Rising, " needs ", " can take ")+a.Number(dot.Share), colour, from, to)
		}
	}
}

// drawArrow stops at the rim of the dot that it points to.
func (a *addition) drawArrow(key string, colour scene.Colour, from, to scene.Point) {
	const rim = 8
	if length := math.Hypot(to.X-from.X, to.Y-from.Y); length > 2*rim {
		to = between(from, to, 1-rim/length)
		a.stretch(key, fig.Growing(colour, 1.5), from, to)
		a.Arrowhead(key+".tip", from, to, colour)
	}
}

// drawSlopes draws the sum, on a band for each addend's part of its slope.
func (a *addition) drawSlopes(sum [3]story.Point) {
	tip, direction := sum[0], int64(-1)
	if a.Rising {
		direction = 1
	}
	for j, addend := range a.Addition.Addends {
		key, from := fig.Key("slope", j), a.at(tip)
		length := min(addend.High-addend.Low, sum[1].Revenue-tip.Revenue)
		if length == 0 {
			continue
		}
		tip = story.Point{Share: tip.Share + direction*length, Revenue: tip.Revenue + length}
		band := fig.Growing(addendColours[j], 13)
		band.Opacity = 0.4
		a.stretch(key, band, from, a.at(tip))
		words := "slope of " + addend.Name
		if a.Probe != nil {
			words = addend.Name + " takes " + a.Number(length) + say.Either(a.Rising, " more", " less")
		}
		a.name(key, words, band.Stroke, from, a.at(tip))
	}
	a.stretch("sum.slope", fig.Growing(scene.Ink, 4), a.at(sum[0]), a.at(sum[1]))
	if a.Probe == nil || a.Probe.Share != sum[1].Share {
		a.stretch("sum.level", fig.Stroke(scene.Ink, 4), a.at(sum[1]), a.at(sum[2]))
	}
}

// stretch draws a straight piece, unless it has no length.
func (a *addition) stretch(key string, style scene.Style, from, to scene.Point) {
	if from == to {
		return
	}
	a.Line(key, style, from, to)
	clearance := style.Width
	if style.Dashed && a.Addition.Shows == story.Slopes { // or a slope's caption would seem to name it
		clearance = 14
	}
	steps := math.Ceil(math.Hypot(to.X-from.X, to.Y-from.Y) / 8)
	for step := range int(steps) + 1 {
		at := between(from, to, float64(step)/steps)
		a.lines = append(a.lines, scene.Around(at.X, at.Y, style.Width, clearance))
	}
}

func between(from, to scene.Point, part float64) scene.Point {
	return fig.Pt(from.X+part*(to.X-from.X), from.Y+part*(to.Y-from.Y))
}

// captionSides are where a caption may stand from its point, best first, in its half widths and in lines.
var captionSides = [][2]float64{
	{1.2, 0}, {-1.2, 0}, {0, -1}, {-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, 1}, {0, -1.8}, {1, -1.8}, {0, 1.8},
	{-1, -1.8},
}

// write puts a caption next to some point on its stretch, clear of the lines.
func (a *addition) write(c caption) {
	font := fig.Small.Strong().In(c.colour)
	across := font.Width(c.text)/2 + 6
	var places []scene.Point
	for _, part := range []float64{0.5, 0.7, 0.3, 0.9, 0.1, 1, 0} {
		at := between(c.from, c.to, part)
		for _, by := range captionSides {
			places = append(places, fig.Pt(at.X+by[0]*across, at.Y+by[1]*17))
		}
	}
	room := scene.Rect{X: a.field.X, Y: a.field.Y - 28, W: a.field.W + 12, H: a.field.H + 28}
	a.LabelWhereFree(c.key+".text", c.text, font, room, a.lines, places...)
}
