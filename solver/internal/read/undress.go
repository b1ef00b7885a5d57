package read

import (
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// edgeMark is what every arrow and long dash becomes. Its spaces keep it apart from a minus sign.
const edgeMark = " -- "

func (r *reader) undress() {
	r.rewriteTypography()
	hasLaTeX := strings.ContainsAny(r.text, `\$`) || strings.Contains(r.text, "{,}")
	r.removeComments(hasLaTeX)
	if hasLaTeX {
		r.rewrite(`\~${}`, rewriteLaTeX)
	}
	r.rewriteProgramSyntax()
}

// rewriteTypography leaves what a keyboard types, and one kind of line end.
func (s *source) rewriteTypography() {
	// No-break and thin spaces may separate thousands. Text from a web page has them between all its values instead.
	spacesGroup := true
	s.rewrite("\x80", func(text string, i int) (int, string) {
		r, size := utf8.DecodeRuneInString(text[i:])
		partsValues := scan.IsDigit(scan.ByteAt(text, i-1)) && scan.IsWordByte(scan.ByteAt(text, i+size))
		spacesGroup = spacesGroup && (scan.PlainRune(r) != ' ' || !partsValues || separatesThousands(text, i, i+size))
		return 0, ""
	})
	s.rewrite("\r\v\f\x1a\x80", func(text string, i int) (int, string) {
		r, size := utf8.DecodeRuneInString(text[i:])
		switch plain := scan.PlainRune(r); {
		case plain == ' ' && spacesGroup && separatesThousands(text, i, i+size):
			return size, "'"
		case plain < 0:
			return size, ""
		case plain != r:
			return size, string(plain)
		case isEdgeRune(r):
			return size, edgeMark
		}
		return size, text[i : i+size]
	})
}

// isEdgeRune reports whether r is a long dash, an arrow or a box-drawing line.
func isEdgeRune(r rune) bool {
	return r == '—' || r == '―' || r == '➔' || '←' <= r && r <= '⇿' || '⟵' <= r && r <= '⟿' || '─' <= r && r <= '╿'
}

// separatesThousands reports whether text[start:end] has a digit before it and exactly three after.
func separatesThousands(text string, start, end int) bool {
	return scan.IsDigit(scan.ByteAt(text, start-1)) && scan.Match(text[end:], "%d") == 3
}

// hashCells are a column headed "#" and a spreadsheet's error values, which start no comment.
var hashCells = strings.Fields("#%s, #%s; #%s| #%s& #n/a #nv #div/0! #value! #wert! #ref! #bezug! #name? #num! " +
	"#zahl! #null!")

// removeComments drops comments that start with #, // or %, Markdown's code fences and Excel's "sep=;" line.
func (s *source) removeComments(hasLaTeX bool) {
	if scan.Match(s.text, "sep=%.") == len("sep=;") {
		s.keepOnly(span{len("sep=;"), len(s.text)})
	}
	s.rewrite("#/%`\"", func(text string, i int) (int, string) {
		before, rest := scan.ByteAt(text, i-1), text[i:]
		if rest[0] == '"' {
			end := max(i, scan.QuotedCellEnd(text, i))
			return end - i, text[i:end]
		}
		isHash := rest[0] == '#' && scan.Match(rest, hashCells...) == 0 &&
			(before == '\n' || scan.Match(rest, "#%d") == 0) && rankOf(rest[:scan.Match(rest, "#\t%.")]) == 0
		isOther := strings.HasPrefix(rest, "//") || scan.IsFence(rest) || rest[0] == '%' && (before == '\n' || hasLaTeX)
		if !scan.IsAnyOf(before, "\n \t") || !isHash && !isOther {
			return 0, ""
		}
		end := scan.LineEnd(text, i)
		s.refuseIf(strings.HasSuffix(text[i:end], " more rows"), span{end - len("more rows"), end}, "{it} "+leftOut)
		return end - i, ""
	})
}

// A replacement has patterns for [scan.Match]. One that ends in a letter fits only a whole word.
type replacement struct {
	patterns []string
	with     string
}

func replace(replacements []replacement, rest string) (length int, with string) {
	for _, r := range replacements {
		for _, pattern := range r.patterns {
			length = scan.Match(rest, pattern)
			if length > 0 && !(scan.IsLetter(rest[length-1]) && scan.IsLetter(scan.ByteAt(rest, length))) {
				return length, r.with
			}
		}
	}
	return 0, ""
}

// latex leaves what LaTeX would show. Unknown commands stay, so \frac{1}{2} is refused.
var latex = []replacement{
	{strings.Fields(`{,}`), weigh.BoundComma},
	{strings.Fields(`}{ ~`), " "},
	{strings.Fields(`$ { }`), ""},
	{strings.Fields(`\\[%d%w] \\[%d.%w] \\[-%w] \\ \item`), " \n"},
	{strings.Fields(`\pi`), "π"},
	{strings.Fields(`\ast \star`), "*"},
	{strings.Fields(`\to \rightarrow \longrightarrow \leftrightarrow \textemdash`), edgeMark},
	{strings.Fields(`\text \textbf \textit \textrm \texttt \emph \mathrm \mathbf \mathit \mathsf \bm \boldsymbol
		\num`), ""},
	{strings.Fields(`\left \right \big \bigl \bigr \langle \rangle \quad \qquad \centering \hline \toprule \midrule
		\bottomrule \begin{tabular}%b \begin{tabular}[%w]%b \begin{array}%b \begin{table%.}[%.] \begin%b \end%b
		\label%b \caption%b \caption[%.]%b \cline%b \hspace%b \begin{figure}[%.]`), " "},
}

func rewriteLaTeX(text string, i int) (int, string) {
	switch next := scan.ByteAt(text, i+1); {
	case text[i] != '\\':
	case next == ',' && separatesThousands(text, i, i+2):
		return 2, "'"
	case scan.IsAnyOf(next, ",;:! ()[]{}"):
		return 2, "  "
	case next == '#', next == '_':
		return 1, ""
	}
	return replace(latex, text[i:])
}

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
	open     []int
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
	case c == ',':
		return 1, p.gapBefore(rest[1:], ",")
	case c == ':' && scan.IsDigit(before) && scan.Match(rest, ":%d") == 3: // a time of day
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
	case scan.IsAnyOf(c, ":=<"), c == '-' && scan.IsAnyOf(scan.ByteAt(rest, 1), "->"):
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
		return end + 1 - i, p.gapBefore(text[end+1:], " ")
	case next == ':' && scan.ByteAt(text, i-1) == '\n' && scan.IsOneOf(text[i:end], "dtype", "name", "length") &&
		strings.Contains(scan.FirstLine(text[i:]), "dtype:"):
		return len(scan.FirstLine(text[i:])), ""
	}
	return end - i, text[i:end]
}

