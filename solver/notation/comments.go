package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// removeComments drops comments that start with #, // or %, Markdown's code fences and Excel's "sep=;" line.
func (s *source) removeComments() error {
	hasLaTeX := looksLikeLaTeX(s.text)
	inQuotes := false
	admitsOmission := false
	s.rewrite(func(text string, i int) (int, string) {
		c := text[i]
		inQuotes = c != '\n' && inQuotes != (c == '"')
		if c != '#' && c != '/' && c != '%' && c != '`' && i > 0 || inQuotes {
			return 0, ""
		}
		before := scan.ByteAt(text, i-1)
		switch rest := text[i:]; {
		case i == 0 && scan.HasPrefixFold(rest, "sep=") && len(scan.RestOfLine(text, 0)) == len("sep=;"):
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
			admitsOmission = true
			return len(comment), comment
		}
		return len(comment), ""
	})
	if !admitsOmission {
		return nil
	}
	start := strings.LastIndex(s.text, " more rows") + 1
	return s.shortenedError(span{start, start + len("more rows")})
}

// startsHashCell tells a column headed "#", or a spreadsheet's error value, from a comment.
func startsHashCell(text string) bool {
	for _, name := range []string{"#N/A", "#NV", "#DIV/0!", "#VALUE!", "#WERT!", "#REF!", "#BEZUG!", "#NAME?", "#NUM!", "#ZAHL!", "#NULL!"} {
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
