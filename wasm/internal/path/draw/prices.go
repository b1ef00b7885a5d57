package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// pricesPicture shows each vertex's bounds as an upright bar that slides from its benchmark to its
// true place, where the price lands on one end.
type pricesPicture struct{ atStep }

const slideReach = 24.0 // half the way that a bar moves sideways

func (p pricesPicture) barLabelWidth(bounds solver.Bounds) float64 {
	lower, upper := boundsLabels(p.Terms, bounds)
	return max(fig.Note.Strong().Width(lower), fig.Note.Strong().Width(upper))
}

func (p pricesPicture) priceText(i int) string {
	return say.Indexed("π", i) + " = " + p.Number(p.Prices[i])
}

func (p pricesPicture) slideText(i int) string {
	if p.Moved(i) == 0 {
		return "no shift"
	}
	return "shift " + p.Signed(p.Moved(i))
}

func (p pricesPicture) measure(v int) need {
	n := vertexNeed(p.Terms, v, p.Prices, func(i int) float64 {
		return max(fateWidth, fig.Sum.Strong().Width(p.priceText(i))+20, fig.Note.Strong().Width(p.slideText(i)))
	})
	if i, priceable := p.Index(v); priceable {
		n.left = max(n.left, slideReach+28+p.barLabelWidth(p.Bounds[i]))
		n.right = max(n.right, slideReach+30+p.barLabelWidth(p.TrueBounds(i)))
	}
	return n
}

func (p pricesPicture) landed(i int) bool {
	return i < p.step.I || i == p.step.I && p.step.Kind == story.Land
}

func (p pricesPicture) draw(c canvas) {
	covers := p.Rivals(p.step)
	c.drawExtent(covers...)
	c.drawPath(func(v int) shape.Mark {
		result := shape.Mark{Active: v == p.step.V}
		if i, _ := p.Index(v); p.landed(i) {
			result.Price = p.priceAt(v)
		}
		return result
	})
	c.drawCut(covers[0].First - 1)
	c.drawRivals(covers)
	c.Band("chart", chartTop, pictureEnd)
	c.caption("chart", chartTop+18, "True bounds", "the assumed bounds (dashed), shifted by the price before",
		"the assumed ones, shifted")
	first, end := c.columns()
	y := scale{bottom: pictureEnd - 58, top: chartTop + 56}
	for i := first; i < end; i++ {
		y.include(p.Bounds[i].Upper, p.TrueBounds(i).Upper)
	}
	for i := first; i < end; i++ {
		c.drawFate(i, p.Scheme[i])
		p.drawColumn(c, i, y)
	}
}

func (p pricesPicture) drawColumn(c canvas, i int, y scale) {
	x, benchmark := c.columnX(i), p.Bounds[i]
	bar := func(x float64, bounds solver.Bounds) scene.Rect {
		return scene.Rect{X: x - 8, Y: y.y(bounds.Upper) - 4, W: 16, H: y.y(bounds.Lower) - y.y(bounds.Upper) + 8}
	}
	label := func(name string, x float64, bounds solver.Bounds, lowerFont, upperFont scene.Font) {
		lower, upper := boundsLabels(p.Terms, bounds)
		upperY, lowerY := apart(y.y(bounds.Upper), y.y(bounds.Lower))
		c.Label(fig.Key(name+".lower", i), x, lowerY, lower, lowerFont)
		c.Label(fig.Key(name+".upper", i), x, upperY, upper, upperFont)
	}
	barStyle := scene.Style{Fill: scene.VioletTint, Stroke: scene.Violet, Width: 2.5}
	lowerFont, upperFont := fig.Note.Strong().In(scene.Green), fig.Note.Strong().In(scene.Violet)
	c.Line(fig.Key("floor", i), fig.Stroke(scene.Rule, 2), fig.Pt(x-slideReach-8, y.bottom+8),
		fig.Pt(x+slideReach+8, y.bottom+8))
	c.Box(fig.Key("ghost", i), bar(x-slideReach, benchmark), 4, fig.Dashed(scene.Wire, 1.5))
	if i > p.step.I {
		c.Box(fig.Key("bar", i), bar(x-slideReach, benchmark), 4, barStyle)
		label("benchmark", x-slideReach-16, benchmark, lowerFont.From(scene.End), upperFont.From(scene.End))
		c.Label(fig.Key("slide", i), x, pictureEnd-19, benchmarkMark(i), fig.Small)
		return
	}
	bounds, faded := p.TrueBounds(i), fig.Note.In(scene.Muted).From(scene.End)
	label("benchmark", x-slideReach-16, benchmark, faded, faded)
	c.Polygon(fig.Key("sweep", i), scene.Style{Fill: scene.BlueTint},
		fig.Pt(x-slideReach+9, y.y(benchmark.Upper)-3), fig.Pt(x+slideReach-9, y.y(bounds.Upper)-3),
		fig.Pt(x+slideReach-9, y.y(bounds.Lower)+3), fig.Pt(x-slideReach+9, y.y(benchmark.Lower)+3))
	c.Box(fig.Key("bar", i), bar(x+slideReach, bounds), 4, barStyle)
	label("true", x+slideReach+18, bounds, lowerFont.From(scene.Start), upperFont.From(scene.Start))
	slideFont := fig.Small
	if p.Moved(i) != 0 {
		slideFont = fig.Note.Strong().In(scene.Blue)
		from, to := fig.Pt(x-slideReach+9, y.y(benchmark.Upper)), fig.Pt(x+slideReach-11, y.y(bounds.Upper))
		c.Line(fig.Key("slide.line", i), fig.Growing(scene.Blue, 2), from, to)
		c.Arrowhead(fig.Key("slide.tip", i), from, to, scene.Blue)
	}
	if !p.landed(i) {
		c.Label(fig.Key("slide", i), x, pictureEnd-19, p.slideText(i), slideFont)
	} else {
		colour, tint := optionColours(p.Scheme[i])
		at := fig.Pt(x+slideReach, y.y(p.Prices[i]))
		c.Falling(at.Y-vertexY, func() {
			c.Dot(fig.Key("price.dot", i), at, 11, scene.Style{Fill: colour, Stroke: scene.Band, Width: 2})
		})
		c.Box(fig.Key("price.tag", i), scene.Around(x, pictureEnd-19, fig.Sum.Strong().Width(p.priceText(i))+20, 30),
			15, scene.Style{Fill: tint, Stroke: colour, Width: 2})
		c.Label(fig.Key("price.text", i), x, pictureEnd-19, p.priceText(i), fig.Sum.Strong())
	}
}
