package read

import (
	"bytes"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/tree"
)

// readPlainTree reads whole weights and p with brackets and spaces in a single pass, which is how programs
// and the page write large trees. It leaves all else to the grammar, every error included.
func readPlainTree(input []byte) (in Result, ok bool) {
	const mostDigits = 18
	text, isTree := bytes.CutPrefix(input, []byte("tree:"))
	mayBeOutline := !bytes.Contains(text, []byte("(")) && bytes.Contains(text, []byte("\n "))
	if !isTree || mayBeOutline {
		return in, false
	}
	expected := min(bytes.Count(text, []byte(" "))+1, MaxVertices)
	weights, parents := make([]int64, 0, expected), make([]int, 0, expected)
	var open []int
	last, inValue, expectsValue := -1, false, true
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == ' ' || c == '\n':
		case c == '(' && !expectsValue:
			open, expectsValue = append(open, last), true
		case c == ')' && !expectsValue && len(open) > 0:
			last, open = open[len(open)-1], open[:len(open)-1]
		case (c == 'p' || scan.IsDigit(c)) && !inValue && len(weights) < MaxVertices:
			weight := solver.Priceable
			if c != 'p' {
				weight = int64(c - '0')
				for digits := 1; weight > 0 && digits < mostDigits && isDigitAt(text, i+1); digits++ {
					i++
					weight = 10*weight + int64(text[i]-'0')
				}
			}
			weights, parents = append(weights, weight), append(parents, last)
			last, inValue, expectsValue = len(weights)-1, true, false
			continue
		default:
			return in, false
		}
		inValue = false
	}
	t, err := tree.New(weights, parents)
	return Result{Shape: Tree, Tree: t, Notices: weigh.Remarks(weights)}, err == nil && len(open) == 0
}

func isDigitAt(text []byte, i int) bool { return i < len(text) && scan.IsDigit(text[i]) }
