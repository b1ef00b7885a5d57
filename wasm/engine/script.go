package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/play"
	"stackvc/wasm/internal/shape"
)

// This file holds the script API's calls that bring their own instance. docs/script-api.md is their contract.

type solveParams struct {
	Method string // the caller's rule, which unlike the state's may be any text
}

func (e *Engine) solve(request Request, params solveParams) (any, error) {
	if !slices.Contains([]string{"", "corrected", "published"}, params.Method) {
		return nil, fmt.Errorf("the rule must be \"corrected\" or \"published\", not %.30q", params.Method)
	}
	instance, err := e.read(request.Input, openParams{})
	if err != nil {
		return nil, err
	}
	ruled, err := under(instance.Instance, params.Method == "published")
	if err != nil {
		return nil, err
	}
	return ruled.Solution()
}

type pricedParams struct {
	Prices string // each ends in a line break
}

func (e *Engine) readPriced(request Request, params pricedParams) (play.Market, []int64, error) {
	instance, err := e.read(request.Input, openParams{})
	if err != nil {
		return nil, nil, err
	}
	texts := strings.Split(params.Prices, "\n")
	return play.ReadPrices(instance.Market(), texts[:len(texts)-1], func(i int) int { return i })
}

func (e *Engine) respond(request Request, params pricedParams) (any, error) {
	market, prices, err := e.readPriced(request, params)
	if err != nil {
		return nil, err
	}
	response, err := market.Respond(prices)
	text := func(units int64) string { return shape.ValueText(units, market.Places()) }
	return struct {
		Cost    string
		Cover   jsonout.List
		Revenue string
	}{text(response.Cost), shape.Cover(response.Cover), text(response.Revenue)}, err
}

func (e *Engine) bounds(request Request, params pricedParams) (any, error) {
	market, prices, err := e.readPriced(request, params)
	if err != nil {
		return nil, err
	}
	bounded, isPath := market.(shape.Bounded)
	if !isPath {
		return nil, errors.New("bounds from the prices before a vertex exist only on a path; " +
			"here, use solve or respond")
	}
	result, err := bounded.BoundsAfter(prices)
	return shape.AppendBounds(nil, result, market.Places()), err
}
