package read

import (
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
)

// rewriteProgramSyntax removes the brackets, constructors and indices that Python, R, JSON and
// Markdown put around values. Sibling lists and "key: value" pairs each get a line, and every
// kind of assignment becomes "=", so that the layout stage sees them as rows.
func (r *reader) rewriteProgramSyntax() {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	triggers := "([{)]}<-'`*"
	if strings.ContainsAny(r.text, "(:=<") {
		triggers += "\n,:=" + letters
	} else if !strings.ContainsAny(r.text, triggers) {
		return
	}
	p := programSyntax{rIndexed: strings.Contains(r.text, "[1] ")}
	r.rewrite(triggers, p.rewrite)
	if p.inner != "" {
		r.noticeBrackets(p.inner)
	}
	if p.depth > 0 {
		r.notice("A bracket is not closed, so the input may be cut short.")
	}
}

type programSyntax struct {
	rIndexed bool // lines may start with R's [1], [14], …
	assigned bool // this line has had an assignment
	keptOpen int  // open brackets that belong to a word, as in p(1)
	depth    int
	inner    string // the first group that is set off from other values, or a number like (2)
}

func (p *programSyntax) rewrite(text string, i int) (int, string) {
	c, before, rest := text[i], scan.ByteAt(text, i-1), text[i:]
	switch c {
	case '\n':
		p.assigned, p.keptOpen = false, 0
	case '(', '[', '{':
		return p.rewriteOpening(text, i)
	case ')', ']', '}':
		return p.rewriteClosing(rest)
	case ',':
		if p.assigned && startsPair(strings.TrimLeft(rest[1:], " \t\n")) {
			return 1, "\n"
		}
	case ':', '=':
		if strings.HasPrefix(rest, "=>") {
			p.assigned = true
			return 2, "="
		}
		if minutes, _ := scan.CutDigits(rest[1:]); c == '=' || !scan.IsDigit(before) || len(minutes) != 2 {
			p.assigned = true
			return 1, "="
		}
	case '<', '-':
		length, replacement := rewriteAngles(rest)
		p.assigned = p.assigned || strings.Contains(replacement, "=")
		return length, replacement
	case '\'', '`':
		if c == '`' || !scan.IsWordByte(before) || !scan.IsWordByte(scan.ByteAt(rest, 1)) {
			return 1, " "
		}
	case '*':
		if scan.ByteAt(rest, 1) == '*' && scan.IsWordByte(before) != scan.IsWordByte(scan.ByteAt(rest, 2)) {
			return 2, "  "
		}
	default:
		if scan.IsLetter(c) && !scan.IsWordByte(before) {
			return rewriteName(text, i)
		}
	}
	return 0, ""
}

func (p *programSyntax) rewriteOpening(text string, i int) (int, string) {
	before, rest := scan.ByteAt(text, i-1), text[i:]
	if scan.IsWordByte(before) {
		p.keptOpen++
		return 0, ""
	}
	if rest[0] == '[' {
		if length := p.printedIndex(text, i); length > 0 {
			return length, " "
		}
	}
	if p.inner == "" {
		p.inner = setOffGroup(text, i)
	}
	p.depth++
	return 1, " "
}

// printedIndex measures R's [14], [[2]], [3,] and [,3] and the shape under a pandas table.
func (p *programSyntax) printedIndex(text string, i int) int {
	rest := text[i:]
	digits, after := scan.CutDigits(strings.TrimPrefix(rest[1:], ","))
	if digits != "" && rest[1] == ',' && scan.ByteAt(after, 0) == ']' {
		return len(rest) - len(after) + 1
	}
	if indent := strings.TrimRight(text[max(0, i-12):i], " "); indent != "" && !strings.HasSuffix(indent, "\n") {
		return 0
	}
	digits, after = scan.CutDigits(strings.TrimPrefix(rest[1:], "["))
	length := len(rest) - len(after)
	switch {
	case digits == "":
	case strings.HasPrefix(after, ",] "):
		return length + 2
	case p.rIndexed && strings.HasPrefix(after, "]]") && strings.HasPrefix(strings.TrimLeft(after[2:], "\n"), "[1] "):
		return length + 2
	case p.rIndexed && strings.HasPrefix(after, "] "):
		// Boxes in a drawing, [1] - [5], are followed by a separator instead of a value.
		next := strings.TrimLeft(after[1:], " ")
		c := scan.ByteAt(next, 0)
		if !scan.IsAnyOf(c, "[,;-\n") || c == '-' && scan.IsWordByte(scan.ByteAt(next, 1)) {
			return length + 1
		}
	case strings.HasPrefix(after, " rows x "):
		return len(scan.RestOfLine(text, i))
	}
	return 0
}

func (p *programSyntax) rewriteClosing(rest string) (int, string) {
	if p.keptOpen > 0 {
		p.keptOpen--
		return 0, ""
	}
	p.depth = max(0, p.depth-1)
	if p.depth == 0 && strings.HasPrefix(rest[1:], ";") && scan.ByteAt(rest, 2) == '\n' {
		return 2, " " // the end of a statement
	}
	next := strings.TrimLeft(strings.TrimPrefix(rest[1:], ","), " ")
	if scan.IsAnyOf(scan.ByteAt(next, 0), "([{") && p.inner == "" {
		return len(rest) - len(next), "\n"
	}
	return 1, " "
}

// startsPair reports whether the text starts with a key and its colon or equals sign.
func startsPair(text string) bool {
	for i := 0; i < len(text); i++ {
		if c := text[i]; !scan.IsWordByte(c) && !scan.IsAnyOf(c, ` "'`) {
			return c == ':' || c == '='
		}
	}
	return false
}

// rewriteAngles handles arrows, R's assignment and the column types of a tibble.
func rewriteAngles(rest string) (int, string) {
	for _, pair := range [...][2]string{
		{"->", edgeMark}, {"-->", edgeMark}, {"<->", edgeMark}, {"<-->", edgeMark}, {"<- ", " = "}, {"<-c(", " =  "},
		{"<dbl>", " "}, {"<int>", " "}, {"<chr>", " "}, {"<lgl>", " "}, {"<fct>", " "},
	} {
		if strings.HasPrefix(rest, pair[0]) {
			return len(pair[0]), pair[1]
		}
	}
	return 0, ""
}

// rewriteName removes constructors and type notes. Other calls stay, so range(5) is refused.
func rewriteName(text string, i int) (int, string) {
	end := i
	for scan.IsWordByte(scan.ByteAt(text, end)) || scan.ByteAt(text, end) == '.' {
		end++
	}
	name := text[i:end]
	switch next := scan.ByteAt(text, end); {
	case next == '(' && literal.IsConstructor(name):
		return end + 1 - i, " "
	case next == '=' && scan.IsOneOf(name, "dtype", "name") &&
		strings.HasSuffix(strings.TrimRight(text[:i], " \n"), ","):
		for !scan.IsAnyOf(scan.ByteAt(text, end), ")\n") {
			end++
		}
		return end - i, " "
	case next == ':' && scan.ByteAt(text, i-1) == '\n' && scan.IsOneOf(name, "dtype", "name", "length"):
		if line := scan.RestOfLine(text, i); strings.Contains(line, "dtype:") {
			return len(line), ""
		}
	}
	return end - i, text[i:end]
}
