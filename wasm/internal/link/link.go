// Package link reads and writes the fragment that holds the page's state. docs/links.md is its
// contract: a link that any release wrote must open, whole, in every later one.
package link

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/random"
	"stackvc/solver/tree/treetext"
)

// Figure1 is the instance of a link that names none.
const Figure1 = "1 5 p 9 8 p 3 2 6"

// readableUpTo is the longest path, in characters, that a link spells out.
const readableUpTo = 240

// A Link is a decoded fragment.
type Link struct {
	Instance notation.Instance // unless it holds a tree
	Tree     *treetext.Instance
	Recipe   *random.Recipe // set if the instance was generated
	State    State
}

var errCutShort = errors.New("this link is cut short or damaged, so it was not opened; ask for the whole link, which ends in n= and the number of vertices")

// Read decodes a fragment, without its #.
func Read(fragment string) (Link, error) {
	values := keyValues(fragment)
	version, versioned := values["v"]
	count, counted := values["n"]
	if number, err := strconv.Atoi(version); err == nil && number > 2 {
		return Link{}, fmt.Errorf("this link is from a newer version of the page (link format %d); open it on the site that made it", number)
	}
	isTree := values["shape"] == "tree" || has(values, "tree") || has(values, "zt")
	if version == "2" && !isTree {
		return Link{}, errors.New("this link is cut short, or is from a newer version of the page; ask for the whole link, or open it on the site that made it")
	}
	vertices, err := strconv.Atoi(count[:len(count)-len(strings.TrimLeft(count, "0123456789"))])
	switch {
	case errors.Is(err, strconv.ErrRange) || vertices > notation.MaxVertices:
		return Link{}, errTooLong
	case versioned && (version != "1" && version != "2" || !counted), counted && err != nil:
		return Link{}, errCutShort
	}
	var l Link
	read := l.readInstance
	if isTree {
		read = l.readTree
	}
	if err := read(values, vertices); err != nil {
		return Link{}, err
	}
	if counted && vertices != l.Vertices() {
		return Link{}, errCutShort
	}
	l.State, err = ReadState(values)
	return l, err
}

// Vertices counts those of the link's instance.
func (l Link) Vertices() int {
	if l.Tree != nil {
		return len(l.Tree.Tree.Weights())
	}
	return len(l.Instance.Path.Weights())
}

func has(values map[string]string, key string) bool {
	_, found := values[key]
	return found
}

var errTooLong = fmt.Errorf("this link asks for more vertices than the limit of %d million", notation.MaxVertices/1_000_000)

func (l *Link) readInstance(values map[string]string, vertices int) (err error) {
	switch {
	case has(values, "path"):
		if l.Instance, err = readPath(values["path"]); err != nil {
			return fmt.Errorf("the path in this link cannot be read. %v", err)
		}
	case has(values, "z"):
		l.Instance, err = unpack(values["z"], vertices)
	case has(values, "seed") || has(values, "length"):
		if l.Recipe, err = readRecipe(values); err == nil {
			l.Instance.Path, err = solver.NewPath(l.Recipe.Weights())
		}
	case has(values, "omitted"):
		err = errors.New("this instance was too long to keep in the address; open its file again")
	case has(values, "v"):
		err = errCutShort
	default:
		l.Instance, err = notation.Read([]byte(Figure1))
	}
	return err
}

// readPath takes commas as separators, so that 2,250 in a link is never one number.
func readPath(text string) (notation.Instance, error) {
	if !strings.Contains(text, ";") && !strings.Contains(text, ",,") {
		text = strings.ReplaceAll(text, ",", " ")
	}
	return notation.Read([]byte(text))
}

func readRecipe(values map[string]string) (*random.Recipe, error) {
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
	recipe := &random.Recipe{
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

func recipeKeys(r *random.Recipe) string {
	return fmt.Sprintf("seed=%d&length=%d&density=%d&min=%d&max=%d", r.Seed, r.Length, r.Density, r.Min, r.Max)
}

// Head is the start of a link: the version and the instance. [State.Tail] completes it.
func (l Link) Head() string {
	if l.Tree != nil {
		return l.treeHead()
	}
	if l.Recipe != nil {
		return "v=1&" + recipeKeys(l.Recipe)
	}
	if len(l.Instance.Path.Weights()) <= readableUpTo/2 {
		if text := l.Instance.String(); len(text) <= readableUpTo {
			return "v=1&path=" + strings.ReplaceAll(text, " ", ",")
		}
	}
	return "v=1&z=" + pack(l.Instance)
}

// OmittedHead stands in the address for an instance that is too long for it.
const OmittedHead = "v=1&omitted=1"
