package read

import (
	"bytes"
	"cmp"
	"strings"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
	"stackvc/solver/tree"
)

// readPlainPath is the fast path: numbers and p with the same separator throughout. It leaves to the
// stages whatever they would interpret, such as a first line of 0 that may be a header, and every error.
func readPlainPath(input []byte) (in Result, ok bool) {
	text := bytes.Trim(bytes.TrimPrefix(input, []byte(scan.UTF8Mark)), " \r\n")
	head := string(text[:min(len(text), 64)])
	if scan.Match(head, "%d", "p", "-") == 0 || scan.Match(head, "0\n") > 0 {
		return in, false
	}
	rest := strings.TrimLeft(head, "0123456789.p-")
	separator := cmp.Or(rest[:scan.Match(rest, ", ", ",", "\t", "\r\n", "\n")], " ")
	weights, scale := make([]int64, min(bytes.Count(text, []byte(separator[:1]))+1, MaxVertices)), 0
	for v, i := 0, 0; v < len(weights); v++ {
		if i < len(text) && text[i] == 'p' {
			weights[v] = solver.Priceable
			i++
		} else {
			var places int
			weights[v], places, i = scanPlainNumber(text, i)
			if i < 0 || places != scale &&
				(!rescaleAll(weights[:v], scale, places) || !rescaleAll(weights[v:v+1], places, scale)) {
				return in, false
			}
			scale = max(scale, places)
		}
		if i == len(text) {
			path, err := solver.NewPath(weights)
			return Result{Shape: Path, Path: path, Scale: scale, Notices: remarksOn(weights)}, err == nil
		}
		if text[i] != separator[0] || len(separator) == 2 && (i+1 == len(text) || text[i+1] != separator[1]) {
			break
		}
		i += len(separator)
	}
	return in, false
}

// scanPlainNumber reads a number like -12.5 at text[i]. Its end is -1 if there is none, or if it
// may be part of a number with thousands separators, like 000 or 1.500.
func scanPlainNumber(text []byte, i int) (units int64, places, end int) {
	sign := int64(1)
	if i < len(text) && text[i] == '-' {
		sign, i = -1, i+1
	}
	start := i
	for ; i < len(text) && text[i]-'0' < 10; i++ {
		units = 10*units + int64(text[i]-'0')
	}
	digits := i - start
	if digits == 0 || text[start] == '0' && digits > 1 {
		return 0, 0, -1
	}
	if i < len(text) && text[i] == '.' {
		for i++; i < len(text) && text[i]-'0' < 10; i++ {
			units = 10*units + int64(text[i]-'0')
			places++
		}
		if places == 3 && text[i-1] == '0' && text[start] != '0' {
			return 0, 0, -1
		}
		digits += places
		for ; places > 0 && units%10 == 0; places-- {
			units /= 10
		}
	}
	if digits > weigh.MaxScale {
		return 0, 0, -1
	}
	return sign * units, places, i
}

// rescaleAll raises the scale of the weights in place, and does nothing if it is high enough.
func rescaleAll(weights []int64, from, to int) (fits bool) {
	fits = true
	for v := 0; from < to && fits && v < len(weights); v++ {
		weights[v], fits = weigh.Rescale(weights[v], from, to)
	}
	return fits
}

// readPlainTree reads whole weights and p with brackets and spaces in a single pass, which is how programs
// and the page write large trees. It leaves all else to the grammar, every error included.
func readPlainTree(input []byte) (in Result, ok bool) {
	text := input[len("tree:"):]
	if !bytes.Contains(text, []byte("(")) && bytes.Contains(text, []byte("\n ")) {
		return in, false // it may be an outline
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
				for 0 < weight && weight < solver.MaxTotal/10 && i+1 < len(text) && scan.IsDigit(text[i+1]) {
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
	return Result{Shape: Tree, Tree: t, Notices: remarksOn(weights)}, err == nil && len(open) == 0
}
