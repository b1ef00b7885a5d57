package read

import (
	"encoding/xml"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// parseGML reads the Graph Modelling Language, in which a list holds keys, each with a value or another list.
func (r *reader) parseGML(line span) bool {
	l := r.lexerAt(line.start)
	if !l.acceptWord("graph") || !l.accept('[') || !scan.IsLetter(l.peek()) || weigh.IsPriceable(scan.LeadingLetters(r.text[l.i:])) {
		return false // "graph [1, 5, p]" is a list with a name
	}
	r.claim("a graph in GML", line)
	r.absentIsEmpty = true
	tables := map[string]*table{"node": &r.table, "edge": &r.links}
	for depth, item := 1, (*table)(nil); depth > 0; {
		if l.accept(']') {
			depth--
			continue
		}
		key := l.word(" []")
		if key.isEmpty() {
			r.expected(l.i, "a key or ]")
		}
		if depth == 1 {
			item = tables[r.at(key)]
		}
		if l.accept('[') {
			depth++
			if depth == 2 && item != nil {
				item.addRow(key)
			}
		} else if value := l.gmlValue(); depth == 1 {
			r.directed = r.directed || r.at(key) == "directed" && r.at(value) == "1"
		} else if item != nil && (depth == 2 || depth == 3 && scan.IsOneOf(r.at(key), roleX, roleY)) {
			item.put(r.at(key), value)
		}
	}
	if l.peek() != 0 {
		r.expected(l.i, "nothing more after the graph")
	}
	return true
}

// gmlValue reads a word, or a text with the entities of XML.
func (l *lexer) gmlValue() span {
	if next := l.peek(); next == 0 || next == ']' {
		l.expected(l.i, "a value")
	} else if l.text[l.i] != '"' {
		return l.word(" []")
	}
	text, _, isClosed := strings.Cut(l.text[l.i+1:], `"`)
	if !isClosed {
		l.expected(l.i, "a text with a closing quote")
	}
	place := span{l.i + 1, l.i + 1 + len(text)}
	l.i = place.end + 1
	token, _ := newXMLDecoder(strings.ReplaceAll(text, "<", "&lt;")).RawToken()
	if plain, isText := token.(xml.CharData); isText {
		return l.make(string(plain), place)
	}
	return place
}
