// Package scene holds a picture as plain shapes and text, and writes it as SVG or TikZ.
// The screen and every export come from the same scene, so there is one layout.
package scene

// A Point is measured from the top left corner.
type Point struct{ X, Y float64 }

// A Rect is a box by its top left corner and size.
type Rect struct{ X, Y, W, H float64 }

// Around returns the box of the given size that is centred on (x, y).
func Around(x, y, w, h float64) Rect { return Rect{x - w/2, y - h/2, w, h} }

// Grown returns the box with a margin added on every side.
func (r Rect) Grown(by float64) Rect { return Rect{r.X - by, r.Y - by, r.W + 2*by, r.H + 2*by} }

// Left returns the middle of the left side.
func (r Rect) Left() Point { return Point{r.X, r.Y + r.H/2} }

// Right returns the middle of the right side.
func (r Rect) Right() Point { return Point{r.X + r.W, r.Y + r.H/2} }

// Centre returns the middle of the box.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Overlaps reports whether the boxes share any area.
func (r Rect) Overlaps(o Rect) bool {
	return r.X < o.X+o.W && o.X < r.X+r.W && r.Y < o.Y+o.H && o.Y < r.Y+r.H
}

// Holds reports whether o lies inside r.
func (r Rect) Holds(o Rect) bool {
	return o.X >= r.X && o.Y >= r.Y && o.X+o.W <= r.X+r.W && o.Y+o.H <= r.Y+r.H
}

// A Style paints a shape. The zero value paints nothing.
type Style struct {
	Fill, Stroke Colour
	Width        float64 // of the stroke
	Dashed       bool
	Opacity      float64 // 0 stands for opaque
	Grows        bool    // on screen, a new line draws itself from its start
}

type kind uint8

const (
	boxKind kind = iota
	lineKind
	curveKind
	polygonKind
	textKind
)

// An Item is one shape or label. Its key stays the same from frame to frame, so the page can tween it.
type Item struct {
	Key    string
	Text   string
	kind   kind
	box    Rect
	radius float64
	points []Point
	style  Style
	font   Font
	fall   float64
}

// Bounds is the box that a label fills.
func (it Item) Bounds() Rect { return it.font.bounds(it.points[0], it.Text) }

// A Spot is a place that reacts to the pointer or the keyboard.
type Spot struct {
	Kind  string
	ID    int
	Box   Rect
	Label string // spoken name; a spot without one is for the pointer only
	Value string
	Moves [4]int // for a vertex: where the keys left, right, up and down lead, from 1; 0 for nowhere
}

// A Scene is a picture. Later items are painted over earlier ones.
type Scene struct {
	Width, Height float64
	Title         string
	Items         []Item
	Spots         []Spot
}

// Box adds a rectangle with rounded corners.
func (s *Scene) Box(key string, box Rect, radius float64, style Style) {
	s.Items = append(s.Items, Item{Key: key, kind: boxKind, box: box, radius: min(radius, box.W/2, box.H/2), style: style})
}

// Dot adds a circle.
func (s *Scene) Dot(key string, at Point, radius float64, style Style) {
	s.Box(key, Around(at.X, at.Y, 2*radius, 2*radius), radius, style)
}

// Line adds straight segments through the points.
func (s *Scene) Line(key string, style Style, points ...Point) { s.add(key, lineKind, style, points) }

// Curve adds cubic Bézier segments: a start, then two controls and an end for each segment.
func (s *Scene) Curve(key string, style Style, points ...Point) { s.add(key, curveKind, style, points) }

// Polygon adds a closed shape.
func (s *Scene) Polygon(key string, style Style, points ...Point) {
	s.add(key, polygonKind, style, points)
}

func (s *Scene) add(key string, kind kind, style Style, points []Point) {
	if len(points) > 1 {
		s.Items = append(s.Items, Item{Key: key, kind: kind, points: points, style: style})
	}
}

// Label adds one line of text whose capitals are centred on y. Unicode subscripts become real ones.
func (s *Scene) Label(key string, x, y float64, text string, font Font) {
	if text != "" {
		s.Items = append(s.Items, Item{Key: key, kind: textKind, points: []Point{{x, y}}, Text: legible(text), font: font})
	}
}

// Falling marks what draw adds as coming down from the given height when it first appears on screen.
func (s *Scene) Falling(height float64, draw func()) {
	first := len(s.Items)
	draw()
	for i := first; i < len(s.Items); i++ {
		s.Items[i].fall = height
	}
}

// LabelWhereFree puts a label at the first of the places where it lies within the area and touches
// neither another label nor an obstacle. It reports whether there was one.
func (s *Scene) LabelWhereFree(key, text string, font Font, area Rect, obstacles []Rect, places ...Point) bool {
	for _, at := range places {
		box := font.bounds(at, text).Grown(2)
		free := area.Holds(box)
		for _, item := range s.Items {
			free = free && !(item.kind == textKind && item.Bounds().Overlaps(box))
		}
		for _, obstacle := range obstacles {
			free = free && !obstacle.Overlaps(box)
		}
		if free {
			s.Label(key, at.X, at.Y, text, font)
			return true
		}
	}
	return false
}

// WithCaption returns the scene with a sentence under it. The caption is at least three lines high,
// so that the frames of a series have one size.
func (s Scene) WithCaption(sentence string) *Scene {
	const margin, leading = 16, 27
	font := Font{Size: 20, Colour: Ink, Anchor: Start}
	s.Items = s.Items[:len(s.Items):len(s.Items)]
	lines := font.Wrap(sentence, s.Width-2*margin)
	for i, line := range lines {
		s.Label("caption"+Subscript(i), margin, s.Height+margin+float64(i)*leading+6, line, font)
	}
	s.Height += margin + leading*float64(max(3, len(lines)))
	return &s
}
