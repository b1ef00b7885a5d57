package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A lineSample counts the kinds of words at the start of a line.
type lineSample struct {
	words, prose, valueLike, values, priceable int
	startsLikeValue                            bool
}

func sampleLine(line string) (sample lineSample) {
	const enoughWords = 32
	for sample.words < enoughWords {
		line = strings.TrimLeft(line, wordBreaks+"\r\n")
		if line == "" {
			break
		}
		word := line
		if end := strings.IndexAny(line, wordBreaks+"\r\n"); end >= 0 {
			word = line[:end]
		}
		line = line[len(word):]
		if strings.Trim(word, "-") == "" {
			continue
		}
		sample.words++
		if looksLikeValue(word) {
			sample.valueLike++
			sample.startsLikeValue = sample.startsLikeValue || sample.words == 1
		} else if len(word) > 1 && !scan.HasDigit(word[:2]) {
			sample.prose++
		}
		if value := weigh.Parse(word); value.Priceable {
			sample.priceable++
			sample.values++
		} else if value.IsNumber {
			sample.values++
		}
	}
	return sample
}

// isTitle tells words, as in "Exercise 3", from values with a slip among them, as in "1 5 x 9".
func isTitle(line string) bool {
	if _, named := cutName(line); named {
		return false
	}
	switch sample := sampleLine(line); {
	case sample.valueLike == 0:
		return sample.words > 0
	case sample.words == 2 && scan.IsOneOf(firstLetters(line), "n") && strings.Contains(line, "="):
		return true // the number of vertices
	case sample.prose == 0, sample.startsLikeValue && sample.prose < 2:
		return false
	default:
		return 2*sample.valueLike <= sample.words ||
			!sample.startsLikeValue && sample.values <= 2 && sample.priceable == 0
	}
}

// isSentence reports whether the line is too wordy to be a row whose weight is missing.
func isSentence(line string) bool {
	sample := sampleLine(line)
	return sample.prose > 2 && sample.values == 0 && !sample.startsLikeValue && !strings.ContainsAny(line, "\t;|&,")
}

// cutName finds the name in "w = 1, 5" or "Figure 1: 1 5 p", but not in the title "Exercise: 3".
func cutName(line string) (name string, found bool) {
	end := strings.LastIndexByte(line, '=')
	if end < 0 {
		return "", false
	}
	name, rest := line[:end], strings.TrimRight(line[end+1:], " \t")
	before, after := sampleLine(name), sampleLine(rest)
	isName := before.words > 0 &&
		(!before.startsLikeValue && before.values <= 2 || before.words == 1 && before.priceable == 1)
	isList := after.values > 1 || after.priceable > 0 || strings.HasSuffix(rest, ",") ||
		weigh.Rank(name) > 0 || isDrawing(rest)
	return name, isName && isList && after.startsLikeValue && after.prose < after.valueLike
}

// isDrawing tells 1-5-p from the date 2024-01-05.
func isDrawing(text string) bool {
	return strings.Contains(text, "--") || strings.Contains(text, "-") && strings.ContainsAny(text, "pPπ?*")
}

// countTitles returns the number of title lines at the start.
func (s *source) countTitles(lines []span) int {
	count := 0
	for i, line := range lines[:min(len(lines), maxHeadLines)] {
		// A quoted empty cell is a blank line between titles, and a value after them.
		if isTitle(s.at(line)) {
			count = i + 1
		} else if s.at(line) != `""` {
			break
		}
	}
	return count
}

// parseTitledList reads all the values in reading order, after any titles and a name.
func (r *reader) parseTitledList(lines []span) {
	if titles := r.countTitles(lines); titles < len(lines) {
		r.skipTitles(lines[:titles])
		lines = lines[titles:]
	} else if last := lines[titles-1]; weigh.Rank(r.at(last)) >= weigh.MentionsWeights {
		r.refuse(last, "No weights follow the header "+r.cite(last)+
			". Add them below it, with p for a priceable vertex.")
	}
	if name, found := cutName(r.at(lines[0])); found {
		end := lines[0].start + len(name)
		r.noticeSkipped([]span{r.trim(span{lines[0].start, end}, wordBreaks)}, "a name")
		lines[0].start = end + 1
	}
	r.setList(r.wordsOf(lines))
}

// looksLikeValue also holds for a value gone wrong, such as 9o, o9, inf or #REF!,
// which must be reported and never skipped as a heading. Names like v1 and Fig1 do not count.
func looksLikeValue(word string) bool {
	if weigh.IsValue(word) || weigh.IsInfinity(word) || weigh.IsEllipsis(word) || len(word) > 1 && word[0] == '#' {
		return true
	}
	letters := scan.LeadingLetters(word)
	return len(letters) < 2 && !scan.IsOneOf(letters, "v", "w", "x", "y") && scan.HasDigit(word)
}

// startsSummary reports whether the text starts like a total or a note under a table.
func startsSummary(text string) bool {
	return scan.IsOneOf(firstLetters(text), "total", "totals", "subtotal", "grand", "sum", "summe", "gesamt",
		"gesamtsumme", "gesamtergebnis", "ergebnis", "mean", "average", "mittelwert", "figure", "source", "quelle",
		"note", "notes")
}

func firstLetters(line string) string { return scan.LeadingLetters(strings.TrimLeft(line, wordBreaks)) }
