package engine

import (
	"errors"

	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/path/draw"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

const (
	defaultWidth = 1000
	tableRows    = 100
)

func (v view) drawOptions() draw.Options {
	width := min(max(v.request.number("width", defaultWidth), 380), 2400)
	if v.state.View == "watch" { // zooming out would shrink the leader's charts with the path
		width = width * 100 / v.state.Zoom
	}
	return draw.Options{Width: float64(max(width, 380)), At: v.state.At, Predicting: v.state.Predict,
		Stacked: v.request.Params["stacked"] == "true", Overview: v.overview}
}

// A drawing is what both the screen and the exports show of a state.
type drawing struct {
	fig.Figure
	sentence string
	charts   *scene.Scene // set only if they stand apart from the figure
	game     *play.Game   // set only if the prices are a person's own
}

func (v view) draw(step story.Step, options draw.Options) (drawing, error) {
	if v.state.View != "play" {
		return drawing{Figure: draw.Step(v.story(), step, options), sentence: v.story().Sentence(step, v.state.Predict)}, nil
	}
	game, err := v.game()
	if err != nil {
		return drawing{}, err
	}
	figure, charts := draw.Leader(game, v.selection(), options)
	return drawing{figure, game.Sentence(), charts, game}, nil
}

// result is the story whose result is on show. A person's own prices are always held against the optimum.
func (v view) result() *story.Story {
	if v.state.View == "play" {
		return v.loaded.story(solver.Corrected)
	}
	return v.story()
}

// frame is all that the page shows for a state.
func (v view) frame() (any, error) {
	s, step, options := v.story(), v.step(), v.drawOptions()
	options.Peek = draw.BranchOf(s, v.request.number("peek", -1))
	d, err := v.draw(step, options)
	if err != nil {
		return nil, err
	}
	first, last := v.phaseSpan()
	v.state.Step = step.Index
	frame := jsonout.Object{
		"step": step.Index, "steps": s.Len(), "firstStep": first, "lastStep": last, "phases": phasesOf(s), "tail": v.state.Tail(s.N()),
		"figure": pictureOf(d.Scene), "firstVertex": d.First + 1, "lastVertex": d.Last + 1, "sentence": d.sentence,
		"result": resultOf(v.result()), "charts": nil, "listing": nil, "question": nil, "leader": nil, "table": nil,
	}
	if d.charts != nil {
		frame["charts"] = pictureOf(d.charts)
	}
	if d.game != nil {
		frame["leader"] = leaderOf(d.game, v.selection())
	} else {
		frame["listing"] = listingOf(s.Listing(step, v.state.Predict))
		if question := v.question(); question != nil {
			frame["question"] = jsonout.Object{"prompt": question.Prompt, "choices": question.Choices}
		}
	}
	if v.request.Params["table"] != "" {
		frame["table"] = tableOf(v.result())
	}
	return frame, nil
}

// question is what to ask before going on to the next step, if anything.
func (v view) question() *story.Question {
	next := v.step().Index + 1
	if _, last := v.phaseSpan(); !v.state.Predict || next > last {
		return nil
	}
	return v.story().Question(v.story().Step(next))
}

func (v view) answer() (any, error) {
	question := v.question()
	if question == nil {
		return nil, errors.New("nothing is asked at this step")
	}
	right := false
	if v.request.Params["skip"] == "" {
		var err error
		if right, err = question.Accepts(v.request.Params["reply"]); err != nil {
			return nil, err
		}
	}
	return jsonout.Object{"right": right, "answer": question.Answer, "explanation": question.Explanation}, nil
}

func pictureOf(s *scene.Scene) jsonout.Object {
	return jsonout.Object{"svg": s.ScreenSVG(), "width": s.Width, "height": s.Height, "spots": jsonout.Of(s.Spots, func(spot scene.Spot) any {
		return jsonout.Object{
			"kind": spot.Kind, "id": spot.ID, "label": spot.Label, "value": spot.Value,
			"x": spot.Box.X, "y": spot.Box.Y, "width": spot.Box.W, "height": spot.Box.H,
		}
	})}
}

func phasesOf(s *story.Story) (phases []jsonout.Object) {
	for _, phase := range story.Phases {
		if first, count := s.Span(phase); count > 0 {
			phases = append(phases, jsonout.Object{"key": phase.Key(), "title": phase.Title(), "first": first, "count": count})
		}
	}
	return phases
}

func listingOf(l story.Listing) jsonout.Object {
	return jsonout.Object{"title": l.Title, "lines": l.Lines, "lit": l.Lit,
		"values": jsonout.Of(l.Values, func(value story.Value) any { return []string{value.Name, value.Text} })}
}

func resultOf(s *story.Story) jsonout.Object {
	result := jsonout.Object{
		"revenue": s.Number(s.Revenue), "claimed": s.Number(s.Claimed), "optimum": s.Number(s.Optimum), "checked": s.Checked, "missStep": nil,
	}
	if miss := s.Miss(); miss != nil {
		result["missStep"] = miss.Step
	}
	return result
}

// tableOf lists the first priceable vertices: name, position, benchmark bounds, option, true bounds,
// price and fate.
func tableOf(s *story.Story) jsonout.List {
	span := func(b solver.Bounds) string { return s.Number(b.Lower) + " to " + s.Number(b.Upper) }
	return jsonout.List{Len: min(s.K(), tableRows), AppendItem: func(out []byte, i int) []byte {
		sold := "no"
		if s.Sold(i) {
			sold = "yes"
		}
		return jsonout.Append(out, []string{
			say.P(i), say.Count(s.Position(i) + 1), span(s.Bounds[i]), story.OptionName(s.Scheme[i]),
			span(s.TrueBounds(i)), s.Number(s.Prices[i]), sold,
		})
	}}
}
