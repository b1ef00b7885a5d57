package path

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/shape"
)

func (p *instance) Edit(change shape.Edit) (shape.Edited, error) {
	values, at, action := strings.Fields(p.Text()), change.Vertex, change.Action
	if at < 0 || at >= len(values) {
		return shape.Edited{}, fmt.Errorf("the path has no vertex %d", at+1)
	}
	switch action {
	case "set":
		value, err := change.Value()
		if err != nil {
			return shape.Edited{}, err
		}
		values[at] = value
	case "toggle":
		values[at] = "p"
		if i, priceable := p.terms.Index(at); priceable {
			values[at] = notation.FormatNumber(p.guide().Prices[i], p.terms.Scale)
		}
	case "before":
		values = slices.Insert(values, at, "1")
	case "after":
		values = slices.Insert(values, at+1, "1")
	case "delete":
		values = slices.Delete(values, at, at+1)
		if len(values) == 0 {
			return shape.Edited{}, errors.New("a path needs at least one vertex")
		}
	case "reverse":
		slices.Reverse(values)
	default:
		return shape.Edited{}, fmt.Errorf("a path has no edit called %q", action)
	}
	for right := max(1, at); right <= at+1 && right < len(values); right++ {
		if values[right-1] == "p" && values[right] == "p" {
			shown := right
			if action == "delete" {
				shown++
			}
			return shape.Edited{}, fmt.Errorf("v%d and v%d would be adjacent priceable vertices "+
				"(%s and %s in the picture). The follower would have to buy one of them at any price, "+
				"so revenue would be unbounded", right, right+1, p.terms.Name(right-1), p.terms.Name(shown))
		}
	}
	if action == "after" {
		at++
	}
	text := strings.Join(values, " ")
	return shape.Edited{Text: text, Vertex: min(at+1, len(values)), Reordered: action == "reverse"}, nil
}
