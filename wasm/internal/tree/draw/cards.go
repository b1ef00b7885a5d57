package draw

import (
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/story"
)

const padding = 14.0

// cards draws what stands beside the tree.
type cards struct {
	fig.Sheet
	say.Numbers
	pointed peek
}

// divide cuts an area in proportion: into a row if it is long and low, else into a column.
func divide(area scene.Rect, shares []float64) (cells []scene.Rect) {
	var sum float64
	for _, share := range shares {
		sum += share
	}
	cell := area
	for _, share := range shares {
		if isRow(area) {
			cell.W = (area.W+cardGap)*share/sum - cardGap
			cells, cell.X = append(cells, cell), cell.X+cell.W+cardGap
		} else {
			cell.H = (area.H+cardGap)*share/sum - cardGap
			cells, cell.Y = append(cells, cell), cell.Y+cell.H+cardGap
		}
	}
	return cells
}

func isRow(area scene.Rect) bool { return area.W > 3.2*area.H }

// weigh gives a card its part of the room.
func weigh(card story.Card) float64 {
	switch card.(type) {
	case story.Lane:
		return 2.6
	case story.Growth:
		return 2
	}
	return 1.3
}

func (c cards) draw(area scene.Rect, all []story.Card) {
	cramped := area.H <= underHeight && !isRow(area)
	var shown []int
	var shares []float64
	hasChart := false
	for index, card := range all {
		lane, isLane := card.(story.Lane)
		if cramped && (lane.Aside || hasChart) {
			continue
		}
		shown, shares = append(shown, index), append(shares, weigh(card))
		hasChart = hasChart || isLane && lane.Source != nil
	}
	if _, isEntry := all[0].(story.Entry); isEntry && len(all) < 3 && weigh(all[len(all)-1]) < 2 {
		shares = append(shares, slices.Repeat([]float64{1.3}, 3-len(all))...) // entries that come one by one keep their places
	}
	cells := divide(area, shares)[:len(shown)]
	if _, isLane := all[len(all)-1].(story.Lane); cramped && isLane && len(shown) == 2 { // a leaf's two charts
		half := scene.Rect{X: area.X, Y: area.Y, W: (area.W - cardGap) / 2, H: area.H}
		cells[0], cells[1] = half, half
		cells[1].X += half.W + cardGap
	}
	for j, cell := range cells {
		name := fig.Key("card", j)
		if _, isLegend := all[shown[j]].(story.Legend); !isLegend {
			c.Box(name, cell, 12, scene.Style{Fill: scene.Band})
		}
		switch card := all[shown[j]].(type) {
		case story.Entry:
			c.drawEntry(name, cell, card)
		case story.Lane:
			c.drawLane(name, cell, card, shown[j], axisOf(all))
		case story.Split:
			c.drawSplit(name, cell, card)
		case story.Growth:
			c.drawGrowth(name, cell, card)
		default:
			c.drawLegend(cell)
		}
	}
}

// heading writes a title at the left and a total at the right, and returns the height below them.
func (c cards) heading(name string, cell scene.Rect, title, total string, colour scene.Colour) float64 {
	y, room := cell.Y+min(28, cell.H*0.26), cell.W-2*padding
	totalFont := scene.Font{Size: min(28, cell.H*0.32), Colour: colour, Bold: true, Anchor: scene.End}.Fitted(total, room*0.55)
	c.Label(name+".total", cell.X+cell.W-padding, y, total, totalFont)
	c.Label(name+".title", cell.X+padding, y, title, fig.Sum.Strong().In(colour).From(scene.Start).Fitted(title, room-totalFont.Width(total)-10))
	return y + 14
}

func (c cards) drawEntry(name string, cell scene.Rect, entry story.Entry) {
	colour, room := scene.Ink, cell.W-2*padding
	if entry.Rival {
		colour = scene.Blue
	}
	y, bottom := c.heading(name, cell, entry.Title, entry.Total, colour), cell.Y+cell.H-4
	termsFont := fig.Value.In(colour).From(scene.Start).Fitted(entry.Terms, room)
	if entry.Terms != "" {
		if bottom -= 1.3 * termsFont.Size; bottom-y < 20 {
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
			c.Label(fig.Key(name+".note", row), cell.X+padding, y+0.7*font.Size, line, font.Fitted(line, room))
			y += 1.25 * font.Size
		}
	}
	c.Label(name+".terms", cell.X+padding, min(y+28, bottom+0.6*termsFont.Size), entry.Terms, termsFont)
}

