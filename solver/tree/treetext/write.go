package treetext

import (
	"slices"
	"strings"
	"unicode/utf8"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
	"stackvc/solver/notation"
)

// String returns the bracket notation, such as "tree: 9 (5 6 p) 4 p 3": preorder from the root,
// children in order of number, and the last child without brackets.
func (in Instance) String() string {
	weights := in.Tree.Weights()
	text := append(make([]byte, 0, 5+5*len(weights)), "tree:"...)
	if len(weights) == 0 {
		return string(text)
	}
	type task struct {
		vertex        int
		opens, closes bool
	}
	for tasks := []task{{vertex: in.Tree.Root()}}; len(tasks) > 0; {
		next := tasks[len(tasks)-1]
		if tasks = tasks[:len(tasks)-1]; next.closes {
			text = append(text, ')')
			continue
		}
		if text = append(text, ' '); next.opens {
			text, tasks = append(text, '('), append(tasks, task{closes: true})
		}
		text = in.appendVertex(text, next.vertex)
		children := in.Tree.Children(next.vertex)
		for i, child := range slices.Backward(children) {
			tasks = append(tasks, task{vertex: child, opens: i < len(children)-1})
		}
	}
	return string(text)
}

func (in Instance) appendVertex(text []byte, v int) []byte {
	if in.Names != nil && in.Names[v] != "" {
		if name := in.Names[v]; strings.ContainsFunc(name, needsQuotes) {
			text = scan.AppendQuoted(text, name)
		} else {
			text = append(text, name...)
		}
		text = append(text, '=')
	}
	if weight := in.Tree.Weights()[v]; weight != solver.Priceable {
		return notation.AppendNumber(text, weight, in.Scale)
	}
	return append(text, 'p')
}

// needsQuotes spares digits, the underscore and the letters of the alphabets from Latin to Arabic.
func needsQuotes(r rune) bool {
	if r < utf8.RuneSelf {
		return !scan.IsWordByte(byte(r))
	}
	return r < 'À' || r >= 0x700
}
