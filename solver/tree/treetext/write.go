package treetext

import (
	"slices"

	"stackvc/solver/internal/read"
	"stackvc/solver/internal/weigh"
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
		tasks = tasks[:len(tasks)-1]
		if next.closes {
			text = append(text, ')')
			continue
		}
		text = append(text, ' ')
		if next.opens {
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
	if v < len(in.Names) && in.Names[v] != "" {
		text = append(read.AppendName(text, in.Names[v]), '=')
	}
	return weigh.AppendWeight(text, in.Tree.Weights()[v], in.Scale)
}
