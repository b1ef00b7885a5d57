package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// totalsWidth is the room that the totals under priceable vertex i need, with the numbers on the ways between.
func (p tripPicture) totalsWidth(i int) float64 {
	switch p.Panel.(type) {
	case trip.Trellis, trip.Plans:
		return 1.7 * max(p.totalWidth(p.BestUpTo(i, true)), p.totalWidth(p.BestUpTo(i, false)))
	}
	return 0
}

// drawTrellis has a lane for sold vertices and one for those that are out. A plan is a route from left to right.
func (p tripPicture) drawTrellis(c canvas, t trip.Trellis, bottom float64) {
	c.Band("chart", pictureTop, bottom)
	c.caption("chart", pictureTop+18, "Best totals so far",
		"each line adds what its stretch earns; the dashed ones lose", "a line adds its stretch")
	lanes := [...]float64{bottom - 48, pictureTop + 82} // out, and sold
	first, end := c.columns()
	// The ways that lose go first, so that they never cross over one that is kept.
	for _, kept := range []bool{false, true} {
		for j := first; j <= min(end, t.Last); j++ {
			for ends := range 4 {
				leftSold, rightSold := ends&1 != 0, ends&2 != 0
				exists := (j > 0 || !leftSold) && (j < p.K() || rightSold)
				if exists && p.inView(c, j) && kept == (j == 0 || p.Round(j-1).Sells(rightSold) == leftSold) {
					p.drawWay(c, t, j, ends, kept, lanes)
				}
			}
		}
	}
	if t.Last == p.K() && c.last == p.N()-1 && p.inView(c, p.K()) {
		_, right := c.span(p.K())
		width := p.totalWidth(p.Optimum)
		box := scene.Around(min(right, c.Width-fig.Inset-width/2), (lanes[0]+lanes[1])/2, width, 38)
		c.Box("optimum", box, box.H/2, scene.Style{Fill: scene.Orange})
		c.Label("optimum.text", box.Centre().X, box.Centre().Y, p.Number(p.Optimum), fig.Sum.Strong().In(scene.Paper))
	}
	for i := first; i < min(end, t.Last+1); i++ {
		for lane, y := range lanes {
			name, sold := fig.Key("best", i, lane), lane == 1
			total, fate := p.BestUpTo(i, sold), say.P(i)+say.Either(sold, " sold", " out")
			p.drawTotal(c, name, scene.Around(c.columnX(i), y, p.totalWidth(total), 38), total, sold, true)
			font := fig.Small.In(scene.Ink).Fitted(fate, 2*c.need(p.Position(i)).left-4)
			c.Label(name+".fate", c.columnX(i), y+[...]float64{33, -33}[lane], fate, font)
		}
	}
}

// drawWay crosses stretch j from one fate of its left end to one of its right end.
func (p tripPicture) drawWay(c canvas, t trip.Trellis, j, ends int, kept bool, lanes [2]float64) {
	leftSold, rightSold := ends&1 != 0, ends&2 != 0
	left, right := c.span(j)
	from, to := fig.Pt(left, lanes[ends&1]), fig.Pt(right, lanes[ends>>1])
	// Ways that cross have their numbers near the end, so that these stay apart.
	along := 0.5
	switch middle := (lanes[0] + lanes[1]) / 2; {
	case j == 0:
		from.Y = middle
	case j == p.K():
		to.Y = middle
	case leftSold != rightSold:
		along = 0.72
	}
	style, font := fig.Dashed(scene.Wire, 1.5), fig.Note.In(scene.Muted)
	if kept {
		style, font = fig.Stroke(scene.Ink, 2.5), fig.Sum.Strong()
	}
	if t.Route != nil && (j == 0 || t.Route(j-1) == leftSold) && (j == p.K() || t.Route(j) == rightSold) {
		style, font = fig.Growing(scene.Orange, 6), font.In(scene.Orange)
	}
	name, text := fig.Key("way", j, ends), "+"+p.Number(p.Stretch(j).Earns(leftSold, rightSold))
	c.Line(name, style, from, to)
	if from.Y == to.Y { // its number goes between the totals
		from.X += p.totalWidth(p.BestUpTo(j-1, leftSold)) / 2
		to.X -= p.totalWidth(p.BestUpTo(j, rightSold)) / 2
	}
	if to.X-from.X < 16 { // at the edge of a window
		return
	}
	at := fig.Pt(from.X+along*(to.X-from.X), from.Y+along*(to.Y-from.Y))
	font = font.Fitted(text, min(to.X-from.X-8, 2*(c.Width-at.X)-8))
	c.drawTag(name+".earns", at, text, font)
}
