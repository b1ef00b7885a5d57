package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// tripPicture is a frame of a side trip.
type tripPicture struct{ *trip.Case }

// Trip draws a frame of one of a story's side trips.
func Trip(s *story.Story, frame *trip.Case, title string, options Options) fig.Figure {
	p, borrowed := tripPicture{frame}, frame.Story != s
	if borrowed {
		options.At, options.Overview = 0, NewOverview(frame.Path)
	}
	view := camera{anchor: (frame.From + frame.To) / 2, focus: frame.Focus, ahead: 1}
	c := newCanvas(newLayout(frame.Terms, p.measure).tightened(options.Width), options.Width, view, options)
	c.Title = title
	p.draw(c)
	if borrowed {
		c.markBorrowed()
	}
	figure := c.finish(options.Overview)
	if borrowed {
		// The page must neither edit nor scroll the story's own path through this one.
		figure.Spots, figure.First, figure.Last = nil, 0, s.N()-1
	}
	return figure
}

// markBorrowed says that the path is not the user's: beside it if there is room, and else in a line of its own.
func (c canvas) markBorrowed() {
	const text = "another path"
	font, area := fig.Note.Strong().In(scene.Orange), scene.Rect{W: c.Width, H: c.Height}
	aside := margin + font.Width(text)/2
	if !c.LabelWhereFree("borrowed", text, font, area, nil, fig.Pt(c.Width-aside, noteY), fig.Pt(aside, noteY)) {
		c.Label("borrowed", c.Width/2, c.Height+12, text, font)
		c.Height += 28
	}
}

// measure leaves room for every price that the trip's frames show, so that the path holds still.
func (p tripPicture) measure(v int) need {
	schemes, sideBySide := p.Panel.(trip.Schemes)
	n := vertexNeed(p.Terms, v, p.Prices, func(i int) (width float64) {
		if sideBySide {
			width = cellWidth(trip.Cell{Text: "shift " + p.Signed(p.Shift(i)), Tone: trip.Bad})
			width = max(width, cellWidth(trip.Cell{Text: "β " + p.Number(p.Bounds[i].Upper), Tone: trip.Sold}))
		}
		return max(width, 60, p.totalsWidth(i))
	})
	if i, priceable := p.Index(v); priceable {
		texts := []string{p.Number(p.Bounds[i].Upper), priceText(p.Terms, v, p.Asked)}
		if sideBySide {
			texts = append(texts, priceText(p.Terms, v, schemes[1].Prices))
		}
		for _, text := range texts {
			n.half = max(n.half, fig.VertexWidth(text)/2+fig.RingGap)
		}
	}
	return n
}

func (p tripPicture) draw(c canvas) {
	bought := func(v int) bool { return p.Bought != nil && p.Bought.Holds(v) }
	top, bottom := pictureTop, c.drawNotes(p.Notes)
	if p.Rivals != nil {
		c.drawExtent(p.Rivals...)
		top = chartTop
	} else if savings, shown := p.Panel.(trip.Savings); shown {
		c.drawExtent(savings.Covers...)
	} else if p.Bought != nil && p.Bought.Last-p.Bought.First+1 < p.N() {
		c.drawExtent(*p.Bought)
	}
	c.drawPath(func(v int) shape.Mark { return shape.Mark{Price: priceText(p.Terms, v, p.Asked), Covered: bought(v)} })
	for i, end := c.columns(); i < end; i++ {
		if price, priced := p.Asked(i); priced && p.Free {
			c.Label(fig.Key("fate", i), c.columnX(i), noteY, say.Either(price == 0, "free", "out"), fig.Note)
		} else if priced && p.Bought != nil {
			c.drawSold(i, bought(p.Position(i)))
		}
	}
	if p.Rivals != nil {
		c.drawRivals(p.Rivals)
	}
	switch panel := p.Panel.(type) {
	case trip.Table:
		c.drawTable(panel, bottom)
	case trip.Dials:
		c.drawDials(panel)
	case trip.Plot:
		c.drawPairPlot(panel, p.Bounds[panel.I], bottom)
	case trip.PriceLine:
		p.drawPriceLine(c, panel, top)
	case trip.Savings:
		c.drawSavings(panel, bottom)
	case trip.Overlap:
		c.drawOverlap(panel, bottom)
	case trip.Stretches:
		p.drawStretches(c, panel, bottom)
	case trip.Plans:
		p.drawPlans(c, panel)
	case trip.Trellis:
		p.drawTrellis(c, panel, bottom)
	case trip.Outcomes:
		c.drawOutcomes(panel)
	case trip.Schemes:
		c.drawSchemes(panel, bottom)
	case trip.Receipts:
		m := atStep{Story: p.Story}
		c.drawReceipt(m.coverReceipt(p.Response))
		c.drawReceipt(m.revenueReceipt(p.K(), p.Number(p.Revenue)))
		c.drawReceipt(p.limitReceipt(panel.Plan))
	}
}

