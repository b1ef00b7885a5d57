package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
)

type followerPicture struct{ atStep }

func (p followerPicture) measure(v int) need { return p.pricedNeed(v) }

func (m atStep) pricedNeed(v int) need {
	return vertexNeed(m.Terms, v, m.Prices, func(i int) float64 { return boundsWidth(m.Terms, m.TrueBounds(i)) })
}

func (m atStep) priceAt(v int) string {
	if i, priceable := m.Index(v); priceable {
		return m.Number(m.Prices[i])
	}
	return ""
}

// drawOutcome draws the path with the solution's prices and cover. The true bounds are left out until
// the story has explained them.
func (m atStep) drawOutcome(c canvas, active int) {
	c.drawPath(func(v int) shape.Mark {
		return shape.Mark{Price: m.priceAt(v), Covered: m.Cover[v], Active: v == active}
	})
	for i, end := c.columns(); i < end; i++ {
		if m.step.Phase == story.Game {
			c.drawSold(i, m.Sold(i))
		} else {
			c.drawBounds(i, m.TrueBounds(i), say.Either(m.Moved(i) == 0, "", "shifted"))
		}
	}
}

func (m atStep) coverReceipt(response solver.Response) receipt {
	return receipt{name: "cover", Entry: tell.Pays(m.Number(response.Cost)),
		item: func(v int) (string, scene.Style, bool) {
			return m.VertexText(v, m.priceAt(v)), boughtStyle, response.Cover[v]
		}}
}

// revenueReceipt lists the sold vertices among the first `counted` priceable ones.
func (m atStep) revenueReceipt(counted int, total string) receipt {
	return receipt{name: "revenue", row: 1, Entry: tell.Earns(total),
		item: func(v int) (string, scene.Style, bool) {
			i, priceable := m.Index(v)
			return m.priceAt(v), earnedStyle, priceable && i < counted && m.Cover[v]
		}}
}

func (p followerPicture) draw(c canvas) {
	i, active := p.step.I, -1
	revenue := p.revenueReceipt(0, "")
	switch p.step.Kind {
	case story.Tie:
		active, revenue = p.step.V, p.revenueReceipt(i+1, p.Number(p.EarnedBefore(i+1)))
		if p.Sold(i) && p.EarnedBefore(i) > 0 {
			revenue.Total = p.Number(p.EarnedBefore(i)) + " + " + p.Number(p.Prices[i]) + " = " + revenue.Total
		}
	case story.Total:
		revenue = p.revenueReceipt(p.K(), p.Number(p.Revenue))
	}
	p.drawOutcome(c, active)
	c.drawReceipt(p.coverReceipt(p.Response))
	if p.step.Kind == story.Tie {
		c.drawReceipt(p.rivalReceipt(i))
		revenue.row = 2
	} else {
		c.drawLegend()
	}
	c.drawReceipt(revenue)
}

func (p followerPicture) rivalReceipt(i int) receipt {
	first, last := p.Margins().Rival(p.Cover, i)
	r := receipt{name: "rival", row: 1}
	r.Entry = shape.Entry{Title: "With " + say.P(i), Note: "his next best cover", Total: p.Number(p.RivalCost(i))}
	if p.Sold(i) {
		r.Title = "Without " + say.P(i)
	}
	if p.RivalCost(i) == p.Cost {
		r.Note = "he would pay just the same, a tie; dashed vertices are in both covers"
	}
	r.item = func(v int) (string, scene.Style, bool) {
		text := p.VertexText(v, p.priceAt(v))
		if v >= first && v <= last {
			return text, rivalStyle, !p.Cover[v]
		}
		return text, sharedStyle, p.Cover[v]
	}
	return r
}
