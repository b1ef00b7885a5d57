package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// removeComments drops comments that start with #, // or %, Markdown's code fences and Excel's "sep=;" line.
func (s *source) removeComments() {
	if scan.HasPrefixFold(s.text, "sep=") && len(scan.RestOfLine(s.text, 0)) == len("sep=;") {
		s.keepOnly(span{len("sep=;"), len(s.text)})
	}
	hasLaTeX := looksLikeLaTeX(s.text)
	s.rewrite("#/%`\"", func(text string, i int) (int, string) {
		before, rest := scan.ByteAt(text, i-1), text[i:]
		switch c := text[i]; {
		case c == '"':
			end := max(i, scan.QuotedCellEnd(text, i))
			return end - i, text[i:end]
		case before != '\n' && !scan.IsBlank(before):
			return 0, ""
		case c == '#' && before != '\n' && scan.IsDigit(scan.ByteAt(rest, 1)): // Item #1
			return 0, ""
		case c == '#' && !startsHashCell(rest):
		case strings.HasPrefix(rest, "//"), scan.IsFence(rest):
		case c == '%' && (before == '\n' || hasLaTeX):
		default:
			return 0, ""
		}
		comment := scan.RestOfLine(text, i)
		// A long tibble prints its first rows and admits the rest in a comment.
		if strings.HasSuffix(comment, " more rows") {
			place := span{i + len(comment) - len("more rows"), i + len(comment)}
			s.refuse(place, s.cite(place)+" shows that values are left out. Print or save the whole list.")
		}
		return len(comment), ""
	})
}

// startsHashCell tells a column headed "#", or a spreadsheet's error value, from a comment.
func startsHashCell(text string) bool {
	for name := range strings.FieldsSeq("#N/A #NV #DIV/0! #VALUE! #WERT! #REF! #BEZUG! #NAME? #NUM! #ZAHL! #NULL!") {
		if strings.HasPrefix(text, name) {
			return true
		}
	}
	rest := strings.TrimLeft(text[1:], " ")
	if scan.ByteAt(rest, 0) == '\t' {
		column, _, _ := strings.Cut(rest[1:min(len(rest), 40)], "\n")
		return weigh.Rank(column) > 0
	}
	return scan.IsAnyOf(scan.ByteAt(rest, 0), ",;|&")
}
