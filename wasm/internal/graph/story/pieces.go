package story

import (
	"stackvc/solver/graph"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var piecesCode = []string{
	"R = his cover, if the round side is free",
	"S = his cover, if the square side is free",
	"set aside each fixed vertex",
	"  that is in both, or in neither",
	"solve each piece that is left",
}

func (s *Story) piecesShot(step Step) shape.Shot {
	alone := s.extremes().alone
	inPlay := make([]bool, s.N())
	for _, piece := range s.pieces {
		for _, v := range piece.Vertices {
			inPlay[v] = true
		}
	}
	var settled []int
	for v := range inPlay {
		if !inPlay[v] {
			settled = append(settled, v)
		}
	}
	shot := shape.Shot{Focus: nowhere, Listing: shape.Listing{Title: "Pieces", Lines: piecesCode}}
	shot.Mark = func(v int) shape.Mark {
		faded := step.Kind == Settle && !inPlay[v]
		return shape.Mark{Price: "0", Covered: alone[graph.A].Cover[v], Rival: alone[graph.B].Cover[v], Faded: faded}
	}
	if settled != nil {
		shot.Focus = settled[0]
	}
	if step.Kind == Extremes {
		round, square := alone[graph.A].CostEntry(), alone[graph.B].CostEntry()
		round.Title, round.Note = "Round side for free", "he buys the filled vertices"
		square.Title, square.Note, square.Rival = "Square side for free", "he buys the vertices with a blue ring", true
		shot.Cards = []shape.Card{round, square}
		shot.Sentence = "Before searching, find what no price can change. Compare the two extremes: " +
			"his cover with only her round side for free (filled), and with only her square side (blue)."
		return shot
	}
	shot.EdgeMark = s.edgesWithin(func(v int) bool { return inPlay[v] })
	shot.Listing.Lit = 2
	shot.Listing.Values = []shape.Value{{"set aside", say.Count(len(settled))}, {"pieces", say.Count(len(s.pieces))}}
	shot.Cards = []shape.Card{
		shape.Entry{
			Title: "Set aside", Total: say.Count(len(settled)), Note: "fixed vertices in both covers, or in neither",
		},
		shape.Entry{Title: "Pieces left", Total: say.Count(len(s.pieces)), Note: "what she earns in them adds up"},
		shape.Entry{
			Title: "Pieces to search", Total: say.Count(len(s.searches)), Note: "those with her vertices on both sides",
		},
	}
	shot.Sentence = "These two favour round most and square most, so a fixed vertex in both is always bought, " +
		"and one in neither never" +
		say.Either(settled == nil, "; here there is none. ", ": set "+s.list(settled)+" aside. ") + s.tellPieces()
	return shot
}

func (s *Story) tellPieces() string {
	pieces, searched := say.Count(len(s.pieces)), len(s.searches)
	switch {
	case searched == 0:
		return "No piece of the rest has her vertices on both sides, so she sells them all."
	case len(s.pieces) == 1:
		return "One connected piece is left to search."
	case searched == len(s.pieces):
		return say.Fill("That leaves {} pieces, and she searches each by itself.", pieces)
	}
	return say.Fill("That leaves {} pieces. She searches {}, and sells all where there are no rivals.",
		pieces, say.Count(searched))
}

// edgesWithin fades each edge that has an end outside.
func (s *Story) edgesWithin(inside func(v int) bool) func(edge int) shape.Mark {
	return func(edge int) shape.Mark {
		ends := s.Graph.Edges()[edge]
		return shape.Mark{Faded: !inside(ends[0]) || !inside(ends[1])}
	}
}
