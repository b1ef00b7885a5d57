package panel

import (
	"strings"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/scene"
)

// tones give each kind of amount its colour and tint. Every bar is also named in its row.
var tones = [...]struct{ colour, tint scene.Colour }{
	story.Plain:    {scene.Ink, scene.Paper},
	story.Paid:     {scene.Magenta, scene.MagentaTint},
	story.Saved:    {scene.Green, scene.GreenTint},
	story.Rivalled: {scene.Blue, scene.BlueTint},
	story.Earned:   {scene.Orange, scene.Peach},
}

const (
	tallestRow = 96.0
	tallestBar = 44.0
	bestHeight = 20.0 // under the rows, for the label of the best
)

// A chart is a card of bars in its cell.
type chart struct {
	cards.Sheet
	story.Bars
	left, width float64
}

func drawBars(s cards.Sheet, cell scene.Rect, bars story.Bars) {
	c := &chart{s, bars, cell.X + cards.Padding, cell.W - 2*cards.Padding}
	top := heading(s, bars.Key, cell, bars.Title, bars.Total, tones[bars.Tone].colour)
	room := cell.Y + cell.H - top - 4
	if bars.Best != nil {
		room -= bestHeight
	}
	places := max(bars.Room, len(bars.Rows))
	height := min(tallestRow, room/float64(places))
	top += (room - height*float64(places)) / 3
	var track scene.Rect
	for i, row := range bars.Rows {
		track = c.drawRow(row, top+float64(i)*height, height)
	}
	if bars.Best != nil {
		c.drawBest(track)
	}
}

// drawStrip draws just the bars of a gauge along the top of a cell, and returns the height below them.
func drawStrip(s cards.Sheet, cell scene.Rect, gauge story.Bars) float64 {
	c := &chart{s, gauge, cell.X + cards.Padding, cell.W - 2*cards.Padding}
	track := scene.Rect{X: c.left, Y: cell.Y + 6, W: c.width, H: 22}
	c.drawTrack(gauge.Rows[0], track)
	c.drawBest(track)
	return track.Y + track.H + bestHeight
}

// heading is lower than a receipt's in a low cell, where the picture needs the room.
func heading(s cards.Sheet, name string, cell scene.Rect, title, total string, colour scene.Colour) float64 {
	if cell.H < 260 {
		cell.H = 76
	}
	return s.Heading(name, cell, title, total, colour)
}

func (c *chart) x(amount int64) float64 {
	return c.left + c.width*float64(amount)/float64(max(c.Whole, 1))
}

// drawRow returns the strip that its bars lie in.
func (c *chart) drawRow(row story.Row, top, height float64) scene.Rect {
	key := c.Key + "." + row.Key
	font := fig.Note
	font.Size = min(font.Size, height*0.36)
	font.Size = font.Strong().Fitted(row.Label+row.Value, c.width-12).Size
	track := scene.Rect{X: c.left, W: c.width, H: min(tallestBar, height*0.9-1.35*font.Size)}
	track.Y = top + height - track.H - height*0.05
	y := track.Y - 0.72*font.Size
	c.Label(key+".label", c.left, y, row.Label, font.In(tones[row.LabelTone].colour).From(scene.Start))
	c.Label(key+".value", c.left+c.width, y, row.Value, font.Strong().In(tones[row.ValueTone].colour).From(scene.End))
	c.drawTrack(row, track)
	return track
}

func (c *chart) drawTrack(row story.Row, track scene.Rect) {
	key := c.Key + "." + row.Key
	c.Box(key+".track", track, 5, fig.Stroke(scene.Rule, 1))
	overlap := c.Overlap
	shaded := overlap.To > overlap.From && row.Key != overlap.Key
	for _, bar := range row.Bars {
		if bar.To == bar.From {
			continue
		}
		tone := tones[bar.Tone]
		c.Box(bar.Key, c.box(bar, track), 5, scene.Style{Fill: tone.tint, Stroke: tone.colour, Width: 2})
		// Beside the shading, a number would seem to measure just the rest.
		if !shaded {
			c.drawText(bar, c.box(bar, track))
		}
	}
	if shaded {
		c.Box(key+".overlap", c.box(overlap, track), 5, scene.Style{Fill: tones[overlap.Tone].colour, Opacity: 0.22})
	}
}

func (c *chart) box(bar story.Bar, track scene.Rect) scene.Rect {
	return scene.Rect{X: c.x(bar.From), Y: track.Y, W: max(2, c.x(bar.To)-c.x(bar.From)), H: track.H}
}

func (c *chart) drawText(bar story.Bar, box scene.Rect) {
	font := fig.Sum.Strong().In(tones[bar.Tone].colour)
	font.Size = min(font.Size, 0.72*box.H)
	text := bar.Text
	if text == "" {
		text = c.Number(bar.To - bar.From)
	}
	box = c.besideBest(box)
	// A narrow bar keeps just the number at the end of its text.
	for _, text := range []string{text, text[strings.LastIndex(text, " ")+1:]} {
		if font.Width(text) <= box.W-6 {
			c.Label(bar.Key+".text", box.Centre().X, box.Centre().Y, text, font)
			return
		}
	}
}

// besideBest is the wider part of a bar that the mark of the best cuts in two, so that no text is struck through.
func (c *chart) besideBest(bar scene.Rect) scene.Rect {
	if c.Best == nil {
		return bar
	}
	switch left := c.x(*c.Best) - bar.X; {
	case left <= 0 || left >= bar.W:
	case left > bar.W/2:
		bar.W = left
	default:
		bar.X += left
		bar.W -= left
	}
	return bar
}

func (c *chart) drawBest(track scene.Rect) {
	x, bottom := c.x(*c.Best), track.Y+track.H
	text := "best " + c.Number(*c.Best)
	font := fig.Small.Strong().In(scene.Orange).Fitted(text, c.width)
	half := font.Width(text) / 2
	c.Line(c.Key+".best", fig.Stroke(scene.Orange, 3.5), fig.Pt(x, track.Y-2), fig.Pt(x, bottom+4))
	c.Label(c.Key+".best.text", min(max(x, c.left+half), c.left+c.width-half), bottom+13, text, font)
}
