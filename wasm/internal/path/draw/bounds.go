package draw

import (
	"math"

	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// boundsPicture shows the two covers behind a step, and charts the scan: the carry that arrives, the gap, and the
// corridor between α and β.
type boundsPicture struct{ atStep }

const (
	infinityY   = chartTop + 46
	cutRoom     = 5.0  // on either side of a cut, so that its stroke clears both vertices
	corridorLip = 18.0 // how far the corridor reaches past the vertex being scanned
)

func (p boundsPicture) measure(v int) need {
	n := vertexNeed(p.Terms, v, p.Prices, func(i int) float64 { return boundsWidth(p.Terms, p.Bounds[i]) })
	n.half = max(n.half, fig.Sum.Strong().Width(p.Number(p.Carry(v)))/2)
	if i, priceable := p.Index(v); priceable {
		n.half = max(n.half, fig.VertexWidth(p.Number(p.Bounds[i].Lower))/2+fig.RingGap)
	}
	if p.Carry(v) == 0 || v > 0 && p.Carry(v-1) == 0 {
		n.half += cutRoom
	}
	if i := p.Owner(v); i >= 0 && v <= p.ScanEnd(i) {
		scan := p.Scan(i, v)
		n.half = max(n.half, fig.Sum.Strong().Width(p.Number(scan.Gap))/2)
		for _, bound := range []int64{scan.Alpha, scan.Beta} {
			n.tail = max(n.tail, p.headOffset(scan)+fig.Sum.Strong().Width(say.Indexed("α",
				i)+" = "+p.Number(bound))+12)
		}
	}
	return n
}

// headOffset keeps the names of α and β clear of the gap's label.
func (p boundsPicture) headOffset(scan solver.Scan) float64 {
	return max(corridorLip, fig.Sum.Strong().Width(p.Number(scan.Gap))+6) + 10
}

func (p boundsPicture) draw(c canvas) {
	step := p.step
	// Without a priceable vertex, the carry runs over the whole path.
	carryStart, carryEnd := 0, p.N()
	if p.K() > 0 {
		carryStart, carryEnd = p.CarryStart(step.I), p.Position(step.I)
	}
	prices := p.BenchmarkBefore(step.I)
	covers := p.CarryCovers(c.last, prices)
	if p.K() > 0 {
		covers = p.Rivals(step)
	}
	c.drawExtent(covers...)
	c.drawPath(func(v int) shape.Mark {
		return shape.Mark{Price: priceText(p.Terms, v, prices), Active: p.K() > 0 && v == step.V}
	})
	for i, end := c.columns(); i < end && (i < step.I || i == step.I && step.Kind == story.Settle); i++ {
		c.drawBenchmark(p.Story, i)
	}
	// A cut among the covers of a carry waits for the next step, which explains it.
	cutsEnd := carryEnd
	if step.Kind == story.Carry && p.K() > 0 {
		cutsEnd = covers[0].First
	}
	for v := c.first; v < min(c.last, cutsEnd); v++ {
		if p.Carry(v) == 0 {
			c.drawCut(v)
		}
	}
	c.drawRivals(covers)

	c.Band("chart", chartTop, pictureEnd)
	y := scale{bottom: pictureEnd - 32, top: infinityY + 26}
	carryStart, carryEnd = max(carryStart, c.first), min(carryEnd, c.last+1)
	for v := carryStart; v < carryEnd; v++ {
		y.include(p.Carry(v))
	}
	if p.K() > 0 {
		p.includeScan(c, &y)
	}
	c.Line("zero", fig.Stroke(scene.Rule, 1.5), fig.Pt(fig.Inset+14, y.y(0)), fig.Pt(c.Width-fig.Inset-14, y.y(0)))
	for v := carryStart; v < carryEnd; v++ {
		p.drawCarry(c, v, y)
	}
	if step.Kind == story.Carry {
		c.caption("chart", chartTop+18, "Carry", "what it costs extra to hold a vertex: "+
			"its weight − the carry before, but at least 0", "weight − carry before, but at least 0")
	} else if step.Kind == story.Settle && p.Ending(step.I) != story.Open {
		c.caption("chart", chartTop+18, "Gap", "the scan ends here, "+
			"so only the tie of the two covers above is left: α and β meet there", "α and β meet at one tie")
	} else {
		c.caption("chart", chartTop+18, "Gap", "the price of "+say.P(step.I)+" at which the two parts tie. "+
			"The lowest peak is β, the highest valley α.", "the price at which the two parts tie")
	}
	if p.K() > 0 {
		p.drawScan(c, y)
	}
}

// includeScan makes room for the whole scan from its start, so that the axis holds still.
func (p boundsPicture) includeScan(c canvas, y *scale) {
	i := p.step.I
	for v := max(c.first, p.Position(i)); v <= min(c.last, p.ScanEnd(i)); v++ {
		scan := p.Scan(i, v)
		if y.include(scan.Gap, scan.Alpha); scan.Beta != solver.Inf {
			y.include(scan.Beta)
		}
	}
}

func (p boundsPicture) drawCarry(c canvas, v int, y scale) {
	carry, style, font := p.Carry(v), scene.Style{Fill: scene.Rule}, fig.Sum.In(scene.Muted)
	if p.step.Kind == story.Carry {
		style, font = scene.Style{Fill: scene.Wire}, fig.Sum.Strong()
	}
	c.Box(fig.Key("carry", v), scene.Rect{X: c.x(v) - 13, Y: y.y(carry) - 1, W: 26, H: y.y(0) - y.y(carry) + 2}, 3,
		style)
	c.Label(fig.Key("carry.text", v), c.x(v), y.y(carry)-17, p.Number(carry), font)
	if carry == 0 && (p.step.Kind != story.Carry || p.K() == 0) {
		c.Label(fig.Key("carry.cut", v), c.x(v), y.y(0)-39, "cut", fig.Small.Strong().In(scene.Magenta))
	}
	room := 2 * (c.x(v) - fig.Inset)
	for _, other := range []int{v - 1, v + 1} {
		if c.shows(other) {
			room = min(room, math.Abs(c.x(other)-c.x(v))-6)
		}
	}
	note := p.Term(v, p.BenchmarkBefore(p.step.I)) + " − " + p.Number(p.Carry(v-1))
	if p.step.Kind != story.Carry || fig.Small.Width(note) > min(room, 2*(c.Width-c.x(v))) {
		note = "carry"
	}
	if fig.Small.Width(note) > room && p.K() > 0 && v+1 != p.Position(p.step.I) {
		return
	}
	c.Label(fig.Key("carry.note", v), c.x(v), y.y(0)+17, note, fig.Small)
}

func (p boundsPicture) drawScan(c canvas, y scale) {
	i, start := p.step.I, p.Position(p.step.I)
	if c.shows(start) {
		arrival := y.y(p.Carry(start - 1))
		if c.shows(start - 1) {
			c.Line(fig.Key("arrival", i), fig.Dashed(scene.Wire, 2), fig.Pt(c.x(start-1)+18, arrival),
				fig.Pt(c.x(start), arrival))
		}
		if p.step.Kind == story.Carry {
			c.Dot(fig.Key("gap.dot", start), fig.Pt(c.x(start), arrival), 6, scene.Style{Fill: scene.Ink})
			p.drawGapLabel(c, start, fig.Pt(c.x(start), arrival))
		}
	}
	if p.step.Kind == story.Carry {
		return
	}
	betaY := func(beta int64) float64 {
		if beta == solver.Inf {
			return infinityY
		}
		return y.y(beta)
	}
	first, last := max(c.first, start), min(c.last, p.step.V)
	// A bound that gives way when the scan settles fades, and drawHeads leads it to the other.
	alphaColour, betaColour := scene.Green, scene.Violet
	if end := p.Scan(i, p.step.V); p.step.Kind == story.Settle && end.Alpha != p.Bounds[i].Lower {
		alphaColour = scene.Rule
	} else if p.step.Kind == story.Settle && end.Beta != p.Bounds[i].Upper {
		betaColour = scene.Rule
	}
	for v := first; v <= last; v++ {
		scan, left, right := p.Scan(i, v), c.x(v), c.x(v)+corridorLip
		if v < last {
			right = c.x(v + 1)
		}
		before := scan
		if v > first {
			before = p.Scan(i, v-1)
		}
		alpha, beta := y.y(scan.Alpha), betaY(scan.Beta)
		c.Box(fig.Key("corridor", v), scene.Rect{X: left, Y: beta, W: right - left + 0.5, H: max(0, alpha-beta)}, 0,
			scene.Style{Fill: scene.VioletTint})
		betaStyle := fig.Growing(betaColour, 3.5)
		betaStyle.Dashed = scan.Beta == solver.Inf
		c.Line(fig.Key("beta", v), betaStyle, fig.Pt(left, betaY(before.Beta)), fig.Pt(left, beta), fig.Pt(right, beta))
		c.Line(fig.Key("alpha", v), fig.Growing(alphaColour, 3.5), fig.Pt(left, y.y(before.Alpha)),
			fig.Pt(left, alpha), fig.Pt(right, alpha))
	}
	for v := first; v <= last; v++ {
		at := fig.Pt(c.x(v), y.y(p.Scan(i, v).Gap))
		if v > first {
			c.Line(fig.Key("gap", v), fig.Growing(scene.Ink, 2), fig.Pt(c.x(v-1), y.y(p.Scan(i, v-1).Gap)), at)
		}
		c.Box(fig.Key("gap.dot", v), scene.Around(at.X, at.Y, 12, 12), cornerRadius(v, 12),
			scene.Style{Fill: scene.Ink})
		p.drawGapLabel(c, v, at)
	}
	if c.shows(p.step.V) {
		p.drawHeads(c, y.y, betaY)
	}
}

// drawGapLabel writes above a peak and below a valley, to the right, where the corridor has closed in.
func (p boundsPicture) drawGapLabel(c canvas, v int, at scene.Point) {
	y := at.Y - 18
	if p.SamePart(p.step.I, v) {
		y = at.Y + 19
	}
	c.Label(fig.Key("gap.text", v), at.X+7, y, p.Number(p.Scan(p.step.I, v).Gap), fig.Sum.Strong().From(scene.Start))
}

// drawHeads names the two ends of the corridor. When the scan settles they move onto the bounds.
func (p boundsPicture) drawHeads(c canvas, alphaY, betaY func(int64) float64) {
	i, v := p.step.I, p.step.V
	scan, alpha, beta := p.Scan(i, v), "α", "β"
	x := c.x(v) + p.headOffset(scan)
	if p.step.Kind == story.Settle {
		from, to, colour := alphaY(scan.Alpha), alphaY(p.Bounds[i].Lower), scene.Green
		if scan.Beta != p.Bounds[i].Upper {
			from, colour = betaY(scan.Beta), scene.Violet
		}
		if from != to {
			c.Line(fig.Key("settle", i), fig.Growing(colour, 3.5), fig.Pt(c.x(v)+corridorLip, from),
				fig.Pt(c.x(v)+corridorLip, to), fig.Pt(c.x(v)-corridorLip, to))
		}
		scan.Alpha, scan.Beta = p.Bounds[i].Lower, p.Bounds[i].Upper
		alpha, beta = say.Indexed("α", i), say.Indexed("β", i)
	}
	alphaAt, betaAt := alphaY(scan.Alpha), betaY(scan.Beta)
	if scan.Crossed() {
		alphaAt, betaAt = apart(alphaAt, betaAt)
	} else {
		betaAt, alphaAt = apart(betaAt, alphaAt)
	}
	font := fig.Sum.Strong().From(scene.Start)
	for _, head := range []struct {
		name, text string
		y          float64
		colour     scene.Colour
	}{{"alpha", alpha + " = " + p.Number(scan.Alpha), alphaAt, scene.Green}, {"beta",
		beta + " = " + p.Number(scan.Beta), betaAt, scene.Violet}} {
		c.Box(fig.Key(head.name+".patch", i),
			scene.Rect{X: x - 4, Y: head.y - 12, W: font.Width(head.text) + 8, H: 24}, 6, scene.Style{Fill: scene.Band})
		c.Label(fig.Key(head.name+".head", i), x, head.y, head.text, font.In(head.colour))
	}
}
