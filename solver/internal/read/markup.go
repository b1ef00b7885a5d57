package read

import (
	"cmp"
	"encoding/xml"
	"io"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// parseGML reads the Graph Modelling Language, in which a list holds keys, each with a value or another list.
func (r *reader) parseGML(line span) bool {
	l := r.lexerAt(line.start)
	if !l.acceptWord("graph") || !l.accept('[') || !scan.IsLetter(l.peek()) ||
		weigh.IsPriceable(scan.LeadingLetters(r.text[l.i:])) {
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
		r.expectedIf(key.isEmpty(), l.i, "a key or ]")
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
	l.expect(!l.skipSeparators(), "nothing more after the graph")
	return true
}

// gmlValue reads a word, or a text with the entities of XML.
func (l *lexer) gmlValue() span {
	l.expect(l.peek() != 0 && l.peek() != ']', "a value")
	if l.text[l.i] != '"' {
		return l.word(" []")
	}
	text, _, isClosed := strings.Cut(l.text[l.i+1:], `"`)
	place := span{l.i + 1, l.i + 1 + len(text)}
	l.refuseIf(!isClosed, l.take(), "The text at {here} has no closing quote.")
	l.i = place.end + 1
	token, _ := newXMLDecoder(strings.ReplaceAll(text, "<", "&lt;")).RawToken()
	plain, _ := token.(xml.CharData)
	return l.make(cmp.Or(string(plain), text), place)
}

func newXMLDecoder(text string) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder
}

func (r *reader) parseXML(line span) bool {
	if r.text[line.start] != '<' || line.start != scan.SkipSpace(r.text, 0) || !strings.Contains(r.text, "</") {
		return false
	}
	switch start := r.text[:min(len(r.text), 2000)]; {
	case strings.Contains(start, "<gexf"):
		r.refuseForm(line, "a graph in GEXF", asGraphML+" Or: "+viaNetworkx("read_gexf"))
	case strings.Contains(start, "<svg") && !strings.Contains(start, "<html"):
		r.refuseForm(line, "a picture", asExported)
	case !strings.Contains(start, "<graphml"):
		r.refuseForm(line, "HTML or XML", "Copy the weights and paste them.")
	}
	r.claim("a graph in GraphML", line)
	r.absentIsEmpty = true
	r.addColumn("", roleID, nil)
	g := graphML{reader: r, headings: map[string]string{}, defaults: table{rows: []span{line}}}
	for decoder := newXMLDecoder(r.text); ; {
		start := int(decoder.InputOffset())
		token, _ := decoder.RawToken()
		place := span{start, int(decoder.InputOffset())}
		switch token := token.(type) {
		case nil:
			r.expected(place.end, "the rest of the tags, up to </graphml>,")
		case xml.StartElement:
			g.open(token, place)
		case xml.CharData:
			if text := strings.TrimSpace(string(token)); text != "" && g.heading != "" && g.item != nil {
				g.item.put(g.heading, r.make(text, place))
			}
		case xml.EndElement:
			if token.Name.Local == "graphml" {
				return true
			}
			g.heading = ""
		}
	}
}

// graphML goes from tag to tag, as each of them has one meaning.
type graphML struct {
	*reader
	headings     map[string]string // by key
	defaults     table             // of vertices, in one row
	item         *table            // whose last row the fields belong to
	key, heading string            // the last that was declared, and that of the text to come
}

func (g *graphML) open(tag xml.StartElement, place span) {
	attributes := map[string]string{}
	for _, attribute := range tag.Attr {
		attributes[attribute.Name.Local] = attribute.Value
	}
	cell := func(name string) span { return g.make(attributes[name], place) }
	g.heading = ""
	switch tag.Name.Local {
	case "key":
		g.key, g.item = attributes["id"], nil
		g.headings[g.key] = cmp.Or(attributes["attr.name"], g.key)
		if scan.IsOneOf(attributes["for"], "node", "all", "") {
			g.item = &g.defaults
		}
	case "default":
		g.heading = g.headings[g.key]
	case "graph":
		g.item, g.directed = nil, attributes["edgedefault"] == "directed"
	case "node":
		g.item = &g.table
		g.set(g.columns[0], g.addRow(place), cell("id"))
		for _, c := range g.defaults.columns {
			g.put(c.heading, c.at(0))
		}
	case "edge", "hyperedge":
		g.item = &g.links
		g.addLink(place, cell("source"), cell("target"))
	case "data":
		g.heading = cmp.Or(g.headings[attributes["key"]], attributes["key"])
	case "NodeLabel": // yEd
		g.heading = "label"
	}
}
