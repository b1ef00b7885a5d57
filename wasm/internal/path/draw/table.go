package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/scene"
)

const (
	cellHeight  = 26.0
	cellGap     = 12.0
	widestSlack = 70.0  // a table is not spread further than this per column
	noteRoom    = 500.0 // with this much to spare, notes stand beside their rows and not under them
)

func cellLook(tone trip.Tone) (scene.Style, scene.Font) {
	font := fig.Note.Strong()
	switch tone {
	case trip.Plain:
		return scene.Style{}, fig.Note
	case trip.Sold:
		return scene.Style{Fill: scene.Magenta}, font.In(scene.Paper)
	case trip.Shifted:
		return scene.Style{Fill: scene.BlueTint, Stroke: scene.Blue, Width: 1.5}, font.In(scene.Blue)
	case trip.Good:
		return scene.Style{Fill: scene.GreenTint, Stroke: scene.Green, Width: 1.5}, font.In(scene.Green)
	case trip.Bad:
		return scene.Style{Fill: scene.Orange}, font.In(scene.Paper)
	}
	return scene.Style{}, fig.Sum.Strong()
}

func cellWidth(cell trip.Cell) float64 {
	style, font := cellLook(cell.Tone)
	if style.Fill == scene.None {
		return font.Width(cell.Text)
	}
	return max(44, font.Width(cell.Text)+16)
}

func (c canvas) drawCell(name string, cell trip.Cell, at scene.Point, shrink float64) {
	style, font := cellLook(cell.Tone)
	if style.Fill != scene.None {
		c.Box(name, scene.Around(at.X, at.Y, cellWidth(cell)*shrink, cellHeight), cellHeight/2, style)
	}
	font.Size *= shrink
	c.Label(name+".text", at.X, at.Y, cell.Text, font)
}

// tableColumns returns the centre of each column, where the last one ends, and how far the type must
// shrink for them to fit the width.
func tableColumns(t trip.Table, width float64) (centres []float64, end, shrink float64) {
	widths, total := make([]float64, len(t.Rows[0].Cells)), 0.0
	for j := range widths {
		if t.Header != nil {
			widths[j] = fig.Note.Strong().Width(t.Header[j])
		}
		for _, row := range t.Rows {
			widths[j] = max(widths[j], cellWidth(row.Cells[j]))
		}
		total += widths[j] + cellGap
	}
	shrink = min(1, width/total)
	slack := min(widestSlack, (width-total*shrink)/float64(len(widths)))
	for _, own := range widths {
		taken := (own+cellGap)*shrink + slack
		centres, end = append(centres, end+taken/2), end+taken
	}
	return centres, end, shrink
}

func (c canvas) drawTable(t trip.Table, bottom float64) {
	const top = pictureTop
	c.Band("chart", top, bottom)
	c.Caption("chart", top+20, t.Title, t.Explanation)
	room, hasNotes := c.Width-2*fig.Inset-16, t.Rows[0].Note != ""
	notesBeside := hasNotes && room >= 400+noteRoom
	columnRoom := room
	if notesBeside {
		columnRoom -= noteRoom
	}
	centres, width, shrink := tableColumns(t, columnRoom)
	if hasNotes {
		width = room
	}
	left, y := (c.Width-width)/2, top+42
	if t.Header != nil {
		font := fig.Note.Strong()
		font.Size *= shrink
		for j, text := range t.Header {
			c.Label(fig.Key("head", j), left+centres[j], top+48, text, font)
		}
		y = top + 63
	}
	pitch := min((bottom-12-y)/float64(len(t.Rows)), 92)
	if !hasNotes {
		pitch = min(pitch, 56)
	}
	for n, row := range t.Rows {
		name, box, style := fig.Key("row", n), scene.Rect{X: left, Y: y + 1, W: width,
			H: pitch - 2}, scene.Style{Fill: scene.Paper}
		if row.Lit {
			style = scene.Style{Fill: scene.VioletTint, Stroke: scene.Violet, Width: 2}
		}
		c.Box(name, box, 8, style)
		cellY := box.Centre().Y
		if notesBeside {
			c.drawNote(name, row.Note, left+columnRoom, noteRoom-10, cellY)
		} else if hasNotes {
			cellY = box.Y + 19
			c.drawNote(name, row.Note, left+10, width-20, (cellY+cellHeight/2+box.Y+box.H)/2)
		}
		for j, cell := range row.Cells {
			c.drawCell(fig.Key(name, j), cell, fig.Pt(left+centres[j], cellY), shrink)
		}
		y += pitch
	}
}

// drawNote wraps a row's note, and centres its lines on y.
func (c canvas) drawNote(name, note string, x, width, y float64) {
	font := fig.Small.From(scene.Start)
	if width >= noteRoom-10 {
		font.Size = fig.Note.Size
	}
	lines := font.Wrap(note, width)
	for j, line := range lines {
		c.Label(fig.Key(name+".note", j), x, y+(float64(j)-float64(len(lines)-1)/2)*(font.Size+3), line, font)
	}
}
