package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A syntax reports whether it claims the text. It may refuse one that is clearly meant as its own.
type syntax func(r *reader, line span) bool

// openings are the syntaxes that announce themselves at the start of a line, perhaps below a title.
var openings = []syntax{
	(*reader).parseTree, (*reader).parseGraph, (*reader).parseCycle, (*reader).parseDOT, (*reader).parseGML,
	(*reader).parseXML, (*reader).parseDIMACS, (*reader).refuseUnreadForm,
}

// unannounced are tried in this order. What none of them claims must be a table or a list.
var unannounced = []syntax{(*reader).parseBareGraph, (*reader).parseEdgesWithData, (*reader).parseLiteral}

func (r *reader) parse() {
	var head []span
	for i := scan.SkipSpace(r.text, 0); i < len(r.text) && len(head) < maxHeadLines; {
		line := r.trim(span{i, scan.RowEnd(r.text, i)}, " \t")
		if r.parseByFirstOf(openings, line, head) {
			return
		}
		head, i = append(head, line), scan.SkipSpace(r.text, line.end)
		if scan.IsAnyOf(r.text[line.start], "{[") { // further down, "graph:" would be a key
			break
		}
	}
	if len(head) == 0 || !r.parseByFirstOf(unannounced, head[0], nil) {
		r.parseLines()
	}
}

func (r *reader) parseByFirstOf(syntaxes []syntax, line span, above []span) bool {
	for _, claims := range syntaxes {
		before := reader{source: new(*r.source)}
		if claims(r, line) {
			before.skipPreamble(above)
			r.notices = append(before.notices, r.notices...)
			return true
		}
		*r = reader{source: before.source, want: r.want}
	}
	return false
}

// claim names the form of an input that has edges.
func (r *reader) claim(form string, place span) { r.form, r.formPlace, r.linked = form, place, true }

// skipPreamble names the lines above a graph, but for those that programs write there.
func (r *reader) skipPreamble(lines []span) {
	var skipped []span
	for _, line := range lines {
		if !scan.IsOneOf(scan.LeadingLetters(r.at(line)), "sep", "creator", "version", "c") && hasContent(r.at(line)) {
			skipped = append(skipped, r.trim(line, wordBreaks))
		}
	}
	r.noticeSkipped(skipped, "not part of the graph")
}

// parseWithAddedWeights takes last lines like "b=p" as weights for the graph above them, if that has none.
// This is the one way to mark a priceable vertex in any form.
func (r *reader) parseWithAddedWeights() {
	const mostAdded = 10_000
	above := &reader{source: &source{original: r.original, text: r.text}, want: r.want}
	var added [][2]span
	for above.text != "" && len(added) <= mostAdded {
		l := above.lexerAt(strings.LastIndexAny(above.text, "\r\n") + 1)
		rest := above.text[:max(l.i-1, 0)]
		if attempt(func() { added = append(added, l.weights()...) }) != nil {
			break
		}
		above.text = rest
	}
	if len(added) > 0 && len(added) <= mostAdded && attempt(above.parse) == nil && attempt(above.assignRoles) == nil &&
		above.hasEdges() && above.declared == Narrowest && above.tally(above.column(roleWeight)).filled() == 0 {
		*r = *above
		r.addedWeights = append(r.addedWeights, added...)
		return
	}
	r.parse()
	r.assignRoles()
}

// weights reads nothing but items like b=p, as cells that outlast their text.
func (l *lexer) weights() (pairs [][2]span) {
	for l.skipSeparators() {
		id := l.word(graphStops)
		if !l.accept('=') {
			fail(ErrEmpty)
		}
		weight := l.word(" ,;")
		if !weigh.IsValue(l.value(weight)) {
			fail(ErrEmpty)
		}
		pairs = append(pairs, [2]span{l.make(l.at(id), span{}), l.make(l.at(weight), span{})})
	}
	return pairs
}
