package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// This file draws what the stretches earn: as a table, and as plans that compete.

// span is where the ends of stretch j stand: under its priceable vertices, or at the figure's edge.
func (c canvas) span(j int) (left, right float64) {
	left, right = fig.Inset+4, c.Width-fig.Inset-4
	if j > 0 && c.shows(c.terms.Position(j-1)) {
		left = c.columnX(j - 1)
	} else if j == 0 && c.first == 0 {
		left = max(left, c.x(0)-50)
	}
	if j < c.terms.K() && c.shows(c.terms.Position(j)) {
		right = c.columnX(j)
	} else if j == c.terms.K() && c.last == c.terms.N()-1 {
		right = min(right, c.x(c.last)+50)
	}
	return left, right
}

// inView reports whether a vertex of stretch j shows.
func (p tripPicture) inView(c canvas, j int) bool {
	stretch := p.Stretch(j)
	return max(stretch.First, c.first) <= min(stretch.Last, c.last)
}

// drawEnd marks whether priceable vertex i is sold.
func (c canvas) drawEnd(name string, i int, at scene.Point, sold bool, colour scene.Colour) {
	style := scene.Style{Fill: scene.Paper, Stroke: scene.Wire, Width: 1.5}
	if sold {
		style = scene.Style{Fill: colour}
	}
	c.Box(name, scene.Around(at.X, at.Y, 13, 13), cornerRadius(c.terms.Position(i), 13), style)
}

// drawStretches has a column under each stretch, and a row for each fate of its ends.
func (p tripPicture) drawStretches(c canvas, table trip.Stretches, bottom float64) {
	const height = 36.0
	c.Band("chart", pictureTop, bottom)
	c.caption("chart", pictureTop+18, "What each stretch earns", "by which of its ends are sold", "")
	pitch := (bottom - pictureTop - 38) / 4
	first, end := c.columns()
	for ends, title := range []string{"neither end sold", "left end sold", "right end sold", "both ends sold"} {
		y := pictureTop + 34 + pitch*float64(ends+1) - height/2 - 4
		c.Label(fig.Key("ends", ends), fig.Inset+14, y-height/2-12, title, fig.Small.From(scene.Start))
		leftSold, rightSold := ends&1 != 0, ends&2 != 0
		for j := first; j <= end; j++ {
			if !p.inView(c, j) || leftSold && j == 0 || rightSold && j == p.K() {
				continue
			}
			name, text := fig.Key("earns", j, ends), "?"
			if j <= table.Known {
				text = p.Number(p.Stretch(j).Earns(leftSold, rightSold))
			}
			style := scene.Style{Fill: scene.Paper, Stroke: scene.Rule, Width: 1.5}
			if plan := table.Plan; plan != nil && leftSold == (j > 0 && plan(j-1)) &&
				rightSold == (j < p.K() && plan(j)) {
				style = earnedStyle
			}
			left, right := c.span(j)
			c.Box(name, scene.Rect{X: left + 2, Y: y - height/2, W: right - left - 4, H: height}, 8, style)
			if j > first {
				c.drawEnd(name+".left", j-1, fig.Pt(left+14, y), leftSold, scene.Magenta)
				left += 18
			}
			if j < end {
				c.drawEnd(name+".right", j, fig.Pt(right-14, y), rightSold, scene.Magenta)
				right -= 18
			}
			c.Label(name+".text", (left+right)/2, y, text, fig.Value.Strong().Fitted(text, right-left-8))
		}
	}
	for j := first; j <= end; j++ {
		if p.inView(c, j) {
			stretch := p.Stretch(j)
			from, to := max(stretch.First, c.first), min(stretch.Last, c.last)
			left, right := c.x(from)-c.need(from).half, c.x(to)+c.need(to).half
			c.Line(fig.Key("bracket", j), fig.Stroke(scene.Wire, 2),
				fig.Pt(left, noteY-14), fig.Pt(left, noteY-4), fig.Pt(right, noteY-4), fig.Pt(right, noteY-14))
			c.Line(fig.Key("bracket.stem", j), fig.Stroke(scene.Wire, 2), fig.Pt((left+right)/2, noteY-4),
				fig.Pt((left+right)/2, pictureTop))
		}
	}
}

