package panel

import (
	"slices"

	"stackvc/wasm/internal/graph/story"
)

// A window is the part of a search tree that fits a grid. A node's sell branch stands straight under
// it, and its give-up branch in the next free column, so no node moves while the tree grows.
type window struct {
	story.Tree
	top, rows int          // the first depth shown, and how many
	opened    map[int]bool // the nodes whose children are shown
	path      []int        // from the first depth shown down to the focus
	places    []place
	columns   int
}

// A place is where a node stands.
type place struct {
	node, row, column int
	parent            int // the index of its parent's place, or -1
	folded            int // how many visited nodes below it are not shown
}

// openWindow always shows the way to the focus. It unfolds the branches beside that way, the nearest
// first, while they fit. There must be no fewer columns than rows.
func openWindow(tree story.Tree, rows, columns int) *window {
	w := &window{Tree: tree, rows: rows, opened: map[int]bool{}}
	w.top = max(0, tree.Nodes[tree.Focus].Depth-rows+1)
	for at := tree.Focus; at >= 0 && tree.Nodes[at].Depth >= w.top; at = tree.Parents[at] {
		w.path = append(w.path, at)
	}
	slices.Reverse(w.path)
	used := 1
	var waiting []int
	open := func(at int) {
		children := w.children(at)
		extra := max(0, len(children)-1)
		if w.opened[at] || used+extra > columns || tree.Nodes[at].Depth+1 >= w.top+rows {
			return
		}
		w.opened[at] = true
		used += extra
		waiting = append(waiting, children...)
	}
	for _, at := range w.path {
		open(at)
	}
	for len(waiting) > 0 {
		at := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		open(at)
	}
	w.lay(w.path[0], -1)
	return w
}

// end is the node after the last visited one below at.
func (w *window) end(at int) int { return min(w.Ends[at], w.Latest+1) }

func (w *window) children(at int) (children []int) {
	for child := at + 1; child < w.end(at); child = w.Ends[child] {
		children = append(children, child)
	}
	return children
}

func (w *window) lay(at, parent int) {
	p := place{node: at, row: w.Nodes[at].Depth - w.top, column: w.columns, parent: parent}
	if !w.opened[at] {
		p.folded = w.end(at) - at - 1
	}
	index := len(w.places)
	w.places = append(w.places, p)
	if !w.opened[at] || w.end(at) == at+1 {
		w.columns++
		return
	}
	for _, child := range w.children(at) {
		w.lay(child, index)
	}
}
