package draw

import (
	"stackvc/solver"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// publishedPicture follows the paper's Figure 2: three options fan out of AGR2, O1 and O2 meet in
// AGR1, and O3 arcs past the next vertex into its AGR2.
type publishedPicture struct{ atStep }

const (
	agrY     = pictureTop + 132
	arcY     = pictureEnd - 66
	agrGap   = 14.0
	agrWidth = 52.0
	agrFan   = 24.0
)

func (p publishedPicture) agrWidth(i int) float64 {
	return p.totalWidth(agrWidth, p.PublishedRound(i).AGR1(), p.PublishedRound(i).AGR2())
}

func (p publishedPicture) measure(v int) need {
	n := vertexNeed(p.Terms, v, p.Prices, func(int) float64 { return 0 })
	if i, priceable := p.Index(v); priceable {
		n.left, n.right = p.chipWidth(i)/2+agrFan, p.chipWidth(i)/2+mergeGap+2*p.agrWidth(i)+agrGap
		n.lead, n.tail = margin+p.agrWidth(i-1)+n.left, n.right+margin
		n = p.noteNeed(n, i)
	}
	return n
}

func (p publishedPicture) chipBox(c canvas, i int, option solver.Option) scene.Rect {
	return scene.Around(c.columnX(i), agrY+64*(float64(option)-2), p.chipWidth(i), chipHeight)
}

// agrBox is AGR1 or AGR2 after priceable vertex i: at the left edge if i is out of view.
func (p publishedPicture) agrBox(c canvas, i, which int) scene.Rect {
	box := scene.Rect{X: margin, Y: agrY - chipHeight/2, W: p.agrWidth(i), H: chipHeight}
	if first, _ := c.columns(); i >= first {
		box.X = c.columnX(i) + p.chipWidth(i)/2 + mergeGap + float64(which-1)*(box.W+agrGap)
	}
	return box
}

func (p publishedPicture) standing(i int, option solver.Option, options map[int]solver.Option) standing {
	round, pushedOut := p.PublishedRound(i), options[i-1] == solver.O3
	won, settled := round.AGR1Option() == option, p.decided(i) >= 1
	if option == solver.O3 && round.O3 != solver.Unavailable {
		won, settled = p.PublishedRound(i+1).AGR2Option() == solver.O3, p.decided(i+1) == 2
	}
	switch {
	case p.Offers(i)[option-1].Total == solver.Unavailable:
		return discarded
	case options[i] == option && !pushedOut && (option != solver.O1 || !p.skipped(i)):
		return lit
	case !settled:
		return offered
	case !won:
		return discarded
	case options[i] != 0 || option != solver.O3 && p.decided(i) == 2 && round.AGR2Option() == solver.O3:
		return abandoned
	}
	return open
}

// skipped reports whether the walk back is passing over priceable vertex i on an arc.
func (p publishedPicture) skipped(i int) bool {
	return p.options.Peek == nil && i > 0 && p.Scheme[i-1] == solver.O3
}

func (p publishedPicture) draw(c canvas) {
	options := p.litOptions(c)
	p.drawMeaning(c, options)
	p.drawShifts(c)
	c.Band("chart", pictureTop, pictureEnd)
	c.Caption("chart", pictureTop+20, "As published", "two branches stay open: AGR2, and the O₃ that skips a vertex")

	first, end := c.columns()
	if first > 0 && p.decided(first-1) >= 0 {
		p.drawArc(c, first-1, options)
	}
	for i := first; i < end && p.decided(i) >= 0; i++ {
		for _, offer := range p.Offers(i) {
			if offer.Total == solver.Unavailable {
				continue
			}
			chip, style := p.chipBox(c, i, offer.Option), wireStyle(offer.Option, p.standing(i, offer.Option, options))
			c.wire(fig.Key("wire.in", i, int(offer.Option)), p.agrBox(c, i-1, 2).Right(), chip.Left(), style)
			if offer.Option != solver.O3 {
				c.wire(fig.Key("wire.out", i, int(offer.Option)), chip.Right(), p.agrBox(c, i, 1).Left(), style)
			}
		}
		p.drawArc(c, i, options)
	}
	for i := first - 1; i < end; i++ {
		if i >= first && p.decided(i) >= 0 {
			for j, offer := range p.Offers(i) {
				p.drawChip(c, story.Branch{I: i, Offer: j}, offer, p.chipBox(c, i, offer.Option),
					p.standing(i, offer.Option, options))
			}
			p.drawAGR1(c, i, options)
		}
		if i < 0 || p.decided(i) >= 0 || i > 0 && p.decided(i-1) >= 0 && p.Path.Opposite(i-1) {
			p.drawAGR2(c, i, options)
		}
	}
	p.drawMiss(c)
}

// drawShifts draws each shift that the step's options book: O3 books that of the vertex which it skips,
// which Predict has yet to ask for.
func (p publishedPicture) drawShifts(c canvas) {
	if !p.comparing() {
		return
	}
	last, faulty := p.step.I, -1
	if p.Path.Opposite(last) && !p.options.Predicting {
		last++
	}
	if miss := p.Miss(); miss != nil && miss.Step == p.step.Index && !p.options.Predicting {
		faulty = miss.Unsold - 1
	}
	for i := p.step.I; i <= last; i++ {
		switch {
		case i == faulty:
			p.drawShift(c, i, scene.Magenta)
		case faulty < 0 || c.shows(p.Position(faulty)): // alone, it would pass for the faulty one
			p.drawShift(c, i, scene.Blue)
		}
	}
}

// drawArc leads O3 of priceable vertex i under the next vertex and up into its AGR2.
func (p publishedPicture) drawArc(c canvas, i int, options map[int]solver.Option) {
	if !p.Path.Opposite(i) {
		return
	}
	standing := p.standing(i, solver.O3, options)
	if options[i+1] == solver.O1 && p.skipped(i+1) {
		standing = lit
	}
	style, y := wireStyle(solver.O3, standing), arcY-float64(i%2)*14
	from, down := fig.Pt(fig.Inset+6, y), fig.Pt(fig.Inset+12, y)
	if c.shows(p.Position(i)) {
		from = p.chipBox(c, i, solver.O3).Right()
		down.X = from.X + 90
	}
	up, to := fig.Pt(c.Width-fig.Inset-12, y), fig.Pt(c.Width-fig.Inset-6, y)
	bendX := to.X
	if c.shows(p.Position(i + 1)) {
		box := p.agrBox(c, i+1, 2)
		to, bendX = fig.Pt(box.Centre().X, box.Y+box.H+9), box.Centre().X
		up.X = to.X - 90
		c.Arrowhead(fig.Key("arc.tip", i), fig.Pt(to.X, y), fig.Pt(to.X, to.Y-8), style.Stroke)
	}
	middle := (from.X + down.X) / 2
	c.Curve(fig.Key("arc", i), style, from, fig.Pt(middle, from.Y), fig.Pt(middle, y), down, down, up, up,
		fig.Pt(bendX, y), fig.Pt(bendX, y), to)
	if c.shows(p.Position(i + 1)) {
		c.Label(fig.Key("arc.text", i), c.columnX(i+1), arcY+17, "O₃ skips "+say.P(i+1),
			fig.Small.In(arcTextColour(standing)))
	}
}

func arcTextColour(standing standing) scene.Colour {
	if standing == discarded || standing == abandoned {
		return scene.Wire
	}
	return scene.Orange
}

func (p publishedPicture) drawAGR1(c canvas, i int, options map[int]solver.Option) {
	round, standing := p.PublishedRound(i), offered
	option := round.AGR1Option()
	if p.decided(i) >= 1 {
		standing = p.standing(i, option, options)
	}
	style := wireStyle(option, standing)
	if standing == offered {
		style = fig.Dashed(scene.Wire, 2)
	}
	c.Line(fig.Key("agr.link", i), style, p.agrBox(c, i, 1).Right(), p.agrBox(c, i, 2).Left())
	p.drawAGR(c, i, 1, round.AGR1(), standing, story.Branch{I: i, Offer: int(option) - 1})
}

func (p publishedPicture) drawAGR2(c canvas, i int, options map[int]solver.Option) {
	round, standing := p.PublishedRound(i), offered
	branch := story.Branch{I: i, Offer: int(round.AGR2Option()) - 1}
	if round.AGR2Option() == solver.O3 {
		branch.I--
	}
	next := options[i+1]
	switch {
	case i >= 0 && p.decided(i) < 2:
	case options[i] != solver.O3 && next != 0 && !(next == solver.O1 &&
		p.skipped(i+1)), p.step.Kind == story.WalkBack && i == p.K()-1:
		standing = lit
	case options[i] == solver.O3:
		standing = abandoned
	default:
		standing = open
	}
	p.drawAGR(c, i, 2, round.AGR2(), standing, branch)
}

func (p publishedPicture) drawAGR(c canvas, i, which int, total int64, standing standing, branch story.Branch) {
	box, name, text := p.agrBox(c, i, which), "AGR"+say.Count(which), "?"
	if standing != offered {
		text = p.Number(total)
		if i >= 0 {
			label := say.Fill("{} at {}, total {}: show it on the path", name, say.P(i), text)
			c.Spots = append(c.Spots, scene.Spot{Kind: "branch", ID: BranchID(branch), Box: box, Label: label})
		}
	}
	style, font := totalStyle(standing)
	c.Box(fig.Key("agr", i+1, which), box, 9, style)
	c.Label(fig.Key("agr.name", i+1, which), box.Centre().X, agrY-14, name, scene.Font{Size: 15, Colour: font.Colour})
	c.Label(fig.Key("agr.text", i+1, which), box.Centre().X, agrY+11, text, font)
}

// drawMiss rings the offer that holds the false shift.
func (p publishedPicture) drawMiss(c canvas) {
	miss := p.Miss()
	if miss == nil || miss.Step != p.step.Index || !c.shows(p.step.V) || p.options.Predicting {
		return
	}
	chip := p.chipBox(c, miss.Branch.I, solver.Option(miss.Branch.Offer+1))
	c.Box("miss.ring", chip.Grown(5), 13, fig.Stroke(scene.Magenta, 4))
	text, font := say.Fill("books {} for {}, which is not sold",
		p.Signed(miss.Shift), say.P(miss.Unsold)), fig.Note.Strong().In(scene.Magenta)
	font = font.Fitted(text, c.Width-2*margin)
	half := font.Width(text)/2 + margin
	c.Label("miss.text", min(max(chip.Centre().X, half), c.Width-half), pictureEnd-21, text, font)
}
