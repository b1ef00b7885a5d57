package notation

import "strings"

// parseValue reads a weight or the mark of a priceable vertex.
func parseValue(text string) (decimal, convention) {
	if c := byteAt(text, 0); !isDigit(c) && !isAnyOf(c, "+-.,") {
		if isPriceable(text) {
			return decimal{priceable: true}, noMark
		}
		return decimal{}, notANumber
	}
	return parseEitherWay(numberText(text))
}

// numberText drops the suffix of an R integer and frees a bound comma.
func numberText(text string) string {
	return strings.ReplaceAll(strings.TrimSuffix(text, "L"), boundComma, ",")
}

func isValue(text string) bool {
	_, shown := parseValue(text)
	return shown != notANumber
}

// isPriceable knows p, π and pi with any index, and what programs print for a missing number.
func isPriceable(text string) bool {
	for _, name := range [...]string{"pi", "p", "π"} {
		if hasPrefixFold(text, name) && isIndex(text[len(name):]) {
			return true
		}
	}
	return isOneOf(text, "?", "*", "priceable", "null", "none", "nil", "nothing", "missing", "nan", "na", "n/a", "<na>",
		"#n/a", "#nv", "na_real_", "na_integer_", "np.nan", "numpy.nan", "math.nan", "pd.na")
}

// isIndex accepts nothing, 1, _1, _{1}, (1), ₁, _i and _k.
func isIndex(text string) bool {
	if text == "" || isOneOf(text, "_i", "_j", "_k") {
		return true
	}
	text = strings.TrimPrefix(text, "_")
	if len(text) > 2 && isOneOf(text[:1]+text[len(text)-1:], "{}", "()", "[]") {
		text = text[1 : len(text)-1]
	}
	for _, r := range text {
		if (r < '0' || r > '9') && (r < '₀' || r > '₉') {
			return false
		}
	}
	return text != ""
}

func isEllipsis(text string) bool {
	return strings.HasPrefix(text, "..") || isOneOf(text, "…", "⋯", "⋮", `\dots`, `\ldots`, `\cdots`, `\vdots`)
}

// looksLikeValue also holds for a value gone wrong, such as 9o, o9, inf or #REF!,
// which must be reported and never skipped as a heading. Names like v1 and Fig1 do not count.
func looksLikeValue(word string) bool {
	if isValue(word) || isInfinity(word) || isEllipsis(word) || len(word) > 1 && word[0] == '#' {
		return true
	}
	letters := leadingLetters(word)
	return len(letters) < 2 && !isOneOf(letters, "v", "w", "x", "y") && hasDigit(word)
}

// The better a heading names the weights, the higher it ranks.
const (
	suggestsWeights = 1 + iota // cost, w(v)
	mentionsWeights            // vertex weight (kg)
	namesWeights               // weight
)

func weightRank(heading string) int {
	const longestHeading = 40
	if len(heading) > longestHeading {
		return 0
	}
	for i := 0; i < len(heading); i++ {
		word := leadingLetters(heading[i:])
		if isOneOf(word, "weight", "weights", "gewicht", "gewichte", "knotengewicht", "poids", "peso", "pesos") {
			if word == heading {
				return namesWeights
			}
			return mentionsWeights
		}
		i += len(word)
	}
	if isOneOf(leadingLetters(heading), "w", "cost", "costs", "kosten", "value", "values", "wert") && !hasDigit(heading) {
		return suggestsWeights
	}
	return 0
}

// startsSummary reports whether the text starts like a total or a note under a table.
func startsSummary(text string) bool {
	return isOneOf(leadingLetters(strings.TrimLeft(text, wordBreaks)), "total", "totals", "subtotal", "grand", "sum", "summe",
		"gesamt", "gesamtsumme", "gesamtergebnis", "ergebnis", "mean", "average", "mittelwert", "figure", "source", "quelle", "note", "notes")
}

func leadingLetters(text string) string {
	i := 0
	for i < len(text) && isLetter(text[i]) {
		i++
	}
	return text[:i]
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }
