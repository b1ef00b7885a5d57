package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/trip"
	"stackvc/wasm/internal/scene"
)

// drawDials draws each number as a knob on a track. Higher is to the right, so a number that falls
// starts at the right end.
func (c canvas) drawDials(d trip.Dials) {
	c.Band("chart", chartTop, pictureEnd)
	c.Caption("chart", chartTop+18, d.Title, d.Explanation)
	nameFont, font := fig.Note.Strong().From(scene.End), fig.Note.Strong().In(scene.Paper)
	var nameWidth, knobWidth float64
	for _, dial := range d.Dials {
		nameWidth = max(nameWidth, nameFont.Width(dial.Name))
		knobWidth = max(knobWidth, 40, font.Width(c.terms.Number(dial.Start))+16,
			font.Width(c.terms.Number(dial.Start+dial.Sign*d.Range))+16)
	}
	width := min(c.Width-2*margin, nameWidth+knobWidth+520)
	left := (c.Width-width)/2 + nameWidth + 12 + knobWidth/2
	right, pitch := (c.Width+width)/2-knobWidth/2, (pictureEnd-chartTop-44)/float64(len(d.Dials))
	for j, dial := range d.Dials {
		name, y := fig.Key("dial", j), chartTop+38+pitch*(float64(j)+0.5)
		from, to, colour := left, right, [...]scene.Colour{scene.Orange, scene.Green, scene.Violet}[j]
		if dial.Sign < 0 {
			from, to = right, left
		}
		at := from + (to-from)*float64(d.Moved)/float64(d.Range)
		c.Label(name+".name", left-knobWidth/2-12, y, dial.Name, nameFont)
		c.Line(name+".track", fig.Stroke(scene.Rule, 5), fig.Pt(left, y), fig.Pt(right, y))
		if way := (at - from) * float64(dial.Sign); way > knobWidth+20 {
			aside := float64(dial.Sign) * (knobWidth/2 + 2)
			c.Box(name+".start", scene.Around(from, y, knobWidth, 28), 14,
				scene.Style{Fill: scene.Band, Stroke: scene.Wire, Width: 1.5, Dashed: true})
			c.Label(name+".start.text", from, y, c.terms.Number(dial.Start), fig.Note.In(scene.Muted))
			c.drawArrow(name+".way", fig.Pt(from+aside, y), fig.Pt(at-aside, y), colour)
			if change := c.terms.Signed(dial.Sign * d.Moved); fig.Sum.Strong().Width(change)+12 < way-knobWidth {
				c.Label(name+".change", (from+at)/2, y-16, change, fig.Sum.Strong().In(colour))
			}
		}
		c.Box(name, scene.Around(at, y, knobWidth, 28), 14, scene.Style{Fill: colour})
		c.Label(name+".text", at, y, c.terms.Number(dial.Start+dial.Sign*d.Moved), font)
	}
}
