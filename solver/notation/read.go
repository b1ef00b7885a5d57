package notation

import (
	"stackvc/solver/internal/read"
	"stackvc/solver/internal/scan"
)

// ErrEmpty reports input with nothing but space and comments. Its text invites the user to type.
var ErrEmpty = read.ErrEmpty

// An Error says in full sentences why the input cannot be read, where, and how to fix it, in its field Message.
// Its fields Start and End select the place in the text that [Decode] returns. They count UTF-16 code units, as
// a browser's text field does. Both are 0 when there is no place.
type Error = read.Error

// Read reads an instance from typed text or the bytes of a file, in time linear in their length.
// Any error is [ErrEmpty] or an [*Error].
func Read(input []byte) (Instance, error) {
	result, err := read.Read(input, read.Path, read.Choices{})
	return Instance{Path: result.Path, Scale: result.Scale, Notices: result.Notices}, err
}

// Decode returns the text of a file without its byte-order mark. It recognises UTF-8, UTF-16 and
// UTF-32, and takes anything else for Windows-1252.
func Decode(input []byte) string {
	text, _ := scan.Decode(input)
	return text
}
