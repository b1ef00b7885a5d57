// Package chart draws how revenue depends on a person's own prices.
package chart

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// A chart is a pair of axes in a titled band.
type chart struct {
	*scene.Scene
	name        string
	band, field scene.Rect
	maxX, maxY  float64
	titleY      float64
	floor       int64 // the value at the foot of the upright axis; maxY is measured from it
}

const (
	// compactBelow is the height of a band under which its header is one line.
	compactBelow = 280.0
	// tickGap keeps the axes' labels clear of a star or handle that sits on an axis.
	tickGap = 18.0
)

func newChart(s *scene.Scene, name, title string, band scene.Rect, maxX, maxY, tickWidth float64) chart {
	c := chart{Scene: s, name: name, band: band, maxX: maxX, maxY: maxY, titleY: band.Y + 22}
	left, header := min(max(tickWidth, 16)+tickGap+10, band.W/2), 66.0
	if band.H < compactBelow {
		c.titleY, header = band.Y+18, 44
	}
	c.field = scene.Rect{X: band.X + left, Y: band.Y + header, W: band.W - left - 22, H: band.H - header - tickGap - 22}
	s.Box(name, band, 12, scene.Style{Fill: scene.Band})
	s.Label(name+".title", band.X+14, c.titleY, title, fig.Note.Strong().From(scene.Start))
	return c
}

func (c chart) at(x, y float64) scene.Point {
	return fig.Pt(c.field.X+c.field.W*min(x/c.maxX, 1), c.field.Y+c.field.H*(1-min(y/c.maxY, 1)))
}

func (c chart) point(x, y int64) scene.Point { return c.at(float64(x), float64(y-c.floor)) }

// drawAxes labels the given values, in their order and as far as they have room.
func (c chart) drawAxes(t say.Numbers, xName, yName string, xTicks, yTicks []int64) {
	origin := c.at(0, 0)
	c.Line(c.name+".axes", fig.Stroke(scene.Wire, 1.5), fig.Pt(origin.X, c.field.Y-6), origin, fig.Pt(origin.X+c.field.W+6, origin.Y))
	for j, value := range xTicks {
		c.LabelWhereFree(fig.Key(c.name+".x", j), t.Number(value), fig.Small.In(scene.Ink), c.band, nil, fig.Pt(c.point(value, 0).X, origin.Y+tickGap+7))
	}
	c.LabelWhereFree(c.name+".x", xName, fig.Small.From(scene.End), c.band, nil, fig.Pt(origin.X+c.field.W+14, origin.Y+tickGap+7))
	for j, value := range yTicks {
		c.LabelWhereFree(fig.Key(c.name+".y", j), t.Number(value), fig.Small.In(scene.Ink).From(scene.End), c.band, nil, fig.Pt(origin.X-tickGap, c.point(0, value).Y))
	}
	c.LabelWhereFree(c.name+".y", yName, fig.Small.From(scene.End), c.band, nil, fig.Pt(origin.X-6, c.field.Y-20),
		fig.Pt(origin.X-tickGap, c.field.Y+2), fig.Pt(origin.X-tickGap, c.field.Centre().Y))
}

// drawHandle draws the dot that stands for the person's prices, and lets the field be dragged.
func (c chart) drawHandle(at scene.Point) {
	c.Dot(c.name+".handle", at, 9, scene.Style{Fill: scene.Ink, Stroke: scene.Paper, Width: 2.5})
	c.Spots = append(c.Spots, scene.Spot{Kind: c.name, Box: c.field}, scene.Spot{Kind: c.name + "-handle", Box: scene.Around(at.X, at.Y, 44, 44)})
}
