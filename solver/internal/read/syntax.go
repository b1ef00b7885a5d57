package read

import (
	"slices"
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

// parse leaves a table with roles.
func (r *reader) parse() {
	var head []span
	isClaimed := false
	for i := scan.SkipSpace(r.text, 0); i < len(r.text) && len(head) < maxHeadLines && !isClaimed; {
		line := r.trim(span{i, scan.RowEnd(r.text, i)}, " \t")
		head, i = append(head, line), scan.SkipSpace(r.text, line.end)
		if scan.IsAnyOf(r.text[line.start], "{[") { // further down, "graph:" would be a key
			break
		}
		isClaimed = r.parseByFirstOf(openings, line, head[:len(head)-1])
	}
	if !isClaimed && (len(head) == 0 || !r.parseByFirstOf(unannounced, head[0], nil)) {
		r.parseLines()
	}
	r.assignRoles()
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
	const longestTail = 1 << 18
	start := len(r.text)
	for ; start > 0 && len(r.text)-start < longestTail; start = max(scan.LineStart(r.text, start)-1, 0) {
		line := r.text[scan.LineStart(r.text, start):start]
		if scan.SkipSpace(line, 0) < len(line) && scan.Match(line, "%s%w%s=%s%w", "%s%w=-", `%s"%."%s=`) == 0 {
			break
		}
	}
	tail := &graphItems{reader: &reader{source: r.source}, lexer: r.lexerAt(start)}
	above := &reader{source: &source{original: r.original, text: r.text[:start]}, want: r.want}
	if start > 0 && attempt(tail.parseAll) == nil && tail.hasWeights && tail.edges == nil &&
		attempt(above.parse) == nil && above.hasEdges() && above.tally(above.column(roleWeight)).filled() == 0 {
		moved := func(cell span) span { // to where it follows the text above, which may have been rewritten
			place, shift := r.placeOf(cell), len(above.text)-start
			return above.make(r.at(cell), span{place.start + shift, place.end + shift})
		}
		for v, id := range tail.rows {
			above.addedWeights = append(above.addedWeights, [2]span{moved(id), moved(tail.headed(roleWeight).at(v))})
		}
		*r = *above
		return
	}
	r.parse()
}

// unreadForms has the ways in which a line of each starts, as patterns for [scan.Match] parted by bars.
var unreadForms = []struct{ starts, name, advice string }{
	{"graph td|graph tb|graph bt|graph lr|graph rl|flowchart %w\n", "a Mermaid diagram", inNotation},
	{"%%matrixmarket", "a Matrix Market file", inJSON},
	{"*vertices", "a graph in Pajek's format", viaNetworkx("read_pajek")},
	{"leda.graph", "a LEDA graph", inNotation},
	{">>graph6<<", "a graph in graph6", viaNetworkx("read_graph6")},
	{">>sparse6<<", "a graph in sparse6", viaNetworkx("read_sparse6")},
	{`\begin{tikzpicture}`, "a picture", asExported},
	{"%w {}\n|%d {'weight':", "a multi-line adjacency list", viaNetworkx("read_multiline_adjlist")},
	{"%d%.\n#\n%d %d", "a graph in Trivial Graph Format", asGraphML},
	{"edge\n\"(|edge\n%d%s(|edge%.\n%w-%w,|edge%.\n%w-%w;|edge%.\n%w-%w\t", "a table with each edge in one cell",
		"Give each end a column, under source and target."},
}

func viaNetworkx(function string) string {
	return "Convert it in Python: import json, networkx as nx; " +
		"print(json.dumps(nx.node_link_data(nx." + function + `("FILE")), default=str)).`
}

func (r *reader) refuseUnreadForm(line span) bool {
	text := r.text[line.start:]
	for _, form := range unreadForms {
		if scan.Match(text, strings.Split(form.starts, "|")...) > 0 {
			r.refuseForm(line, form.name, form.advice)
		}
	}
	shape := scan.Match(text, "star", "spider", "caterpillar", "forest", "clique", "wheel", "grid", "baum", "stern")
	switch isFirst := line.start == scan.SkipSpace(r.text, 0); {
	case shape > 0 && introducesValues(r.at(line)[shape:]):
		r.refuseForm(line, "a graph given by the name of its shape", inBrackets)
	case drawsBranch(r.at(line)):
		r.refuseForm(line, "a drawing of a tree", inBrackets)
	case isFirst && scan.Match(r.text, "# %d\n%d\n") > 0 && strings.Trim(r.text, "# 0123456789\r\n") == "":
		r.refuseForm(line, "a graph in LGL", asGraphML+" If it is a list, remove its first line.")
	case isFirst && scan.Match(r.text, "#%.\n# gmt ") > 0 && !strings.Contains(text, "{"):
		r.refuseForm(line, "an adjacency list of networkx", viaNetworkx("read_adjlist"))
	case isFirst && isNewick(strings.TrimRight(text, " \t\r\n`")):
		r.refuseForm(line, "a Newick tree", "Put each vertex before its children, "+
			"and all but the last child in brackets: (1,p)9; becomes tree: 9 (1) p.")
	}
	return false
}

// introducesValues tells the rest of “cycle: 1 p 5” from that of the title “Cycle: the third”.
func introducesValues(rest string) bool {
	word := scan.LeadingLetters(strings.TrimLeft(rest, ":= \t"))
	return scan.Match(rest, "%s:", "%s=") > 0 && (word == "" || weigh.IsPriceable(word))
}

// isNewick looks for what no tuple has: a label or a length after a bracket, or nesting and a last semicolon.
func isNewick(text string) bool {
	isLabel := func(rest string) bool { return scan.Match(rest, "%w", ":") > 0 }
	return strings.HasPrefix(text, "(") && strings.Contains(text, ",") &&
		(slices.ContainsFunc(strings.SplitN(text, ")", maxHeadLines)[1:], isLabel) ||
			strings.HasSuffix(text, ");") && (strings.Contains(text, ":") || strings.Count(text, "(") > 1))
}

// drawsBranch tells “└── 5” from the rules of a boxed table, which hold no words, and from a quoted name.
func drawsBranch(line string) bool {
	line, _, _ = strings.Cut(line[:min(len(line), 200)], `"`)
	return slices.ContainsFunc([]string{"├─", "└─", "╰─", "┬─", "|-- ", "`-- "}, func(fork string) bool {
		_, rest, _ := strings.Cut(line, fork)
		c := scan.ByteAt(strings.TrimLeft(rest, "─╼> "), 0)
		return scan.IsDigit(c) || scan.IsLetter(c)
	})
}
