package draw_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"stackvc/solver/random"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/fig/figtest"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/draw"
	"stackvc/wasm/internal/tree/story"
	"stackvc/wasm/internal/tree/treetest"
)

var widths = []float64{400, 1000, 720, 1400}

func awkwardTrees() []string {
	puzzle, _ := story.SubsetSumTree([]int64{100, 200, 400, 800, 1600, 3200, 6400, 12800, 25600}, 44450)
	return append(treetest.Varied(10, 10), treetest.Example, treetest.SubsetSum,
		treetext.Instance{Tree: puzzle}.String(),
		"tree: p", "tree: 0 (p) 0", "tree: 1 5 p 9 8 p 3 2 6", "tree: 999999999999999000 (p 1) (p) 5",
		"tree: 0.000000000000000001 (p) 0.5 p",
		`tree: "<b>a & b</b>"=9 ("a very long name, indeed"=5 München=6 "\\end{x}%"=p) c=p`,
		"tree: 50"+strings.Repeat(" (3 p)", 12)+" 1", "tree: p"+strings.Repeat(" (3)", 12)+" 1",
		treetest.Text(random.Typical(40, 3), 0),
		treetest.Text(random.Recipe{Seed: 1, Length: 20, Density: 70, Min: 1e6, Max: 9999999}, 2))
}

// assertWhole checks that a vertex is in view, and that the folds hold all that is not.
func assertWhole(t *testing.T, figure fig.Figure, vertex, vertices int, where string) {
	t.Helper()
	inView := false
	for _, spot := range figure.Spots {
		if spot.Kind == "vertex" {
			vertices, inView = vertices-1, inView || spot.ID == vertex+1
		}
	}
	for _, item := range figure.Items {
		if strings.HasPrefix(item.Key, "fold.text") {
			hidden, _ := strconv.Atoi(strings.ReplaceAll(item.Text, ",", ""))
			vertices -= hidden
		}
	}
	if !inView || vertices != 0 {
		t.Fatalf("%s: in view %v, and %d vertices are not accounted for", where, inView, vertices)
	}
}

func TestEveryShotIsTidyAndInView(t *testing.T) {
	for n, text := range awkwardTrees() {
		t.Run(fmt.Sprint(n), func(t *testing.T) {
			t.Parallel()
			s, turn, shots := treetest.Tell(t, text), 0, 0
			for _, predicting := range []bool{false, true} {
				treetest.EachShot(s, predicting, func(shot shape.Shot, where string) {
					shots++
					for _, width := range [][]float64{widths[:2], widths[2:]}[(shots+len(text))%2] {
						options := fig.Options{Width: width, Zoom: 1, Peek: -1}
						where, focus := fmt.Sprintf("%s, %s, width %v", text, where, width), shot.Focus
						if turn++; predicting {
							focus = turn * 7 % s.N()
							options.At, options.Peek, options.Zoom = focus+1, turn%13, []float64{0.4, 1, 1.7}[turn%3]
						}
						figure := draw.Shot(s, shot, options)
						figtest.AssertTidy(t, figure.WithCaption(shot.Sentence), where)
						if shot.Mark != nil {
							assertWhole(t, figure, focus, s.N(), where)
						}
					}
				})
			}
		})
	}
}

func TestAFrameOfALargeTreeDrawsOnlyItsWindow(t *testing.T) {
	for _, text := range []string{treetest.Text(random.Typical(100_000, 1), 0),
		"tree: 99" + strings.Repeat(" (3 p)", 50_000), "tree:" + strings.Repeat(" 4 (p) 3", 33_000)} {
		s := treetest.Tell(t, text)
		for index := 0; index < s.Len(); index += 9973 {
			shot, where := s.Shot(s.Step(index), false), fmt.Sprintf("%.20s, step %d", text, index)
			figure := draw.Shot(s, shot, fig.Options{Width: 1000, Zoom: 1, Peek: -1})
			figtest.AssertTidy(t, figure.Scene, where)
			if assertWhole(t, figure, shot.Focus, s.N(), where); len(figure.Items) > 400 {
				t.Errorf("%s has %d items", where, len(figure.Items))
			}
		}
	}
}

func TestHundredsOfRampsShowAsTheirEnvelope(t *testing.T) {
	puzzle, _ := story.SubsetSumTree([]int64{10, 20, 40, 80, 160, 320, 640, 1280, 2560}, 4445)
	s := treetest.Tell(t, treetext.Instance{Tree: puzzle}.String())
	figure := draw.Shot(s, s.Shot(s.Step(s.Start(story.Down)-1), false), fig.Options{Width: 1000, Zoom: 1, Peek: -1})
	ramps := len(s.Finished(0, tree.Free).Ramps)
	if svg := figure.ScreenSVG(); ramps < 400 || !strings.Contains(svg, ".envelope") ||
		!strings.Contains(svg, fmt.Sprint(ramps, " ramps")) || len(figure.Items) > 250 {
		t.Errorf("%d ramps are drawn as %d items", ramps, len(figure.Items))
	}
}
