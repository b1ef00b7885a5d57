package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// A receipt is a band that lists some vertices' weights under them, with a total.
type receipt struct {
	shape.Entry
	name string
	row  int
	item func(v int) (text string, style scene.Style, listed bool)
}

const receiptHeight = (pictureEnd - pictureTop - 16) / 3

var (
	boughtStyle = scene.Style{Fill: scene.MagentaTint, Stroke: scene.Magenta, Width: 2}
	earnedStyle = scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 2.5}
	rivalStyle  = scene.Style{Fill: scene.BlueTint, Stroke: scene.Blue, Width: 2.5}
	sharedStyle = scene.Style{Fill: scene.Paper, Stroke: scene.Wire, Width: 1.5, Dashed: true}
)

func receiptTop(row int) float64 { return pictureTop + float64(row)*(receiptHeight+8) }

func (c canvas) drawReceipt(r receipt) {
	top, totalFont := receiptTop(r.row), scene.Font{Size: 28, Colour: scene.Ink, Bold: true, Anchor: scene.End}
	c.Band(r.name, top, top+receiptHeight)
	totalFont = totalFont.Fitted(r.Total, c.Width-2*margin-fig.Note.Strong().Width(r.Title)-10)
	c.CaptionWithin(r.name, fig.Inset, c.Width-margin-totalFont.Width(r.Total), top+23, r.Title, r.Note)
	c.Label(r.name+".total", c.Width-fig.Inset-16, top+24, r.Total, totalFont)
	for v := c.first; v <= c.last; v++ {
		if text, style, listed := r.item(v); listed {
			box := scene.Around(c.x(v), top+72, c.size(fig.VertexWidth(text))-2, c.size(fig.VertexSize)-2)
			c.Falling(top+72-vertexY, func() {
				c.Box(fig.Key(r.name, v), box, cornerRadius(v, box.H), style)
				c.Label(fig.Key(r.name+".text", v), c.x(v), top+72, text, fig.Sum.Strong().Fitted(text, box.W-4))
			})
		}
	}
}
