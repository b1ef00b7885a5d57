package draw

import (
	"math"

	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/shape"
)

// This file holds what the pictures of both rules share: option chips, totals and the wires between.

const (
	chipHeight  = 54.0
	totalHeight = 44.0
)

// A standing is how an option fares so far.
type standing uint8

const (
	offered   standing = iota
	discarded          // lost its comparison
	abandoned          // won it, but its branch ended later
	open               // lies on a branch that is still open
	lit                // lies on the winning scheme, or on the branch being pointed at
)

func (m atStep) comparePicture() picture {
	if m.Rule == solver.Published {
		return publishedPicture{m}
	}
	return correctedPicture{m}
}

// BranchID packs a branch into the ID of a spot.
func BranchID(branch story.Branch) int { return branch.I*4 + branch.Offer }

// BranchOf unpacks the ID of a spot. It is nil if the story has no such branch.
func BranchOf(s *story.Story, id int) *story.Branch {
	if id < 0 || id/4 >= s.K() || id%4 >= len(s.Offers(id/4)) {
		return nil
	}
	return &story.Branch{I: id / 4, Offer: id % 4}
}

func (m atStep) chipWidth(i int) float64 {
	width := 102.0
	for _, offer := range m.Offers(i) {
		width = max(width, fig.Sum.Width(offer.Sum)+14, fig.Small.Strong().Width(offer.Name)+12,
			fig.Small.Width(offer.Recipe)+12)
	}
	return width
}

func (m atStep) totalWidth(least float64, totals ...int64) float64 {
	for _, total := range totals {
		least = max(least, fig.Value.Strong().Width(m.Number(total))+16)
	}
	return least
}

// decided counts the comparisons made at priceable vertex i: -1 before its options have fanned out.
func (m atStep) decided(i int) int {
	switch {
	case m.step.Kind == story.WalkBack || m.step.Kind != story.OpenBranches && i < m.step.I:
		return 2
	case m.step.Kind == story.OpenBranches || i > m.step.I:
		return -1
	}
	return int(m.step.Kind - story.Fan)
}

// litOptions returns the options to light up: those of the branch being pointed at, else as much of
// the scheme as the walk back has reached.
func (m atStep) litOptions(c canvas) map[int]solver.Option {
	first, end := c.columns()
	if peek := m.options.Peek; peek != nil && peek.I >= first-1 && peek.I < end && m.decided(peek.I) >= 0 {
		options := m.Options(*peek, max(0, first-2))
		if sellsNext := peek.Offer <= story.OutToSell; m.Rule == solver.Corrected && sellsNext {
			options[peek.I+1] = toBeSold
		} else if m.Rule == solver.Corrected || options[peek.I] == solver.O3 {
			options[peek.I+1] = toBeGivenUp
		}
		return options
	}
	if m.step.Kind == story.WalkBack {
		return m.schemeFrom(c, m.step.I)
	}
	return nil
}

// schemeFrom returns the scheme's options in and beside the window, from priceable vertex start on.
func (m atStep) schemeFrom(c canvas, start int) map[int]solver.Option {
	first, end := c.columns()
	options := map[int]solver.Option{}
	for i := max(first-2, start); i <= end && i < m.K(); i++ {
		options[i] = m.Scheme[i]
	}
	return options
}

// A branch commits the vertex after its last to being sold or not, but to no option yet.
const (
	toBeSold solver.Option = solver.O3 + 1 + iota
	toBeGivenUp
)

// drawMeaning draws the path with the lit options' fates under it, and bounds under the other vertices.
func (m atStep) drawMeaning(c canvas, options map[int]solver.Option) {
	c.drawPath(func(v int) shape.Mark {
		i, priceable := m.Index(v)
		option := options[i]
		return shape.Mark{Covered: priceable && (option == solver.O2 || option == solver.O3), Active: v == m.step.V &&
			m.step.Kind != story.OpenBranches}
	})
	for i, end := c.columns(); i < end; i++ {
		switch option := options[i]; option {
		case 0:
			c.drawBenchmark(m.Story, i)
		case toBeSold:
			c.Label(fig.Key("fate", i), c.columnX(i), noteY, "to be sold", fig.Note)
		case toBeGivenUp:
			c.Label(fig.Key("fate", i), c.columnX(i), noteY, "to be out", fig.Note)
		default:
			c.drawFate(i, option)
		}
	}
}

func (m atStep) shiftText(i int) string { return "shift " + m.Signed(m.Shift(i)) }

// noteNeed widens a column so that the shift fits between its note and the next one's.
func (m atStep) noteNeed(n need, i int) need {
	half := max(boundsWidth(m.Terms, m.Bounds[i]), 90) / 2
	n.left = max(n.left, half)
	if i+1 < m.K() {
		n.right = max(n.right, half+fig.Small.Strong().Width(m.shiftText(i))+22)
	}
	return n
}

