package draw

import (
	"math"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
	"stackvc/wasm/internal/tree/story"
)

// A chart with more ramps than this shows their envelope alone.
const mostRamps = 12

// clip returns what shows of a ramp: its foot, the end of its slope, and the end of its level part.
func clip(plot *story.Plot, ramp tree.Ramp) (piece [3]story.Point, shows bool) {
	shares := [3]int64{ramp.High, ramp.Low, 0}
	if plot.Rising {
		shares = [3]int64{ramp.Low, ramp.High, plot.Reach}
	}
	for j, share := range shares {
		piece[j].Share = min(share, plot.Reach)
		piece[j].Revenue, shows = plot.On(ramp, piece[j].Share)
	}
	return piece, shows
}

// A chartArea is a plot placed in the figure.
type chartArea struct {
	cardSheet
	*story.Plot
	index       int
	name        string
	area, field scene.Rect
	revenue     axis
	colour      scene.Colour
}

func (p chartArea) at(at story.Point) scene.Point {
	across, up := float64(at.Share)/float64(max(p.Reach, 1)), float64(at.Revenue-p.revenue.low)/float64(max(p.revenue.high-p.revenue.low, 1))
	return fig.Pt(p.field.X+8+(p.field.W-8)*across, p.field.Y+(p.field.H-8)*(1-up))
}

func (c cardSheet) drawPlot(area scene.Rect, plot *story.Plot, index int, revenue axis) {
	ticks := min(fig.Small.Width(c.Number(revenue.high))+10, area.W*0.4)
	p := chartArea{cardSheet: c, Plot: plot, index: index, name: fig.Key("plot", index), area: area, revenue: revenue, colour: scene.Blue}
	p.field = scene.Rect{X: area.X + ticks, Y: area.Y + 32, W: area.W - ticks - 12, H: area.H - 58}
	if plot.Rising {
		p.colour = scene.Magenta
	}
	origin := fig.Pt(p.field.X, p.field.Y+p.field.H)
	c.Line(p.name+".axes", fig.Stroke(scene.Wire, 1.5), fig.Pt(origin.X, p.field.Y-8), origin, fig.Pt(origin.X+p.field.W+8, origin.Y))
	title := plot.Title
	if len(plot.Ramps) > mostRamps {
		title += ", " + say.Count(len(plot.Ramps)) + " ramps"
	}
	c.Label(p.name+".title", area.X+8, area.Y+10, title, fig.Small.Strong().In(scene.Ink).From(scene.Start).Fitted(title, area.W-8))
	switch {
	case plot.Pending:
		c.Label(p.name+".none", p.field.Centre().X, p.field.Centre().Y, "?", fig.Value.In(scene.Muted))
		return
	case len(plot.Ramps) == 0:
		c.Label(p.name+".none", p.field.Centre().X, p.field.Centre().Y, "impossible", fig.Small.Fitted("impossible", p.field.W-8))
	}
	if len(plot.Ramps) <= mostRamps {
		p.drawOthers("beaten", plot.Beaten, fig.Dashed(scene.Wire, 2.2))
	}
	if len(plot.Earlier) > 0 && len(plot.Earlier) <= mostRamps {
		at := fig.Pt(area.X+16+fig.Small.Strong().Width(title), area.Y+10)
		c.LabelWhereFree(p.name+".earlier.text", "+ earlier, in grey", fig.Small.From(scene.Start), area.Grown(operationWidth-8), nil, at)
		p.drawOthers("earlier", plot.Earlier, fig.Stroke(scene.Wire, 3))
	}
	var marked []story.Point
	if len(plot.Ramps) > mostRamps {
		marked = p.drawEnvelope()
	} else {
		marked = p.drawRamps()
	}
	if c.pointed.plot == plot {
		p.drawOthers("pointed", plot.Ramps[c.pointed.ramp:][:1], fig.Stroke(scene.Orange, 6))
	}
	p.drawTicks(append(p.drawProbe(), marked...))
}

