package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// The lower bound, then the upper.
var (
	boundNames   = [...]string{"α", "β"}
	boundColours = [...]scene.Colour{scene.Green, scene.Violet}
)

// drawPriceLine has a bar for each fate of the next vertex, over the prices at which a vertex sells. The two ties
// stand at thirds of the axis whatever their values, so that every range has room for its words.
func (p tripPicture) drawPriceLine(c canvas, line trip.PriceLine, top float64) {
	c.Band("chart", top, pictureEnd)
	own, next := say.P(line.I), say.P(line.I+1)
	width := min(c.Width-2*margin, 760)
	left, third := (c.Width-width)/2, width/3
	foot, pitch, height := pictureEnd-38, 66.0, 30.0
	alone := top == pictureTop
	if alone {
		pitch, height = 104, 48
	}
	bounds := [...]int64{p.Bounds[line.I].Lower, p.Bounds[line.I].Upper}
	for row := range line.Cases {
		name, y := fig.Key("fate.bar", row), foot-float64(2-row)*pitch+pitch-height-10
		upper := 0
		if p.Path.Opposite(line.I) == (row == 1) {
			upper = 1
		}
		tie, font := third*float64(1+upper), fig.Note.Strong().In(boundColours[upper])
		c.Line(fig.Key("bound", upper), fig.Dashed(font.Colour, 2), fig.Pt(left+tie, y), fig.Pt(left+tie, foot+6))
		text := say.Either(line.Bounded, say.Indexed(boundNames[upper], line.I)+" = ", "gap ") + p.Number(bounds[upper])
		c.Label(fig.Key("bound.text", upper), left+tie, foot+20, text, font.Fitted(text, third-8))
		premise := say.Either(row == 0, "If he buys "+next, "If he does not")
		c.Label(name+".premise", left, y-13, premise, fig.Note.Strong().From(scene.Start).Fitted(premise, third-4))
		c.Box(name+".rest", scene.Rect{X: left, Y: y, W: width, H: height}, 6, scene.Style{Fill: scene.Rule})
		c.Box(name, scene.Rect{X: left, Y: y, W: tie, H: height}, 6, earnedStyle)
		c.Label(name+".sells", left+tie/2, y+height/2, own+" sells", fig.Note.Strong())
		c.Label(name+".drops", left+(tie+width)/2, y+height/2, "he drops it", fig.Note)
	}
	c.drawArrow("axis", fig.Pt(left, foot), fig.Pt(left+width, foot), scene.Wire)
	c.Label("axis.name", left+width, foot+20, "price", fig.Small.From(scene.End))
	if !alone {
		return
	}
	for zone, text := range []string{"always sells", next + " decides", "never sells"} {
		box := scene.Rect{X: left + third*float64(zone) + 2, Y: top + 24, W: third - 4, H: 44}
		c.Box(fig.Key("zone",
			zone), box, 8, scene.Style{Fill: [...]scene.Colour{scene.GreenTint, scene.Paper, scene.VioletTint}[zone]})
		c.Label(fig.Key("zone.text", zone), box.Centre().X, box.Centre().Y, text,
			fig.Note.Strong().Fitted(text, box.W-6))
	}
}
