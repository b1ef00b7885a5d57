package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

func looksLikeLaTeX(text string) bool {
	return strings.Contains(text, `\`) || strings.Contains(text, "$") || strings.Contains(text, "{,}")
}

// rewriteLaTeX leaves what LaTeX would show. Unknown commands stay, so \frac{1}{2} is refused.
func (s *source) rewriteLaTeX() {
	if !looksLikeLaTeX(s.text) {
		return
	}
	s.rewrite(`\~${}`, func(text string, i int) (int, string) {
		switch rest := text[i:]; {
		case rest[0] == '\\':
			return rewriteCommand(text, i)
		case rest[0] == '~':
			return 1, " "
		case strings.HasPrefix(rest, "{,}"):
			return 3, weigh.BoundComma
		case strings.HasPrefix(rest, "}{"):
			return 2, " "
		}
		return 1, ""
	})
}

func rewriteCommand(text string, i int) (int, string) {
	name := scan.LeadingLetters(text[i+1:])
	end := i + 1 + len(name)
	switch name {
	case "":
		return rewriteSymbolCommand(text, i)
	case "pi", "Pi":
		return end - i, "π"
	case "ast", "star":
		return end - i, "*"
	case "to", "rightarrow", "longrightarrow", "leftrightarrow", "textemdash":
		return end - i, edgeMark
	case "text", "textbf", "textit", "textrm", "texttt", "emph",
		"mathrm", "mathbf", "mathit", "mathsf", "bm", "boldsymbol", "num":
		return end - i, ""
	case "left", "right", "big", "bigl", "bigr", "langle", "rangle", "quad", "qquad",
		"centering", "hline", "toprule", "midrule", "bottomrule":
		return end - i, " "
	case "item":
		return end - i, "\n"
	case "begin":
		if rest := text[end:]; strings.HasPrefix(rest, "{tabular}") || strings.HasPrefix(rest, "{array}") {
			return skipArguments(text, end, 2) - i, " "
		}
		return skipArguments(text, end, 1) - i, " "
	case "end", "label", "caption", "cline", "hspace":
		return skipArguments(text, end, 1) - i, " "
	}
	return end - i, text[i:end]
}

func rewriteSymbolCommand(text string, i int) (int, string) {
	switch symbol := scan.ByteAt(text, i+1); {
	case symbol == '\\':
		return skipArguments(text, i+2, 0) - i, " \n"
	case symbol == ',' && separatesThousands(text, i, i+2):
		return 2, "'"
	case scan.IsAnyOf(symbol, ",;:! ()[]{}"):
		return 2, "  "
	case symbol == '#', symbol == '_':
		return 1, ""
	}
	return 0, ""
}

// skipArguments passes count arguments in braces, and options like [h] or [2pt] among them.
func skipArguments(text string, i, count int) int {
	for {
		if scan.ByteAt(text, i) == '[' {
			option, _, closed := strings.Cut(text[i:min(i+8, len(text))], "]")
			isOption := closed && scan.IsLetter(option[len(option)-1]) && !strings.Contains(option, ",")
			if !isOption || weigh.IsValue(option[1:]) {
				return i
			}
			i += len(option) + 1
			continue
		}
		if count == 0 || scan.ByteAt(text, i) != '{' {
			return i
		}
		count--
		for depth := 1; depth > 0 && scan.ByteAt(text, i) != '\n'; {
			i++
			switch scan.ByteAt(text, i) {
			case '{':
				depth++
			case '}':
				depth--
			}
		}
		if scan.ByteAt(text, i) == '}' {
			i++
		}
	}
}
