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
	(*reader).parseXML, (*reader).parseDIMACS, (*reader).refuseBySignature,
}

// unannounced are tried in this order. What none of them claims must be a table or a list.
var unannounced = []syntax{
	(*reader).parseBareGraph, (*reader).parseEdgesWithData, (*reader).parseTGF, (*reader).parseLiteral,
}

func (r *reader) parse() {
	head := r.headLines()
	for i, line := range head {
		if r.parseByFirstOf(openings, line) {
			above := reader{source: &source{original: r.original, text: r.original}}
			above.skipPreamble(head[:i])
			r.notices = append(above.notices, r.notices...)
			return
		}
		// Further down, "graph:" would be a key.
		if scan.IsAnyOf(r.text[line.start], "{[") {
			break
		}
	}
	if len(head) == 0 || !r.parseByFirstOf(unannounced, head[0]) {
		r.parseLines()
	}
}

func (r *reader) parseByFirstOf(syntaxes []syntax, line span) bool {
	for _, claims := range syntaxes {
		if claims(r, line) {
			return true
		}
		r.reset()
	}
	return false
}

func (r *reader) reset() { *r = reader{source: r.source, want: r.want} }

// headLines returns the first lines that are more than space and comments.
func (r *reader) headLines() (head []span) {
	for i := scan.SkipCSpace(r.text, 0); i < len(r.text) && len(head) < maxHeadLines; {
		end := scan.RowEnd(r.text, i)
		head = append(head, r.trim(span{i, end}, " \t"))
		i = scan.SkipSpace(r.text, end)
	}
	return head
}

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
	var added [][2]string
	end := len(r.text)
	for end > 0 && len(added) <= maxAddedWeights {
		start := strings.LastIndexAny(r.text[:end], "\r\n") + 1
		pairs, areWeights := r.weightsIn(span{start, end})
		if !areWeights {
			break
		}
		added, end = append(added, pairs...), max(start-1, 0)
	}
	if len(added) > 0 && len(added) <= maxAddedWeights && end > 0 {
		above := &reader{source: &source{original: r.original, text: r.text[:end]}, want: r.want}
		err := attempt(func() {
			above.parse()
			above.assignRoles()
		})
		if err == nil && above.hasEdges() && above.declared == Narrowest &&
			above.tally(above.column(roleWeight)).filled() == 0 {
			*r = *above
			r.addedWeights = added
			return
		}
	}
	r.parse()
}

const maxAddedWeights = 10_000

// weightsIn reads a line of nothing but items like b=p.
func (r *reader) weightsIn(line span) (pairs [][2]string, found bool) {
	l := lexer{source: &source{text: r.at(line)}}
	err := attempt(func() {
		for l.skipSeparators() {
			id := l.word(graphStops)
			l.expect('=', "=")
			weight := l.word(" ,;")
			if !weigh.IsValue(l.value(weight)) {
				fail(ErrEmpty)
			}
			pairs = append(pairs, [2]string{l.at(id), l.at(weight)})
		}
	})
	return pairs, err == nil
}

const (
	inBrackets = "Write a tree with its side branches in brackets, as in " + TreeExample + "."
	inNotation = "Write its vertices and edges as in " + graphExample + "."
	inJSON     = "Write its weights and edges as in " + jsonExample + "."
)

// refuseForm names a form that is known, but not read.
func (r *reader) refuseForm(place span, form, advice string) {
	r.form = form
	r.refuse(place, "This is "+form+", which cannot be read here. "+advice)
}

func viaNetworkx(function string) string {
	return "Convert it in Python: import json, networkx as nx; " +
		"print(json.dumps(nx.node_link_data(nx." + function + `("FILE")), default=str)).`
}

// refuseBySignature knows the forms that would otherwise pass for a list with titles.
func (r *reader) refuseBySignature(line span) bool {
	text := r.at(line)
	word := scan.LeadingLetters(text)
	rest := strings.TrimLeft(text[len(word):], " \t")
	second := scan.LeadingLetters(rest)
	namesShape := scan.IsOneOf(word,
		"star", "spider", "caterpillar", "forest", "clique", "wheel", "grid", "baum", "stern")
	switch {
	case namesShape && introducesValues(rest):
		r.refuseForm(line, "a graph given by the name of its shape", inBrackets)
	case scan.IsOneOf(word, "graph", "flowchart") && len(second) == 2 && strings.Contains("TD TB BT LR RL", second):
		r.refuseForm(line, "a Mermaid diagram", inNotation)
	case strings.HasPrefix(text, "%%MatrixMarket"):
		r.refuseForm(line, "a Matrix Market file", inJSON)
	case scan.HasPrefixFold(text, "*vertices"):
		r.refuseForm(line, "a graph in Pajek's format", viaNetworkx("read_pajek"))
	case text == "LEDA.GRAPH":
		r.refuseForm(line, "a LEDA graph", inNotation)
	case strings.HasPrefix(text, ">>graph6<<"), strings.HasPrefix(text, ">>sparse6<<"):
		r.refuseForm(line, "a graph in graph6 or sparse6", viaNetworkx("read_"+scan.LeadingLetters(text[2:])+"6"))
	case strings.HasPrefix(text, `\begin{tikzpicture}`):
		r.refusePicture(line)
	case line.start > 0 && r.isNeighbourWithData(line):
		r.refuseForm(line, "a multi-line adjacency list", viaNetworkx("read_multiline_adjlist"))
	case drawsBranch(text):
		r.refuseForm(line, "a drawing of a tree", inBrackets)
	case line.start == scan.SkipSpace(r.text, 0) && isNewick(strings.TrimRight(r.text[line.start:], " \t\r\n`")):
		r.refuseForm(line, "a Newick tree", "Put each vertex before its children, "+
			"and all but the last child in brackets: (1,p)9; becomes tree: 9 (1) p.")
	}
	return false
}

func (r *reader) refusePicture(line span) {
	r.refuseForm(line, "a picture", "Open the instance as it was exported: as text, CSV, JSON or HTML.")
}

// introducesValues tells the rest of “cycle: 1 p 5” from that of the title “Cycle: the third”.
func introducesValues(rest string) bool {
	word := scan.LeadingLetters(strings.TrimLeft(rest, ":= "))
	return scan.IsAnyOf(scan.ByteAt(rest, 0), ":=") && (word == "" || weigh.IsPriceable(word))
}

// isNewick looks for what no tuple has: a label or a length after a bracket, or nesting and a last semicolon.
func isNewick(text string) bool {
	if !strings.HasPrefix(text, "(") || !strings.Contains(text, ",") {
		return false
	}
	depth, nested := 0, false
	for i := range len(text) {
		switch text[i] {
		case '(':
			depth++
			nested = nested || depth > 1 && scan.IsAnyOf(text[i-1], "(, \n")
		case ')':
			depth--
			if next := scan.ByteAt(text, i+1); scan.IsWordByte(next) || next == ':' {
				return true
			}
		}
	}
	return strings.HasSuffix(text, ");") && (nested || strings.Contains(text, ":"))
}

// drawsBranch tells “└── 5” from the rules of a boxed table, which hold no words, and from a quoted name.
func drawsBranch(line string) bool {
	line, _, _ = strings.Cut(line[:min(len(line), 200)], `"`)
	for _, fork := range []string{"├─", "└─", "╰─", "┬─", "|-- ", "`-- "} {
		_, rest, _ := strings.Cut(line, fork)
		if c := scan.ByteAt(strings.TrimLeft(rest, "─╼> "), 0); scan.IsDigit(c) || scan.IsLetter(c) {
			return true
		}
	}
	return false
}
