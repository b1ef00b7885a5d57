package engine

import (
	"fmt"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/play"
)

// This file holds the script API's calls that bring their own instance. docs/script-api.md is their contract.

func solve(request Request) (any, error) {
	rule, known := map[string]solver.Rule{"": solver.Corrected, "corrected": solver.Corrected, "published": solver.Published}[request.Params["rule"]]
	if !known {
		return nil, fmt.Errorf("the rule must be \"corrected\" or \"published\", not %.30q", request.Params["rule"])
	}
	source, _, err := read(request)
	if err != nil {
		return nil, err
	}
	return solutionOf(source.Instance, solver.Solve(source.Instance.Path, rule), rule), nil
}

func solutionOf(instance notation.Instance, s solver.Solution, rule solver.Rule) jsonout.Object {
	scale := instance.Scale
	solution := jsonout.Object{
		"path": valuesOf(instance.Path.Weights(), scale), "revenue": valueText(s.Revenue, scale), "prices": valuesOf(s.Prices, scale),
		"cover": coverOf(s.Cover), "notices": instance.Notices,
		"bounds": jsonout.List{Len: len(s.Bounds), AppendItem: func(out []byte, i int) []byte { return appendBounds(out, s.Bounds[i], scale) }},
	}
	if rule == solver.Published {
		solution["claimed"] = valueText(s.Claimed, scale)
	}
	return solution
}

func appendValue(out []byte, units int64, scale int) []byte {
	if units == solver.Priceable {
		return append(out, 'p')
	}
	return notation.AppendNumber(out, units, scale)
}

func valueText(units int64, scale int) string { return string(appendValue(nil, units, scale)) }

// The lists below are written straight into the reply: building them first took most of a call's time.

func valuesOf(values []int64, scale int) jsonout.List {
	return jsonout.List{Len: len(values), AppendItem: func(out []byte, i int) []byte {
		return append(appendValue(append(out, '"'), values[i], scale), '"')
	}}
}

func appendBounds(out []byte, bounds solver.Bounds, scale int) []byte {
	out = appendValue(append(out, `{"lower":"`...), bounds.Lower, scale)
	out = appendValue(append(out, `","upper":"`...), bounds.Upper, scale)
	return append(out, `"}`...)
}

func coverOf(cover []bool) jsonout.List {
	vertices := make([]int64, 0, len(cover))
	for v, bought := range cover {
		if bought {
			vertices = append(vertices, int64(v+1))
		}
	}
	return jsonout.List{Len: len(vertices), AppendItem: func(out []byte, i int) []byte { return appendValue(out, vertices[i], 0) }}
}

// readPriced reads an instance and its prices, each of which ends in a line break.
func readPriced(request Request) (notation.Instance, []int64, error) {
	source, _, err := read(request)
	if err != nil {
		return notation.Instance{}, nil, err
	}
	texts := strings.Split(request.Params["prices"], "\n")
	return play.ReadPrices(source.Instance, texts[:len(texts)-1], func(i int) int { return i })
}

func respond(request Request) (any, error) {
	instance, prices, err := readPriced(request)
	if err != nil {
		return nil, err
	}
	response, err := solver.Respond(instance.Path, prices)
	return jsonout.Object{
		"revenue": valueText(response.Revenue, instance.Scale), "cost": valueText(response.Cost, instance.Scale), "cover": coverOf(response.Cover),
	}, err
}

func bounds(request Request) (any, error) {
	instance, prices, err := readPriced(request)
	if err != nil {
		return nil, err
	}
	result, err := solver.ComputeBounds(instance.Path, prices)
	return appendBounds(nil, result, instance.Scale), err
}
