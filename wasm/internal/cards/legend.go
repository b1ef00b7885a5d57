package cards

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
)

// The legend's signs.
const (
	fixedSign = iota
	priceableSign
	boughtSign
	shareSign
)

var meanings = [...]string{"fixed weight", "priced by the leader", "bought", "an edge’s share"}

// ShareFont writes the share of an edge.
var ShareFont = scene.Font{Size: 19, Colour: scene.Violet, Bold: true}

func (s Sheet) drawSign(sign int, at scene.Point, meaning string, font scene.Font) {
	const radius = 10.5
	switch name := fig.Key("legend", sign); sign {
	case fixedSign:
		s.Dot(name, at, radius, scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2})
	case priceableSign:
		s.Dot("legend.ring", at, 14, scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 2})
		s.Dot(name, at, radius, scene.Style{Fill: scene.Peach, Stroke: scene.Ink, Width: 1.5})
	case boughtSign:
		s.Dot(name, at, radius, scene.Style{Fill: scene.Magenta})
	case shareSign:
		s.Line("legend.edge", fig.Stroke(scene.Ink, 2), fig.Pt(at.X-13, at.Y+9), fig.Pt(at.X+13, at.Y+9))
		s.Label("legend.share", at.X, at.Y-4, "y", ShareFont)
	}
	s.Label(fig.Key("legend.text", sign), at.X+22, at.Y, meaning, font.From(scene.Start))
}

// drawLegend fills a cell with all the signs.
func (s Sheet) drawLegend(cell scene.Rect) {
	columns, room := 2, cell.W*0.58
	if cell.H > 200 {
		columns, room = 1, cell.W
	}
	font, rows := fig.Note.Fitted(meanings[priceableSign], room-52), len(meanings)/columns
	for sign, meaning := range meanings {
		x := cell.X + Padding + 12 + float64(sign%columns)*cell.W*0.42
		y := cell.Centre().Y + (float64(sign/columns)-float64(rows-1)/2)*min(38, cell.H*0.42)
		s.drawSign(sign, fig.Pt(x, y), meaning, font)
	}
}

// LegendLine centres the vertices' signs on one line, for a figure that shows no shares.
func (s Sheet) LegendLine(y float64) {
	const swatch, gap = 34.0, 22.0
	font, texts := fig.Note, meanings
	if s.Width < 560 {
		font.Size, texts[fixedSign] = fig.Small.Size, "fixed"
	}
	width := -gap
	for _, text := range texts[:shareSign] {
		width += swatch + font.Width(text) + gap
	}
	x := (s.Width - width) / 2
	for sign, text := range texts[:shareSign] {
		s.drawSign(sign, fig.Pt(x+12, y), text, font)
		x += swatch + font.Width(text) + gap
	}
}
