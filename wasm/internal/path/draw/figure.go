// Package draw lays out every picture: the path, each phase under it, and the leader's charts.
// A picture is a pure function of its arguments.
package draw

import (
	"math"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/scene"
)

// Heights in the figure.
const (
	nameY      = 20.0
	vertexY    = 64.0
	noteY      = 112.0
	pictureTop = 132.0
	pictureEnd = fig.Height - 4
)

// Options say how to look at a step.
type Options struct {
	Width      float64       // the figure is wider only if its numbers need it
	At         int           // the vertex to look at, counted from 1; 0 follows the action
	Peek       *story.Branch // a branch whose meaning the path shows
	Predicting bool
	Stacked    bool // the page has room below the figure rather than beside it
	Overview   *Overview
}

// A canvas is a scene being drawn under a laid-out path.
type canvas struct {
	fig.Sheet
	*layout
}

// A camera says which part of a long path to show.
type camera struct {
	anchor int // preferred centre, so that the picture holds still over several steps
	focus  int // must be in view
	ahead  int
}

func newCanvas(l *layout, width float64, view camera, options Options) canvas {
	if whole, fits := l.wholeWidth(options.Width * squeeze); fits {
		width, l.last = max(width, math.Ceil(whole)), l.terms.N()-1
	} else {
		if options.At > 0 {
			at := min(options.At, l.terms.N()) - 1
			view = camera{at, at, 1}
		}
		// The overview makes the figure taller, so it widens too and keeps its shape.
		width = math.Ceil(max(width*(fig.Height+overviewHeight)/fig.Height, l.widthOf(view.focus, view.focus)))
		for _, around := range []int{view.anchor, view.focus / 4 * 4, view.focus} {
			if l.window(around, view.ahead, width); l.shows(view.focus) && l.widthOf(l.first, l.last) <= width {
				break
			}
		}
	}
	l.spread(width)
	return canvas{fig.Sheet{Scene: &scene.Scene{Width: width, Height: fig.Height}}, l}
}

func (c canvas) finish(overview *Overview) fig.Figure {
	if c.first > 0 || c.last < c.terms.N()-1 {
		c.drawOverview(overview)
	}
	return fig.Figure{Scene: c.Scene, First: c.first, Last: c.last}
}

// A picture is one phase's drawing.
type picture interface {
	measure(v int) need
	draw(c canvas)
}

func (m atStep) pictures() []picture {
	return []picture{gamePicture{m}, boundsPicture{m}, m.comparePicture(), pricesPicture{m}, followerPicture{m}}
}

// steadyWidth gives a short path the width of its widest phase throughout, so that the type keeps its size.
// A narrow figure has no width to spare for that.
func (m atStep) steadyWidth() float64 {
	width := m.options.Width
	if width < snugBelow {
		return width
	}
	for _, p := range m.pictures() {
		whole, fits := newLayout(m.Terms, p.measure).wholeWidth(m.options.Width * squeeze)
		if !fits {
			return m.options.Width
		}
		width = max(width, math.Ceil(whole))
	}
	return width
}

// Step draws one step of a story.
func Step(s *story.Story, step story.Step, options Options) fig.Figure {
	at := atStep{s, step, options}
	picture := at.pictures()[step.Phase]
	view := camera{anchor: step.V, focus: step.V, ahead: 1}
	if step.Phase == story.Bounds && s.K() > 0 {
		view.anchor, view.ahead = s.Position(step.I), 2
	}
	if step.Kind == story.Carry { // its covers lie to the left
		view.anchor, view.ahead = max(0, step.V-2), 1
	}
	if miss := s.Miss(); miss != nil && miss.Step == step.Index {
		view.anchor = s.Position(miss.Unsold - 1) // so that the vertex at fault shows too
	}
	c := newCanvas(newLayout(s.Terms, picture.measure).tightened(options.Width), at.steadyWidth(), view, options)
	c.Title = s.StepTitle(step.Index)
	picture.draw(c)
	return c.finish(options.Overview)
}

// An atStep is a step with all that is needed to draw it.
type atStep struct {
	*story.Story
	step    story.Step
	options Options
}

// A scale maps values to heights.
type scale struct{ low, high, bottom, top float64 }

func (s *scale) include(values ...int64) {
	for _, value := range values {
		s.low, s.high = min(s.low, float64(value)), max(s.high, float64(value))
	}
}

func (s scale) y(value int64) float64 {
	return s.bottom + (s.top-s.bottom)*(float64(value)-s.low)/max(s.high-s.low, 1)
}

// apart moves two heights away from each other until their labels clear.
func apart(upper, lower float64) (float64, float64) {
	lack := max(0, 24-(lower-upper))
	return upper - lack/2, lower + lack/2
}
