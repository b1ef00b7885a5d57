package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file finds the priceable vertices where the weights do not mark them.

// MarkEmpty is the choice that an empty weight marks a priceable vertex. Any other is a number.
const MarkEmpty = "empty"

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

func saysPriceable(text string) bool {
	return scan.IsOneOf(question(text), "priceable", "pricable", "priceables", "priced", "leader", "bepreisbar")
}

func saysFixed(text string) bool { return scan.IsOneOf(question(text), "fixed", "fest", "follower") }
func asksKind(text string) bool {
	return scan.IsOneOf(text, "type", "kind", "role", "owner", "typ", "art")
}

type flag uint8

const (
	silent flag = iota
	fixed
	priceable
	unclear // the field is there to say it, but says neither
)

// flagIn reads yes or no under priceable or fixed, and those words under type.
func flagIn(heading, cell string) flag {
	yes := scan.IsOneOf(cell, "yes", "y", "true", "t", "1", "1.0", "x", "✓", "✔", "ja", "wahr")
	switch {
	case scan.IsOneOf(cell, "p", "π"), saysPriceable(cell):
		return priceable
	case saysFixed(cell):
		return fixed
	case asksKind(heading), scan.IsOneOf(cell, "", "null", "none", "nan", "na"):
		return silent
	case !yes && !scan.IsOneOf(cell, "no", "n", "false", "f", "0", "0.0", "-", "nein", "falsch"):
		return unclear
	case yes == saysFixed(heading):
		return fixed
	}
	return priceable
}

func (r *reader) hasFlags(c *column) bool {
	isFlag := func(cell span) bool { return flagIn(c.heading, r.value(cell)) != silent }
	return saysPriceable(c.heading) || slices.ContainsFunc(c.cells, isFlag)
}

// applyFlags lets a field such as priceable=yes win over a number.
func (r *reader) applyFlags(c *column, weights []span) {
	heading, p := c.heading, r.make("p", span{})
	if !r.hasFlags(c) { // the user chose it
		heading = rolePriceable
	}
	for v, cell := range c.cells {
		switch flag := flagIn(heading, r.value(cell)); {
		case flag == unclear:
			r.refuse(cell, "{it} under {} does not say whether the vertex is priceable. Write yes or no.", r.title(c))
		case flag == priceable:
			weights[v] = p
		case flag == fixed && r.column(roleWeight) != nil && weigh.IsPriceable(cmp.Or(r.value(weights[v]), "p")):
			r.refuse(cell, "{it} under {} makes the vertex fixed, but it has no weight. "+
				"Give it one, or mark it as priceable.", r.title(c))
		}
	}
}

func (r *reader) applyMark(mark string, weights []span) {
	number, p := weigh.Parse(mark), r.make("p", span{})
	if mark != MarkEmpty && !number.IsWhole {
		r.refuse(span{}, "{} cannot mark a priceable vertex. Choose empty, or a whole number.", scan.Quote(mark))
	}
	for v, cell := range weights {
		if text := r.value(cell); mark == MarkEmpty && text == "" || number.IsWhole && weigh.Parse(text) == number {
			weights[v] = p
		}
	}
}

// refuseUnlessMarked sets aside an error for marks of priceable vertices in a place that is not read.
func (r *reader) refuseUnlessMarked(heading span) {
	r.unreadMarks = r.problem(heading,
		"{it} lists the priceable vertices apart from the weights. Write p among those for each.")
}
