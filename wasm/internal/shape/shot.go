package shape

// A Shot is all that one frame says and shows, be it a step or a frame of a side trip.
// [Story.Draw] decides where it goes.
type Shot struct {
	Title    string
	Sentence string
	Listing  Listing
	Focus    int // the vertex to keep in view
	Mark     func(v int) Mark
	// EdgeMark is for a shape whose edges have numbers of their own. Only Share, Lit and Faded apply.
	EdgeMark func(edge int) Mark
	Status   string // a line under the vertices
	Cards    []Card
}

// A Mark is how one vertex appears, and in a tree its edge up.
type Mark struct {
	Price   string // of a priceable vertex; empty while it has none
	Share   string // empty while it is not known
	Covered bool
	Rival   bool // in the other cover under discussion
	Active  bool
	Lit     bool // the edge is under discussion
	Faded   bool
}

// A Card stands beside the vertices: an [Entry], a [Split], a [Legend], or a kind of the shape's own.
type Card any

// An Entry is a receipt, or a definition.
type Entry struct {
	Title, Total, Note, Terms string
	Rival                     bool
}

// A Split is a weight or price, cut into the shares at its vertex.
type Split struct {
	Title, Total string
	Whole        int64
	Parts        []Part
	Scale        int64 // what fills the card's width, if bars are to be compared; else 0
	Rival        bool
}

// A Part is one piece of a Split.
type Part struct {
	Edge   int
	Name   string
	Size   int64
	Unused bool
}

// A Legend explains the picture's signs.
type Legend struct{}
