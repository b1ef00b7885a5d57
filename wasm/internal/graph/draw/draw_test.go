package draw_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"stackvc/solver/graph/graphtext"
	"stackvc/solver/random"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/fig/figtest"
	"stackvc/wasm/internal/graph/draw"
	"stackvc/wasm/internal/graph/story"
	"stackvc/wasm/internal/graph/storytest"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

const phone, slide = 400.0, 1040.0

func options(width float64) fig.Options { return fig.Options{Width: width, Zoom: 1, Peek: -1} }

func generated(build func(random.Recipe) ([]int64, [][2]int), n int) *story.Story {
	return storytest.Of(build(random.Recipe{Seed: uint64(n), Length: n, Density: 30, Min: 1, Max: 30}))
}

func changed(s *story.Story, change func(*graphtext.Instance)) *story.Story {
	in := s.Instance
	change(&in)
	return story.New(story.NewTerms(in), func(string, float64) {})
}

func placed(s *story.Story, position func(v float64) (x, y float64)) *story.Story {
	return changed(s, func(in *graphtext.Instance) {
		for v := range s.N() {
			x, y := position(float64(v))
			in.Positions = append(in.Positions, [2]float64{x, y})
		}
	})
}

// dense has two thirds of all possible edges, and her vertices on one side.
func dense(side int) *story.Story {
	weights, edges := generated(random.Recipe.Cycle, 2*side).Graph.Weights(), [][2]int{}
	for u := range side {
		weights[side+u] = int64(1 + u%9)
		for v := range side {
			if (u*u+v)%3 > 0 {
				edges = append(edges, [2]int{u, side + v})
			}
		}
	}
	return storytest.Of(weights, edges)
}

func awkwardGraphs(t *testing.T) []*story.Story {
	twenty := generated(random.Recipe.Graph, 20)
	return append(storytest.Varied(18, 40),
		storytest.Tell(t, storytest.Example), storytest.Tell(t, "graph: a=p"), dense(7), dense(40),
		storytest.Tell(t, "graph: a=999999999999999000 b=p c=1 d=p a-b-c-d-a"),
		generated(random.Recipe.Grid, 100), generated(random.Recipe.Cycle, 100), generated(random.Recipe.Cycle, 300),
		changed(twenty, func(in *graphtext.Instance) {
			for v := range twenty.N() {
				in.Names = append(in.Names, fmt.Sprint("<b>Wolfgang & München</b> ", v))
			}
		}),
		placed(twenty, func(float64) (x, y float64) { return 7, 7 }),
		placed(twenty, func(v float64) (x, y float64) { return v * 1e-12, 0 }),
		placed(twenty, func(v float64) (x, y float64) { return math.Pow(-1e16, v), v }),
		placed(twenty, func(v float64) (x, y float64) { return math.Sqrt(v - 17), v }),
		placed(generated(random.Recipe.Cycle, 300), func(v float64) (x, y float64) { return math.Mod(v, 17), v / 17 }),
	)
}

func vertexSpots(s *scene.Scene) []scene.Spot {
	return slices.DeleteFunc(slices.Clone(s.Spots), func(spot scene.Spot) bool { return spot.Kind != "vertex" })
}

// assertClear checks that no vertex lies on another or on a label, and that the arrow keys reach them all.
func assertClear(t *testing.T, s *scene.Scene, where string) {
	t.Helper()
	figtest.AssertTidy(t, s, where)
	spots, moves := vertexSpots(s), map[int][4]int{}
	for i, spot := range spots {
		moves[spot.ID] = spot.Moves
		for _, other := range spots[:i] {
			if other.Box.Overlaps(spot.Box) {
				t.Fatalf("%s: %s lies on %s", where, spot.Label, other.Label)
			}
		}
		for _, item := range s.Items {
			if item.Text != "" && item.Key != fig.Key("value", spot.ID-1) && item.Bounds().Overlaps(spot.Box) {
				t.Fatalf("%s: %s lies on %s", where, spot.Label, item.Key)
			}
		}
	}
	for queue := []int{spots[0].ID}; len(queue) > 0; queue = queue[1:] {
		if next, unseen := moves[queue[0]]; unseen {
			delete(moves, queue[0])
			queue = append(queue, next[:]...)
		}
	}
	if len(moves) > 0 {
		t.Fatalf("%s: no key leads to %v", where, moves)
	}
}

func TestNothingHidesAnythingAndTheFocusShows(t *testing.T) {
	for n, s := range awkwardGraphs(t) {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			t.Parallel()
			g := draw.NewGraph(s)
			for turn, width := range []float64{phone, slide, []float64{720, 780, 1500}[n%3]} {
				for index := turn; index < s.Len(); index += 1 + s.Len()/8 {
					shot, look := s.Shot(s.Step(index), false), options(width)
					if turn == 2 {
						look.At, look.Zoom = 1+index*7%s.N(), []float64{0.4, 1, 2}[n/3%3]
					}
					shot.Cards = nil
					figure, where := g.Shot(shot, look), fmt.Sprintf("%.60s, step %d, %+v", s, index, look)
					assertClear(t, figure.Scene, where)
					focus := max(shot.Focus+1, 0)
					if look.At > 0 {
						focus = look.At
					}
					isFocus := func(spot scene.Spot) bool { return spot.ID == focus }
					if focus > 0 && !slices.ContainsFunc(vertexSpots(figure.Scene), isFocus) {
						t.Fatalf("%s: vertex %d is out of view", where, focus)
					}
				}
			}
		})
	}
}

