package weigh

import (
	"strings"

	"stackvc/solver/internal/scan"
)

// A Flag is what a field beside the weight says of a vertex.
type Flag uint8

const (
	Silent Flag = iota
	Fixed
	Priceable
	Unclear // the field is there to say it, but says neither
)

// IsFlagHeading reports whether a field of this name may tell the priceable vertices from the fixed.
func IsFlagHeading(heading string) bool {
	return AsksPriceable(heading) || asksFixed(heading) || asksKind(heading)
}

// AsksPriceable reports whether a yes under this heading marks a priceable vertex.
func AsksPriceable(heading string) bool {
	return scan.IsOneOf(question(heading), "priceable", "pricable", "priceables", "priced", "leader", "bepreisbar")
}

func asksFixed(heading string) bool {
	return scan.IsOneOf(question(heading), "fixed", "fest", "follower")
}

func asksKind(heading string) bool {
	return scan.IsOneOf(heading, "type", "kind", "role", "owner", "typ", "art")
}

// question reduces is_priceable, “Priceable?” and priceable_vertices to their main word.
func question(heading string) string {
	if scan.HasPrefixFold(heading, "is") {
		heading = strings.TrimLeft(heading[2:], " _.")
	}
	word := scan.LeadingLetters(heading)
	rest := strings.Trim(heading[len(word):], " _?")
	if !scan.IsOneOf(rest, "", "vertex", "vertices", "node", "nodes", "indices", "(y/n)", "(yes/no)") {
		return ""
	}
	return word
}

// ReadFlag reads the cell of a field: yes or no under priceable or fixed, and those words under type.
func ReadFlag(heading, cell string) Flag {
	yes, no := Priceable, Fixed
	switch {
	case !IsFlagHeading(heading):
		return Silent
	case scan.IsOneOf(cell, "p", "π") || AsksPriceable(cell):
		return Priceable
	case asksFixed(cell):
		return Fixed
	case asksKind(heading):
		return Silent
	case asksFixed(heading):
		yes, no = Fixed, Priceable
	}
	switch {
	case scan.IsOneOf(cell, "yes", "y", "true", "t", "1", "1.0", "x", "✓", "✔", "ja", "wahr"):
		return yes
	case scan.IsOneOf(cell, "no", "n", "false", "f", "0", "0.0", "-", "nein", "falsch"):
		return no
	case scan.IsOneOf(cell, "", "null", "none", "nan", "na"):
		return Silent
	}
	return Unclear
}

// Conflict says what is wrong with the flag beside this weight, or is empty.
func (f Flag) Conflict(weight string) string {
	switch {
	case f == Unclear:
		return "does not say whether the vertex is priceable. Write yes or no."
	case f == Fixed && (weight == "" || IsPriceable(weight)):
		return "makes the vertex fixed, but it has no weight. Give it one, or mark it as priceable."
	}
	return ""
}
