package treetext

import (
	"strings"

	"stackvc/solver/internal/form"
	"stackvc/solver/internal/scan"
)

// readBrackets reads the notation, from its "tree:" on:
//
//	chain  = vertex { "(" chain ")" | vertex }
//	vertex = [ name "=" ] value
//
// Space or one comma parts two values.
func (g *graph) readBrackets(start int) error {
	g.isTree, g.directed = true, true
	g.reserve(strings.Count(g.text, " ") + strings.Count(g.text, ","))
	type branch struct{ bracket, parent int }
	var open []branch
	last, expectsValue, hadComma := -1, true, false
	var commas commaUse
	for i := start + strings.IndexByte(g.text[start:], ':') + 1; ; {
		if i = scan.SkipSpace(g.text, i); i == len(g.text) {
			break
		}
		here := span{i, i + 1}
		switch c := g.text[i]; {
		case c == ',' && (expectsValue || hadComma):
			return g.errorAt(here, "A value is missing before the comma at "+g.position(here)+". Write a weight or p there, or remove the comma.")
		case c == '(' && expectsValue:
			return g.errorAt(here, "The bracket at "+g.position(here)+" has no vertex before it. A branch follows the vertex that it hangs on, as in "+form.BracketsExample+".")
		case c == ')' && len(open) == 0:
			return g.errorAt(here, "The bracket at "+g.position(here)+" closes no branch. Remove it, or open one.")
		case c == ')' && expectsValue:
			here.start = open[len(open)-1].bracket
			return g.errorAt(here, "The branch at "+g.position(here)+" is empty. Write a weight or p in it, or remove it.")
		case c == ',':
		case c == '(':
			open, expectsValue = append(open, branch{i, last}), true
		case c == ')':
			last, open = open[len(open)-1].parent, open[:len(open)-1]
		default:
			v, err := g.readVertex(i)
			if err != nil {
				return err
			}
			if last >= 0 {
				g.edges = append(g.edges, edge{last, len(g.vertices) - 1, v})
			}
			if err := commas.see(g, v); err != nil {
				return err
			}
			last, expectsValue, here.end = len(g.vertices)-1, false, v.end
		}
		hadComma, i = g.text[i] == ',', here.end
	}
	if len(open) > 0 {
		bracket := span{open[len(open)-1].bracket, open[len(open)-1].bracket + 1}
		return g.errorAt(bracket, "The branch that opens at "+g.position(bracket)+" is not closed. End it with ).")
	}
	if len(g.vertices) == 0 {
		return emptyError{}
	}
	if commas.spaces && commas.betweenDigits.end > 0 {
		g.notice("Read the comma in " + g.quote(commas.betweenDigits) + " as a separator. In a tree, write decimals with a point.")
	}
	return nil
}

// readVertex adds the vertex at text[i] and returns its place.
func (g *graph) readVertex(i int) (span, error) {
	var name string
	word, err := g.readWord(i)
	if next := scan.SkipSpace(g.text, word.end); err == nil && scan.ByteAt(g.text, next) == '=' {
		if name = word.text; word.start == word.end {
			return span{}, g.expected(i, "a name before =")
		}
		word, err = g.readWord(scan.SkipSpace(g.text, next+1))
	}
	if err != nil {
		return span{}, err
	}
	if word.text == "" {
		return span{}, g.expected(word.start, "a weight or p")
	}
	place := span{i, word.end}
	return place, g.add(vertex{place: place, name: name, weight: word})
}

func (g *graph) readWord(i int) (field, error) {
	if scan.ByteAt(g.text, i) == '"' {
		end := scan.QuotedEnd(g.text, i)
		if end < 0 {
			return field{}, g.expected(i, "a name with a closing quote")
		}
		return field{span{i, end}, scan.Unquote(g.text[i:end])}, nil
	}
	for length, r := range g.text[i:] {
		if plain := scan.PlainRune(r); 0 <= plain && plain <= ' ' || r == ',' || r == '(' || r == ')' || r == '=' {
			return field{span{i, i + length}, g.text[i : i+length]}, nil
		}
	}
	return field{span{i, len(g.text)}, g.text[i:]}, nil
}

// commaUse watches for commas that the writer may have meant as part of a number.
type commaUse struct {
	spaces        bool // some values are parted by space alone
	betweenDigits span
	previous      span
}

func (c *commaUse) see(g *graph, place span) error {
	previous := c.previous
	if c.previous = place; previous.end == 0 {
		return nil
	}
	gap, pair := g.text[previous.end:place.start], span{previous.start, place.end}
	c.spaces = c.spaces || strings.TrimSpace(gap) == ""
	value := g.vertices[len(g.vertices)-1].weight
	if gap != "," && gap != " " || value.start != place.start || !scan.IsDigit(value.text[0]) || !scan.IsDigit(g.text[previous.end-1]) {
		return nil
	}
	if value.text[0] == '0' && scan.IsDigit(scan.ByteAt(value.text, 1)) {
		return g.errorAt(pair, g.cite(pair)+" may be one number or two. Write numbers without thousands separators or leading zeros, and with a decimal point.")
	}
	if gap == "," && c.betweenDigits.end == 0 {
		c.betweenDigits = pair
	}
	return nil
}
