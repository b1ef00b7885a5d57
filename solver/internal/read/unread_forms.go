package read

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file knows the forms that are not read, but would pass for a list with titles.

const (
	asGraphML  = "Save it as GraphML instead."
	asExported = "Open the instance as it was exported: as text, CSV, JSON or HTML."
)

// unreadForms has the ways in which a line of each starts, for [scan.Match].
var unreadForms = []struct {
	starts       []string
	name, advice string
}{
	{[]string{"graph td", "graph tb", "graph bt", "graph lr", "graph rl", "flowchart %w\n"}, "a Mermaid diagram", inNotation},
	{[]string{"%%matrixmarket"}, "a Matrix Market file", inJSON},
	{[]string{"*vertices"}, "a graph in Pajek's format", viaNetworkx("read_pajek")},
	{[]string{"leda.graph"}, "a LEDA graph", inNotation},
	{[]string{">>graph6<<"}, "a graph in graph6", viaNetworkx("read_graph6")},
	{[]string{">>sparse6<<"}, "a graph in sparse6", viaNetworkx("read_sparse6")},
	{[]string{`\begin{tikzpicture}`}, "a picture", asExported},
	{[]string{"%w {}\n", "%d {'weight':"}, "a multi-line adjacency list", viaNetworkx("read_multiline_adjlist")},
	{[]string{"edge\n\"(", "edge\n%d%s(", "edge%.\n%w-%w,", "edge%.\n%w-%w;", "edge%.\n%w-%w\t"}, "a table with each edge in one cell",
		"Give each end a column, under source and target."},
	{[]string{"%d%.\n#\n%d %d"}, "a graph in Trivial Graph Format", asGraphML},
}

func viaNetworkx(function string) string {
	return "Convert it in Python: import json, networkx as nx; " +
		"print(json.dumps(nx.node_link_data(nx." + function + `("FILE")), default=str)).`
}

func (r *reader) refuseUnreadForm(line span) bool {
	text := r.text[line.start:]
	for _, form := range unreadForms {
		if scan.Match(text, form.starts...) > 0 {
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
		r.refuseForm(line, "a graph in LGL, or numbers under a numbered comment", "Save a graph as GraphML instead. "+
			"Above weights, remove the comment.")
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
	if !strings.HasPrefix(text, "(") || !strings.Contains(text, ",") {
		return false
	}
	isLabel := func(rest string) bool { return scan.Match(rest, "%w", ":") > 0 }
	return slices.ContainsFunc(strings.SplitN(text, ")", maxHeadLines)[1:], isLabel) ||
		strings.HasSuffix(text, ");") && (strings.Contains(text, ":") || strings.Count(text, "(") > 1+strings.Count(text, "p("))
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
