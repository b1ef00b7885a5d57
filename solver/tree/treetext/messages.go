package treetext

import (
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
	"stackvc/solver/notation"
)

func (g *graph) notice(text string) { g.notices = append(g.notices, text) }

// noticeSkipped names what stands before or after the graph, unless that is only comments.
func (g *graph) noticeSkipped(place span) {
	start := scan.SkipCSpace(g.text[:place.end], place.start)
	if skipped := strings.Trim(g.text[start:place.end], " \t\r\n,;\""); skipped != "" && !scan.HasPrefixFold(skipped, "sep=") {
		g.notice("Skipped " + scan.Quote(skipped) + " as not part of the graph.")
	}
}

func (g *graph) quote(place span) string    { return scan.Quote(g.text[place.start:place.end]) }
func (g *graph) position(place span) string { return scan.Position(g.text, place.start) }
func (g *graph) cite(place span) string     { return g.quote(place) + " (" + g.position(place) + ")" }

func (g *graph) errorAt(place span, message string) error {
	start, end := scan.Selection(g.text, place.start, place.end)
	return &notation.Error{Message: message, Start: start, End: end}
}

// expected reports a slip in the grammar at text[i].
func (g *graph) expected(i int, what string) error {
	if i >= len(g.text) {
		return g.errorAt(span{i, i}, "The input ends where "+what+" should follow. It may be cut short.")
	}
	_, size := utf8.DecodeRuneInString(g.text[i:])
	place := span{i, i + size}
	for scan.IsWordByte(g.text[i]) && scan.IsWordByte(scan.ByteAt(g.text, place.end)) {
		place.end++
	}
	return g.errorAt(place, "Expected "+what+" at "+g.position(place)+", but found "+g.quote(place)+".")
}
