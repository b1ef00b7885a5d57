package engine

import (
	"math"
	"reflect"
	"strconv"

	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/shapes"
)

// operations is the one definition of what the page can ask. A test writes web/src/engine/protocol.ts
// from its types. A reply of bytes goes out as it is, and any other as JSON.
var operations = map[string]operation{
	"solve":     standalone((*Engine).solve),
	"respond":   standalone((*Engine).respond),
	"bounds":    standalone((*Engine).bounds),
	"lp":        standalone((*Engine).lp),
	"qr":        standalone((*Engine).qrCode),
	"thumbnail": standalone((*Engine).thumbnail),
	"subsetSum": standalone((*Engine).subsetSum),
	"preview":   standalone((*Engine).preview),
	"open":      standalone((*Engine).open),
	"frame":     onView(view.frame),
	"locate":    onView(view.locate),
	"switch":    onView(view.switchNumbering),
	"answer":    onView(view.answer),
	"price":     onView(view.price),
	"edit":      onView(view.edit),
	"rewrite":   standalone((*Engine).rewrite),
	"link":      onView(view.link),
	"export":    onView(view.export),
	"series":    onView(view.series),
}

type operation struct {
	params, reply reflect.Type
	run           func(*Engine, Request) (any, error)
}

type none struct{}

// standalone makes an operation that brings its own input.
func standalone[P, R any](handle func(*Engine, Request, P) (R, error)) operation {
	return operation{reflect.TypeFor[P](), reflect.TypeFor[R](), func(e *Engine, request Request) (any, error) {
		var params P
		fill(&params, request.Params)
		return handle(e, request, params)
	}}
}

// onView makes an operation on the instance on show. The request also holds the state and the lens.
func onView[P, R any](handle func(view, P) (R, error)) operation {
	return standalone(func(e *Engine, request Request, params P) (reply R, err error) {
		state, err := shapes.ReadState(request.Params)
		if err != nil {
			return reply, err
		}
		lens := defaultLens
		fill(&lens, request.Params)
		v, err := e.view(state, lens)
		if err != nil {
			return reply, err
		}
		return handle(v, params)
	})
}

// fill sets those fields of a struct for which the request has a value.
func fill(target any, params map[string]string) {
	fields := reflect.ValueOf(target).Elem()
	for i := range fields.NumField() {
		text, field := params[jsonout.Key(fields.Type().Field(i))], fields.Field(i)
		number, err := strconv.ParseFloat(text, 64)
		switch kind := field.Kind(); {
		case kind == reflect.String:
			field.SetString(text)
		case kind == reflect.Bool:
			field.SetBool(text == "true" || text == "1")
		case err != nil, kind == reflect.Int && math.IsNaN(number):
		case kind == reflect.Int:
			field.SetInt(int64(min(max(number, math.MinInt32), math.MaxInt32)))
		default:
			field.SetFloat(number)
		}
	}
}
