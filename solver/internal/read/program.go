package read

import (
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// rewriteProgramSyntax removes the brackets, constructors and indices that Python, R, JSON and Markdown put
// around values. Sibling lists and "key: value" pairs each get a line, and every kind of assignment becomes "=".
func (r *reader) rewriteProgramSyntax() {
	triggers := "([{)]}<-'`*"
	if strings.ContainsAny(r.text, "(:=<") {
		triggers += "\n,:=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	}
	p := programSyntax{rIndexed: strings.Contains(r.text, "[1] ")}
	r.rewrite(triggers, p.rewrite)
	if p.inner != "" {
		r.ignoredBrackets = true
		r.notice("Ignored the brackets in {}. If they hold a branch, start with “tree:”. "+
			"A negative weight needs a minus sign.", scan.Quote(p.inner))
	}
	if len(p.open) > 0 {
		r.notice("A bracket is not closed, so the input may be cut short.")
	}
}

type programSyntax struct {
	rIndexed bool // lines may start with R's [1], [14], …
	assigned bool // this line has had an assignment
	keptOpen int  // open brackets that belong to a word, as in p(1)
	open     []int32
	inner    string // the first group that is set off from other values, or a number like (2)
}

// signs are arrows, assignments and the column types of a tibble.
var signs = []replacement{
	{strings.Fields("-> --> <-> <-->"), edgeMark},
	{[]string{"<- ", "<-c("}, " = "},
	{strings.Fields("=> = :"), "="},
	{strings.Fields("<dbl> <int> <chr> <lgl> <fct>"), " "},
}

func (p *programSyntax) rewrite(text string, i int) (int, string) {
	before, rest := scan.ByteAt(text, i-1), text[i:]
	switch c, follows := text[i], scan.IsWordByte(before); {
	case c == '\n':
		p.assigned, p.keptOpen = false, 0
	case c == ',' && scan.Match(rest, ",%sdtype=", ",\n%sdtype=", ",%sname=") > 0: // an option of a constructor
		return scan.Match(rest, ",\n%.)", ",%.)", ",%."), " "
	case c == ',' && p.assigned && startsPair(rest[1:]):
		return 1, "\n"
	case c == ',', c == ':' && scan.IsDigit(before) && scan.Match(rest, ":%d") == 3: // a time of day
	case scan.IsLetter(c) && !follows:
		return p.rewriteName(text, i)
	case scan.IsAnyOf(c, "([{") && follows:
		p.keptOpen++
	case scan.IsAnyOf(c, "([{"):
		return p.rewriteOpening(text, i)
	case scan.IsAnyOf(c, ")]}") && p.keptOpen > 0:
		p.keptOpen--
	case scan.IsAnyOf(c, ")]}"):
		return p.rewriteClosing(text, i)
	case c == '`', c == '\'' && (!follows || !scan.IsWordByte(scan.ByteAt(rest, 1))):
		return 1, " "
	case strings.HasPrefix(rest, "**") && follows != scan.IsWordByte(scan.ByteAt(rest, 2)):
		return 2, "  "
	case scan.IsAnyOf(c, ":=<-"):
		length, with := replace(signs, rest)
		p.assigned = p.assigned || strings.Contains(with, "=")
		return length, with
	}
	return 0, ""
}

// rewriteName removes constructors and the last line of a series. Other calls stay, so range(5) is refused.
func (p *programSyntax) rewriteName(text string, i int) (int, string) {
	end := scan.RunEnd(text, i, scan.IsNameByte)
	switch next := scan.ByteAt(text, end); {
	case next == '(' && literal.IsConstructor(text[i:end]):
		return end + 1 - i, p.gapBefore(text[end+1:])
	case next == ':' && scan.ByteAt(text, i-1) == '\n' && scan.IsOneOf(text[i:end], "dtype", "name", "length") &&
		strings.Contains(scan.FirstLine(text[i:]), "dtype:"):
		return len(scan.FirstLine(text[i:])), ""
	}
	return end - i, text[i:end]
}

// gapBefore parts the name of a dict from its first pair.
func (p *programSyntax) gapBefore(inside string) string {
	if p.assigned && startsPair(inside) {
		return "\n"
	}
	return " "
}

// startsPair reports whether the text starts with a key and its colon or equals sign.
func startsPair(text string) bool {
	end := strings.IndexFunc(text, func(c rune) bool { return scan.PartsWords(c) && !strings.ContainsRune(" \t\n\"'", c) })
	return scan.IsAnyOf(scan.ByteAt(text, end), ":=") && !strings.Contains(strings.TrimSpace(text[:end]), "\n")
}

// rewriteOpening also removes R's [14], [[2]], [3,] and [,3], and the shape under a table of pandas.
func (p *programSyntax) rewriteOpening(text string, i int) (int, string) {
	rest, indent := text[i:], strings.TrimRight(text[max(0, i-12):i], " ")
	length := scan.Match(rest, "[,%d]")
	if rest[0] == '[' && (indent == "" || strings.HasSuffix(indent, "\n")) {
		length = scan.Match(rest, "[,%d]", "[%d,] ", "[%d rows x %.]", "[[%d]]\n[1] ", "[[%d]]\n\n[1] ")
		// Boxes in a drawing, [1] - [5], are followed by a separator instead of a value.
		if p.rIndexed && scan.Match(rest, "[%d] %s%w", "[%d] %s-%w", `[%d] %s"`, "[%d] %s<") > 0 {
			length = scan.Match(rest, "[%d]")
		}
	}
	if length == 0 {
		p.open = append(p.open, int32(i))
	}
	return max(length, 1), p.gapBefore(rest[1:])
}

func (p *programSyntax) rewriteClosing(text string, i int) (int, string) {
	if last := len(p.open) - 1; last >= 0 {
		if p.inner == "" && isSetOff(text, int(p.open[last]), i+1) {
			p.inner = text[p.open[last] : i+1]
		}
		p.open = p.open[:last]
	}
	next := strings.TrimLeft(strings.TrimPrefix(text[i+1:], ","), " ")
	switch {
	case len(p.open) == 0 && scan.Match(text[i+1:], ";\n") > 0: // the end of a statement
		return 2, " "
	case scan.IsAnyOf(scan.ByteAt(next, 0), "([{") && p.inner == "":
		return len(text) - len(next) - i, "\n"
	}
	return 1, " "
}

// isSetOff reports whether a group starts with a value and has another just outside, as in 5 (p 3) and (5 p) 3,
// or is an accountant's negative number. Brackets around a list or each of its items are not.
func isSetOff(text string, start, end int) bool {
	const near, gaps = 64, " \t\n,;-\"'([{"
	startsWithValue := func(text string, lead string) bool {
		text = strings.TrimLeft(text[:min(len(text), near)], lead) + " "
		return weigh.IsValue(text[:max(0, strings.IndexAny(text, gaps+")]}"))])
	}
	before := strings.TrimRight(text[max(0, start-near):start], " \t,;-")
	hasValueBeside := weigh.IsValue(before[strings.LastIndexAny(before, gaps)+1:]) ||
		startsWithValue(text[end:], " \t\n,;-\"'")
	return hasValueBeside && startsWithValue(text[start:], gaps) || scan.Match(text[start:], "(%d)", "(%d.%d)") > 0
}
