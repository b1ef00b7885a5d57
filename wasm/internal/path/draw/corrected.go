package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// correctedPicture has a lane for each open branch. Under each priceable vertex, a lane holds the two
// options that compete for it, and after them the total that goes on.
type correctedPicture struct{ atStep }

const (
	laneSplit = (pictureTop + pictureEnd) / 2
	fanGap    = 40.0
	mergeGap  = 24.0
)

// The lanes, in the order of the offers that lead to them.
const (
	sellLane = iota
	outLane
)

func offerY(offer int) float64 { return laneSplit + [...]float64{-100, -40, 40, 100}[offer] }

func laneY(lane int) float64 { return (offerY(2*lane) + offerY(2*lane+1)) / 2 }

// premise is what a lane's total after priceable vertex i assumes of the next.
func premise(i, lane int) string { return say.P(i+1) + [...]string{" sold", " out"}[lane] }

func (p correctedPicture) roundWidth(i int) float64 {
	return p.totalWidth(max(totalHeight, fig.Small.Strong().Width(premise(i, sellLane))-16), p.Round(i).Sell(),
		p.Round(i).Out())
}

func (p correctedPicture) measure(v int) need {
	n := vertexNeed(p.Terms, v, p.Prices, func(int) float64 { return 0 })
	if i, priceable := p.Index(v); priceable {
		n.left, n.right = p.chipWidth(i)/2+fanGap, p.chipWidth(i)/2+mergeGap+p.roundWidth(i)
		n.lead = margin + p.roundWidth(i-1) + n.left
		n = p.noteNeed(n, i)
	}
	return n
}

func (p correctedPicture) chipBox(c canvas, i, offer int) scene.Rect {
	return scene.Around(c.columnX(i), offerY(offer)+p.drop(i), p.chipWidth(i), chipHeight)
}

// drop moves the last vertex's options to the middle: nothing follows them, so they are on neither lane.
func (p correctedPicture) drop(i int) float64 {
	if i == p.K()-1 {
		return laneSplit - laneY(sellLane)
	}
	return 0
}

// totalBox is where a lane's total stands after priceable vertex i: at the left edge if i is out of view.
func (p correctedPicture) totalBox(c canvas, i, lane int) scene.Rect {
	box := scene.Rect{X: margin, Y: laneY(lane) + p.drop(i) - totalHeight/2, W: p.roundWidth(i), H: totalHeight}
	if first, _ := c.columns(); i >= first {
		box.X = c.columnX(i) + p.chipWidth(i)/2 + mergeGap
	}
	return box
}

type standings map[story.Branch]standing

// standings judges every offer and total in view. Totals are keyed by their lane.
func (p correctedPicture) standings(c canvas, options map[int]solver.Option) (offers, totals standings) {
	offers, totals = standings{}, standings{}
	first, end := c.columns()
	// An offer is open if the total that it feeds is, and then so is the total that it came from.
	leadsOn := [2]bool{true, true}
	for i := end - 1; i >= first-1; i-- {
		decided, feeds := p.decided(i), [2]bool{}
		if i < 0 {
			decided = 2
		} else if decided < 0 {
			continue
		}
		for lane := range 2 {
			total := story.Branch{I: i, Offer: lane}
			switch {
			case i == p.K()-1 && lane == outLane:
				continue
			case lane >= decided:
				totals[total], feeds = offered, [2]bool{true, true}
				continue
			case leadsOn[lane] && len(options) == 0:
				totals[total] = open
			default:
				totals[total] = abandoned
			}
			if i >= 0 {
				kept, dropped := p.Kept(i, lane == sellLane)
				offers[story.Branch{I: i, Offer: kept}], offers[story.Branch{I: i,
					Offer: dropped}] = totals[total], discarded
				feeds[kept%2] = feeds[kept%2] || leadsOn[lane]
			}
		}
		leadsOn = feeds
	}
	if p.step.Kind == story.WalkBack && p.options.Peek == nil {
		markOptions(p.schemeFrom(c, 0), open, offers, totals)
	}
	markOptions(options, lit, offers, totals)
	return offers, totals
}

// markOptions gives a standing to the offers that take these options, and to the totals between them.
func markOptions(options map[int]solver.Option, mark standing, offers, totals standings) {
	laneOf := func(option solver.Option) int {
		if option == solver.O1 || option == toBeGivenUp {
			return outLane
		}
		return sellLane
	}
	for i, option := range options {
		if option > solver.O3 {
			continue
		}
		from, to := laneOf(option), laneOf(options[i+1])
		offer := story.Branch{I: i, Offer: 2*to + from}
		if after := (story.Branch{I: i, Offer: to}); totals[after] != offered && offers[offer] != discarded {
			totals[after] = mark
		}
		offers[offer], totals[story.Branch{I: i - 1, Offer: from}] = mark, mark
	}
}

