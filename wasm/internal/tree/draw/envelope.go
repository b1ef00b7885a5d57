package draw

import (
	"slices"
	"sort"

	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/story"
)

// The envelope is sampled at this many shares.
const envelopeSamples = 160

// drawEnvelope samples the highest ramp in one pass over them all.
func (p plot) drawEnvelope() []story.Point {
	samples := int(min(envelopeSamples, p.Reach))
	shareAt := func(sample int) int64 { // counted from the end where the function is lowest
		share := p.Reach/int64(samples)*int64(sample) + p.Reach%int64(samples)*int64(sample)/int64(samples)
		if p.Rising {
			return share
		}
		return p.Reach - share
	}
	best := slices.Repeat([]int{-1}, samples+1)
	revenueAt := func(sample, ramp int) int64 {
		if ramp >= 0 {
			if revenue, possible := p.On(p.Ramps[ramp], shareAt(sample)); possible {
				return revenue
			}
		}
		return solver.Unavailable
	}
	offer := func(sample, ramp int) {
		if revenueAt(sample, ramp) > revenueAt(sample, best[sample]) {
			best[sample] = ramp
		}
	}
	for j, ramp := range p.Ramps {
		level := ramp.Revenue + ramp.High - ramp.Low
		first := sort.Search(samples, func(sample int) bool { return revenueAt(sample, j) >= 0 })
		for sample := first; sample <= samples; sample++ {
			offer(sample, j)
			if revenueAt(sample, j) == level {
				break // from here on it is carried along below
			}
		}
	}
	var line []scene.Point
	var corners []story.Point
	for sample := range best {
		if sample > 0 {
			offer(sample, best[sample-1])
		}
		if best[sample] >= 0 {
			corners = append(corners, story.Point{Share: shareAt(sample), Revenue: revenueAt(sample, best[sample])})
			line = append(line, p.at(corners[len(corners)-1]))
		}
	}
	if len(line) == 0 {
		return nil
	}
	p.Line(p.name+".envelope", fig.Stroke(p.colour, 3), line...)
	for stride, sample, last := max(1, len(line)/mostRamps), 0, -1; sample < len(line); sample += stride {
		if ramp := best[len(best)-len(line)+sample]; ramp != last {
			p.addSpot(ramp, line[sample], line[min(sample+stride, len(line)-1)], true)
			last = ramp
		}
	}
	return []story.Point{corners[len(corners)-1], corners[0]}
}
