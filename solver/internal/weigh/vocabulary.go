package weigh

import (
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
)

// BoundComma stands for LaTeX's {,}, which belongs to a number and never separates two.
const BoundComma = "\u066B"

// Read reads a weight or the mark of a priceable vertex.
func Read(text string) (Decimal, Convention) {
	if c := scan.ByteAt(text, 0); !scan.IsDigit(c) && (!scan.IsAnyOf(c, "+-.,") || text == ".nan") {
		if IsPriceable(text) {
			return Decimal{Priceable: true}, NoMark
		}
		return Decimal{}, NotANumber
	}
	return parseEitherWay(numberText(text))
}

// ReadWithMark reads a weight that [Read] left unclear.
func ReadWithMark(text string, mark byte) Decimal {
	number, _ := parseDecimal(numberText(text), mark)
	return number
}

// numberText drops the suffix of an R integer and frees a bound comma.
func numberText(text string) string {
	if _, rest := scan.CutDigits(text); rest == "" {
		return text
	}
	return strings.ReplaceAll(strings.TrimSuffix(text, "L"), BoundComma, ",")
}

// A Value is what one cell says, taken alone.
type Value struct {
	Priceable, IsNumber, IsWhole bool
	Whole                        int64
}

// Parse tells a weight from the mark of a priceable vertex and from other text.
func Parse(text string) Value {
	if digits, rest := scan.CutDigits(text); rest == "" && digits != "" && len(digits) < 10 { // nearly every cell
		whole, _ := strconv.Atoi(digits)
		return Value{IsNumber: true, IsWhole: true, Whole: int64(whole)}
	}
	number, shown := Read(text)
	if number.Priceable || shown == NotANumber {
		return Value{Priceable: number.Priceable}
	}
	whole, exact, _ := number.Units(0)
	return Value{IsNumber: true, IsWhole: exact, Whole: whole}
}

// IsValue reports whether the text is a weight or the mark of a priceable vertex.
func IsValue(text string) bool {
	_, shown := Read(text)
	return shown != NotANumber
}

// IsPriceable knows p, π and pi with any index, and what programs print for a missing number.
func IsPriceable(text string) bool {
	for _, name := range [...]string{"pi", "p", "π"} {
		if scan.HasPrefixFold(text, name) && isIndex(text[len(name):]) {
			return true
		}
	}
	return scan.IsOneOf(text, "?", "*", "priceable", "null", "none", "nil", "nothing", "missing", "nan", "na",
		"n/a", "<na>", "#n/a", "#nv", "na_real_", "na_integer_", "np.nan", "numpy.nan", "math.nan",
		"pd.na", ".nan")
}

// isIndex accepts nothing, 1, _1, _{1}, (1), ₁, _i and _k.
func isIndex(text string) bool {
	if text == "" || scan.IsOneOf(text, "_i", "_j", "_k") {
		return true
	}
	text = strings.TrimPrefix(text, "_")
	if len(text) > 2 && scan.IsOneOf(text[:1]+text[len(text)-1:], "{}", "()", "[]") {
		text = text[1 : len(text)-1]
	}
	for _, r := range text {
		if (r < '0' || r > '9') && (r < '₀' || r > '₉') {
			return false
		}
	}
	return text != ""
}

func IsEllipsis(text string) bool {
	return strings.HasPrefix(text, "..") || scan.IsOneOf(text, "…", "⋯", "⋮", `\dots`, `\ldots`, `\cdots`, `\vdots`)
}

// The better a heading names the weights, the higher it ranks.
const (
	SuggestsWeights = 1 + iota // cost, w(v)
	MentionsWeights            // vertex weight (kg)
	NamesWeights               // weight
)

func Rank(heading string) int {
	const longestHeading = 40
	if len(heading) > longestHeading {
		return 0
	}
	for i := 0; i < len(heading); i++ {
		word := scan.LeadingLetters(heading[i:])
		if scan.IsOneOf(word, "weight", "weights", "gewicht", "gewichte", "knotengewicht", "poids", "peso", "pesos") {
			if word == heading {
				return NamesWeights
			}
			return MentionsWeights
		}
		i += len(word)
	}
	if scan.IsOneOf(scan.LeadingLetters(heading), "w", "cost", "costs", "kosten", "value", "values", "wert") &&
		!scan.HasDigit(heading) {
		return SuggestsWeights
	}
	return 0
}

func IsInfinity(text string) bool {
	return scan.IsOneOf(strings.TrimPrefix(text, "+"), "inf", "infinity", "∞", `\infty`)
}
