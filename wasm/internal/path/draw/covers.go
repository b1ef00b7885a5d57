package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/scene"
)

// Two rival covers stand under the path, and a chart under them.
const (
	coverHeight = 66.0
	tokenSize   = 30.0
	chartTop    = pictureTop + 2*(coverHeight+4)
)

// drawExtent tints the vertices that the covers are about. It goes behind the path.
func (c canvas) drawExtent(covers ...story.Cover) {
	first, last := max(c.first, covers[0].First), min(c.last, max(covers[0].Last, covers[len(covers)-1].Last))
	if first <= last {
		left, right := c.x(first)-c.need(first).half-4, c.x(last)+c.need(last).half+4
		c.Box("stretch", scene.Rect{X: left, Y: vertexY - 31, W: right - left, H: 62}, 14,
			scene.Style{Fill: scene.Band, Stroke: scene.Rule, Width: 1.5})
	}
}

// drawRivals draws two covers, one under the other. Each part of the path keeps its row and colour throughout.
func (c canvas) drawRivals(covers []story.Cover) {
	for j, cover := range covers {
		name, top := fig.Key("cover", cover.Part), pictureTop+float64(cover.Part)*(coverHeight+4)
		style := [...]scene.Style{boughtStyle, rivalStyle}[cover.Part]
		c.Band(name, top, top+coverHeight)
		c.drawCoverHead(name, covers, j, top+16, style.Stroke)
		c.drawCover(name, cover, top+47, style)
	}
}

// drawCoverHead writes a cover's title, its sum in line with the others', its verdict, and as much more as fits.
func (c canvas) drawCoverHead(name string, covers []story.Cover, row int, y float64, colour scene.Colour) {
	const gap, leastShrink = 14, 0.75
	cover, left, right := covers[row], fig.Inset+14, c.Width-fig.Inset-10
	titleFont, sumFont := fig.Note.Strong().In(colour).From(scene.Start), fig.Sum.Strong().From(scene.Start)
	verdictFont := fig.Note.Strong().In(scene.Violet)
	var titleWidth, verdictWidth float64
	for _, other := range covers {
		titleWidth = max(titleWidth, titleFont.Width(other.Title))
	}
	if cover.Verdict != "" {
		verdictWidth = verdictFont.Width(cover.Verdict) + 18
	}
	sum, room := cover.Sum, right-left-2*gap
	if titleWidth+sumFont.Width(sum)+verdictWidth > room {
		sum = cover.Total
	}
	if leastShrink*(titleWidth+sumFont.Width(sum)+verdictWidth) > room {
		verdictWidth = 0
	}
	shrink := min(1, room/(titleWidth+sumFont.Width(sum)+verdictWidth))
	titleFont.Size *= shrink
	sumFont.Size *= shrink
	verdictFont.Size *= shrink
	verdictWidth *= shrink
	x := left + titleWidth*shrink + gap
	c.Label(name+".title", left, y, cover.Title, titleFont)
	c.Label(name+".sum", x, y, sum, sumFont)
	x += sumFont.Width(sum) + gap
	if verdictWidth > 0 {
		c.Box(name+".verdict", scene.Rect{X: x, Y: y - 12, W: verdictWidth, H: 25}, 12,
			scene.Style{Fill: scene.VioletTint})
		c.Label(name+".verdict.text", x+verdictWidth/2, y, cover.Verdict, verdictFont)
		x += verdictWidth + 12
	}
	if x+fig.Small.Width(cover.Remark) <= right {
		c.Label(name+".remark", x, y+1, cover.Remark, fig.Small.From(scene.Start))
	}
}

// drawCover repeats some of the path with only the cover's vertices written out. The edge that leads on is
// solid if the cover takes care of it too.
func (c canvas) drawCover(name string, cover story.Cover, y float64, style scene.Style) {
	first, last := max(c.first, cover.First), min(c.last, cover.Last)
	if first > last {
		c.Label(name+".elsewhere", c.Width/2, y, "these vertices are out of view", fig.Small)
		return
	}
	left, right := c.x(first), c.x(last)
	if cover.First < first {
		left = fig.Inset
	}
	if cover.Last > last {
		right = c.Width - fig.Inset
	}
	c.Line(name+".edges", fig.Stroke(style.Stroke, 2), fig.Pt(left, y), fig.Pt(right, y))
	if cover.Last == last && last+1 < c.terms.N() && !cover.Closed {
		end, onward := c.Width-fig.Inset-6, fig.Dashed(scene.Wire, 2)
		if last < c.last {
			end = c.x(last+1) - 8
		}
		if cover.Holds(last) {
			onward = fig.Stroke(style.Stroke, 5)
		}
		c.Line(name+".onward", onward, fig.Pt(right, y), fig.Pt(end, y))
	}
	for v := first; v <= last; v++ {
		if !cover.Holds(v) {
			c.Box(fig.Key(name+".skip", v), scene.Around(c.x(v), y, 11, 11), cornerRadius(v, 11),
				scene.Style{Fill: scene.Band, Stroke: scene.Wire, Width: 1.5})
			continue
		}
		text, token := c.terms.Term(v, cover.Prices), style
		if v >= cover.SharedFrom {
			token = sharedStyle
		} else if _, priceable := c.terms.Index(v); priceable {
			token = earnedStyle
		}
		c.Falling(y-vertexY, func() {
			width := max(tokenSize, fig.Note.Strong().Width(text)+12)
			c.Box(fig.Key(name, v), scene.Around(c.x(v), y, width, tokenSize), cornerRadius(v, tokenSize), token)
			c.Label(fig.Key(name+".text", v), c.x(v), y, text, fig.Note.Strong())
		})
	}
}

// caption heads a band with the first of the explanations that fits.
func (c canvas) caption(name string, y float64, title string, explanations ...string) {
	room := c.Width - 2*fig.Inset - 34 - fig.Note.Strong().Width(title)
	for len(explanations) > 1 && fig.Small.Width(explanations[0]) > room {
		explanations = explanations[1:]
	}
	c.Caption(name, y, title, explanations[0])
}

// drawCut breaks the edge after v.
func (c canvas) drawCut(v int) {
	if c.shows(v) && c.shows(v+1) {
		x := (c.x(v) + c.need(v).half + c.x(v+1) - c.need(v+1).half) / 2
		c.Line(fig.Key("cut.gap", v), fig.Stroke(scene.Paper, 9), fig.Pt(x, vertexY-3), fig.Pt(x, vertexY+3))
		c.Line(fig.Key("cut", v), fig.Growing(scene.Magenta, 3), fig.Pt(x+3, vertexY-22), fig.Pt(x-3, vertexY+22))
	}
}
