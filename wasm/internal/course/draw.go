package course

import (
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/scene"
)

// The course's paths have whole weights.
const whole = say.Numbers(0)

const (
	nameY, vertexY, noteY = 24.0, 70.0, 118.0
	billTop, billHeight   = 146.0, 62.0
	leastPitch            = fig.VertexSize + 12
	widestPitch           = 130.0
)

// Draw shows the work on a task that is [Task.OnPath]: what is bought, what he pays and what she earns.
func (t Task) Draw(work Work, room float64) *scene.Scene {
	p := t.purchase(work)
	n := float64(len(p.bought))
	// Narrower than the room, so that the page enlarges it.
	width := max(380, 0.7*room, n*leastPitch)
	sheet := fig.Sheet{Scene: &scene.Scene{Width: width, Height: billTop + 2*(billHeight+8), Title: t.Prompt}}
	pitch := min(widestPitch, width/n)
	x := func(v int) float64 { return width/2 + (float64(v)-(n-1)/2)*pitch }

	open := drawEdges(sheet, p, x)
	for v := range p.bought {
		t.drawVertex(sheet, p, v, x(v))
	}
	paid, earned := p.bill()
	if t.Kind == buy {
		drawBill(sheet, 0, "You pay", addition(paid))
		drawBill(sheet, 1, "Edges still open", say.Count(open))
	} else {
		drawBill(sheet, 0, "He pays", addition(paid))
		drawBill(sheet, 1, "You earn", addition(earned))
	}
	return sheet.Scene
}

// drawEdges returns how many of them have no bought end.
func drawEdges(sheet fig.Sheet, p purchase, x func(int) float64) (open int) {
	for v := range len(p.bought) - 1 {
		style := fig.Stroke(scene.Ink, 2)
		if !p.bought[v] && !p.bought[v+1] {
			style = fig.Dashed(scene.Blue, 3)
			sheet.Label(fig.Key("open", v), (x(v)+x(v+1))/2, vertexY-16, "open", fig.Small.In(scene.Blue))
			open++
		}
		sheet.Line(fig.Key("edge", v), style, fig.Pt(x(v), vertexY), fig.Pt(x(v+1), vertexY))
	}
	return open
}

func (t Task) drawVertex(sheet fig.Sheet, p purchase, v int, x float64) {
	name := say.Indexed("v", v)
	if p.isHers(v) {
		name = say.P(slices.Index(p.path.Priceable(), v))
	}
	sheet.Vertex(fig.Vertex{
		Index: v, At: fig.Pt(x, vertexY), Name: name, NameAt: fig.Pt(x, nameY), Text: whole.Number(p.value(v)),
		Square: v%2 == 1, Priceable: p.isHers(v), Covered: p.bought[v],
	})
	if t.Kind == buy || t.Kind == plan && p.isHers(v) {
		spot := &sheet.Spots[len(sheet.Spots)-1]
		spot.Kind = "choice"
		spot.Box = spot.Box.Grown(fig.RingGap)
	}
	switch {
	case t.Kind == buy && p.bought[v]:
		sheet.Label(fig.Key("fate", v), x, noteY, "bought", fig.Note.Strong().In(scene.Magenta))
	case t.Kind == buy || !p.isHers(v):
	case p.bought[v]:
		sheet.Label(fig.Key("fate", v), x, noteY, "sold", fig.Note.Strong().In(scene.Magenta))
	default:
		sheet.Label(fig.Key("fate", v), x, noteY, "unsold", fig.Note.In(scene.Muted))
	}
}

func drawBill(sheet fig.Sheet, row int, title, amount string) {
	name := fig.Key("bill", row)
	top := billTop + float64(row)*(billHeight+8)
	half := min(sheet.Width/2-fig.Inset, 270)
	left, right := sheet.Width/2-half, sheet.Width/2+half
	sheet.Panel(name, left, right, top, top+billHeight)
	sheet.Label(name+".title", left+18, top+billHeight/2, title, fig.Sum.From(scene.Start))
	sheet.Label(name+".amount", right-18, top+billHeight/2, amount, fig.Value.Strong().From(scene.End))
}

// addition writes "2 + 3 = 5", or just the total if there is nothing to add.
func addition(terms []int64) string {
	total := whole.Number(sum(terms))
	if len(terms) < 2 {
		return total
	}
	return whole.Addition(terms[0], terms[1:]...) + " = " + total
}
