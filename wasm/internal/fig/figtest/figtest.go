// Package figtest checks figures in tests.
package figtest

import (
	"strings"
	"testing"

	"stackvc/wasm/internal/scene"
)

// AssertTidy checks that keys are unique, numbers are finite, and labels stay in the figure and apart.
func AssertTidy(t *testing.T, s *scene.Scene, where string) {
	t.Helper()
	keys, whole := map[string]bool{}, scene.Rect{W: s.Width, H: s.Height}
	var labels []scene.Item
	var boxes []scene.Rect
	for _, item := range s.Items {
		if keys[item.Key] {
			t.Fatalf("%s: two items have the key %s", where, item.Key)
		}
		keys[item.Key] = true
		if item.Text == "" {
			continue
		}
		if !whole.Holds(item.Bounds()) {
			t.Fatalf("%s: %s %q at %v leaves %v", where, item.Key, item.Text, item.Bounds(), whole)
		}
		if strings.Count(scene.TeX(item.Text), "?") != strings.Count(item.Text, "?") {
			t.Fatalf("%s: TeX cannot spell %q", where, item.Text)
		}
		box := item.Bounds()
		for j, other := range labels {
			if boxes[j].Overlaps(box) {
				t.Fatalf("%s: %s %q overlaps %s %q", where, item.Key, item.Text, other.Key, other.Text)
			}
		}
		labels, boxes = append(labels, item), append(boxes, box)
	}
	if svg := s.ScreenSVG(); strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") || strings.Contains(svg, `height="-`) {
		t.Fatalf("%s: a bad number in %s", where, svg)
	}
}
