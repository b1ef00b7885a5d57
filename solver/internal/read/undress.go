package read

import (
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file takes off what word processors, LaTeX and programs put around the values of a list or table.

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
		if strings.HasSuffix(text[i:end], " more rows") { // under a long tibble
			s.refuse(span{end - len("more rows"), end}, "{it} "+leftOut)
		}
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
	{strings.Fields(`\text \textbf \textit \textrm \texttt \emph \mathrm \mathbf \mathit \mathsf \bm \boldsymbol \num`), ""},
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