func count(s *scene.Scene, keyPrefix string) (labels int) {
	for _, item := range s.Items {
		if item.Text != "" && strings.HasPrefix(item.Key, keyPrefix) {
			labels++
		}
	}
	return labels
}

func TestASlideShowsThirtyVerticesWithTheirLabelsAndAHundredWhole(t *testing.T) {
	for name, build := range map[string]func(random.Recipe) ([]int64, [][2]int){
		"graph": random.Recipe.Graph, "grid": random.Recipe.Grid, "cycle": random.Recipe.Cycle,
	} {
		for _, n := range []int{6, 12, 20, 30, 100} {
			s := generated(build, n)
			shot := s.Shot(s.Step(2), false) // all the shares
			figure := draw.NewGraph(s).Shot(shot, options(slide))
			spots := vertexSpots(figure.Scene)
			if len(spots) != n {
				t.Fatalf("a %s shows %d of %d vertices", name, len(spots), n)
			}
			shares := positiveShares(s)
			size, names, shown := spots[0].Box.H, count(figure.Scene, "name."), count(figure.Scene, "share.")
			if n <= 30 && (size < fig.VertexSize/2 || names < n*9/10 || shown < shares) {
				t.Errorf("a %s of %d has size %.0f, %d names, and %d of %d shares", name, n, size, names, shown, shares)
			}
		}
	}
}

func TestTheGraphHoldsStillThroughItsStory(t *testing.T) {
	s := storytest.Tell(t, storytest.Example)
	for _, width := range []float64{phone, slide} {
		g := draw.NewGraph(s)
		first := vertexSpots(g.Shot(s.Shot(s.Step(0), false), options(width)).Scene)
		for index := range s.Len() {
			figure := g.Shot(s.Shot(s.Step(index), false), options(width))
			assertClear(t, figure.Scene, fmt.Sprint("step ", index))
			for v, spot := range vertexSpots(figure.Scene) {
				now, then := spot.Box.Centre(), first[v].Box.Centre()
				if math.Hypot(now.X-then.X, now.Y-then.Y) > 1e-6 {
					t.Fatalf("%s moves in step %d", spot.Label, index)
				}
			}
		}
	}
}

func TestGivenPositionsKeepTheirArrangement(t *testing.T) {
	s := storytest.Tell(t, "graph: a=1@0,0 b=p@-2,1 c=3@2,1.5 a-b a-c")
	spots := vertexSpots(draw.NewGraph(s).Shot(s.Shot(s.Step(0), false), options(slide)).Scene)
	a, b, c := spots[0].Box.Centre(), spots[1].Box.Centre(), spots[2].Box.Centre()
	unit := b.Y - a.Y
	off := math.Abs(b.X-a.X+2*unit) + math.Abs(c.X-a.X-2*unit) + math.Abs(c.Y-a.Y-1.5*unit)
	if unit <= 0 || off > 1e-6 {
		t.Errorf("they stand at %v, %v and %v", a, b, c)
	}
}

func TestAShareWithoutRoomIsCounted(t *testing.T) {
	s := generated(random.Recipe.Cycle, 100)
	figure := draw.NewGraph(s).Shot(s.Shot(s.Step(2), false), options(slide))
	omitted := positiveShares(s) - count(figure.Scene, "share.")
	if note := fmt.Sprintf("no room for %d shares", omitted); !strings.Contains(figure.ScreenSVG(), note) {
		t.Errorf("the figure does not say %q", note)
	}
}

func positiveShares(s *story.Story) int {
	return len(slices.DeleteFunc(slices.Clone(s.Shares), func(share int64) bool { return share == 0 }))
}

func TestASketchHoldsEveryVertexOfTheLargestGraphs(t *testing.T) {
	largest := generated(random.Recipe.Grid, 160)
	for _, s := range append(awkwardGraphs(t), largest, dense(30), generated(random.Recipe.Cycle, 160),
		placed(largest, func(float64) (x, y float64) { return 0, 0 }),
	) {
		if !draw.Holds(s.N(), len(s.Graph.Edges())) {
			continue
		}
		figure := draw.NewGraph(s).Sketch(shape.Hand{Width: phone}).Draw(nil, [2]int{})
		where := fmt.Sprintf("%.60s", s)
		assertClear(t, figure.Scene, where)
		if shown := len(vertexSpots(figure.Scene)); shown != s.N() {
			t.Errorf("%s shows %d vertices", where, shown)
		}
	}
}