func (p chartArea) drawOthers(name string, ramps []tree.Ramp, style scene.Style) {
	for j, ramp := range ramps {
		if piece, shows := clip(p.Plot, ramp); shows {
			p.Line(fig.Key(p.name+"."+name, j), style, p.at(piece[0]), p.at(piece[1]), p.at(piece[2]))
			p.Dot(fig.Key(p.name+"."+name+".foot", j), p.at(piece[0]), style.Width+1, scene.Style{Fill: style.Stroke})
		}
	}
}

// drawRamps keys each ramp by its stage, so that it glides over when it becomes the next step's source.
func (p chartArea) drawRamps() (corners []story.Point) {
	width, crowded := 3.5, len(p.Ramps) > 3
	if crowded {
		width = 2
	}
	for j, ramp := range p.Ramps {
		piece, shows := clip(p.Plot, ramp)
		if !shows {
			continue
		}
		name, foot, knee, end := fig.Key("ramp", p.Stage.Vertex, int(p.Stage.Branch), p.Stage.Added, j), p.at(piece[0]), p.at(piece[1]), p.at(piece[2])
		p.Line(name, fig.Growing(p.colour, width), foot, knee, end)
		p.Dot(name+".foot", foot, width+2, scene.Style{Fill: p.colour, Stroke: scene.Band, Width: 1.5})
		p.addSpot(j, knee, end, false)
		p.addSpot(j, foot, knee, true)
		if !crowded || j == 0 || j == len(p.Ramps)-1 {
			corners = append(corners, piece[0], piece[1])
		}
	}
	return corners
}

func (p chartArea) addSpot(ramp int, from, to scene.Point, spoken bool) {
	spot := scene.Spot{Kind: "branch", ID: ramp*chartsPerShot + p.index, Box: scene.Around((from.X+to.X)/2, (from.Y+to.Y)/2, math.Abs(to.X-from.X), math.Abs(to.Y-from.Y)).Grown(9)}
	if spoken {
		spot.Label = say.Fill("Ramp {} of {}: show whom it sells", say.Count(ramp+1), p.Title)
	}
	p.Spots = append(p.Spots, spot)
}

func (p chartArea) drawProbe() []story.Point {
	if p.Probe == nil {
		return nil
	}
	probe := *p.Probe
	at := p.at(probe)
	p.Line(p.name+".guide", fig.Dashed(scene.Violet, 1.5), fig.Pt(p.field.X, at.Y), at, fig.Pt(at.X, p.field.Y+p.field.H))
	p.Dot(p.name+".probe", at, 8, scene.Style{Fill: scene.Ink, Stroke: scene.Paper, Width: 2})
	return []story.Point{probe}
}

// drawTicks labels the corners' values on both axes, in their order and as far as they have room.
func (p chartArea) drawTicks(corners []story.Point) {
	below := p.field.Y + p.field.H + 14
	corners = append(corners, story.Point{Share: p.Reach, Revenue: p.revenue.high}, story.Point{Share: 0, Revenue: p.revenue.low})
	for j, at := range corners {
		font, share, revenue := fig.Small.In(scene.Ink), p.Number(at.Share), p.Number(at.Revenue)
		x := min(p.at(at).X, p.area.X+p.area.W-font.Width(share)/2-2)
		if p.Axis != "" {
			p.LabelWhereFree(fig.Key(p.name+".x", j), share, font, p.area, nil, fig.Pt(x, below))
		}
		p.LabelWhereFree(fig.Key(p.name+".y", j), revenue, font.From(scene.End).Fitted(revenue, p.field.X-p.area.X-9), p.area, nil, fig.Pt(p.field.X-6, p.at(at).Y))
	}
	p.LabelWhereFree(p.name+".axis", p.Axis, fig.Small, p.area, nil, fig.Pt(p.field.Centre().X, below), fig.Pt(p.field.X+0.33*p.field.W, below), fig.Pt(p.field.X+0.67*p.field.W, below))
}
