package engine

import (
	"stackvc/solver/reading"
	"stackvc/wasm/internal/graph/draw"
	"stackvc/wasm/internal/say"
)

// A Preview shows how an input reads, with no result.
type Preview struct {
	Table    Columns // empty if it has none
	AllRoles []string
	Doubt    string
	Opens    bool
	Outcome  string // what would open, or why nothing would
	Picture  string // an SVG element
}

// Columns are the start of a table, with the roles that were found.
type Columns reading.Table

func (e *Engine) preview(request Request, params openParams) (Preview, error) {
	instance, err := e.read(request.Input, params)
	preview := Preview{AllRoles: reading.Roles(), Doubt: instance.doubt, Opens: err == nil}
	if instance.table != nil {
		preview.Table = Columns(*instance.table)
	}
	if err != nil {
		preview.Outcome = sentenceOf(err)
		return preview, nil
	}
	facts := instance.Facts()
	preview.Picture = draw.Glimpse(instance.Network()).ScreenSVG()
	preview.Outcome = say.Fill("A {} of {} {}, {} priceable{}.", instance.Kind.Name, say.Count(facts.Vertices),
		say.Either(facts.Vertices == 1, "vertex", "vertices"), say.Count(facts.Priceable),
		say.Either(facts.Vertices > draw.GlimpseUpTo, "; the picture shows its start", ""))
	return preview, nil
}
