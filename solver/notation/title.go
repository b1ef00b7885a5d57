package notation

import "strings"

// A lineSample counts the kinds of words at the start of a line.
type lineSample struct {
	words, prose, valueLike, values, priceable int
	startsLikeValue                            bool
}

func sampleLine(line string) (sample lineSample) {
	const enoughWords = 32
	for sample.words < enoughWords {
		if line = strings.TrimLeft(line, wordBreaks); line == "" {
			break
		}
		word := line
		if end := strings.IndexAny(line, wordBreaks); end >= 0 {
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
		} else if len(word) > 1 && !hasDigit(word[:2]) {
			sample.prose++
		}
		if value, shown := parseValue(word); value.priceable {
			sample.priceable++
			sample.values++
		} else if shown != notANumber {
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
	case sample.words == 2 && isOneOf(leadingLetters(strings.TrimLeft(line, wordBreaks)), "n") && strings.Contains(line, "="):
		return true // the number of vertices
	case sample.prose == 0, sample.startsLikeValue && sample.prose < 2:
		return false
	default:
		return 2*sample.valueLike <= sample.words || !sample.startsLikeValue && sample.values <= 2 && sample.priceable == 0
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
	isName := before.words > 0 && (!before.startsLikeValue && before.values <= 2 || before.words == 1 && before.priceable == 1)
	isList := after.values > 1 || after.priceable > 0 || strings.HasSuffix(rest, ",") || weightRank(name) > 0 || isDrawing(rest)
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

// readTitledList reads all the values in reading order, after any titles and a name.
func (s *source) readTitledList(lines []span) ([]span, error) {
	if titles := s.countTitles(lines); titles < len(lines) {
		s.noticeSkipped(lines[:titles], "a title")
		lines = lines[titles:]
	} else if last := lines[titles-1]; weightRank(s.at(last)) >= mentionsWeights {
		return nil, s.errorAt(last, "No weights follow the header "+s.cite(last)+". Add them below it, with p for a priceable vertex.")
	}
	if name, found := cutName(s.at(lines[0])); found {
		end := lines[0].start + len(name)
		s.noticeSkipped([]span{s.trim(span{lines[0].start, end}, wordBreaks)}, "a name")
		lines[0].start = end + 1
	}
	return s.readList(lines)
}
