// Package input decides what an input is: a link, or an instance of some shape.
package input

import (
	"bytes"

	"stackvc/solver/notation"
	"stackvc/solver/reading"
	"stackvc/solver/tree/treetext"
)

// An Input is a link or a reading.
type Input struct {
	// Fragment is the link's, without its # and not yet decoded. A self-contained export is a link too.
	Fragment string
	IsLink   bool
	reading.Reading
	// MayBeTree marks a path whose brackets would be branches with "tree: " in front.
	// It is also set beside an error that this would mend.
	MayBeTree bool
}

// Read takes typed text or the bytes of a file, with what the user chose in its preview. An error with a place
// is a [*notation.Error], and one for empty input matches [notation.ErrEmpty].
func Read(data []byte, choices reading.Choices) (Input, error) {
	if fragment, found := findLink(data); found {
		return Input{Fragment: fragment, IsLink: true}, nil
	}
	read, err := reading.Read(data, choices)
	in := Input{Reading: read}
	refusal, hasPlace := err.(*notation.Error)
	switch {
	case err == nil:
		in.MayBeTree = read.IgnoredBrackets && readsAsTree(data)
	case !hasPlace, len(data) > notation.MaxBytes:
	case isAddress(headOf(data)):
		return Input{}, &notation.Error{Message: "This address is not a link to an instance, or is not alone. " +
			"Paste just the link that Share gives, or type the weights."}
	case bytes.ContainsRune(data, '(') && readsAsTree(data):
		refusal.Message += " If the brackets hold branches, start with “tree:”."
		in.MayBeTree = true
	}
	return in, err
}

func readsAsTree(data []byte) bool {
	_, err := treetext.Read([]byte("tree: " + notation.Decode(data)))
	return err == nil
}
