package chart_test

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/wasm/internal/fig/figtest"
	"stackvc/wasm/internal/path"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/play/chart"
	"stackvc/wasm/internal/scene"
)

var polygon = regexp.MustCompile(`<path d="M([^"]*)Z"[^>]*data-key="([^"]*)"`)

// extents returns the box around each polygon, by its key.
func extents(s *scene.Scene) map[string]scene.Rect {
	boxes := map[string]scene.Rect{}
	for _, match := range polygon.FindAllStringSubmatch(s.ScreenSVG(), -1) {
		low, high := [2]float64{s.Width, s.Height}, [2]float64{}
		for j, text := range strings.Fields(strings.Replace(match[1], "L", " ", 1)) {
			value, _ := strconv.ParseFloat(text, 64)
			low[j%2], high[j%2] = min(low[j%2], value), max(high[j%2], value)
		}
		boxes[match[2]] = scene.Rect{X: low[0], Y: low[1], W: high[0] - low[0], H: high[1] - low[1]}
	}
	return boxes
}

func TestTheStarLiesInTheDeepestShadeAndCoversNoLabel(t *testing.T) {
	for _, text := range append(storytest.Varied(150, 14), "4 7 p 6 2 p 5 p 3 8 p 2") {
		s := storytest.Tell(t, text, solver.Corrected)
		g, err := play.New(path.New(s.Instance, func(string, float64) {}).Market(), s.Landmarks(), "")
		if err != nil {
			t.Fatal(err)
		}
		for _, band := range []scene.Rect{{W: 550, H: 332}, {W: 480, H: 228}} {
			if s.K() < 2 {
				break
			}
			plot, picture, where := &scene.Scene{Width: band.W, Height: band.H}, &scene.Scene{Width: band.W, Height: band.H}, fmt.Sprint(text, band)
			chart.Plot(plot, band, g, 0)
			chart.Map(picture, band, g, play.Selection{Picked: 0, Paired: 1})
			figtest.AssertTidy(t, plot, where)
			figtest.AssertTidy(t, picture, where)
			boxes := extents(picture)
			star, shaded, deepest := boxes["map.best"], false, false
			for key, box := range boxes {
				shaded = shaded || strings.HasPrefix(key, "map.level")
				deepest = deepest || strings.HasPrefix(key, "map.level") && strings.HasSuffix(key, ".7") && box.W*box.H > 0 && box.Overlaps(star)
			}
			if shaded && !deepest {
				t.Errorf("%s: the deepest shade has no area at the star", where)
			}
			for _, item := range picture.Items {
				if item.Text != "" && item.Bounds().Overlaps(star) {
					t.Errorf("%s: the star covers %q", where, item.Text)
				}
			}
		}
	}
}
