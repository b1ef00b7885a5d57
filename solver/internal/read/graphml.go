package read

import (
	"cmp"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// An xmlParser goes from tag to tag. GraphML needs no more, as each of its tags has one meaning.
type xmlParser struct {
	*reader
	i          int
	tag        span
	name       string // without its prefix; that of a closing tag starts with a slash
	attributes []xmlAttribute
}

type xmlAttribute struct {
	name  string
	value span
}

func (r *reader) parseXML(line span) bool {
	if r.text[line.start] != '<' || line.start != scan.SkipSpace(r.text, 0) || !strings.Contains(r.text, "</") {
		return false
	}
	switch start := r.text[:min(len(r.text), 2000)]; {
	case strings.Contains(start, "<graphml"):
		r.claim("a graph in GraphML", line)
		r.absentIsEmpty = true
		(&xmlParser{reader: r}).parseGraphML()
	case strings.Contains(start, "<gexf"):
		r.refuseForm(line, "a graph in GEXF", "Save it as GraphML instead. Or: "+viaNetworkx("read_gexf"))
	case strings.Contains(start, "<svg") && !strings.Contains(start, "<html"):
		r.refusePicture(line)
	default:
		r.refuseForm(line, "HTML or XML", "Copy the weights and paste them.")
	}
	return true
}

func (x *xmlParser) parseGraphML() {
	headings := map[string]string{} // by key
	lastHeading := ""               // if it is one of vertices
	var defaults []attribute
	ids := x.addColumn("", roleID, nil)
	v, inEdge := -1, false // the vertex whose fields follow, or -1
	for x.nextTag(); x.name != "/graphml"; x.nextTag() {
		switch x.name {
		case "key":
			lastHeading = x.at(cmp.Or(x.attribute("attr.name"), x.attribute("id")))
			headings[x.at(x.attribute("id"))] = lastHeading
			if !scan.IsOneOf(x.at(x.attribute("for")), "node", "all", "") {
				lastHeading = ""
			}
		case "default":
			if lastHeading != "" && len(defaults) < maxHeadLines {
				defaults = append(defaults, attribute{x.field(lastHeading), x.content()})
			}
		case "graph":
			x.directed = x.at(x.attribute("edgedefault")) == "directed"
		case "node":
			v, inEdge = x.addRow(cmp.Or(x.attribute("id"), x.tag)), false
			x.set(ids, v, x.attribute("id"))
			for _, a := range defaults {
				x.set(a.column, v, a.value)
			}
		case "edge":
			v, inEdge = -1, true
			x.addEnds(x.attribute("source"), x.attribute("target"), x.tag, "source and target")
		case "/node", "/edge":
			v, inEdge = -1, false
		case "hyperedge":
			x.refuse(x.tag, "The hyperedge at "+x.position(x.tag)+" is no edge between two vertices. Remove it.")
		case "data":
			key := x.at(x.attribute("key"))
			heading := cmp.Or(headings[key], key)
			x.edgeWeights = x.edgeWeights || inEdge && weigh.Rank(heading) > 0
			x.setField(v, heading, x.content())
		case "NodeLabel": // yEd
			x.setField(v, "label", x.content())
		case "Geometry":
			x.setField(v, "x", x.attribute("x"))
			x.setField(v, "y", x.attribute("y"))
		}
	}
}

func (x *xmlParser) setField(v int, heading string, value span) {
	if v >= 0 && !value.isEmpty() {
		x.set(x.field(heading), v, value)
	}
}

// skipTo moves past the next such text.
func (x *xmlParser) skipTo(text, what string) (start int) {
	length := strings.Index(x.text[x.i:], text)
	if length < 0 {
		x.expected(len(x.text), what)
	}
	x.i += length + len(text)
	return x.i - len(text)
}

func (x *xmlParser) nextTag() {
	x.tag.start = x.skipTo("<", "</graphml>")
	x.name, x.attributes = "", x.attributes[:0]
	for _, pair := range [...][2]string{{"!--", "-->"}, {"![CDATA[", "]]>"}, {"!", ">"}, {"?", ">"}} {
		if strings.HasPrefix(x.text[x.i:], pair[0]) {
			x.skipTo(pair[1], pair[1])
			return
		}
	}
	x.name = x.word()
	if _, local, hasPrefix := strings.Cut(x.name, ":"); hasPrefix && x.name[0] != '/' {
		x.name = local
	}
	for name := x.word(); name != "" && name != "/"; name = x.word() {
		x.skipTo("=", "=")
		x.i = scan.SkipSpace(x.text, x.i)
		if !scan.IsAnyOf(scan.ByteAt(x.text, x.i), `"'`) {
			x.expected(x.i, "a value in quotes")
		}
		x.i++
		start := x.i
		end := x.skipTo(x.text[start-1:start], "a closing quote")
		x.attributes = append(x.attributes, xmlAttribute{name, span{start, end}})
	}
	x.skipTo(">", ">")
	x.tag.end = x.i
}

func (x *xmlParser) word() string {
	x.i = scan.SkipSpace(x.text, x.i)
	start := x.i
	for scan.ByteAt(x.text, x.i) > ' ' && !scan.IsAnyOf(x.text[x.i], "=>") && (x.i == start || x.text[x.i] != '/') {
		x.i++
	}
	return x.text[start:x.i]
}

func (x *xmlParser) attribute(name string) span {
	for _, a := range x.attributes {
		if a.name == name {
			return x.withoutEntities(a.value)
		}
	}
	return span{}
}

// content returns the text between this tag and the next.
func (x *xmlParser) content() span {
	rest := x.text[x.i:]
	if strings.HasPrefix(rest, "<![CDATA[") {
		start := x.i + len("<![CDATA[")
		return span{start, x.skipTo("]]>", "]]>")}
	}
	text, _, _ := strings.Cut(rest, "<")
	return x.withoutEntities(x.trim(span{x.i, x.i + len(text)}, " \t\r\n"))
}
