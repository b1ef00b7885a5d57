package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file tells titles, names and totals from values.

// A lineSample counts the kinds of words at the start of a line.
type lineSample struct {
	words, prose, valueLike, values, priceable int
	startsLikeValue                            bool
}

func sampleLine(line string) (sample lineSample) {
	const enoughWords = 32
	for word := range strings.FieldsFuncSeq(line, scan.In(wordBreaks+"\r\n")) {
		if sample.words == enoughWords {
			break
		} else if strings.Trim(word, "-") == "" {
			continue
		}
		sample.words++
		if looksLikeValue(word) {
			sample.valueLike++
			sample.startsLikeValue = sample.startsLikeValue || sample.words == 1
		} else if len(word) > 1 && !scan.HasDigit(word[:2]) {
			sample.prose++
		}
		if weigh.IsValue(word) {
			sample.values++
		}
		if weigh.IsPriceable(word) {
			sample.priceable++
		}
	}
	return sample
}

// looksLikeValue also holds for a value gone wrong, such as 9o, o9, inf or #REF!,
// which must be reported and never skipped as a heading. Names like v1 and Fig1 do not count.
func looksLikeValue(word string) bool {
	letters := scan.LeadingLetters(word)
	return weigh.IsValue(word) || weigh.IsInfinity(word) || weigh.IsEllipsis(word) || len(word) > 1 && word[0] == '#' ||
		len(letters) < 2 && !scan.IsOneOf(letters, "v", "w", "x", "y") && scan.HasDigit(word)
}

// isTitle tells words, as in "Exercise 3" or "n = 3", from values with a slip among them, as in "1 5 x 9".
func isTitle(line string) bool {
	switch sample := sampleLine(line); {
	case nameEnd(line) > 0:
		return false
	case sample.valueLike == 0, sample.words == 2 && scan.Match(line, "%sn%s=") > 0:
		return sample.words > 0
	case sample.prose == 0, sample.startsLikeValue && sample.prose < 2:
		return false
	default:
		return 2*sample.valueLike <= sample.words ||
			!sample.startsLikeValue && sample.values <= 2 && sample.priceable == 0
	}
}

// nameEnd finds the name in "w = 1, 5" or "Figure 1 = 1 5 p", but gives 0 for the title "Exercise = 3".
func nameEnd(line string) int {
	end := strings.LastIndexByte(line, '=')
	if end < 0 {
		return 0
	}
	rest := strings.TrimRight(line[end+1:], " \t")
	before, after := sampleLine(line[:end]), sampleLine(rest)
	isName := before.words > 0 && !before.startsLikeValue && before.values <= 2 ||
		before.words == 1 && before.priceable == 1
	isDrawing := strings.Contains(rest, "--") || strings.Contains(rest, "-") && strings.ContainsAny(rest, "pPπ?*")
	isList := after.values > 1 || after.priceable > 0 || strings.HasSuffix(rest, ",") || rankOf(line[:end]) > 0
	if !isName || !isList && !isDrawing || !after.startsLikeValue || after.prose >= after.valueLike {
		return 0
	}
	return end
}

// countTitles returns the number of title lines at the start.
func (s *source) countTitles(lines []span) (count int) {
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

func (r *reader) skipTitles(lines []span) {
	r.titles = lines
	r.noticeSkipped(lines, "a title")
}

// parseTitledList reads all the values in reading order, after any titles and a name.
func (r *reader) parseTitledList(lines []span) {
	if titles := r.countTitles(lines); titles < len(lines) {
		r.skipTitles(lines[:titles])
		lines = lines[titles:]
	} else if last := lines[titles-1]; rankOf(r.at(last)) >= mentionsWeights {
		r.refuse(last, "No weights follow the header {it}. Add them below it, with p for a priceable vertex.")
	}
	// One value after other assignments is more likely the last of them than a path.
	end := nameEnd(r.at(lines[0]))
	if end > 0 && (sampleLine(r.text[lines[0].start+end:]).words > 1 || strings.Count(r.text, "=") == 1 ||
		strings.ContainsAny(r.at(lines[0])[end:], "-")) {
		r.noticeSkipped([]span{r.trim(span{lines[0].start, lines[0].start + end}, wordBreaks)}, "a name")
		lines[0].start += end + 1
	}
	r.parseList(lines)
}

// skipSummary drops totals and notes from the end. A note is too wordy to be a row whose weight is missing.
func (r *reader) skipSummary(lines []span) []span {
	end := len(lines)
	for ; end > 1; end-- {
		line, sample := r.at(lines[end-1]), sampleLine(r.at(lines[end-1]))
		isNote := sample.prose > 2 && sample.values == 0 && !sample.startsLikeValue && delimiterOf(line) == ' '
		if !isNote && (!startsSummary(line) || r.form != "") { // among edges, a vertex may well be called source
			break
		}
	}
	r.noticeSkipped(lines[end:], "a total or a note")
	return lines[:end]
}

func startsSummary(text string) bool {
	return scan.IsOneOf(scan.LeadingLetters(strings.TrimLeft(text, wordBreaks)), "total", "totals", "subtotal", "grand",
		"sum", "summe", "gesamt", "gesamtsumme", "gesamtergebnis", "ergebnis", "mean", "average", "mittelwert",
		"figure", "source", "quelle", "note", "notes")
}
