package draw

import (
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

type gamePicture struct{ atStep }

func (p gamePicture) measure(v int) need { return p.pricedNeed(v) }

func (p gamePicture) draw(c canvas) {
	switch {
	case p.step.Kind == story.Plan:
		c.drawPath(func(int) shape.Mark { return shape.Mark{} })
		p.drawParts(c)
		drawPlan(c)
		return
	case p.step.Kind == story.Boycott:
		boycott := p.Boycott()
		c.drawPath(func(v int) shape.Mark { return shape.Mark{Price: "∞", Covered: boycott.Cover[v]} })
		c.drawReceipt(p.coverReceipt(boycott))
		c.drawReceipt(p.revenueReceipt(0, p.Number(boycott.Revenue)))
	case p.options.Predicting:
		c.drawPath(func(int) shape.Mark { return shape.Mark{} })
		c.drawReceipt(p.revenueReceipt(0, "?"))
		cover := p.coverReceipt(p.Response)
		cover.Total, cover.item = "?", p.revenueReceipt(0, "").item
		c.drawReceipt(cover)
	default:
		p.drawOutcome(c, -1)
		c.drawReceipt(p.coverReceipt(p.Response))
		c.drawReceipt(p.revenueReceipt(p.K(), p.Number(p.Revenue)))
	}
	c.drawLegend()
}

// drawParts ties neighbouring priceable vertices together and says how their parts relate.
func (p gamePicture) drawParts(c canvas) {
	const top, bottom = 100.0, 128.0
	for i, end := c.columns(); i+1 < end; i++ {
		left, right := c.columnX(i)+6, c.columnX(i+1)-6
		relation, effect := "same part", "prices trade off"
		if p.Path.Opposite(i) {
			relation, effect = "opposite parts", "prices rise together"
		}
		if fig.Note.Strong().Width(relation) > right-left {
			relation = say.Either(p.Path.Opposite(i), "opposite", "same")
		}
		c.Curve(fig.Key("relation", i), fig.Growing(scene.Orange, 2.5), fig.Pt(left, top), fig.Pt(left, bottom+8),
			fig.Pt(right, bottom+8), fig.Pt(right, top))
		c.Label(fig.Key("relation.name", i), (left+right)/2, bottom+18, relation,
			fig.Note.Strong().Fitted(relation, right-left+8))
		if fig.Small.Width(effect) <= right-left {
			c.Label(fig.Key("relation.effect", i), (left+right)/2, bottom+41, effect, fig.Small)
		}
	}
}

func drawPlan(c canvas) {
	aims := []string{"Find the range of sensible prices for each vertex.", "Choose which vertices to sell.",
		"Turn that choice into true prices.", "Let him buy, and add up the revenue."}
	columns, top, bottom, font := 4, 230.0, 400.0, fig.Sum.In(scene.Muted).From(scene.Start)
	if c.Width < 860 {
		columns, top, bottom, font.Size = 2, 200, pictureEnd, fig.Small.Size
	}
	rows := len(aims) / columns
	width, height := (c.Width-2*fig.Inset+10)/float64(columns), (bottom-top+10)/float64(rows)
	for j, aim := range aims {
		card := scene.Rect{X: fig.Inset + float64(j%columns)*width, Y: top + float64(j/columns)*height, W: width - 10,
			H: height - 10}
		c.Box(fig.Key("plan", j), card, 12, scene.Style{Fill: scene.Band})
		c.Label(fig.Key("plan.title", j), card.X+14, card.Y+font.Size+10, say.Count(j+1)+". "+story.Phases[j+1].Title,
			font.Strong().In(scene.Ink))
		for row, line := range font.Wrap(aim, card.W-28) {
			c.Label(fig.Key("plan.aim", j, row), card.X+14, card.Y+font.Size*(3.2+1.35*float64(row)), line, font)
		}
	}
}

// drawLegend fills the third receipt row.
func (c canvas) drawLegend() { cards.Sheet{Sheet: c.Sheet}.LegendLine(receiptTop(2) + 32) }
