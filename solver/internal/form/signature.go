package form

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// bySignature finds the forms that announce themselves at the start of a line.
func bySignature(text string, head []line) Form {
	if first := head[0]; first.text[0] == '<' && strings.Contains(text, "</") {
		return first.shows(markupKind(text))
	}
	if strings.HasPrefix(text, "%%MatrixMarket") {
		return line{text: "%%MatrixMarket"}.shows(matrixMarket)
	}
	if isNewick(strings.TrimRight(text[head[0].start:], " \t\r\n`")) {
		return head[0].shows(newick)
	}
	if start := scan.SkipCSpace(text, 0); start > head[0].start {
		head = append([]line{{text[start:scan.LineEnd(text, start)], start}}, head...)
	}
	for _, l := range head {
		if found := signature(l.text, text[l.start:]); found.Kind != None {
			return l.shows(found)
		}
	}
	return Form{}
}

func markupKind(text string) Form {
	switch start := text[:min(len(text), 2000)]; {
	case strings.Contains(start, "<graphml"):
		return graphML
	case strings.Contains(start, "<gexf"):
		return gexf
	case strings.Contains(start, "<svg") && !strings.Contains(start, "<html"):
		return picture
	}
	return markup
}

// signature looks at a line, and at the text from there on for what may stand on the next.
func signature(line, onward string) Form {
	word := scan.LeadingLetters(line)
	rest := strings.TrimLeft(line[len(word):], " \t")
	second := scan.LeadingLetters(rest)
	switch {
	case scan.IsOneOf(word, "tree") && strings.HasPrefix(rest, ":"):
		return brackets
	case scan.IsOneOf(word, "cycle", "ring", "circle", "circuit", "kreis", "zyklus") && introducesValues(rest):
		return cycle
	case scan.IsOneOf(word, "star", "spider", "caterpillar", "forest", "clique", "wheel", "grid", "baum", "stern") && introducesValues(rest):
		return namedGraph
	case scan.IsOneOf(word, "graph", "flowchart") && len(second) == 2 && strings.Contains("TD TB BT LR RL", second):
		return mermaid
	case word == "graph" && isGML(onward[len(word):]):
		return gml
	case scan.IsOneOf(word, "graph", "digraph") && opensDOT(onward[len(word):]),
		scan.IsOneOf(word, "strict") && scan.IsOneOf(second, "graph", "digraph"):
		return dot
	case word == "p" && scan.IsOneOf(second, "edge", "edges", "col", "sp", "tw", "td", "max", "min"):
		return dimacs
	case scan.HasPrefixFold(line, "*vertices"):
		return pajek
	case line == "LEDA.GRAPH":
		return leda
	case strings.HasPrefix(line, ">>graph6<<"), strings.HasPrefix(line, ">>sparse6<<"):
		return graph6
	case strings.HasPrefix(line, `\begin{tikzpicture}`):
		return picture
	case drawsBranch(line):
		return drawing
	}
	return Form{}
}

// introducesValues tells the rest of “cycle: 1 p 5” from that of the title “Cycle: the third”.
func introducesValues(rest string) bool {
	word := scan.LeadingLetters(strings.TrimLeft(rest, ":= "))
	return scan.IsAnyOf(scan.ByteAt(rest, 0), ":=") && (word == "" || weigh.IsPriceable(word))
}

// isGML looks for a bracket and a key, unlike the values in "graph [1, 5, p]".
func isGML(afterKeyword string) bool {
	inside, found := strings.CutPrefix(strings.TrimLeft(afterKeyword, " \t\r\n"), "[")
	key := scan.LeadingLetters(strings.TrimLeft(inside, " \t\r\n"))
	return found && key != "" && !weigh.IsPriceable(key)
}

// opensDOT looks for a brace after at most one name.
func opensDOT(afterKeyword string) bool {
	if scan.IsWordByte(scan.ByteAt(afterKeyword, 0)) {
		return false
	}
	i := scan.SkipCSpace(afterKeyword, 0)
	if scan.ByteAt(afterKeyword, i) == '"' {
		i = max(i, scan.QuotedEnd(afterKeyword, i))
	}
	for scan.IsWordByte(scan.ByteAt(afterKeyword, i)) {
		i++
	}
	body, found := strings.CutPrefix(afterKeyword[scan.SkipCSpace(afterKeyword, i):], "{")
	return found && (strings.ContainsAny(body, "-[") || !strings.Contains(body, ",")) // not a set of weights
}

// isNewick looks for what no tuple has: a label or a length after a bracket, or nesting and a last semicolon.
func isNewick(text string) bool {
	if !strings.HasPrefix(text, "(") || !strings.Contains(text, ",") {
		return false
	}
	depth, nested := 0, false
	for i := range len(text) {
		switch next := scan.ByteAt(text, i+1); text[i] {
		case '(':
			depth++
			nested = nested || depth > 1 && scan.IsAnyOf(text[i-1], "(, \n")
		case ')':
			if depth--; scan.IsWordByte(next) || next == ':' {
				return true
			}
		}
	}
	return strings.HasSuffix(text, ");") && (nested || strings.Contains(text, ":"))
}

// drawsBranch tells “└── 5” from the rules of a boxed table, which hold no words.
func drawsBranch(line string) bool {
	for _, fork := range []string{"├─", "└─", "╰─", "┬─", "|-- ", "`-- "} {
		if _, rest, found := strings.Cut(line[:min(len(line), 200)], fork); found {
			if c := scan.ByteAt(strings.TrimLeft(rest, "─╼> "), 0); scan.IsDigit(c) || scan.IsLetter(c) {
				return true
			}
		}
	}
	return false
}