func (p correctedPicture) draw(c canvas) {
	options := p.litOptions(c)
	p.drawMeaning(c, options)
	if p.comparing() {
		p.drawShift(c, p.step.I, scene.Blue)
	}
	p.drawLanes(c)

	offers, totals := p.standings(c, options)
	first, end := c.columns()
	for end > first && p.decided(end-1) < 0 {
		end--
	}
	// Faded wires go first, so that they never cross over a live one.
	for _, live := range []bool{false, true} {
		for i := first; i < end; i++ {
			for j, offer := range p.Offers(i) {
				standing := offers[story.Branch{I: i, Offer: j}]
				// A lane's wires come with its comparison, so that the four never arrive at once.
				if (j/2 < p.decided(i) || i == p.K()-1 || standing == lit) &&
					live == (standing != discarded && standing != abandoned) {
					style, chip := wireStyle(offer.Option, standing), p.chipBox(c, i, j)
					c.wire(fig.Key("wire.in", i, j), p.totalBox(c, i-1, j%2).Right(), chip.Left(), style)
					c.wire(fig.Key("wire.out", i, j), chip.Right(), p.totalBox(c, i, j/2).Left(), style)
				}
			}
		}
	}
	for i := first - 1; i < end; i++ {
		if i >= first {
			for j, offer := range p.Offers(i) {
				branch := story.Branch{I: i, Offer: j}
				p.drawChip(c, branch, offer, p.chipBox(c, i, j), offers[branch])
			}
		}
		for lane := range 2 {
			if standing, exists := totals[story.Branch{I: i, Offer: lane}]; exists {
				p.drawTotal(c, i, lane, standing, i == end-1)
			}
		}
	}
}

// drawLanes ends both lanes before the last priceable vertex once that is reached, and one panel takes over.
func (p correctedPicture) drawLanes(c canvas) {
	end := c.Width - fig.Inset
	if last := p.K() - 1; c.last >= p.Position(last) && p.decided(last) >= 0 {
		start := fig.Inset
		if c.shows(p.Position(last)) {
			start = p.chipBox(c, last, 0).X - 16
		}
		c.Panel("lane.final", start, end, pictureTop, pictureEnd)
		c.CaptionWithin("lane.final", start, end, pictureTop+20, "last price", "the best total wins")
		if end = start - 6; start == fig.Inset {
			return
		}
	}
	c.Panel("lane.sell", fig.Inset, end, pictureTop, laneSplit-3)
	c.Panel("lane.out", fig.Inset, end, laneSplit+3, pictureEnd)
	next := "the next"
	if p.step.Kind == story.OpenBranches {
		next = say.P(0)
	} else if p.comparing() {
		next = say.P(min(p.step.I+1, p.K()-1))
	}
	for lane, name := range []string{"sell", "out"} {
		title, y := "If "+next+[...]string{" is sold", " is out"}[lane], [...]float64{pictureTop + 17,
			pictureEnd - 17}[lane]
		if fig.Inset+14+fig.Note.Strong().Width(title) <= end {
			c.CaptionWithin("lane."+name, fig.Inset, end, y, title, "the branch “"+name+"”")
		}
	}
}

// drawAhead leads a lane on to the vertex that it is about, drawn as the lane assumes it.
func (p correctedPicture) drawAhead(c canvas, i, lane int, from scene.Point) {
	v, end := p.Position(i+1), fig.Pt(c.Width-margin+10, from.Y)
	if c.shows(v) {
		end.X = c.x(v)
	}
	c.Line(fig.Key("ahead", i, lane), fig.Dashed(scene.Wire, 2), from, end)
	if !c.shows(v) {
		return
	}
	style, font := scene.Style{Fill: scene.Magenta}, fig.Note.Strong().In(scene.Paper)
	if lane == outLane {
		style, font = scene.Style{Fill: scene.Paper, Stroke: scene.Ink, Width: 2}, fig.Note.Strong()
	}
	text := premise(i, lane)
	c.Box(fig.Key("ahead.vertex", lane), scene.Around(end.X, end.Y, font.Width(text)+22, 40), cornerRadius(v, 40),
		style)
	c.Label(fig.Key("ahead.text", lane), end.X, end.Y, text, font)
}

func (p correctedPicture) drawTotal(c canvas, i, lane int, standing standing, latest bool) {
	box, text := p.totalBox(c, i, lane), "?"
	if latest && i < p.K()-1 {
		p.drawAhead(c, i, lane, box.Right())
	}
	if i < p.K()-1 && !(latest && c.shows(p.Position(i+1))) {
		c.Label(fig.Key("total.premise", i+1, lane), box.X-4, box.Centre().Y+[...]float64{-35, 35}[lane],
			premise(i, lane), fig.Small.From(scene.Start))
	}
	if standing != offered {
		text = p.Number([...]int64{p.Round(i).Sell(), p.Round(i).Out()}[lane])
		if i >= 0 {
			kept, _ := p.Kept(i, lane == sellLane)
			label := say.Fill("Branch {} after {}, total {}: show it on the path",
				[...]string{"sell", "out"}[lane], say.P(i), text)
			if i == p.K()-1 {
				label = "Best total " + text + ": show it on the path"
			}
			c.Spots = append(c.Spots,
				scene.Spot{Kind: "branch", ID: BranchID(story.Branch{I: i, Offer: kept}), Box: box, Label: label})
		}
	}
	style, font := totalStyle(standing)
	c.Box(fig.Key("total", i+1, lane), box, totalHeight/2, style)
	c.Label(fig.Key("total.text", i+1, lane), box.Centre().X, box.Centre().Y, text, font)
}
