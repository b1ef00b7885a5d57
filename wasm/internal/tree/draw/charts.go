package draw

import (
	"slices"
	"strings"

	"stackvc/solver"
	"stackvc/wasm/internal/cards"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tree/story"
)

const (
	arrowWidth = 22.0
	// A chart that may be left out is, if those in its row would be narrower than this.
	leastChartWidth = 200.0
	// A spot's ID packs the index of its ramp with that of its chart.
	chartsPerShot = 4
)

// A peek is the ramp being pointed at.
type peek struct {
	chart *story.Chart
	ramp  int
}

func findPeek(all []shape.Card, id int) peek {
	card, _ := all[0].(story.Charts)
	if index, ramp := id%chartsPerShot, id/chartsPerShot; id >= 0 && index < len(card.Charts) {
		if chart := card.Charts[index]; chart.Traced() && ramp < len(chart.Ramps) {
			return peek{chart, ramp}
		}
	}
	return peek{}
}

// A revenueRange is what the charts of a card share, so that their heights compare.
type revenueRange struct{ low, high int64 }

func rangeOf(charts []*story.Chart) revenueRange {
	r, reach := revenueRange{low: solver.Inf}, int64(0)
	for _, chart := range charts {
		reach = max(reach, chart.Reach)
		for _, point := range extremes(chart) {
			r = revenueRange{min(r.low, point.Revenue), max(r.high, point.Revenue)}
		}
	}
	// High in a large tree the ramps are a speck of the revenue, so the axis starts near them and not at 0.
	// A peak would look flat too.
	if r.low == solver.Inf || r.low/3 <= max(reach, r.high-r.low) && charts[0].Peak == nil {
		r.low = 0
	}
	return r
}

// extremes lists points of a chart, among them its lowest and highest.
func extremes(chart *story.Chart) (points []story.Point) {
	ramps := slices.Concat(chart.Ramps, chart.Beaten)
	switch {
	case chart.Pending:
		return nil
	case chart.Peak != nil:
		return []story.Point{chart.Peak.At(0), chart.Peak.Top, chart.Peak.At(chart.Reach)}
	case chart.Addition != nil:
		ramps = append(ramps, chart.Addition.Sum())
		for _, addend := range shownAddends(chart) {
			ramps, points = append(ramps, addend.Ramp), append(points, story.Point{})
		}
	}
	for _, ramp := range ramps {
		if piece, shows := clip(chart, ramp); shows {
			points = append(points, piece[0], piece[2])
		}
	}
	return points
}

func widthShare(chart *story.Chart) float64 {
	if chart.Addition != nil {
		return 1.5
	}
	return 1
}

func widthShares(charts []*story.Chart) (sum float64) {
	for _, chart := range charts {
		sum += widthShare(chart)
	}
	return sum
}

// fitting leaves out the charts that may be, until the others are wide enough.
func fitting(charts []*story.Chart, width float64) []*story.Chart {
	charts = slices.Clone(charts)
	for {
		aside := slices.IndexFunc(charts, func(chart *story.Chart) bool { return chart.Aside })
		if aside < 0 || width/widthShares(charts) >= leastChartWidth {
			return charts
		}
		charts = slices.Delete(charts, aside, aside+1)
	}
}

func (c cardSheet) drawCharts(name string, cell scene.Rect, card story.Charts) {
	left, room, shown := cell.X+cards.Padding, cell.W-2*cards.Padding, fitting(card.Charts, cell.W)
	c.Label(name+".title", left, cell.Y+20, card.Title, fig.Sum.Strong().From(scene.Start).Fitted(card.Title, room))
	bottom, lines := cell.Y+cell.H-4, card.Sums
	if shown[0] != card.Charts[0] {
		lines = nil // they would speak of a chart that is left out
	}
	if joined := strings.Join(lines, " "); joined != "" && fig.Small.Width(joined) <= room {
		lines = []string{joined}
	}
	for row, line := range slices.Backward(lines) {
		c.Label(fig.Key(name+".sum", row), left, bottom-12, line, fig.Note.From(scene.Start).Fitted(line, room))
		bottom -= 22
	}
	revenue, area := rangeOf(shown), scene.Rect{X: cell.X + 8, Y: cell.Y + 36, H: bottom - cell.Y - 38}
	for j, chart := range shown {
		area.W = (cell.W - 16 - arrowWidth*float64(len(shown)-1)) * widthShare(chart) / widthShares(shown)
		c.drawChart(area, chart, slices.Index(card.Charts, chart), revenue)
		if j > 0 && chart.Arrow != "" {
			c.drawArrow(fig.Pt(area.X-arrowWidth/2, area.Centre().Y+14), chart.Arrow, cell)
		}
		area.X += area.W + arrowWidth
	}
}

func (c cardSheet) drawArrow(at scene.Point, word string, cell scene.Rect) {
	from, to := fig.Pt(at.X-12, at.Y), fig.Pt(at.X+14, at.Y)
	c.Line("arrow", fig.Stroke(scene.Ink, 2), from, fig.Pt(to.X-6, to.Y))
	c.Arrowhead("arrow.tip", from, to, scene.Ink)
	c.LabelWhereFree("arrow.word", word, fig.Small.In(scene.Ink), cell, nil, fig.Pt(at.X, at.Y-17),
		fig.Pt(at.X, at.Y+17))
}
