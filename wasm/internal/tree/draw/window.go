package draw

import (
	"slices"

	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/shape"
)

// Room in figure units, at full size.
const (
	rowHeight  = 78.0 // a vertex with its name above it
	foldHeight = 34.0
	leastEdge  = 46.0
	// A tree is drawn down to this size before any of it is folded away. A part of one is drawn larger.
	leastScale  = 0.72
	foldedScale = 0.8
	// No window holds more, however small the zoom.
	mostShown = 150
)

// A node is a vertex in the window, or a fold that stands for hidden children of one.
type node struct {
	v        int // for a fold, the hidden vertex nearest to those that show
	hidden   int // the number of vertices in a fold; 0 for a vertex
	column   int
	y        float64 // from its parent's at first, then from the top
	children []*node
}

// A window is the connected part of a tree that shows. It reads only the vertices near it, so its cost
// does not grow with the tree.
type window struct {
	tree    Tree
	mark    func(v int) shape.Mark
	top     int
	showing map[int]*span
	sizes   map[int]size

	root    *node
	columns []size
	height  float64
}

// A span is the children of a vertex that show, as indices from first up to but not including end.
type span struct{ first, end int }

// A size is the width of a vertex with its name, and of the edge that leads to it.
type size struct{ body, edge float64 }

// openWindow shows the whole tree if it can. Otherwise it grows around a vertex, nearest vertices first,
// for as long as it fits the room.
func openWindow(t Tree, mark func(v int) shape.Mark, focus int, width, height float64) *window {
	w := &window{tree: t, mark: mark, top: t.Tree.Root(), showing: map[int]*span{}, sizes: map[int]size{}}
	scale := leastScale
	fits := func() bool { w.arrange(); return scale*w.width() <= width && scale*w.height <= height }
	if t.N() <= mostShown {
		for v := range t.N() {
			w.showing[v] = &span{0, len(t.Tree.Children(v))}
		}
		if fits() {
			return w
		}
	}
	w.top, w.showing, scale = focus, map[int]*span{focus: {}}, foldedScale
	for queue := []int{focus}; len(queue) > 0 && len(w.showing) < mostShown; queue = queue[1:] {
		v := queue[0]
		if parent := t.Parent(v); v == w.top && parent >= 0 {
			at, _ := slices.BinarySearch(t.Tree.Children(parent), v)
			w.top, w.showing[parent] = parent, &span{at, at + 1}
			if fits() {
				queue = append(queue, parent)
			} else {
				w.top = v
				delete(w.showing, parent)
			}
		}
		// Children come a few at a time, so that a wide vertex leaves room for its neighbours.
		added := w.widen(v, fits)
		queue = append(queue, added...)
		if len(added) > 0 {
			queue = append(queue, v)
		}
	}
	w.arrange()
	return w
}

// widen shows up to one more child before those that show and two after, and returns them.
func (w *window) widen(v int, fits func() bool) (added []int) {
	children, shown := w.tree.Tree.Children(v), w.showing[v]
	for _, forward := range []bool{false, true, true} {
		before, at := *shown, shown.first-1
		if forward {
			at = shown.end
		}
		if at < 0 || at >= len(children) {
			continue
		}
		*shown, w.showing[children[at]] = span{min(shown.first, at), max(shown.end, at+1)}, &span{}
		if fits() {
			added = append(added, children[at])
		} else {
			*shown = before
			delete(w.showing, children[at])
		}
	}
	return added
}

func (w *window) whole() bool { return len(w.showing) == w.tree.N() }

// above is the fold that stands for everything outside the subtree of the top vertex.
func (w *window) above() int { return w.tree.N() - w.tree.Sizes[w.top] }

func (w *window) arrange() {
	w.columns = w.columns[:0]
	if w.above() > 0 {
		w.claim(0, size{body: foldWidth(w.above())})
	}
	var outline contour
	w.root, outline = w.place(w.top, len(w.columns))
	top, bottom := 0.0, 0.0
	for _, extent := range outline {
		top, bottom = min(top, extent.top), max(bottom, extent.bottom)
	}
	w.root.y, w.height = -top, bottom-top
}

func (w *window) claim(column int, need size) {
	if column == len(w.columns) {
		w.columns = append(w.columns, size{})
	}
	w.columns[column] = size{max(w.columns[column].body, need.body), max(w.columns[column].edge, need.edge)}
}

func (w *window) width() (width float64) {
	for _, column := range w.columns {
		width += column.edge + column.body
	}
	return width
}

// A contour is how far a subtree reaches up and down in each of its columns.
type contour []struct{ top, bottom float64 }

// place packs the children as closely as their contours allow, and centres the parent on them. Its
// recursion is as deep as the window, not the tree.
func (w *window) place(v, column int) (*node, contour) {
	t, n := w.tree, &node{v: v, column: column}
	need, known := w.sizes[v]
	if !known {
		need = w.measure(v)
		w.sizes[v] = need
	}
	if v == w.top {
		need.edge = float64(column) * foldEdge
	}
	w.claim(column, need)

	var below contour
	add := func(child *node, outline contour) {
		for depth := range min(len(below), len(outline)) {
			child.y = max(child.y, below[depth].bottom-outline[depth].top)
		}
		for depth, extent := range outline {
			if depth == len(below) {
				below = append(below, struct{ top, bottom float64 }{top: child.y + extent.top})
			}
			below[depth].bottom = child.y + extent.bottom
		}
		n.children = append(n.children, child)
	}
	fold := func(hidden []int, nearest int) {
		last := hidden[len(hidden)-1]
		count := t.Ranks[last] + t.Sizes[last] - t.Ranks[hidden[0]]
		w.claim(column+1, size{foldWidth(count), foldEdge})
		add(&node{v: hidden[nearest], hidden: count, column: column + 1}, contour{{-foldHeight / 2, foldHeight / 2}})
	}
	children, shown := t.Tree.Children(v), w.showing[v]
	if shown.first > 0 {
		fold(children[:shown.first], shown.first-1)
	}
	for _, child := range children[shown.first:shown.end] {
		add(w.place(child, column+1))
	}
	if shown.end < len(children) {
		fold(children[shown.end:], 0)
	}

	outline := contour{{fig.VertexSize/2 + 4 - rowHeight, fig.VertexSize/2 + 4}}
	if len(n.children) > 0 {
		middle := n.children[len(n.children)-1].y / 2
		for _, child := range n.children {
			child.y -= middle
		}
		for _, extent := range below {
			extent.top, extent.bottom = extent.top-middle, extent.bottom-middle
			outline = append(outline, extent)
		}
	}
	return n, outline
}

// nodes lists all that shows, parents first, with heights measured from the top.
func (w *window) nodes() []*node {
	w.arrange()
	nodes := []*node{w.root}
	for i := 0; i < len(nodes); i++ {
		for _, child := range nodes[i].children {
			child.y += nodes[i].y
			nodes = append(nodes, child)
		}
	}
	return nodes
}
