package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
)

// edit returns the text of the instance after one change on the picture. It leaves the instance as it is.
func (v view) edit() (any, error) {
	values, at := strings.Fields(v.source.Instance.String()), v.request.number("vertex", 1)-1
	if at < 0 || at >= len(values) {
		return nil, fmt.Errorf("the path has no vertex %d", at+1)
	}
	action := v.request.Params["action"]
	switch action {
	case "set":
		value, err := readValue(v.request.Params["text"])
		if err != nil {
			return nil, err
		}
		values[at] = value
	case "toggle":
		values[at] = "p"
		if i, priceable := v.terms.Index(at); priceable {
			values[at] = notation.FormatNumber(v.story().Prices[i], v.terms.Scale)
		}
	case "before":
		values = slices.Insert(values, at, "1")
	case "after":
		values = slices.Insert(values, at+1, "1")
	case "delete":
		if values = slices.Delete(values, at, at+1); len(values) == 0 {
			return nil, errors.New("a path needs at least one vertex")
		}
	case "reverse":
		slices.Reverse(values)
	default:
		return nil, fmt.Errorf("there is no edit called %q", action)
	}
	for right := max(1, at); right <= at+1 && right < len(values); right++ {
		if values[right-1] == "p" && values[right] == "p" {
			shown := right
			if action == "delete" {
				shown++
			}
			return nil, fmt.Errorf("v%d and v%d would be adjacent priceable vertices (%s and %s in the picture). The follower would have "+
				"to buy one of them at any price, so revenue would be unbounded", right, right+1, v.terms.Name(right-1), v.terms.Name(shown))
		}
	}
	return []byte(strings.Join(values, " ")), nil
}

func readValue(text string) (string, error) {
	if strings.EqualFold(strings.TrimSpace(text), "p") {
		return "p", nil
	}
	units, scale, err := notation.ParseNumber(text)
	if err == nil && units == solver.Inf {
		err = errors.New("a fixed weight must be finite")
	}
	return notation.FormatNumber(units, scale), err
}
