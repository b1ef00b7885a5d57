package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// drawSavings gives each cover a band. Those yet to come show only their titles.
func (c canvas) drawSavings(savings trip.Savings, bottom float64) {
	pitch := min(110, (bottom+4-pictureTop)/float64(len(savings.Covers)))
	for row, cover := range savings.Covers {
		name, top := fig.Key("saving", row), pictureTop+float64(row)*pitch
		headY := top + pitch/2 - 19
		c.Band(name, top, top+pitch-4)
		if row >= savings.Shown {
			c.Label(name+".title", fig.Inset+14, headY, cover.Title, fig.Note.In(scene.Muted).From(scene.Start))
			continue
		}
		c.drawCoverHead(name, savings.Covers, row, headY, scene.Magenta)
		c.drawCover(name, cover, headY+31, boughtStyle)
	}
}

// drawOverlap lays one saving from each end of the joint one, so that they overlap by the rivalry.
func (c canvas) drawOverlap(o trip.Overlap, bottom float64) {
	const height = 36.0
	c.Band("chart", pictureTop, bottom)
	width := min(c.Width-2*margin, 640)
	if o.Both == max(o.Alone[0], o.Alone[1]) { // a price of 0 has no bar to stand in
		width = min(width, c.Width-160)
	}
	left, pitch := (c.Width-width)/2, (bottom-pictureTop-40)/3
	x := func(amount int64) float64 { return left + width*float64(amount)/float64(o.Both) }
	rowY := func(row int) float64 { return pictureTop + 36 + pitch*(float64(row)+0.5) }
	from, to := o.Both-o.Alone[1], o.Alone[0]
	band := scene.Rect{X: fig.Inset, Y: pictureTop, W: c.Width - 2*fig.Inset, H: bottom - pictureTop}
	// A label goes into its bar if it fits, and else beside or above it.
	bar := func(name string, row int, from, to int64, text string, style scene.Style) {
		box := scene.Rect{X: x(from), Y: rowY(row) - height/2, W: x(to) - x(from), H: height}
		if from < to {
			c.Box(name, box, 6, style)
		}
		font := fig.Sum.Strong().Fitted(text, width/2)
		half := font.Width(text)/2 + 6
		at := fig.Pt(min(max(box.Centre().X, left+half), left+width-half), rowY(row))
		places := []scene.Point{at}
		if 2*half > box.W {
			beside := fig.Pt(left-half, at.Y)
			if box.Centre().X > c.Width/2 {
				beside.X = left + width + half
			}
			places = []scene.Point{beside, fig.Pt(at.X, at.Y-height/2-13), fig.Pt(at.X, at.Y+height/2+13)}
		}
		c.LabelWhereFree(name+".text", text, font, band, nil, places...)
	}
	zone := scene.Rect{X: x(from), Y: pictureTop + 34, W: max(3, x(to)-x(from)),
		H: rowY(2) + height/2 - pictureTop - 34}
	c.Box("overlap", zone, 0, scene.Style{Fill: scene.VioletTint, Stroke: scene.Violet, Width: 1.5, Dashed: true})
	rivalry, font := "rivalry "+c.terms.Number(to-from), fig.Sum.Strong().In(scene.Violet)
	half := font.Width(rivalry)/2 + margin
	c.Label("overlap.text", min(max(zone.Centre().X, half), c.Width-half), pictureTop+19, rivalry, font)
	bar("alone.0", 0, 0, to, say.P(o.I)+" saves "+c.terms.Number(o.Alone[0]), boughtStyle)
	bar("alone.1", 1, from, o.Both, say.P(o.I+1)+" saves "+c.terms.Number(o.Alone[1]), rivalStyle)
	if !o.Priced {
		bar("both", 2, 0, o.Both, "both save "+c.terms.Number(o.Both),
			scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2})
		return
	}
	bar("both", 2, 0, from, say.Indexed("π", o.I)+" = "+c.terms.Number(from), earnedStyle)
	bar("price", 2, to, o.Both, say.Indexed("π", o.I+1)+" = "+c.terms.Number(o.Both-to), earnedStyle)
	c.LabelWhereFree("kept", "he keeps this", fig.Note.In(scene.Violet), zone, nil, fig.Pt(zone.Centre().X, rowY(2)))
}
