package shape

import "stackvc/solver/random"

// A Kind is a row of the table of shapes: all that is known of a shape before an instance is open.
// What its functions call read is the value that the shape's reader gives, such as a treetext.Instance.
type Kind struct {
	Profile
	Prefix     string // starts its notation
	Phases     []Phase
	Examples   []Example
	Generators []Generator
	Codec      Codec
	// Open does no work yet. It returns nil for what another shape's reader gave.
	Open func(read any, progress Progress) Instance
	// Rewrite is set for a shape that holds the instances of all others. It gives one in this shape's notation,
	// and takes from the input whatever only this shape can keep.
	Rewrite func(other Network, input []byte) (string, error)
}

// A Profile tells the page which controls a shape has.
type Profile struct {
	Name, Title string   // "tree" and "Tree"
	Edits       []Action // besides "set" and "toggle", which every shape has
	Exports     []string // the formats of [Story.Export]
	Draws       bool     // its instances are [Drawable]
	Pans        bool     // a long instance scrolls sideways, and does not zoom with the charts
}

// An Action is a kind of [Edit].
type Action struct {
	Key    string
	Label  string // of its button in a vertex's editor, if it has one
	Letter string // the key that does it on a vertex, if any
	Adds   bool   // it makes a vertex, which wants its weight next
}

// An Example stands in the gallery.
type Example struct {
	Title, Text, Lesson string
	Published           bool // it opens under the path's published rule
}

// A Generator makes instances from a seed.
type Generator struct {
	Key, Title   string // the key is the value of shape= in a link
	MostVertices int
	Make         func(recipe random.Recipe) (read any, err error)
}

// A Codec reads a shape's links. [Instance.LinkKeys] writes them.
type Codec struct {
	// Version is higher than that of any copy of the page that lacks the shape, so that such a copy reports the link.
	Version int
	// Spelled is the key that holds the notation, and Packed the one that holds bits.
	Spelled, Packed string
	// Read takes the value of Spelled. That of a link with no vertex count may have lost punctuation at its end.
	Read   func(text string, counted bool) (read any, err error)
	Unpack func(text string, vertices int) (read any, err error)
}

// A Network is an instance of any shape as plain vertices and edges, all counted from 0.
type Network struct {
	Weights []int64
	Edges   [][2]int
	Scale   int
	Names   []string // nil if it has none
}