// drawNotes writes a frame's conclusion at the foot of the figure, and returns where the panel above must end.
func (c canvas) drawNotes(notes []string) (top float64) {
	const leading = 27
	if notes == nil {
		return pictureEnd
	}
	font := fig.Sum.Strong()
	for _, note := range notes {
		font = font.Fitted(note, c.Width-2*snugMargin)
	}
	top = pictureEnd - leading*float64(len(notes))
	for j, note := range notes {
		c.Label(fig.Key("note", j), c.Width/2, top+leading*(float64(j)+0.5), note, font)
	}
	return top - 4
}

func optionStyle(option solver.Option) scene.Style {
	colour, tint := optionColours(option)
	return scene.Style{Fill: tint, Stroke: colour, Width: 2}
}

// drawOutcomes gives each option a band, and outlines the newest.
func (c canvas) drawOutcomes(outcomes trip.Outcomes) {
	for row := len(outcomes); row < int(solver.O3); row++ {
		name, top := fig.Key("outcome", row), receiptTop(row)
		c.Band(name, top, top+receiptHeight)
		c.Label(name+".title", fig.Inset+14, top+25, story.OptionName(solver.Option(row+1)),
			fig.Note.Strong().In(scene.Muted).From(scene.Start))
	}
	for row, outcome := range outcomes {
		name, top, style := fig.Key("outcome", row), receiptTop(row), optionStyle(outcome.Option)
		c.Band(name, top, top+receiptHeight)
		if row == len(outcomes)-1 {
			c.Box("outcome.present", scene.Rect{X: fig.Inset, Y: top, W: c.Width - 2*fig.Inset, H: receiptHeight}, 12,
				fig.Stroke(style.Stroke, 2.5))
		}
		c.drawCoverHead(name, []story.Cover{outcome.Cover}, 0, top+25, style.Stroke)
		c.drawCover(name, outcome.Cover, top+70, style)
	}
}

// drawSchemes gives each scheme a band: its cover, and under each priceable vertex its fate and amount.
func (c canvas) drawSchemes(schemes trip.Schemes, bottom float64) {
	height := (bottom - pictureTop - 6) / 2
	for side, scheme := range schemes {
		name, top := fig.Key("scheme", side), pictureTop+float64(side)*(height+6)
		style := [...]scene.Style{rivalStyle, boughtStyle}[side]
		c.Band(name, top, top+height)
		c.drawCoverHead(name, []story.Cover{schemes[0].Cover, schemes[1].Cover}, side, top+17, style.Stroke)
		c.drawCover(name, scheme.Cover, top+48, style)
		var taken []scene.Rect
		for i, end := c.columns(); i < end; i++ {
			taken = append(taken, scene.Around(c.columnX(i), top+100, cellWidth(scheme.Entry(i)), cellHeight))
			fate := say.Either(scheme.Holds(c.terms.Position(i)), "sold", "out")
			c.Label(fig.Key(name+".fate", i), c.columnX(i), top+75, fate, fig.Small)
			c.drawCell(fig.Key(name+".amount", i), scheme.Entry(i), fig.Pt(c.columnX(i), top+100), 1)
		}
		if fault := scheme.Fault; fault != nil && c.shows(c.terms.Position(fault.Unsold-1)) {
			c.drawFault(fault, top+117)
			left, right := c.span(fault.Unsold)
			taken = append(taken, scene.Rect{X: left - 4, Y: top + 115, W: right - left + 8, H: 26})
		}
		c.LabelWhereFree(name+".entries", scheme.Entries, fig.Small.Strong().From(scene.Start),
			scene.Rect{W: c.Width, H: bottom},
			taken, fig.Pt(fig.Inset+14, top+100), fig.Pt(fig.Inset+14, top+128))
	}
}

// drawFault leads from the false shift to the vertex that it was booked for.
func (c canvas) drawFault(fault *story.Miss, y float64) {
	from, font := c.columnX(fault.Unsold-1), fig.Note.Strong().In(scene.Orange)
	text, x := "but "+c.terms.Name(c.terms.Position(fault.Unsold))+" is out", from
	if c.shows(c.terms.Position(fault.Unsold)) {
		to := c.columnX(fault.Unsold)
		c.Line("fault.line", fig.Growing(scene.Orange, 3), fig.Pt(from, y-2), fig.Pt(from, y+20), fig.Pt(to, y+20),
			fig.Pt(to, y+4))
		c.Arrowhead("fault.tip", fig.Pt(to, y+20), fig.Pt(to, y-4), scene.Orange)
		if x = to + 14 + font.Width(text)/2; x+font.Width(text)/2 > c.Width-margin {
			x = from - 14 - font.Width(text)/2
		}
	}
	half := font.Width(text)/2 + margin
	c.Label("fault.text", min(max(x, half), c.Width-half), y+16, text, font)
}
