package graph

import (
	"errors"
	"slices"
	"strings"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

func (g *instance) Sketch(hand shape.Hand) shape.Sketch {
	sketch := g.drawn().Sketch(hand)
	if sketch == nil {
		return shape.Sketch{
			Figure:   g.drawn().Alone(hand.Width),
			Sentence: "This graph is too large to draw on. Change it in its text, or start from a blank sheet.",
		}
	}
	sentence, closing := g.advice(), [2]int{hand.Refused[0] - 1, hand.Refused[1] - 1}
	var ring []int
	if g.has(closing[0]) && g.has(closing[1]) {
		in := g.terms.Graph
		_, err := graph.New(in.Weights(), append(slices.Clone(in.Edges()), closing))
		if reason, culprits := g.objection(err); culprits != nil {
			sentence, ring = reason, culprits
		}
	}
	return shape.Sketch{Figure: sketch.Draw(ring, closing), Sentence: sentence, Camera: sketch.Camera()}
}

// advice names the next thing to try.
func (g *instance) advice() string {
	const joining = "Drag a vertex onto another to join them, or to a free place to move it."
	switch t := g.terms; {
	case t.N() == 0:
		return "Click or tap the sheet to add a vertex."
	case t.N() == 1:
		return "Add another vertex. Then drag one onto the other to join them."
	case len(t.Graph.Edges()) == 0:
		return joining
	case t.K() == 0:
		return "The leader owns nothing yet. Select a vertex to make it priceable, or to change its weight."
	}
	return joining + " Click or tap a free place to add one, and a vertex or an edge to change it."
}

// objection says why an edit breaks a rule of the game, and which vertices show it. They are nil for other errors.
func (g *instance) objection(err error) (reason string, culprits []int) {
	const mostNamed = 9
	if odd, is := errors.AsType[*graph.OddCycleError](err); is {
		reason = "That edge would close a cycle of " + say.Count(len(odd.Cycle))
		if len(odd.Cycle) <= mostNamed {
			var names []string
			for _, v := range odd.Cycle {
				names = append(names, g.terms.Name(v))
			}
			reason += ": " + strings.Join(append(names, names[0]), "–")
		}
		return reason + ". Round and square vertices must alternate, and around an odd cycle they cannot.", odd.Cycle
	}
	if pair, is := errors.AsType[*graph.AdjacentError](err); is {
		return "Two priceable vertices cannot be neighbours. The follower would have to buy " +
			g.terms.Name(pair.Edge[0]) + " or " + g.terms.Name(pair.Edge[1]) + ", at any price.", pair.Edge[:]
	}
	return "", nil
}
