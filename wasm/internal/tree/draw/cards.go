package draw

import (
	"slices"

	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

// A cardSheet draws what stands beside the tree.
type cardSheet struct {
	cards.Sheet
	pointed peek
}

func hasCharts(all []shape.Card) bool {
	return slices.ContainsFunc(all, func(card shape.Card) bool {
		_, isCharts := card.(story.Charts)
		return isCharts
	})
}

// weigh gives a card its part of the room.
func weigh(card shape.Card) float64 {
	switch card.(type) {
	case story.Charts:
		return 3.4
	case story.Growth:
		return 2.2
	}
	return 1
}

func (c cardSheet) draw(area scene.Rect, all []shape.Card) {
	// Under the tree, charts take all the room. Only the count of their ramps can matter more, unless a
	// second chart prepares a question.
	if hasCharts(all) && area.H < besideHeight {
		if growth, grows := all[len(all)-1].(story.Growth); grows && len(all[0].(story.Charts).Charts) == 1 {
			all = []shape.Card{growth}
		}
		all = all[:1]
	}
	var shares []float64
	for _, card := range all {
		shares = append(shares, weigh(card))
	}
	if slices.Max(shares) == 1 && area.H == besideHeight { // light cards that come one by one keep their places
		shares = []float64{1, 1, 1}
	}
	for j, cell := range cards.Divide(area, shares)[:len(all)] {
		name := fig.Key("card", j)
		switch card := all[j].(type) {
		case story.Charts:
			c.Backing(name, cell)
			c.drawCharts(name, cell, card)
		case story.Growth:
			c.Backing(name, cell)
			c.drawGrowth(name, cell, card)
		default:
			c.Card(name, cell, card)
		}
	}
}
