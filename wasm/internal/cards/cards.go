// Package cards draws the cards that every shape's shots may hold: receipts, splits and the legend.
package cards

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// The space within a card, and between two.
const (
	Padding = 14.0
	Gap     = 8.0
)

// A Sheet draws cards.
type Sheet struct {
	fig.Sheet
	say.Numbers
}

// Card draws an entry, a split or the legend. A shape draws the kinds of its own on a [Sheet.Backing].
func (s Sheet) Card(name string, cell scene.Rect, card shape.Card) {
	switch card := card.(type) {
	case shape.Entry:
		s.Backing(name, cell)
		s.drawEntry(name, cell, card)
	case shape.Split:
		s.Backing(name, cell)
		s.drawSplit(name, cell, card)
	case shape.Legend:
		s.drawLegend(cell)
	}
}

// Backing tints a card's cell.
func (s Sheet) Backing(name string, cell scene.Rect) {
	s.Box(name, cell, 12, scene.Style{Fill: scene.Band})
}

// Divide cuts an area in proportion: into a row if it is long and low, else into a column.
func Divide(area scene.Rect, shares []float64) (cells []scene.Rect) {
	var sum float64
	for _, share := range shares {
		sum += share
	}
	cell := area
	for _, share := range shares {
		if IsRow(area) {
			cell.W = (area.W+Gap)*share/sum - Gap
			cells, cell.X = append(cells, cell), cell.X+cell.W+Gap
		} else {
			cell.H = (area.H+Gap)*share/sum - Gap
			cells, cell.Y = append(cells, cell), cell.Y+cell.H+Gap
		}
	}
	return cells
}

// IsRow reports whether cards stand side by side in an area.
func IsRow(area scene.Rect) bool { return area.W > 3.2*area.H }

// Heading writes a title at the left and a total at the right, and returns the height below them.
func (s Sheet) Heading(name string, cell scene.Rect, title, total string, colour scene.Colour) float64 {
	y, room := cell.Y+min(28, cell.H*0.26), cell.W-2*Padding
	totalFont := scene.Font{Size: min(28, cell.H*0.32), Colour: colour, Bold: true, Anchor: scene.End}
	totalFont = totalFont.Fitted(total, room*0.55)
	s.Label(name+".total", cell.X+cell.W-Padding, y, total, totalFont)
	titleFont := fig.Sum.Strong().In(colour).From(scene.Start).Fitted(title, room-totalFont.Width(total)-10)
	s.Label(name+".title", cell.X+Padding, y, title, titleFont)
	return y + 14
}

func inkOf(rival bool) scene.Colour {
	if rival {
		return scene.Blue
	}
	return scene.Ink
}

func (s Sheet) drawEntry(name string, cell scene.Rect, entry shape.Entry) {
	colour, room := inkOf(entry.Rival), cell.W-2*Padding
	y, bottom := s.Heading(name, cell, entry.Title, entry.Total, colour), cell.Y+cell.H-4
	termsFont := fig.Value.In(colour).From(scene.Start).Fitted(entry.Terms, room)
	if entry.Terms != "" {
		bottom -= 1.3 * termsFont.Size
		if bottom-y < 20 {
			entry.Note = ""
		}
	}
	font := fig.Sum.In(scene.Muted).From(scene.Start)
	lines := font.Wrap(entry.Note, room)
	for 1.25*font.Size*float64(len(lines)) > bottom-y && font.Size > 10 {
		font.Size--
		lines = font.Wrap(entry.Note, room)
	}
	for row, line := range lines {
		if line != "" {
			s.Label(fig.Key(name+".note", row), cell.X+Padding, y+0.7*font.Size, line, font.Fitted(line, room))
			y += 1.25 * font.Size
		}
	}
	s.Label(name+".terms", cell.X+Padding, min(y+28, bottom+0.6*termsFont.Size), entry.Terms, termsFont)
}

// drawSplit draws a bar with a piece for each share.
func (s Sheet) drawSplit(name string, cell scene.Rect, split shape.Split) {
	top := s.Heading(name, cell, split.Title, split.Total, inkOf(split.Rival))
	room := cell.Y + cell.H - top
	const nameHeight, leastBar = 26, 24
	namesBelow := room >= leastBar+nameHeight+2
	if namesBelow {
		room -= nameHeight
	}
	bar := scene.Rect{X: cell.X + Padding, H: min(44, room-4), W: cell.W - 2*Padding}
	bar.Y = top + (room-bar.H)/2
	if split.Whole == 0 {
		s.Label(name+".empty", bar.X, bar.Centre().Y, "nothing to spread", fig.Note.In(scene.Muted).From(scene.Start))
		return
	}
	for _, part := range split.Parts {
		style := scene.Style{Fill: scene.VioletTint, Stroke: scene.Violet, Width: 2}
		piece, font := bar, fig.Sum.Strong().In(scene.Violet)
		piece.W = (cell.W - 2*Padding) * float64(part.Size) / float64(max(split.Whole, split.Scale))
		if part.Unused {
			style, font = fig.Dashed(scene.Wire, 1.5), fig.Sum.In(scene.Muted)
		}
		if part.Size > 0 {
			key, middle := fig.Key(name+".part", part.Edge), piece.Centre()
			s.Box(key, piece, 5, style)
			font.Size = min(font.Size, bar.H*0.7)
			text := s.Number(part.Size)
			if named := text + " " + part.Name; !namesBelow && part.Name != "" && font.Width(named) < piece.W-8 {
				text = named
			}
			if font.Width(text) < piece.W-4 {
				s.Label(key+".size", middle.X, middle.Y, text, font)
			}
			if namesBelow && fig.Small.Width(part.Name) < piece.W+4 {
				s.LabelWhereFree(key+".name", part.Name, fig.Small, cell, nil, fig.Pt(middle.X, bar.Y+bar.H+13))
			}
		}
		bar.X += piece.W
	}
}