// drawShift shows what passes from priceable vertex i to the next. If that is out of view, words
// take the arrow's place.
func (m atStep) drawShift(c canvas, i int, colour scene.Colour) {
	if i+1 >= m.K() || !c.shows(m.Position(i)) {
		return
	}
	left, font := c.columnX(i)+max(boundsWidth(m.Terms, m.Bounds[i]), 90)/2+8, fig.Small.Strong().In(colour)
	if !c.shows(m.Position(i + 1)) {
		c.Label(fig.Key("shift", i), left+4, noteY-7, m.shiftText(i), font.From(scene.Start))
		c.Label(fig.Key("shift.for", i), left+4, noteY+11, "for "+say.P(i+1), markFont.In(colour).From(scene.Start))
		return
	}
	right := c.columnX(i+1) - max(boundsWidth(m.Terms, m.Bounds[i+1]), 90)/2 - 8
	c.drawArrow(fig.Key("shift", i), fig.Pt(left, noteY+9), fig.Pt(right, noteY+9), colour)
	c.Label(fig.Key("shift", i), (left+right)/2, noteY-6, m.shiftText(i), font)
}

// comparing reports whether the step weighs the options of its priceable vertex.
func (m atStep) comparing() bool {
	return m.step.Kind != story.OpenBranches && m.step.Kind != story.WalkBack
}

// drawArrow draws a level arrow.
func (c canvas) drawArrow(name string, from, to scene.Point, colour scene.Colour) {
	c.Line(name+".line", fig.Growing(colour, 2), from, fig.Pt(to.X-math.Copysign(6, to.X-from.X), to.Y))
	c.Arrowhead(name+".tip", from, to, colour)
}

func wireStyle(option solver.Option, standing standing) scene.Style {
	colour, _ := optionColours(option)
	return [...]scene.Style{
		offered: fig.Growing(colour, 2), discarded: fig.Dashed(scene.Rule, 2), abandoned: fig.Stroke(scene.Rule, 2),
		open: fig.Growing(colour, 3), lit: fig.Growing(colour, 6),
	}[standing]
}

// wire runs level from a point, and bends only near its end.
func (c canvas) wire(name string, from, to scene.Point, style scene.Style) {
	bend := max(from.X, to.X-110)
	middle := (bend + to.X) / 2
	c.Curve(name, style, from, from, fig.Pt(bend, from.Y), fig.Pt(bend, from.Y), fig.Pt(middle, from.Y),
		fig.Pt(middle, to.Y), to)
}

func (m atStep) drawChip(c canvas, branch story.Branch, offer story.Offer, box scene.Rect, standing standing) {
	colour, tint := optionColours(offer.Option)
	style, nameFont, font := scene.Style{Fill: scene.Paper, Stroke: colour,
		Width: 2}, fig.Small.Strong().In(colour), fig.Sum
	switch standing {
	case discarded, abandoned:
		style = scene.Style{Fill: scene.Band, Stroke: scene.Rule, Width: 2, Dashed: standing == discarded}
		nameFont, font = fig.Small.In(scene.Wire), fig.Sum.In(scene.Wire)
	case open:
		style.Fill = tint
	case lit:
		style.Fill, nameFont, font = colour, nameFont.In(scene.Paper), font.In(scene.Paper)
	}
	sum := offer.Sum
	if (m.options.Predicting || m.Rule == solver.Corrected) && m.comparing() && branch.I == m.step.I &&
		standing == offered {
		sum, font.Size = offer.Recipe, fig.Small.Size
	}
	name, centre := fig.Key("chip", branch.I, branch.Offer), box.Centre()
	c.Box(name, box, 9, style)
	c.Label(name+".name", centre.X, centre.Y-13, offer.Name, nameFont)
	c.Label(name+".sum", centre.X, centre.Y+12, sum, font)
	if standing == discarded && offer.Total != solver.Unavailable {
		half := font.Width(sum)/2 + 2
		c.Line(name+".strike", fig.Growing(scene.Wire, 1.2), fig.Pt(centre.X-half, centre.Y+12),
			fig.Pt(centre.X+half, centre.Y+12))
	}
	if offer.Total != solver.Unavailable {
		c.Spots = append(c.Spots, scene.Spot{Kind: "branch", ID: BranchID(branch), Box: box})
	}
}

func totalStyle(standing standing) (scene.Style, scene.Font) {
	switch standing {
	case lit:
		return scene.Style{Fill: scene.Ink, Stroke: scene.Ink, Width: 2.5}, fig.Value.Strong().In(scene.Paper)
	case open:
		return scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2.5}, fig.Value.Strong()
	case offered:
		return scene.Style{Fill: scene.Band, Stroke: scene.Wire, Width: 2, Dashed: true}, fig.Value.In(scene.Muted)
	}
	return scene.Style{Fill: scene.Band, Stroke: scene.Rule, Width: 2}, fig.Value.In(scene.Wire)
}
