package notation

import "errors"

// ErrEmpty reports input with nothing but space and comments. Its text invites the user to type.
//
//lint:ignore ST1005 The text is shown to the user as it stands.
var ErrEmpty = errors.New("Type the weights from left to right, with p for a priceable vertex, such as 1 5 p 9 8 p 3 2 6.")

// An Error says in full sentences why the input cannot be read, where, and how to fix it.
type Error struct {
	Message string
	// Start and End select the place in the text that [Decode] returns. They count UTF-16 code
	// units, as a browser's text field does. Both are 0 when there is no place.
	Start, End int
}

// Error returns the message.
func (e *Error) Error() string { return e.Message }

func tooManyBytes() error {
	return &Error{Message: "The input is larger than the limit of 64 MiB. Keep only the weights, or use a shorter path."}
}

func tooManyVertices() error {
	return &Error{Message: "The input has more values than the limit of 5,000,000 vertices. Use a shorter path."}
}
