package read

import (
	"slices"
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
)

// This file reads the formats that have an edge on each line, and a mark of their own.

// parseEdgesWithData reads networkx's default edge list: “1 2 {}” or “(0, 0) (0, 1) {'weight': 4}”.
func (r *reader) parseEdgesWithData(first span) bool {
	if len(r.endsBeforeData(first)) < 2 {
		return false
	}
	r.claim("an edge list", first)
	r.open = true
	for _, line := range r.someLines(MaxVertices, r.withoutRemark) {
		cells := r.endsBeforeData(r.trim(line, " \t"))
		if len(cells) != 2 {
			r.refuse(line, "The line {it} does not have two ends. "+
				`If names have spaces, save the graph with nx.write_graphml(G, "FILE").`)
		}
		if strings.Contains(r.at(line), "'weight'") {
			cells = append(cells, line)
		}
		r.addLink(line, cells...)
	}
	return true
}

func (r *reader) endsBeforeData(line span) []span {
	text, data, _ := strings.Cut(r.at(line), "{")
	delimiter, ends := scan.ByteAt(text, len(text)-1), span{line.start, line.start + len(text) - 1}
	if !scan.IsAnyOf(delimiter, " \t,;") || scan.Match(data, "}", "'%.}") == 0 || strings.ContainsAny(text, `:=\$[`) {
		return nil
	}
	if tuple := scan.Match(text, "(%.) "); tuple > 0 && tuple < len(text) {
		return []span{{ends.start, ends.start + tuple - 1}, {ends.start + tuple, ends.end}}
	}
	return r.splitCells(nil, ends, delimiter)
}

// parseDIMACS reads "p edge n m" and then "e u v" and "n v weight", or as in PACE just "u v".
func (r *reader) parseDIMACS(header span) bool {
	if scan.Match(r.at(header), "p %s%w %s%d %s%d") == 0 {
		return false
	}
	words := r.splitCells(nil, header, ' ')
	kind, n, m := r.at(words[1]), r.number(words[2]), r.number(words[len(words)-1])
	if !scan.IsOneOf(kind, "edge", "edges", "col", "sp", "max", "min", "tw", "td", "tww", "ds", "vc", "cep", "ocr") {
		return false
	} else if kind == "ocr" { // it counts the two sides
		n += r.number(words[3])
	}
	r.claim("a DIMACS graph", header)
	if n > graph.MaxVertices && (m < n-1 || m > 2*n || n > len(r.text)) {
		r.refuse(header, "The graph has too many vertices at {here}. "+graphLimits)
	}
	r.rows, r.listsBothWays = slices.Repeat([]span{header}, max(n, 0)), true
	checkLength(n)
	for _, line := range r.someLines(maxCells, r.withoutRemark) {
		words = r.splitCells(words, line, ' ')
		switch kind := r.at(words[0]); {
		case kind == "c", line.start <= header.start:
		case (kind == "n" || kind == "v") && len(words) == 3:
			r.addedWeights = append(r.addedWeights, [2]span(words[1:]))
		case kind == "e", kind == "a":
			r.addLink(line, words[1:]...)
		case len(words) == 2:
			r.addLink(line, words...)
		default:
			r.expected(line.start, "an edge such as e 1 2, or a weight such as n 1 5,")
		}
	}
	return true
}