// drawPlans has a band for each fate of the last vertex. In it the plans run together into their common future.
func (p tripPicture) drawPlans(c canvas, plans trip.Plans) {
	const height = (pictureEnd - pictureTop - 6) / 2
	half := len(plans.Plans) / 2
	last := plans.First + len(plans.Plans[0].Sold) - 1
	if c.shows(p.Position(last)) {
		x, area := c.columnX(last), scene.Rect{W: c.Width, H: c.Height}
		c.Line("now", fig.Dashed(scene.Wire, 2), fig.Pt(x, noteY-16), fig.Pt(x, pictureTop))
		c.LabelWhereFree("past", "so far", fig.Note.From(scene.End), area, nil, fig.Pt(x-8, noteY))
		c.LabelWhereFree("future", "future", fig.Note.From(scene.Start), area, nil, fig.Pt(x+6, noteY))
		if c.LabelWhereFree("key", "sold", fig.Small.From(scene.Start), area, nil, fig.Pt(fig.Inset+32, noteY)) {
			c.drawEnd("key.mark", plans.First, fig.Pt(fig.Inset+20, noteY), true, scene.Magenta)
		}
	}
	for group, fate := range []string{"Plans that sell ", "Plans without "} {
		name, top := fig.Key("group", group), pictureTop+float64(group)*(height+6)
		c.Band(name, top, top+height)
		c.caption(name, top+17, fate+say.P(last), "have the same future, so only the best so far is kept",
			"same future: keep the best")
		pitch := (height - 36) / float64(half)
		future := fig.Pt(c.Width-fig.Inset-6, top+32+(height-36)/2)
		for row, plan := range plans.Plans[group*half:][:half] {
			p.drawPlan(c, fig.Key(name, row), plans.First, plan, top+32+pitch*(float64(row)+0.5), future)
		}
	}
}

func (p tripPicture) drawPlan(c canvas, name string, first int, plan trip.Plan, y float64, future scene.Point) {
	last := first + len(plan.Sold) - 1
	line, font, colour := fig.Stroke(scene.Rule, 2), fig.Note.In(scene.Muted), scene.Wire
	if plan.Kept {
		line, font, colour = fig.Stroke(scene.Ink, 2.5), fig.Note.Strong(), scene.Magenta
	}
	for n, term := range plan.Terms {
		if !p.inView(c, first+n) {
			continue
		}
		left, right := c.span(first + n)
		c.Line(fig.Key(name+".line", n), line, fig.Pt(left, y), fig.Pt(right, y))
		if first+n == last {
			right -= p.totalWidth(plan.Total)/2 - 8
		}
		text := say.Either(n > 0, "+", "") + p.Number(term)
		c.drawTag(fig.Key(name+".term", n), fig.Pt((left+right)/2, y), text, font.Fitted(text, right-left-24))
	}
	for n, sold := range plan.Sold {
		switch i := first + n; {
		case !c.shows(p.Position(i)):
		case i < last:
			c.drawEnd(fig.Key(name+".end", n), i, fig.Pt(c.columnX(i), y), sold, colour)
		default:
			box := scene.Around(c.columnX(i), y, p.totalWidth(plan.Total), 28)
			line.Dashed = !plan.Kept
			c.wire(name+".onward", box.Right(), fig.Pt(min(future.X, box.X+box.W+90), future.Y), line)
			if plan.Kept && box.X+box.W+110 < future.X {
				c.drawArrow(name+".future", fig.Pt(box.X+box.W+90, future.Y), future, scene.Ink)
			}
			p.drawTotal(c, name+".total", box, plan.Total, sold, plan.Kept)
		}
	}
}

// drawTag writes on a line, over a patch that hides the line.
func (c canvas) drawTag(name string, at scene.Point, text string, font scene.Font) {
	c.Box(name+".patch", scene.Around(at.X, at.Y, font.Width(text)+8, 22), 8, scene.Style{Fill: scene.Band})
	c.Label(name, at.X, at.Y, text, font)
}

func (p tripPicture) totalWidth(total int64) float64 {
	return max(38, fig.Sum.Strong().Width(p.Number(total))+14)
}

// drawTotal draws a total up to a priceable vertex in the colours of that vertex, sold or not.
func (p tripPicture) drawTotal(c canvas, name string, box scene.Rect, total int64, sold, kept bool) {
	style, font := scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2}, fig.Sum.Strong()
	switch {
	case !kept:
		style, font = scene.Style{Fill: scene.Band, Stroke: scene.Rule, Width: 1.5}, fig.Note.In(scene.Muted)
	case sold:
		style, font = scene.Style{Fill: scene.Magenta}, font.In(scene.Paper)
	}
	c.Box(name, box, box.H/2, style)
	c.Label(name+".text", box.Centre().X, box.Centre().Y, p.Number(total), font)
}

// limitReceipt lists what each stretch adds to a plan, under its middle.
func (p tripPicture) limitReceipt(sold func(i int) bool) receipt {
	limit := shape.Entry{Title: "No prices earn more than", Note: "the best plan’s stretches",
		Total: p.Number(p.Optimum)}
	return receipt{name: "limit", row: 2, Entry: limit, item: func(v int) (string, scene.Style, bool) {
		j, _ := p.Index(v)
		stretch := p.Stretch(j)
		text := "+" + p.Number(stretch.Earns(j > 0 && sold(j-1), j < p.K() && sold(j)))
		return text, scene.Style{}, !stretch.Empty() && v == (stretch.First+stretch.Last)/2
	}}
}
