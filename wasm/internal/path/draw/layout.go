package draw

import (
	"stackvc/wasm/internal/fig"
	"stackvc/wasm/internal/path/story"
)

const (
	margin      = 22.0
	minEdge     = 10.0  // the shortest visible piece of an edge
	widestPitch = 128.0 // a short path is not spread further than this per vertex
	// A path that needs up to this much more than the given width is scaled down rather than scrolled.
	squeeze = 1.36
	// On a figure narrower than this, vertices shrink and close up if the whole path then fits.
	snugBelow  = 600.0
	snugTrim   = 7.0 // what a vertex loses on each side
	snugEdge   = 4.0
	snugMargin = 8.0
)

// A need is the room that a picture wants around one vertex, measured from the vertex's centre.
type need struct {
	half        float64 // towards each neighbour
	left, right float64 // towards the neighbouring priceable vertices, for one that is priceable
	lead, tail  float64 // towards the figure's left and right edge
}

// A layout places a window of the path. It reads only the vertices near the window, so its cost does
// not grow with the path.
type layout struct {
	terms       story.Terms
	measure     func(v int) need
	needs       map[int]need
	first, last int
	centres     []float64
	snug        bool
}

func newLayout(terms story.Terms, measure func(v int) need) *layout {
	return &layout{terms: terms, measure: measure, needs: map[int]need{}}
}

func (l *layout) need(v int) need {
	n, known := l.needs[v]
	if !known {
		n = l.measure(v)
		side := margin
		if l.snug {
			n.half -= snugTrim
			side = snugMargin
		}
		n.lead = max(n.lead, side+max(n.half, n.left))
		n.tail = max(n.tail, side+max(n.half, n.right))
		l.needs[v] = n
	}
	return n
}

// size is that of a vertex, or of a box in line with one, which would otherwise be this large.
func (l *layout) size(usual float64) float64 {
	if l.snug {
		return usual - 2*snugTrim
	}
	return usual
}

func (l *layout) edge() float64 {
	if l.snug {
		return snugEdge
	}
	return minEdge
}

// tightened returns a snug layout if that lets a narrow figure show the whole path, and else this one.
func (l *layout) tightened(width float64) *layout {
	if _, fits := l.wholeWidth(width * 1.1); fits || width >= snugBelow {
		return l
	}
	snug := newLayout(l.terms, l.measure)
	snug.snug = true
	if _, fits := snug.wholeWidth(width * 1.2); fits {
		return snug
	}
	return l
}

// place sets the vertices at least pitch apart, and returns their centres and the width they take.
func (l *layout) place(first, last int, pitch float64) ([]float64, float64) {
	centres := make([]float64, last-first+1)
	column := -1
	for j := range centres {
		n := l.need(first + j)
		if j > 0 {
			centres[j] = centres[j-1] + max(pitch, l.need(first+j-1).half+l.edge()+n.half)
		}
		if n.left == 0 {
			continue
		}
		if column >= 0 {
			lack := max(0, l.need(first+column).right+n.left-(centres[j]-centres[column]))
			for between := column + 1; between <= j; between++ {
				centres[between] += lack * float64(between-column) / float64(j-column)
			}
		}
		column = j
	}
	var offset, width float64
	for j, x := range centres {
		offset = max(offset, l.need(first+j).lead-x)
	}
	for j := range centres {
		centres[j] += offset
		width = max(width, centres[j]+l.need(first+j).tail)
	}
	return centres, width
}

func (l *layout) widthOf(first, last int) float64 {
	_, width := l.place(first, last, 0)
	return width
}

// wholeWidth is the width of the whole path, if it is short enough to be worth asking.
func (l *layout) wholeWidth(limit float64) (width float64, fits bool) {
	if float64(l.terms.N())*(l.size(fig.VertexSize)+l.edge()) > limit {
		return 0, false
	}
	width = l.widthOf(0, l.terms.N()-1)
	return width, width <= limit
}

// window grows around a vertex while it fits, taking `ahead` vertices on the right for each on the left.
func (l *layout) window(around, ahead int, width float64) {
	l.first, l.last = around, around
	for grew := true; grew; {
		grew = false
		if l.first > 0 && l.widthOf(l.first-1, l.last) <= width {
			l.first, grew = l.first-1, true
		}
		for range ahead {
			if l.last < l.terms.N()-1 && l.widthOf(l.first, l.last+1) <= width {
				l.last, grew = l.last+1, true
			}
		}
	}
}

// spread stretches the window over the width, and centres it.
func (l *layout) spread(width float64) {
	low, high := 0.0, widestPitch
	for range 10 {
		pitch := (low + high) / 2
		if _, taken := l.place(l.first, l.last, pitch); taken <= width {
			low = pitch
		} else {
			high = pitch
		}
	}
	centres, taken := l.place(l.first, l.last, low)
	for j := range centres {
		centres[j] += (width - taken) / 2
	}
	l.centres = centres
}

func (l *layout) shows(v int) bool { return v >= l.first && v <= l.last }

func (l *layout) x(v int) float64 { return l.centres[v-l.first] }

// columns returns the priceable vertices in the window, from first up to but not including end.
func (l *layout) columns() (first, end int) {
	first, _ = l.terms.Index(l.first)
	return first, l.terms.Owner(l.last) + 1
}

func (l *layout) columnX(i int) float64 { return l.x(l.terms.Position(i)) }
