package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

const (
	overviewBuckets = 96
	overviewHeight  = 36.0
)

// An Overview is the whole path in miniature. It takes linear time, so make one per instance.
type Overview struct {
	heights   []float64 // the mean fixed weight of each stretch, from 0 to 1
	priceable []int     // listed only if every vertex has a stretch of its own
}

// NewOverview sums the path up.
func NewOverview(path solver.Path) *Overview {
	weights := path.Weights()
	o := &Overview{heights: make([]float64, min(len(weights), overviewBuckets))}
	highest := 1.0
	for b := range o.heights {
		stretch := weights[b*len(weights)/len(o.heights) : (b+1)*len(weights)/len(o.heights)]
		var sum int64
		for _, weight := range stretch {
			sum += max(0, weight)
		}
		o.heights[b] = float64(sum) / float64(len(stretch))
		highest = max(highest, o.heights[b])
	}
	for b := range o.heights {
		o.heights[b] /= highest
	}
	if len(weights) <= overviewBuckets {
		o.priceable = path.Priceable()
	}
	return o
}

func (c canvas) drawOverview(o *Overview) {
	n := c.terms.N()
	widest := say.Count(n) + "–" + say.Count(n) + " of " + say.Count(n)
	strip := scene.Rect{X: fig.Inset + 4, Y: c.Height + 6, W: c.Width - fig.Small.Width(widest) - 30, H: 24}
	bottom, bucket := strip.Y+strip.H, strip.W/float64(len(o.heights))
	outline := []scene.Point{fig.Pt(strip.X, bottom)}
	for b, height := range o.heights {
		y := bottom - 2 - height*(strip.H-8)
		outline = append(outline, fig.Pt(strip.X+float64(b)*bucket, y), fig.Pt(strip.X+float64(b+1)*bucket, y))
	}
	c.Polygon("overview", scene.Style{Fill: scene.Rule}, append(outline, fig.Pt(strip.X+strip.W, bottom))...)
	for _, v := range o.priceable {
		c.Dot(fig.Key("overview", v), fig.Pt(strip.X+(float64(v)+0.5)*bucket, bottom-9), min(4.5, bucket*0.7),
			scene.Style{Fill: scene.Orange})
	}
	left, width := strip.W*float64(c.first)/float64(n), strip.W*float64(c.last-c.first+1)/float64(n)
	c.Box("overview.window", scene.Rect{X: strip.X + left - 2, Y: strip.Y, W: width + 4, H: strip.H + 2}, 4,
		fig.Stroke(scene.Violet, 2.5))
	c.Label("overview.range", c.Width-fig.Inset-4, strip.Y+strip.H/2+2,
		say.Count(c.first+1)+"–"+say.Count(c.last+1)+" of "+say.Count(n), fig.Small.From(scene.End))
	c.Spots = append(c.Spots, scene.Spot{Kind: "overview",
		Box: scene.Rect{X: strip.X, Y: strip.Y - 6, W: strip.W, H: strip.H + 12}})
	c.Height += overviewHeight
}
