package engine

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tour"
)

const tableRows = 100

// A Frame is all that the page shows for a state.
type Frame struct {
	Figure                  Picture
	Charts                  *Picture
	Sentence                string
	Listing                 *shape.Listing
	Question                *Question
	Questions               int // in all, while predicting
	Reasons                 []Reason
	Trip                    *Trip
	Leader                  *Leader
	Stop                    *Stop
	Result                  shape.Result
	Miss                    *shape.Miss
	Table                   *shape.Table
	Step, Steps             int
	FirstStep, LastStep     int
	Phases                  []shape.Phase
	FirstVertex, LastVertex int
	Camera                  string // set if the figure can be drawn on
	Tail                    string
}

// A Reason is a side trip that the step offers.
type Reason struct{ Key, Title string }

// A Trip is the side trip on show. One that is not in line was opened by the state's key trip.
type Trip struct {
	Title         string
	Frame, Frames int
	InLine        bool
}

// A Picture is an SVG element with the places in it that react.
type Picture struct {
	SVG           string
	Width, Height float64
	Spots         []Spot
}

// A Spot is a [scene.Spot] for the page.
type Spot struct {
	Kind                string `is:"vertex choice branch fold overview plot plot-handle map map-handle sketch"`
	ID                  int
	Label, Value        string
	Moves               [4]int
	X, Y, Width, Height float64
}

func pictureOf(s *scene.Scene) Picture {
	picture := Picture{SVG: s.ScreenSVG(), Width: s.Width, Height: s.Height}
	for _, spot := range s.Spots {
		picture.Spots = append(picture.Spots, Spot{
			spot.Kind, spot.ID, spot.Label, spot.Value, spot.Moves, spot.Box.X, spot.Box.Y, spot.Box.W, spot.Box.H,
		})
	}
	return picture
}

func (v view) drawOptions() fig.Options {
	width := float64(min(max(v.lens.Width, 380), 2400))
	return fig.Options{
		Width: width, Zoom: float64(v.state.Zoom) / 100, At: v.state.At,
		Peek: v.lens.Peek, Predicting: v.state.Predict, Stacked: v.lens.Stacked,
	}
}

// A drawing is what both the screen and the exports show of a state.
type drawing struct {
	fig.Figure
	Sentence string
	Listing  shape.Listing
	charts   *scene.Scene // set only if they stand apart from the figure
	camera   string       // set only for a sketch
	game     *play.Game   // set only if the prices are a person's own
}

func (v view) draw(place tour.Place, options fig.Options) (drawing, error) {
	if v.state.View == "draw" {
		sketch := v.Instance.Instance.(shape.Drawable).Sketch(v.hand())
		return drawing{Figure: sketch.Figure, Sentence: sketch.Sentence, camera: sketch.Camera}, nil
	}
	if v.state.View != "play" {
		shot := v.tour.Shot(place, options.Predicting)
		figure := v.story.Draw(shot, options)
		return drawing{Figure: figure, Sentence: say.Unbroken(shot.Sentence), Listing: shot.Listing}, nil
	}
	game, err := v.game(v.state.Prices)
	if err != nil {
		return drawing{}, err
	}
	figure, charts := game.Draw(game, v.selection(), options)
	return drawing{Figure: figure, Sentence: game.Sentence(), charts: charts, game: game}, nil
}

type frameParams struct {
	Table bool // the page has none for this result yet
}

func (v view) frame(params frameParams) (Frame, error) {
	v.state.Step = v.step()
	place := v.place()
	d, err := v.draw(place, v.drawOptions())
	if err != nil {
		return Frame{}, err
	}
	result, err := v.result()
	if err != nil {
		return Frame{}, err
	}
	frame := Frame{
		Figure: pictureOf(d.Scene), FirstVertex: d.First + 1, LastVertex: d.Last + 1,
		Sentence: d.Sentence, Result: result.Result(),
		Step: v.state.Step, Steps: v.steps(), Phases: v.tour.Phases(), Tail: v.state.Tail(v.Facts().Vertices),
	}
	frame.FirstStep, frame.LastStep = v.phaseSpan()
	if d.charts != nil {
		frame.Charts = new(pictureOf(d.charts))
	}
	switch v.state.View {
	case "play":
		frame.Leader = leaderOf(d.game, v.selection())
	case "draw":
		frame.Camera = d.camera
	default:
		frame.Listing = &d.Listing
		v.addLesson(&frame, place)
	}
	if fallible, canMiss := result.(shape.Fallible); canMiss && fallible.Miss() != nil {
		frame.Miss = fallible.Miss()
		frame.Miss.Step = v.tour.Index(frame.Miss.Step)
	}
	if v.visit != nil {
		return v.asStop(frame)
	}
	if params.Table {
		frame.Table = new(result.Table(tableRows))
	}
	return frame, nil
}

// addLesson adds the question and the side trips that belong to a place.
func (v view) addLesson(frame *Frame, place tour.Place) {
	if question := v.question(); question != nil {
		frame.Question = &Question{question.Prompt, question.Choices}
	}
	if v.state.Predict {
		frame.Questions = v.questionCount()
	}
	if trip := place.Trip; trip != nil {
		frame.Trip = &Trip{Title: trip.Title, Frame: place.Frame, Frames: trip.Frames, InLine: v.state.Trip == ""}
		return
	}
	for _, trip := range v.story.TripsAt(place.Step) {
		frame.Reasons = append(frame.Reasons, Reason{trip.Key, trip.Title})
	}
}
