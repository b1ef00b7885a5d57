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
	number := func(units int64) any { return valueText(units, instance.Scale) }
	solution := jsonout.Object{
		"path": jsonout.Of(instance.Path.Weights(), number), "revenue": number(s.Revenue), "prices": jsonout.Of(s.Prices, number),
		"bounds": jsonout.Of(s.Bounds, func(b solver.Bounds) any { return boundsOf(b, instance.Scale) }),
		"cover":  coverOf(s.Cover), "notices": instance.Notices,
	}
	if rule == solver.Published {
		solution["claimed"] = number(s.Claimed)
	}
	return solution
}

func valueText(units int64, scale int) string {
	if units == solver.Priceable {
		return "p"
	}
	return notation.FormatNumber(units, scale)
}

func boundsOf(bounds solver.Bounds, scale int) jsonout.Object {
	return jsonout.Object{"lower": valueText(bounds.Lower, scale), "upper": valueText(bounds.Upper, scale)}
}

func coverOf(cover []bool) jsonout.List {
	var vertices []int
	for v, bought := range cover {
		if bought {
			vertices = append(vertices, v+1)
		}
	}
	return jsonout.Of(vertices, func(v int) any { return v })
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
	return boundsOf(result, instance.Scale), err
}