// drawSplit draws a bar with a piece for each share.
func (c cards) drawSplit(name string, cell scene.Rect, split story.Split) {
	top := c.heading(name, cell, split.Title, split.Total, scene.Ink)
	room := cell.Y + cell.H - top
	bar := scene.Rect{X: cell.X + padding, H: min(44, max(room-24, min(26, room-6))), W: cell.W - 2*padding}
	bar.Y = top + max(2, (room-bar.H-26)/2)
	if split.Whole == 0 {
		c.Label(name+".empty", bar.X, bar.Centre().Y, "nothing to spread", fig.Note.In(scene.Muted).From(scene.Start))
		return
	}
	for _, part := range split.Parts {
		piece, style, font := bar, scene.Style{Fill: scene.VioletTint, Stroke: scene.Violet, Width: 2}, fig.Sum.Strong().In(scene.Violet)
		if piece.W = (cell.W - 2*padding) * float64(part.Size) / float64(split.Whole); part.Unused {
			style, font = fig.Dashed(scene.Wire, 1.5), fig.Sum.In(scene.Muted)
		}
		if part.Size > 0 {
			key, middle := fig.Key("part", part.Edge), piece.Centre()
			c.Box(key, piece, 5, style)
			if font.Size = min(font.Size, bar.H*0.7); font.Width(c.Number(part.Size)) < piece.W-4 {
				c.Label(key+".size", middle.X, middle.Y, c.Number(part.Size), font)
			}
			c.LabelWhereFree(key+".name", part.Name, fig.Small, cell, nil, fig.Pt(middle.X, bar.Y+bar.H+14))
		}
		bar.X += piece.W
	}
}

// drawGrowth draws a pair of bars for each leg.
func (c cards) drawGrowth(name string, cell scene.Rect, g story.Growth) {
	const mostBars = 40
	now := g.Reached - 1
	top := c.heading(name, cell, "Open ramps, leg by leg", "", scene.Ink)
	x := cell.X + padding
	for j, series := range []struct {
		text   string
		colour scene.Colour
	}{{"this tree: " + say.Count(g.Tree[now]), scene.Magenta}, {"a path of the same size: " + say.Count(g.Path[now]), scene.Blue}} {
		font := fig.Small.Strong().In(series.colour).From(scene.Start).Fitted(series.text, (cell.W-2*padding-16)*[...]float64{0.4, 0.6}[j])
		c.Label(fig.Key(name+".series", j), x, top+10, series.text, font)
		x += font.Width(series.text) + 16
	}
	field := scene.Rect{X: cell.X + padding, Y: top + 44, W: cell.W - 2*padding}
	field.H = max(8, cell.Y+cell.H-12-field.Y)
	stride, foot := (len(g.Tree)+mostBars-1)/mostBars, field.Y+field.H
	pitch, highest := field.W/float64((len(g.Tree)+stride-1)/stride), float64(max(slices.Max(g.Tree), slices.Max(g.Path)))
	c.Line(name+".axis", fig.Stroke(scene.Wire, 1.5), fig.Pt(field.X, foot), fig.Pt(field.X+field.W, foot))
	for leg := now / stride * stride; leg >= 0; leg -= stride {
		for j, count := range []int{g.Tree[leg], g.Path[leg]} {
			colour, width := [...]scene.Colour{scene.Magenta, scene.Blue}[j], min(pitch*0.4, 34)
			bar := scene.Rect{X: field.X + pitch*(float64(leg/stride)+0.5) + float64(j-1)*width, W: width, H: max(2, field.H*float64(count)/highest)}
			bar.Y = foot - bar.H
			c.Box(fig.Key("growth", leg, j), bar, 2, scene.Style{Fill: colour})
			if text := say.Count(count); fig.Small.Width(text) < width || j == 0 && leg > now-stride {
				c.LabelWhereFree(fig.Key("growth.count", leg, j), text, fig.Small.In(colour), cell, nil, fig.Pt(bar.Centre().X, bar.Y-11))
			}
		}
	}
}

func (c cards) drawLegend(cell scene.Rect) {
	for j, entry := range []struct {
		text  string
		style scene.Style
	}{
		{"fixed weight", scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2}},
		{"priced by the leader", scene.Style{Fill: scene.Peach, Stroke: scene.Orange, Width: 3}},
		{"bought", scene.Style{Fill: scene.Magenta}},
		{"an edge’s share", scene.Style{}},
	} {
		columns := 2
		if cell.H > 200 {
			columns = 1
		}
		at := fig.Pt(cell.X+padding+12+float64(j%columns)*cell.W*0.42, cell.Centre().Y+(float64(j/columns)-float64(4/columns-1)/2)*min(38, cell.H*0.42))
		if j == 3 {
			c.Line("legend.edge", fig.Stroke(scene.Ink, 2), fig.Pt(at.X-13, at.Y+9), fig.Pt(at.X+13, at.Y+9))
			c.Label("legend.share", at.X, at.Y-4, "y", shareFont)
		} else {
			c.Dot(fig.Key("legend", j), at, 11, entry.style)
		}
		c.Label(fig.Key("legend.text", j), at.X+22, at.Y, entry.text, fig.Note.From(scene.Start).Fitted("priced by the leader", cell.W*[...]float64{1: 1, 2: 0.58}[columns]-52))
	}
}
