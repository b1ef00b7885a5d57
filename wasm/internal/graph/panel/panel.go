// Package panel draws the cards of a graph's story: bars, the search tree, and those that all shapes share.
package panel

import (
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

const (
	// footHeight is that of the card under a search tree.
	footHeight = 128.0
	// leastTreeHeight shows at least four levels. The foot gives way before the tree gets less.
	leastTreeHeight = 190.0
)

// Draw fills an area with the cards of a shot.
func Draw(sheet fig.Sheet, numbers say.Numbers, area scene.Rect, all []shape.Card) {
	s := cards.Sheet{Sheet: sheet, Numbers: numbers}
	cells := divide(area, all)
	for i, cell := range cells {
		name := fig.Key("card", i)
		switch card := all[i].(type) {
		case story.Bars:
			s.Backing(name, cell)
			drawBars(s, cell, card)
		case story.Tree:
			s.Backing(name, cell)
			drawTree(s, cell, headTree(s, cell, card, all[len(cells):]), card)
		default:
			s.Card(name, cell, card)
		}
	}
}

// headTree returns the height below a tree's heading. A gauge that got no cell takes the heading's place.
func headTree(s cards.Sheet, cell scene.Rect, tree story.Tree, leftOver []shape.Card) float64 {
	for _, card := range leftOver {
		if gauge, isGauge := card.(story.Bars); isGauge {
			return drawStrip(s, cell, gauge)
		}
	}
	return heading(s, "tree", cell, "The search", "best "+s.Number(tree.Best), scene.Orange) + 4
}

func divide(area scene.Rect, all []shape.Card) []scene.Rect {
	shares := make([]float64, len(all))
	for i, card := range all {
		if _, isTree := card.(story.Tree); isTree {
			return divideUnderTree(area)
		}
		shares[i] = 1
	}
	return cards.Divide(area, shares)
}

func divideUnderTree(area scene.Rect) []scene.Rect {
	treeHeight := area.H - footHeight - cards.Gap
	switch {
	case cards.IsRow(area):
		return cards.Divide(area, []float64{3, 2})
	case treeHeight < leastTreeHeight:
		return []scene.Rect{area}
	default:
		return cards.Divide(area, []float64{treeHeight + cards.Gap, footHeight + cards.Gap})
	}
}
