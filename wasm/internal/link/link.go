// Package link reads and writes the fragment that holds the page's state. docs/links.md is its
// contract: a link that any release wrote must open, whole, in every later one. Each shape has a codec
// for its own keys.
package link

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"stackvc/solver/notation"
	"stackvc/solver/random"
)

// ReadableUpTo is the longest instance, in characters, that a link spells out.
const ReadableUpTo = 240

// OmittedHead stands in the address for an instance that is too long for it.
const OmittedHead = "v=1&omitted=1"

// ErrCutShort refuses a link that is not as the page wrote it.
var ErrCutShort = errors.New("this link is cut short or damaged, so it was not opened; " +
	"ask for the whole link, which ends in n= and the number of vertices")

var errTooLong = fmt.Errorf("this link asks for more vertices than the limit of %d million",
	notation.MaxVertices/1_000_000)

// Values are those of a link, by their keys.
type Values map[string]string

// Has reports whether the link has a key, be it empty.
func (values Values) Has(key string) bool {
	_, found := values[key]
	return found
}

// Envelope checks the version at a link's start and returns the vertex count at its end, or 0 for none.
// It takes the version of the link's shape, and the newest that there is.
func (values Values) Envelope(own, newest int) (vertices int, err error) {
	version, _ := strconv.Atoi(values["v"])
	switch {
	case version > newest:
		return 0, fmt.Errorf("this link is from a newer version of the page (link format %d); "+
			"open it on the site that made it", version)
	case version > own:
		return 0, errors.New("this link is cut short, or is from a newer version of the page; " +
			"ask for the whole link, or open it on the site that made it")
	}
	count := values["n"]
	vertices, err = strconv.Atoi(count[:len(count)-len(strings.TrimLeft(count, "0123456789"))])
	switch {
	case errors.Is(err, strconv.ErrRange) || vertices > notation.MaxVertices:
		return 0, errTooLong
	case values.Has("v") && (version < 1 || !values.Has("n")), values.Has("n") && err != nil:
		return 0, ErrCutShort
	}
	return vertices, nil
}

// Recipe reads the generators' keys.
func (values Values) Recipe() (random.Recipe, error) {
	const heaviest = 1e11 // times the most vertices, still within solver.MaxTotal
	var failure error
	number := func(key string, fallback, low, high int64) int64 {
		if values[key] == "" {
			return fallback
		}
		value, err := strconv.ParseInt(values[key], 10, 64)
		if key == "length" && value > high {
			failure = errTooLong
		} else if failure == nil && (err != nil || value < low || value > high) {
			failure = badValue(key, values[key], fmt.Sprintf("a whole number from %d to %d", low, high))
		}
		return value
	}
	recipe := random.Recipe{
		Seed:    uint64(number("seed", 1, 0, 1<<63-1)),
		Length:  int(number("length", 12, 1, notation.MaxVertices)),
		Density: int(number("density", 50, 0, 100)),
		Min:     number("min", 1, -heaviest, heaviest),
		Max:     number("max", 30, -heaviest, heaviest),
	}
	if failure == nil && recipe.Min > recipe.Max {
		failure = fmt.Errorf("the lowest weight, %d, is above the highest, %d", recipe.Min, recipe.Max)
	}
	return recipe, failure
}

// RecipeKeys writes the generators' keys.
func RecipeKeys(r random.Recipe) string {
	return fmt.Sprintf("seed=%d&length=%d&density=%d&min=%d&max=%d", r.Seed, r.Length, r.Density, r.Min, r.Max)
}
