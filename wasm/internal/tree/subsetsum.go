package tree

import (
	"fmt"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/tree/story"
)

// mostItems keeps the puzzle's tree within what the text field holds.
const mostItems = 1000

var itemSeparators = strings.NewReplacer(",", " ", ";", " ", "{", " ", "}", " ", "[", " ", "]", " ")

// SubsetSum returns the text of the tree that hides a Subset Sum puzzle.
func SubsetSum(itemsText, targetText string) (string, error) {
	fields := strings.Fields(itemSeparators.Replace(itemsText))
	if len(fields) == 0 || len(fields) > mostItems {
		return "", fmt.Errorf("give from 1 to %s items, such as 2 3 7", say.Count(mostItems))
	}
	items := make([]int64, len(fields))
	for j, field := range fields {
		var err error
		if items[j], err = readPositive(field, "item "+say.Count(j+1)); err != nil {
			return "", err
		}
	}
	target, err := readPositive(targetText, "the target")
	if err != nil {
		return "", err
	}
	built, err := story.SubsetSumTree(items, target)
	if err != nil {
		return "", fmt.Errorf("the tree weighs 12 times the items and twice the target, and here %w", err)
	}
	return treetext.Instance{Tree: built}.String(), nil
}

func readPositive(text, what string) (int64, error) {
	units, scale, err := notation.ParseNumber(text)
	if err != nil || scale > 0 || units < 1 || units == solver.Inf {
		return 0, fmt.Errorf("%s, “%.24s”, must be a whole number from 1 to 10^18", what, text)
	}
	return units, nil
}
