package trip

import (
	"slices"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/shape"
)

const p = solver.Priceable

// Sample paths stand in where the user's own lacks a kind of pair, or would spoil a question. They come in twos,
// in case one is the user's own.
var (
	pairSamples = [2][2][]int64{
		{{2, p, 7, p, 3}, {3, p, 5, p, 1}},       // in the same part
		{{2, p, 7, 4, p, 1}, {1, p, 9, 3, p, 2}}, // opposite
	}
	missSamples = [2][]int64{{p, 3, 1, p, 2, p, 2, 5, p}, {p, 3, 1, p, 2, 2, p, 2, 5, p}}
)

// sample tells a path that is not the guide's own.
func (g *Guide) sample(samples [2][]int64, rule solver.Rule) *Guide {
	own := slices.Equal(samples[0], g.Path.Weights())
	path, _ := solver.NewPath(samples[bit(own)]) // they are valid
	return NewGuide(story.New(notation.Instance{Path: path}, rule, func() {}))
}

// lastSpoilt is the last step whose question a trip about priceable vertex i would answer.
func (g *Guide) lastSpoilt(key string, i int) int {
	switch key {
	case "stretch", shape.BestTrip: // one hides what lies ahead, and the other follows the last step
		return 0
	case "gap":
		return g.SettleStep(i)
	case "branches":
		return g.FanStep(i) + 2
	}
	return g.Start(story.Follower) - 1
}

// tripFrom makes a trip that starts from a step. While a question that it would answer lies ahead, Predict
// plays it on a sample path, as a worked example.
func (g *Guide) tripFrom(step int, about topic, i int) shape.Trip {
	own := about(g, i)
	own.After = step
	if step >= g.lastSpoilt(own.Key, i) {
		return own
	}
	trip := own
	trip.Shot = func(frame int, predicting bool) shape.Shot {
		if !predicting {
			return own.Shot(frame, false)
		}
		samples, rule := pairSamples[bit(g.Path.Opposite(i))], solver.Corrected
		if own.Key == "miss" {
			samples, rule = missSamples, solver.Published
		}
		shot := about(g.sample(samples, rule), 0).Shot(frame, false)
		shot.Sentence = "Example: " + shot.Sentence
		return shot
	}
	return trip
}

// endingAtHome is for a trip in line whose last frame a question stands beside, and so must show the user's own
// path. A worked example makes room by skipping its first frame if the later ones repeat that, else its last.
func (g *Guide) endingAtHome(trip shape.Trip) shape.Trip {
	shoot, last := trip.Shot, trip.Frames-1
	trip.Shot = func(frame int, predicting bool) shape.Shot {
		shot := shoot(frame, predicting)
		switch {
		case !predicting || shot.Cards[0].(*Case).Story == g.Story:
		case frame == last:
			shot = g.Shot(g.Step(trip.After), true)
			shot.Sentence = "That was a worked example on another path. Now back to yours."
		case trip.Key != "ends":
			shot = shoot(frame+1, true)
		}
		return shot
	}
	return trip
}
