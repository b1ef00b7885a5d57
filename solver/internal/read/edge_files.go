package read

import (
	"strconv"
	"strings"

	"stackvc/solver/graph"
	"stackvc/solver/internal/scan"
)

// This file reads the formats that have an edge on each line, and a mark of their own.

// parseEdgesWithData reads networkx's default edge list: “1 2 {}” or “(0, 0) (0, 1) {'weight': 4}”.
func (r *reader) parseEdgesWithData(first span) bool {
	if ends, _ := r.cutEdgeData(first); len(ends) < 2 || !strings.HasSuffix(r.at(first), "}") {
		return false
	}
	r.form, r.formPlace = "an edge list", first
	from, to := r.addColumn("", roleFrom, nil), r.addColumn("", roleTo, nil)
	for i := first.start; i < len(r.text); {
		line := span{i, scan.LineEnd(r.text, i)}
		ends, data := r.cutEdgeData(line)
		if len(ends) != 2 {
			r.refuse(line, "The line "+r.cite(line)+" does not have two ends. If names have spaces, "+
				`save the graph with nx.write_graphml(G, "FILE").`)
		}
		e := r.addRow(line)
		r.set(from, e, ends[0])
		r.set(to, e, ends[1])
		r.edgeWeights = r.edgeWeights || strings.Contains(data, "'weight'")
		i = scan.SkipSpace(r.text, line.end)
	}
	return true
}

func (r *reader) cutEdgeData(line span) (ends []span, data string) {
	const longestEnds = 1000
	text := r.at(line)
	brace := strings.IndexByte(text[:min(len(text), longestEnds)], '{')
	if brace < 1 || !scan.IsAnyOf(scan.ByteAt(text, brace+1), "}'") || strings.ContainsAny(text[:brace], `:=\$[`) {
		return nil, ""
	}
	start, depth := 0, 0
	for i := range brace {
		depth += strings.Count(text[i:i+1], "(") - strings.Count(text[i:i+1], ")")
		if depth == 0 && text[i] == text[brace-1] && scan.IsAnyOf(text[i], " \t,;") {
			ends, start = append(ends, span{line.start + start, line.start + i}), i+1
		}
	}
	return ends, text[brace:]
}

func (r *reader) isNeighbourWithData(line span) bool {
	ends, data := r.cutEdgeData(line)
	return len(ends) == 1 && (data == "{}" || strings.HasPrefix(data, "{'weight':") && r.number(ends[0]) >= 0)
}

// parseTGF reads Trivial Graph Format: vertices with labels, a line with only #, and edges between them.
func (r *reader) parseTGF(first span) bool {
	divider := max(strings.Index(r.text, "\n#\n"), strings.Index(r.text, "\n#\r\n"))
	if divider < first.start {
		return false
	}
	r.startMentions()
	labels := r.addColumn("label", "", nil)
	for _, line := range r.someLines(MaxVertices, r.withoutRemark) {
		words := r.splitCells(nil, line, ' ')
		if line.start < divider {
			v, _ := r.mention(words[0])
			r.set(labels, v, r.trim(span{r.placeOf(words[0]).end, line.end}, " \t\""))
			continue
		}
		from, knowsFrom := r.index.find(r.at(words[0]))
		to, knowsTo := r.index.find(r.at(words[min(len(words)-1, 1)]))
		if len(words) < 2 || !knowsFrom || !knowsTo {
			return false
		}
		r.addEdge(from, to, line)
	}
	r.claim("a graph in Trivial Graph Format", first)
	return len(r.edges) > 0
}

// parseDIMACS reads "p edge n m" and then "e u v" and "n v weight", or as in PACE just "u v".
func (r *reader) parseDIMACS(line span) bool {
	if !strings.HasPrefix(r.at(line), "p ") || line.end-line.start > 100 {
		return false
	}
	words := r.splitCells(nil, line, ' ')
	isKind := len(words) > 3 && scan.IsOneOf(r.at(words[1]),
		"edge", "edges", "col", "sp", "max", "min", "tw", "td", "tww", "ds", "vc", "cep", "ocr")
	if !isKind || r.number(words[2]) < 0 || r.number(words[3]) < 0 {
		return false
	}
	r.claim("a DIMACS graph", line)
	n, m := r.number(words[2]), r.number(words[len(words)-1])
	if r.at(words[1]) == "ocr" { // it counts the two sides
		n += r.number(words[3])
	}
	if n > graph.MaxVertices && (m < n-1 || m > 2*n || n > len(r.text)) {
		r.refuse(line, "The graph has too many vertices at "+r.position(line)+". "+graphLimits)
	}
	for range n {
		r.addRow(line)
	}
	weights := r.addColumn("weight", "", nil)
	vertex := func(word span) int {
		if v := r.number(word); v < 1 || v > n {
			r.refuse(word, r.cite(word)+" is not among the vertices, which count from 1 to "+strconv.Itoa(n)+".")
		}
		return r.number(word) - 1
	}
	for i := scan.SkipSpace(r.text, line.end); i < len(r.text); i = scan.SkipSpace(r.text, line.end) {
		line = span{i, scan.LineEnd(r.text, i)}
		words = r.splitCells(words, line, ' ')
		switch kind := r.at(words[0]); {
		case kind == "c":
		case (kind == "n" || kind == "v") && len(words) == 3:
			r.set(weights, vertex(words[1]), words[2])
		case (kind == "e" || kind == "a") && len(words) > 2:
			r.addEdge(vertex(words[1]), vertex(words[2]), line)
			r.edgeWeights = r.edgeWeights || len(words) > 3
		case len(words) == 2:
			r.addEdge(vertex(words[0]), vertex(words[1]), line)
		default:
			r.expected(i, "an edge such as e 1 2, or a weight such as n 1 5,")
		}
	}
	r.listsBothWays = true
	return true
}
