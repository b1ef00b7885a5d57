package read

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// parseGML reads the Graph Modelling Language, in which a list holds keys, each with a value or another list.
func (r *reader) parseGML(line span) bool {
	l, found := r.keyword(line, "graph")
	if !found || !l.accept('[') || l.peek() == 0 {
		return false
	}
	// "graph [1, 5, p]" is a list with a name.
	if key := scan.LeadingLetters(r.text[l.i:]); key == "" || weigh.IsPriceable(key) {
		return false
	}
	r.claim("a graph in GML", line)
	r.absentIsEmpty = true
	r.gmlList(&l, func(key string, value span) {
		r.directed = r.directed || key == "directed" && r.at(value) == "1"
	}, func(key string, place span) {
		switch key {
		case "node":
			r.gmlNode(&l, r.addRow(place))
		case "edge":
			r.gmlEdge(&l, place)
		default:
			r.gmlSkip(&l)
		}
	})
	if l.peek() != 0 {
		r.expected(l.i, "nothing more after the graph")
	}
	return true
}

// gmlList reads up to the bracket that closes a list. The caller reads each list inside.
func (r *reader) gmlList(l *lexer, seeValue func(key string, value span), readList func(key string, place span)) {
	for !l.accept(']') {
		key := l.word(" []")
		if key.isEmpty() {
			r.expected(l.i, "a key or ]")
		}
		if l.accept('[') {
			readList(r.at(key), key)
		} else {
			seeValue(r.at(key), r.gmlValue(l))
		}
	}
}

func (r *reader) gmlValue(l *lexer) span {
	if l.peek() == 0 || r.text[l.i] != '"' {
		value := l.word(" []")
		if value.isEmpty() {
			r.expected(l.i, "a value")
		}
		return value
	}
	length := strings.IndexByte(r.text[l.i+1:], '"')
	if length < 0 {
		r.expected(l.i, "a text with a closing quote")
	}
	l.i += length + 2
	return r.withoutEntities(span{l.i - length - 1, l.i - 1})
}

// gmlSkip passes a list of any depth.
func (r *reader) gmlSkip(l *lexer) {
	for depth := 1; depth > 0; {
		switch {
		case l.accept('['):
			depth++
		case l.accept(']'):
			depth--
		default:
			r.gmlValue(l)
		}
	}
}

func (r *reader) gmlNode(l *lexer, v int) {
	setField := func(key string, value span) { r.set(r.field(key), v, value) }
	skip := func(string, span) { r.gmlSkip(l) }
	r.gmlList(l, setField, func(key string, place span) {
		r.gmlList(l, func(inner string, value span) {
			if key == "graphics" && (inner == "x" || inner == "y") {
				setField(inner, value)
			}
		}, skip)
	})
}

func (r *reader) gmlEdge(l *lexer, place span) {
	var ends [2]span
	r.gmlList(l, func(key string, value span) {
		if side := slices.Index([]string{"source", "target"}, key); side >= 0 {
			ends[side] = value
		}
		r.edgeWeights = r.edgeWeights || weigh.Rank(key) > 0
	}, func(string, span) { r.gmlSkip(l) })
	r.addEnds(ends[0], ends[1], place, "source and target")
}

// addEnds notes an edge whose ends are looked up later.
func (r *reader) addEnds(from, to, place span, example string) {
	if from.isAbsent() || to.isAbsent() {
		r.refuse(place, "The edge "+r.cite(place)+" needs two ends, such as "+example+".")
	}
	if len(r.ends) == 4*MaxVertices {
		r.refuse(place, "The graph has too many edges at "+r.position(place)+". "+graphLimits)
	}
	r.ends = append(scan.Append(r.ends, from), to)
}

var entities = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}

// withoutEntities undoes &amp; and &#252;, which GML and XML share.
func (s *source) withoutEntities(place span) span {
	text := s.at(place)
	if !strings.Contains(text, "&") {
		return place
	}
	parts := strings.Split(text, "&")
	for i, part := range parts[1:] {
		name, rest, _ := strings.Cut(part, ";")
		code, err := strconv.ParseInt(strings.Replace(strings.TrimPrefix(name, "#"), "x", "0x", 1), 0, 32)
		switch {
		case entities[name] != "":
			parts[i+1] = entities[name] + rest
		case err == nil && name[0] == '#' && utf8.ValidRune(rune(code)):
			parts[i+1] = string(rune(code)) + rest
		default:
			parts[i+1] = "&" + part
		}
	}
	return s.make(strings.Join(parts, ""), place)
}