// gapBefore starts a line if an assignment goes on with a key and its colon or equals sign.
func (p *programSyntax) gapBefore(rest, otherwise string) string {
	isInKey := func(c rune) bool { return !scan.PartsWords(c) || strings.ContainsRune(` "'`, c) }
	if p.assigned && scan.Match(strings.TrimLeftFunc(strings.TrimLeft(rest, " \t\n"), isInKey), ":", "=") > 0 {
		return "\n"
	}
	return otherwise
}

// rewriteOpening also removes R's [14], [[2]], [3,] and [,3], and the shape under a table of pandas.
func (p *programSyntax) rewriteOpening(text string, i int) (int, string) {
	rest, indent := text[i:], strings.TrimRight(text[max(0, i-12):i], " ")
	length, end := scan.Match(rest, "[,%d]"), scan.Match(rest, "[%d] %s")
	if rest[0] == '[' && (indent == "" || strings.HasSuffix(indent, "\n")) {
		length = scan.Match(rest, "[,%d]", "[%d,] ", "[%d rows x %.]", "[[%d]]\n[1] ", "[[%d]]\n\n[1] ")
		// Boxes in a drawing, [1] - [5], are followed by a separator instead of a value.
		if p.rIndexed && end > 0 && end < len(rest) &&
			scan.Match(rest[end:], "[", ",", ";", "- ", "--", "->", "-[", "\n") == 0 {
			length = end
		}
	}
	if length == 0 {
		p.open = append(p.open[:min(len(p.open), 1<<16)], i) // deeper ones are forgotten
	}
	return max(length, 1), p.gapBefore(rest[1:], " ")
}

func (p *programSyntax) rewriteClosing(text string, i int) (int, string) {
	if last := len(p.open) - 1; last >= 0 {
		if p.inner == "" && isSetOff(text, p.open[last], i+1) {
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
	const near, gaps = 30, " \t\n,;-\"'([{"
	startsWithValue := func(text string, lead string) bool {
		text = strings.TrimLeft(text[:min(len(text), near)], lead) + " "
		return weigh.IsValue(text[:max(0, strings.IndexAny(text, gaps+")]}"))])
	}
	before := strings.TrimRight(text[max(0, start-near):start], " \t,;-")
	hasValueBeside := weigh.IsValue(before[strings.LastIndexAny(before, gaps)+1:]) ||
		startsWithValue(text[end:], " \t\n,;-\"'")
	return hasValueBeside && startsWithValue(text[start:], gaps) || scan.Match(text[start:], "(%d)", "(%d.%d)") > 0
}
